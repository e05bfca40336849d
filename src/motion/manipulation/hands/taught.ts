import { Matrix4, Vector3 } from "three";
import { type Body, Cylinder } from "../../../geometry/index.js";
import type { Venue } from "../../venue.js";
import { namedPose, TAKING } from "../named-poses.js";
import { shapeOf } from "../resting.js";
import type { Grasp } from "./grasps.js";

export type TaughtGrasp = Pick<Grasp, "pose" | "from" | "to" | "drawback">;

const TURNS = 12;
/** More than any difference between two arms or two sides. */
const NOT_AS_TAUGHT = 10;

/** The grasp that has been taught, if any. A cylinder's heading means nothing, so there it also comes turned. */
export function taughtGrasps(venue: Venue, thing: Body): TaughtGrasp[] {
  const [before, pose, after] = TAKING.map((name) => namedPose(venue, thing.id, name));
  if (!pose) return [];
  const [{ primitive, matrix }, ...others] = shapeOf(thing).solids;
  const turns = primitive instanceof Cylinder && others.length === 0 ? TURNS : 1;
  return Array.from({ length: turns }, (_, step) => {
    const turn = matrix
      .clone()
      .multiply(new Matrix4().makeRotationZ((2 * Math.PI * step) / turns))
      .multiply(matrix.clone().invert());
    const pointOf = (each?: Matrix4) => each && new Vector3().setFromMatrixPosition(each).applyMatrix4(turn);
    return {
      pose: turn.clone().multiply(pose),
      from: pointOf(before),
      to: pointOf(after),
      drawback: step === 0 ? 0 : NOT_AS_TAUGHT,
    };
  });
}
