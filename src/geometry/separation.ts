import { Matrix4, Vector3 } from "three";
import type { Convex } from "./convex.js";
import { boxDistance, MISS, type Primitive } from "./primitives.js";
import { Simplex } from "./simplex.js";

/** A primitive at a place. `matrix` may also shrink it. */
export interface Placed {
  readonly primitive: Primitive;
  readonly matrix: Matrix4;
}

/** Round solids are only approached, step by step. What is still in doubt by then counts as too near. */
const MOST_STEPS = 40;
const PRECISION = 1e-7;

// Scratch space, so that a test allocates nothing.
const simplex = new Simplex();
const direction = new Vector3();
const corner = new Vector3();
const opposite = new Vector3();
const inverse = new Matrix4();

/** Whether two solids are more than `distance` apart. One that lies within the other is not. */
export function areSeparated(one: Placed, other: Placed, distance: number): boolean {
  const own = one.primitive.convex;
  const theirs = other.primitive.convex;
  if (hullsAreApart(own, one.matrix, theirs, other.matrix, distance)) return true;
  return (
    halvesAreApart(own, one.matrix, theirs, other.matrix, distance) &&
    !swallows(one, other) &&
    !swallows(other, one)
  );
}

/** A quicker test, which takes a mesh for its convex hull. Solids that pass it are apart. */
export function areClearlySeparated(one: Placed, other: Placed, distance: number): boolean {
  return hullsAreApart(one.primitive.convex, one.matrix, other.primitive.convex, other.matrix, distance);
}

/** The solid, drawn in by `depth` on each side of its box. */
export function shrunk({ primitive, matrix }: Placed, depth: number): Placed {
  const { half } = primitive;
  const scale = half.clone().subScalar(depth).divide(half).clampScalar(1e-3, 1);
  return { primitive, matrix: matrix.clone().scale(scale) };
}

function hullsAreApart(one: Convex, here: Matrix4, other: Convex, there: Matrix4, distance: number): boolean {
  const [own, theirs] = [one.outline, other.outline];
  return (
    ((own ?? theirs) !== undefined && searchGap(own ?? one, here, theirs ?? other, there, distance)) ||
    searchGap(one, here, other, there, distance)
  );
}

/** Gilbert, Johnson and Keerthi's search for the point of the hulls' difference that is nearest to the origin. */
function searchGap(one: Convex, here: Matrix4, other: Convex, there: Matrix4, distance: number): boolean {
  direction.copy(one.centre).applyMatrix4(here).sub(opposite.copy(other.centre).applyMatrix4(there));
  let length = direction.length();
  if (length - one.radius - other.radius > distance) return true;
  simplex.clear();
  for (let step = 0; step < MOST_STEPS; step++) {
    one.farthest(here, direction, -1, corner).sub(other.farthest(there, direction, 1, opposite));
    // A plane between them proves the gap, whatever rounding has done to the simplex.
    if (corner.dot(direction) > distance * length) return true;
    simplex.add(corner);
    length = direction.copy(simplex.nearest).length();
    if (length <= distance + PRECISION) return false;
  }
  return false;
}

/** For wrappings that are too near: whether what they wrap is far enough apart all the same. */
function halvesAreApart(
  one: Convex,
  here: Matrix4,
  other: Convex,
  there: Matrix4,
  distance: number,
): boolean {
  if (one.isExact && other.isExact) return false;
  if (one.isExact || (!other.isExact && other.radius > one.radius))
    return halvesAreApart(other, there, one, here, distance);
  const { halves } = one;
  opposite.copy(other.centre).applyMatrix4(there);
  const toFirst = corner.copy(halves[0].centre).applyMatrix4(here).distanceToSquared(opposite);
  const toSecond = corner.copy(halves[1].centre).applyMatrix4(here).distanceToSquared(opposite);
  // The nearer half is likelier to settle the matter.
  for (let turn = 0; turn < 2; turn++) {
    const half = halves[toFirst <= toSecond ? turn : 1 - turn];
    if (
      !hullsAreApart(half, here, other, there, distance) &&
      !halvesAreApart(half, here, other, there, distance)
    )
      return false;
  }
  return true;
}

/** Skewed, so that a ray seldom runs along an edge. */
const WAYS_OUT = [new Vector3(1, 0.13, 0.07), new Vector3(0.11, 1, 0.17), new Vector3(0.19, 0.05, 1)].flatMap(
  (way) => [way, way.clone().negate()],
);

/** Whether a mesh shows its back on every side to a solid that does not meet it. A room shows its face. */
function swallows({ primitive, matrix }: Placed, inner: Placed): boolean {
  if (!primitive.isEnteredBy) return false;
  const point = inner.primitive.convex.farthest(inner.matrix, WAYS_OUT[0], 1, corner);
  if (boxDistance(primitive.half, point.applyMatrix4(inverse.copy(matrix).invert())) > 0) return false;
  return WAYS_OUT.every((way) => {
    const end = opposite.copy(point).addScaledVector(way, 2 * primitive.half.length());
    return primitive.raycast(point, end) !== MISS && !primitive.isEnteredBy?.(point, end);
  });
}
