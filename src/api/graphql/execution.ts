import { subscription } from "./stream.js";
import type { Topic } from "./topic.js";

export const execution: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "Null if there is none of that id."
      execution(id: ID!): Execution
      "Those that have not ended."
      executions: [Execution!]!
    }

    extend type Mutation {
      "A robot runs one plan at a time."
      execute(
        plan: ID!
        "It pauses wherever a person has several options, until one is taken or given to \`chooseStep\`."
        steered: Boolean = false
      ): Execution!
      "A person takes this step of \`current\`. A simulated one carries it out, and a real one is taken to have done so."
      chooseStep(execution: ID!, step: ID!): Execution!
      "Commands that are under way run to their end, and no others are sent."
      pauseExecution(id: ID!): Execution!
      "Lets a paused one go on."
      resumeExecution(id: ID!): Execution!
      "Also asks its robots to stop their commands."
      cancelExecution(id: ID!): Execution!
      "Cancels every execution, or one robot's. It is no substitute for a hardware stop."
      stopAll(robot: ID): [Execution!]!
      "A robot's word on a command. Repeating a report changes nothing."
      reportCommand(
        id: ID!
        status: CommandStatus!
        progress: Float
        message: String
        "With FAILED, false ends the execution instead of having it try again."
        retry: Boolean
      ): Execution!
      "A human action recognised elsewhere, such as a spoken answer. Gives the executions to which it meant anything."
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

    enum ExecutionStatus { WAITING_FOR_ROBOT RUNNING WAITING_FOR_HUMAN REPLANNING PAUSED SUCCEEDED FAILED CANCELLED }
    type Execution {
      "By which it is paused and cancelled."
      id: ID!
      "What it is waiting for, or how it ended."
      status: ExecutionStatus!
      "The latest, once it has replanned."
      plan: Plan!
      "The one that it carries out. Its plan is then what was last simulated of that."
      taskGraph: ID
      "Of all its plans."
      done: [Step!]!
      "The robots' steps, and those among which people may choose."
      current: [Step!]!
      "How far the robot says that it is with its step, from 0 to 1."
      progress: Float
      "What the robot was last told of how to move, while its step lasts."
      motion: JSON
      "Why it has failed, or is replanning."
      message: String
      "All that went otherwise than planned, in order."
      incidents: [String!]!
      "How many new plans it has taken up."
      replans: Int!
    }
    type Command {
      "By which it is reported on. The same id is never to be carried out twice."
      id: ID!
      "The one that it is part of."
      execution: ID!
      "Of an action, or \`say\`."
      name: String!
      "In the order of its parameters."
      arguments: [Term!]!
      "What the robot is to say."
      utterance: String
      "The arguments again, by the names of the action's parameters, and the \`motion\` of an action that moves its robot."
      parameters: JSON
      "Counts how often it has come again under its id with another \`motion\`, which replaces the earlier one."
      revision: Int!
      "It is cancelled if it has not ended by then."
      deadline: DateTime!
      "Asks the robot to stop the command of this id."
      cancel: Boolean!
    }
    enum CommandStatus { RUNNING SUCCEEDED FAILED CANCELLED }
  `,
  resolvers: {
    Query: {
      execution: (_, given, { world }) => world.executions.find(given),
      executions: (_, __, { world }) => world.executions.active(),
    },
    Mutation: {
      execute: (_, given, { world }) => world.executions.execute(given),
      chooseStep: (_, given, { world }) => world.executions.chooseStep(given),
      pauseExecution: (_, given, { world }) => world.executions.pause(given),
      resumeExecution: (_, given, { world }) => world.executions.resume(given),
      stopAll: (_, given, { world }) => world.executions.stopAll(given),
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
