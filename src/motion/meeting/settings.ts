import { z } from "zod";
import { degrees } from "../../geometry/index.js";
import { amount, count, ranging, size } from "../schemas.js";

export const meetingSettings = z.strictObject({
  /** Between the middles of two who meet: never less than the first, and the second where nothing prevents it. */
  leastDistance: size(0.6),
  distance: size(1),
  /** The longest side of an object that has no body. */
  smallSize: size(0.06),
  /** How far to the side of a person's better hand the object is held out. */
  handShift: amount(0.12),
  /** How far a person leans to reach it. */
  lean: amount(degrees(30)),
  risingTime: amount(3),
  /** For each metre by which the two stand too far apart for an easy reach. */
  stretchingTime: amount(3),
  /** How many meetings are tried whose paths or schedule then fail. */
  attempts: count(20),
  /** How many ways to arrive the search keeps, shared among its states. Each has at least one. */
  arrivals: count(20_000),
});

const weights = (involvement: number, time: number, comfort: number) =>
  z
    .strictObject({ involvement: amount(involvement), time: amount(time), comfort: amount(comfort) })
    .prefault({});

export const relaySettings = z.strictObject({
  cell: ranging(0.01, 1, 0.15),
  /** Between the places on the open floor at which an exchange is tried. */
  spacing: size(0.6),
  /** Of one exchange. Two robots take longer, since neither adapts to the other. */
  exchangeTime: size(2),
  robotExchangeTime: size(4),
  /** What a robot's second is worth, where a person's is worth 1. */
  robotWorth: amount(0.05),
  /** How the discomforts of several exchanges come together. */
  merge: z.enum(["SUM", "MAXIMUM"]).default("SUM"),
  /** The presets. */
  sparePeople: weights(1, 0.1, 1),
  speed: weights(0.02, 1, 0.1),
});
