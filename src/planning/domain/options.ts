import { z } from "zod";
import { branchingSchema } from "../../motion/index.js";

/** How to plan. A domain may set these, and a request overrides it. */
export const planOptionsSchema = z.strictObject({
  /** What is to be least: the expected cost, or that of the dearest way that the plan can unfold. */
  selection: z.enum(["EXPECTED", "WORST_CASE"]).optional(),
  /** Who takes the first turn. */
  starts: z.enum(["ROBOT", "HUMAN"]).optional(),
  /** The robot acts while the person does, where the two actions cannot disturb each other. */
  concurrent: z.boolean().optional(),
  /** With `falseBeliefs`: the robot may put off an action until the person can see it, to spare a message. */
  delay: z.boolean().optional(),
  /** Stops at the first plan without risk. */
  firstPlan: z.boolean().optional(),
  /** Switches merging and bounds off. */
  exhaustive: z.boolean().optional(),
  /** How many alternatives of a geometric action are tried before the search backs out of it. 3 by default. */
  branching: branchingSchema.optional(),
  /** Of the planner's own messages, and by default of descriptions. */
  language: z.string().optional(),
  /** Of the geometric actions' choices. */
  seed: z.int("must be a whole number").optional(),
});

export const domainOptionsSchema = planOptionsSchema.extend({
  /** The planner works out what the person observes, and has the robot mend the false beliefs that matter. */
  falseBeliefs: z.boolean().default(false),
  messageCost: z.number().nonnegative().default(3),
  /** Its functions ask the motion planners, so its searches need the scene. */
  motion: z.boolean().default(false),
  language: z.string().default("en"),
});

export type PlanOptions = z.output<typeof planOptionsSchema>;
export type DomainOptions = z.input<typeof domainOptionsSchema>;
export type Settings = z.output<typeof domainOptionsSchema>;
