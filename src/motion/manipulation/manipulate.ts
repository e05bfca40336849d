import { z } from "zod";
import type { Infeasible } from "../../assessment/index.js";
import { sum, taken } from "../../support/index.js";
import type { Venue } from "../venue.js";
import { explain } from "./advice.js";
import { type Manipulation, reportOf } from "./report.js";
import { actionRequest } from "./request.js";
import { Sequence } from "./sequence.js";

const whole = (least: number, most: number) =>
  z
    .int("must be a whole number")
    .min(least, `must be at least ${least}`)
    .max(most, `must be at most ${most}`);
export const seedSchema = z.int("must be a whole number").default(0);
export const branchingSchema = whole(1, 100);

export const manipulateRequest = z.strictObject({
  actions: z
    .array(actionRequest, "must be a list")
    .min(1, "needs at least one action")
    .max(200, "has too many actions")
    .readonly(),
  /** How many solutions are wanted. */
  limit: whole(1, 100).default(1),
  trajectories: z.boolean().default(false),
  branching: branchingSchema.default(3),
  seed: seedSchema,
});

export interface Manipulations {
  readonly solutions: readonly { readonly steps: readonly Manipulation[]; readonly cost: number }[];
  readonly failure?: Infeasible;
}

/** Ways to do some geometric actions, one after another. */
export function manipulate(
  venue: Venue,
  { actions, limit, ...options }: z.output<typeof manipulateRequest>,
): Manipulations {
  const sequence = new Sequence(actions, options);
  const solutions = [...taken(sequence.solutions(venue), limit)].map((outcomes) => ({
    steps: outcomes.map(reportOf),
    cost: sum(outcomes.map(({ cost }) => cost)),
  }));
  if (solutions.length > 0 || !sequence.deadEnd) return { solutions };
  const { index, trial } = sequence.deadEnd;
  const { reason, advice } = explain(trial);
  return {
    solutions,
    failure: {
      reason: actions.length > 1 ? `Action ${index + 1}, ${trial.request.action}: ${reason}` : reason,
      advice,
    },
  };
}
