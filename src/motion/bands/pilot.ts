import type { Infeasible } from "../../assessment/index.js";
import { angleBetween, distanceBetween, wrapped } from "../../geometry/index.js";
import { blockedStart } from "../navigation/excuses.js";
import type { Spot } from "../schemas.js";
import { braking, type Conduct, verified } from "./conduct.js";
import type { Cycle } from "./cycle.js";
import { isStill, type Ride, type Steering } from "./drive.js";
import type { Forecast } from "./forecast.js";
import { Inspector } from "./inspector.js";
import type { Memory } from "./memory.js";
import { type Agreement, negotiate } from "./negotiation.js";
import { routeRobot } from "./robot-routing.js";
import { type Routing, TRUST } from "./routing.js";
import { creeping, turning } from "./steering.js";

/** What the robot does in this cycle, and how its errand stands. */
export interface Decision extends Pick<Memory, "headway" | "creepsUntil" | "isWary" | "impasse"> {
  readonly conduct: Conduct;
  /** If the bands were optimised. */
  readonly agreement?: Agreement;
  readonly routing?: Routing;
  readonly timeToGoal?: number;
  /** It is at its goal's place. */
  readonly isThere?: boolean;
  readonly arrived?: boolean;
}

/** In metres or radians a second: so slow that it counts as standing. */
const AT_REST = 0.04;
/** Less than this is no headway. */
const HEADWAY = 0.05;
/** Seconds without headway after which the optimiser is stuck: if the robot stands, and even if it moves. */
const [STUCK, DITHERING] = [0.8, 6];
/** How far it then creeps, and how far off those who walk must be. */
const [CREEP, UNDISTURBED] = [1, 2.5];

/** Chooses how to get on towards a goal: by joint bands, by creeping where those are stuck, or by turning on the spot. */
export class Pilot {
  private readonly inspector: Inspector;

  /** `past` is the memory, if it is of the same errand. */
  constructor(
    private readonly cycle: Cycle,
    private readonly forecasts: readonly Forecast[],
    private readonly past: Memory | undefined,
  ) {
    this.inspector = new Inspector(cycle, forecasts);
  }

  towards(goal: Spot): Decision {
    const { walker, drive, settings, name } = this.cycle;
    const { start, velocity, limits } = drive;
    const failure = blockedStart(walker);
    if (failure) return this.stop(failure);
    const isSameSpot = distanceBetween(goal, this.past?.goal ?? start) < settings.tolerance / 2;
    const wasThere = this.past?.isThere && isSameSpot;
    // It aims well inside the tolerance, and is not brought out again by a wavering pose.
    const reach = settings.tolerance * (wasThere ? 2 : Math.abs(velocity[0]) < AT_REST ? 1 : 0.5);
    const distance = distanceBetween(start, goal);
    if (distance === 0 || (distance <= reach && walker.canTurn(start, goal[2] ?? start[2])))
      return this.turnTo(goal[2] ?? start[2]);
    // A search that fails has looked everywhere, which is too slow for every cycle.
    const { impasse, isWary } = (isSameSpot && this.past) || {};
    if (impasse && this.cycle.time - impasse.time < TRUST) return { ...this.stop(impasse), impasse, isWary };
    if (limits.speed > 0) return this.travel(goal);
    return this.stop({ reason: `${name} has a walkingSpeed of 0.`, advice: ["Give it a speed."] });
  }

  stop(failure: Infeasible): Decision {
    return { conduct: braking(this.cycle, this.inspector, this.tracks, { ...failure, step: 0 }) };
  }

  private get tracks(): Conduct["tracks"] {
    return this.forecasts.map(({ track }) => track);
  }

  private turnTo(heading: number): Decision {
    const { drive, settings, timeline } = this.cycle;
    const isFacing = (own: number): boolean => angleBetween(own, heading) <= settings.headingTolerance;
    if (isFacing(drive.start[2])) {
      const conduct = braking(this.cycle, this.inspector, this.tracks);
      return { conduct, timeToGoal: 0, isThere: true, arrived: isStill(conduct.ride.twists[0]) };
    }
    // The longer way round if the shorter has no room. A turn that would be cut short is not begun.
    const shorter = wrapped(heading - drive.start[2]);
    const ends = [shorter, shorter - 2 * Math.PI * Math.sign(shorter)].map((turn) => drive.start[2] + turn);
    const end = ends.find((each) => !this.inspector.faultOf(this.rideOf(turning(drive, each)))) ?? ends[0];
    const ride = this.rideOf(turning(drive, end));
    const fault = this.inspector.faultOf(ride);
    if (fault) return this.stop(fault);
    const steps = ride.poses.findIndex((pose) => isFacing(pose[2]));
    const left = Math.abs(end - ride.poses[ride.poses.length - 1][2]) / drive.limits.turnRate;
    return {
      conduct: verified(this.cycle, this.inspector, ride, this.tracks),
      timeToGoal: steps < 0 ? timeline.timeOf(ride.twists.length) + left : timeline.timeOf(steps),
      isThere: true,
    };
  }

  /** Up to where it has come to rest for good. */
  private rideOf(steering: Steering): Ride {
    const { poses, twists } = this.cycle.drive.ride(steering);
    const steps = twists.findLastIndex((twist) => !isStill(twist)) + 2;
    return { poses: poses.slice(0, steps + 1), twists: twists.slice(0, steps) };
  }

  private travel(goal: Spot): Decision {
    const { cycle, past, forecasts, inspector } = this;
    const { time, drive, timeline, recent } = cycle;
    const passers = forecasts.map(({ passer }) => passer);
    const waited = recent ? time - (past?.headway?.time ?? time) : 0;
    const isAlone = passers.every(
      ({ isStanding, start }) => isStanding || distanceBetween(start, drive.start) > UNDISTURBED,
    );
    const mayCreep = isAlone && past?.route?.isBlocked === false;
    const isResting = drive.velocity.every((part) => Math.abs(part) < AT_REST);
    const wasCreeping = mayCreep && past.creepsUntil !== undefined;
    const beginsToCreep = mayCreep && !wasCreeping && waited > (isResting ? STUCK : DITHERING);
    const isCreeping = wasCreeping || beginsToCreep;
    const isWary = isCreeping || past?.isWary === true;
    // Only a route from just where the robot is has been checked in the way that it creeps.
    const routing = routeRobot(cycle, goal, passers, beginsToCreep ? undefined : past?.route, {
      waited,
      isCreeping,
      isWary,
    });
    if ("reason" in routing) return { ...this.stop(routing), isWary, impasse: { ...routing, time } };

    const { route, isNew } = routing;
    const left = route.length;
    const least = isNew ? left : (past?.headway?.left ?? left);
    // Time that was spent on others does not show that the robot is stuck.
    const isExcused = !routing.isBlocked && !mayCreep;
    const headway =
      isExcused || left < least - HEADWAY ? { left, time } : { left: least, time: time - waited };
    const until = isNew ? left - CREEP : (past?.creepsUntil ?? left);
    if (isCreeping && !routing.isBlocked && left > until) {
      const ride = this.rideOf(creeping(drive, route));
      const conduct = verified(cycle, inspector, ride, this.tracks);
      const covered = route.mileagesOf(ride.poses).at(-1) ?? 0;
      const seconds = timeline.timeOf(ride.twists.length) + (left - covered) / drive.limits.speed;
      const creepsUntil = conduct.fault?.step === 0 ? undefined : until;
      return { conduct, routing, timeToGoal: seconds, headway, creepsUntil, isWary };
    }
    const agreement = negotiate(cycle, inspector, routing, forecasts, recent && past?.band);
    return { conduct: agreement, agreement, routing, timeToGoal: agreement.timeToGoal, headway, isWary };
  }
}
