import { z } from "zod";
import { sizeSchema, spotSchema, timeSchema } from "../schemas.js";
import { memorySchema, pairSchema } from "./memory.js";

const personSchema = z.strictObject({
  agent: z.string(),
  /** By default they go on as they are going. */
  goal: spotSchema.optional(),
  /** By default, as their frames show. */
  velocity: pairSchema("along x and along y").optional(),
});

export const coNavigationRequest = z
  .strictObject({
    agent: z.string(),
    goal: spotSchema.optional(),
    /** A person, in front of whom to stop at `distance`. */
    approach: z.string().optional(),
    distance: sizeSchema.optional(),
    /** To turn to on the spot. */
    heading: z
      .number("must be a finite number")
      .min(-1e6, "is too large")
      .max(1e6, "is too large")
      .optional(),
    people: z.array(personSchema, "must be a list").readonly().default([]),
    /** The robot's odometry. By default it is taken to have obeyed the last command. */
    velocity: pairSchema("forward and turning").optional(),
    time: timeSchema,
    memory: memorySchema.optional(),
  })
  .refine(
    ({ goal, approach, heading }) =>
      [goal, approach, heading].filter((aim) => aim !== undefined).length === 1,
    "needs exactly one of goal, approach and heading",
  )
  .refine(
    ({ approach, distance }) => distance === undefined || approach !== undefined,
    "takes a distance only with approach",
  );

export type Request = z.output<typeof coNavigationRequest>;
