import type { Vector3 } from "three";

/** An axis-aligned box: least x, y, z, then greatest x, y, z. V8 keeps such an array unboxed. */
export type Bounds = readonly number[];

export const BOTTOM = 2;
export const TOP = 5;

/** A part of space to search. `overlaps` may err towards true. */
export interface Region {
  overlaps(bounds: Bounds): boolean;
}

export function enclose(parts: readonly { readonly bounds: Bounds }[]): Bounds {
  if (parts.length === 1) return parts[0].bounds;
  const union = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  for (const { bounds } of parts) {
    for (let axis = 0; axis < 3; axis++) {
      union[axis] = Math.min(union[axis], bounds[axis]);
      union[axis + 3] = Math.max(union[axis + 3], bounds[axis + 3]);
    }
  }
  return union;
}

export class BoxRegion implements Region {
  readonly bounds: Bounds;

  /** The bounds, grown on every side. */
  constructor(bounds: Bounds, sideways = 0, vertically = sideways) {
    this.bounds = [
      bounds[0] - sideways,
      bounds[1] - sideways,
      bounds[2] - vertically,
      bounds[3] + sideways,
      bounds[4] + sideways,
      bounds[5] + vertically,
    ];
  }

  static around({ x, y, z }: Vector3, radius: number): BoxRegion {
    return new BoxRegion([x, y, z, x, y, z], radius);
  }

  overlaps(other: Bounds): boolean {
    const own = this.bounds;
    return (
      other[0] <= own[3] &&
      other[3] >= own[0] &&
      other[1] <= own[4] &&
      other[4] >= own[1] &&
      other[2] <= own[5] &&
      other[5] >= own[2]
    );
  }
}

export class Segment implements Region {
  /** The start, and then the inverse of the step along each axis. */
  private readonly line: number[];

  constructor(from: Vector3, to: Vector3) {
    this.line = [
      from.x,
      from.y,
      from.z,
      inverse(to.x - from.x),
      inverse(to.y - from.y),
      inverse(to.z - from.z),
    ];
  }

  overlaps(bounds: Bounds): boolean {
    const { line } = this;
    let enter = 0;
    let leave = 1;
    for (let axis = 0; axis < 3; axis++) {
      const low = (bounds[axis] - line[axis]) * line[axis + 3];
      const high = (bounds[axis + 3] - line[axis]) * line[axis + 3];
      if (low < high) {
        if (low > enter) enter = low;
        if (high < leave) leave = high;
      } else {
        if (high > enter) enter = high;
        if (low < leave) leave = low;
      }
      if (enter > leave) return false;
    }
    return true;
  }
}

/** Finite even for no step at all, so that a product with it is never NaN. */
export const inverse = (step: number): number => 1 / (step || 1e-30);

/** An endless cone. */
export class Cone implements Region {
  private readonly sine: number;
  private readonly cosine: number;

  constructor(
    private readonly apex: Vector3,
    private readonly axis: Vector3,
    halfAngle: number,
  ) {
    this.sine = Math.sin(halfAngle);
    this.cosine = Math.cos(halfAngle);
  }

  overlaps(bounds: Bounds): boolean {
    const { apex, axis } = this;
    const x = (bounds[0] + bounds[3]) / 2 - apex.x;
    const y = (bounds[1] + bounds[4]) / 2 - apex.y;
    const z = (bounds[2] + bounds[5]) / 2 - apex.z;
    const along = x * axis.x + y * axis.y + z * axis.z;
    const across = Math.sqrt(Math.max(0, x * x + y * y + z * z - along * along));
    const outside = across * this.cosine - along * this.sine;
    if (outside <= 0) return true;
    const length = bounds[3] - bounds[0];
    const width = bounds[4] - bounds[1];
    const height = bounds[5] - bounds[2];
    if (across < 1e-9) return 4 * outside * outside <= length * length + width * width + height * height;
    // The box misses the cone if it lies wholly beyond the plane that touches the cone nearest to its centre.
    const outwards = this.cosine / across;
    const back = along * outwards + this.sine;
    const extent =
      length * Math.abs(x * outwards - axis.x * back) +
      width * Math.abs(y * outwards - axis.y * back) +
      height * Math.abs(z * outwards - axis.z * back);
    return 2 * outside <= extent || this.cosine < 0;
  }
}

export const EVERYWHERE: Region = { overlaps: () => true };
