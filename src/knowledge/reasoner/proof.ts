import { append } from "../../support/index.js";
import type { FactId } from "../store/fact-table.js";
import { factOf } from "../store/join.js";
import type { Facts } from "../store/store.js";
import type { Program } from "./program.js";
import { enter, type Rule } from "./rule.js";

export interface Proof {
  readonly fact: FactId;
  /** Absent where the fact is asserted. */
  readonly rule?: Rule;
  readonly premises: readonly Proof[];
}

/** Bounds a search whose failure costs only time. */
export interface Budget {
  readonly facts: number;
  readonly instancesPerRule: number;
}

const UNBOUNDED: Budget = { facts: Number.POSITIVE_INFINITY, instancesPerRule: Number.POSITIVE_INFINITY };

/** One instance of a rule, waiting for `missing` more of its premises to be proved. */
interface Step {
  readonly fact: FactId;
  readonly rule: Rule;
  readonly body: readonly FactId[];
  missing: number;
}

/**
 * Explores backwards from the goal, breadth first, but proves forwards from asserted facts. So a proof is
 * short and never circular, and facts that only support each other stay unproved.
 */
export function prove(facts: Facts, program: Program, goal: FactId, budget = UNBOUNDED): Proof | undefined {
  if (facts.isAsserted(goal)) return { fact: goal, premises: [] };
  const proofs = new Map<FactId, Proof>();
  const waiting = new Map<FactId, Step[]>();
  const open = new Set([goal]);

  const proofOf = (fact: FactId): Proof => proofs.get(fact) ?? { fact, premises: [] };

  const conclude = (first: Step): void => {
    const ready = [first];
    for (const { fact, rule, body } of ready) {
      if (proofs.has(fact)) continue;
      proofs.set(fact, { fact, rule, premises: [...new Set([...body, ...rule.axioms])].map(proofOf) });
      for (const step of waiting.get(fact) ?? []) if (--step.missing === 0) ready.push(step);
    }
  };

  const consider = (fact: FactId, rule: Rule, body: FactId[]): void => {
    const step = { fact, rule, body, missing: 0 };
    for (const premise of new Set([...body, ...rule.support])) {
      if (facts.isAsserted(premise) || proofs.has(premise)) continue;
      step.missing++;
      append(waiting, premise, step);
      open.add(premise);
    }
    if (step.missing === 0) conclude(step);
  };

  let explored = 0;
  for (const fact of open) {
    if (proofs.has(goal) || explored++ >= budget.facts) break;
    const entries = program.conclusions.matching(facts.table.predicate(fact), facts.table.object(fact));
    for (const entry of entries) {
      if (proofs.has(fact)) break;
      let instances = 0;
      enter(facts, entry, fact, "check", (bindings, rule) => {
        const body = rule.body.map((atom) => factOf(facts, atom, bindings));
        consider(fact, rule, body);
        return proofs.has(fact) || ++instances >= budget.instancesPerRule;
      });
    }
  }
  return proofs.get(goal);
}

/** The asserted facts on which proofs rest. */
export function grounds(proofs: readonly Proof[]): FactId[] {
  const seen = new Set(proofs);
  for (const proof of seen) for (const premise of proof.premises) seen.add(premise);
  return [...new Set([...seen].filter((proof) => !proof.rule).map((proof) => proof.fact))];
}
