import { z } from "zod";
import { distanceBetween, type Point } from "../../geometry/index.js";
import { rounded } from "../../support/index.js";
import { spotSchema, timeSchema } from "../schemas.js";
import { changed } from "./timeline.js";

const FASTEST = 20;
const MOST_POINTS = 10_000;

export function pairSchema(meaning: string) {
  const part = z.number("must be a finite number").min(-FASTEST, "is too fast").max(FASTEST, "is too fast");
  return z
    .array(part, `must be a list: ${meaning}`)
    .readonly()
    .refine(({ length }) => length === 2, `needs 2 numbers: ${meaning}`)
    .transform((numbers) => numbers as readonly [number, number]);
}

const coordinate = z.number().min(-1e9).max(1e9);
const line = <Place extends z.ZodType>(place: Place) => z.array(place).min(1).max(MOST_POINTS).readonly();
const poses = line(z.tuple([coordinate, coordinate, coordinate]).readonly());

/** What is kept of each agent. */
const shared = {
  agent: z.string(),
  goal: spotSchema.optional(),
  /** What was left of its route, and when that was last searched for. */
  route: z.strictObject({ corners: poses, time: timeSchema, isBlocked: z.boolean() }).optional(),
  /** Times, and its times to goal at those. */
  estimates: z
    .array(z.tuple([timeSchema, z.number()]).readonly())
    .max(MOST_POINTS)
    .readonly(),
};

const personSchema = z.strictObject({
  ...shared,
  band: line(z.tuple([coordinate, coordinate]).readonly()).optional(),
  stillSince: timeSchema.optional(),
  /** The last glance of this encounter. */
  glanced: z.enum(["FAR", "NEAR"]).optional(),
});

export const memorySchema = z.strictObject(
  {
    ...shared,
    time: timeSchema,
    period: z.number().positive().max(1),
    cycle: z.int().nonnegative(),
    command: pairSchema("forward and turning"),
    band: poses.optional(),
    /** The least that has been left of the route, and since when. */
    headway: z.strictObject({ left: coordinate, time: timeSchema }).optional(),
    /** It creeps along its route until so much is left. */
    creepsUntil: coordinate.optional(),
    /** It has been stuck on the way to this goal. */
    isWary: z.boolean().optional(),
    /** Why the last search found no route. */
    impasse: z
      .strictObject({ reason: z.string(), advice: z.array(z.string()).readonly(), time: timeSchema })
      .optional(),
    isThere: z.boolean(),
    glance: z.strictObject({ agent: z.string(), until: timeSchema }).optional(),
    people: z.array(personSchema).max(MOST_POINTS).readonly(),
  },
  "must be the memory of the last answer, unchanged",
);

/** What one cycle hands to the next. */
export type Memory = z.output<typeof memorySchema>;
export type PersonMemory = z.output<typeof personSchema>;
export type RouteMemory = NonNullable<Memory["route"]>;

/** A goal that moves by less than this in a cycle is the same goal. */
const SAME_GOAL = 0.5;

export const isSameGoal = (goal: Point | undefined, last: Point | undefined): boolean =>
  goal !== undefined && last !== undefined && distanceBetween(goal, last) < SAME_GOAL;

/** To a tenth of a millimetre, which is short in JSON. */
export const shortened = <Place extends Point>(places: readonly Place[]): Place[] =>
  places.map((place) => changed(place, (each) => rounded(each, 4)));
