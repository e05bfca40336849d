import { type AgentBody, distanceBetween, type Point, seenFrom } from "../../geometry/index.js";
import { type Mover, type Pedestrian, pedestrianOf } from "../conventions/pedestrians.js";
import type { Premises } from "../conventions/premises.js";
import { gateAt } from "../conventions/room.js";
import type { Spot } from "../schemas.js";
import { commitmentOf, inSingleFile, isClosing, isFallingIn, toResume } from "./commitment.js";

/** The robot and the person at one instant, as far as guiding goes. */
export interface Situation {
  readonly premises: Premises;
  readonly time: number;
  readonly goal: Spot;
  readonly robot: Mover;
  readonly fullSpeed: number;
  /** Absent if nothing says where they are. */
  readonly person: Pedestrian | undefined;
  /** Absent unless the robot sees them. */
  readonly regard: Regard | undefined;
}

export interface Regard {
  readonly commitment: number;
  /** Enough to go on, by the stricter measure. */
  readonly isReady: boolean;
  /** They seem to be about to join the robot. */
  readonly isJoining: boolean;
}

/** Beside their own widths, what a person and a robot need to walk abreast. */
const ELBOW_ROOM = 0.4;

export function situationOf(
  premises: Premises,
  body: AgentBody | undefined,
  { time, goal, seen }: { time: number; goal: Spot; seen?: boolean },
): Situation {
  const { venue, agent, start } = premises;
  const robot = { pose: start, speed: Math.hypot(...venue.velocityOf(agent)), until: Infinity };
  const person = body && seen !== false ? pedestrianOf(premises, body) : undefined;
  const isSeen = person && (seen ?? !premises.isWallBetween(start, person.pose));
  const regard = isSeen ? regardOf(premises, person, robot) : undefined;
  return { premises, time, goal, robot, fullSpeed: venue.traitsOf(agent).walkingSpeed, person, regard };
}

function regardOf(premises: Premises, person: Pedestrian, robot: Mover): Regard {
  const { guiding, floor } = premises.venue.settings;
  const abreast = 2 * (premises.halfWidth + floor.radius) + ELBOW_ROOM;
  const isNarrow = [robot, person].some(({ pose }) => gateAt(premises, pose, abreast));
  const variances = isNarrow ? inSingleFile(guiding.variances) : guiding.variances;
  return {
    commitment: commitmentOf(person, robot, variances),
    isReady: commitmentOf(person, robot, toResume(variances)) > guiding.waitBelow,
    isJoining: isClosing(person, { ...robot, speed: 0 }, variances) || isFallingIn(person, robot, variances),
  };
}

/** How near to the robot a person has arrived with it, and how near to the goal they have got there first. */
const [WITH_ROBOT, AT_GOAL] = [2.5, 1];

export function isAtGoal({ premises, robot, goal }: Situation): boolean {
  return distanceBetween(robot.pose, goal) <= premises.venue.settings.guiding.goalTolerance;
}

export function haveArrived(situation: Situation): boolean {
  const { robot, person, regard, goal } = situation;
  if (!person || !regard || distanceBetween(robot.pose, person.pose) > WITH_ROBOT) return false;
  return (
    isAtGoal(situation) || distanceBetween(person.pose, goal) <= Math.max(AT_GOAL, person.forbidden + 0.2)
  );
}

/** Within 60 degrees. */
export function isHeadedFor({ pose }: Mover, point: Point): boolean {
  return seenFrom(pose, point)[0] > distanceBetween(pose, point) / 2;
}
