import { type AgentBody, BOTTOM, type Body, BoxRegion, type Region, type Scene } from "../geometry/index.js";
import type { Draft, Facts, TermId } from "../knowledge/index.js";
import { obtain } from "../support/index.js";
import { Mightability } from "./mightability/mightability.js";
import type { AccessRelation, PairRelation, Relation, Situation, Trace, Value } from "./relation.js";
import type { Thresholds } from "./thresholds.js";
import { tracesOf } from "./traces.js";

/** The source of every fact that comes from geometry. */
export const GEOMETRY = "geometry";

/** A view that is assessed already. It has all the bodies of the scene in hand, except its `ghosts`. */
export interface Precedent {
  readonly facts: Facts;
  readonly ghosts: ReadonlySet<TermId>;
  readonly review: Review | undefined;
}

/** Where an assessment had to look. A view that has seen no other changes need not search for that again. */
export interface Review {
  readonly before: Scene;
  readonly shadowed: Map<AccessRelation, Map<AgentBody, ReadonlySet<Body>>>;
}

/** What a pass needs of its assessor. */
interface Vocabulary {
  readonly relations: readonly Relation[];
  readonly properties: ReadonlyMap<Relation, TermId>;
  readonly thresholds: Thresholds;
  readonly range: number;
  termOf(value: Value): TermId;
}

/** One assessment of one view. */
export class Pass implements Situation {
  readonly thresholds: Thresholds;
  /** Bodies that are new or have changed, as they are now. */
  private readonly changed = new Set<Body>();
  private readonly traces: Trace[] = [];
  /** Bodies whose object relations may have changed. */
  private readonly disturbed = new Set<Body>();
  /** Pairs whose pair relations may have changed, two entries each. */
  private readonly pairs: Body[] = [];
  /** Those of them for which a relation holds or has just ceased to. No others matter to its refinements. */
  private readonly related = new Map<Relation, Body[]>();
  private readonly mightabilities = new Map<AgentBody, Mightability>();
  private readonly review: Review;
  /** The precedent's, if it had all of these bodies and saw all of these changes. */
  private widerReview: Review | undefined;

  constructor(
    private readonly assessor: Vocabulary,
    private readonly draft: Draft,
    private readonly before: Scene,
    readonly scene: Scene,
    readonly viewer: AgentBody | undefined,
    private readonly precedent: Precedent | undefined,
  ) {
    this.thresholds = assessor.thresholds;
    this.review = { before, shadowed: new Map() };
    this.widerReview = precedent?.ghosts.size === 0 ? precedent.review : undefined;
  }

  holds(relation: Relation, subject: Body, value: Value): boolean {
    return this.isStated(subject.id, this.propertyOf(relation), this.assessor.termOf(value));
  }

  valuesOf(relation: Relation, subject: Body): TermId[] {
    return this.stated(subject.id, this.propertyOf(relation));
  }

  mightability(agent: AgentBody): Mightability {
    return obtain(this.mightabilities, agent, () => new Mightability(this.scene, agent));
  }

  run(): Review {
    const viewerChanged = this.survey();
    for (const relation of this.assessor.relations) {
      if (relation.kind === "pair") this.assessPairs(relation, viewerChanged);
      else if (relation.kind === "access")
        for (const agent of this.scene.agents) this.assessAccess(relation, agent);
      else if (relation.kind === "agent") {
        for (const agent of this.scene.agents) this.setValues(relation, agent, relation.values(agent, this));
      } else {
        for (const body of this.disturbed) {
          if (!body.anatomy && !body.isArea) this.setValues(relation, body, relation.values(body, this));
        }
      }
    }
    return this.review;
  }

  /** Finds what has to be looked at again, and says whether the viewer's own body has changed. */
  private survey(): boolean {
    let viewerChanged = false;
    for (const { id, before, after } of this.scene.changesSince(this.before)) {
      const isOfAnotherKind = !after || before?.isArea !== after.isArea || !before.anatomy !== !after.anatomy;
      if (before && isOfAnotherKind) this.forget(id);
      this.traces.push(...tracesOf(before, after));
      if (after) this.changed.add(after);
      if (!after || before !== this.widerReview?.before.get(id)) this.widerReview = undefined;
      viewerChanged ||= after ? after === this.viewer : !this.viewer && before?.anatomy !== undefined;
    }
    const touching = this.thresholds.contact + this.thresholds.band;
    for (const trace of this.traces) {
      for (const body of this.scene.within(new BoxRegion(trace.bounds, touching))) {
        if (body.top >= trace.bounds[BOTTOM] + touching / 2) this.disturbed.add(body);
      }
    }
    const paired = new Set<Body>();
    for (const body of this.changed) {
      this.disturbed.add(body);
      paired.add(body);
      for (const other of this.neighbours(body))
        if (!paired.has(other)) this.pairs.push(body, other, other, body);
    }
    return viewerChanged;
  }

  /** The bodies that are near it now, or were in the last frame. */
  private neighbours(body: Body): Set<Body> {
    const column = ({ bounds }: Body): Region => new BoxRegion(bounds, this.assessor.range, Infinity);
    const near = new Set(this.scene.within(column(body)));
    const old = this.before.get(body.id);
    for (const { id } of old ? this.before.within(column(old)) : []) {
      const other = this.scene.get(id);
      if (other) near.add(other);
    }
    return near;
  }

  private forget(id: TermId): void {
    const { draft } = this;
    for (const fact of [...draft.assertedBy(GEOMETRY, id, 0, 0), ...draft.assertedBy(GEOMETRY, 0, 0, id)]) {
      const triple = draft.table.triple(fact);
      draft.retract(triple, GEOMETRY);
      this.disturb(triple[0]);
      this.disturb(triple[2]);
    }
  }

  private assessPairs(relation: PairRelation, viewerChanged: boolean): void {
    const property = this.propertyOf(relation);
    const broader = relation.refines && this.propertyOf(relation.refines);
    const related = obtain(this.related, relation, (): Body[] => []);
    const assess = (subject: Body, object: Body): void => {
      const held = this.isStated(subject.id, property, object.id);
      const isPossible = !broader || this.isStated(subject.id, broader, object.id);
      const holds = isPossible && relation.holds(subject, object, this, held);
      if (holds !== held) this.set(subject.id, property, object.id, holds);
      if (holds || held) related.push(subject, object);
    };
    const pairs = (relation.refines && this.related.get(relation.refines)) ?? this.pairs;
    for (let index = 0; index < pairs.length; index += 2) assess(pairs[index], pairs[index + 1]);
    if (!relation.fromViewpoint || !viewerChanged) return;
    const { table } = this.draft;
    for (const fact of broader ? this.draft.assertedBy(GEOMETRY, 0, broader, 0) : []) {
      const [subject, object] = [this.scene.get(table.subject(fact)), this.scene.get(table.object(fact))];
      if (subject && object) assess(subject, object);
    }
    for (const subject of broader ? [] : this.scene.bodies()) {
      for (const object of this.neighbours(subject)) if (object !== subject) assess(subject, object);
    }
  }

  private assessAccess(relation: AccessRelation, agent: AgentBody): void {
    const property = this.propertyOf(relation);
    const isSettled = this.settledByPrecedent(relation, agent);
    for (const body of this.changed.has(agent) ? this.scene.bodies() : this.shadowed(relation, agent)) {
      if (body === agent || body.isArea) continue;
      const held = this.isStated(body.id, property, agent.id);
      const holds = isSettled(body) || relation.holds(body, agent, this, held);
      if (holds !== held) this.set(body.id, property, agent.id, holds);
    }
  }

  /** What is within an agent's access among more obstacles is so here too, unless a ghost is in the way. */
  private settledByPrecedent(relation: AccessRelation, agent: AgentBody): (body: Body) => boolean {
    if (!this.precedent || this.precedent.ghosts.has(agent.id)) return () => false;
    const { facts, ghosts } = this.precedent;
    const property = this.propertyOf(relation);
    const traces = [...ghosts].flatMap((id) => tracesOf(undefined, this.scene.get(id)));
    const shadows = [...this.shadows(relation, agent, traces)];
    return ({ id, bounds }) =>
      facts.isAssertedBy(facts.table.find(id, property, agent.id), GEOMETRY) &&
      !ghosts.has(id) &&
      !shadows.some((shadow) => shadow.overlaps(bounds));
  }

  private shadowed(relation: AccessRelation, agent: AgentBody): Set<Body> {
    const bodies = new Set(this.disturbed);
    const add = (body: Body): boolean => !bodies.add(body);
    const known = this.widerReview?.shadowed.get(relation)?.get(agent);
    for (const body of known ?? []) if (this.scene.get(body.id) === body) add(body);
    if (!known) for (const shadow of this.shadows(relation, agent, this.traces)) this.scene.some(shadow, add);
    obtain(this.review.shadowed, relation, () => new Map()).set(agent, bodies);
    return bodies;
  }

  private shadows(relation: AccessRelation, agent: AgentBody, traces: readonly Trace[]): Set<Region> {
    const shadows = new Set<Region>();
    for (const trace of traces) {
      const shadow = relation.shadow(trace, agent, this);
      if (shadow) shadows.add(shadow);
    }
    return shadows;
  }

  private setValues(relation: Relation, subject: Body, values: readonly Value[]): void {
    const property = this.propertyOf(relation);
    const old = this.stated(subject.id, property);
    if (old.length === 0 && values.length === 0) return;
    const now = values.map((value) => this.assessor.termOf(value));
    for (const object of old) if (!now.includes(object)) this.set(subject.id, property, object, false);
    for (const object of now) if (!old.includes(object)) this.set(subject.id, property, object, true);
    if (relation.kind === "agent" && relation.disturbs) {
      for (const object of [...old, ...now])
        if (old.includes(object) !== now.includes(object)) this.disturb(object);
    }
  }

  private set(subject: TermId, property: TermId, object: TermId, holds: boolean): void {
    if (holds) this.draft.assert([subject, property, object], GEOMETRY);
    else this.draft.retract([subject, property, object], GEOMETRY);
  }

  private disturb(id: TermId): void {
    const body = this.scene.get(id);
    if (body) this.disturbed.add(body);
  }

  private isStated(subject: TermId, property: TermId, object: TermId): boolean {
    const fact = this.draft.table.find(subject, property, object);
    return fact !== 0 && this.draft.isAssertedBy(fact, GEOMETRY);
  }

  private stated(subject: TermId, property: TermId): TermId[] {
    return this.draft.assertedBy(GEOMETRY, subject, property, 0).map((fact) => this.draft.table.object(fact));
  }

  private propertyOf(relation: Relation): TermId {
    const property = this.assessor.properties.get(relation);
    if (property === undefined) throw new Error(`The relation ${relation.name} is not being assessed.`);
    return property;
  }
}
