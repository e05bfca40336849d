import { locationProperties } from "../../beliefs/index.js";
import {
  core,
  type Draft,
  type FactId,
  type Facts,
  isAboutVocabulary,
  isStrictlyBelow,
  propertiesOfKind,
  rdf,
  rdfs,
  type TermId,
  truthOf,
} from "../../knowledge/index.js";
import { GEOMETRY } from "../pass.js";
import type { Observation, Reality } from "./observation.js";

/** The source of what an agent has learnt by looking at a thing. */
export const SIGHT = "sight";

/** What can be learnt of bodies by looking at them: their type and observable properties, and their parts'. */
export class Appearances {
  private readonly facts: Facts;
  private cachedObservable: ReadonlySet<TermId> | undefined;
  private cachedAltered: ReadonlySet<TermId> | undefined;

  constructor(private readonly reality: Reality) {
    this.facts = reality.after.knowledge.facts;
  }

  /** Gives an observer's draft what they have just seen, and drops what that rules out. */
  teach(draft: Draft, { appeared, located, sees }: Observation): void {
    const locations = located.length > 0 ? [...locationProperties(this.facts)] : [];
    for (const id of located) this.dropFalseLocations(draft, id, locations);
    const things = new Set([...appeared, ...[...this.altered].filter(sees)]);
    for (const thing of things) {
      for (const part of this.show(draft, thing)) things.add(part);
    }
  }

  private get observable(): ReadonlySet<TermId> {
    this.cachedObservable ??= propertiesOfKind(this.facts, core.ObservableProperty);
    return this.cachedObservable;
  }

  /** The things whose look has changed in this transaction, with all that they are parts of. */
  private get altered(): ReadonlySet<TermId> {
    if (this.cachedAltered) return this.cachedAltered;
    const { facts, reality } = this;
    const { table } = facts;
    const altered = new Set<TermId>();
    for (const fact of facts
      .statedSince(reality.before.knowledge.facts)
      .concat(reality.added, reality.removed)) {
      const [subject, predicate, object] = table.triple(fact);
      if (predicate === rdf.type || this.observable.has(predicate)) altered.add(subject);
      const revealsMore =
        object === core.ObservableProperty ||
        (predicate === rdfs.subPropertyOf && this.observable.has(subject));
      if (revealsMore) for (const { id } of reality.after.scene.bodies()) altered.add(id);
    }
    for (const part of altered) {
      if (reality.after.scene.get(part)) continue;
      for (const property of this.observable)
        for (const whole of facts.subjects(property, part)) altered.add(whole);
    }
    this.cachedAltered = altered;
    return altered;
  }

  /** Returns the thing's parts: the values that are no bodies, and so can only be seen along with it. */
  private show(draft: Draft, thing: TermId): TermId[] {
    const { facts } = this;
    const { table, terms } = facts;
    const shown = [...this.types(thing), ...this.features(thing)];
    for (const property of [rdf.type, ...this.observable]) {
      for (const fact of draft.find(thing, property, 0)) {
        if (draft.isAsserted(fact) && !facts.holds(fact) && this.isBelied(draft, fact))
          draft.retract(table.triple(fact));
      }
    }
    for (const fact of shown) if (!draft.isAsserted(fact)) draft.assert(table.triple(fact), SIGHT);
    return shown
      .filter((fact) => table.predicate(fact) !== rdf.type)
      .map((fact) => table.object(fact))
      .filter((value) => !terms.isLiteral(value) && !this.reality.after.scene.get(value));
  }

  /** A body shows the type under which perception reports it. Other classes may be secrets. */
  private types(thing: TermId): FactId[] {
    const { facts } = this;
    const reported = this.reality.after.scene.get(thing)?.state.type;
    const types = facts.find(thing, rdf.type, reported ?? 0);
    return reported
      ? types
      : types.filter((fact) => facts.isAsserted(fact) && !isAboutVocabulary(facts, fact));
  }

  /** What is inferred by a sub-property is left for the observer to infer. */
  private features(thing: TermId): FactId[] {
    const { facts } = this;
    const { table } = facts;
    const all = [...this.observable].flatMap((property) => facts.find(thing, property, 0));
    const refines = (one: FactId, other: FactId): boolean =>
      table.object(one) === table.object(other) &&
      isStrictlyBelow(facts, table.predicate(one), rdfs.subPropertyOf, table.predicate(other));
    return all.filter((fact) => facts.isAsserted(fact) || !all.some((other) => refines(other, fact)));
  }

  /** Reality may merely be silent on a belief. It belies one that it once showed, or that it shows otherwise. */
  private isBelied(draft: Draft, fact: FactId): boolean {
    const [thing, property, value] = draft.table.triple(fact);
    if (draft.isAssertedBy(fact, SIGHT)) return true;
    if (property !== rdf.type) return this.facts.has(thing, property, 0);
    return truthOf(this.reality.after.knowledge, [thing, property, value]) === "FALSE";
  }

  /** Where a thing was said to be gives way to where it is seen, or seen not, to be. */
  private dropFalseLocations(draft: Draft, thing: TermId, properties: readonly TermId[]): void {
    for (const property of properties) {
      draft.some(thing, property, 0, (fact) => {
        const isSaid = draft.sources(fact).some((source) => source !== GEOMETRY);
        const isCheckable = isSaid && this.reality.after.scene.get(draft.table.object(fact)) !== undefined;
        if (isCheckable && !this.facts.holds(fact)) {
          for (const source of draft.sources(fact))
            if (source !== GEOMETRY) draft.retract(draft.table.triple(fact), source);
        }
        return false;
      });
    }
  }
}
