import { z } from "zod";
import { degrees } from "../geometry/index.js";

const amount = (fallback: number) => z.number().nonnegative().default(fallback);

/** Metres, radians and seconds. A relation begins at its threshold, and ends only a band beyond it. */
export const thresholdsSchema = z.strictObject({
  /** A pose that stays this near to the one last assessed has not changed. */
  noise: amount(0.02),
  angularNoise: amount(degrees(5)),
  band: amount(0.02),
  angularBand: amount(degrees(3)),
  /** The widest gap that counts as touching. */
  contact: amount(0.02),
  nextTo: amount(0.3),
  /** Half the angle of the cones of looking, pointing and facing. */
  looking: amount(degrees(15)),
  pointing: amount(degrees(15)),
  facing: amount(degrees(45)),
  /** The outer borders of the first three proxemic zones. */
  intimateZone: amount(0.45),
  personalZone: amount(1.2),
  socialZone: amount(3.6),
  /** How long changes must last to be motion, and calm to be rest. */
  motionTime: amount(0.5),
  restTime: amount(0.5),
  /** How long a lost body is kept when nothing explains why it cannot be seen. */
  lostTime: amount(1),
});

export type Thresholds = Readonly<z.output<typeof thresholdsSchema>>;
