import { distanceBetween, type Point, type Pose, seenFrom } from "../../geometry/index.js";
import { type Conduct, verified } from "./conduct.js";
import type { Cycle } from "./cycle.js";
import { type Forecast, leanOf } from "./forecast.js";
import { type Inspector, obstacleBetween } from "./inspector.js";
import { timeToGoal } from "./monitor.js";
import { type Bands, Optimiser, type Optimum, ROUNDS } from "./optimiser.js";
import type { Passer } from "./passer.js";
import type { Routing } from "./routing.js";
import { Seeds } from "./seeds.js";
import { following } from "./steering.js";
import type { Course } from "./terms/course.js";

/** The outcome of optimising the bands together. */
export interface Agreement extends Conduct {
  /** As optimised, to warm the next cycle. */
  readonly bands: Bands;
  readonly cost: number;
  readonly timeToGoal: number;
  /** Those whose bands bent. */
  readonly yielding: readonly Forecast[];
}

const MOST_YIELDING = 3;
/** A robot cruises at this share of its speed, so that it can catch up with its band. */
const CRUISE = 0.98;
/** Another seed's bands replace those in hand if they cost less than this share. People are watching which side it takes. */
const BETTER = 0.7;
/** Bands that cost less than this need no rival. */
const EASY = 2;
/** The share of its pace at which a seed lets others go first. */
const HANGING_BACK = 0.2;
/** What a fault adds to the cost, at the least and for each interval by which it comes sooner. */
const [FAULT, SOONER] = [20, 2];
/** Beyond the separation, what still counts as meeting someone. */
const MEETING = 0.5;
/** For each second until the robot comes nearest to someone, they count as this much farther off. */
const URGENCY = 0.3;

/** Optimises the joint bands from the last cycle's and from some other seeds, and keeps the best that passes inspection. */
export function negotiate(
  cycle: Cycle,
  inspector: Inspector,
  routing: Routing,
  forecasts: readonly Forecast[],
  lastBand: readonly Pose[] | undefined,
): Agreement {
  const { drive, settings, robot, memory } = cycle;
  const course: Course = {
    route: routing.route,
    pace: CRUISE * drive.limits.speed,
    acceleration: drive.limits.acceleration,
    stiffness: cycle.stiffnessOf(robot, settings.stiffness),
    lean: 0,
  };
  const yielding = yieldersOf(cycle, routing, forecasts);
  const optimiser = new Optimiser(cycle, course, forecasts, yielding);
  const seeds = new Seeds(cycle, course, forecasts, yielding);
  const inspected = ({ cost, ...bands }: Optimum): Agreement => {
    const tracks = bands.people.map((track, place) =>
      yielding.includes(forecasts[place]) ? walkable(forecasts[place].passer, track) : track,
    );
    const conduct = verified(cycle, inspector, drive.ride(following(drive, bands.robot)), tracks);
    const { fault } = conduct;
    const penalty = fault ? FAULT + SOONER * (cycle.timeline.count - fault.step) : 0;
    const seconds = timeToGoal(cycle.timeline, bands.robot, course, settings.tolerance / 2);
    return { ...conduct, bands, cost: cost + penalty, timeToGoal: seconds, yielding };
  };

  const warm = lastBand && seeds.warm(lastBand);
  let best = inspected(
    warm ? optimiser.optimise(warm, ROUNDS.warm) : optimiser.optimise(seeds.fresh(0), ROUNDS.cold),
  );
  const challenge = (seed: Bands): void => {
    const toBeat = BETTER * best.cost;
    const bands = optimiser.optimise(seed, ROUNDS.cold, toBeat);
    const rival = bands.cost < toBeat ? inspected(bands) : best;
    if (rival.cost < toBeat) best = rival;
  };
  const meeting = meetingOf(best.bands);
  const side = meeting.distance < settings.separation + MEETING ? meeting.side : undefined;
  const other = -(side ?? Math.sign(leanOf(cycle)));
  const rivals = [
    () => seeds.fresh(other),
    () => seeds.fresh(-other, HANGING_BACK),
    () => seeds.fresh(other),
    () => seeds.fresh(-other),
  ];
  // One rival a cycle keeps the work bounded, and none in a cycle that had a search unless it is needed.
  const rival = rivals[(memory?.cycle ?? 0) % rivals.length];
  if (!warm) {
    if (best.fault) challenge(seeds.fresh(-other));
    if (best.fault) challenge(seeds.fresh(other));
  } else if (routing.isNew) challenge(seeds.fresh(0));
  else if (best.fault || (side !== undefined && routing.time < cycle.time && best.cost > EASY))
    challenge(rival());
  return best;
}

/** Where the robot comes nearest to someone: how near, and whether it passes to the left of them (1) or the right (-1). */
function meetingOf({ robot, people }: Bands): { distance: number; side: number } {
  const meeting = { distance: Infinity, side: 0 };
  for (const track of people)
    for (const [step, point] of track.entries()) {
      const distance = distanceBetween(robot[step], point);
      if (distance < meeting.distance)
        Object.assign(meeting, { distance, side: seenFrom(robot[step], point)[1] > 0 ? -1 : 1 });
    }
  return meeting;
}

/** Of those who walk, or who stand where the route has no room, the ones that the robot will meet first and nearest. */
function yieldersOf(cycle: Cycle, { route }: Routing, forecasts: readonly Forecast[]): Forecast[] {
  const { settings, timeline, drive, fences } = cycle;
  if (route.length < settings.nearGoal) return [];
  const places = timeline.times.map((time) => route.at(time * drive.limits.speed));
  const remoteness = ({ track }: Forecast): number =>
    Math.min(
      ...track.map((point, step) => distanceBetween(point, places[step]) + URGENCY * timeline.times[step]),
    );
  const isInTheWay = ({ start, radius }: Passer): boolean =>
    route.distanceTo(start) < Math.max(settings.separation, fences.outline.reach + radius);
  return forecasts
    .filter(({ passer, course }) => passer.isMobile && (course || isInTheWay(passer)))
    .map((forecast) => ({ forecast, remoteness: remoteness(forecast) }))
    .sort((one, other) => one.remoteness - other.remoteness)
    .slice(0, MOST_YIELDING)
    .map(({ forecast }) => forecast);
}

/** Nobody is counted on to squeeze into a wall: they stop before it. */
function walkable({ walker }: Passer, track: readonly Point[]): readonly Point[] {
  const poses = track.map(([x, y]): Pose => [x, y, 0]);
  const last = poses.findIndex(
    (pose, step) => step + 1 < poses.length && obstacleBetween(walker, pose, poses[step + 1]),
  );
  return last < 0 ? track : track.map((_, step) => track[Math.min(step, last)]);
}
