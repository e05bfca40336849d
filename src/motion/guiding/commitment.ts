import { angleBetween, distanceBetween, seenFrom } from "../../geometry/index.js";
import { type Mover, nearestMoment, poseAt } from "../conventions/pedestrians.js";
import type { GuidingSettings } from "./settings.js";

// The belief that a person is still following, after Pandey 2012, sections 6.4.3, 6.4.4 and 6.4.7.

type Variances = GuidingSettings["variances"];

/** Where two cannot walk abreast, the person may go first. */
export const inSingleFile = (usual: Variances): Variances => ({ ...usual, bearing: 1.5 * usual.bearing });

/** Before it goes on, the robot wants more harmony than it took to keep going. */
export const toResume = (usual: Variances): Variances => ({
  ...usual,
  bearing: 0.75 * usual.bearing,
  speed: 0.5 * usual.speed,
});

/** The share of a Gaussian in four dimensions that lies farther out than the robot does: 1 at best, and 0 far off. */
export function commitmentOf(person: Mover, robot: Mover, variances: Variances): number {
  const [ahead, aside] = seenFrom(person.pose, robot.pose);
  const square =
    ahead ** 2 / variances.ahead +
    aside ** 2 / variances.aside +
    Math.atan2(aside, ahead) ** 2 / variances.bearing +
    (robot.speed - person.speed) ** 2 / variances.speed;
  return (1 + square / 2) * Math.exp(-square / 2);
}

/** In seconds: how far ahead a trend is judged. */
const TREND = 0.3;
/** The squared distance within which 30% of a Gaussian in three dimensions lies. */
const NEAR_MEETING = 1.42;
/** Someone who has stopped farther than this from the meeting point will not come any nearer. */
const AT_MEETING = 0.4;
/** What is left of the commitment at the edge of the 55% within which someone may be passing to fall in behind. */
const PASSING = 0.45;

/** Case II: the person has the robot in view, and the two are coming together. */
export function isClosing(person: Mover, robot: Mover, variances: Variances): boolean {
  const later = (mover: Mover): Mover => ({ ...mover, pose: poseAt(mover, TREND) });
  return (
    seenFrom(person.pose, robot.pose)[0] > 0 &&
    commitmentOf(later(person), later(robot), variances) > 1.001 * commitmentOf(person, robot, variances)
  );
}

/** Case III: they are going by in the opposite direction, perhaps to join from behind. */
export function isFallingIn(person: Mover, robot: Mover, variances: Variances): boolean {
  return (
    person.speed > 0 &&
    angleBetween(person.pose[2], robot.pose[2]) > Math.PI / 2 &&
    commitmentOf(person, robot, { ...variances, bearing: 1.25 * variances.bearing }) >= PASSING
  );
}

/** Case I: they are at the meeting point, or are still on their way to somewhere near it. */
export function keepsAppointment(person: Mover, meeting: Mover["pose"], variances: Variances): boolean {
  if (person.speed === 0 && distanceBetween(person.pose, meeting) > AT_MEETING) return false;
  const nearest = poseAt(person, nearestMoment(person, meeting));
  const [ahead, aside] = seenFrom(meeting, nearest);
  const square =
    ahead ** 2 / variances.ahead +
    aside ** 2 / variances.aside +
    angleBetween(nearest[2], meeting[2]) ** 2 / variances.bearing;
  const isReceding = distanceBetween(poseAt(person, TREND), meeting) > distanceBetween(person.pose, meeting);
  return square <= NEAR_MEETING && !isReceding;
}
