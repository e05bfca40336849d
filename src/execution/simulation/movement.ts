import { Vector3 } from "three";
import {
  type BodyInput,
  centredAt,
  distanceBetween,
  HANDS,
  type Pose,
  pointBetween,
} from "../../geometry/index.js";
import { core, type Term } from "../../knowledge/index.js";
import {
  displaced,
  jointsAt,
  poseInput,
  poseOf,
  type Stage,
  type Trajectory,
  type Venue,
  withJoints,
} from "../../motion/index.js";
import { minBy } from "../../support/index.js";
import type { Directions } from "../links.js";

/** The parts of any planner's answer that move something. */
interface Moving {
  readonly points?: readonly Pose[];
  readonly stages?: readonly Stage[];
  readonly speed?: number;
  readonly command?: { readonly forward: number; readonly turn: number };
  readonly trajectory?: Trajectory;
  readonly transferPoint?: readonly number[];
  readonly duration?: number;
  readonly lookAt?: readonly number[];
}

export interface Stride {
  readonly bodies: BodyInput[];
  readonly isLast: boolean;
}

/** What perception would report after `step` more seconds of following the directions, `elapsed` after they began. */
export function strideOf(
  venue: Venue,
  robot: Term,
  directions: Directions,
  elapsed: number,
  step: number,
): Stride {
  const {
    stages,
    points,
    speed,
    command,
    trajectory,
    transferPoint,
    duration = 0,
    lookAt,
  } = directions as Moving;
  const agent = venue.agent(robot);
  const [x, y, heading] = poseOf(agent);
  if (stages) return staged(venue, robot, stages, elapsed, step);
  if (command) {
    const [ahead, turn] = [command.forward * step, command.turn * step];
    const pose: Pose = [
      x + ahead * Math.cos(heading + turn / 2),
      y + ahead * Math.sin(heading + turn / 2),
      heading + turn,
    ];
    return { bodies: movedTo(venue, robot, pose, { lookAt }), isLast: false };
  }
  if (points?.length) {
    const pose = fartherAlong(points, [x, y, heading], (speed ?? venue.traitsOf(agent).walkingSpeed) * step);
    const isLast = pose === points.at(-1);
    return { bodies: movedTo(venue, robot, pose, { lookAt: isLast || speed ? lookAt : undefined }), isLast };
  }
  if (trajectory)
    return {
      bodies: posed(venue, robot, directions, trajectory, elapsed),
      isLast: elapsed >= trajectory.duration,
    };
  const share = Math.min(1, step / Math.max(step, duration - elapsed + step));
  const bodies = transferPoint ? heldTowards(venue, robot, transferPoint, share) : [];
  return { bodies: [...bodies, ...(lookAt ? [{ id: robot, lookAt }] : [])], isLast: elapsed >= duration };
}

/** Seconds for a stage that has no trajectory. */
const STAGE_TIME = 0.4;

/** An arm follows its trajectories, with what it holds. */
function staged(venue: Venue, robot: Term, stages: readonly Stage[], elapsed: number, step: number): Stride {
  const bodies: BodyInput[] = [];
  let time = 0;
  for (const stage of stages) {
    const end = time + (stage.trajectory?.duration ?? STAGE_TIME);
    // How a thing is held shows only once the stage before has been reported.
    if (end > elapsed)
      return {
        bodies: bodies.length > 0 ? bodies : midway(venue, robot, stage, elapsed - time),
        isLast: false,
      };
    if (end > elapsed - step - 1e-9) bodies.push(...stage.bodies);
    time = end;
  }
  return { bodies, isLast: true };
}

function midway(
  venue: Venue,
  robot: Term,
  { trajectory, hand, bodies }: Stage,
  elapsed: number,
): BodyInput[] {
  const point = trajectory?.points.find(({ time }) => time >= elapsed);
  if (!trajectory || !point || hand === undefined) return [];
  const joints = jointsAt(trajectory, point.positions);
  const held = bodies.filter(({ id }) => id !== robot).map(({ id }) => venue.body(id));
  const outermost = held.filter((body) => !held.some(({ id }) => venue.facts.has(body.id, core.isIn, id)));
  const [, ...moved] = withJoints(venue, venue.agent(robot), hand, joints, outermost);
  return [{ id: robot, joints }, ...moved.map((body) => poseInput(venue, body))];
}

function fartherAlong(points: readonly Pose[], from: Pose, distance: number): Pose {
  const nearest = minBy(points.keys(), (index) => distanceBetween(points[index], from)) ?? 0;
  let [here, left] = [from, distance];
  for (const next of points.slice(Math.min(nearest + 1, points.length - 1))) {
    const gap = distanceBetween(here, next);
    if (gap > left) {
      const [x, y] = pointBetween(here, next, left / gap);
      return [x, y, next[2]];
    }
    [here, left] = [next, left - gap];
  }
  return here;
}

/** An agent at another pose, with its tracked hands and all that it carries. */
export function movedTo(
  venue: Venue,
  name: Term,
  [x, y, yaw]: Pose,
  { lookAt }: Pick<Moving, "lookAt"> = {},
): BodyInput[] {
  const [there, ...carried] = displaced(venue, venue.agent(name), [x, y, yaw]);
  const hands = HANDS.map((hand) => [hand, there.anatomy[hand]?.toArray()]);
  const own = {
    id: name,
    position: there.state.position.toArray(),
    yaw,
    lookAt: lookAt ?? null,
    ...Object.fromEntries(hands),
  };
  return [own, ...carried.map((body) => poseInput(venue, body))];
}

function posed(
  venue: Venue,
  robot: Term,
  directions: Directions,
  trajectory: Trajectory,
  elapsed: number,
): BodyInput[] {
  const { points } = trajectory;
  const { positions, hand, base } = points.find(({ time }) => time >= elapsed) ?? points[points.length - 1];
  const joints = jointsAt(trajectory, positions);
  const driven = base ? movedTo(venue, robot, base).slice(0, 1) : [];
  const isGripping = directions.planner === "armMotion";
  const [, ...gripped] = isGripping
    ? withJoints(venue, venue.agent(robot), String(directions.hand), joints)
    : [];
  const held = isGripping
    ? gripped.map((body) => poseInput(venue, body))
    : heldTowards(venue, robot, hand, 1);
  return [...driven, { id: robot, joints, lookAt: null }, ...held];
}

/** The first thing that it carries goes that share of the way to a point, and a tracked hand with it, unless another has hold of it. */
function heldTowards(venue: Venue, robot: Term, point: readonly number[], share: number): BodyInput[] {
  const agent = venue.agent(robot);
  const [held] = venue.carriedBy(agent);
  if (!held || venue.facts.subjects(core.isHolding, held.id).some((id) => id !== agent.id)) return [];
  const centre = held.centre.clone().lerp(new Vector3().fromArray(point), share);
  const thing = { id: venue.nameOf(held), position: centredAt(held, centre).state.position.toArray() };
  return agent.anatomy.rightHand ? [thing, { id: robot, rightHand: centre.toArray() }] : [thing];
}
