import type { RequestOf } from "../../motion/index.js";
import type { Topic } from "./topic.js";

export const bands: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      """
      One control cycle of a robot that moves among people, planned together with how they could move.
      Give exactly one of \`goal\`, \`approach\` and \`heading\`, and ask about ten times a second.
      """
      coNavigation(
        agent: ID!
        "x, y and, optionally, a heading."
        goal: [Float!]
        "A person, in front of whom to stop."
        approach: ID
        "From that person. By default 1.2."
        distance: Float
        "To turn to on the spot."
        heading: Float
        "What is known of people beyond the scene."
        people: [PasserInput!]
        "The robot's forward speed and rate of turn. By default it is taken to have obeyed the last command."
        velocity: [Float!]
        "Seconds, on the caller's clock."
        time: Float!
        "That of the last answer."
        memory: JSON
        timeout: Float = 10
      ): CoNavigation!
    }

    input PasserInput {
      "A person in the scene."
      agent: ID!
      "x and y. By default they go on as they are going."
      goal: [Float!]
      "Along x and y. By default, as their poses show."
      velocity: [Float!]
    }
    type CoNavigation {
      "To drive at until the next cycle."
      command: Twist!
      "The robot's, and then those of the people in range, nearest first."
      bands: [TimedBand!]!
      "The point for the head."
      lookAt: [Float!]!
      "The person whose head that is."
      glancingAt: ID
      "It stands at its goal."
      arrived: Boolean!
      "The person for whom the robot stands or brakes."
      waitingFor: ID
      "Why the command is to brake. If the robot's band has no time to goal either, waiting will not help."
      failure: Infeasible
      "For the next cycle."
      memory: JSON!
      "Planning time, without queueing."
      milliseconds: Float!
    }
    type Twist {
      "Metres a second."
      forward: Float!
      "Radians a second, anticlockwise."
      turn: Float!
    }
    type TimedBand {
      "Whose it is."
      agent: ID!
      "Each is x, y and heading. The robot has none if not even stopping is safe."
      poses: [[Float!]!]!
      "Of each pose, in seconds from now."
      times: [Float!]!
      "False for a person who is only foreseen, and not expected to make way."
      planned: Boolean!
      "Seconds. Null for an agent without a goal that it can get to."
      timeToGoal: Float
      "How fast that is falling: 1 as planned, above 1 sooner, from 0 to 1 later, and below 0 receding. Null at first."
      progress: Float
      "Why a person cannot get to their goal."
      failure: Infeasible
    }
  `,
  resolvers: {
    Query: {
      coNavigation: (_, given, { world }) => world.motion.coNavigation(given as RequestOf<"coNavigation">),
    },
  },
};
