import { type JointPositions, type Pose, wrapped } from "../../geometry/index.js";
import type { Arm } from "./arm.js";
import { BASE_FREEDOMS } from "./linkage.js";
import type { SoftMotion, State } from "./soft-motion.js";

export interface TrajectoryPoint extends State {
  /** Seconds from the start. */
  readonly time: number;
  /** Where the hand is. */
  readonly hand: readonly number[];
  /** Given if the base drives. */
  readonly base?: Pose;
}

/** As trajectory_msgs/JointTrajectory. Between two points, each joint follows the cubic that they determine. */
export interface Trajectory {
  readonly jointNames: readonly string[];
  readonly points: readonly TrajectoryPoint[];
  readonly duration: number;
}

export const jointsAt = ({ jointNames }: Trajectory, positions: readonly number[]): JointPositions =>
  Object.fromEntries(jointNames.map((name, place) => [name, positions[place]]));

/** In seconds. A very long motion gets fewer points. */
const LONGEST_INTERVAL = 0.05;
const MOST_POINTS = 2000;
/** A controller is not given points nearer in time than this. */
const SHORTEST_INTERVAL = 1e-6;

/** Whenever the jerk changes, and often enough between. */
export function timesOf({ cubics, duration }: SoftMotion): number[] {
  const interval = Math.max(LONGEST_INTERVAL, duration / MOST_POINTS);
  const times = cubics.flatMap((cubic) => {
    const steps = cubic.duration < SHORTEST_INTERVAL ? 0 : Math.ceil(cubic.duration / interval);
    return Array.from({ length: steps }, (_, step) => cubic.begins + (cubic.duration * step) / steps);
  });
  return [...times, duration];
}

export function trajectoryOf({ linkage, hand }: Arm, motion: SoftMotion): Trajectory {
  const first = linkage.drives ? BASE_FREEDOMS : 0;
  const ofJoints = <Value>(all: readonly Value[]): Value[] => all.slice(first, linkage.freedoms.length);
  const points = timesOf(motion).map((time): TrajectoryPoint => {
    const { positions, velocities, accelerations } = motion.at(time);
    const [x, y, heading] = positions;
    return {
      time,
      // Rounding must not take a joint that rests on its stop beyond it.
      positions: ofJoints(linkage.withinLimits(positions)),
      velocities: ofJoints(velocities),
      accelerations: ofJoints(accelerations),
      hand: linkage.pointAt(hand, positions).toArray(),
      ...(linkage.drives && { base: [x, y, wrapped(heading)] as const }),
    };
  });
  return {
    jointNames: ofJoints(linkage.freedoms).map(({ name }) => name),
    points,
    duration: motion.duration,
  };
}
