import { z } from "zod";
import { distanceBetween } from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import type { AnswerOf } from "../../motion/index.js";
import { badInput, DeixisError, seededRandom, shuffled, unique, validate } from "../../support/index.js";
import type { Act, GraphContext } from "./acts.js";
import type { Consultant } from "./consultant.js";
import { type Reader, taskFromSpecifications } from "./from-specifications.js";
import { andOr, type GraphSpecification } from "./specification.js";
import { DEPTH_LIMIT, type Task } from "./task.js";
import { shareOut } from "./utility.js";

/** The commands that a robot gets. */
export const RETRIEVAL = { retrieve: "retrieve", remove: "remove", changeHands: "changeHands" } as const;

/** In metres. A body's position need not be its centre. */
const STIRRED = 0.05;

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

type Survey = AnswerOf<"obstacles">;

/** TMP-IDAN, with a network for each robot that gets any target: Karami 2022, chapters 6 and 7. */
export function retrievalTask(consultant: Consultant, given: Retrieval): Task {
  const { context } = consultant;
  const terms = validate(retrievalSchema, given);
  const [robots, targets] = [unique(terms.robots), unique(terms.targets)];
  const doubled = targets.find((target) => [...terms.storage, ...(terms.to ?? [])].includes(target));
  if (doubled) throw badInput(`${doubled} cannot be both a target and a place to put things.`);
  for (const place of [...terms.storage, ...(terms.to ?? [])]) context.positionOf(place);
  const survey = (agent: Term, target: Term) => context.motion.obstacles({ agent, target });
  const obstaclesOf = (robot: Term, target: Term): Term[] | undefined => {
    const { failure, neighbours } = survey(robot, target);
    return failure ? undefined : neighbours.filter(({ inTheWay }) => inTheWay).map(({ object }) => object);
  };
  const random = seededRandom(terms.seed);
  const assignments = shareOut(robots, shuffled(targets, random), obstaclesOf, random);
  const left = targets.find((target) => !assignments.some((each) => each.target === target));
  if (left)
    throw new DeixisError("CONFLICT", robots.map((robot) => survey(robot, left).failure?.reason).join(" "));
  const graphs = unique(assignments.map(({ robot }) => robot)).map((robot) => {
    const own = assignments.filter((each) => each.robot === robot);
    return template(robot, new Map(own.map(({ target }) => [target, survey(robot, target)])), terms);
  });
  const reader: Reader = { ask: (_, reading) => reading(consultant.context) };
  return { ...taskFromSpecifications("retrieval", graphs, reader), team: robots, assignments };
}

const gapBetween = ({ positionOf }: GraphContext, one: Term, other: Term): number =>
  distanceBetween(positionOf(one), positionOf(other));

/** `surveys` has the robot's own targets, in order. */
function template(robot: Term, surveys: ReadonlyMap<Term, Survey>, terms: Terms): GraphSpecification {
  const { targets, storage, to = storage, approach, weights, depthLimit } = terms;
  const isPutOn = ({ beliefs }: GraphContext, thing: Term, places: readonly Term[]): boolean =>
    places.some((place) => beliefs.holds(thing, "isOnTopOf", place) || beliefs.holds(thing, "isIn", place));
  const next = (context: GraphContext): Term | undefined =>
    [...surveys.keys()].find((target) => !isPutOn(context, target, to));

  /** The hand that can take a thing may not reach the place, and then passes it to the other. */
  const waysToMove = (context: GraphContext, name: string, objects: readonly Term[]): Act[][] => {
    const distance = (place: Term): number => gapBetween(context, place, robot);
    const [goals, stores] = [to, storage].map((places) =>
      places.toSorted((one, other) => distance(one) - distance(other)),
    );
    const hasTwoHands = context.handsOf(robot).length > 1;
    return objects.flatMap((object) => {
      const puttings = (targets.includes(object) ? goals : stores).map(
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
      return [...puttings.map((put) => [put]), ...(hasTwoHands ? puttings.map((put) => [passing, put]) : [])];
    });
  };

  const removing = (context: GraphContext, neighbours: Survey["neighbours"]): Act[][] => {
    const costOf = ({ toTarget, toAgent, size }: (typeof neighbours)[number]): number =>
      weights.target * toTarget + weights.robot * toAgent + weights.size * size;
    const places = [...storage, ...to];
    const things = neighbours
      .toSorted((one, other) => costOf(one) - costOf(other))
      .map(({ object }) => object);
    // A failure may have left something in its hand.
    const left = unique([...context.beliefs.objects(robot, "isHolding"), ...things]).filter(
      (thing) => context.hasBody(thing) && !isPutOn(context, thing, places),
    );
    return waysToMove(context, RETRIEVAL.remove, left);
  };

  /** Those that still stand where they did. */
  const obstaclesTo = (context: GraphContext, target = ""): Survey["neighbours"] =>
    surveys
      .get(target)
      ?.neighbours.filter(
        ({ object: thing, inTheWay, toTarget }) =>
          inTheWay &&
          context.hasBody(thing) &&
          Math.abs(gapBetween(context, thing, target) - toTarget) < STIRRED,
      ) ?? [];

  /** The selection is an estimate, and things may have come since it was made. */
  const othersAround = (context: GraphContext, target: Term | undefined): Survey["neighbours"] => {
    if (!target) return [];
    const tried = new Set(obstaclesTo(context, target).map(({ object }) => object));
    const { neighbours } = context.motion.obstacles({
      agent: robot,
      target,
      angles: surveys.get(target)?.angles,
    });
    return neighbours.filter(({ object }) => !tried.has(object));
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
          return target ? waysToMove(context, RETRIEVAL.retrieve, [target]) : [];
        },
      },
      removeObstacle: {
        from: ["observed"],
        to: "obstacleMoved",
        cost: 4,
        firstOf: (context) => removing(context, obstaclesTo(context, next(context))),
      },
      removeNeighbour: {
        from: ["observed"],
        to: "obstacleMoved",
        cost: 6,
        firstOf: (context) => removing(context, othersAround(context, next(context))),
      },
      succeed: { from: ["targetRetrieved"], to: "ended", cost: 0 },
      observeAgain: { from: ["obstacleMoved"], to: "ended", cost: 0 },
    },
    until: (context) => next(context) === undefined,
    depthLimit,
  });
}
