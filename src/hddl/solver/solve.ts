import { Budget, OutOfBudget, Search } from "../../search/index.js";
import { badInput } from "../../support/index.js";
import type { HddlResult } from "../plan.js";
import { type HddlTexts, readModel } from "../reader/index.js";
import { Explainer } from "./explainer.js";
import { Facts } from "./facts.js";
import { Goals } from "./goals.js";
import type { Item } from "./item.js";
import { Program } from "./program.js";
import { Progress } from "./progress.js";
import { TaskSpace } from "./space.js";
import { MOST_STEPS, stepsOf } from "./steps.js";
import { strategies } from "./strategies.js";

export interface HddlRequest extends HddlTexts {
  /** For all the work, reading included. */
  readonly seconds: number;
}

/** Passes share the facts and calls that they have met, until there are so many beside the initial ones. */
const MOST_SHARED = 1_000_000;

/** The first plan that is found. `now` gives milliseconds. */
export function solveHddl(request: HddlRequest, now: () => number): HddlResult {
  const { seconds } = request;
  if (!(seconds > 0)) throw badInput("The timeout must be above 0 seconds.");
  const budget = new Budget(seconds, now);
  const progress = new Progress();
  let warnings: readonly string[] = [];
  const noPlan = (status: HddlResult["status"], failure: string): HddlResult => {
    return {
      status,
      branches: 0,
      first: [],
      steps: [],
      failure,
      warnings,
      milliseconds: budget.milliseconds,
    };
  };
  try {
    const model = readModel(request, budget);
    ({ warnings } = model);
    const solution = search(new Program(model, budget), progress);
    if (!solution) return noPlan("UNSOLVABLE", `There is no plan. ${progress}`);
    const plan = stepsOf(solution.done, model.objects, budget);
    if (!plan)
      return noPlan(
        "TIMEOUT",
        `The plan that was found has more than ${MOST_STEPS} steps, too many to list.`,
      );
    return { status: "SOLVED", branches: 1, ...plan, warnings, milliseconds: budget.milliseconds };
  } catch (error) {
    if (error instanceof OutOfBudget)
      return noPlan("TIMEOUT", `The time limit of ${seconds} s was reached. ${progress}`);
    throw error;
  }
}

/** Undefined only when a pass has run to its end without a plan. */
function search(program: Program, progress: Progress): Item | undefined {
  const { model, budget } = program;
  const passes = strategies();
  for (;;) {
    const facts = new Facts(model, budget);
    const goals = new Goals(program, facts);
    do {
      const space = new TaskSpace(program, facts, goals, passes.next().value, progress);
      try {
        const { isComplete } = new Search(space).run("start", {
          takesFirst: true,
          shouldStop: () => space.shouldStop(),
        });
        if (space.solution || isComplete) return space.solution;
      } finally {
        progress.settle(new Explainer(program, facts, goals));
      }
    } while (facts.size + goals.reach.size < model.init.length + MOST_SHARED);
  }
}
