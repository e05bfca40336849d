import type { RequestOf } from "../../motion/index.js";
import type { Topic } from "./topic.js";

export const conventions: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "A smooth path among people who walk, by the conventions of traffic. \`goal\` is x, y and, optionally, a heading."
      socialPath(
        agent: ID!
        goal: [Float!]!
        "Like \`goal\`. By default, where the agent is."
        from: [Float!]
        "The side on which traffic goes. By default, the world's."
        keep: Side
        "x and y in metres a second, by agent. By default they are estimated from frames."
        velocities: JSON
        "Seconds on the caller's clock, by which \`memory\` ages."
        time: Float
        "From the last answer, when planning again on the way."
        memory: JSON
        "Seconds, after which the error is TIMEOUT."
        timeout: Float = 10
      ): SocialPath!
      "One cycle of leading a person to a goal. Ask several times a second."
      guide(
        agent: ID!
        person: ID!
        goal: [Float!]!
        "Seconds on the caller's clock."
        time: Float!
        "From the last answer. Without it, guiding begins."
        memory: JSON
        keep: Side
        velocities: JSON
        "By default the person is seen while they have a body, and no wall hides it from the robot."
        seen: Boolean
        language: String = "en"
        timeout: Float = 10
      ): Guidance!
    }

    type SocialPath {
      "Its points."
      path: Path!
      "The second at which to leave each point, and to reach the last. Between two, the agent goes at its \`walkingSpeed\`."
      times: [Float!]!
      "The mean over the next second, or until it arrives."
      speed: Float!
      "In the order in which they are passed."
      milestones: [Milestone!]!
      "Those that it treats as one."
      groups: [PedestrianGroup!]!
      "How often the rules were applied, until the path stayed as it was."
      rounds: Int!
      "To send with the next request, so that the robot stays on the sides that it has shown."
      memory: JSON!
      "Search time, without queueing."
      milliseconds: Float!
      "Why there is none."
      failure: Infeasible
    }
    enum MilestoneRule {
      "In its own half of a door or a corridor."
      KEEP_SIDE
      "Clear of an obstacle."
      CLEARANCE
      "Wide of a corner that it cannot be seen round."
      BLIND_CORNER
      "By someone who comes the other way, on the customary side."
      PASS
      "By someone who goes the same way, on the customary side."
      OVERTAKE
      "By someone, where no side is customary, or that side has no room or would mean cutting across them."
      KEEP_DISTANCE
      "It waits here."
      GIVE_WAY
    }
    "A point that a path goes through for the sake of a rule."
    type Milestone {
      "x and y."
      position: [Float!]!
      "For the sake of which it is there."
      rule: MilestoneRule!
      "To which the robot keeps there, as it sees it."
      side: Side
      "Those for whose sake it does."
      people: [ID!]!
    }
    "People who are near to each other and move alike. The pose and the velocity are their means."
    type PedestrianGroup {
      "Who is in it."
      members: [ID!]!
      "x, y and heading."
      pose: [Float!]!
      "Along x and y."
      velocity: [Float!]!
    }

    "ARRIVED and GIVEN_UP are final."
    enum GuideState { LEADING SLOWING WAITING REENGAGING SEARCHING ARRIVED GIVEN_UP }
    type Guidance {
      "What the robot is doing about the person."
      state: GuideState!
      "From 0 to 1: how well the person is following. Null while they are not seen."
      commitment: Float
      "At which to follow the path now."
      speed: Float!
      "It has no points where the robot has nowhere to go."
      path: Path!
      "The point to look at."
      lookAt: [Float!]!
      "To be said now, once."
      utterance: String
      "To send with the next request."
      memory: JSON!
      "Search time, without queueing."
      milliseconds: Float!
      "Why the robot cannot move just now."
      failure: Infeasible
    }
  `,
  resolvers: {
    Query: {
      async socialPath(_, given, { world }) {
        const path = await world.motion.socialPath(given as RequestOf<"socialPath">);
        return { ...path, path };
      },
      async guide(_, given, { world }) {
        const guidance = await world.motion.guide(given as RequestOf<"guide">);
        return { ...guidance, path: { ...guidance.path, milliseconds: guidance.milliseconds } };
      },
    },
  },
};
