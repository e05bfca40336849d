import { Vector3 } from "three";
import {
  distanceBetween,
  distanceFrom,
  footprintAround,
  Grid,
  GridSearch,
  type Point,
} from "../../geometry/index.js";
import { minBy, runningTotals } from "../../support/index.js";
import type { Milestone } from "./milestones.js";
import { distanceToTrack, type Pedestrian, poseAt } from "./pedestrians.js";
import { remoteness } from "./regions.js";

/** When to go along a way, and when to wait. */
export interface Pace {
  /** The second at which the robot leaves each point, and reaches the last. */
  readonly times: readonly number[];
  readonly milestones: readonly Milestone[];
  /** Seconds in someone's personal space, weighed by how deep in. */
  readonly intrusion: number;
}

/** The shortest wait, in seconds. */
const TICK = 0.2;
/** What a second costs beyond itself: in social space, and at the middle of personal space. */
const [SOCIAL, PERSONAL] = [0.5, 60];
/** A wait keeps the robot this many times as far off as personal space reaches. */
const SPARE = 1.12;
/** A forecast may fail, so a wait is put off for as long as that costs nothing. */
const HASTE = 1e-4;
/** Waits that are less than this far apart are one milestone. */
const ONE_WAIT = 1;

/**
 * The quickest timing that keeps out of everyone's forbidden radius, and out of personal space if a wait will do that.
 * It is a way over a grid whose columns are the points and whose rows are delays. Otherwise, who is in the way.
 */
export function paced(
  points: readonly Point[],
  speed: number,
  people: readonly Pedestrian[],
  horizon: number,
): Pace | { readonly blockers: readonly Pedestrian[] } {
  const columns = points.length;
  const earliest = runningTotals(points, (from, to) => distanceBetween(from, to) / speed);
  const near = points.map((point) =>
    people.filter(
      (each) => distanceToTrack(each, point) < Math.max(each.personal.front, each.social.rear) * SPARE + 0.1,
    ),
  );
  const timeOf = (cell: number): number => earliest[cell % columns] + TICK * Math.floor(cell / columns);
  const blockers = new Set<Pedestrian>();
  const stepCost = (from: number, to: number): number => {
    const isWait = to === from + columns;
    if (!isWait && to !== from + 1) return Infinity;
    const [here, there, begins, ends] = [
      points[from % columns],
      points[to % columns],
      timeOf(from),
      timeOf(to),
    ];
    let [rate, isAwaited] = [1, false];
    for (const person of near[to % columns]) {
      if (begins > person.until) continue;
      if (isTooNear(person, points[0], [here, begins], [there, ends])) {
        blockers.add(person);
        return Infinity;
      }
      if (person.speed > 0) rate += PERSONAL * depthOf(person, there, ends, SPARE);
      isAwaited ||=
        person.speed > 0 && distanceBetween(poseAt(person, ends), there) < person.social.rear / SPARE;
    }
    return (
      (ends - begins) * (rate + (isAwaited ? SOCIAL : 0)) + (isWait ? HASTE * (columns - (to % columns)) : 0)
    );
  };
  const search = new GridSearch(new Grid(new Vector3(), 1, columns, Math.ceil(horizon / TICK) + 2, 1), {
    sources: [[0, 0]],
    stepCost,
    estimate: (cell) => earliest[columns - 1] - earliest[cell % columns],
    isGoal: (cell) => cell % columns === columns - 1,
  });
  if (search.goal === undefined) return { blockers: [...blockers] };

  const cells = search.wayTo(search.goal);
  const times: number[] = [];
  let intrusion = 0;
  for (const [step, cell] of cells.entries()) {
    const [column, seconds] = [cell % columns, timeOf(cell)];
    times[column] = seconds;
    const depth = Math.max(0, ...near[column].map((person) => depthOf(person, points[column], seconds)));
    if (step > 0) intrusion += depth * (seconds - timeOf(cells[step - 1]));
  }
  return { times, intrusion, milestones: waitsOf(points, times, earliest, people) };
}

function depthOf(person: Pedestrian, point: Point, seconds: number, spare = 1): number {
  if (seconds > person.until) return 0;
  return Math.max(0, 1 - remoteness(person.personal, poseAt(person, seconds), point) / spare);
}

type Moment = readonly [place: Point, seconds: number];

/** The walker checks those who stay. A robot that starts too near to someone may come no nearer. */
function isTooNear(person: Pedestrian, start: Point, ...moments: [Moment, Moment]): boolean {
  if (person.speed === 0) return false;
  const least = Math.min(person.forbidden, distanceBetween(start, person.pose)) - 1e-9;
  const relative = moments.map(([[x, y], seconds]): Point => {
    const [otherX, otherY] = poseAt(person, seconds);
    return [x - otherX, y - otherY];
  });
  if (Math.hypot(...relative[0]) - distanceBetween(relative[0], relative[1]) >= least) return false;
  return distanceFrom(footprintAround(relative), 0, 0) < least;
}

function waitsOf(
  points: readonly Point[],
  times: readonly number[],
  earliest: readonly number[],
  people: readonly Pedestrian[],
): Milestone[] {
  const delayAt = (index: number): number => (index < 0 ? 0 : times[index] - earliest[index]);
  const waits = [...points.keys()].filter((index) => delayAt(index) - delayAt(index - 1) > TICK / 2);
  return waits
    .filter(
      (index, place) => place === 0 || distanceBetween(points[index], points[waits[place - 1]]) > ONE_WAIT,
    )
    .map((index) => {
      // The one who would have been nearest, had the robot gone on.
      const delay = delayAt(index - 1);
      const gapTo = (person: Pedestrian, at: number): number =>
        earliest[at] + delay > person.until
          ? Infinity
          : distanceBetween(points[at], poseAt(person, earliest[at] + delay));
      const onwards = [...points.keys()].slice(index);
      const cause = minBy(
        people.filter(({ speed }) => speed > 0),
        (person) => onwards.reduce((least, at) => Math.min(least, gapTo(person, at)), Infinity),
      );
      return { position: points[index], rule: "GIVE_WAY", people: cause ? [cause.name] : [] };
    });
}
