import { availableParallelism } from "node:os";
import { pathKey, type View } from "../beliefs/index.js";
import { type Facts, type Prefixes, ReplicaPool } from "../knowledge/index.js";
import { DeixisError, located, packagePath } from "../support/index.js";
import { noPlan, type Problem, type SearchResult } from "./plan.js";
import { type Statements, statementsSince } from "./replica.js";
import type { PlanningJobs } from "./worker.js";

/** A search watches the time itself. One that overruns by this much is stuck in a domain's own code. */
const GRACE_SECONDS = 0.5;

/** Searches in workers, so that the server keeps answering. */
export class SearchPool {
  private readonly pool = new ReplicaPool<Statements, PlanningJobs>(
    packagePath("dist/planning/worker.js"),
    Math.max(2, availableParallelism() - 1),
    statementsSince,
  );

  get retained(): Facts[] {
    return this.pool.retained;
  }

  search(
    problem: Problem,
    robot: View,
    human: View,
    prefixes: Prefixes,
    cancelled: AbortSignal,
  ): Promise<SearchResult> {
    const replicas = new Map([robot, human].map(({ path, knowledge }) => [pathKey(path), knowledge.facts]));
    const views = { robot: pathKey(robot.path), human: pathKey(human.path) };
    return this.pool.run(replicas, async (lane) => {
      await lane.run("prepare", problem.domainFile);
      const began = performance.now();
      const overrun = AbortSignal.timeout(Math.ceil((problem.seconds + GRACE_SECONDS) * 1000));
      try {
        return await lane.run("plan", { problem, views, prefixes }, AbortSignal.any([cancelled, overrun]));
      } catch (error) {
        const milliseconds = performance.now() - began;
        if (cancelled.aborted) return noPlan("CANCELLED", "The search was cancelled.", milliseconds);
        if (overrun.aborted)
          return noPlan(
            "TIMEOUT",
            `A function of the domain did not return within ${problem.seconds} s.`,
            milliseconds,
          );
        throw error instanceof DeixisError ? error : located("The search failed", error);
      }
    });
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}
