import type { Directions } from "../../execution/index.js";
import { fromYaw } from "../../geometry/index.js";
import type { Placement, Stage } from "../../motion/index.js";
import { timeOf, type Version } from "../dialect.js";

type Numbers = readonly number[];

/** What the planners answer, as far as ROS has a message for it. */
interface Known {
  readonly points?: readonly Numbers[];
  readonly lookAt?: Numbers;
  readonly placement?: Placement;
  readonly stages?: readonly Stage[];
  readonly command?: { readonly forward: number; readonly turn: number };
  readonly trajectory?: {
    readonly jointNames: readonly string[];
    readonly points: readonly (Record<"positions" | "velocities" | "accelerations", Numbers> & {
      readonly time: number;
    })[];
  };
}

export const named = (parts: Numbers): object =>
  Object.fromEntries(parts.map((part, place) => ["xyzw"[place], part]));

/** What `$motion` has: the planner's answer, with messages in the place of its geometry. */
export function motionFields(directions: Directions, header: object, version: Version): object {
  const { points, lookAt, command, trajectory, placement, stages } = directions as Known;
  const poses = points?.map(([x, y, heading]) => ({
    header,
    pose: { position: named([x, y, 0]), orientation: named(fromYaw(heading).toArray()) },
  }));
  const stamped = ({ position, orientation = [0, 0, 0, 1] }: Partial<Placement> = {}): object | undefined =>
    position && { header, pose: { position: named(position), orientation: named(orientation) } };
  return {
    ...directions,
    placement: stamped(placement),
    graspPose: stamped(stages?.find(({ name }) => name === "ENGAGE")),
    stages: stages?.map((stage) => ({
      ...motionFields({ ...stage, planner: directions.planner }, header, version),
      pose: stamped(stage),
    })),
    path: poses && { header, poses },
    goal: poses?.at(-1),
    lookAt: lookAt && { header, point: named(lookAt) },
    twist: command && { linear: named([command.forward, 0, 0]), angular: named([0, 0, command.turn]) },
    trajectory: trajectory && {
      header,
      joint_names: trajectory.jointNames,
      points: trajectory.points.map(({ time, positions, velocities, accelerations }) => ({
        positions,
        velocities,
        accelerations,
        time_from_start: timeOf(version, time),
      })),
    },
  };
}
