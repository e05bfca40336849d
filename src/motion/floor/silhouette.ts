import { Matrix4 } from "three";
import {
  type AgentBody,
  type Band,
  BOTTOM,
  distanceBetween,
  distanceFrom,
  enclose,
  type Footprint,
  footprintAround,
  footprintOf,
  fromYaw,
  type Point,
  type Pose,
  placedAt,
  STEP,
  TOP,
  yawOf,
} from "../../geometry/index.js";
import type { Venue } from "../venue.js";

/** An agent with what it carries, as convex slices in its own frame. They include the margin that it keeps. */
export interface Silhouette {
  readonly slices: readonly Footprint[];
  readonly band: Band;
  /** An obstacle this near to its middle is met whichever way it faces, if it stands on the floor. */
  readonly inner: number;
  /** An obstacle this far from its middle is never met. */
  readonly outer: number;
  /** Turning makes no difference to it. */
  readonly isRound: boolean;
}

const SLICE = 0.15;
const MIDDLE: Point = [0, 0];
/** The corners of a polygon that just holds a disc of radius 1. */
const RIM = Array.from({ length: 16 }, (_, corner) =>
  placedAt([0, 0, (corner * Math.PI) / 8], [[1 / Math.cos(Math.PI / 16), 0]]),
).flat();

export function poseOf({ state: { position, orientation } }: AgentBody): Pose {
  return [position.x, position.y, yawOf(orientation)];
}

/** The agent somewhere else, where nothing is known of its hands or its gaze. */
export function agentAt(agent: AgentBody, [x, y, yaw]: Pose, posture = agent.anatomy.posture): AgentBody {
  const { position, orientation } = agent.state;
  return agent.with({
    position: position.clone().setX(x).setY(y),
    orientation: fromYaw(yaw - yawOf(orientation)).multiply(orientation),
    figure: { measures: agent.anatomy.measures, posture },
  }) as AgentBody;
}

/** The height at which it stands. A body that is given by its centre may reach below that. */
export function groundOf({ bottom, state }: AgentBody): number {
  return Math.max(bottom, Math.min(0, state.position.z));
}

/** The radius of the disc that stands for an agent, unless its own shape does. */
export function discOf(venue: Venue, agent: AgentBody): number | undefined {
  const isShaped = agent.state.shape && !venue.isPerson(agent);
  return venue.traitsOf(agent).baseRadius ?? (isShaped ? undefined : venue.settings.floor.radius);
}

export function silhouetteOf(venue: Venue, agent: AgentBody): Silhouette {
  const [settings, ground] = [venue.settings.floor, groundOf(agent)];
  const isPerson = venue.isPerson(agent);
  const margin = isPerson ? 0 : settings.margin;
  const disc = discOf(venue, agent);
  const bodies = disc === undefined ? [agent, ...venue.carriedBy(agent)] : [agent];
  const bottom = ground + (isPerson ? STEP : settings.step);
  const top = Math.max(enclose(bodies)[TOP], isPerson ? ground + agent.anatomy.measures.height : bottom);
  const band: Band = [bottom, top + margin];
  const [x, y, heading] = poseOf(agent);
  const toOwn = new Matrix4().makeRotationZ(heading).setPosition(x, y, 0).invert();
  const solids =
    disc === undefined ? bodies.flatMap(({ solids }) => solids.map((solid) => solid.movedBy(toOwn))) : [];
  const slices: Footprint[] = [];
  for (let low = bottom; low < top; low += SLICE) {
    const parts = solids.flatMap((solid) => footprintOf(solid, [low, low + SLICE]) ?? []);
    if (parts.length > 0) slices.push(sliceAround(parts, margin));
  }
  if (slices.length === 0) slices.push(footprintAround([MIDDLE], (disc ?? agent.radius) + margin, ...band));
  return {
    slices,
    band,
    inner: Math.max(0, -distanceFrom(slices[0], 0, 0)),
    outer: Math.max(...slices.map(reachOf)),
    isRound: slices.every(isCentredDisc),
  };
}

/** How far from the agent's middle a slice extends. */
export function reachOf({ corners, radius }: Footprint): number {
  return radius + Math.max(...corners.map((corner) => distanceBetween(MIDDLE, corner)));
}

function isCentredDisc({ corners }: Footprint): boolean {
  return corners.length === 1 && distanceBetween(MIDDLE, corners[0]) < 1e-6;
}

function sliceAround(parts: readonly Footprint[], margin: number): Footprint {
  const bounds = enclose(parts);
  const heights = [bounds[BOTTOM] - margin / 2, bounds[TOP] + margin / 2] as const;
  if (parts.every(isCentredDisc))
    return footprintAround([MIDDLE], margin + Math.max(...parts.map(({ radius }) => radius)), ...heights);
  const points = parts.flatMap(({ corners, radius }) =>
    radius === 0
      ? corners
      : RIM.map(([x, y]): Point => [corners[0][0] + radius * x, corners[0][1] + radius * y]),
  );
  return footprintAround(points, margin, ...heights);
}
