import { z } from "zod";
import type { Term } from "../../knowledge/index.js";
import { badInput, DeixisError, seededRandom, shuffled, unique, validate } from "../../support/index.js";
import type { Act, GraphContext } from "./acts.js";
import { taskFromSpecifications } from "./from-specifications.js";
import { andOr, type GraphSpecification } from "./specification.js";
import { DEPTH_LIMIT, type Task } from "./task.js";
import { shareOut } from "./utility.js";

/** The commands that a robot gets. */
export const RETRIEVAL = { retrieve: "retrieve", remove: "remove", changeHands: "changeHands" } as const;

const names = z.array(z.string(), "must be a list of names").min(1, "needs at least one name").readonly();
const weight = (usual: number) => z.number("must be a number").default(usual);

const retrievalSchema = z.strictObject({
  targets: names,
  robots: names,
  /** Where obstacles may be put. */
  storage: names,
  /** Where the targets go. By default, to the storage too. */
  to: names.optional(),
  approach: z.enum(["TOP", "SIDE"]).optional(),
  /** What a metre costs: from an obstacle to the target, from it to the robot, and across it. The cheapest goes first. */
  weights: z.strictObject({ target: weight(1), robot: weight(0), size: weight(0) }).prefault({}),
  depthLimit: z.int("must be a whole number").min(1, "must be at least 1").default(DEPTH_LIMIT),
  seed: z.int("must be a whole number").default(0),
});

export type Retrieval = z.input<typeof retrievalSchema>;
type Terms = z.output<typeof retrievalSchema>;

/** The approaches that its robot has to a target. What stands around plays no part in them. */
type Angles = (target: Term) => readonly [number, number] | undefined;

/** TMP-IDAN, with a network for each robot that gets any target: Karami 2022, chapters 6 and 7. */
export function retrievalTask(context: GraphContext, given: Retrieval): Task {
  const terms = validate(retrievalSchema, given);
  const [robots, targets] = [unique(terms.robots), unique(terms.targets)];
  const doubled = targets.find((target) => [...terms.storage, ...(terms.to ?? [])].includes(target));
  if (doubled) throw badInput(`${doubled} cannot be both a target and a place to put things.`);
  for (const place of [...terms.storage, ...(terms.to ?? [])]) context.positionOf(place);
  const survey = (agent: Term, target: Term) => context.motion.obstacles({ agent, target });
  const obstaclesOf = (robot: Term, target: Term): Term[] | undefined => {
    const { failure, neighbours } = survey(robot, target);
    return failure ? undefined : neighbours.filter(({ isInTheWay }) => isInTheWay).map(({ thing }) => thing);
  };
  const random = seededRandom(terms.seed);
  const assignments = shareOut(robots, shuffled(targets, random), obstaclesOf, random);
  const left = targets.find((target) => !assignments.some((each) => each.target === target));
  if (left)
    throw new DeixisError("CONFLICT", robots.map((robot) => survey(robot, left).failure?.reason).join(" "));
  const known = new Map(assignments.map(({ robot, target }) => [target, survey(robot, target).angles]));
  const graphs = unique(assignments.map(({ robot }) => robot)).map((robot) => {
    const own = assignments.filter((each) => each.robot === robot).map(({ target }) => target);
    return template(robot, own, terms, (target) => known.get(target));
  });
  return { ...taskFromSpecifications("retrieval", graphs), team: robots, assignments };
}

function template(robot: Term, own: readonly Term[], terms: Terms, anglesTo: Angles): GraphSpecification {
  const { targets, storage, to = storage, approach, weights, depthLimit } = terms;
  const isPutOn = ({ beliefs }: GraphContext, thing: Term, places: readonly Term[]): boolean =>
    places.some((place) => beliefs.holds(thing, "isOnTopOf", place) || beliefs.holds(thing, "isIn", place));
  const next = (context: GraphContext): Term | undefined =>
    own.find((target) => !isPutOn(context, target, to));

  /** The hand that can take it may not reach the place, and then passes it to the other. */
  const waysToMove = (context: GraphContext, name: string, object: Term): Act[][] => {
    const [x, y] = context.positionOf(robot);
    const distance = (place: Term): number =>
      Math.hypot(...[x, y].map((own, axis) => context.positionOf(place)[axis] - own));
    const puttings = (targets.includes(object) ? to : storage)
      .toSorted((one, other) => distance(one) - distance(other))
      .map(
        (support): Act => ({
          name,
          by: robot,
          arguments: [object, support],
          manipulates: { action: "PLACE", object, support, approach, mayDrop: true },
        }),
      );
    const passing: Act = {
      name: RETRIEVAL.changeHands,
      by: robot,
      arguments: [object],
      manipulates: { action: "HAND_OVER", object, recipient: robot, approach },
    };
    const hasTwoHands = context.handsOf(robot).length > 1;
    return [...puttings.map((put) => [put]), ...(hasTwoHands ? puttings.map((put) => [passing, put]) : [])];
  };

  const removals = (isWanted: boolean) => (context: GraphContext) => {
    const target = next(context);
    if (!target) return [];
    const { neighbours } = context.motion.obstacles({ agent: robot, target, angles: anglesTo(target) });
    const costOf = ({ toTarget, toAgent, size }: (typeof neighbours)[number]): number =>
      weights.target * toTarget + weights.robot * toAgent + weights.size * size;
    return neighbours
      .filter(
        ({ isInTheWay, thing }) => isInTheWay === isWanted && !isPutOn(context, thing, [...storage, ...to]),
      )
      .sort((one, other) => costOf(one) - costOf(other))
      .flatMap(({ thing }) => waysToMove(context, RETRIEVAL.remove, thing));
  };

  return andOr({
    name: robot,
    nodes: ["observed", "targetRetrieved", "obstacleMoved", "ended"],
    root: "ended",
    arcs: {
      retrieveTarget: {
        from: ["observed"],
        to: "targetRetrieved",
        firstOf(context) {
          const target = next(context);
          return target ? waysToMove(context, RETRIEVAL.retrieve, target) : [];
        },
      },
      removeObstacle: { from: ["observed"], to: "obstacleMoved", cost: 4, firstOf: removals(true) },
      // The selection is an estimate: what stands beside the target can keep the fingers from closing too.
      removeNeighbour: { from: ["observed"], to: "obstacleMoved", cost: 6, firstOf: removals(false) },
      succeed: { from: ["targetRetrieved"], to: "ended", cost: 0 },
      observeAgain: { from: ["obstacleMoved"], to: "ended", cost: 0 },
    },
    until: (context) => next(context) === undefined,
    depthLimit,
  });
}
