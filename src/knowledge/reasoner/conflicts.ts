import type { FactId } from "../store/fact-table.js";
import { factOf } from "../store/join.js";
import type { Facts } from "../store/store.js";
import type { TermId } from "../terms.js";
import type { Program } from "./program.js";
import { enter, evaluate, type Visit } from "./rule.js";

export interface Conflict {
  /** Text with `?variables`, whose terms are in `values`. */
  readonly message: string;
  readonly values: ReadonlyMap<string, TermId>;
  readonly facts: readonly FactId[];
}

interface Reasoned {
  readonly facts: Facts;
  readonly program: Program;
}

export function allConflicts({ facts, program }: Reasoned): Conflict[] {
  const found = new Findings(facts);
  for (const rule of program.conflictRules) evaluate(facts, rule, "check", found.add);
  found.addDenied(facts.statedSince(undefined));
  return found.list();
}

/** Starts from what changed, so that it costs about as much as the write did. */
export function newConflicts(before: Reasoned, { facts, program }: Reasoned): Conflict[] {
  const found = new Findings(facts);
  const { added } = facts.changesSince(before.facts);
  for (const fact of added) {
    const entries = program.conflictPremises.matching(facts.table.predicate(fact), facts.table.object(fact));
    for (const entry of entries) enter(facts, entry, fact, "check", found.add);
  }
  found.addDenied(added);
  found.addDenied(facts.statedSince(before.facts).filter((fact) => !before.facts.isDenied(fact)));

  // Neither a new rule nor one with a negation needs a new fact in order to fire.
  const old = program === before.program ? undefined : new Set(before.program.conflictRules);
  const earlier = new Findings(before.facts);
  for (const rule of old ? program.conflictRules : program.negatingConflictRules) {
    const isNew = old?.has(rule) === false;
    if (!isNew && rule.negations.length === 0) continue;
    evaluate(facts, rule, "check", found.add);
    if (!isNew) evaluate(before.facts, rule, "check", earlier.add);
  }
  return found.list(earlier);
}

/** Conflicts by the facts involved, since a symmetric rule finds each twice. */
class Findings {
  private readonly byFacts = new Map<string, Conflict>();

  constructor(private readonly facts: Facts) {}

  readonly add: Visit = (bindings, rule) => {
    const facts = [
      ...new Set([...rule.body.map((atom) => factOf(this.facts, atom, bindings)), ...rule.axioms]),
    ];
    const values = new Map(rule.variables.map((name, number) => [name, bindings[number]]));
    const key = [...facts, ...rule.support].sort().join();
    if (!this.byFacts.has(key)) this.byFacts.set(key, { message: rule.message ?? rule.name, values, facts });
    return false;
  };

  addDenied(candidates: readonly FactId[]): void {
    for (const fact of candidates) {
      if (!this.facts.isDenied(fact) || !this.facts.holds(fact)) continue;
      const [subject, predicate, object] = this.facts.table.triple(fact);
      const values = new Map(Object.entries({ subject, predicate, object }));
      const message = "?subject ?predicate ?object is denied, but follows from other facts.";
      this.byFacts.set(`denied ${fact}`, { message, values, facts: [fact] });
    }
  }

  list(except?: Findings): Conflict[] {
    return [...this.byFacts].filter(([key]) => !except?.byFacts.has(key)).map(([, conflict]) => conflict);
  }
}
