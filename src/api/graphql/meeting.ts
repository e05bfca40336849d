import { type GraphQLResolveInfo, Kind } from "graphql";
import type { RequestOf } from "../../motion/index.js";
import type { Topic } from "./topic.js";

export const meeting: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "Where to meet. \`mobility\`, 0 to 1, is the receiver's willingness to move."
      handover(
        giver: ID!
        receiver: ID!
        "One that has no body counts as small."
        object: Term!
        "Where a person gives to a robot, it is the person's. If it is left out, their \`mobility\` fact applies, and failing that 0."
        mobility: Float = 0
        "For a robot's path."
        weights: ComfortWeights
        timeout: Float = 10
      ): Handover!
      "Who carries an object where, and when, so that it gets from the giver to the receiver."
      relay(
        object: Term!
        giver: ID!
        receiver: ID!
        "Who may pass it on. By default, everyone whose \`availability\` is above 0."
        helpers: [ID!]
        preset: RelayPreset = SPARE_PEOPLE
        "Each takes the place of the preset's."
        weights: RelayWeights
        "From 1 up. The search is quicker with more, and may settle for a plan that many times as dear."
        epsilon: Float = 1
        timeout: Float = 10
      ): Relay!
    }

    "On failure, only \`failure\` and \`milliseconds\` are set."
    type Handover {
      "The middle of the object as it changes hands."
      transferPoint: [Float!]
      "It ends in the pose for the exchange. One who stays has a path of length 0."
      giverPath: Path
      "It ends in the pose for the exchange."
      receiverPath: Path
      "Whether they have to get up from a seat."
      giverStandsUp: Boolean
      "Whether they have to get up from a seat."
      receiverStandsUp: Boolean
      "Seconds until the object can change hands, if both set out at once."
      duration: Float
      "Of both ways and of the exchange, weighed by \`mobility\`."
      cost: Float
      "Search time, without queueing."
      milliseconds: Float!
      "Why there is none."
      failure: Infeasible
    }

    "SPARE_PEOPLE leaves the work to robots, even if that takes longer."
    enum RelayPreset { SPARE_PEOPLE SPEED }
    input RelayWeights {
      "Of each second for which a person is busy. A robot's second counts for less."
      involvement: Float
      "Of each second until the delivery."
      time: Float
      "Of people's discomfort in the exchanges."
      comfort: Float
    }
    "Times are in seconds from the start. On failure, there are no moves and no handovers."
    type Relay {
      "In the order of their starts. Between its moves, an agent stands still."
      moves: [RelayMove!]!
      "In order."
      handovers: [RelayHandover!]!
      "When the receiver has the object."
      delivery: Float
      "When the last agent comes to rest."
      duration: Float
      "By the weights."
      cost: Float
      "Search time, without queueing."
      milliseconds: Float!
      "Why there is none."
      failure: Infeasible
    }
    "To bring the object to a handover, to come and take it, to let another pass, or to go back."
    enum MovePurpose { CARRY MEET STEP_ASIDE RETURN }
    type RelayMove {
      "Who moves."
      agent: ID!
      "Why."
      purpose: MovePurpose!
      "When they set out."
      start: Float!
      "When they arrive."
      end: Float!
      "It begins by getting up from a seat."
      standsUp: Boolean!
      "As in a Path."
      points: [[Float!]!]!
      "When the agent is at each of the points."
      times: [Float!]!
      "In metres."
      length: Float!
    }
    type RelayHandover {
      "Who has the object before."
      giver: ID!
      "Who has it afterwards."
      receiver: ID!
      "When both are there."
      start: Float!
      "When the receiver has the object."
      end: Float!
      "x, y and heading."
      giverPose: [Float!]!
      "x, y and heading."
      receiverPose: [Float!]!
      "The middle of the object as it changes hands."
      transferPoint: [Float!]!
      "0 when nobody is crowded, approached from behind or made to stretch."
      discomfort: Float!
    }
  `,
  resolvers: {
    Query: {
      async handover(_, given, { world }, info) {
        const mobility = isGiven("mobility", info) ? given.mobility : undefined;
        const handover = await world.motion.handover({ ...given, mobility } as RequestOf<"handover">);
        const { giverPath, receiverPath, milliseconds } = handover;
        return {
          ...handover,
          giverPath: giverPath && { ...giverPath, milliseconds },
          receiverPath: receiverPath && { ...receiverPath, milliseconds },
        };
      },
      relay: (_, given, { world }) => world.motion.relay(given as RequestOf<"relay">),
    },
  },
};

/** False where the schema's default stands in: the query lacks the argument, or the request lacks its variable. */
function isGiven(name: string, { fieldNodes, variableValues }: GraphQLResolveInfo): boolean {
  const value = fieldNodes[0].arguments?.find((argument) => argument.name.value === name)?.value;
  return value?.kind === Kind.VARIABLE
    ? Object.hasOwn(variableValues, value.name.value)
    : value !== undefined;
}
