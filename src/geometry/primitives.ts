import { Vector3 } from "three";
import { Convex } from "./convex.js";
import { inverse } from "./regions.js";

export const MISS = Number.POSITIVE_INFINITY;

/** A solid in its own frame, centred on the origin. */
export interface Primitive {
  /** Half the sizes of the box that just holds it. */
  readonly half: Vector3;
  /** Points that stand for it when asking whether it can be seen or reached, most central first. */
  readonly samples: readonly Vector3[];
  /** Of a mesh: three coordinates per vertex, three vertices per triangle. */
  readonly triangles?: Float32Array;
  /** What tests of collision work on. It is made on first use. */
  readonly convex: Convex;
  /** How far along the segment, from 0 to 1, it is first met: 0 from inside, and MISS if never. */
  raycast(from: Vector3, to: Vector3): number;
  /** 0 inside. */
  distanceTo(point: Vector3): number;
  /** Half its extent along a unit direction, or a little more. */
  extentAlong(x: number, y: number, z: number): number;
  /** Whether the segment first meets it from outside. Given only where a ray may start within it unawares. */
  isEnteredBy?(from: Vector3, to: Vector3): boolean;
}

/** How far out samples lie, as a share of the way to the surface. */
const SAMPLE_DEPTH = 0.9;
/** Large faces get more samples, this far apart, but no more than this many along an edge. */
const SAMPLE_SPACING = 0.3;
const MOST_SAMPLES_ALONG = 7;

/** The centre, then a lattice over the faces of a box, which `project` maps from the unit cube. */
function lattice(half: Vector3, project: (point: Vector3) => Vector3 = (point) => point): Vector3[] {
  const [xs, ys, zs] = half.toArray().map((extent) => {
    const steps = 2 * Math.min(MOST_SAMPLES_ALONG >> 1, Math.ceil(extent / SAMPLE_SPACING));
    return Array.from({ length: steps + 1 }, (_, step) => 1 - (2 * step) / steps);
  });
  const points = zs.flatMap((z) => xs.flatMap((x) => ys.map((y) => new Vector3(x, y, z))));
  const isOnFace = ({ x, y, z }: Vector3): boolean => Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) === 1;
  const surface = points
    .filter(isOnFace)
    .map((point) => project(point).multiply(half).multiplyScalar(SAMPLE_DEPTH));
  return [new Vector3(), ...surface];
}

export function boxExtent(half: Vector3, x: number, y: number, z: number): number {
  return Math.abs(x) * half.x + Math.abs(y) * half.y + Math.abs(z) * half.z;
}

export function boxDistance(half: Vector3, point: Vector3): number {
  const x = Math.max(0, Math.abs(point.x) - half.x);
  const y = Math.max(0, Math.abs(point.y) - half.y);
  const z = Math.max(0, Math.abs(point.z) - half.z);
  return Math.sqrt(x * x + y * y + z * z);
}

// Where a line enters and leaves the slab between -half and half.
const entering = (start: number, pace: number, half: number): number => -start * pace - half * Math.abs(pace);
const leaving = (start: number, pace: number, half: number): number => -start * pace + half * Math.abs(pace);

export class Box implements Primitive {
  readonly half: Vector3;
  private cachedSamples: readonly Vector3[] | undefined;
  private cachedConvex: Convex | undefined;

  constructor(x: number, y: number, z: number) {
    this.half = new Vector3(x / 2, y / 2, z / 2);
  }

  get samples(): readonly Vector3[] {
    this.cachedSamples ??= lattice(this.half);
    return this.cachedSamples;
  }

  get convex(): Convex {
    this.cachedConvex ??= Convex.ofBox(this.half.clone().negate(), this.half);
    return this.cachedConvex;
  }

  raycast(from: Vector3, to: Vector3): number {
    const { half } = this;
    const x = inverse(to.x - from.x);
    const y = inverse(to.y - from.y);
    const z = inverse(to.z - from.z);
    const enter = Math.max(
      0,
      entering(from.x, x, half.x),
      entering(from.y, y, half.y),
      entering(from.z, z, half.z),
    );
    const leave = Math.min(
      1,
      leaving(from.x, x, half.x),
      leaving(from.y, y, half.y),
      leaving(from.z, z, half.z),
    );
    return enter <= leave ? enter : MISS;
  }

  distanceTo(point: Vector3): number {
    return boxDistance(this.half, point);
  }

  extentAlong(x: number, y: number, z: number): number {
    return boxExtent(this.half, x, y, z);
  }
}

/** The first t within the interval at which at² + 2bt + c ≤ 0. */
function firstInside(a: number, b: number, c: number, enter: number, leave: number): number {
  if (a < 1e-18) return c <= 0 && enter <= leave ? enter : MISS;
  const root = Math.sqrt(b * b - a * c);
  const first = Math.max(enter, (-b - root) / a);
  // With no root these are NaN, and the comparison fails.
  return first <= Math.min(leave, (-b + root) / a) ? first : MISS;
}

/** Its axis is z. */
export class Cylinder implements Primitive {
  readonly half: Vector3;
  readonly samples: readonly Vector3[];
  private cachedConvex: Convex | undefined;

  constructor(
    private readonly radius: number,
    height: number,
  ) {
    this.half = new Vector3(radius, radius, height / 2);
    this.samples = lattice(this.half, ({ x, y, z }) => {
      const spread = Math.max(1, Math.hypot(x, y));
      return new Vector3(x / spread, y / spread, z);
    });
  }

  get convex(): Convex {
    this.cachedConvex ??= new Convex(Float64Array.of(0, 0, -this.half.z, 0, 0, this.half.z), this.radius);
    return this.cachedConvex;
  }

  raycast(from: Vector3, to: Vector3): number {
    const x = to.x - from.x;
    const y = to.y - from.y;
    const pace = inverse(to.z - from.z);
    const enter = Math.max(0, entering(from.z, pace, this.half.z));
    const leave = Math.min(1, leaving(from.z, pace, this.half.z));
    const outside = from.x * from.x + from.y * from.y - this.radius ** 2;
    return firstInside(x * x + y * y, x * from.x + y * from.y, outside, enter, leave);
  }

  distanceTo({ x, y, z }: Vector3): number {
    const across = Math.max(0, Math.sqrt(x * x + y * y) - this.radius);
    const along = Math.max(0, Math.abs(z) - this.half.z);
    return Math.sqrt(across * across + along * along);
  }

  extentAlong(x: number, y: number, z: number): number {
    return this.radius * Math.sqrt(x * x + y * y) + Math.abs(z) * this.half.z;
  }
}

export class Sphere implements Primitive {
  readonly half: Vector3;
  readonly samples: readonly Vector3[];
  private cachedConvex: Convex | undefined;

  constructor(private readonly radius: number) {
    this.half = new Vector3(radius, radius, radius);
    this.samples = lattice(this.half, (point) => point.normalize());
  }

  get convex(): Convex {
    this.cachedConvex ??= new Convex(new Float64Array(3), 0, this.radius);
    return this.cachedConvex;
  }

  raycast(from: Vector3, to: Vector3): number {
    const along = to.dot(from) - from.lengthSq();
    return firstInside(from.distanceToSquared(to), along, from.lengthSq() - this.radius ** 2, 0, 1);
  }

  distanceTo(point: Vector3): number {
    return Math.max(0, point.length() - this.radius);
  }

  extentAlong(): number {
    return this.radius;
  }
}
