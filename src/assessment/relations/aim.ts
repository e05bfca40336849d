import { Vector3 } from "three";
import { type Body, Cone, MISS } from "../../geometry/index.js";
import type { Situation } from "../relation.js";

/** The bodies whose centre lies in a cone, and those that its very axis meets. */
export function aimedAt(
  origin: Vector3,
  axis: Vector3,
  halfAngle: number,
  { scene, thresholds }: Situation,
  wasAimedAt: (body: Body) => boolean,
): Body[] {
  const [offset, end] = [new Vector3(), new Vector3()];
  return scene.within(new Cone(origin, axis, halfAngle + thresholds.angularBand)).filter((body) => {
    if (body.isArea) return false;
    const angle = offset.subVectors(body.centre, origin).angleTo(axis);
    if (angle <= halfAngle || (angle <= halfAngle + thresholds.angularBand && wasAimedAt(body))) return true;
    end.copy(origin).addScaledVector(axis, offset.length() + body.radius);
    return body.raycast(origin, end) !== MISS;
  });
}
