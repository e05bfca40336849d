import type { RequestOf } from "../../motion/index.js";
import type { Topic } from "./topic.js";

export const arms: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "Inverse kinematics: joint positions that bring a hand to a point or, with \`orientation\`, to a pose in the world."
      jointsFor(
        agent: ID!
        position: [Float!]!
        orientation: [Float!]
        "A link of the agent's URDF. By default, whichever of its hands can reach."
        hand: String
        "A point to turn its \`eyeLink\` to, as far as the hand's goal allows."
        lookAt: [Float!]
        "Joints that must not move."
        locked: [String!]
        "Joint positions by name, to start from. By default, where they are."
        from: JSON
        "What moves with the hand. By default, what the agent \`isHolding\`."
        holding: [Term!]
        "Bodies that it may touch."
        ignoring: [Term!]
        avoidCollisions: Boolean = true
        seed: Int = 0
        timeout: Float = 10
      ): JointSolution!
      "A timed motion that touches nothing, to a \`position\` or to \`joints\`. The other arguments are those of \`jointsFor\`."
      armMotion(
        agent: ID!
        position: [Float!]
        orientation: [Float!]
        "Positions by name. No other joints move."
        joints: JSON
        hand: String
        lookAt: [Float!]
        locked: [String!]
        from: JSON
        holding: [Term!]
        ignoring: [Term!]
        "The share of each joint's speed that may be used."
        speed: Float = 1
        "Bound the hand's speed, acceleration and jerk in space too. By default, when a person is within its reach."
        gentle: Boolean
        seed: Int = 0
        timeout: Float = 10
      ): ArmMotion!
      "Where to hold an object out to someone, and a gentle motion that brings it there safely and in their sight."
      offer(
        giver: ID!
        receiver: ID!
        "If it is in no hand of the giver's, it is imagined in one."
        object: Term!
        "The base may move, if the best point is out of reach."
        mayDrive: Boolean = false
        "If the receiver holds out a tracked hand, aim at that."
        toHand: Boolean = true
        weights: OfferWeights
        hand: String
        locked: [String!]
        seed: Int = 0
        timeout: Float = 10
      ): Offer!
    }

    type JointSolution {
      "The link that reaches."
      hand: String
      "Positions by name, as \`updateScene\` takes them."
      joints: JSON
      "Search time, without queueing."
      milliseconds: Float!
      "Why there is none."
      failure: Infeasible
    }
    type ArmMotion {
      "The link that reaches."
      hand: String
      "Null on failure."
      trajectory: Trajectory
      "Search time, without queueing."
      milliseconds: Float!
      "Why there is none."
      failure: Infeasible
    }
    "As trajectory_msgs/JointTrajectory. Between two points, each joint follows the cubic that they determine."
    type Trajectory {
      "Those that move."
      jointNames: [String!]!
      "In the order of their times."
      points: [TrajectoryPoint!]!
      "In seconds."
      duration: Float!
    }
    type TrajectoryPoint {
      "Seconds from the start."
      time: Float!
      "In the order of \`jointNames\`."
      positions: [Float!]!
      "In the order of \`jointNames\`."
      velocities: [Float!]!
      "In the order of \`jointNames\`."
      accelerations: [Float!]!
      "Where the hand is in the world."
      hand: [Float!]!
      "x, y and heading, if the base moves."
      base: [Float!]
    }

    "Each is 1 unless the world says otherwise."
    input OfferWeights {
      "Of being near to the receiver's head or chest."
      safety: Float
      "Of being off their line of gaze."
      visibility: Float
      "Of straining their arm."
      comfort: Float
    }
    enum Side { LEFT RIGHT }
    type Offer {
      "Where the middle of the object ends."
      transferPoint: [Float!]
      "The hand with which the receiver can best take it."
      receivingHand: Side
      "The point is at a hand that they hold out."
      toHand: Boolean
      "Of the object's middle. There are no points on failure."
      objectPath: [[Float!]!]!
      "What the giver should look at, and when. The trajectory already turns a head that has an \`eyeLink\`."
      gaze: [GazePoint!]!
      "The link that gives. Null, like \`trajectory\`, for a giver without a URDF."
      hand: String
      "That brings the object to the point."
      trajectory: Trajectory
      "Null if the base stays where it is."
      basePath: Path
      "Search time, without queueing."
      milliseconds: Float!
      "Why there is none."
      failure: Infeasible
    }
    type GazePoint {
      "Seconds from the start of the motion."
      time: Float!
      "To look at from then on."
      point: [Float!]!
    }
  `,
  resolvers: {
    Query: {
      jointsFor: (_, given, { world }) => world.motion.jointsFor(given as RequestOf<"jointsFor">),
      armMotion: (_, given, { world }) => world.motion.armMotion(given as RequestOf<"armMotion">),
      async offer(_, given, { world }) {
        const offer = await world.motion.offer(given as RequestOf<"offer">);
        return {
          ...offer,
          basePath: offer.basePath && { ...offer.basePath, milliseconds: offer.milliseconds },
        };
      },
    },
  },
};
