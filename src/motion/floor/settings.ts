import { z } from "zod";
import { amount, ranging, size } from "../schemas.js";

export const floorSettings = z.strictObject({
  cell: ranging(0.01, 1, 0.1),
  /** Kept between a robot and any obstacle. */
  margin: amount(0.05),
  /** How near the middle of a robot may come to that of a person. */
  forbiddenRadius: amount(0.55),
  /** For a person, and for a robot without a shape of its own. */
  radius: size(0.25),
  /** What a robot drives over. */
  step: amount(0.02),
  /** What the map does not know, and all beyond its edges, is an obstacle. */
  avoidUnknown: z.boolean().default(true),
});
