import type { Quaternion, Vector3 } from "three";
import type { Infeasible, Level } from "../../assessment/index.js";
import type { AgentBody, Body, BodyInput, JointPositions } from "../../geometry/index.js";
import type { Trajectory } from "../arm/trajectory.js";
import type { Path } from "../navigation/path.js";
import type { Venue } from "../venue.js";

export type StageName =
  "OPEN" | "APPROACH" | "ENGAGE" | "CLOSE" | "LIFT" | "CARRY" | "LOWER" | "RETREAT" | "WITHDRAW" | "DRIVE";

/** One agent's movement to a key configuration. */
export interface Leg {
  readonly name: StageName;
  readonly agent: AgentBody;
  readonly level: Level;
  /** All that has moved, as it then stands. */
  readonly bodies: readonly BodyInput[];
  readonly hand?: string;
  /** Of the hand. */
  readonly from?: Vector3;
  readonly to?: Vector3;
  readonly orientation?: Quaternion;
  readonly joints?: JointPositions;
  /** Roughly how far the arm's parts go. */
  readonly travel?: number;
  readonly path?: Path;
  /** Searching for it is the dear part of an action, so it is put off for as long as may be. */
  motion?(): Trajectory | Infeasible;
}

/** How far an action has come. The venue's facts are still those of its start. */
export interface Progress {
  readonly venue: Venue;
  readonly legs: readonly Leg[];
}

export function poseInput(venue: Venue, body: Body): BodyInput {
  const { position, orientation } = body.state;
  return { id: venue.nameOf(body), position: position.toArray(), orientation: orientation.toArray() };
}
