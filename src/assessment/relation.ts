import type { AgentBody, Body, Region, Scene } from "../geometry/index.js";
import type { TermId } from "../knowledge/index.js";
import type { Mightability } from "./mightability/mightability.js";
import type { Thresholds } from "./thresholds.js";

/** What a relation may look at. */
export interface Situation {
  readonly scene: Scene;
  readonly thresholds: Thresholds;
  /** The agent whose scene this is, if it has a body. */
  readonly viewer: AgentBody | undefined;
  /** An earlier relation in the list answers for this frame. A relation asking of itself hears of the last. */
  holds(relation: Relation, subject: Body, value: Value): boolean;
  valuesOf(relation: Relation, subject: Body): TermId[];
  mightability(agent: AgentBody): Mightability;
}

/** The object of a fact: a body, a name in the default namespace, a number, or `true`. */
export type Value = Body | string | number | true;

interface Named {
  /** The property's name in the default namespace. */
  readonly name: string;
}

/** A relation that depends on its two bodies alone. */
export interface PairRelation extends Named {
  readonly kind: "pair";
  /** The greatest horizontal gap at which it can hold, if that is beyond the `nextTo` threshold. */
  readonly within?: number;
  /** It can hold only where this earlier relation does. */
  readonly refines?: PairRelation;
  /** It also depends on where the viewer stands. */
  readonly fromViewpoint?: boolean;
  /** `held` says whether it did in the last frame, for the second of two thresholds. */
  holds(subject: Body, object: Body, situation: Situation, held: boolean): boolean;
}

/** Facts about a body that is no agent, which depend on it and on what touches it. */
export interface ObjectRelation extends Named {
  readonly kind: "object";
  values(subject: Body, situation: Situation): readonly Value[];
}

/** Facts about an agent, which may depend on anything. */
export interface AgentRelation extends Named {
  readonly kind: "agent";
  /** Later relations of its objects depend on it, as being in the air does on being held. */
  readonly disturbs?: boolean;
  values(subject: AgentBody, situation: Situation): readonly Value[];
}

/** The room that a changed body took up before or takes up now. */
export type Trace = Pick<Body, "bounds" | "centre" | "radius"> & { readonly isOpaque: boolean };

/** A relation from a body to an agent, which other bodies can get in the way of but never help. */
export interface AccessRelation extends Named {
  readonly kind: "access";
  holds(subject: Body, agent: AgentBody, situation: Situation, held: boolean): boolean;
  /** Where the bodies lie for which `obstacle` may matter. */
  shadow(obstacle: Trace, agent: AgentBody, situation: Situation): Region | undefined;
}

export type Relation = PairRelation | ObjectRelation | AgentRelation | AccessRelation;
