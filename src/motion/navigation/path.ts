import type { Infeasible } from "../../assessment/index.js";
import { distanceBetween, type Point, type Pose, pointBetween } from "../../geometry/index.js";
import { rounded, runningTotals } from "../../support/index.js";

/** Each point has the heading with which the agent arrives there, and the last the one in which it ends. */
export interface Path {
  /** There are none on failure. */
  readonly points: readonly Pose[];
  readonly length?: number;
  readonly cost?: number;
  readonly failure?: Infeasible;
}

export const noPath = (failure: Infeasible): Path => ({ points: [], failure });

export function lengthOf(points: readonly Point[]): number {
  return runningTotals(points, distanceBetween).at(-1) ?? 0;
}

/** The same way, with no two neighbours farther apart than `spacing`. */
export function densified(poses: readonly Pose[], spacing: number): Pose[] {
  return poses.flatMap((to, index): Pose[] => {
    if (index === 0) return [to];
    const from = poses[index - 1];
    const steps = Math.max(1, Math.ceil(distanceBetween(from, to) / spacing - 1e-9));
    const between = Array.from({ length: steps - 1 }, (_, step): Pose => {
      const [x, y] = pointBetween(from, to, (step + 1) / steps);
      return [x, y, to[2]];
    });
    return [...between, to];
  });
}

/** A place as a message gives it. */
export const spoken = ([x, y]: Point): string => `(${rounded(x, 2)}, ${rounded(y, 2)})`;
