import { MathUtils } from "three";
import type { Pose } from "../../geometry/index.js";
import type { Timeline } from "./timeline.js";

/** Metres a second ahead, and radians a second anticlockwise. */
export type Twist = readonly [forward: number, turn: number];

export const isStill = ([forward, turn]: Twist): boolean => Math.abs(forward) + Math.abs(turn) < 1e-9;

export interface Limits {
  readonly speed: number;
  readonly reverseSpeed: number;
  readonly turnRate: number;
  readonly acceleration: number;
  readonly turnAcceleration: number;
}

/** What a robot does on a timeline: each twist takes it along an arc from one pose to the next. Headings are not wrapped. */
export interface Ride {
  readonly poses: readonly Pose[];
  readonly twists: readonly Twist[];
}

/** The twist that is wanted over an interval, after another. */
export type Steering = (pose: Pose, step: number, last: Twist) => Twist;

export function advanced([x, y, heading]: Pose, [forward, turn]: Twist, seconds: number): Pose {
  const half = (turn * seconds) / 2;
  const chord = forward * seconds * (Math.abs(half) < 1e-9 ? 1 : Math.sin(half) / half);
  return [x + chord * Math.cos(heading + half), y + chord * Math.sin(heading + half), heading + 2 * half];
}

/** A differential drive. Whatever steers it, a ride never slips sideways, nor changes speed faster than it can. */
export class Drive {
  constructor(
    readonly limits: Limits,
    readonly timeline: Timeline,
    readonly start: Pose,
    readonly velocity: Twist,
  ) {}

  ride(steering: Steering): Ride {
    return this.extended({ poses: [this.start], twists: [] }, steering, (step) => step < this.timeline.count);
  }

  /** The first intervals of a ride, and then the quickest stop. It keeps its curve, unless it is to swerve at some rate. */
  stopping(ride?: Ride, steps = 0, swerve?: number): Ride {
    const { acceleration, turnAcceleration } = this.limits;
    const braking: Steering = (_, step, [forward, turn]) => {
      const needed = Math.max(Math.abs(forward) / acceleration, Math.abs(turn) / turnAcceleration);
      const left = Math.max(0, 1 - this.timeline.spanOf(step) / needed);
      return [0, swerve === undefined ? turn * left : forward === 0 ? 0 : swerve];
    };
    const begun = ride ?? { poses: [this.start], twists: [] };
    return this.extended(
      { poses: begun.poses.slice(0, steps + 1), twists: begun.twists.slice(0, steps) },
      braking,
      (step, last) => step === 0 || !isStill(last),
    );
  }

  /** False only if it was already too fast. */
  allows([forward, turn]: Twist): boolean {
    const { speed, reverseSpeed, turnRate } = this.limits;
    return forward <= speed && forward >= -reverseSpeed && Math.abs(turn) <= turnRate;
  }

  private extended(
    { poses, twists }: { poses: Pose[]; twists: Twist[] },
    steering: Steering,
    goesOn: (step: number, last: Twist) => boolean,
  ): Ride {
    const { speed, reverseSpeed, turnRate, acceleration, turnAcceleration } = this.limits;
    let last = twists.at(-1) ?? this.velocity;
    for (let step = twists.length; goesOn(step, last); step++) {
      const [forward, turn] = steering(poses[step], step, last);
      const span = this.timeline.spanOf(step);
      last = [
        towards(last[0], MathUtils.clamp(forward, -reverseSpeed, speed), acceleration * span),
        towards(last[1], MathUtils.clamp(turn, -turnRate, turnRate), turnAcceleration * span),
      ];
      twists.push(last);
      poses.push(advanced(poses[step], last, this.timeline.lengthOf(step)));
    }
    return { poses, twists };
  }
}

/** Adding 0 turns a negative zero into a plain one. */
const towards = (from: number, to: number, most: number): number =>
  MathUtils.clamp(to, from - most, from + most) + 0;
