import { polygonContains, polygonHull } from "d3-polygon";
import { Quaternion, Triangle, Vector3 } from "three";
import { ConvexHull } from "three/examples/jsm/math/ConvexHull.js";
import {
  type Body,
  bears,
  Cylinder,
  degrees,
  footprint,
  fromYaw,
  heading,
  type Shape,
  type Solid,
  Sphere,
  UP,
  UPRIGHT,
} from "../../geometry/index.js";
import { core } from "../../knowledge/index.js";
import { minBy, obtain, sum } from "../../support/index.js";
import type { Venue } from "../venue.js";
import { statedOrientations } from "./overrides.js";

// How a thing can lie, and whether it stays where it is put.

/** A face that a smaller push tips over is no stable one. The facets that stand for a round side fall below it. */
const TIPPING = degrees(6);
const ROUND_STEPS = 32;
/** A thing that is tilted by less lies as a stable orientation has it. */
const SLIGHTLY = degrees(10);
const MOST_ORIENTATIONS = 12;
const MOST_VERTICES = 2000;
/** The centre of mass must be borne this far to every side. */
const MARGIN = 0.004;
const DOWN = UP.clone().negate();

const centres = new WeakMap<Shape, Vector3>();
const undersides = new WeakMap<Shape, readonly Vector3[]>();

/** Only an agent has none of its own, and an agent is never handled. */
export const shapeOf = ({ state }: Body): Shape => state.shape as Shape;

/** As if it were of one material. A mesh is taken for a thin shell. */
export function massCentreOf(shape: Shape): Vector3 {
  return obtain(centres, shape, ({ solids }) => {
    const volumes = solids.map(({ primitive: { half } }) => half.x * half.y * half.z);
    return solids.reduce(
      (centre, solid, index) => centre.addScaledVector(middleOf(solid), volumes[index] / sum(volumes)),
      new Vector3(),
    );
  });
}

function middleOf({ primitive: { triangles }, matrix, centre }: Solid): Vector3 {
  if (!triangles) return centre;
  const [triangle, middle, total] = [new Triangle(), new Vector3(), new Vector3()];
  let area = 0;
  for (let start = 0; start < triangles.length; start += 9) {
    for (const [index, corner] of [triangle.a, triangle.b, triangle.c].entries())
      corner.fromArray(triangles, start + 3 * index);
    total.addScaledVector(triangle.getMidpoint(middle), triangle.getArea());
    area += triangle.getArea();
  }
  return total.divideScalar(area || 1).applyMatrix4(matrix);
}

/** The way that it lies now, if it could stay so, then upright, then the steadiest. Each may be spun about the vertical. */
export function restingOrientations(venue: Venue, thing: Body): Quaternion[] {
  const { orientation } = thing.state;
  const stated = statedOrientations(venue, thing).map(undersideAt);
  const sides = stated.length > 0 ? stated : undersidesOf(shapeOf(thing));
  const present = undersideAt(orientation);
  const isLike = (side: Vector3, other: Vector3): boolean => side.angleTo(other) < SLIGHTLY;
  const isOnItsOwn = stated.length === 0 && venue.facts.has(thing.id, core.isOnTopOf, 0);
  const own = sides.find((side) => isLike(side, present)) ?? (isOnItsOwn ? present : undefined);
  const others = sides.filter((side) => side !== own);
  const ordered = [
    ...(own ? [own] : []),
    ...others.toSorted((one, other) => Number(isLike(other, DOWN)) - Number(isLike(one, DOWN))),
  ];
  return ordered.map((side) => levelled(orientation, side));
}

export const isUpright = (orientation: Quaternion): boolean =>
  undersideAt(orientation).angleTo(DOWN) < SLIGHTLY;
export const isTiltedAlike = (one: Quaternion, other: Quaternion): boolean =>
  undersideAt(one).angleTo(undersideAt(other)) < SLIGHTLY;

const undersideAt = (orientation: Quaternion): Vector3 =>
  DOWN.clone().applyQuaternion(orientation.clone().invert());

/** The least turn that brings a side to the bottom. */
function levelled(orientation: Quaternion, side: Vector3): Quaternion {
  return new Quaternion()
    .setFromUnitVectors(side.clone().applyQuaternion(orientation), DOWN)
    .multiply(orientation);
}

/** The faces of its convex hull over which the centre of mass stands, by their outward normals. */
function undersidesOf(shape: Shape): readonly Vector3[] {
  return obtain(undersides, shape, ({ solids }) => {
    const centre = massCentreOf(shape);
    const points = solids.flatMap(verticesOf);
    const normals: Vector3[] = [];
    for (const { normal } of new ConvexHull().setFromPoints(points).faces)
      if (!normals.some((other) => other.dot(normal) > 0.9999)) normals.push(normal);
    const steady = normals
      .map((normal) => ({ normal, angle: tippingAngle(points, centre, normal) }))
      .filter(({ angle }) => angle > TIPPING)
      .sort((one, other) => other.angle - one.angle)
      .slice(0, MOST_ORIENTATIONS)
      .map(({ normal }) => normal);
    if (steady.length > 0) return steady;
    // A ball or a pencil has no such face, and lies where its centre is lowest.
    return [
      minBy([DOWN, ...normals], (normal) => Math.round(1e3 * heightOver(points, centre, normal))) ?? DOWN,
    ];
  });
}

const heightOver = (points: readonly Vector3[], centre: Vector3, normal: Vector3): number =>
  points.reduce((most, point) => Math.max(most, point.dot(normal)), -Infinity) - centre.dot(normal);

function tippingAngle(points: readonly Vector3[], centre: Vector3, normal: Vector3): number {
  const height = heightOver(points, centre, normal);
  const turn = levelled(UPRIGHT, normal);
  const sole = points
    .filter((point) => point.dot(normal) - centre.dot(normal) > height - 1e-4)
    .map((point) => point.clone().sub(centre).applyQuaternion(turn));
  const corners = polygonHull(sole.map(({ x, y }) => [x, y]));
  if (!corners || !polygonContains(corners, [0, 0])) return 0;
  const margins = corners.map(([x, y], index) => {
    const [nextX, nextY] = corners[(index + 1) % corners.length];
    return Math.abs(x * nextY - y * nextX) / Math.hypot(nextX - x, nextY - y);
  });
  return Math.atan2(Math.min(...margins), height);
}

function verticesOf({ primitive, matrix }: Solid): Vector3[] {
  const { half, triangles } = primitive;
  const ring = (radius: number, z: number): Vector3[] =>
    Array.from({ length: ROUND_STEPS }, (_, step) =>
      heading((2 * Math.PI * step) / ROUND_STEPS)
        .multiplyScalar(radius)
        .setZ(z),
    );
  const local = (): Vector3[] => {
    if (primitive instanceof Cylinder) return [...ring(half.x, half.z), ...ring(half.x, -half.z)];
    if (primitive instanceof Sphere)
      return Array.from(
        { length: ROUND_STEPS / 2 + 1 },
        (_, step) => (2 * Math.PI * step) / ROUND_STEPS,
      ).flatMap((angle) => ring(half.x * Math.sin(angle), half.x * Math.cos(angle)));
    if (!triangles)
      return [1, -1].flatMap((x) =>
        [1, -1].flatMap((y) => [1, -1].map((z) => new Vector3(x, y, z).multiply(half))),
      );
    const stride = Math.ceil(triangles.length / 3 / MOST_VERTICES);
    return Array.from({ length: Math.floor(triangles.length / 3 / stride) }, (_, index) =>
      new Vector3().fromArray(triangles, 3 * stride * index),
    );
  };
  return local().map((point) => point.applyMatrix4(matrix));
}

/** Turned about the vertical through its middle. */
export function spun(thing: Body, angle: number): Body {
  if (angle === 0) return thing;
  const { position, orientation } = thing.state;
  const turn = fromYaw(angle);
  return thing.with({
    position: position.clone().sub(thing.centre).applyQuaternion(turn).add(thing.centre),
    orientation: turn.clone().multiply(orientation),
  });
}

/** Whether its centre of mass stands over what the support bears of it. It may overhang. */
export function isSteadyOn(thing: Body, support: Body): boolean {
  const centre = massCentreOf(shapeOf(thing)).clone().applyMatrix4(thing.matrix).setZ(thing.bottom);
  const around = [0, 1, 2, 3].map((quarter) =>
    centre.clone().addScaledVector(heading((quarter * Math.PI) / 2), MARGIN),
  );
  const borne = footprint(thing, MARGIN).filter((point) => bears(support, point));
  const hull = polygonHull(borne.map(({ x, y }) => [x, y]));
  return around.every(
    (point) => bears(support, point) || (hull && polygonContains(hull, [point.x, point.y])),
  );
}
