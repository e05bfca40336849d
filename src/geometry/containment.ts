import { Vector3 } from "three";
import type { Body } from "./body.js";
import { raised } from "./pose.js";
import { MISS } from "./primitives.js";

/** A compartment that is open at both ends has four sides. A chair or a table has fewer. */
const SIDES_OF_A_CONTAINER = 4;

/** Whether a point in the open lies among a body's walls. Its hull is taken to be larger by `margin`. */
export function encloses(container: Body, point: Vector3, margin = 0): boolean {
  const { hull } = container;
  if (hull.depthInBox(point) < -margin) return false;
  const inner = hull.nearestInBox(point).lerp(hull.centre, 1e-3);
  const length = 2 * container.radius;
  let sides = 0;
  for (let index = 0; index < 6; index++) {
    const end = hull
      .axis(index >> 1)
      .multiplyScalar(index & 1 ? -length : length)
      .add(inner);
    const hit = container.raycast(inner, end);
    if (hit === 0) return false;
    if (hit !== MISS) sides++;
  }
  return sides >= SIDES_OF_A_CONTAINER;
}

/** How high above its lowest point a body is probed, so that a pen counts as being in its cup. */
const FOOT = 0.025;
/** In a solid, anything shallower than this is noise on a surface. */
const LEAST_BURIAL = 0.02;

/** The point of `body` that is inside `container`, if one is. */
export function pointInside(body: Body, container: Body, margin = 0): Vector3 | undefined {
  if (body.isArea || container.isArea || container.anatomy || body.volume >= container.volume)
    return undefined;
  const { centre } = body;
  if (container.hull.depthInBox(centre) < -body.radius - FOOT - margin) return undefined;
  // A plain box stands for a closed one.
  const isBuried = container.solids.some(
    (solid) => solid.depthInBox(centre) >= LEAST_BURIAL - margin / 2 && solid.distanceTo(centre) === 0,
  );
  if (isBuried) return centre;
  const foot = new Vector3(centre.x, centre.y, body.bottom + FOOT);
  return [centre, foot].find((point) => encloses(container, point, margin));
}

export interface Closure {
  readonly below: boolean;
  readonly above: boolean;
}

/** Whether sliding down, and up, from a point inside would meet the container itself. */
export function closureAround(container: Body, point: Vector3): Closure {
  const meets = (way: number): boolean =>
    container.raycast(point, raised(point, way * 2 * container.radius)) !== MISS;
  return { below: meets(-1), above: meets(1) };
}
