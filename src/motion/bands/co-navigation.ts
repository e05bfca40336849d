import type { Infeasible } from "../../assessment/index.js";
import { distanceBetween } from "../../geometry/index.js";
import type { Venue } from "../venue.js";
import { leadOf, placeBefore, USUAL_DISTANCE } from "./approach.js";
import { Cycle } from "./cycle.js";
import { type Forecast, forecastOf } from "./forecast.js";
import { gazeOf } from "./gaze.js";
import { isSameGoal, type Memory } from "./memory.js";
import { passersOf } from "./passer.js";
import { type Decision, Pilot } from "./pilot.js";
import { reportPerson, reportRobot, type TimedBand } from "./reports.js";
import type { Request } from "./request.js";

export interface CoNavigation {
  readonly command: { readonly forward: number; readonly turn: number };
  /** The robot's, and then the people's, nearest first. */
  readonly bands: readonly TimedBand[];
  readonly lookAt: readonly number[];
  readonly glancingAt?: string;
  readonly arrived: boolean;
  /** The person for whom the robot stands, or brakes. */
  readonly waitingFor?: string;
  /** Why the command is to brake. If the robot's band has no time to goal either, waiting will not help. */
  readonly failure?: Infeasible;
  readonly memory: Memory;
}

/** A robot that gets no farther than this in the next second is waiting, for someone within that distance. */
const [WAITING, NEARBY] = [0.08, 3];

/** One control cycle of the human-aware timed elastic bands: Buisan 2021, chapter 2. */
export function coNavigate(venue: Venue, request: Request): CoNavigation {
  const cycle = new Cycle(venue, request);
  const { approach, distance = USUAL_DISTANCE, heading = 0 } = request;
  const approached = approach === undefined ? undefined : venue.person(approach);
  const passers = passersOf(cycle, request);
  const forecasts = passers.map((passer) =>
    forecastOf(cycle, passer, passer.body === approached ? leadOf(cycle, passer, distance) : undefined),
  );
  const target = forecasts.find(({ isTarget }) => isTarget);
  const [x, y] = cycle.drive.start;
  const aim = target ? placeBefore(cycle, target, distance) : (request.goal ?? ([x, y, heading] as const));
  const goal = "reason" in aim ? undefined : aim;
  const past = isSameGoal(goal, cycle.memory?.goal) ? cycle.memory : undefined;
  const pilot = new Pilot(cycle, forecasts, past);
  const decision = "reason" in aim ? pilot.stop(aim) : pilot.towards(aim);

  const { ride, fault } = decision.conduct;
  const [forward, turn] = ride.twists[0];
  const robot = reportRobot(cycle, decision, goal, past);
  const people = forecasts.map((forecast, place) => reportPerson(cycle, decision, forecast, place));
  const { lookAt, glancingAt, glance, glanced } = gazeOf(cycle, ride.poses, passers, target?.passer);
  return {
    command: { forward, turn },
    bands: [robot, ...people].map(({ band }) => band),
    lookAt,
    glancingAt,
    arrived: decision.arrived === true && !target?.course,
    waitingFor: awaited(cycle, decision, forecasts),
    failure: fault?.step === 0 ? { reason: fault.reason, advice: fault.advice } : undefined,
    memory: {
      ...robot.memory,
      glance,
      people: people.map(({ memory }, place) => ({ ...memory, glanced: glanced.get(passers[place]) })),
    },
  };
}

function awaited(
  { timeline, drive }: Cycle,
  decision: Decision,
  forecasts: readonly Forecast[],
): string | undefined {
  const { conduct, routing } = decision;
  if (conduct.fault?.step === 0) return conduct.fault.person;
  const soon = timeline.sample(conduct.ride.poses, 1);
  const isWaiting =
    distanceBetween(soon, drive.start) < WAITING && Math.abs(soon[2] - drive.start[2]) < 2 * WAITING;
  if (!routing || !isWaiting) return undefined;
  const isInTheWay = ({ passer, track }: Forecast): boolean =>
    distanceBetween(passer.start, drive.start) < NEARBY &&
    (routing.isBlocked || !passer.isStanding) &&
    track.some((point) => routing.route.distanceTo(point) < 1);
  return conduct.fault?.person ?? forecasts.find(isInTheWay)?.passer.name;
}
