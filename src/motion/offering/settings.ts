import { z } from "zod";
import { degrees } from "../../geometry/index.js";
import { amount, amountSchema, count, ranging, size } from "../schemas.js";

export const offerWeightsSchema = z.strictObject({
  safety: amountSchema.optional(),
  visibility: amountSchema.optional(),
  comfort: amountSchema.optional(),
});

export type OfferWeights = z.output<typeof offerWeightsSchema>;

export const offerSettings = z.strictObject({
  cell: ranging(0.03, 0.25, 0.1),
  weights: z.strictObject({ safety: amount(1), visibility: amount(1), comfort: amount(1) }).prefault({}),
  /** How far from the head and the chest an object is minded. */
  safetyDistance: size(0.55),
  /** On its way there, it is minded farther off, and by this factor more. */
  passingDistance: size(0.7),
  passingWeight: amount(3),
  /** How far the eyes turn without effort, to either side, and up or down. */
  eyeTolerance: amount(degrees(15)),
  /** The parts of an arm's discomfort: its joints away from rest, its weight held up, and its being the other arm. */
  displacement: amount(0.5),
  potential: amount(0.5),
  offHand: amount(0.2),
  /** What a metre of the object's path costs where nobody minds. */
  distanceCost: size(0.1),
  /** How many transfer points are tried, and how many paths to each. */
  points: count(10),
  paths: count(5),
  /** How many places for the base are tried, and how far before its place the arm sets out. */
  stands: count(12),
  overlap: amount(1),
});
