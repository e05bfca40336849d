import type { Vector3 } from "three";
import { Body, type BodyPart, type BodyState, type Motions } from "../../geometry/index.js";
import type { Thresholds } from "../thresholds.js";

/** A run of changes to one part, by the frames' clock, in milliseconds. */
interface Run {
  readonly kind: "moving" | "turning";
  readonly since: number;
  readonly last: number;
}

export type Runs = Readonly<Partial<Record<BodyPart, Run>>>;

/** Changes farther apart than this are separate events, even if no frame came between them. */
const LONGEST_PAUSE = 2000;

/** How a report differs from the body as last assessed, or undefined if it is all noise. */
export function movementOf(settled: Body, reported: BodyState, thresholds: Thresholds): Motions | undefined {
  const { noise, angularNoise } = thresholds;
  const old = settled.state;
  const moved = old.position.distanceTo(reported.position) > noise;
  const angle = old.orientation.angleTo(reported.orientation);
  // A slight turn of a long wall moves its ends a long way.
  const turned = angle > angularNoise || (!old.figure && angle * settled.radius > noise);
  const body = moved ? "moving" : turned ? "turning" : undefined;
  const motions: Motions = {
    body,
    ...(old.figure && reported.figure && limbMotions(settled, new Body(reported), thresholds)),
  };
  const isAltered =
    old.type !== reported.type ||
    old.transparent !== reported.transparent ||
    hasNewShape(old, reported, noise) ||
    hasNewFigure(old, reported);
  return isAltered || Object.values(motions).some(Boolean) ? motions : undefined;
}

/** Hands and torso move relative to the body. The head turns when the gaze does, for whatever reason. */
function limbMotions(old: Body, now: Body, { noise, angularNoise }: Thresholds): Motions {
  if (!old.anatomy || !now.anatomy) return {};
  const local = ({ state }: Body, point: Vector3): Vector3 =>
    point.clone().sub(state.position).applyQuaternion(state.orientation.clone().invert());
  const shift = (before?: Vector3, after?: Vector3): "moving" | undefined =>
    before && after && local(old, before).distanceTo(local(now, after)) > noise ? "moving" : undefined;
  const [was, is] = [old.anatomy, now.anatomy];
  const hasTurned = old.state.orientation.angleTo(now.state.orientation) > angularNoise;
  return {
    torso: shift(was.stance.shoulders[0], is.stance.shoulders[0]) ?? (hasTurned ? "turning" : undefined),
    head: was.gaze.angleTo(is.gaze) > angularNoise ? "turning" : shift(was.stance.eye, is.stance.eye),
    leftHand: shift(was.leftHand, is.leftHand),
    rightHand: shift(was.rightHand, is.rightHand),
  };
}

function hasNewShape({ shape: old }: BodyState, { shape }: BodyState, noise: number): boolean {
  if (old === shape) return false;
  if (!old?.mechanism || !shape || old.mechanism.tree !== shape.mechanism?.tree) return true;
  const [before, after] = [old.mechanism.positions, shape.mechanism.positions];
  return Object.keys({ ...before, ...after }).some(
    (joint) => Math.abs((before[joint] ?? 0) - (after[joint] ?? 0)) > noise,
  );
}

function hasNewFigure({ figure: old }: BodyState, { figure }: BodyState): boolean {
  if (!old || !figure) return old !== figure;
  const tracksOtherHands = !old.leftHand !== !figure.leftHand || !old.rightHand !== !figure.rightHand;
  return old.posture !== figure.posture || old.measures !== figure.measures || tracksOtherHands;
}

/** Extends the runs of the parts that changed, and ends those that have been calm for long enough. */
export function advanceRuns(runs: Runs, movement: Motions, time: number, { restTime }: Thresholds): Runs {
  const next: Partial<Record<BodyPart, Run>> = {};
  for (const part of Object.keys({ ...runs, ...movement }) as BodyPart[]) {
    const [run, kind] = [runs[part], movement[part]];
    if (kind)
      next[part] = { kind, since: run && time - run.last <= LONGEST_PAUSE ? run.since : time, last: time };
    else if (run && time - run.last < restTime * 1000) next[part] = run;
  }
  return next;
}

/** One change is only a change. It takes a run of them to be motion. */
export function motionsOf(runs: Runs, { motionTime }: Thresholds): Motions | undefined {
  const lasting = Object.entries(runs).filter(([, run]) => run.last - run.since >= motionTime * 1000);
  return lasting.length > 0 ? Object.fromEntries(lasting.map(([part, run]) => [part, run.kind])) : undefined;
}
