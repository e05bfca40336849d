import { z } from "zod";
import { degrees } from "../../geometry/index.js";
import { amount, count, ranging, size } from "../schemas.js";

export const sideSchema = z.enum(["RIGHT", "LEFT"], "must be RIGHT or LEFT");
export type Side = z.output<typeof sideSchema>;

const region = (front: number, side: number, rear: number) =>
  z.strictObject({ front: size(front), side: size(side), rear: size(rear) }).prefault({});

export const conventionSettings = z.strictObject({
  /** The side on which traffic goes. */
  keep: sideSchema.default("RIGHT"),
  /** How far a person's regions reach from their middle. */
  personal: region(1.2, 0.7, 0.7),
  social: region(3.5, 1.2, 1.2),
  /** In a passage that is narrower than this, a robot keeps to its own half. */
  narrow: amount(2.5),
  /** Kept between a robot and a wall, where there is room. */
  clearance: amount(0.2),
  /** Kept between its middle and a corner that it cannot be seen round. */
  cornerDistance: amount(1),
  /** How much the speeds and the directions of two who walk together may differ. */
  groupSpeed: amount(0.3),
  groupAngle: amount(degrees(30)),
  /** For how many seconds people are taken to walk straight on. */
  horizon: ranging(1, 60, 20),
  /** How many metres of detour it is worth to pass on the proper side, or to stay on the side that was chosen. */
  conventionWorth: amount(4),
  rounds: count(10),
});
