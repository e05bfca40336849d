import {
  distanceBetween,
  distanceFrom,
  mayBeWithin,
  nearestOn,
  type Point,
  type Pose,
  pointBetween,
  seenFrom,
} from "../../geometry/index.js";
import type { Comfort } from "../comfort/comfort.js";
import type { Sign } from "./bending.js";
import { type Line, shifted } from "./line.js";
import type { Premises } from "./premises.js";
import type { Span } from "./regions.js";

// How much room there is across a way. The thesis reads this off a Voronoi diagram, and here distances are exact.

/** How far to either side a station can be shifted in one round. */
export const REACH = 4;
/** A way between two stations comes a little nearer to a corner than they do. */
const SPARE = 0.015;
/** How much room a robot that is too near to something has gained after a metre. */
const PARTING = 0.1;
const STRIDE = 0.05;
/** The cosine of the angle at which two obstacles lie on opposite sides. */
const OPPOSITE = -0.93;

/** For each station, the offsets to which the robot can slide without meeting an obstacle or a dearer place. */
export function roomAlong(premises: Premises, comfort: Comfort, { stations, spacing }: Line): Span[] {
  const { obstacles, halfWidth } = premises;
  const last = stations.length - 1;
  const [atStart, atGoal] = [0, last].map((end) => obstacles.clearance(stations[end][0], stations[end][1]));
  return stations.map((pose, station): Span => {
    const radius = Math.min(
      halfWidth + SPARE,
      atStart + PARTING * spacing * station,
      atGoal + PARTING * spacing * (last - station),
    );
    const contact = obstacles.nearest(pose[0], pose[1]);
    const overlap = contact ? radius - contact.distance : 0;
    const away = contact && overlap > 0 ? -Math.sign(seenFrom(pose, contact.point)[1]) * overlap : 0;
    const limit = (side: Sign): number =>
      affordable(premises, comfort, pose, slide(premises, pose, side, away, radius));
    return [limit(-1), limit(1)];
  });
}

function slide({ obstacles }: Premises, pose: Pose, side: Sign, from: number, radius: number): number {
  let [offset, before] = [from, -Infinity];
  for (let safe = from; Math.abs(offset) < REACH; ) {
    const [x, y] = shifted(pose, offset);
    const gap = obstacles.clearance(x, y) - radius;
    if (gap < 0 && gap < before) return before > 0 ? safe + side * before : safe;
    [safe, before] = [offset, gap];
    offset += side * Math.max(STRIDE, gap);
  }
  return side * REACH;
}

/** The part of an offset over which the cost layers charge hardly more than at the station. */
function affordable({ venue }: Premises, comfort: Comfort, pose: Pose, offset: number): number {
  if (comfort.isIndifferent) return offset;
  const most = comfort.at(pose[0], pose[1]) + 2 * venue.settings.comfort.distanceCost;
  const step = 2 * STRIDE * Math.sign(offset);
  for (let tried = step; Math.abs(tried) < Math.abs(offset); tried += step) {
    const [x, y] = shifted(pose, tried);
    if (comfort.at(x, y) > most) return tried - step;
  }
  return offset;
}

/** The shortest line from one side of a passage to the other: an "interesting boundary line" of Pandey 2012. */
export type Gate = readonly [right: Point, left: Point];

/** The gate that a pose is in, if it is narrower than `width`. */
export function gateAt({ obstacles }: Premises, pose: Pose, width: number): Gate | undefined {
  const [x, y] = pose;
  const near = obstacles.nearest(x, y);
  if (!near || near.distance <= 0 || 2 * near.distance >= width) return undefined;
  const [offX, offY] = [near.point[0] - x, near.point[1] - y];
  let [far, least]: [Point | undefined, number] = [undefined, width - near.distance];
  for (const footprint of obstacles.around(x, y)) {
    if (!mayBeWithin(footprint, x, y, least)) continue;
    const distance = distanceFrom(footprint, x, y);
    if (distance >= least) continue;
    const point = nearestOn(footprint, x, y);
    if (offX * (point[0] - x) + offY * (point[1] - y) < OPPOSITE * distance * near.distance)
      [far, least] = [point, distance];
  }
  if (!far) return undefined;
  const [ahead, aside] = seenFrom(pose, near.point);
  // Going from one wall to the other crosses a passage, and is not going through it.
  if (Math.abs(ahead) > 2 * Math.abs(aside)) return undefined;
  return aside < 0 ? [near.point, far] : [far, near.point];
}

/** The middle of one half of a gate, or as near to it as `margin` from that side allows. */
export function laneIn([right, left]: Gate, side: Sign, margin: number): Point {
  const share = Math.min(0.5, Math.max(0.25, margin / distanceBetween(right, left)));
  return pointBetween(right, left, side < 0 ? share : 1 - share);
}
