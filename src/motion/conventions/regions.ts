import type { Point, Pose } from "../../geometry/index.js";
import { seenFrom } from "../../geometry/index.js";

/** Two half-ellipses around a person, after Pandey 2012, figure 6.4. */
export interface Region {
  readonly front: number;
  readonly side: number;
  readonly rear: number;
}

/** The least and the most of some offsets. */
export type Span = readonly [low: number, high: number];

export function resized({ front, side, rear }: Region, change: (axis: number) => number): Region {
  return { front: change(front), side: change(side), rear: change(rear) };
}

/** 0 at the owner's middle, and 1 on the edge of the region. */
export function remoteness({ front, side, rear }: Region, owner: Pose, point: Point): number {
  const [ahead, aside] = seenFrom(owner, point);
  return Math.sqrt((ahead / (ahead > 0 ? front : rear)) ** 2 + (aside / side) ** 2);
}

/** The offsets to the left of a pose that lie within a region. */
export function spanAcross(region: Region, owner: Pose, pose: Pose): Span | undefined {
  const seen = seenFrom(owner, pose);
  const turn = pose[2] - owner[2];
  const y = seen[1] / region.side;
  const stepY = Math.cos(turn) / region.side;
  let low = Infinity;
  let high = -Infinity;
  // Each half is scaled to half of a unit circle, with x from 0 up.
  for (let half = 0; half < 2; half++) {
    const length = half === 0 ? region.front : -region.rear;
    const x = seen[0] / length;
    const stepX = -Math.sin(turn) / length;
    const square = stepX * stepX + stepY * stepY;
    const middle = -(x * stepX + y * stepY) / square;
    const reach = Math.sqrt(middle * middle - (x * x + y * y - 1) / square);
    if (x + (middle - reach) * stepX >= -1e-9) low = Math.min(low, middle - reach);
    if (x + (middle + reach) * stepX >= -1e-9) high = Math.max(high, middle + reach);
  }
  return low < high ? [low, high] : undefined;
}

export function joined(one: Span | undefined, other: Span | undefined): Span | undefined {
  return one && other ? [Math.min(one[0], other[0]), Math.max(one[1], other[1])] : (one ?? other);
}
