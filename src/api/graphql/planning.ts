import type { Topic } from "./topic.js";

export const planning: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "The planning domains that were loaded at start-up."
      domains: [Domain!]!
    }

    extend type Mutation {
      "Plans from the agents' current beliefs."
      plan(
        domain: String!
        robot: ID = "robot"
        robotTasks: [TaskInput!]!
        "By default the one person, if there is just one."
        human: ID
        humanTasks: [TaskInput!]
        "Chosen by the caller, so that the search can be cancelled."
        id: ID
        "Cost by action name, overriding the domain's."
        costs: JSON
        timeout: Float = 10
      ): Plan!
      "True if a search was running."
      cancelPlan(id: ID!): Boolean!
    }

    input TaskInput { name: String!, arguments: [Term!] }
    type Domain { name: String!, tasks: [String!]!, actions: [String!]! }
    "RISKY: some modelled human choice ends in a dead end, which \`warnings\` names."
    enum PlanStatus { SOLVED RISKY UNSOLVABLE TIMEOUT CANCELLED }
    type Plan {
      id: ID!
      status: PlanStatus!
      "Expected cost."
      cost: Float
      "Ways in which the selected plan can unfold."
      branches: Int!
      "The step to start with. There is none if there is nothing to do."
      first: [ID!]!
      "Actions and the abstract tasks above them. Branches may share steps."
      steps: [Step!]!
      "Why there is no plan: how far the search came, and what failed there."
      failure: String
      warnings: [String!]!
      "Search time, without queueing."
      milliseconds: Float!
    }
    type Step {
      id: ID!
      agent: ID
      "IDLE and WAIT stand for a turn in which the agent does nothing."
      name: String!
      arguments: [Term!]!
      primitive: Boolean!
      cost: Float
      utterance: String
      "Several where the human chooses."
      next: [ID!]!
      "The abstract task that this step refines."
      parent: ID
    }
  `,
  resolvers: {
    Query: {
      domains: (_, __, { world }) => world.planner.domains(),
    },
    Mutation: {
      plan: (_, given, { world }) => world.planner.plan(given),
      cancelPlan: (_, given, { world }) => world.planner.cancel(given),
    },
  },
};
