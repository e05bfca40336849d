import { Budget, isBetter, OutOfBudget } from "../search/index.js";
import { INTERRUPTED, interruptAfter, rounded, sumOf } from "../support/index.js";
import type { Domain } from "./domain/domain.js";
import { hintAbout } from "./imagining/imagination.js";
import { Scenario, type Setting } from "./imagining/scenario.js";
import { layOutConditional } from "./layout/conditional.js";
import { layOutShared } from "./layout/shared.js";
import { noPlan, type SearchResult } from "./plan.js";
import type { Problem } from "./problem.js";
import { Agendas } from "./refining/agenda.js";
import type { DomainSpace } from "./spaces/domain-space.js";
import { Sharing } from "./spaces/sharing.js";
import { Turns } from "./spaces/turns.js";
import { startsOf } from "./starts.js";
import { Strategy } from "./strategy.js";

const MOST_BYTES = 1.5e9;

/** A search watches the time itself. One that overruns by this much is stuck in a domain's own code. */
const GRACE_MILLISECONDS = 300;
/** Laying out a plan may take as long as the search, and at least this. */
const LAYOUT_MILLISECONDS = 2000;

export interface Verdict {
  readonly result: SearchResult;
  /** It was interrupted, or filled the memory, so its thread is not to be used again. */
  readonly isSpoilt: boolean;
}

/** `now` gives milliseconds on any steady clock. */
export function solve(domain: Domain, problem: Problem, setting: Setting, now: () => number): Verdict {
  const { seconds } = problem.brief;
  const budget = new Budget(seconds, now, MOST_BYTES);
  const scenario = new Scenario(domain, problem.brief, setting);
  const tried: Strategy[] = [];
  // Setting a time limit starts a thread, so one limit serves for both parts unless it is reached.
  const inTime = interruptAfter(seconds * 1000 + GRACE_MILLISECONDS, () => {
    search(scenario, problem, budget, tried);
    budget.close();
    return report(scenario, budget, tried);
  });
  if (inTime !== INTERRUPTED) return { result: inTime, isSpoilt: budget.shortage === "memory" };
  const isStuck = !budget.isClosed && scenario.guard.culprit !== undefined;
  if (!budget.isClosed) budget.shortage = "time";
  budget.close();
  const late = isStuck
    ? INTERRUPTED
    : interruptAfter(Math.max(seconds * 1000, LAYOUT_MILLISECONDS), () => report(scenario, budget, tried));
  const failure = `${scenario.guard.culprit ?? "Laying out the plan"} did not end within ${seconds} s.`;
  return {
    result: late === INTERRUPTED ? noPlan("TIMEOUT", failure, budget.milliseconds) : late,
    isSpoilt: true,
  };
}

/** Fills `tried` as it goes, since it may be interrupted. */
function search(scenario: Scenario, { brief, goal }: Problem, budget: Budget, tried: Strategy[]): void {
  const agendas = new Agendas(brief.costs);
  const makeSpace = (unfoldings: number): DomainSpace =>
    new (brief.isShared ? Sharing : Turns)(scenario, agendas, { unfoldings, tick: () => budget.tick() });
  try {
    for (const start of startsOf(scenario, agendas, goal)) {
      const strategy = new Strategy(start, makeSpace, budget.isSpent);
      tried.push(strategy);
      strategy.run();
      if (strategy.best?.policy?.risk === 0 || budget.shortage) return;
    }
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error;
  }
}

function report(scenario: Scenario, budget: Budget, tried: readonly Strategy[]): SearchResult {
  const chosen = tried.reduce<Strategy | undefined>(
    (one, other) =>
      !one || (other.best?.policy && isBetter(other.best.policy, one.best?.policy)) ? other : one,
    undefined,
  );
  const counts = {
    states: sumOf(tried, ({ states }) => states),
    leaves: chosen?.leaves,
    ...(scenario.studio.counts.manipulations > 0 && scenario.studio.counts),
  };
  const ending =
    budget.shortage &&
    `The search ${budget.shortage === "time" ? `did not end within ${scenario.brief.seconds} s` : "ran out of memory"}, after ${counts.states} states.`;
  const { space, policy } = chosen?.best ?? {};
  if (!chosen || !space || !policy) {
    const failure = [
      ending,
      space?.setbacks.storyAfter(chosen?.start.history),
      hintAbout(scenario.imagination.strangeProperties),
    ]
      .filter(Boolean)
      .join(" ");
    return { ...noPlan(ending ? "TIMEOUT" : "UNSOLVABLE", failure, budget.milliseconds), ...counts };
  }
  const layout =
    space instanceof Turns
      ? layOutConditional(space, chosen.start, policy)
      : layOutShared(space, chosen.start, policy);
  const warnings = [
    ending && `${ending} This is the best plan that it found.`,
    space.cut && `${space.cut.text} recurs before any action, and was unfolded only as deep as that helped.`,
    ...layout.warnings,
  ].filter((warning) => typeof warning === "string");
  const [cost, worstCost, socialCost] = [layout.cost, layout.worstCost, layout.socialCost].map((each) =>
    rounded(each, 9),
  );
  const status = ending ? "TIMEOUT" : policy.risk > 0 ? "RISKY" : "SOLVED";
  return {
    ...layout,
    ...counts,
    status,
    cost,
    worstCost,
    socialCost,
    warnings,
    milliseconds: budget.milliseconds,
  };
}
