import type { FactId } from "../store/fact-table.js";
import { factOf } from "../store/join.js";
import type { Facts, Store } from "../store/store.js";
import type { Program } from "./program.js";
import { type Budget, prove } from "./proof.js";
import { type Entry, enter, evaluate, type Rule, type Visit } from "./rule.js";

/** A fact with more consequences than this by one rule is worth a look for another proof. */
const WIDE_FAN = 8;
const QUICK_LOOK: Budget = { facts: 64, instancesPerRule: 3 };

export interface Overdeletion {
  readonly deleted: readonly FactId[];
  /** Rules that lost a fact on which they rest. */
  readonly dropped: ReadonlySet<Rule>;
}

/**
 * The first half of delete-and-rederive: takes out of `store` the suspects and all that was derived from
 * them in `before`, where the closure is still whole. Asserted facts stay.
 */
export function overdelete(before: Facts, store: Store, program: Program, suspects: FactId[]): Overdeletion {
  const deleted: FactId[] = [];
  const dropped = new Set<Rule>();
  const { table } = store;
  const suspectHead: Visit = (bindings, rule) => {
    for (const atom of rule.head) suspects.push(factOf(before, atom, bindings));
    return false;
  };

  for (const fact of suspects) {
    if (!store.holds(fact) || store.isAsserted(fact)) continue;
    const entries = program.premises.matching(table.predicate(fact), table.object(fact));
    const rules = program.restingOn(fact);
    const costly = rules.length > 0 || entries.some((entry) => fansOut(before, entry, fact));
    if (costly && prove(store, program, fact, QUICK_LOOK)) continue;
    store.setHolds(fact, false);
    deleted.push(fact);
    for (const entry of entries) enter(before, entry, fact, "ignore", suspectHead);
    for (const rule of rules) {
      if (!dropped.has(rule)) evaluate(before, rule, "ignore", suspectHead);
      dropped.add(rule);
    }
  }
  return { deleted, dropped };
}

function fansOut(facts: Facts, entry: Entry, fact: FactId): boolean {
  let instances = 0;
  return entry.rest.length > 0 && enter(facts, entry, fact, "ignore", () => ++instances > WIDE_FAN);
}
