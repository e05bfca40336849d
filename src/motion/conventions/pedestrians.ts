import { z } from "zod";
import { type AgentBody, distanceBetween, type Point, type Pose, seenFrom } from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import { discOf, poseOf } from "../floor/silhouette.js";
import type { Venue } from "../venue.js";
import type { Premises } from "./premises.js";
import { type Region, resized } from "./regions.js";

const speedSchema = z.number("must be a finite number").min(-10, "is too fast").max(10, "is too fast");

/** By agent. They replace those that are estimated from frames. */
export const velocitiesSchema = z.record(
  z.string(),
  z.tuple([speedSchema, speedSchema], "needs 2 numbers: metres a second along x and y").readonly(),
  "must give a velocity for each agent's name",
);

export function withVelocities(venue: Venue, given: z.output<typeof velocitiesSchema> = {}): Venue {
  const velocities = Object.entries(given).map(([name, each]) => [venue.agent(name).id, each] as const);
  return venue.with({ velocities: new Map([...venue.parts.velocities, ...velocities]) });
}

/** Someone who is expected to stay, or to walk straight on. */
export interface Mover {
  /** One who walks is headed where they go. */
  readonly pose: Pose;
  /** 0 for one who stays. */
  readonly speed: number;
  /** The second after which nothing is known of them. */
  readonly until: number;
}

export interface Pedestrian extends Mover {
  readonly name: Term;
  readonly body: AgentBody;
  readonly personal: Region;
  readonly social: Region;
  /** How near the robot's middle may come to theirs. */
  readonly forbidden: number;
}

/** In metres a second. Anyone slower only sways. */
export const WALKING = 0.1;
/** The radius of the robot for which the regions were measured. A larger one adds the difference. */
const USUAL_RADIUS = 0.3;
/** Nobody walks on once they are heading into something that is this near to their middle. */
const BRUSH = 0.1;

export function poseAt({ pose, speed }: Mover, seconds: number): Pose {
  if (speed === 0) return pose;
  const [x, y, heading] = pose;
  return [x + speed * seconds * Math.cos(heading), y + speed * seconds * Math.sin(heading), heading];
}

export function pedestrianOf(premises: Premises, body: AgentBody): Pedestrian {
  const { venue, radius } = premises;
  const { comfort, conventions, floor } = venue.settings;
  const [x, y, facing] = poseOf(body);
  const [alongX, alongY] = venue.velocityOf(body);
  const speed = Math.hypot(alongX, alongY) >= WALKING ? Math.hypot(alongX, alongY) : 0;
  const pose: Pose = [x, y, speed > 0 ? Math.atan2(alongY, alongX) : facing];
  const usual = body.anatomy.posture === "SITTING" ? comfort.sitting : comfort.standing;
  const wish = (venue.traitsOf(body).safetyDistance ?? usual.distance) / (comfort.standing.distance || 1);
  const forbidden = Math.max(floor.forbiddenRadius, radius + (discOf(venue, body) ?? 0));
  const fitted = (axis: number): number =>
    Math.max(forbidden, wish * axis + Math.max(0, radius - USUAL_RADIUS));
  return {
    name: venue.nameOf(body),
    body,
    pose,
    speed,
    until: speed > 0 ? freeRun(premises, pose, speed * conventions.horizon) / speed : Infinity,
    personal: resized(conventions.personal, fitted),
    social: resized(conventions.social, fitted),
    forbidden,
  };
}

function freeRun({ obstacles }: Premises, pose: Pose, most: number): number {
  let [run, before] = [0, -Infinity];
  while (run < most) {
    const [x, y] = poseAt({ pose, speed: 1, until: most }, run);
    const clearance = obstacles.clearance(x, y);
    if (clearance < Math.min(BRUSH, before - 1e-9)) return run;
    before = clearance;
    run += Math.max(BRUSH / 2, clearance - BRUSH);
  }
  return most;
}

/** When a mover is nearest to a point, within the time for which they are foreseen. */
export function nearestMoment(mover: Mover, point: Point): number {
  if (mover.speed === 0) return 0;
  const [ahead] = seenFrom(mover.pose, point);
  return Math.max(0, Math.min(mover.until, ahead / mover.speed));
}

export const distanceToTrack = (mover: Mover, point: Point): number =>
  distanceBetween(poseAt(mover, nearestMoment(mover, point)), point);
