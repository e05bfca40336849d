import { once } from "node:events";
import { type Facts, overLimit, ReplicaPool } from "../../knowledge/index.js";
import { DeixisError, located, packagePath } from "../../support/index.js";
import { isFacts, SITE, type Site, type Update, updateSince, type Version } from "./site.js";
import type { MotionJob, MotionJobs } from "./worker.js";

/** Two long searches leave a thread for a robot that is under way. Each starts only when the others are busy. */
const THREADS = 3;
/** Running, or waiting for a thread. */
const MOST_SEARCHES = 100;
const TRUTH = "truth";

/** Runs motion planners in threads of their own, so that they never wait behind a search for a plan. */
export class MotionPool {
  private readonly pool = new ReplicaPool<Version, Update, MotionJobs>(
    packagePath("dist/motion/workers/worker.js"),
    THREADS,
    updateSince,
  );
  private searches = 0;

  get retained(): Facts[] {
    return this.pool.retained.filter(isFacts);
  }

  /** The time limit covers the wait for a thread too. */
  async run(job: MotionJob, facts: Facts, site: Site, seconds: number): Promise<object> {
    if (this.searches >= MOST_SEARCHES) throw overLimit("Motion planning", MOST_SEARCHES, "searches at once");
    const limit = new AbortController();
    const timer = setTimeout(() => limit.abort(), seconds * 1000);
    const versions = new Map<string, Version>([
      [TRUTH, facts],
      [SITE, site],
    ]);
    this.searches++;
    const search = this.pool
      .run(versions, async (lane) => {
        limit.signal.throwIfAborted();
        const { answer, milliseconds, isWorn } = await lane.run("plan", { job, view: TRUTH }, limit.signal);
        if (isWorn) void lane.close();
        return { ...answer, milliseconds };
      })
      .finally(() => this.searches--);
    try {
      return await Promise.race([search, once(limit.signal, "abort").then(() => Promise.reject())]);
    } catch (error) {
      if (limit.signal.aborted)
        throw new DeixisError("TIMEOUT", `The search did not end within ${seconds} s.`);
      throw error instanceof DeixisError ? error : located("The search failed", error);
    } finally {
      clearTimeout(timer);
    }
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}
