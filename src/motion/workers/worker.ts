import type { Prefixes } from "../../knowledge/index.js";
import { serveJobs } from "../../support/index.js";
import { COMPARISONS, type ComparisonName } from "../comparisons.js";
import { type PlannerName, type RequestOf, runPlanner } from "../planners.js";
import { Replica } from "./replica.js";
import type { Update } from "./site.js";
import type { Variant } from "./variants.js";

const replica = new Replica();

/** For a planner, or for a comparison of two scenes. */
export type Query = { readonly request: unknown } & (
  | { readonly planner: PlannerName }
  | { readonly comparison: ComparisonName; readonly scenes: readonly [Variant, Variant] }
);

export type MotionJob = Query & { readonly prefixes: Prefixes };

async function answer(job: MotionJob, view: string): Promise<object> {
  if ("planner" in job)
    return runPlanner(job.planner, replica.venue(view), job.request as RequestOf<PlannerName>);
  const [before, after] = [
    await replica.variant(view, job.scenes[0]),
    await replica.variant(view, job.scenes[1]),
  ];
  return COMPARISONS[job.comparison](before, after, job.request as never);
}

const jobs = {
  update: ({ view, update }: { view: string; update: Update }): Promise<void> => replica.update(view, update),

  async plan({
    job,
    view,
  }: {
    job: MotionJob;
    view: string;
  }): Promise<{ answer: object; milliseconds: number; isWorn: boolean }> {
    replica.prepare(job.prefixes);
    const began = performance.now();
    return {
      answer: await answer(job, view),
      milliseconds: performance.now() - began,
      isWorn: replica.isWorn,
    };
  },
};

export type MotionJobs = typeof jobs;
export default serveJobs(jobs);
