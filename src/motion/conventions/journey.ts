import type { Infeasible } from "../../assessment/index.js";
import { angleBetween, degrees, directionTo, type Point, type Pose, seenFrom } from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import { minBy, rounded } from "../../support/index.js";
import { Comfort } from "../comfort/comfort.js";
import { densified, lengthOf, noPath, type Path } from "../navigation/path.js";
import type { Spot } from "../schemas.js";
import type { Sign } from "./bending.js";
import { facing, walked } from "./mending.js";
import type { Milestone } from "./milestones.js";
import { paced } from "./pacing.js";
import type { Party } from "./parties.js";
import { type Pedestrian, WALKING } from "./pedestrians.js";
import type { Premises } from "./premises.js";
import { Router } from "./router.js";
import { type Shape, shaped } from "./shaping.js";
import type { Habits } from "./sides.js";

export interface Trip extends Habits {
  readonly goal: Spot;
  readonly speed: number;
  readonly parties: readonly Party[];
  /** Those whom the robot may wait for, but does not go round. */
  readonly companions?: readonly Pedestrian[];
  readonly via?: readonly Point[];
}

export interface Journey extends Path {
  /** The second at which the robot leaves each point, and reaches the last. Between two it goes at full speed. */
  readonly times: readonly number[];
  /** The mean over the next second, or until it arrives. */
  readonly speed: number;
  readonly milestones: readonly Milestone[];
  readonly rounds: number;
  readonly shown: ReadonlyMap<Term, Sign>;
  /** How far it falls short of leaving people their personal space. */
  readonly intrusion: number;
}

/** In seconds: an intrusion that is not worth another attempt, and the delay that a second of intrusion is worth. */
const [SLIGHT, INTRUSION] = [0.15, 20];
/** The intrusion that it is like to hold someone up. */
const HINDRANCE = 2;
/** A way that is shorter than this is not worth shaping. */
const SHORTEST = 0.35;

/** Plans one trip among people. */
export class Traveller {
  private readonly people: readonly Pedestrian[];
  /** It knows those who stay where they are. */
  private readonly router: Router;
  private readonly comfort: Comfort;

  constructor(
    private readonly premises: Premises,
    private readonly trip: Trip,
  ) {
    const { venue, agent } = premises;
    this.people = [...trip.parties.flatMap(({ members }) => members), ...(trip.companions ?? [])];
    const staying = new Set(this.people.filter(({ speed }) => speed === 0).map(({ body }) => body.id));
    const walking = venue.people.filter(({ id }) => !staying.has(id));
    this.comfort = new Comfort(venue, agent, {}, []);
    this.router = new Router(premises, this.comfort, walking);
  }

  /**
   * People do not choose the route, only its shape, unless that brings the robot too near to them.
   * Then it tries a route round those who stay, and then a sharper swerve for those who walk.
   */
  journey(): Journey {
    const { venue, agent } = this.premises;
    if (this.trip.speed <= 0) {
      const name = venue.nameOf(agent);
      return this.failed({
        reason: `${name} cannot move.`,
        advice: [`Give ${name} a walkingSpeed above 0.`],
      });
    }
    const { via = [], goal } = this.trip;
    let route = new Router(this.premises, this.comfort, venue.people).route(via, goal);
    if (route.failure) return this.failed(route.failure);
    const attempts = [this.attempt(route, false)];
    const isGood = (): boolean => attempts.some((each) => each && each.intrusion <= SLIGHT);
    if (!isGood() && this.people.some(({ speed }) => speed === 0)) {
      route = this.router.route(via, goal);
      if (route.failure) return attempts[0] ?? this.failed(route.failure);
      attempts.push(this.attempt(route, false));
    }
    if (!isGood() && this.people.some(({ speed }) => speed > 0)) attempts.push(this.attempt(route, true));
    // Unshaped, the route keeps clear of all that stands still.
    if (attempts.every((each) => !each || each.failure))
      attempts.push(this.timed(facing(route.points, goal[2])));
    const made = attempts.filter((each) => each !== undefined);
    return minBy(made, ({ times, intrusion }) => (times.at(-1) ?? 0) + INTRUSION * intrusion) ?? made[0];
  }

  private attempt(route: Path, isEvasive: boolean): Journey | undefined {
    const { premises, comfort, trip } = this;
    const { goal, via = [] } = trip;
    const clamps = [isEvasive ? undefined : courseOf(premises), goal[2]] as const;
    const shape =
      lengthOf(route.points) < SHORTEST
        ? undefined
        : shaped({ ...trip, premises, comfort, clamps, via, isEvasive }, route.points);
    const poses = walked(this.router, shape?.points ?? route.points, goal[2]);
    if (!poses) return undefined;
    const points = densified(poses, 1.5 * premises.venue.settings.floor.cell);
    const isBarred =
      !comfort.isIndifferent && points.slice(1).some(([x, y]) => comfort.at(x, y) === Infinity);
    return isBarred ? undefined : this.timed(points, shape);
  }

  private timed(points: readonly Pose[], shape?: Shape): Journey {
    const { venue, agent } = this.premises;
    const paceAmong = (people: readonly Pedestrian[]) =>
      paced(points, this.trip.speed, people, venue.settings.conventions.horizon);
    const first = paceAmong(this.people);
    // Stopping would be no help to someone who is stuck behind the robot. They will have to slow down.
    const followers = "blockers" in first ? first.blockers.filter((each) => isFollowing(each, points)) : [];
    const pace =
      followers.length > 0 ? paceAmong(this.people.filter((each) => !followers.includes(each))) : first;
    if ("blockers" in pace) {
      const names = pace.blockers.map(({ name }) => name).join(" and ");
      return this.failed({
        reason: `${venue.nameOf(agent)} has no room to get out of the way of ${names}.`,
        advice: [`Stand still, and plan again as ${names} ${pace.blockers.length > 1 ? "move" : "moves"}.`],
      });
    }
    const { times } = pace;
    const intrusion = pace.intrusion + HINDRANCE * followers.length;
    const placeOf = ({ position: [x, y] }: Milestone): number =>
      points.findIndex((point) => point[0] === x && point[1] === y);
    const milestones = [...(shape?.milestones ?? []), ...pace.milestones]
      .filter((each) => placeOf(each) >= 0)
      .sort((one, other) => placeOf(one) - placeOf(other))
      .map(({ position: [x, y], ...rest }) => ({ position: [x, y] as const, ...rest }));
    const { rounds = 0, shown = this.trip.shown } = shape ?? {};
    const speed = speedOf(points, times, this.trip.speed);
    return { points, length: lengthOf(points), times, speed, milestones, rounds, shown, intrusion };
  }

  private failed(failure: Infeasible): Journey {
    const { shown } = this.trip;
    return { ...noPath(failure), times: [], speed: 0, milestones: [], rounds: 0, shown, intrusion: Infinity };
  }
}

/** The way that the robot faces, unless it can move sideways and does. */
function courseOf({ venue, agent, start }: Premises): number {
  const [alongX, alongY] = venue.velocityOf(agent);
  const direction = Math.atan2(alongY, alongX);
  const isSidling = Math.hypot(alongX, alongY) >= WALKING && angleBetween(direction, start[2]) > degrees(45);
  return isSidling ? direction : start[2];
}

function isFollowing({ pose }: Pedestrian, points: readonly Pose[]): boolean {
  const direction = directionTo(points[0], points[Math.min(10, points.length - 1)]);
  return seenFrom(pose, points[0])[0] > 0 && angleBetween(pose[2], direction) < degrees(45);
}

function speedOf(points: readonly Point[], times: readonly number[], full: number): number {
  let covered = 0;
  for (let index = 1; index < points.length && times[index - 1] < 1; index++)
    covered += Math.min(lengthOf(points.slice(index - 1, index + 1)), full * (1 - times[index - 1]));
  // Time after the arrival does not count, or the robot would slow down for ever.
  const seconds = Math.min(1, times[times.length - 1]);
  return seconds > 0 ? Math.min(full, rounded(covered / seconds, 6)) : 0;
}
