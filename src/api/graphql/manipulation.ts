import type { RequestOf } from "../../motion/index.js";
import type { Topic } from "./topic.js";

export const manipulation: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "Ways to do geometric actions one after another, in imagination. The scene stays as it is."
      manipulate(
        actions: [GeometricActionInput!]!
        "How many solutions are wanted. For one action, these are its alternatives."
        limit: Int = 1
        "Search for the motions between the key configurations too."
        trajectories: Boolean = false
        "How many alternatives of an action are tried, before the one before it is done otherwise."
        branching: Int = 3
        seed: Int = 0
        timeout: Float = 10
      ): Manipulations!
      "Whether a box that holds all the objects side by side can be put on the support."
      roomFor(objects: [Term!]!, support: Term!, timeout: Float = 10): Room!
    }

    "One that carries an object first picks it up, unless the agent holds it."
    enum GeometricAction {
      PICK
      PLACE
      "Over the middle of \`support\`."
      STACK
      "Where the recipient reaches it without getting up."
      PLACE_REACHABLE
      "To within reach of \`target\`, or into it if it is an area."
      NAVIGATE
      "Ends with the recipient holding it. With the agent as its own recipient, from one hand to the other."
      HAND_OVER
      SHOW
      "Ends with it held out to the recipient."
      GIVE
      MAKE_ACCESSIBLE
      HIDE
      PUT_AWAY
      HIDE_AWAY
      "A \`task\` that has been learnt."
      PERFORM
    }
    enum Approach { TOP SIDE }
    input PlacementInput {
      "x, y and z."
      position: [Float!]!
      "A quaternion."
      orientation: [Float!]!
    }
    input GeometricActionInput {
      "What is done."
      action: GeometricAction!
      "Who does it."
      agent: ID!
      "What is handled."
      object: Term
      "What to put it on or in. By default, the nearest that will do."
      support: Term
      "For whom, or against whom."
      recipient: ID
      "For NAVIGATE: what to go to."
      target: Term
      "For PERFORM: one that has been learnt."
      task: Term
      "Facts that must hold afterwards."
      constraints: [TripleInput!]
      "Facts that must not."
      forbidden: [TripleInput!]
      "What either agent may spend."
      maxEffort: Effort
      "What the recipient may spend instead. Where the action denies them an ability, what must not be enough."
      recipientEffort: Effort
      "A link of the agent's URDF, or else \`leftHand\` or \`rightHand\`."
      hand: String
      "From where the hand comes to the object."
      approach: Approach
      "In the object's frame, in place of those from its shape. The hand approaches along x, and its fingers close along y."
      grasps: [PlacementInput!]
      "Where the object is to be, or for NAVIGATE the agent."
      position: [Float!]
      "A quaternion: how the object is to be turned there, or for NAVIGATE the agent."
      orientation: [Float!]
      "The object may be let go of over a container that the hand does not fit into."
      mayDrop: Boolean
      "Joint positions by name, to which an arm goes when it has let go. By default, where it is now."
      rest: JSON
      "The cheapest of so many alternatives comes first."
      ranked: Int
    }
    type Manipulations {
      "At most \`limit\` of them."
      solutions: [ManipulationSequence!]!
      "Search time, without queueing."
      milliseconds: Float!
      "Why there is none."
      failure: Infeasible
    }
    type ManipulationSequence {
      "One for each action, in order."
      steps: [Manipulation!]!
      "Of them all."
      cost: Float!
    }
    "One way to do a geometric action."
    type Manipulation {
      "What is done."
      action: GeometricAction!
      "Who does it."
      agent: ID!
      "What is handled."
      object: Term
      "What it is put on or in."
      support: Term
      "For whom, or against whom."
      recipient: ID
      "For NAVIGATE: what to go to."
      target: Term
      "That takes the object."
      hand: String
      "Null for an agent without a URDF."
      grasp: Grasp
      "Of the object where it is put or held out, or of the agent where it goes."
      placement: Placement
      "The most that the agent spends."
      effort: Effort!
      "For what the action denies the recipient, if it denies anything, and otherwise for what it grants."
      recipientEffort: Effort
      "More where people are near, cannot see the hand, or are put to effort."
      cost: Float!
      "Its movements, in order."
      stages: [Stage!]!
      "Facts that hold afterwards."
      added: [Triple!]!
      "Facts that do not."
      removed: [Triple!]!
    }
    type Placement {
      "x, y and z."
      position: [Float!]!
      "A quaternion."
      orientation: [Float!]!
    }
    "In the object's frame. The hand approaches along x, and its fingers close along y until they are \`width\` apart."
    type Grasp {
      "Of the hand's link."
      position: [Float!]!
      "A quaternion."
      orientation: [Float!]!
      "Between the fingers."
      width: Float!
    }
    enum StageName { OPEN APPROACH ENGAGE CLOSE LIFT CARRY LOWER RETREAT WITHDRAW DRIVE }
    "One agent's movement to a key configuration."
    type Stage {
      "What kind of movement it is."
      name: StageName!
      "Who moves."
      agent: ID!
      "What it takes them."
      effort: Effort!
      "The one that moves."
      hand: String
      "Of the hand, in the world, as the stage ends."
      position: [Float!]
      "Of the hand, in the world, as the stage ends."
      orientation: [Float!]
      "Those that move, by name, as the stage ends."
      joints: JSON
      "All that has moved, as the \`upsert\` of \`updateScene\`."
      bodies: JSON!
      "Null where only the fingers move, or the agent has no URDF."
      trajectory: Trajectory
      "Of a DRIVE."
      path: Path
    }
    type Room {
      "If not, the objects may fit all the same, each in a place of its own."
      fits: Boolean!
      "The middle of the box, if it has a place as things stand or once the blockers have gone."
      position: [Float!]
      "Of the box, along x, y and z."
      size: [Float!]
      "The fewest things that would have to go."
      blockers: [Term!]!
      "Search time, without queueing."
      milliseconds: Float!
    }
  `,
  resolvers: {
    Query: {
      manipulate: (_, given, { world }) => world.motion.manipulate(given as RequestOf<"manipulate">),
      roomFor: (_, given, { world }) => world.motion.roomFor(given),
    },
    // A stage's path is found with its action, whose time is given as a whole.
    Stage: { path: ({ path }) => path && { ...path, milliseconds: 0 } },
  },
};
