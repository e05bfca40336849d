import { z } from "zod";
import type { Infeasible } from "../../assessment/index.js";
import { type AgentBody, type JointPositions, jointsSchema } from "../../geometry/index.js";
import { badInput, minBy, seededRandom, unique } from "../../support/index.js";
import { shareSchema } from "../schemas.js";
import type { Venue } from "../venue.js";
import type { Arm } from "./arm.js";
import { noWay, unfitGoal, unfitStart, unreached } from "./excuses.js";
import { handsOf, isFree, jointNamed, jointsTo, mechanismOf } from "./hands.js";
import type { Configuration } from "./linkage.js";
import { armFor, firstFeasible, handsFor, reachRequest, targetOf } from "./requests.js";
import { timed } from "./timing.js";
import { type Trajectory, trajectoryOf } from "./trajectory.js";

export const armMotionRequest = reachRequest
  .partial({ position: true })
  .extend({
    /** Instead of a position: where these joints should be. No others move. */
    joints: jointsSchema.optional(),
    /** The share of each joint's speed that may be used. */
    speed: shareSchema.min(0.01, "must be at least 0.01").default(1),
    /** Keep to the hand's limits in space. By default, when a person is within the arm's reach. */
    gentle: z.boolean().optional(),
  })
  .refine(({ position, joints }) => !position !== !joints, "needs either a position or joints")
  .refine(
    ({ joints, orientation, lookAt }) => !joints || (!orientation && !lookAt),
    "takes orientation and lookAt only with a position",
  );

type Request = z.output<typeof armMotionRequest>;

export interface ArmMotion {
  readonly hand?: string;
  readonly trajectory?: Trajectory;
  readonly failure?: Infeasible;
}

/** An arm that can reach a pose in several ways is given this many to choose from. */
const GOALS = 4;
/** A person this near to where a hand could be is within its reach. */
const WITHIN_REACH = 0.3;

/** A timed motion that touches nothing, to a point, a pose or joint positions. */
export function armMotion(venue: Venue, request: Request): ArmMotion {
  const robot = venue.agent(request.agent);
  const { position, joints = {} } = request;
  if (!position) return toJoints(venue, robot, request, joints);
  const reach = { ...request, position };
  return firstFeasible(handsFor(venue, robot, reach), (hand): ArmMotion => {
    const [arm, target, random] = [
      armFor(venue, robot, reach, { hand }),
      targetOf(reach),
      seededRandom(request.seed),
    ];
    const failure = unfitStart(arm);
    if (failure) return { failure };
    const { free, blocked } = arm.posturesFor(target, GOALS, random);
    return free.length > 0 ? move(arm, free, request) : { failure: unreached(arm, target, blocked, random) };
  });
}

function toJoints(venue: Venue, robot: AgentBody, request: Request, positions: JointPositions): ArmMotion {
  const { tree } = mechanismOf(venue, robot);
  // A robot's whole state may be given back, in which mimics and fixed joints have no say.
  const joints = Object.keys(positions)
    .map((name) => jointNamed(tree, name))
    .filter(isFree);
  if (joints.length === 0) throw badInput("joints must name a joint that can move, and that mimics none.");
  const both = request.locked?.find((name) => Object.hasOwn(positions, name));
  if (both) throw badInput(`${both} is given a position, and so cannot be locked.`);
  const hands = handsOf(venue, robot);
  const moved = (link: string): number =>
    jointsTo(tree, link).filter((joint) => joints.includes(joint)).length;
  const hand = request.hand ?? minBy(hands, (link) => -moved(link)) ?? tree.root;
  const arm = armFor(venue, robot, request, { hand, joints });
  const goal = joints.map(({ name }) => positions[name]);
  const failure = unfitStart(arm) ?? unfitGoal(arm, goal);
  return failure ? { failure } : move(arm, [arm.linkage.withinLimits(goal)], request);
}

function move(arm: Arm, goals: readonly Configuration[], request: Request): ArmMotion {
  const way = arm.wayTo(goals, seededRandom(request.seed));
  if (!way) return { failure: noWay(arm, goals[0]) };
  return { hand: arm.options.hand, trajectory: trajectoryAlong(arm, way, request) };
}

/** The legs of the way must be clear. */
export function trajectoryAlong(
  arm: Arm,
  way: readonly Configuration[],
  { speed, gentle }: Partial<Pick<Request, "speed" | "gentle">> = {},
): Trajectory {
  const { venue, robot, linkage, options } = arm;
  const hands = unique([options.hand, ...handsOf(venue, robot)])
    .map((link) => linkage.mount(link))
    .filter(({ pivots }) => pivots.length > 0);
  const isAnyoneNear = (): boolean =>
    hands.some((hand) => venue.people.some((person) => arm.gapTo(person, hand) < WITHIN_REACH));
  return trajectoryOf(arm, timed(arm, way, { speed, gentle: (gentle ?? isAnyoneNear()) ? hands : [] }));
}
