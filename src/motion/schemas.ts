import { z } from "zod";

// Parts from which the planners' settings and requests are made.

const coordinate = z
  .number("must be a finite number")
  .min(-1e6, "is too far away")
  .max(1e6, "is too far away");

export const amountSchema = z
  .number("must be a finite number")
  .nonnegative("must not be negative")
  .max(1e6, "is too large");
export const sizeSchema = amountSchema.positive("must be above 0");
export const shareSchema = z
  .number("must be a number")
  .min(0, "must be from 0 to 1")
  .max(1, "must be from 0 to 1");

export const timeSchema = z.number("must be a finite number of seconds");

export const amount = (fallback: number) => amountSchema.default(fallback);
export const size = (fallback: number) => sizeSchema.default(fallback);
export const share = (fallback: number) => shareSchema.default(fallback);
export const ranging = (least: number, most: number, fallback: number) =>
  z
    .number("must be a number")
    .min(least, `must be from ${least} to ${most}`)
    .max(most, `must be from ${least} to ${most}`)
    .default(fallback);
export const count = (fallback: number) =>
  z.int("must be a whole number").positive("must be above 0").default(fallback);

/** A place on the floor, with or without a heading. */
export type Spot = readonly [x: number, y: number] | readonly [x: number, y: number, heading: number];

export const spotSchema = z
  .array(coordinate, "must be a list: x, y and, optionally, a heading")
  .readonly()
  .refine(
    ({ length }) => length === 2 || length === 3,
    "needs 2 or 3 numbers: x, y and, optionally, a heading",
  )
  .transform((numbers) => numbers as Spot);
