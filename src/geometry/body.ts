import { type Matrix4, Quaternion, Vector3 } from "three";
import type { TermId } from "../knowledge/index.js";
import { defaultShape, type Figure, gazeOf, presentStance, type Stance } from "./figure.js";
import { FORWARD, transform, yawOf } from "./pose.js";
import { MISS } from "./primitives.js";
import { BOTTOM, type Bounds, enclose, TOP } from "./regions.js";
import type { Shape } from "./shape.js";
import type { Solid } from "./solid.js";

export type BodyPart = "body" | "torso" | "head" | "leftHand" | "rightHand";
/** The parts that are not at rest. */
export type Motions = Readonly<Partial<Record<BodyPart, "moving" | "turning">>>;

export interface BodyState {
  readonly id: TermId;
  readonly type?: TermId;
  /** Only an agent may go without, and then has the default body. */
  readonly shape?: Shape;
  readonly position: Vector3;
  readonly orientation: Quaternion;
  readonly transparent: boolean;
  readonly figure?: Figure;
  readonly motions?: Motions;
}

/** Where an agent's senses and limbs are. */
export interface Anatomy extends Figure {
  readonly stance: Stance;
  readonly gaze: Vector3;
}

export type AgentBody = Body & { readonly anatomy: Anatomy };

export const isAgent = (body: Body): body is AgentBody => body.anatomy !== undefined;

/** A body at one instant. Scenes share it for as long as they agree on it. */
export class Body {
  readonly id: TermId;
  readonly isArea: boolean;
  readonly matrix: Matrix4;
  readonly anatomy: Anatomy | undefined;
  readonly solids: readonly Solid[];
  /** The box, in the body's own axes, that just holds it. */
  readonly hull: Solid;
  /** Exact in height. Sideways they hold the corners of its hull, between which gaps are measured. */
  readonly bounds: Bounds;
  /** Half the diagonal of its hull. */
  readonly radius: number;
  private cachedSamples: readonly Vector3[] | undefined;

  constructor(readonly state: BodyState) {
    this.id = state.id;
    this.matrix = transform(state.position, state.orientation);
    this.anatomy = state.figure && this.anatomyOf(state.figure);
    const shape = state.shape ?? this.defaultShape();
    this.isArea = shape.isArea;
    this.solids = shape.solids.map((solid) => solid.movedBy(this.matrix));
    this.hull = shape.hull === shape.solids[0] ? this.solids[0] : shape.hull.movedBy(this.matrix);
    this.bounds = boundsOf(this.hull, this.solids);
    this.radius = this.hull.primitive.half.length();
  }

  get centre(): Vector3 {
    return this.hull.centre;
  }

  get bottom(): number {
    return this.bounds[BOTTOM];
  }

  get top(): number {
    return this.bounds[TOP];
  }

  get volume(): number {
    const { x, y, z } = this.hull.primitive.half;
    return 8 * x * y * z;
  }

  /** Points that stand for it. They take the solids in turn, so that any first few are well spread. */
  get samples(): readonly Vector3[] {
    this.cachedSamples ??= this.solids.length === 1 ? this.solids[0].samples : interleave(this.solids);
    return this.cachedSamples;
  }

  with(changes: Partial<BodyState>): Body {
    return new Body({ ...this.state, ...changes });
  }

  /** This body after riding along with a carrier. */
  carried(from: Body, to: Body): Body {
    const motion = to.matrix.clone().multiply(from.matrix.clone().invert());
    const turn = new Quaternion().setFromRotationMatrix(motion);
    const { position, orientation } = this.state;
    return this.with({
      position: position.clone().applyMatrix4(motion),
      orientation: turn.multiply(orientation),
    });
  }

  /** How far along the segment, from 0 to 1, it is first met: 0 from inside, and MISS if never. */
  raycast(from: Vector3, to: Vector3): number {
    if (this.solids.length > 2 && this.hull.raycast(from, to) === MISS) return MISS;
    let first = MISS;
    for (const solid of this.solids) first = Math.min(first, solid.raycast(from, to));
    return first;
  }

  distanceTo(point: Vector3): number {
    let least = Number.POSITIVE_INFINITY;
    for (const solid of this.solids) least = Math.min(least, solid.distanceTo(point));
    return least;
  }

  /** The pose of each link of a URDF, in the world. */
  linkFrames(): Map<string, Matrix4> {
    const frames = [...(this.state.shape?.mechanism?.frames ?? [])];
    return new Map(frames.map(([link, frame]) => [link, this.matrix.clone().multiply(frame)]));
  }

  private anatomyOf(figure: Figure): Anatomy {
    const { position, orientation, shape } = this.state;
    const stance = presentStance(figure, position, yawOf(orientation));
    const frames = shape?.mechanism?.frames;
    const pointOf = (frame: Matrix4): Vector3 =>
      new Vector3().setFromMatrixPosition(frame).applyMatrix4(this.matrix);
    const eyeFrame = frames?.get(figure.measures.eyeLink ?? "");
    const shoulders = figure.measures.shoulderLinks?.flatMap((link) => frames?.get(link) ?? []).map(pointOf);
    const linked = {
      ...stance,
      eye: eyeFrame && !figure.head ? pointOf(eyeFrame) : stance.eye,
      shoulders: shoulders?.length ? shoulders : stance.shoulders,
    };
    const isAimedByLink = eyeFrame && !figure.lookAt;
    const gaze = isAimedByLink
      ? FORWARD.clone().transformDirection(eyeFrame).transformDirection(this.matrix)
      : gazeOf(figure, linked);
    return { ...figure, stance: linked, gaze };
  }

  private defaultShape(): Shape {
    if (!this.anatomy) throw new Error("A body that is no agent must have a shape.");
    const { measures, stance } = this.anatomy;
    return defaultShape(measures, stance.eye.clone().applyMatrix4(this.matrix.clone().invert()));
  }
}

function boundsOf({ bounds }: Solid, solids: readonly Solid[]): Bounds {
  const exact = enclose(solids);
  return exact === bounds ? bounds : [bounds[0], bounds[1], exact[BOTTOM], bounds[3], bounds[4], exact[TOP]];
}

/** Enough to stand for a robot of a hundred links. */
const MOST_SAMPLES = 160;

function interleave(solids: readonly Solid[]): Vector3[] {
  const each = Math.max(1, Math.floor(MOST_SAMPLES / solids.length));
  const samples: Vector3[] = [];
  for (let turn = 0; turn < each; turn++) {
    for (const solid of solids) {
      const own = solid.primitive.samples;
      const index = own.length > each ? Math.floor((turn * own.length) / each) : turn;
      if (index < own.length) samples.push(own[index].clone().applyMatrix4(solid.matrix));
    }
  }
  return samples;
}
