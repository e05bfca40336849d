import { type AgentBody, type Body, BoxRegion, type Region, type Scene } from "../geometry/index.js";
import { type Draft, decimalKey, literalKey, type TermId, type Terms, XSD } from "../knowledge/index.js";
import { obtain } from "../support/index.js";
import { Mightability } from "./mightability/mightability.js";
import type { AccessRelation, PairRelation, Relation, Situation, Value } from "./relation.js";
import type { Thresholds } from "./thresholds.js";

/** The source of every fact that comes from geometry. */
export const GEOMETRY = "geometry";

/** Keeps a view's spatial facts in line with its scene. The facts are its only memory. */
export class Assessor {
  readonly properties: ReadonlyMap<Relation, TermId>;
  /** How far apart two bodies can be, horizontally, and still have a pair relation. */
  readonly range: number;
  private readonly constants = new Map<Value, TermId>();

  constructor(
    private readonly terms: Terms,
    readonly relations: readonly Relation[],
    readonly thresholds: Thresholds,
  ) {
    this.properties = new Map(relations.map((relation) => [relation, terms.local(relation.name)]));
    const reaches = relations.map((relation) => (relation.kind === "pair" && relation.within) || 0);
    this.range = Math.max(thresholds.nextTo, thresholds.contact, ...reaches) + thresholds.band;
  }

  /** Looks again only at what the difference between the two scenes can have affected. */
  assess(draft: Draft, before: Scene, scene: Scene, viewer: TermId): void {
    if (before !== scene) new Pass(this, draft, before, scene, scene.agent(viewer)).run();
  }

  termOf(value: Value): TermId {
    if (typeof value === "object") return value.id;
    return obtain(this.constants, value, () => {
      if (typeof value === "string") return this.terms.local(value);
      return this.terms.intern(value === true ? literalKey("true", `${XSD}boolean`) : decimalKey(value));
    });
  }
}

class Pass implements Situation {
  readonly thresholds: Thresholds;
  /** Bodies that are new or have changed, as they are now. */
  private readonly changed = new Set<Body>();
  /** Every changed body, both as it was and as it is. */
  private readonly traces: Body[] = [];
  /** Bodies whose object relations may have changed. */
  private readonly disturbed = new Set<Body>();
  /** Pairs whose pair relations may have changed, two entries each. */
  private readonly pairs: Body[] = [];
  private readonly mightabilities = new Map<AgentBody, Mightability>();

  constructor(
    private readonly assessor: Assessor,
    private readonly draft: Draft,
    private readonly before: Scene,
    readonly scene: Scene,
    readonly viewer: AgentBody | undefined,
  ) {
    this.thresholds = assessor.thresholds;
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

  run(): void {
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
  }

  /** Finds what has to be looked at again, and says whether the viewer's own body has changed. */
  private survey(): boolean {
    let viewerChanged = false;
    for (const { id, before, after } of this.scene.changesSince(this.before)) {
      const isOfAnotherKind = !after || before?.isArea !== after.isArea || !before.anatomy !== !after.anatomy;
      if (before && isOfAnotherKind) this.forget(id);
      if (before) this.traces.push(before);
      if (after) this.traces.push(after);
      if (after) this.changed.add(after);
      viewerChanged ||= after ? after === this.viewer : !this.viewer && before?.anatomy !== undefined;
    }
    const touching = this.thresholds.contact + this.thresholds.band;
    for (const trace of this.traces) {
      for (const body of this.scene.within(new BoxRegion(trace.bounds, touching))) {
        if (body.top >= trace.bottom + touching / 2 || body.id === trace.id) this.disturbed.add(body);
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
    const assess = (subject: Body, object: Body): void => {
      const held = this.isStated(subject.id, property, object.id);
      const isPossible = !broader || this.isStated(subject.id, broader, object.id);
      const holds = isPossible && relation.holds(subject, object, this, held);
      if (holds !== held) this.set(subject.id, property, object.id, holds);
    };
    for (let index = 0; index < this.pairs.length; index += 2)
      assess(this.pairs[index], this.pairs[index + 1]);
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
    for (const body of this.changed.has(agent) ? this.scene.bodies() : this.shadowed(relation, agent)) {
      if (body === agent || body.isArea) continue;
      const held = this.isStated(body.id, property, agent.id);
      if (relation.holds(body, agent, this, held) !== held) this.set(body.id, property, agent.id, !held);
    }
  }

  private shadowed(relation: AccessRelation, agent: AgentBody): Set<Body> {
    const bodies = new Set(this.disturbed);
    const shadows = new Set(
      this.traces.map((trace) => (trace.isArea ? undefined : relation.shadow(trace, agent, this))),
    );
    for (const shadow of shadows) if (shadow) this.scene.some(shadow, (body) => !bodies.add(body));
    return bodies;
  }

  private setValues(relation: Relation, subject: Body, values: readonly Value[]): void {
    const property = this.propertyOf(relation);
    const old = this.stated(subject.id, property);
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
