import {
  type AnswerOf,
  type ComparisonName,
  type FindingOf,
  MotionPool,
  PLANNERS,
  type PlannerName,
  type Query,
  type QuestionOf,
  type RequestOf,
  type Site,
  type Variant,
} from "../motion/index.js";
import { withoutNulls } from "../support/index.js";
import type { Ledger } from "./ledger.js";
import { checkedTimeout } from "./plan-requests.js";
import type { Sites } from "./sites.js";

export type Timed<Answer> = Answer & {
  /** Search time, without queueing. */
  readonly milliseconds: number;
};

/** The motion planners, on the true scene. Each takes a `timeout` in seconds, 10 by default. */
export type Motion = {
  readonly [Name in PlannerName]: (
    request: RequestOf<Name> & { readonly timeout?: number },
  ) => Promise<Timed<AnswerOf<Name>>>;
};

export interface Mobility {
  readonly motion: Motion;
  readonly sites: Sites;
  /** `scenesFor` gives the two scenes by how they differ from the site. */
  compare<Name extends ComparisonName>(
    comparison: Name,
    request: QuestionOf<Name> & { readonly timeout?: number },
    scenesFor: (site: Site) => readonly [Variant, Variant],
  ): Promise<Timed<FindingOf<Name>>>;
  close(): Promise<void>;
}

export function openMotion(ledger: Ledger, sites: Sites): Mobility {
  const pool = new MotionPool();
  ledger.keepers.push(pool);
  const run = async (
    { timeout, ...request }: { timeout?: number },
    queryFor: (request: object, site: Site) => Query,
  ): Promise<object> => {
    const seconds = checkedTimeout(timeout);
    ledger.flushFrames();
    const site = sites.site();
    const job = { ...queryFor(withoutNulls(request), site), prefixes: ledger.names.prefixes };
    return pool.run(job, ledger.beliefs.truth.knowledge.facts, site, seconds);
  };
  const methods = (Object.keys(PLANNERS) as PlannerName[]).map((planner) => [
    planner,
    (given: object) => run(given, (request) => ({ planner, request })),
  ]);
  return {
    motion: Object.fromEntries(methods),
    sites,
    compare: (comparison, given, scenesFor) =>
      run(given, (request, site) => ({ comparison, request, scenes: scenesFor(site) })) as never,
    close: () => pool.close(),
  };
}
