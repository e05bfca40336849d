import {
  angleBetween,
  directionTo,
  distanceBetween,
  type Point,
  type Pose,
  seenFrom,
  wrapped,
} from "../../geometry/index.js";
import type { Drive, Steering } from "./drive.js";
import type { Route } from "./route.js";

/** The rate that closes a gap as soon as can be, without overshooting, at half the deceleration that is possible. */
function closing(gap: number, deceleration: number, seconds: number): number {
  return Math.sign(gap) * Math.min(Math.sqrt(deceleration * Math.abs(gap)), Math.abs(gap) / seconds);
}

/** On the spot, to a heading that is not wrapped, and so says which way round. */
export function turning({ limits, timeline }: Drive, heading: number): Steering {
  return (pose, step) => [0, closing(heading - pose[2], limits.turnAcceleration, timeline.lengthOf(step))];
}

/** Drives an optimised band, whose terms are soft, as closely as the limits allow. */
export function following({ timeline }: Drive, band: readonly Pose[]): Steering {
  return (pose, step) => {
    const [from, to, seconds] = [band[step], band[step + 1], timeline.lengthOf(step)];
    const [ahead] = seenFrom([pose[0], pose[1], (pose[2] + to[2]) / 2], to);
    const [, aside] = seenFrom(pose, from);
    return [ahead / seconds, (to[2] - pose[2]) / seconds + (6 * aside * ahead) / seconds];
  };
}

/** How far ahead on the route a seed aims. */
const CARROT = 0.6;

/** Roughly along a route, to seed a band. `aimAt` gives the point that stands for a mileage. */
export function pursuing(
  drive: Drive,
  route: Route,
  aimAt: (mileage: number) => Point,
  speed: number,
): Steering {
  const { limits, timeline } = drive;
  let mileage = 0;
  return (pose, step) => {
    mileage = route.nearest(pose, mileage, mileage + 2 * CARROT);
    const aim = aimAt(mileage + CARROT);
    const left = Math.max(route.length - mileage, distanceBetween(pose, route.end));
    if (left < 0.03) return [0, 0];
    const [off, seconds] = [wrapped(directionTo(pose, aim) - pose[2]), timeline.lengthOf(step)];
    const most = Math.min(speed, closing(left, limits.acceleration, 2 * seconds));
    return [most * Math.max(0, 1 - off * off), closing(off, limits.turnAcceleration, 2 * seconds)];
  };
}

const CREEPING_SPEED = 0.3;
/** A leg is done this near to its end, and begun this near to its direction. */
const [NEAR, ALIGNED] = [0.002, 0.03];

/** Exactly along a route: straight on each leg, and turning on the spot between them, as the route was checked. */
export function creeping(drive: Drive, { corners }: Route): Steering {
  const { limits, timeline } = drive;
  let leg = 1;
  return (pose, step, last) => {
    for (; leg < corners.length; leg++) {
      const [from, to] = [corners[leg - 1], corners[leg]];
      const direction = directionTo(from, to);
      const [past, aside] = seenFrom([to[0], to[1], direction], pose);
      if (past > -NEAR || distanceBetween(from, to) < NEAR) continue;
      const isBackwards = limits.reverseSpeed > 0 && angleBetween(direction, to[2]) > 3;
      const heading = direction - Math.atan(aside / CARROT) + (isBackwards ? Math.PI : 0);
      const [, turn] = turning(drive, pose[2] + wrapped(heading - pose[2]))(pose, step, last);
      const speed = Math.min(CREEPING_SPEED, closing(-past, limits.acceleration, timeline.lengthOf(step)));
      return [angleBetween(heading, pose[2]) > ALIGNED ? 0 : isBackwards ? -speed : speed, turn];
    }
    return [0, 0];
  };
}
