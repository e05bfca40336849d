import { z } from "zod";
import { sidesSchema } from "../conventions/social-path.js";
import { amountSchema, spotSchema, timeSchema } from "../schemas.js";

export const STATES = [
  "LEADING",
  "SLOWING",
  "WAITING",
  "REENGAGING",
  "SEARCHING",
  "ARRIVED",
  "GIVEN_UP",
] as const;
export type GuideState = (typeof STATES)[number];

const poseSchema = spotSchema.transform(([x, y, heading = 0]) => [x, y, heading] as const);

/** How the robot means to win a person back. */
const deviationSchema = z.strictObject({
  /** Where it expects them. */
  meeting: poseSchema,
  /** The points round them that it has yet to pass. */
  via: z.array(spotSchema).max(20).readonly(),
  /** The farthest point of the way to the goal that can be seen from the meeting point. */
  onwards: spotSchema,
  /** It stops at the last of the points and turns, as there is no going round. */
  stops: z.boolean(),
});

export type Deviation = z.output<typeof deviationSchema>;

/** What one cycle hands to the next. Times are on the caller's clock. */
export const memorySchema = z.strictObject({
  person: z.string(),
  state: z.enum(STATES),
  time: timeSchema,
  /** The one that was asked for. */
  speed: amountSchema,
  sides: sidesSchema,
  /** Where the person was when they were last known to be anywhere, and when they were last seen. */
  lastPose: poseSchema,
  lastSeen: timeSchema,
  /** Where and when they last came along a little. */
  progress: z.strictObject({ place: spotSchema, time: timeSchema }),
  /** When the robot asked whether they are coming. */
  asked: timeSchema.optional(),
  /** Since when, without a break, they have been ready to go on, or have not helped to. */
  readySince: timeSchema.optional(),
  leavingSince: timeSchema.optional(),
  deviation: deviationSchema.optional(),
  hasGreeted: z.boolean(),
  /** Since they last followed: whether it has shown them the way, and how often it has lost sight of them. */
  hasInvited: z.boolean(),
  losses: z.int().nonnegative(),
});

export type GuideMemory = z.output<typeof memorySchema>;
