import {
  distanceFrom,
  type Footprint,
  footprintAround,
  mayBeWithin,
  nearestOn,
  type Obstacles,
  type Point,
} from "../../geometry/index.js";
import { minBy } from "../../support/index.js";
import type { Silhouette } from "../floor/silhouette.js";

/** An agent as seen from above, in its own frame. */
export interface Outline extends Footprint {
  /** From its middle to its farthest point. */
  readonly reach: number;
  readonly isRound: boolean;
}

export function outlineOf({ slices, outer, isRound }: Silhouette): Outline {
  if (isRound) return { ...footprintAround([[0, 0]], outer), reach: outer, isRound };
  const least = Math.min(...slices.map(({ radius }) => radius));
  const points = slices.flatMap(({ corners, radius }) =>
    radius === least ? corners : corners.flatMap((corner) => octagonAround(corner, radius - least)),
  );
  const { corners, ...rest } = footprintAround(points, least);
  const reach = least + Math.max(...corners.map(([x, y]) => Math.hypot(x, y)));
  return { ...rest, corners, reach, isRound };
}

function octagonAround([x, y]: Point, radius: number): Point[] {
  const [out, turn] = [radius / Math.cos(Math.PI / 8), Math.PI / 4];
  return Array.from({ length: 8 }, (_, corner) => [
    x + out * Math.cos((corner + 0.5) * turn),
    y + out * Math.sin((corner + 0.5) * turn),
  ]);
}

/** How far a footprint extends along a unit vector. */
export function extentOf({ corners, radius }: Footprint, alongX: number, alongY: number): number {
  let most = -Infinity;
  for (const corner of corners) most = Math.max(most, alongX * corner[0] + alongY * corner[1]);
  return most + radius;
}

export const halfWidthOf = (outline: Outline): number =>
  Math.max(extentOf(outline, 0, 1), extentOf(outline, 0, -1));

/** A line with an obstacle wholly behind it. A point p lies `out · p - offset` in front. */
export interface Fence {
  readonly outX: number;
  readonly outY: number;
  readonly offset: number;
}

const QUARTER = Math.PI / 2;
const MOST_FENCES = 3;
/** How far beyond an outline obstacles are looked for. */
const LOOKOUT = 0.5;
/** What juts out no farther than this from behind a fence needs none of its own, as with the cells of a rough wall. */
const ROUGHNESS = 0.05;
/** Places and headings that are this near share their fences. */
const [SAME_PLACE, SAME_HEADING] = [0.04, 0.05];

/** The obstacles around a place as a few straight lines, whose distances are smooth and quick to find. */
export class Fences {
  private readonly obstacles: Obstacles;
  private readonly known = new Map<number, Fence[]>();

  constructor(
    obstacles: Obstacles,
    readonly outline: Outline,
    private readonly origin: Point,
  ) {
    this.obstacles = obstacles.ranging(outline.reach + LOOKOUT);
  }

  around(x: number, y: number, heading: number): readonly Fence[] {
    const column = Math.round((x - this.origin[0]) / SAME_PLACE) & 0x7ff;
    const row = Math.round((y - this.origin[1]) / SAME_PLACE) & 0x7ff;
    // Small integers make quick keys. Places that share one lie 80 m apart.
    const key = ((Math.round(heading / SAME_HEADING) & 0xff) << 22) | (column << 11) | row;
    let fences = this.known.get(key);
    if (!fences) {
      fences = this.find(x, y, heading);
      this.known.set(key, fences);
    }
    return fences;
  }

  private find(x: number, y: number, heading: number): Fence[] {
    const fences: Fence[] = [];
    while (fences.length < MOST_FENCES) {
      const obstacle = this.nearestBefore(fences, x, y);
      if (!obstacle) break;
      fences.push(this.fenceOf(obstacle, x, y, heading));
    }
    return fences;
  }

  private nearestBefore(fences: readonly Fence[], x: number, y: number): Footprint | undefined {
    let nearest: Footprint | undefined;
    let least = this.obstacles.range;
    for (const obstacle of this.obstacles.around(x, y)) {
      if (!mayBeWithin(obstacle, x, y, least)) continue;
      if (fences.some(({ outX, outY, offset }) => extentOf(obstacle, outX, outY) < offset + ROUGHNESS))
        continue;
      const distance = distanceFrom(obstacle, x, y);
      if (distance >= least) continue;
      nearest = obstacle;
      least = distance;
    }
    return nearest;
  }

  /** It faces the agent's middle, unless one along a side of the agent leaves more room, as at a door post. */
  private fenceOf(obstacle: Footprint, x: number, y: number, heading: number): Fence {
    const near = nearestOn(obstacle, x, y);
    const facing = Math.atan2(y - near[1], x - near[0]) + (distanceFrom(obstacle, x, y) < 0 ? Math.PI : 0);
    const along = (direction: number): Fence => {
      const outX = Math.cos(direction);
      const outY = Math.sin(direction);
      return { outX, outY, offset: extentOf(obstacle, outX, outY) };
    };
    if (this.outline.isRound) return along(facing);
    const overlap = (direction: number): number => {
      const { outX, outY, offset } = along(direction);
      const own = extentOf(this.outline, -Math.cos(direction - heading), -Math.sin(direction - heading));
      return offset + own - outX * x - outY * y;
    };
    const side = heading + QUARTER * Math.floor((facing - heading) / QUARTER);
    return along(minBy([facing, side, side + QUARTER], overlap) ?? facing);
  }
}
