import type { Vector3 } from "three";
import { angleBetween, bearing, ORIGIN, type Pose } from "../../geometry/index.js";
import { core, type Term } from "../../knowledge/index.js";
import { poseOf } from "../floor/silhouette.js";
import type { Venue } from "../venue.js";

export interface Parties {
  readonly giver: Term;
  readonly receiver: Term;
  readonly object: Term;
}

/** What the receiver of a handover shows just now, and where the giver could look. */
export interface Cues {
  /** They look towards the giver or the object. A robot always attends. */
  readonly isAttentive: boolean;
  /** By a tracked hand, or by the word of a force sensor. */
  readonly isGrasping: boolean;
  readonly giver: Pose;
  readonly receiver: Pose;
  readonly face: readonly number[];
  /** Absent for an object without a body. */
  readonly object?: readonly number[];
}

export function cuesOf(venue: Venue, parties: Parties): Cues {
  const { facts, names } = venue;
  const [giver, receiver] = [venue.agent(parties.giver), venue.agent(parties.receiver)];
  const id = names.parseResource(parties.object);
  const object = venue.scene.get(id)?.centre;
  const { gaze, stance } = receiver.anatomy;
  const isTowards = (point: Vector3 | undefined): boolean =>
    point !== undefined &&
    angleBetween(bearing(ORIGIN, gaze), bearing(stance.eye, point)) <= venue.settings.protocol.attention;
  return {
    isAttentive: !venue.isPerson(receiver) || isTowards(giver.state.position) || isTowards(object),
    isGrasping: facts.has(receiver.id, core.isHolding, id),
    giver: poseOf(giver),
    receiver: poseOf(receiver),
    face: stance.eye.toArray(),
    object: object?.toArray(),
  };
}

type Target = "object" | "receiver";

/** The six patterns of Gharbi 2015, section 2.5, as what to look at before the arm moves, while it does, and after. */
export function gazePlanOf(pattern: string): Record<"before" | "during" | "after", Target> {
  const targets = [...pattern].map((letter): Target => (letter === "O" ? "object" : "receiver"));
  const [before, after] = [targets[0], targets[targets.length - 1]];
  // Of two, the object has the time in which the arm moves.
  return { before, during: targets.length === 2 ? "object" : (targets[1] ?? before), after };
}
