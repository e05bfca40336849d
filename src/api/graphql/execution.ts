import { subscription } from "./stream.js";
import type { Topic } from "./topic.js";

export const execution: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "Null if there is none of that id."
      execution(id: ID!): Execution
    }

    extend type Mutation {
      "A robot runs one plan at a time."
      execute(plan: ID!): Execution!
      "Also asks the robot to stop its command."
      cancelExecution(id: ID!): Execution!
      "A robot's word on a command. Repeating a report changes nothing."
      reportCommand(id: ID!, status: CommandStatus!, progress: Float, message: String): Execution!
      "A human action recognised elsewhere, such as a spoken answer. Gives the executions that were waiting for it."
      reportAction(agent: ID!, name: String!, arguments: [Term!]): [Execution!]!
    }

    extend type Subscription {
      """
      Subscribing connects the robot. An execution that waited for it goes on,
      and unfinished commands are sent again under the same id.
      """
      robotCommands(robot: ID!): Command!
      "With an \`id\`, that execution's present state comes first."
      executionChanged(id: ID): Execution!
    }

    enum ExecutionStatus { WAITING_FOR_ROBOT RUNNING WAITING_FOR_HUMAN SUCCEEDED FAILED CANCELLED }
    type Execution {
      id: ID!
      status: ExecutionStatus!
      plan: Plan!
      done: [Step!]!
      "The robot's step, or the steps among which the person may choose."
      current: [Step!]!
      "How far the robot says that it is with its step, from 0 to 1."
      progress: Float
      "Why it failed."
      message: String
    }
    type Command {
      id: ID!
      execution: ID!
      name: String!
      arguments: [Term!]!
      "What the robot is to say."
      utterance: String
      "The arguments again, by the names of the action's parameters."
      parameters: JSON
      "Asks the robot to stop the command of this id."
      cancel: Boolean!
    }
    enum CommandStatus { RUNNING SUCCEEDED FAILED CANCELLED }
  `,
  resolvers: {
    Query: {
      execution: (_, given, { world }) => world.executions.find(given),
    },
    Mutation: {
      execute: (_, given, { world }) => world.executions.execute(given),
      cancelExecution: (_, given, { world }) => world.executions.cancel(given),
      reportCommand: (_, given, { world }) => world.executions.reportCommand(given),
      reportAction: (_, given, { world }) => world.executions.reportAction(given),
    },
    Subscription: {
      robotCommands: subscription(({ world }, given, push) => world.executions.onCommand(given, push)),
      executionChanged: subscription(({ world }, given, push) => world.executions.onChange(given, push)),
    },
  },
};
