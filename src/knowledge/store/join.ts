import { LIMITS, overLimit } from "../limits.js";
import type { TermId } from "../terms.js";
import type { FactId } from "./fact-table.js";
import type { Facts } from "./store.js";

/** A term id if positive, and otherwise a variable, made by `variable`. */
export type Slot = number;
export type Atom = readonly [subject: Slot, predicate: Slot, object: Slot];
/** The term of each variable by its number, or 0 while it is unbound. */
export type Bindings = TermId[];

export const variable = (number: number): Slot => ~number;

export function resolve(slot: Slot, bindings: Bindings): TermId {
  return slot > 0 ? slot : bindings[~slot];
}

export function factOf(facts: Facts, atom: Atom, bindings: Bindings): FactId {
  return facts.table.find(resolve(atom[0], bindings), resolve(atom[1], bindings), resolve(atom[2], bindings));
}

export function bind(slot: Slot, term: TermId, bindings: Bindings): boolean {
  if (slot > 0) return slot === term;
  if (bindings[~slot] === 0) bindings[~slot] = term;
  return bindings[~slot] === term;
}

/** On failure, some of the atom's variables may be left bound. */
export function unify({ table }: Facts, atom: Atom, fact: FactId, bindings: Bindings): boolean {
  return (
    bind(atom[0], table.subject(fact), bindings) &&
    bind(atom[1], table.predicate(fact), bindings) &&
    bind(atom[2], table.object(fact), bindings)
  );
}

/** So that a join that is merely linear in a large store is never stopped. */
const STEPS_PER_FACT = 10;

/**
 * Calls `visit` with `bindings` set to each way in which all the atoms hold, until it returns true, and says
 * whether it did. At each step the atom with the fewest matches goes next, so no plan has to be kept.
 * It reorders `atoms`, and leaves `bindings` as it found them.
 */
export function join(
  facts: Facts,
  atoms: Atom[],
  bindings: Bindings,
  visit: (bindings: Bindings) => boolean,
  remaining = atoms.length,
  lastStep = facts.table.steps + LIMITS.joinSteps + STEPS_PER_FACT * facts.table.size,
): boolean {
  if (remaining === 0) return visit(bindings);
  if (remaining > 1 && !moveNarrowestLast(facts, atoms, bindings, remaining)) return false;
  const atom = atoms[remaining - 1];
  const subject = resolve(atom[0], bindings);
  const predicate = resolve(atom[1], bindings);
  const object = resolve(atom[2], bindings);
  const { table } = facts;
  const route = table.route(subject, predicate, object);
  for (let fact = table.first(subject, predicate, object); fact !== 0; fact = table.next(fact, route)) {
    if (++table.steps > lastStep)
      throw overLimit("A join, perhaps of patterns that share no variable,", LIMITS.joinSteps, "steps");
    if (!facts.holds(fact)) {
      table.wastedSteps++;
      continue;
    }
    const stop =
      unify(facts, atom, fact, bindings) && join(facts, atoms, bindings, visit, remaining - 1, lastStep);
    if (subject === 0) bindings[~atom[0]] = 0;
    if (predicate === 0) bindings[~atom[1]] = 0;
    if (object === 0) bindings[~atom[2]] = 0;
    if (stop) return true;
  }
  return false;
}

/** False if some atom has no match at all. */
function moveNarrowestLast({ table }: Facts, atoms: Atom[], bindings: Bindings, remaining: number): boolean {
  let narrowest = 0;
  let fewest = Number.POSITIVE_INFINITY;
  for (let position = remaining - 1; position >= 0 && fewest > 1; position--) {
    const atom = atoms[position];
    const matches = table.count(
      resolve(atom[0], bindings),
      resolve(atom[1], bindings),
      resolve(atom[2], bindings),
    );
    if (matches < fewest) {
      narrowest = position;
      fewest = matches;
    }
  }
  const atom = atoms[narrowest];
  atoms[narrowest] = atoms[remaining - 1];
  atoms[remaining - 1] = atom;
  return fewest > 0;
}
