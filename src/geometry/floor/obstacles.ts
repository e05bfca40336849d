import type { Body } from "../body.js";
import { BoundsTree } from "../bounds-tree.js";
import { type Bounds, BoxRegion } from "../regions.js";
import {
  distanceFrom,
  type Footprint,
  footprintAround,
  nearestOn,
  type Point,
  separation,
} from "./footprint.js";
import { type Band, footprintOf, footprintsOfMesh } from "./projection.js";

export interface Contact {
  readonly footprint: Footprint;
  readonly point: Point;
  /** Negative inside it. */
  readonly distance: number;
}

/** The side of the squares for which the footprints nearby are listed. */
const TILE = 0.8;

/** What stands in the way on the floor. Distances are exact, but it does not look farther than `range`. */
export class Obstacles {
  private readonly tiles = new Map<number, Footprint[]>();

  private constructor(
    private readonly groups: BoundsTree<BoundsTree<Footprint>>,
    readonly range: number,
  ) {}

  /** The parts of the bodies that lie in the band, and any further groups of footprints. */
  static of(
    bodies: readonly Body[],
    band: Band,
    range: number,
    more: readonly BoundsTree<Footprint>[] = [],
  ): Obstacles {
    const [simple, groups]: [Footprint[], BoundsTree<Footprint>[]] = [[], [...more]];
    for (const { id, solids, anatomy, bottom, top } of bodies) {
      if (top <= band[0] || bottom >= band[1]) continue;
      for (const solid of solids) {
        // An agent moves too often for its triangles to be worth sorting.
        if (solid.primitive.triangles && !anatomy) groups.push(footprintsOfMesh(solid, band, id));
        else {
          const footprint = footprintOf(solid, band, id);
          if (footprint) simple.push(footprint);
        }
      }
    }
    return new Obstacles(new BoundsTree([...groups, new BoundsTree(simple)]), range);
  }

  /** The same obstacles, for someone who has to look farther or less far. */
  ranging(range: number): Obstacles {
    return new Obstacles(this.groups, range);
  }

  /** Whether `test` passes for some footprint whose bounds come within `margin` of these, as seen from above. */
  some(bounds: Bounds, margin: number, test: (footprint: Footprint) => boolean): boolean {
    const region = new BoxRegion(bounds, margin, Infinity);
    return this.groups.some(region, (group) => group.some(region, test));
  }

  /** Every footprint within range of the point, and perhaps a few more. */
  around(x: number, y: number): readonly Footprint[] {
    const column = Math.floor(x / TILE);
    const row = Math.floor(y / TILE);
    // Small integers make quick keys. Tiles that share one lie 26 km apart.
    const key = ((column & 0x7fff) << 15) | (row & 0x7fff);
    const known = this.tiles.get(key);
    if (known) return known;
    const near: Footprint[] = [];
    const tile = [column * TILE, row * TILE, 0, (column + 1) * TILE, (row + 1) * TILE, 0];
    this.some(tile, this.range, (footprint) => near.push(footprint) < 0);
    this.tiles.set(key, near);
    return near;
  }

  /** The distance to the nearest obstacle: negative inside one, and at most `range`. */
  clearance(x: number, y: number): number {
    let least = this.range;
    for (const footprint of this.around(x, y))
      if (mayBeWithin(footprint, x, y, least)) least = Math.min(least, distanceFrom(footprint, x, y));
    return least;
  }

  nearest(x: number, y: number): Contact | undefined {
    let [nearest, least]: [Footprint | undefined, number] = [undefined, this.range];
    for (const footprint of this.around(x, y)) {
      const distance = mayBeWithin(footprint, x, y, least) ? distanceFrom(footprint, x, y) : least;
      if (distance < least) [nearest, least] = [footprint, distance];
    }
    return nearest && { footprint: nearest, point: nearestOn(nearest, x, y), distance: least };
  }

  /** Whether a disc can go straight from one point to another. */
  isClear(from: Point, to: Point, radius: number): boolean {
    const swept = footprintAround([from, to], radius);
    return !this.some(swept.bounds, 0, (footprint) => separation(swept, footprint) <= 0);
  }
}

/** A quick test, by its bounds. */
export function mayBeWithin({ bounds }: Footprint, x: number, y: number, distance: number): boolean {
  return Math.max(bounds[0] - x, x - bounds[3], bounds[1] - y, y - bounds[4]) < distance;
}
