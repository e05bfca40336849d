import type { RequestOf } from "../../motion/index.js";
import type { Topic } from "./topic.js";

export const motion: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "A base path that keeps the people in the scene comfortable. \`goal\` is x, y and, optionally, a heading."
      path(
        agent: ID!
        goal: [Float!]!
        weights: ComfortWeights
        "Like \`goal\`. By default, where the agent is."
        from: [Float!]
        "The points of the path that it is on. It keeps to them unless they are blocked or another way is clearly better."
        following: [[Float!]!]
        "Seconds, after which the error is TIMEOUT."
        timeout: Float = 10
      ): Path!
      "Where to stand for a purpose, and the way there."
      standpoint(
        agent: ID!
        to: Purpose!
        target: Term!
        weights: ComfortWeights
        from: [Float!]
        following: [[Float!]!]
        timeout: Float = 10
      ): Standpoint!
      "What each place on the floor costs an agent, beyond the distance. Weigh the other layers 0 to see one alone."
      costMap(
        agent: ID!
        weights: ComfortWeights
        "By default the planner's own, doubled until there are at most 100,000 cells."
        cell: Float
        timeout: Float = 10
      ): CostMap!
    }

    "Each is 1 unless the world says otherwise. With all at 0, a path is a shortest one."
    input ComfortWeights {
      "Of being near to a person."
      safety: Float
      "Of being behind them."
      visibility: Float
      "Of being where one would loom from behind an obstacle."
      hidden: Float
      "Of the other layers, by name."
      layers: JSON
    }
    type Path {
      "Each is x, y and the heading with which the agent arrives there. There are none on failure."
      points: [[Float!]!]!
      "In metres."
      length: Float
      "Its length, and all that the comfort layers add."
      cost: Float
      "Given \`following\`: false if this is just what is left of it."
      revised: Boolean
      "Search time, without queueing."
      milliseconds: Float!
      "Why there is none."
      failure: Infeasible
    }
    "TALK and HAND_OVER take an agent as their target, and ENTER an area."
    enum Purpose { SEE TALK HAND_OVER REACH ENTER }
    type Standpoint {
      "x, y and heading. Null on failure."
      pose: [Float!]
      "The way there."
      path: Path!
      "The point to look at from there."
      lookAt: [Float!]
      "The share of the target that is in sight from there."
      visibility: Float
      "Why there is none."
      failure: Infeasible
    }
    type CostMap {
      "The corner with the least x and y."
      origin: [Float!]!
      "The length of a cell's side."
      cell: Float!
      "Cells along x and y."
      counts: [Int!]!
      "For a metre in each cell, along x first. Null where the agent cannot stand."
      costs: [Float]!
      "The names of all the layers that can be weighed."
      layers: [String!]!
    }
  `,
  resolvers: {
    Query: {
      path: (_, given, { world }) => world.motion.path(given as RequestOf<"path">),
      async standpoint(_, given, { world }) {
        const path = await world.motion.standpoint(given as RequestOf<"standpoint">);
        return { ...path, path, pose: path.points.at(-1) };
      },
      costMap: (_, given, { world }) => world.motion.costMap(given as RequestOf<"costMap">),
    },
  },
};
