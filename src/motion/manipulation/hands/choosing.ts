import { Matrix4, type Vector3 } from "three";
import { type Body, degrees, toQuaternion, toVector, transform } from "../../../geometry/index.js";
import { statedGrasps } from "../overrides.js";
import type { CheckedRequest } from "../request.js";
import { shapeOf } from "../resting.js";
import type { Trial } from "../trial.js";
import { type Grasp, graspAt, graspsOf } from "./grasps.js";
import type { Manner } from "./hands.js";
import { approachOf, type Limb } from "./limb.js";
import { targetAt } from "./stroke.js";
import { taughtGrasps } from "./taught.js";

/** A grasp for one arm, where the thing stands. */
export interface Choice {
  readonly limb: Limb;
  readonly grasp: Grasp;
  /** In the world. */
  readonly pose: Matrix4;
  readonly approach: Vector3;
  /** From the pose to where the straight approach begins, and to where the lift ends if that has been taught. */
  readonly back: Vector3;
  readonly lift?: Vector3;
  readonly score: number;
  readonly isPinned: boolean;
}

/** How steeply a hand likes to come down on a thing, and how much chance has to say. */
const [DESCENT, WHIM] = [0.3, 0.25];
const COST_OF_A_METRE = 1.5;
const ALIKE = degrees(40);
/** In metres, and in radians. */
const SAME = 0.005;
const HALF_TURN = new Matrix4().makeRotationX(Math.PI);

/** The likeliest to succeed first. `isOwn` is false for the hand that receives. */
export function choicesFor(
  trial: Trial,
  limbs: readonly Limb[],
  thing: Body,
  manner: Manner,
  isOwn: boolean,
): Choice[] {
  const { request } = trial;
  const [pinned, side] = isOwn ? [request.grasps, request.approach] : [request.taking && [request.taking]];
  const given = givenGrasps(trial, thing, pinned, isOwn);
  const shape = shapeOf(thing);
  const choices = limbs.flatMap((limb) => {
    const grasps =
      given.length > 0
        ? given.map((each) => ({ ...graspAt(each.pose, shape, limb.gripper), ...each }))
        : graspsOf(shape, limb.gripper);
    const easiest = thing.centre.clone().sub(limb.shoulder).setZ(0).normalize().setZ(-DESCENT).normalize();
    const distance = COST_OF_A_METRE * limb.shoulder.distanceTo(thing.centre);
    return grasps.map((grasp): Choice => {
      const pose = new Matrix4().multiplyMatrices(thing.matrix, grasp.pose);
      const approach = approachOf(pose);
      const shiftTo = (point?: Vector3) =>
        point?.clone().applyMatrix4(thing.matrix).sub(targetAt(pose).position);
      return {
        limb,
        grasp,
        pose,
        approach,
        back: shiftTo(grasp.from) ?? approach.clone().multiplyScalar(-trial.settings.offset),
        lift: shiftTo(grasp.to),
        score: distance + grasp.drawback - approach.dot(easiest) + WHIM * trial.random(),
        isPinned: pinned !== undefined,
      };
    });
  });
  const isAsAsked = ({ approach: { z } }: Choice): boolean =>
    side === "TOP" ? z < -0.9 : side !== "SIDE" || Math.abs(z) < 0.1;
  const ranked = choices.filter(isAsAsked).sort((one, other) => one.score - other.score);
  return manner.leavesRoom && !pinned ? withRoom(ranked, thing, trial.settings.handRoom) : ranked;
}

/** Those that are pinned, or else taught, or else stated. One who receives a thing cannot hold it where it is held. */
function givenGrasps(
  { venue }: Trial,
  thing: Body,
  pinned: CheckedRequest["grasps"],
  isOwn: boolean,
): Pick<Grasp, "pose">[] {
  const taught = isOwn ? taughtGrasps(venue, thing) : [];
  if (!pinned) return taught.length > 0 ? taught : statedGrasps(venue, thing).map((pose) => ({ pose }));
  return pinned.map(({ position, orientation }) => {
    const pose = transform(toVector(position), toQuaternion(orientation));
    const isSame = (other: Matrix4): boolean =>
      approachOf(other).angleTo(approachOf(pose)) < SAME &&
      toVector(position).distanceTo(targetAt(other).position) < SAME;
    return { ...taught.find((each) => isSame(each.pose)), pose };
  });
}

/** Pandey's dual grasp. A thing that is too small for it is held so as to leave the most. */
function withRoom(choices: readonly Choice[], thing: Body, wanted: number): Choice[] {
  const roomOf = ({ limb, pose }: Choice): number => {
    const solids = limb.solidsAt(pose, limb.gripper.widest);
    const gapAt = (point: Vector3): number =>
      Math.min(...solids.map((solid) => solid.nearestInBox(point).distanceTo(point)));
    return Math.min(wanted, Math.max(...thing.samples.map(gapAt)));
  };
  const rooms = new Map(choices.map((choice) => [choice, Math.floor(100 * roomOf(choice) + 1e-9)]));
  const ample = choices.filter((choice) => rooms.get(choice) === Math.floor(100 * wanted + 1e-9));
  return ample.length > 0
    ? ample
    : choices.toSorted((one, other) => (rooms.get(other) ?? 0) - (rooms.get(one) ?? 0));
}

export const areAlike = (one: Choice, other: Choice): boolean =>
  one.limb === other.limb && one.approach.angleTo(other.approach) < ALIKE;

/** Two fingers hold the same either way up. The way that is pinned comes first, or else the way that the hand is now. */
export function rollsOf({ limb, pose, isPinned }: Choice): Matrix4[] {
  const [wanted, present] = [pose.elements, limb.pose.elements];
  const agreement = [4, 5, 6, 8, 9, 10].reduce((total, index) => total + wanted[index] * present[index], 0);
  const flipped = pose.clone().multiply(HALF_TURN);
  return isPinned || agreement >= 0 ? [pose, flipped] : [flipped, pose];
}
