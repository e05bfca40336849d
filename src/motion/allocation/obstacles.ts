import { Vector3 } from "three";
import { z } from "zod";
import { type Infeasible, isPortable } from "../../assessment/index.js";
import {
  type AgentBody,
  type Body,
  BoxRegion,
  bearing,
  degrees,
  enclose,
  type Footprint,
  footprintAround,
  footprintOf,
  fromYaw,
  horizontalDistance,
  type Point,
  separation,
  transform,
  wrapped,
} from "../../geometry/index.js";
import { core, type Term } from "../../knowledge/index.js";
import { badInput, seededRandom } from "../../support/index.js";
import { Arm } from "../arm/arm.js";
import type { Configuration } from "../arm/linkage.js";
import { armsOf, Limb } from "../manipulation/hands/limb.js";
import { targetAt } from "../manipulation/hands/stroke.js";
import type { Venue } from "../venue.js";

export const obstaclesRequest = z.strictObject({
  agent: z.string(),
  target: z.string(),
  /** From an earlier answer, which spares the search for them. */
  angles: z.tuple([z.number(), z.number()]).readonly().optional(),
});

/** A portable thing near the target. Distances are between centres, as seen from above. */
export interface Neighbour {
  readonly object: Term;
  readonly inTheWay: boolean;
  readonly toTarget: number;
  readonly toAgent: number;
  /** The diagonal of the box around it. */
  readonly size: number;
}

export interface Obstruction {
  /** The least and the greatest angle from which a hand can come at the target. At 0 it comes from the agent's base. */
  readonly angles?: readonly [number, number];
  /** The nearest to the target first. */
  readonly neighbours: readonly Neighbour[];
  readonly failure?: Infeasible;
}

const STEP = degrees(5);
const STEPS_TO_EACH_SIDE = 18;
/** Steps from an arm's own side at which a first posture is searched for. A target that is close is reached only aslant. */
const BEGINNINGS = [0, -6, 6, -12, 12];
/** A triangle that is wider than this holds little of the way in. */
const FLAT = degrees(150);
const FARTHEST = 1.5;
/** A hand passes over whatever ends lower than this above the target's foot. */
const FLUSH = 0.005;
const HAND_RADIUS = 0.08;

/** What probably keeps an agent from grasping a target from the side: Karami 2022, section 7.2. */
export function findObstacles(venue: Venue, request: z.output<typeof obstaclesRequest>): Obstruction {
  const [agent, target] = [venue.agent(request.agent), venue.body(request.target)];
  if (!isPortable(target)) throw badInput(`${request.target} is not a thing that can be picked up.`);
  const limbs = armsOf(venue, agent).map((hand) => new Limb(venue, agent, hand));
  const zero = bearing(target.centre, agent.state.position);
  const angles = request.angles ?? reachableAngles(venue, agent, limbs, target);
  if (!angles) {
    const reason = `${request.target} is out of the reach of ${request.agent}.`;
    return {
      neighbours: [],
      failure: { reason, advice: [`Have ${request.agent} go to ${request.target} first.`] },
    };
  }
  const others = neighboursOf(venue, target);
  const outlines = others.map((body) => outlineOf(body, target));
  const radius = limbs.length > 0 ? Math.max(...limbs.map(gripperRadius)) : HAND_RADIUS;
  const region = regionOf(target, [zero + angles[0], zero + angles[1]], outlines, radius);
  const neighbours = others.map((body, index) => ({
    object: venue.nameOf(body),
    inTheWay: outlines[index].some((outline) => separation(outline, region) < 0),
    toTarget: horizontalDistance(body.centre, target.centre),
    toAgent: horizontalDistance(body.centre, agent.state.position),
    size: 2 * body.radius,
  }));
  return { angles, neighbours: neighbours.sort((one, other) => one.toTarget - other.toTarget) };
}

/** The least and the greatest angle from which some hand could come, if nothing stood in its way. */
function reachableAngles(
  venue: Venue,
  agent: AgentBody,
  limbs: readonly Limb[],
  target: Body,
): [number, number] | undefined {
  const { stance, measures } = agent.anatomy;
  const isNear = stance.shoulders.some((shoulder) => target.distanceTo(shoulder) <= measures.armLength);
  const steps = limbs.flatMap((limb) => reachableSteps(venue, agent, limb, target));
  if (limbs.length === 0 && isNear) steps.push(-STEPS_TO_EACH_SIDE, STEPS_TO_EACH_SIDE);
  return steps.length > 0 ? [STEP * Math.min(...steps), STEP * Math.max(...steps)] : undefined;
}

/** The hand goes round the target to each side, from the side of its own shoulder, which is far quicker than to search at each step. */
function reachableSteps(venue: Venue, agent: AgentBody, limb: Limb, { centre }: Body): number[] {
  const arm = new Arm(venue, agent, { hand: limb.hand, restarts: venue.settings.manipulation.restarts });
  const [zero, random] = [bearing(centre, agent.state.position), seededRandom(0)];
  const postureAt = (step: number, near?: Configuration): Configuration | undefined => {
    const pose = transform(centre, fromYaw(zero + step * STEP + Math.PI));
    if (Math.abs(step) > STEPS_TO_EACH_SIDE || !limb.spans(pose)) return undefined;
    const goal = targetAt(limb.linkAt(pose));
    if (near) return arm.inverse.follow(arm.tasksFor(goal), near);
    const [posture] = arm.solutionsFor(goal, random);
    return posture;
  };
  const easiest = Math.round(wrapped(bearing(centre, limb.shoulder) - zero) / STEP);
  for (const first of BEGINNINGS.map((offset) => easiest + offset)) {
    const start = postureAt(first);
    if (!start) continue;
    return [-1, 1].map((side) => {
      let step = first;
      for (let next = postureAt(step + side, start); next; next = postureAt(step + side, next)) step += side;
      return step;
    });
  }
  return [];
}

/** Those over the furniture on which the target stands, and high enough to matter. */
function neighboursOf({ scene, facts }: Venue, target: Body): Body[] {
  const pile = new Set([target.id]);
  for (const id of pile) for (const support of facts.objects(id, core.isOnTopOf)) pile.add(support);
  const furniture = [...pile].slice(1).flatMap((id) => scene.get(id) ?? []);
  const [left, back, , right, front] = enclose(furniture.length > 0 ? furniture : [target]);
  const around = new BoxRegion(
    [left, back, target.bottom + FLUSH, right, front, target.top + HAND_RADIUS],
    furniture.length > 0 ? 0 : FARTHEST,
    0,
  );
  return scene
    .within(around)
    .filter((body) => !pile.has(body.id) && isPortable(body) && body.top > target.bottom + FLUSH)
    .filter(({ centre }) => horizontalDistance(centre, target.centre) < FARTHEST);
}

const outlineOf = ({ solids }: Body, target: Body): Footprint[] =>
  solids.flatMap((solid) => footprintOf(solid, [target.bottom, Infinity]) ?? []);

function gripperRadius({ gripper }: Limb): number {
  const bounds = enclose(gripper.solidsAt(gripper.widest));
  const [least, most] = [0, 3].map((start) => new Vector3().fromArray(bounds, start));
  return Number.isFinite(most.x) ? least.distanceTo(most) / 2 : HAND_RADIUS;
}

/** The triangle between two rays that end past the last thing that each meets, or else the whole sector. */
function regionOf(
  { centre }: Body,
  [least, most]: readonly [number, number],
  outlines: readonly (readonly Footprint[])[],
  radius: number,
): Footprint {
  const pointAt = (angle: number, distance: number): Point => [
    centre.x + distance * Math.cos(angle),
    centre.y + distance * Math.sin(angle),
  ];
  const lengthOf = (angle: number): number => {
    const ray = footprintAround([pointAt(angle, 0), pointAt(angle, FARTHEST)]);
    const along = ([x, y]: Point): number =>
      (x - centre.x) * Math.cos(angle) + (y - centre.y) * Math.sin(angle);
    const met = outlines.flat().filter((outline) => separation(outline, ray) <= 0);
    return Math.max(
      0,
      ...met.flatMap((outline) => outline.corners.map((corner) => along(corner) + outline.radius)),
    );
  };
  const lengths = most - least < FLAT ? [lengthOf(least), lengthOf(most)] : [0];
  const rim = lengths.includes(0)
    ? [0, 1, 2, 3, 4].map((quarter) => pointAt(least + ((most - least) * quarter) / 4, 2 * FARTHEST))
    : [pointAt(least, lengths[0]), pointAt(most, lengths[1])];
  return footprintAround([pointAt(0, 0), ...rim], radius);
}
