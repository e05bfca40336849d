import { polygonHull } from "d3-polygon";
import type { TermId } from "../../knowledge/index.js";
import { BOTTOM, type Bounds, TOP } from "../regions.js";

/** x and y. Anything more is ignored, so a pose is a point too. */
export type Point = readonly [x: number, y: number, ...more: number[]];
export type Pose = readonly [x: number, y: number, heading: number];

/** A convex prism: all that lies within `radius` of a polygon, between two heights. One corner makes a disc. */
export interface Footprint {
  readonly corners: readonly Point[];
  readonly radius: number;
  readonly bounds: Bounds;
  /** Absent for a part of the map. */
  readonly body?: TermId;
}

export const distanceBetween = (one: Point, other: Point): number =>
  Math.sqrt((one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2);

export const directionTo = (from: Point, to: Point): number => Math.atan2(to[1] - from[1], to[0] - from[0]);

export const pointBetween = (from: Point, to: Point, share: number): Point => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
];

/** Points that are given in the frame of a pose, in the world. */
export function placedAt([x, y, heading]: Pose, points: readonly Point[]): Point[] {
  const [cosine, sine] = [Math.cos(heading), Math.sin(heading)];
  return points.map((point) => [
    x + cosine * point[0] - sine * point[1],
    y + sine * point[0] + cosine * point[1],
  ]);
}

/** How far ahead of a pose a point is, and how far to its left. */
export function seenFrom(pose: Pose, point: Point): Point {
  const cosine = Math.cos(pose[2]);
  const sine = Math.sin(pose[2]);
  const offX = point[0] - pose[0];
  const offY = point[1] - pose[1];
  return [offX * cosine + offY * sine, offY * cosine - offX * sine];
}

/** The least footprint that holds a disc of `radius` around each of the points. */
export function footprintAround(
  points: readonly Point[],
  radius = 0,
  bottom = -Infinity,
  top = Infinity,
  body?: TermId,
): Footprint {
  const corners = points.length < 3 ? points : (polygonHull(points as [number, number][]) ?? points);
  return footprintOn(corners, radius, bottom, top, body);
}

/** For corners that already make a convex polygon. */
export function footprintOn(
  corners: readonly Point[],
  radius: number,
  bottom: number,
  top: number,
  body?: TermId,
): Footprint {
  const bounds = [Infinity, Infinity, bottom, -Infinity, -Infinity, top];
  for (const corner of corners) {
    bounds[0] = Math.min(bounds[0], corner[0] - radius);
    bounds[1] = Math.min(bounds[1], corner[1] - radius);
    bounds[3] = Math.max(bounds[3], corner[0] + radius);
    bounds[4] = Math.max(bounds[4], corner[1] + radius);
  }
  return { corners, radius, bounds, body };
}

export const shareHeight = ({ bounds: one }: Footprint, { bounds: other }: Footprint): boolean =>
  one[BOTTOM] <= other[TOP] && other[BOTTOM] <= one[TOP];

/** Positive when x, y lies to the left of the line. */
const side = (from: Point, to: Point, x: number, y: number): number =>
  (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);

/** How far along an edge, from 0 to 1, it comes nearest to x, y. */
function shareNearest(from: Point, to: Point, x: number, y: number): number {
  const alongX = to[0] - from[0];
  const alongY = to[1] - from[1];
  const share = ((x - from[0]) * alongX + (y - from[1]) * alongY) / (alongX * alongX + alongY * alongY || 1);
  return Math.max(0, Math.min(1, share));
}

/** Negative inside. */
export function distanceFrom({ corners, radius }: Footprint, x: number, y: number): number {
  let least = Infinity;
  let turns = 0;
  let from = corners[corners.length - 1];
  for (const to of corners) {
    const share = shareNearest(from, to, x, y);
    const offX = from[0] + share * (to[0] - from[0]) - x;
    const offY = from[1] + share * (to[1] - from[1]) - y;
    least = Math.min(least, offX * offX + offY * offY);
    turns += Math.sign(side(from, to, x, y));
    from = to;
  }
  const isInside = corners.length > 2 && Math.abs(turns) === corners.length;
  return (isInside ? -Math.sqrt(least) : Math.sqrt(least)) - radius;
}

/** The point of its outline that is nearest to x, y. */
export function nearestOn({ corners, radius }: Footprint, x: number, y: number): Point {
  let [nearest, least] = [corners[0], Infinity];
  let from = corners[corners.length - 1];
  for (const to of corners) {
    const point = pointBetween(from, to, shareNearest(from, to, x, y));
    const distance = distanceBetween(point, [x, y]);
    if (distance < least) [nearest, least] = [point, distance];
    from = to;
  }
  return radius > 0 && least > 0 ? pointBetween(nearest, [x, y], radius / least) : nearest;
}

/** Polygons that cross overlap by something, even if no corner of either lies in the other. */
const CROSSING = 1e-3;

/** The gap between two footprints as seen from above, which is below 0 where they overlap. */
export function separation(one: Footprint, other: Footprint): number {
  let least = Infinity;
  for (const corner of one.corners)
    least = Math.min(least, distanceFrom(other, corner[0], corner[1]) - one.radius);
  for (const corner of other.corners)
    least = Math.min(least, distanceFrom(one, corner[0], corner[1]) - other.radius);
  return edgesCross(one.corners, other.corners)
    ? Math.min(least, -one.radius - other.radius - CROSSING)
    : least;
}

/** Whether they are more than `gap` apart. It is quicker than measuring. */
export function isClearOf(one: Footprint, other: Footprint, gap: number): boolean {
  const needed = one.radius + other.radius + gap;
  if (isBeyondAnEdge(one.corners, other.corners, needed)) return true;
  const isNear = (corners: readonly Point[], footprint: Footprint): boolean =>
    corners.some((corner) => distanceFrom(footprint, corner[0], corner[1]) + footprint.radius <= needed);
  return (
    !isNear(one.corners, other) && !isNear(other.corners, one) && !edgesCross(one.corners, other.corners)
  );
}

function isBeyondAnEdge(points: readonly Point[], polygon: readonly Point[], distance: number): boolean {
  if (polygon.length < 3) return false;
  const outwards = -Math.sign(side(polygon[0], polygon[1], polygon[2][0], polygon[2][1]));
  return polygon.some((to, index) => {
    const from = polygon[(index || polygon.length) - 1];
    const least = Math.max(0, distance) * distanceBetween(from, to);
    return points.every((point) => outwards * side(from, to, point[0], point[1]) > least);
  });
}

function edgesCross(one: readonly Point[], other: readonly Point[]): boolean {
  const straddle = (from: Point, to: Point, first: Point, second: Point): boolean =>
    side(from, to, first[0], first[1]) * side(from, to, second[0], second[1]) < 0;
  let from = one[one.length - 1];
  for (const to of one) {
    let first = other[other.length - 1];
    for (const second of other) {
      if (straddle(from, to, first, second) && straddle(first, second, from, to)) return true;
      first = second;
    }
    from = to;
  }
  return false;
}
