import { Box3, type Matrix4, Vector3 } from "three";
import { sum, sumOf } from "../support/index.js";

/** Beyond this many triangles, a patch is wrapped in its box, whose farthest point is quicker to find. */
const MOST_IN_A_HULL = 1500;
const FEW_POINTS = 40;

/** A convex wrapping: the hull of some points, swept by a level disc and by a ball. */
export class Convex {
  readonly centre: Vector3;
  /** Of a ball about the centre that holds it. */
  readonly radius: number;
  private cachedOutline: Convex | undefined;
  private cachedHalves: readonly Convex[] | undefined;

  constructor(
    /** Three coordinates for each. */
    private readonly points: Float64Array,
    private readonly disc = 0,
    private readonly ball = 0,
    /** Given where it holds more than what it wraps. */
    private readonly divide?: () => Convex[],
  ) {
    this.centre = new Box3().setFromArray(points).getCenter(new Vector3());
    const point = new Vector3();
    let farthest = 0;
    for (let start = 0; start < points.length; start += 3) {
      const { x, y, z } = point.fromArray(points, start).sub(this.centre);
      farthest = Math.max(farthest, (Math.sqrt(x * x + y * y) + disc) ** 2 + z * z);
    }
    this.radius = Math.sqrt(farthest) + ball;
  }

  static ofBox(low: Vector3, high: Vector3, divide?: () => Convex[]): Convex {
    const corners = [low.x, high.x].flatMap((x) =>
      [low.y, high.y].flatMap((y) => [x, y, low.z, x, y, high.z]),
    );
    return new Convex(Float64Array.from(corners), 0, 0, divide);
  }

  /** Nine coordinates for each triangle. `starts` says where those of a patch begin. */
  static ofTriangles(
    coordinates: Float32Array,
    starts = Array.from({ length: coordinates.length / 9 }, (_, triangle) => 9 * triangle),
  ): Convex {
    const divide = (): Convex[] =>
      halved(coordinates, starts).map((half) => Convex.ofTriangles(coordinates, half));
    if (starts.length <= MOST_IN_A_HULL)
      return new Convex(cornersOf(coordinates, starts), 0, 0, starts.length > 1 ? divide : undefined);
    const { min, max } = boxOf(coordinates, starts);
    return Convex.ofBox(min, max, divide);
  }

  /** Whether it is the very thing that it wraps. */
  get isExact(): boolean {
    return this.divide === undefined;
  }

  /** The box around it, where that is much quicker to search. */
  get outline(): Convex | undefined {
    if (this.points.length <= 3 * FEW_POINTS) return undefined;
    if (!this.cachedOutline) {
      const { min, max } = new Box3().setFromArray(this.points);
      this.cachedOutline = Convex.ofBox(min, max);
    }
    return this.cachedOutline;
  }

  /** Two tighter wrappings, which between them hold all that it wraps. */
  get halves(): readonly Convex[] {
    this.cachedHalves ??= this.divide?.() ?? [];
    return this.cachedHalves;
  }

  /** Its farthest point along a direction, or against it if `sign` is -1, once `matrix` has placed it. */
  farthest(matrix: Matrix4, direction: Vector3, sign: number, target: Vector3): Vector3 {
    const { points, disc, ball } = this;
    const m = matrix.elements;
    const x = sign * (m[0] * direction.x + m[1] * direction.y + m[2] * direction.z);
    const y = sign * (m[4] * direction.x + m[5] * direction.y + m[6] * direction.z);
    const z = sign * (m[8] * direction.x + m[9] * direction.y + m[10] * direction.z);
    let best = 0;
    let most = Number.NEGATIVE_INFINITY;
    for (let start = 0; start < points.length; start += 3) {
      const along = points[start] * x + points[start + 1] * y + points[start + 2] * z;
      if (along > most) {
        most = along;
        best = start;
      }
    }
    const outwards = ball && ball / (Math.sqrt(x * x + y * y + z * z) || 1);
    const sideways = outwards + (disc && disc / (Math.sqrt(x * x + y * y) || 1));
    return target
      .set(points[best] + x * sideways, points[best + 1] + y * sideways, points[best + 2] + z * outwards)
      .applyMatrix4(matrix);
  }
}

/** Each corner once, though triangles share them. */
function cornersOf(coordinates: Float32Array, starts: readonly number[]): Float64Array {
  const corners: number[] = [];
  const seen = new Map<number, number>();
  for (const start of starts) {
    for (let at = start; at < start + 9; at += 3) {
      const [x, y, z] = [coordinates[at], coordinates[at + 1], coordinates[at + 2]];
      const hash = x + Math.PI * y + Math.E * z;
      const twin = seen.get(hash);
      if (twin !== undefined && corners[twin] === x && corners[twin + 1] === y && corners[twin + 2] === z)
        continue;
      seen.set(hash, corners.length);
      corners.push(x, y, z);
    }
  }
  return Float64Array.from(corners);
}

function boxOf(coordinates: Float32Array, starts: readonly number[]): Box3 {
  const [box, corner] = [new Box3(), new Vector3()];
  for (const start of starts)
    for (let at = start; at < start + 9; at += 3) box.expandByPoint(corner.fromArray(coordinates, at));
  return box;
}

/** The triangles to either side of their mean, along the axis over which they spread most. */
function halved(coordinates: Float32Array, starts: readonly number[]): number[][] {
  const cuts = [0, 1, 2].map((axis) => {
    const places = starts.map(
      (start) => coordinates[start + axis] + coordinates[start + axis + 3] + coordinates[start + axis + 6],
    );
    const mean = sum(places) / places.length;
    return { places, mean, spread: sumOf(places, (place) => (place - mean) ** 2) };
  });
  const { places, mean } = cuts.reduce((widest, cut) => (cut.spread > widest.spread ? cut : widest));
  const sides = [true, false].map((isLow) => starts.filter((_, index) => places[index] < mean === isLow));
  const middle = starts.length >> 1;
  return sides.every((side) => side.length > 0) ? sides : [starts.slice(0, middle), starts.slice(middle)];
}
