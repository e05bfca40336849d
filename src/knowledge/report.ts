import { obtain } from "../support/index.js";
import type { KnowledgeBase } from "./knowledge-base.js";
import type { Names, Triple } from "./names.js";
import type { Conflict } from "./reasoner/conflicts.js";
import { grounds, type Proof } from "./reasoner/proof.js";
import type { FactId } from "./store/fact-table.js";
import type { Facts } from "./store/store.js";

// Facts, proofs and conflicts as users see them: plain data, with terms as text.

export interface Fact extends Triple {
  readonly inferred: boolean;
  readonly sources: readonly string[];
}

export interface Derivation {
  readonly fact: Fact;
  /** Absent where the fact is asserted. */
  readonly rule?: string;
  readonly premises: readonly Derivation[];
}

export interface ConflictReport {
  readonly message: string;
  readonly facts: readonly Fact[];
}

export function reportFact(names: Names, facts: Facts, fact: FactId): Fact {
  const { subject, predicate, object } = names.formatTriple(facts.table.triple(fact));
  return { subject, predicate, object, inferred: !facts.isAsserted(fact), sources: facts.sources(fact) };
}

export function reportProof(names: Names, facts: Facts, root: Proof): Derivation {
  // Proofs share their parts, and unfolding them into a tree could take exponential time.
  const reported = new Map<Proof, Derivation>();
  const report = (proof: Proof): Derivation =>
    obtain(reported, proof, ({ fact, rule, premises }) => ({
      fact: reportFact(names, facts, fact),
      rule: rule?.name,
      premises: premises.map(report),
    }));
  return report(root);
}

export function reportConflict(names: Names, facts: Facts, conflict: Conflict): ConflictReport {
  const message = conflict.message.replace(/\?(\w+)/g, (variable, name) => {
    const term = conflict.values.get(name);
    return term ? names.format(term) : variable;
  });
  return { message, facts: conflict.facts.map((fact) => reportFact(names, facts, fact)) };
}

/** The conflict, followed by the asserted facts from which it comes. */
export function explainConflict(names: Names, knowledge: KnowledgeBase, conflict: Conflict): string {
  const { facts } = knowledge;
  const proofs = conflict.facts.flatMap((fact) => knowledge.explain(fact) ?? []);
  const causes = grounds(proofs).map((fact) => names.sentence(facts.table.triple(fact)));
  return `${reportConflict(names, facts, conflict).message} This follows from: ${causes.join("; ")}.`;
}
