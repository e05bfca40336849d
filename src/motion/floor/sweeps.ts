import {
  degrees,
  type Footprint,
  footprintAround,
  footprintOn,
  isClearOf,
  type Pose,
  placedAt,
  seenFrom,
  separation,
  shareHeight,
  wrapped,
} from "../../geometry/index.js";
import { obtain } from "../../support/index.js";
import { reachOf, type Silhouette } from "./silhouette.js";

/** A turn is checked in steps of at most this, with a margin for the arcs between them. */
export const TURN = degrees(15);
/** Motions that agree to a micrometre are the same. */
const PRECISION = 1e6;

/** All that a silhouette covers during one motion, in the frame in which the motion begins. */
export class Sweep {
  private readonly whole: Footprint;
  private slices: Footprint[] | undefined;

  constructor(
    private readonly silhouette: Silhouette,
    outline: Footprint,
    private readonly end: Pose,
  ) {
    this.whole = this.swept(outline);
  }

  /** Whether it keeps more than `gap` from an obstacle that is given in that frame. */
  clears(obstacle: Footprint, gap: number): boolean {
    return (
      isClearOf(this.whole, obstacle, gap) ||
      this.beside(obstacle).every((slice) => isClearOf(slice, obstacle, gap))
    );
  }

  gapTo(obstacle: Footprint): number {
    return Math.min(...this.beside(obstacle).map((slice) => separation(slice, obstacle)));
  }

  private beside(obstacle: Footprint): Footprint[] {
    const { slices } = this.silhouette;
    // Against something of full height, the outline can stand for all slices.
    if (slices.every((slice) => shareHeight(slice, obstacle))) return [this.whole];
    this.slices ??= slices.map((slice) => this.swept(slice));
    return this.slices.filter((_, index) => shareHeight(slices[index], obstacle));
  }

  private swept(slice: Footprint): Footprint {
    const bulge = reachOf(slice) * (1 - Math.cos(this.end[2] / 2));
    return footprintAround([...slice.corners, ...placedAt(this.end, slice.corners)], slice.radius + bulge);
  }
}

/** Steps on a grid are few in kind, so each is worked out once. */
export class Sweeps {
  private readonly known = new Map<number | string, Sweep>();
  private readonly outline: Footprint;

  constructor(private readonly silhouette: Silhouette) {
    const { slices } = silhouette;
    this.outline = footprintAround(
      slices.flatMap(({ corners }) => corners),
      Math.max(...slices.map(({ radius }) => radius)),
    );
  }

  between(from: Pose, to: Pose): Sweep {
    const [x, y] = seenFrom(from, to);
    const [ahead, aside, turn] = [x, y, wrapped(to[2] - from[2])].map((each) => Math.round(each * PRECISION));
    // Nearly all go straight ahead or only turn, and a number is a far quicker key.
    const key =
      aside === 0 && turn === 0
        ? ahead
        : aside === 0 && ahead === 0
          ? turn + 0.5
          : `${ahead} ${aside} ${turn}`;
    return obtain(
      this.known,
      key,
      () =>
        new Sweep(this.silhouette, this.outline, [ahead / PRECISION, aside / PRECISION, turn / PRECISION]),
    );
  }
}

export function inFrameOf(pose: Pose, { corners, radius, bounds }: Footprint): Footprint {
  return footprintOn(
    corners.map((corner) => seenFrom(pose, corner)),
    radius,
    bounds[2],
    bounds[5],
  );
}
