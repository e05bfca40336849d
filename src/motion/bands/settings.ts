import { z } from "zod";
import { amount, ranging, size } from "../schemas.js";

export const bandSettings = z.strictObject({
  /** Between two poses of a band, and from its first to its last. */
  interval: ranging(0.1, 0.5, 0.3),
  horizon: ranging(2, 15, 7),

  /** The robot's limits. */
  speed: ranging(0.01, 10, 0.7),
  reverseSpeed: amount(0.2),
  turnRate: ranging(0.05, 10, 1),
  acceleration: ranging(0.05, 100, 0.8),
  turnAcceleration: ranging(0.05, 100, 2),
  /** What is expected of people. */
  personSpeed: ranging(0.01, 10, 1.3),
  personAcceleration: size(1.5),

  /** How firmly each keeps to its route. The softer one makes more of the detour. */
  stiffness: size(1),
  personStiffness: size(2),
  /** Wished for between the middles of the robot and a person, and around the robot beyond its margin. */
  separation: amount(0.8),
  clearance: amount(0.15),
  /** γ and τ of the time-to-collision term. */
  collisionWeight: amount(15),
  collisionTime: amount(4),
  /** Of heading quickly for one another. */
  directionWeight: amount(0.1),
  /** With less than this to go, only the robot's band bends. */
  nearGoal: amount(2),
  /** How near to its goal's place and heading the robot has arrived. */
  tolerance: size(0.1),
  headingTolerance: size(0.05),

  /** The head looks at where the robot will be this much later, at this height. */
  lookAhead: amount(1.5),
  lookHeight: amount(1),
  /** It glances at a person who is seen within each distance, for so long. */
  farGlanceDistance: amount(10),
  farGlanceTime: amount(1.5),
  nearGlanceDistance: amount(3.5),
  nearGlanceTime: amount(1.2),

  /** Over which progress is scored. */
  progressWindow: size(2),
});

export type BandSettings = Readonly<z.output<typeof bandSettings>>;
