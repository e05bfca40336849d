import { badInput } from "../../support/index.js";
import { LIMITS, overLimit } from "../limits.js";
import type { FactId } from "../store/fact-table.js";
import { type Atom, type Bindings, factOf, resolve, unify } from "../store/join.js";
import type { Facts, Store } from "../store/store.js";
import type { TermId } from "../terms.js";
import { overdelete } from "./overdeletion.js";
import type { Program } from "./program.js";
import { complete, enter, evaluate, isBlocked, mayFire, type Rule, type Visit } from "./rule.js";

/** Where rules come from: they are made from some of the very facts that they work on. */
export interface Schema {
  /** Whether a fact with this predicate and object can bear on the program. */
  includes(predicate: TermId, object: TermId): boolean;
  compile(facts: Facts, previous: Program): Program;
}

/** Each round settles one more stratum of negation. No stratified program comes near this. */
const MOST_ROUNDS = 1000;

/**
 * Brings what holds in `store` in line with what is asserted there, given that it was so in `before`.
 * Returns the program now in force.
 */
export function maintain(before: Facts, store: Store, program: Program, schema: Schema): Program {
  return new Maintenance(store, program, schema).run(before);
}

/** Reasons from nothing, which is when the rules without premises fire. */
export function start(store: Store, program: Program, schema: Schema): Program {
  const maintenance = new Maintenance(store, program, schema);
  maintenance.recompile();
  return maintenance.run(store.fork());
}

class Maintenance {
  /** Facts that hold, and whose consequences have yet to be drawn. */
  private agenda: FactId[] = [];
  /** Facts that may have lost their last derivation. */
  private suspects: FactId[] = [];
  /** Facts that do not hold, but may have a derivation. */
  private hopefuls: FactId[] = [];
  /** Facts that some rule negates, and that began or ceased to hold. */
  private readonly flipped = new Set<FactId>();
  private schemaChanged = false;
  private inferred = 0;
  private computed = 0;
  private readonly mostComputed: number;

  constructor(
    private readonly store: Store,
    private program: Program,
    private readonly schema: Schema,
  ) {
    this.mostComputed = LIMITS.computedFacts + store.table.size;
  }

  run(before: Facts): Program {
    const { store } = this;
    const asserted: FactId[] = [];
    for (const fact of store.statedSince(before)) {
      if (store.isAsserted(fact) === before.isAsserted(fact)) continue;
      (store.isAsserted(fact) ? asserted : this.suspects).push(fact);
      this.noteChange(fact);
    }
    this.round(before, asserted);
    for (let round = 1; this.suspects.length + this.hopefuls.length > 0; round++) {
      if (round > MOST_ROUNDS)
        throw badInput("The rules never settle: a conclusion defeats its own premise.");
      this.round(store.fork(), []);
    }
    return this.program;
  }

  private round(before: Facts, asserted: readonly FactId[]): void {
    const { store, hopefuls } = this;
    const { deleted, dropped } = overdelete(before, store, this.program, this.suspects);
    this.suspects = [];
    this.hopefuls = [];
    for (const fact of deleted) this.noteChange(fact);
    for (const fact of asserted) if (!store.holds(fact)) this.establish(fact);
    if (dropped.size > 0) this.recompile(dropped);
    for (const fact of hopefuls.concat(deleted)) {
      if (!store.holds(fact) && this.isDerivable(fact)) this.establish(fact);
    }
    this.propagate();
    while (this.schemaChanged) {
      this.recompile();
      this.propagate();
    }
    if (this.flipped.size > 0) this.reconsiderNegations();
  }

  /** Dropped rules have had their conclusions deleted, so they count as new if they come back. */
  recompile(dropped?: ReadonlySet<Rule>): void {
    const applied = new Set(this.program.inferenceRules.filter((rule) => !dropped?.has(rule)));
    this.schemaChanged = false;
    this.program = this.schema.compile(this.store, this.program);
    const fresh = this.program.inferenceRules.filter((rule) => !applied.delete(rule));
    for (const gone of applied) evaluate(this.store, gone, "ignore", this.suspectHead);
    for (const rule of fresh) evaluate(this.store, rule, "check", this.deriveHead);
  }

  private propagate(): void {
    const { store, program, deriveHead } = this;
    while (this.agenda.length > 0) {
      const facts = this.agenda;
      this.agenda = [];
      // Every fact meets the rules of sameAs, which mostly have nothing to work on. Should a missing premise
      // appear meanwhile, it sets the rule off by itself.
      const mayMatchAny = program.premises.anyPredicate.some((entry) => mayFire(store, entry));
      for (const fact of facts) {
        for (const entry of program.premises.matching(
          store.table.predicate(fact),
          store.table.object(fact),
        )) {
          if (entry.atom[1] > 0 || mayMatchAny) enter(store, entry, fact, "check", deriveHead);
          else break;
        }
      }
    }
  }

  private isDerivable(fact: FactId): boolean {
    const { store } = this;
    const entries = this.program.conclusions.matching(store.table.predicate(fact), store.table.object(fact));
    return entries.some((entry) => enter(store, entry, fact, "check", found));
  }

  /**
   * A rule may have fired before a fact that it negates was derived, or have been held back by one that is
   * now gone. The next round mends both, and so no order among strata has to be kept.
   */
  private reconsiderNegations(): void {
    const { store } = this;
    for (const fact of this.flipped) {
      const entries = this.program.negated.matching(store.table.predicate(fact), store.table.object(fact));
      for (const { rule, atom, negation, rest } of entries) {
        const bindings = rule.preset.slice();
        if (!unify(store, atom, fact, bindings)) continue;
        for (const local of negation.locals) bindings[local] = 0;
        complete(store, rule, rest, bindings, "ignore", (all) =>
          (isBlocked(store, rule, all) ? this.suspectHead : this.hopeForHead)(all, rule),
        );
      }
    }
    this.flipped.clear();
  }

  private readonly deriveHead: Visit = (bindings, rule) => {
    for (const atom of rule.head) {
      const fact = this.conclusion(atom, bindings);
      if (fact === 0 || this.store.holds(fact)) continue;
      this.count(rule);
      this.establish(fact);
    }
    return false;
  };

  private readonly suspectHead: Visit = (bindings, rule) => {
    for (const atom of rule.head) {
      const fact = factOf(this.store, atom, bindings);
      if (this.store.holds(fact)) this.suspects.push(fact);
    }
    return false;
  };

  private readonly hopeForHead: Visit = (bindings, rule) => {
    for (const atom of rule.head) {
      const fact = this.conclusion(atom, bindings);
      if (fact !== 0 && !this.store.holds(fact)) this.hopefuls.push(fact);
    }
    return false;
  };

  /** 0 where the subject would be a literal, as when a range is applied to a value. */
  private conclusion(atom: Atom, bindings: Bindings): FactId {
    const subject = resolve(atom[0], bindings);
    if (this.store.terms.isLiteral(subject)) return 0;
    return this.store.table.intern(subject, resolve(atom[1], bindings), resolve(atom[2], bindings));
  }

  private count(rule: Rule): void {
    if (++this.inferred > LIMITS.inferredFacts) {
      throw overLimit(`The rule ${rule.name}`, LIMITS.inferredFacts, "inferred facts in one write");
    }
    if (rule.computes && ++this.computed > this.mostComputed) {
      const subject = `The rule ${rule.name} seems to invent terms without end: it`;
      throw overLimit(subject, LIMITS.computedFacts, "computed facts in one write");
    }
  }

  private establish(fact: FactId): void {
    this.store.setHolds(fact, true);
    this.agenda.push(fact);
    this.noteChange(fact);
  }

  private noteChange(fact: FactId): void {
    const predicate = this.store.table.predicate(fact);
    const object = this.store.table.object(fact);
    this.schemaChanged ||= this.schema.includes(predicate, object);
    if (this.program.hasNegation && this.program.negated.matching(predicate, object).length > 0) {
      this.flipped.add(fact);
    }
  }
}

const found: Visit = () => true;
