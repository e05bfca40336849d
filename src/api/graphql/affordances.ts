import type { ChangesRequest } from "../../world/index.js";
import type { Topic } from "./topic.js";

const EFFORTS = /* GraphQL */ `
  "What any agent may spend, within its own \`maxEffort\`."
  maxEffort: Effort
  "For single agents, in place of \`maxEffort\`."
  caps: [CapInput!]
  "Their effort is kept least. Otherwise efforts are balanced."
  sparing: [ID!]
  timeout: Float = 10
`;

const TRANSFER = /* GraphQL */ `
  object: Term!
  "An agent, a support or a container."
  to: ID!
  ${EFFORTS}
  "Who may take part. By default, all whose \`availability\` is above 0."
  agents: [ID!]
  "They cannot take anything from a hand, so it is put down for them."
  busy: [ID!]
  "It must pass through their hands."
  via: [ID!]
  seed: Int = 0
`;

export const affordances: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "Who can do what for whom, and with which things. By default, without a step."
      affordances(
        "What the tasks are judged with. By default, a small cube."
        object: Term
        "Of the positions on one edge."
        limit: Int = 5
        ${EFFORTS}
      ): Affordances!
      "The least-effort way for the agents to get an object to one of them."
      transfer(${TRANSFER}): Transfer!
      "Where a person should bring an object for the robot, so as to spend the least effort, and how the robot meets them."
      help(
        task: HelpTask!
        person: ID!
        object: Term!
        robot: ID = "robot"
        "What the person may spend."
        maxEffort: Effort = WHOLE_BODY
        robotEffort: Effort = WHOLE_BODY
        "At 1 the robot leaves the person alone, at 2 it says where, at 3 it may ask for the other task, and at 4 it may leave its place."
        initiative: Int = 2
        language: String = "en"
        seed: Int = 0
        timeout: Float = 10
      ): Proposal!
      "The names of the scenes that have been kept."
      snapshots: [String!]!
    }

    extend type Mutation {
      "A transfer as a shared plan for \`execute\`, in which the robot asks people for their parts."
      planTransfer(${TRANSFER} robot: ID = "robot", language: String = "en", id: ID): Plan!
      "Keeps the present scene. The same \`name\` again replaces it."
      takeSnapshot(name: String!): String!
      "False if there was none of that name."
      dropSnapshot(name: String!): Boolean!
      """
      What happened between two scenes. If \`after\` is left out and the robot is the observer, its guesses become the
      facts \`isProbablyOn\` and \`isProbablyBehind\`, until the thing turns up.
      """
      explainChanges(
        before: SceneInput!
        "By default, the present scene."
        after: SceneInput
        "Who missed it all. By default the agent whose beliefs \`before\` is, or else the robot."
        observer: ID
        ${EFFORTS}
      ): Explanation!
    }

    input CapInput {
      "Whom it is for."
      agent: ID!
      "The most that they may spend."
      maxEffort: Effort!
    }
    "The present scene, a snapshot, or what an agent believes, with any changes."
    input SceneInput {
      "The name of one."
      snapshot: String
      "Whose believed scene."
      agent: [ID!]
      "Laid over it, as \`updateScene\` would."
      upsert: [BodyInput!]
      "Bodies to leave out."
      remove: [ID!]
    }

    type Affordances {
      "What each agent can do for each other."
      taskability: [Taskability!]!
      "What each agent can do with each thing."
      manipulability: [Manipulability!]!
      "The two joined, as the ways in which things can flow."
      edges: [AffordanceEdge!]!
      "Search time, without queueing."
      milliseconds: Float!
    }
    "With the least efforts at which it can be done."
    type Taskability {
      "What can be done."
      task: PlaceTask!
      "Who can do it."
      performer: ID!
      "For whom, or against whom."
      recipient: ID!
      "To bring the object there."
      performerEffort: Effort!
      "For what the task denies the recipient, if it denies anything, and otherwise for what it grants."
      recipientEffort: Effort!
      "Where the object could be, nearest first."
      positions: [[Float!]!]!
    }
    enum Handling { TOUCH PICK PUT_ONTO PUT_INTO }
    type Manipulability {
      "Who does it."
      agent: ID!
      "What they can do."
      action: Handling!
      "With which thing, or on which support."
      object: Term!
      "What it takes them."
      effort: Effort!
    }
    "A task between two agents is a vertex of its own, such as \`GIVE robot bob\`."
    type AffordanceEdge {
      "The vertex that a thing leaves."
      from: String!
      "The one that it comes to."
      to: String!
      "Who does it."
      agent: ID!
      "By which it does."
      action: String!
      "What it takes them."
      effort: Effort!
    }

    type Transfer {
      "In order."
      steps: [TransferStep!]!
      "The same in full."
      manipulations: [Manipulation!]!
      "Search time, without queueing."
      milliseconds: Float!
      "Why there is none."
      failure: Infeasible
    }
    type TransferStep {
      "Who does it."
      agent: ID!
      "NAVIGATE, PICK, GIVE, TAKE, PLACE (for the next agent to pick up), PUT_ONTO or PUT_INTO."
      action: String!
      "What it takes them."
      effort: Effort!
      "Of the object, or for NAVIGATE of the agent."
      position: [Float!]
    }

    "What the person is to do for the robot."
    enum HelpTask { GIVE MAKE_ACCESSIBLE }
    type Proposal {
      "What the person is asked for, which with enough initiative may be the other task."
      task: HelpTask
      "Where the person is to bring the object."
      position: [Float!]
      "Null in the air."
      support: Term
      "What that takes them."
      effort: Effort
      "What it would take them to bring it to the robot as it stands."
      unaidedEffort: Effort
      "What the robot says."
      utterance: String
      "What the robot looks at as it speaks, in order."
      gaze: [[Float!]!]!
      "How the robot reaches out."
      stages: [Stage!]!
      "Search time, without queueing."
      milliseconds: Float!
      "Why there is none."
      failure: Infeasible
    }

    type Explanation {
      "What is not where it was."
      displacements: [Displacement!]!
      "Who has gained or lost what."
      abilities: [AbilityChange!]!
      "Search time, without queueing."
      milliseconds: Float!
    }
    enum DisplacementKind { MOVED APPEARED VANISHED }
    type Displacement {
      "The thing."
      object: Term!
      "What has become of it."
      kind: DisplacementKind!
      "Null if it has appeared."
      from: [Float!]
      "Null if it has vanished."
      to: [Float!]
      "What it rode in or on, in which case nobody had to touch it."
      carrier: Term
      "The least that would have brought it about. What really happened may have been more."
      actions: [TransferStep!]!
      "Where a vanished thing probably is."
      guess: Guess
    }
    type Guess {
      "Of the thing."
      position: [Float!]!
      "What it would stand on."
      support: Term
      "What hides it from the observer."
      behind: Term
    }
    "GAINED and LOST mean from IMPOSSIBLE, and to it."
    enum EffortChange { GAINED LOST EASIER HARDER }
    type AbilityChange {
      "Whose ability it is."
      agent: ID!
      "What it is about."
      object: Term!
      "To do what."
      ability: AbilityKind!
      "Which way it has gone."
      change: EffortChange!
      "The least effort in the first scene."
      before: Effort!
      "The least effort in the second."
      after: Effort!
    }
  `,
  resolvers: {
    Query: {
      affordances: (_, given, { world }) => world.motion.affordances(given),
      transfer: (_, given, { world }) => world.motion.transfer(given),
      help: (_, given, { world }) => world.motion.help(given),
      snapshots: (_, __, { world }) => world.snapshots.names(),
    },
    Mutation: {
      planTransfer: (_, given, { world }) => world.planner.planTransfer(given),
      takeSnapshot: (_, given, { world }) => world.snapshots.take(given),
      dropSnapshot: (_, given, { world }) => world.snapshots.drop(given),
      explainChanges: (_, given, { world }) => world.explanations.explain(given as ChangesRequest),
    },
  },
};
