import { badInput } from "../../support/index.js";
import type { Atom, Slot } from "../store/join.js";
import type { Program } from "./program.js";
import type { Rule } from "./rule.js";

/** Refuses a program in which a rule's conclusion can lead to something that the rule negates. */
export function checkStratified(program: Program): void {
  // Rules with a variable predicate, such as those of equality, would link everything to everything.
  const rules = program.inferenceRules.filter((rule) => rule.head.every(([, predicate]) => predicate > 0));
  for (const rule of rules) {
    const negated = rule.negations.flatMap((negation) => negation.body);
    if (negated.length === 0) continue;
    for (const dependant of dependants(rule, rules)) {
      if (!feeds(dependant, negated)) continue;
      const through = dependant === rule ? "" : `, through the rule ${dependant.name}`;
      throw badInput(
        `The rule ${rule.name} is not stratified: it negates what follows from itself${through}.`,
      );
    }
  }
}

function dependants(start: Rule, rules: readonly Rule[]): Set<Rule> {
  const reached = new Set([start]);
  for (const rule of reached) {
    for (const next of rules) {
      if (feeds(rule, next.body) || next.negations.some(({ body }) => feeds(rule, body))) reached.add(next);
    }
  }
  return reached;
}

function feeds(rule: Rule, atoms: readonly Atom[]): boolean {
  const overlap = (one: Slot, other: Slot): boolean => one < 0 || other < 0 || one === other;
  return rule.head.some((head) =>
    atoms.some((atom) => head.every((slot, place) => overlap(slot, atom[place]))),
  );
}
