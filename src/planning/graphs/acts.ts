import { z } from "zod";
import type { Term } from "../../knowledge/index.js";
import { badInput, validate } from "../../support/index.js";
import type { Changes, Handling } from "../domain/calls.js";
import type { Mind, MotionOracle } from "../domain/contexts.js";

/** What the functions of a task graph may read. It is the world as it is when they are called. */
export interface GraphContext {
  readonly beliefs: Mind;
  readonly motion: MotionOracle;
  hasBody(thing: Term): boolean;
  positionOf(body: Term): [x: number, y: number, z: number];
  /** The links with which a robot's arms hold things. */
  handsOf(robot: Term): readonly string[];
}

export type Reading<Result> = (context: GraphContext) => Result;

/** One action of an arc. */
export interface Act {
  readonly name: string;
  readonly arguments?: readonly Term[];
  /** Who is able to do it. The quickest in simulation is chosen. `a+b` stands for two who do it together. */
  readonly by: string | readonly string[];
  readonly manipulates?: Omit<Handling, "agent">;
  /** Its performer's hand, or else its base, goes to a thing, or to one of that thing's named poses. */
  readonly goesTo?: { readonly thing: Term; readonly pose?: string };
  readonly effects?: Changes;
  /** What a robot says with it, or to ask a person for it. */
  readonly says?: string;
  /** Seconds for an action without a motion, or such a figure for each performer. */
  readonly duration?: number | Readonly<Record<string, number>>;
  /** For the robot's command. */
  readonly parameters?: Readonly<Record<string, Term>>;
}

/** What it takes to solve an arc, as the world now is. */
export interface Work {
  isAllowed?(): boolean;
  /** Each is a complete list of actions. */
  ways(): readonly (readonly Act[])[];
  /** Among those that can be done. */
  readonly prefers: "FIRST" | "QUICKEST";
}

/** What a performer's name stands for, if not for an agent of that name. */
export interface Performer {
  readonly agent: Term;
  readonly hand?: string;
}

const text = z.string("must be text");
const seconds = z.number("must be a number").min(0, "must be from 0 up");
const statements = z
  .array(z.tuple([text, text, text], "must be a subject, a predicate and an object"), "must be a list")
  .optional();

const actSchema = z
  .strictObject(
    {
      name: text.min(1, "must not be empty"),
      arguments: z.array(text, "must be a list").optional(),
      by: z.union([text, z.array(text).min(1)], "must name who can do it"),
      // The geometric action is checked once it has an agent.
      manipulates: z.looseObject({}, "must be a geometric action").optional(),
      goesTo: z.strictObject({ thing: text, pose: text.optional() }).optional(),
      effects: z.strictObject({ add: statements, remove: statements }).optional(),
      says: text.optional(),
      duration: z.union([seconds, z.record(text, seconds)], "must be in seconds, from 0 up").optional(),
      parameters: z.record(text, text).optional(),
    },
    "must be an action",
  )
  .refine(({ manipulates, goesTo }) => !manipulates || !goesTo, 'takes either "manipulates" or "goesTo"');

const actsSchema = z.array(actSchema, "must be a list of actions");

/** Checks what a domain gave, which the compiler may never have seen. */
export function checkedWays(ways: readonly (readonly Act[])[]): readonly (readonly Act[])[] {
  if (!Array.isArray(ways)) throw badInput("it must give a list of lists of actions.");
  for (const acts of ways) validate(actsSchema, acts);
  return ways;
}

export const performersSchema = z.record(
  text,
  z.union(
    [
      text.transform((agent): Performer => ({ agent })),
      z.strictObject({ agent: text, hand: text.optional() }),
    ],
    "must be an agent, or an agent and a hand",
  ),
  "must give an agent for each name",
);
