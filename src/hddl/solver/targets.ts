import { append } from "../../support/index.js";
import {
  type Action,
  conjuncts,
  type Effect,
  type Formula,
  type Predicate,
  type Term,
} from "../reader/index.js";
import type { Facts } from "./facts.js";
import type { Program } from "./program.js";

/** A fact with a truth. */
interface Wish {
  readonly predicate: Predicate;
  readonly objects: readonly number[];
  readonly isTrue: boolean;
  readonly fact: number;
  /** A goal must hold at the end, and a landmark only at some time. */
  readonly isGoal: boolean;
}

export interface Target extends Wish {
  readonly bit: TargetSet;
}

/** A bit for each target. */
export type TargetSet = bigint;

export const union = (targets: readonly Target[]): TargetSet =>
  targets.reduce((all, { bit }) => all | bit, 0n);

/** The goal is checked in full at the end. Only so much of it guides the search. */
const MOST_TARGETS = 4096;

/** The goal's literals, and the facts without which no action could bring those about. The facts must be initial. */
export function targetsOf({ model, values, budget }: Program, facts: Facts): Target[] {
  const achievers = new Map<Predicate, { action: Action; effect: Effect }[]>();
  for (const action of model.tasks)
    if (action.kind === "action")
      for (const effect of action.effects) append(achievers, effect.predicate, { action, effect });

  const literalsOf = (
    formula: Formula,
    objectOf: (term: Term) => number | undefined,
    isGoal: boolean,
  ): Wish[] =>
    conjuncts(formula).flatMap((literal) => {
      budget.tick();
      if (literal.kind !== "atom") return [];
      const { predicate, isTrue } = literal;
      const objects = literal.terms.map((term) => (typeof term === "number" ? term : objectOf(term)));
      if (!objects.every((object) => object !== undefined)) return [];
      return [{ predicate, objects, isTrue, isGoal, fact: facts.intern(predicate.id, objects) }];
    });

  const preconditionsFor = ({ predicate, objects, isTrue }: Wish): Wish[][] =>
    (achievers.get(predicate) ?? []).flatMap(({ action, effect }) => {
      const fits = effect.terms.every((term, place) =>
        values.allows(typeof term === "number" ? term : values.ofType(term.type), objects[place]),
      );
      if (!fits || effect.isTrue !== isTrue) return [];
      return [literalsOf(action.precondition, (term) => objects[effect.terms.indexOf(term)], false)];
    });

  const keyOf = ({ fact, isTrue }: Wish): number => 2 * fact + Number(isTrue);
  const isMet = ({ fact, isTrue }: Wish): boolean => facts.holds(fact) === isTrue;
  const goals = literalsOf(model.goal, () => undefined, true).slice(0, MOST_TARGETS);
  const targets = new Map(goals.map((goal) => [keyOf(goal), goal]));
  for (const target of targets.values()) {
    if (isMet(target)) continue;
    const [first = [], ...others] = preconditionsFor(target);
    for (const landmark of first) {
      const key = keyOf(landmark);
      if (targets.size >= MOST_TARGETS || targets.has(key) || isMet(landmark)) continue;
      if (others.every((list) => list.some((each) => keyOf(each) === key))) targets.set(key, landmark);
    }
  }
  return Array.from(targets.values(), (target, index) => ({ bit: 1n << BigInt(index), ...target }));
}
