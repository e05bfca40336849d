import { z } from "zod";
import { degrees } from "../../geometry/index.js";
import { amount, count, share, size } from "../schemas.js";

export const manipulationSettings = z.strictObject({
  /** Of the straight stretches by which a hand approaches, lifts, lowers and retreats. */
  offset: size(0.1),
  /** How much wider than the object the fingers open, on each side. */
  fingerRoom: size(0.012),
  /** After so many places in a row have failed, an action has no more alternatives. */
  candidates: count(200),
  /** How many ways to pick a thing up are tried for putting it somewhere. */
  grasps: count(8),
  /** Of inverse kinematics for one candidate, and of the search for one motion. */
  restarts: count(3),
  samples: count(1000),
  /** What a person's hand needs of a thing that is given, beside the gripper. */
  handRoom: amount(0.06),
  /** How far the front and the top of a thing that is shown may be turned away, and how far the wrist. */
  showingAngle: size(degrees(60)),
  wristAngle: size(degrees(75)),
  /** How much of it must then be in sight. */
  visibility: share(0.5),
  /** What it costs for the joints to move the arm a metre, to raise the hand a metre, and to ask a level of effort. */
  jointCost: amount(0.1),
  liftingCost: amount(0.1),
  effortCost: amount(0.25),
});
