import type { GraphTexts } from "../../planning/index.js";
import { subscription } from "./stream.js";
import type { Topic } from "./topic.js";

export const taskGraphs: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "Null if there is none of that id."
      taskGraph(id: ID!): TaskGraph
      "All that the server remembers. Those that have been left alone longest come first."
      taskGraphs: [TaskGraph!]!
      "What probably keeps an agent from grasping a target from the side."
      obstacles(agent: ID!, target: Term!, timeout: Float = 10): Obstruction!
    }

    extend type Mutation {
      "Starts an AND/OR graph. \`lower\` holds the texts of its sub-graphs by name."
      startTaskGraph(
        text: String!
        lower: JSON
        "The texts of graphs that run at the same time."
        beside: [String!]
        "By \`graph:leaf\`, the \`graph:node\` that it mirrors."
        entangled: JSON
        "The text of an ActionDefinitionList."
        definitions: String
        "The text of a StateActionList."
        actions: String
        "By a performer's name in the lists: an agent, or \`{ agent, hand }\`."
        performers: JSON
      ): TaskGraph!
      "Starts one that a domain defines."
      startDomainGraph(domain: String!, name: String!, arguments: [Term!]): TaskGraph!
      "Shares targets out among robots, and starts a network for each that gets its own out of the clutter."
      startRetrieval(
        targets: [Term!]!
        "Where obstacles may be put."
        storage: [Term!]!
        "Where the targets go. By default, to the storage too."
        to: [Term!]
        "By default, all that have a body."
        robots: [ID!]
        approach: Approach
        weights: ObstacleWeights
        depthLimit: Int = 200
        seed: Int = 0
      ): TaskGraph!
      "Says that a feasible arc has been done. It need not be the cheapest."
      solveArc(graph: ID!, arc: String!): TaskGraph!
      "Has the robots carry a task graph out, from where it stands. By default all agents are in the team."
      executeTaskGraph(graph: ID!, team: [ID!]): Execution!
      "Departs from a graph. \`strand\` is one of those that run side by side, by default the first."
      branchTaskGraph(graph: ID!, kind: BranchKind!, strand: String): TaskGraph!
    }

    extend type Subscription {
      "With an \`id\`, that task graph's present state comes first."
      taskGraphChanged(id: ID): TaskGraph!
    }

    enum TaskGraphStatus { RUNNING SOLVED FAILED }
    "\`suggestions\` are the feasible arcs, cheapest first, each with the cost of the best way on through it."
    type TaskGraph {
      "By which it is followed and executed."
      id: ID!
      "Of its first graph, or of the domain's task."
      name: String!
      "FAILED as soon as no way to a root is left."
      status: TaskGraphStatus!
      "Why it has failed."
      failure: String
      "An arc from which no way leads to the root is left out."
      suggestions: [Suggestion!]!
      "Dead ends, and likely slips."
      warnings: [String!]!
      "Its graphs that run side by side."
      strands: [Strand!]!
      "Its departures from them, in order."
      branches: [Branch!]!
      "In a retrieval, which robot got which target."
      assignments: [Assignment!]!
      "The latest."
      execution: Execution
      "Spent on its graphs and on choosing their actions."
      planningMilliseconds: Float!
      "Spent on simulating those actions, motions included."
      simulationMilliseconds: Float!
      "Its graphs, and how far they have come by now."
      svg: String!
    }
    type Suggestion {
      "An arc of a lower graph is \`Upper:arc:Lower:arc\`, and one of a graph beside the first \`graph:arc\`."
      arc: String!
      "Of the arcs and nodes that are left on the cheapest way through it."
      cost: Float!
      "The graph that the arc stands for, whose own feasible arcs are suggested too."
      lower: String
    }
    type Strand {
      "Of its graph."
      name: String!
      "A network is SOLVED once its goal holds."
      status: TaskGraphStatus!
      "How many times its graph has been begun."
      depth: Int!
      "Its own, cheapest first."
      suggestions: [Suggestion!]!
      "The arcs that have been solved since then, in order."
      solved: [String!]!
      "Those that are feasible but could not be done, until they count again."
      discarded: [Discard!]!
      "Its entangled leaves that have yet to be met."
      awaited: [String!]!
    }
    type Discard {
      "Its address."
      arc: String!
      "What failed, in simulation or in execution."
      reason: String!
    }
    enum BranchKind {
      "A person leads the robot's hand through the action that it is at."
      TEACH
      "The last thing that was done is taken back."
      REDO
      "Arcs that were discarded count again."
      RETRY
      "Back to the leaves."
      RESTART
    }
    type Branch {
      "What was done."
      kind: BranchKind!
      "In which of the graphs."
      strand: String!
      "The one that is taught, or done again."
      arc: String
      "Why it could not go on, where that made it retry."
      reason: String
    }
    type Assignment {
      "Who gets it out."
      robot: ID!
      "What is wanted."
      target: Term!
      "One over one more than the obstacles that it will itself have to remove."
      utility: Float!
    }
    "What a metre costs. The obstacle that costs least, among those that can be taken, goes first."
    input ObstacleWeights {
      "From it to the target. 1 by default."
      target: Float
      "From it to the robot."
      robot: Float
      "Across it."
      size: Float
    }
    type Obstruction {
      "The least and the greatest angle from which a hand can come at the target. At 0 it comes from the agent's base."
      angles: [Float!]
      "The portable things around the target, the nearest first."
      neighbours: [Neighbour!]!
      "The agent cannot reach the target at all."
      failure: Infeasible
      "Search time, without queueing."
      milliseconds: Float!
    }
    "Distances are between centres, as seen from above."
    type Neighbour {
      "The thing."
      object: Term!
      "It stands where a hand would come in."
      inTheWay: Boolean!
      "How far it is from the target."
      toTarget: Float!
      "How far it is from the agent's base."
      toAgent: Float!
      "The diagonal of the box around it."
      size: Float!
    }
  `,
  resolvers: {
    Query: {
      taskGraph: (_, given, { world }) => world.taskGraphs.find(given),
      taskGraphs: (_, __, { world }) => world.taskGraphs.list(),
      obstacles: (_, given, { world }) => world.motion.obstacles(given),
    },
    Mutation: {
      startTaskGraph: (_, given, { world }) => world.taskGraphs.start(given as GraphTexts),
      startDomainGraph: (_, given, { world }) => world.taskGraphs.startFromDomain(given),
      startRetrieval: (_, given, { world }) => world.taskGraphs.startRetrieval(given),
      solveArc: (_, given, { world }) => world.taskGraphs.solveArc(given),
      executeTaskGraph: (_, given, { world }) => world.taskGraphs.execute(given),
      branchTaskGraph: (_, given, { world }) => world.taskGraphs.branch(given),
    },
    Subscription: {
      taskGraphChanged: subscription(({ world }, given, push) => world.taskGraphs.onChange(given, push)),
    },
    TaskGraph: { svg: (graph, _, { world }) => world.taskGraphs.svg(graph) },
  },
};
