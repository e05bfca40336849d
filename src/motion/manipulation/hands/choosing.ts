import { Matrix4, type Vector3 } from "three";
import { type Body, degrees, toQuaternion, toVector, transform } from "../../../geometry/index.js";
import { statedGrasps } from "../overrides.js";
import { shapeOf } from "../resting.js";
import type { Trial } from "../trial.js";
import { type Grasp, graspAt, graspsOf } from "./grasps.js";
import type { Manner } from "./hands.js";
import { approachOf, type Limb } from "./limb.js";

/** A grasp for one arm, where the thing stands. */
export interface Choice {
  readonly limb: Limb;
  readonly grasp: Grasp;
  /** In the world. */
  readonly pose: Matrix4;
  readonly approach: Vector3;
  readonly score: number;
}

/** How steeply a hand likes to come down on a thing, and how much chance has to say. */
const [DESCENT, WHIM] = [0.3, 0.25];
const COST_OF_A_METRE = 1.5;
const ALIKE = degrees(40);
const HALF_TURN = new Matrix4().makeRotationX(Math.PI);

/** The likeliest to succeed first. `isOwn` is false for the one who receives, whose choices the request does not pin. */
export function choicesFor(
  trial: Trial,
  limbs: readonly Limb[],
  thing: Body,
  manner: Manner,
  isOwn: boolean,
): Choice[] {
  const { grasps: pinned, approach: side } = isOwn
    ? trial.request
    : { grasps: undefined, approach: undefined };
  const given =
    pinned?.map(({ position, orientation }) => transform(toVector(position), toQuaternion(orientation))) ??
    statedGrasps(trial.venue, thing);
  const shape = shapeOf(thing);
  const choices = limbs.flatMap((limb) => {
    const grasps =
      given.length > 0
        ? given.map((pose) => graspAt(pose, shape, limb.gripper))
        : graspsOf(shape, limb.gripper);
    const easiest = thing.centre.clone().sub(limb.shoulder).setZ(0).normalize().setZ(-DESCENT).normalize();
    const distance = COST_OF_A_METRE * limb.shoulder.distanceTo(thing.centre);
    return grasps.map((grasp): Choice => {
      const pose = new Matrix4().multiplyMatrices(thing.matrix, grasp.pose);
      const approach = approachOf(pose);
      return {
        limb,
        grasp,
        pose,
        approach,
        score: distance + grasp.drawback - approach.dot(easiest) + WHIM * trial.random(),
      };
    });
  });
  const isAsAsked = ({ approach: { z } }: Choice): boolean =>
    side === "TOP" ? z < -0.9 : side !== "SIDE" || Math.abs(z) < 0.1;
  const ranked = choices.filter(isAsAsked).sort((one, other) => one.score - other.score);
  return manner.leavesRoom && !pinned ? withRoom(ranked, thing, trial.settings.handRoom) : ranked;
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

/** Two fingers hold the same either way up. The way that the hand is now comes first. */
export function rollsOf({ limb, pose }: Choice): Matrix4[] {
  const [wanted, present] = [pose.elements, limb.pose.elements];
  const agreement = [4, 5, 6, 8, 9, 10].reduce((total, index) => total + wanted[index] * present[index], 0);
  const flipped = pose.clone().multiply(HALF_TURN);
  return agreement >= 0 ? [pose, flipped] : [flipped, pose];
}
