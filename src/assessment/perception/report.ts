import type { Vector3 } from "three";
import type { AgentKind } from "../../beliefs/index.js";
import {
  angleBetween,
  type BodyInput,
  type BodyState,
  bearing,
  type Figure,
  fromYaw,
  type Measures,
  ORIGIN,
  postureFromHead,
  type Shape,
  type Tracked,
  toQuaternion,
  toVector,
  UPRIGHT,
  yawOf,
} from "../../geometry/index.js";
import type { TermId } from "../../knowledge/index.js";
import { badInput } from "../../support/index.js";

/** What perception says of one body, with its names resolved and its shape built. */
export interface Report {
  readonly id: TermId;
  readonly type?: TermId;
  readonly shape?: Shape;
  /** Set for an agent. */
  readonly kind?: AgentKind;
  readonly input: BodyInput;
}

const AGENT_FIELDS = ["posture", "lookAt", "head", "leftHand", "rightHand"] as const;

/** The body's state with the report laid over it. `measure` is asked only when the answer may be new. */
export function applyReport(
  old: BodyState | undefined,
  report: Report,
  measure: (shape?: Shape) => Measures,
): BodyState {
  const { id, input, kind } = report;
  const base = report.shape ?? old?.shape;
  if (!base && input.joints) throw badInput("Only a body whose shape is a URDF has joints.");
  const misplaced = !kind && AGENT_FIELDS.find((field) => input[field] != null);
  if (misplaced) throw badInput(`Only an agent has a ${misplaced}. Give it the type Human or Robot.`);
  const turned =
    input.yaw != null ? fromYaw(input.yaw) : input.orientation && toQuaternion(input.orientation);
  const state = {
    id,
    type: report.type ?? old?.type,
    shape: input.joints ? base?.withJoints(input.joints) : base,
    position: input.position ? toVector(input.position) : (old?.position ?? ORIGIN),
    orientation: turned ?? old?.orientation ?? UPRIGHT,
    transparent: input.transparent ?? old?.transparent ?? false,
  };
  if (!kind) return state;
  const measures = old?.figure && !report.shape ? old.figure.measures : measure(base);
  return { ...state, figure: figureOf(old, state, input, measures) };
}

function figureOf(
  old: BodyState | undefined,
  state: BodyState,
  input: BodyInput,
  measures: Measures,
): Figure {
  // A limb that goes unreported travels with the body.
  const carry = (point: Vector3): Vector3 =>
    !old || (old.position === state.position && old.orientation === state.orientation)
      ? point
      : point
          .clone()
          .sub(old.position)
          .applyQuaternion(old.orientation.clone().invert())
          .applyQuaternion(state.orientation)
          .add(state.position);
  // Nobody goes on looking at what their body has turned its back on.
  const keepLooking = (point: Vector3): Vector3 | undefined => {
    const twist = (body: BodyState): number =>
      angleBetween(yawOf(body.orientation), bearing(body.position, point));
    const hasTurnedAway =
      old && twist(state) > measures.neckLimit && twist(state) > twist(old) + NOTICEABLE_TURN;
    return hasTurnedAway ? undefined : point;
  };
  const update = (
    field: keyof Tracked,
    keep: (point: Vector3) => Vector3 | undefined,
  ): Vector3 | undefined => {
    const [given, previous] = [input[field], old?.figure?.[field]];
    if (given !== undefined) return given ? toVector(given) : undefined;
    return previous && keep(previous);
  };
  const figure: Figure = {
    measures,
    posture: input.posture ?? old?.figure?.posture ?? "STANDING",
    lookAt: update("lookAt", keepLooking),
    // A head that was tracked in one posture says nothing of the next.
    head: update("head", (point) =>
      input.posture && input.posture !== old?.figure?.posture ? undefined : carry(point),
    ),
    leftHand: update("leftHand", carry),
    rightHand: update("rightHand", carry),
  };
  return input.head && !input.posture
    ? { ...figure, posture: postureFromHead(figure, state.position) }
    : figure;
}

const NOTICEABLE_TURN = 0.03;
