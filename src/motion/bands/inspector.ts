import type { Infeasible } from "../../assessment/index.js";
import {
  distanceBetween,
  distanceFrom,
  type Footprint,
  footprintAround,
  type Point,
  type Pose,
  seenFrom,
  separation,
} from "../../geometry/index.js";
import { Comfort } from "../comfort/comfort.js";
import type { Walker } from "../floor/walker.js";
import { nameOf } from "../navigation/excuses.js";
import { spoken } from "../navigation/path.js";
import type { Cycle } from "./cycle.js";
import { advanced, isStill, type Ride } from "./drive.js";
import type { Forecast } from "./forecast.js";
import type { Passer } from "./passer.js";

/** Why an interval of a ride cannot be driven. */
export interface Fault extends Infeasible {
  readonly step: number;
  readonly person?: string;
}

/** A straight part of an arc, which strays from it by `sag`. */
interface Piece {
  readonly from: Pose;
  readonly to: Pose;
  readonly begins: number;
  readonly ends: number;
  readonly sag: number;
}

/** The most that a piece strays, and that it turns. */
const [SAG, TURN] = [0.001, 0.1];
const ROUNDING = 1e-9;

/** What an agent meets on a straight way. Most ways are far from everything, which is quick to see. */
export function obstacleBetween(walker: Walker, from: Pose, to: Pose): Footprint | undefined {
  const { obstacles, silhouette, zones } = walker;
  const reach = distanceBetween(from, to) / 2 + 0.01 * silhouette.outer;
  const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const isAmple =
    obstacles.clearance(x, y) > silhouette.outer + reach &&
    zones.every((zone) => distanceFrom(zone, x, y) > reach);
  return isAmple ? undefined : walker.obstacleOn(from, to);
}

/** Checks rides against all that must hold. It shares nothing with the optimiser's terms, which are soft. */
export class Inspector {
  private readonly comfort: Comfort;

  constructor(
    private readonly cycle: Cycle,
    private readonly forecasts: readonly Forecast[],
  ) {
    this.comfort = new Comfort(cycle.venue, cycle.robot, {}, []);
  }

  /** The first from some step on, if the people go along these tracks. Without tracks, people do not count. */
  faultOf(ride: Ride, tracks: readonly (readonly Point[])[] = [], first = 0): Fault | undefined {
    const { drive, walker, name } = this.cycle;
    for (let step = first; step < ride.twists.length; step++) {
      if (!drive.allows(ride.twists[step]))
        return {
          step,
          reason: `${name} is going faster than it may.`,
          advice: ["Check its velocity and its limits."],
        };
      for (const piece of this.piecesOf(ride, step)) {
        const { from, to } = piece;
        const obstacle = obstacleBetween(walker, from, to);
        if (obstacle) {
          const what = nameOf(walker, obstacle, to);
          return {
            step,
            reason: `${name} would come too near to ${what}.`,
            advice: [`Make room at ${spoken(to)}.`],
          };
        }
        for (const [place, track] of tracks.entries()) {
          const { passer } = this.forecasts[place];
          if (this.meets(passer, piece, track)) return this.tooNear(passer, step);
        }
      }
      const end = ride.poses[step + 1];
      if (this.isBarred(end) && !this.isBarred(drive.start))
        return { step, reason: `A cost layer bars ${spoken(end)}.`, advice: ["Choose another goal."] };
    }
    return undefined;
  }

  /** People need not do their part. A stop must not take the robot towards anyone who walks on, or who stops dead. */
  riskOf(stop: Ride): Fault | undefined {
    const pieces = stop.twists.flatMap((twist, step) => (isStill(twist) ? [] : this.piecesOf(stop, step)));
    const isRisky = (passer: Passer, track: readonly Point[]): boolean =>
      pieces.some((piece) => this.meets(passer, piece, track) && this.closesIn(passer, piece, track));
    const risky = this.forecasts.find(
      ({ passer, drift }) => isRisky(passer, drift) || isRisky(passer, [passer.start]),
    );
    return risky && this.tooNear(risky.passer, 0);
  }

  private tooNear({ name }: Passer, step: number): Fault {
    const reason = `${this.cycle.name} would come too near to ${name}.`;
    return { step, person: name, reason, advice: [`Wait, or ask ${name} to make way.`] };
  }

  private piecesOf({ poses, twists }: Ride, step: number): Piece[] {
    const { timeline } = this.cycle;
    const [twist, seconds, time] = [twists[step], timeline.lengthOf(step), timeline.timeOf(step)];
    const [length, turn] = [Math.abs(twist[0]) * seconds, Math.abs(twist[1]) * seconds];
    const count = Math.max(1, Math.ceil(Math.max(turn / TURN, Math.sqrt((length * turn) / (8 * SAG)))));
    return Array.from({ length: count }, (_, piece) => {
      const [begins, ends] = [(piece * seconds) / count, ((piece + 1) * seconds) / count];
      const [from, to] = [advanced(poses[step], twist, begins), advanced(poses[step], twist, ends)];
      return {
        from,
        to,
        begins: time + begins,
        ends: time + ends,
        sag: (length * turn) / (8 * count * count),
      };
    });
  }

  /** As with obstacles, a robot that is too near at the start may come no nearer. */
  private meets(passer: Passer, { from, to, begins, ends, sag }: Piece, track: readonly Point[]): boolean {
    const { drive, fences, venue, timeline } = this.cycle;
    const [early, late] = [timeline.sample(track, begins), timeline.sample(track, ends)];
    const reach = Math.max(venue.settings.floor.forbiddenRadius, fences.outline.reach + passer.radius);
    if (distanceBetween(from, early) > reach + SAG + distanceBetween(from, to) + distanceBetween(early, late))
      return false;
    const atStart = this.gapsOf(passer, drive.start, drive.start, passer.start, passer.start);
    return this.gapsOf(passer, from, to, early, late).some(
      (gap, kind) => gap < Math.min(sag, atStart[kind]) - ROUNDING,
    );
  }

  /** Whether the robot's own motion narrows a gap. */
  private closesIn(passer: Passer, { from, to, begins }: Piece, track: readonly Point[]): boolean {
    const place = this.cycle.timeline.sample(track, begins);
    const before = this.gapsOf(passer, from, from, place, place);
    return this.gapsOf(passer, to, to, place, place).some((gap, kind) => gap < before[kind] - ROUNDING);
  }

  /** The least, while both move: outside the forbidden radius, and between their outlines. */
  private gapsOf({ radius }: Passer, from: Pose, to: Pose, early: Point, late: Point): number[] {
    const { venue, fences } = this.cycle;
    const way = footprintAround([
      [early[0] - from[0], early[1] - from[1]],
      [late[0] - to[0], late[1] - to[1]],
    ]);
    const distance = distanceFrom(way, 0, 0);
    const between = fences.outline.isRound
      ? distance - fences.outline.reach
      : separation(footprintAround([seenFrom(from, early), seenFrom(to, late)]), fences.outline);
    return [distance - venue.settings.floor.forbiddenRadius, between - radius];
  }

  /** A route knows layers only at the cells' centres, so a place is barred when the four around it are. */
  private isBarred([x, y]: Point): boolean {
    const { cell } = this.cycle.venue.settings.floor;
    const around = (value: number): number[] =>
      [Math.floor, Math.ceil].map((round) => cell * round(value / cell));
    return (
      !this.comfort.isIndifferent &&
      around(x).every((column) => around(y).every((row) => this.comfort.at(column, row) === Infinity))
    );
  }
}
