import { append } from "../../support/index.js";
import type { FactId } from "../store/fact-table.js";
import { AtomIndex } from "./atom-index.js";
import type { Entry, Negation, Rule } from "./rule.js";

export interface NegatedEntry extends Entry {
  readonly negation: Negation;
}

/** The rules in force in one store, indexed for reasoning in both directions. Forks share it. */
export class Program {
  readonly premises: AtomIndex<Entry>;
  readonly conclusions: AtomIndex<Entry>;
  readonly negated: AtomIndex<NegatedEntry>;
  readonly conflictPremises: AtomIndex<Entry>;
  readonly inferenceRules: readonly Rule[];
  readonly conflictRules: readonly Rule[];
  readonly negatingConflictRules: readonly Rule[];
  readonly hasNegation: boolean;
  private readonly bySupport = new Map<FactId, Rule[]>();

  /** A key names what a rule was made from. The same rule keeps its key, and its identity, in later programs. */
  constructor(readonly rules: ReadonlyMap<string, Rule>) {
    const all = [...rules.values()];
    this.inferenceRules = all.filter((rule) => rule.head.length > 0);
    this.conflictRules = all.filter((rule) => rule.head.length === 0);
    this.negatingConflictRules = this.conflictRules.filter((rule) => rule.negations.length > 0);
    this.premises = new AtomIndex(this.inferenceRules.flatMap(premiseEntries));
    this.conclusions = new AtomIndex(this.inferenceRules.flatMap(conclusionEntries));
    this.negated = new AtomIndex(this.inferenceRules.flatMap(negatedEntries));
    this.conflictPremises = new AtomIndex(this.conflictRules.flatMap(premiseEntries));
    this.hasNegation = this.inferenceRules.some((rule) => rule.negations.length > 0);
    for (const rule of this.inferenceRules) {
      for (const fact of rule.support) append(this.bySupport, fact, rule);
    }
  }

  restingOn(fact: FactId): readonly Rule[] {
    return this.bySupport.get(fact) ?? [];
  }
}

function premiseEntries(rule: Rule): Entry[] {
  return rule.body.map((atom, position) => ({ rule, atom, rest: rule.body.toSpliced(position, 1) }));
}

export function conclusionEntries(rule: Rule): Entry[] {
  return rule.head.map((atom) => ({ rule, atom, rest: [...rule.body] }));
}

function negatedEntries(rule: Rule): NegatedEntry[] {
  return rule.negations.flatMap((negation) =>
    negation.body.map((atom) => ({ rule, atom, negation, rest: [...rule.body] })),
  );
}
