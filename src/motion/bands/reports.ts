import type { Infeasible } from "../../assessment/index.js";
import { directionTo, distanceBetween, type Point, type Pose, wrapped } from "../../geometry/index.js";
import type { Spot } from "../schemas.js";
import type { Cycle } from "./cycle.js";
import type { Forecast } from "./forecast.js";
import { isSameGoal, type Memory, type PersonMemory, type RouteMemory, shortened } from "./memory.js";
import { monitored, timeToGoal } from "./monitor.js";
import type { Decision } from "./pilot.js";
import type { Routing } from "./routing.js";

// What an answer says of each agent, and what it remembers.

export interface TimedBand {
  readonly agent: string;
  /** The robot goes from each to the next along an arc, and a person straight. */
  readonly poses: readonly Pose[];
  /** Of each pose, in seconds from now. */
  readonly times: readonly number[];
  /** It was optimised, rather than only foreseen. */
  readonly planned: boolean;
  readonly timeToGoal?: number;
  readonly progress?: number;
  /** Why a person cannot get to the goal that they were given. */
  readonly failure?: Infeasible;
}

/** A person is at their goal when this near to it. */
const PERSON_TOLERANCE = 0.25;
/** A shorter move does not turn a person. */
const SHUFFLE = 0.05;

/** `past` is the memory, if it is of the same errand. */
export function reportRobot(
  { name, time, timeline, settings, memory }: Cycle,
  {
    conduct,
    routing,
    agreement,
    timeToGoal,
    headway,
    creepsUntil,
    isWary,
    impasse,
    isThere = false,
  }: Decision,
  goal: Spot | undefined,
  past: Memory | undefined,
): { band: TimedBand; memory: Omit<Memory, "people" | "glance"> } {
  const poses = conduct.isSafe ? conduct.ride.poses : [];
  const { estimates, progress } = monitored(past?.estimates ?? [], time, settings.progressWindow, timeToGoal);
  return {
    band: {
      agent: name,
      poses: poses.map(([x, y, heading]) => [x, y, wrapped(heading)]),
      times: poses.map((_, step) => timeline.timeOf(step)),
      planned: true,
      timeToGoal,
      progress,
    },
    memory: {
      agent: name,
      time,
      period: timeline.period,
      cycle: ((memory?.cycle ?? 0) + 1) % 1e6,
      command: conduct.ride.twists[0],
      goal,
      route: routeMemoryOf(routing),
      band: agreement && shortened(agreement.bands.robot),
      estimates,
      headway,
      creepsUntil,
      isWary,
      impasse,
      isThere,
    },
  };
}

/** `place` is that of the forecast among all. */
export function reportPerson(
  cycle: Cycle,
  { conduct, agreement }: Decision,
  forecast: Forecast,
  place: number,
): { band: TimedBand; memory: PersonMemory } {
  const { passer, routing, failure } = forecast;
  const { name, goal, memory, stillSince } = passer;
  const track = conduct.tracks[place];
  const optimised = agreement?.yielding.includes(forecast) ? agreement.bands.people[place] : undefined;
  const timeToGoal = timeNeeded(cycle, forecast, track);
  const past = memory && isSameGoal(goal, memory.goal) ? memory.estimates : [];
  const { estimates, progress } = monitored(past, cycle.time, cycle.settings.progressWindow, timeToGoal);
  return {
    band: {
      agent: name,
      poses: posesOf(passer.start, track),
      times: cycle.timeline.times,
      planned: optimised !== undefined,
      timeToGoal,
      progress,
      failure,
    },
    memory: {
      agent: name,
      goal,
      route: routeMemoryOf(routing),
      band: optimised && shortened(optimised.map(([x, y]) => [x, y] as const)),
      estimates,
      stillSince,
    },
  };
}

const routeMemoryOf = (routing: Routing | undefined): RouteMemory | undefined =>
  routing && { corners: routing.route.corners, time: routing.time, isBlocked: routing.isBlocked };

/** The band of someone who stands, or walks away, does not lead to their goal. They would need the time to walk there. */
function timeNeeded(
  { timeline }: Cycle,
  { passer, routing, course, isBound }: Forecast,
  track: readonly Point[],
): number | undefined {
  if (!routing || passer.pace === 0) return undefined;
  if (isBound && course) return timeToGoal(timeline, track, course, PERSON_TOLERANCE);
  return Math.max(0, routing.route.length - PERSON_TOLERANCE) / passer.pace;
}

/** People face the way that they walk. */
function posesOf(start: Pose, track: readonly Point[]): Pose[] {
  let [, , heading] = start;
  return track.map((point, step) => {
    if (step > 0 && distanceBetween(track[step - 1], point) > SHUFFLE)
      heading = directionTo(track[step - 1], point);
    return [point[0], point[1], heading];
  });
}
