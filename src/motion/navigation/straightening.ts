import type { Point, Pose } from "../../geometry/index.js";
import { runningTotals } from "../../support/index.js";
import type { Walker } from "../floor/walker.js";

/** Rounding must not keep a straight row of cells from becoming one leg. */
const TOLERANCE = 1 + 1e-6;

/**
 * A way over cells knows only eight directions. This replaces stretches of it by straight legs, wherever those are
 * possible and cost no more. The agent can still turn to `lastHeading` at the end.
 */
export function straightened(
  walker: Walker,
  poses: readonly Pose[],
  costOf: (from: Point, to: Point) => number,
  lastHeading?: number,
): Pose[] {
  const sums = runningTotals(poses, costOf);
  const last = poses.length - 1;
  const kept = [poses[0]];
  for (let anchor = 0; anchor < last; ) {
    const from = kept[kept.length - 1];
    const legTo = (index: number): Pose | undefined => {
      const [x, y] = poses[index];
      if (costOf(from, [x, y]) > (sums[index] - sums[anchor]) * TOLERANCE) return undefined;
      const [heading, next] = [walker.headingFor(from, [x, y]), poses[index + 1]?.[2] ?? lastHeading];
      const canGoOn = heading !== undefined && (next === undefined || walker.canTurn([x, y, heading], next));
      return canGoOn ? [x, y, heading] : undefined;
    };
    const [index, pose] = farthest(anchor + 1, last, legTo) ?? [anchor + 1, poses[anchor + 1]];
    kept.push(pose);
    anchor = index;
  }
  return kept;
}

/** A far index that passes: the last if it does, and otherwise one found by ever longer and then ever shorter strides. */
function farthest(
  first: number,
  last: number,
  test: (index: number) => Pose | undefined,
): [number, Pose] | undefined {
  const whole = test(last);
  if (whole) return [last, whole];
  let found: [number, Pose] | undefined;
  for (let [reached, stride, growth] = [first, 1, 2]; stride >= 1; stride *= growth) {
    const pose = reached + stride < last ? test(reached + stride) : undefined;
    if (!pose) growth = 0.5;
    else {
      reached += stride;
      found = [reached, pose];
    }
  }
  return found;
}
