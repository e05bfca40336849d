import { degrees, distanceBetween, type Point, type Pose, placedAt, seenFrom } from "../../geometry/index.js";
import { minBy } from "../../support/index.js";
import { type Pedestrian, poseAt } from "../conventions/pedestrians.js";
import type { Premises } from "../conventions/premises.js";
import { navigatorFor } from "../navigation/plan-path.js";
import type { Spot } from "../schemas.js";
import type { Deviation } from "./memory.js";

// How to go after someone so that the way itself shows where the goal is: Pandey 2012, section 6.4.6.

/** In seconds: the step in which a meeting is looked for, and how far ahead one who cannot be caught is aimed at. */
const [STEP, PURSUIT] = [0.2, 3];
/** Bearings from the person: where they notice a robot, where the accompanying region ends, and where behind begins. */
const [IN_VIEW, ABREAST, BEHIND] = [degrees(70), degrees(100), degrees(120)];
/** A robot that would go round the person by less than this turns in front of them instead. */
const HAIRPIN = degrees(75);
const ARC = degrees(45);
/** A point counts as passed from this near. */
const PASSED = 0.45;

export function deviationTo(premises: Premises, person: Pedestrian, goal: Spot, speed: number): Deviation {
  const { venue, start } = premises;
  const usual = venue.settings.guiding.passingDistance;
  const radii = [usual, 0.75 * usual].map((each) => Math.max(each, person.forbidden + 0.15));
  const meeting = meetingWith(person, start, speed, radii[0]);
  const onwards = farthestInSight(premises, meeting, goal);
  const around = (bearing: number, radius: number): Spot => {
    const [[x, y]] = placedAt(meeting, [[radius * Math.cos(bearing), radius * Math.sin(bearing)]]);
    return [x, y];
  };
  const isFree = (point: Point): boolean =>
    premises.obstacles.clearance(point[0], point[1]) > premises.radius + 0.05 &&
    !premises.isWallBetween(meeting, point) &&
    venue.people.every(
      ({ id, state: { position } }) =>
        id === person.body.id || distanceBetween(point, [position.x, position.y]) > person.forbidden + 0.15,
    );
  const [from, to] = [start, onwards].map((point) => seenFrom(meeting, point));
  for (const radius of radii)
    for (const sweep of sweepsBetween(bearingOf(from), bearingOf(to))) {
      const via = arcOf(sweep, Math.hypot(...from), Math.hypot(...to), radius).map((each) =>
        around(each, radius),
      );
      if (via.every(isFree)) return { meeting, via, onwards, stops: false };
    }
  const stands = [1.3, 1, 0.75].flatMap((share) =>
    Array.from({ length: 12 }, (_, step) => around(degrees(30 * step), Math.max(share * usual, radii[1]))),
  );
  const stand = minBy(
    stands.filter(isFree),
    (point) => distanceBetween(point, start) + unseen(meeting, point),
  );
  return { meeting, via: stand ? [stand] : [], onwards, stops: true };
}

const bearingOf = ([ahead, aside]: Point): number => Math.atan2(aside, ahead);

/** What it is worth, in metres, to be where the person sees the robot and is not crowded by it. */
const unseen = (meeting: Pose, point: Point): number =>
  1.5 * Math.abs(bearingOf(seenFrom(meeting, point))) - 3 * distanceBetween(meeting, point);

/** The earliest place on the person's track that the robot can get to, and a little beyond, in time. */
function meetingWith(person: Pedestrian, start: Point, speed: number, radius: number): Pose {
  // Someone who walks towards a wall stops short of it.
  const last = person.speed > 0 ? Math.max(0, person.until - radius / 2 / person.speed) : 0;
  for (let seconds = 0; seconds <= last; seconds += STEP)
    if (distanceBetween(start, poseAt(person, seconds)) + radius <= speed * seconds)
      return poseAt(person, seconds);
  return poseAt(person, Math.min(last, PURSUIT));
}

function farthestInSight({ venue, agent, obstacles }: Premises, meeting: Pose, goal: Spot): Spot {
  const alone = venue.without(...venue.people);
  const { points } = navigatorFor(alone, agent, [goal], meeting).pathTo(goal);
  const [x, y] = points.findLast((point) => obstacles.isClear(meeting, point, 0)) ?? goal;
  return [x, y];
}

type Sweep = readonly [from: number, to: number];

/** The ways round the person from the robot's bearing to the goal's, the best first. Both lead through their sight. */
function sweepsBetween(from: number, to: number): Sweep[] {
  const otherWay = (bearing: number): number => bearing - 2 * Math.PI * (Math.sign(bearing) || 1);
  const isAlike = from < 0 === to < 0;
  if (Math.abs(from) > ABREAST && Math.abs(to) > ABREAST && isAlike)
    return [Math.abs(from) > Math.abs(to) ? [otherWay(from), to] : [from, otherWay(to)]];
  if (Math.abs(from) > BEHIND && Math.abs(to) <= ABREAST) {
    const [near, far]: Sweep[] = [
      [from, to],
      [otherWay(from), to],
    ];
    return isAlike ? [near, far] : [far, near];
  }
  if (Math.abs(from - to) < HAIRPIN) return [];
  const direct: Sweep = [from, to];
  return Math.abs(to) > BEHIND ? [direct, [from, otherWay(to)]] : [direct];
}

/** The bearings of the points where a string from the robot to the goal would lie on a circle round the person. */
function arcOf([from, to]: Sweep, fromDistance: number, toDistance: number, radius: number): number[] {
  const turn = Math.sign(to - from);
  const first = from + turn * Math.acos(Math.min(1, radius / fromDistance));
  const last = to - turn * Math.acos(Math.min(1, radius / toDistance));
  if (turn * (last - first) < ARC / 2) return [Math.max(-IN_VIEW, Math.min(IN_VIEW, (first + last) / 2))];
  const steps = Math.ceil(Math.abs(last - first) / ARC);
  return Array.from({ length: steps + 1 }, (_, step) => first + ((last - first) * step) / steps);
}

/** Without the points that the robot has got to, or beyond. */
export function advanced(deviation: Deviation, robot: Point): Deviation {
  const { via, onwards, stops } = deviation;
  const isPassed = (point: Point, index: number): boolean => {
    const [next, gap] = [via[index + 1] ?? onwards, distanceBetween(robot, point)];
    if (stops) return gap < PASSED / 2;
    return gap < PASSED || (gap < 2 * PASSED && distanceBetween(robot, next) < distanceBetween(point, next));
  };
  const ahead = via.findIndex((point, index) => !isPassed(point, index));
  return { ...deviation, via: ahead < 0 ? [] : via.slice(ahead) };
}
