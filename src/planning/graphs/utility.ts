import type { Term } from "../../knowledge/index.js";
import { shuffled } from "../../support/index.js";

export interface Assignment {
  readonly robot: Term;
  readonly target: Term;
  /** One over one more than the obstacles that it will itself have to remove. */
  readonly utility: number;
}

/**
 * Gives each target in turn to the robot for which it is most useful: Karami 2022, section 7.3. An obstacle does not
 * count if an earlier task removes it. `obstaclesOf` is undefined where a robot cannot reach the target, and a target
 * that none can reach is left out.
 */
export function shareOut(
  robots: readonly Term[],
  targets: readonly Term[],
  obstaclesOf: (robot: Term, target: Term) => readonly Term[] | undefined,
  random: () => number,
): Assignment[] {
  const assignments: Assignment[] = [];
  const hasTask = (robot: Term): boolean => assignments.some((each) => each.robot === robot);
  for (const target of targets) {
    const removedFor = (robot: Term): Term[] =>
      assignments
        .filter((each) => each.robot === robot || robots.every(hasTask))
        .flatMap((each) => obstaclesOf(each.robot, each.target) ?? []);
    const bids = shuffled(robots, random).flatMap((robot) => {
      const removed = new Set(removedFor(robot));
      const left = obstaclesOf(robot, target)?.filter((obstacle) => !removed.has(obstacle));
      return left ? [{ robot, target, utility: 1 / (1 + left.length) }] : [];
    });
    const [best] = bids.sort(
      (one, other) =>
        other.utility - one.utility || Number(hasTask(one.robot)) - Number(hasTask(other.robot)),
    );
    if (best) assignments.push(best);
  }
  return assignments;
}
