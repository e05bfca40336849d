import type { Topic } from "./topic.js";

const LARGEST_INT = 2 ** 31 - 1;

export const planning: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "The planning domains that were loaded at start-up."
      domains: [Domain!]!
      "Null if the server remembers none of that id."
      plan(id: ID!): Plan
    }

    extend type Mutation {
      "Plans from the agents' current beliefs."
      plan(
        domain: String!
        robot: ID = "robot"
        "The robot's tasks, or for a shared plan the team's."
        robotTasks: [TaskInput!]!
        "By default the one person, if there is just one or the tasks name just one."
        human: ID
        humanTasks: [TaskInput!]
        "Further agents among whom a shared plan may divide the work."
        team: [ID!]
        "Chosen by the caller, so that the search can be cancelled."
        id: ID
        "Cost by action name, overriding the domain's."
        costs: JSON
        options: PlanOptions
        timeout: Float = 10
      ): Plan!
      "Total-order HDDL. It gives the first plan that it finds."
      planHddl(domain: String!, problem: String!, id: ID, timeout: Float = 10): Plan!
      "True if a search was running."
      cancelPlan(id: ID!): Boolean!
    }

    input TaskInput {
      "Of a task or an action of the domain."
      name: String!
      "In the order of its parameters."
      arguments: [Term!]
    }
    "Each overrides the domain's."
    input PlanOptions {
      "What is to be least."
      selection: PlanSelection
      "Who takes the first turn."
      starts: AgentKind
      "The robot acts while the person does, where the two actions cannot disturb each other."
      concurrent: Boolean
      "Where the domain handles false beliefs: the robot may put off an action until the person can see it."
      delay: Boolean
      "Stops at the first plan without risk."
      firstPlan: Boolean
      "Switches merging and bounds off."
      exhaustive: Boolean
      "How many alternatives of a geometric action are tried before the search backs out of it. 3 by default."
      branching: Int
      "Of the geometric actions' choices."
      seed: Int
      "Of the planner's own messages, and by default of descriptions."
      language: String
    }
    enum PlanSelection { EXPECTED WORST_CASE }
    type Domain {
      "By which \`plan\` asks for it."
      name: String!
      "The names of its abstract tasks."
      tasks: [String!]!
      "The names of its actions."
      actions: [String!]!
      "Each side's tasks and actions, in the order in which they were defined."
      signatures: [Signature!]!
      "What \`startDomainGraph\` can start."
      graphs: [GraphSignature!]!
    }
    type GraphSignature {
      "As the domain defines it."
      name: String!
      "A last one that starts with \`...\` takes any number of terms."
      parameters: [String!]!
    }
    "Those of ROBOT and TEAM go in \`robotTasks\`, and those of HUMAN in \`humanTasks\`."
    enum Role { ROBOT HUMAN TEAM }
    type Signature {
      "As the domain defines it."
      name: String!
      "Whose it is."
      role: Role!
      "A last one that starts with \`...\` takes any number of terms."
      parameters: [String!]!
      "An action, and no abstract task."
      primitive: Boolean!
    }
    """
    RISKY: some modelled human choice ends in a dead end, which \`warnings\` names.
    TIMEOUT: it has the best plan found so far, if there was any.
    """
    enum PlanStatus { SOLVED RISKY UNSOLVABLE TIMEOUT CANCELLED }
    type Plan {
      "By which it is executed."
      id: ID!
      "How the search ended."
      status: PlanStatus!
      "Expected cost, with social costs. Null if there is no plan."
      cost: Float
      "The cost of the dearest way in which it can unfold."
      worstCost: Float
      "The part of \`cost\` that social rules add."
      socialCost: Float
      "Ways in which the selected plan can unfold."
      branches: Int!
      "The steps to start with. There are none if there is nothing to do."
      first: [ID!]!
      "Actions and the abstract tasks above them. Branches may share steps."
      steps: [Step!]!
      "Each agent's actions in a shared plan. Null in any other."
      streams: [Stream!]
      "Why there is no plan: how far the search came, and what failed there."
      failure: String
      "Dead ends, and likely slips in the domain."
      warnings: [String!]!
      "Search time, without queueing."
      milliseconds: Float!
      "How many states the search expanded."
      states: Int
      "How many complete traces it came to. With \`exhaustive\`, all that there are."
      leaves: Int
      "How many geometric actions it tried to work out."
      manipulations: Int
      "How many of those were further alternatives of one that it had worked out before."
      alternatives: Int
      "A picture of its tasks and actions."
      svg: String!
    }
    type Stream {
      "Who does them."
      agent: ID!
      "Their ids, in order."
      steps: [ID!]!
    }
    type Step {
      "Unique within its plan."
      id: ID!
      "Null in an HDDL plan, and for a team's abstract task."
      agent: ID
      "All who do the action: several for a joint one."
      agents: [ID!]
      "IDLE and WAIT stand for a turn in which the agent does nothing."
      name: String!
      "In the order of its parameters."
      arguments: [Term!]!
      "An action, and no abstract task."
      primitive: Boolean!
      "Of an action. In a task graph, its seconds in simulation."
      cost: Float
      "What the robot is to say with it."
      utterance: String
      "Several where the human chooses. In a shared plan, the causal links to all that wait for this step."
      next: [ID!]!
      "The abstract task that this step refines."
      parent: ID
      "In an HDDL plan, the method that refines this abstract task."
      method: String
      "Of a human choice, among its alternatives."
      probability: Float
      "A human choice after which the tasks cannot be finished."
      deadEnd: Boolean
      "The robot does it while the human does the step before."
      concurrent: Boolean
      "In a shared plan, by the actions' durations."
      start: Float
      "In a shared plan, by the actions' durations."
      end: Float
      "How a geometric action is done, with its trajectories."
      manipulation: Manipulation
    }
  `,
  resolvers: {
    Query: {
      domains: (_, __, { world }) => world.planner.domains(),
      plan: (_, given, { world }) => world.planner.find(given),
    },
    Mutation: {
      plan: (_, given, { world }) => world.planner.plan(given),
      planHddl: (_, given, { world }) => world.planner.planHddl(given),
      cancelPlan: (_, given, { world }) => world.planner.cancel(given),
    },
    Plan: {
      // A plan unfolds in twice as many ways with each choice, and Int has 32 bits.
      branches: ({ branches }) => Math.min(branches, LARGEST_INT),
      svg: (plan, _, { world }) => world.planner.svg(plan),
    },
  },
};
