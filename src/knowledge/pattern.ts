import { admit, badInput } from "../support/index.js";
import { LIMITS, overLimit } from "./limits.js";
import type { Names, Term, Triple } from "./names.js";
import type { FactId } from "./store/fact-table.js";
import { type Atom, type Bindings, join, resolve, type Slot, unify, variable } from "./store/join.js";
import type { Facts } from "./store/store.js";
import type { TermId } from "./terms.js";
import { owl } from "./vocabulary.js";

/** Triples with variables. A solution gives a term for each of `variables`, in order. */
export interface Pattern {
  readonly atoms: readonly Atom[];
  readonly variables: readonly string[];
}

export type Solution = Record<string, Term>;

/** The variables named in `first` get the first numbers, whether or not they occur. */
export function parsePattern(names: Names, where: readonly Triple[], first: readonly string[] = []): Pattern {
  const variables = [...first];
  const slot = (text: Term, parse: (text: Term) => TermId): Slot => {
    if (!text.trimStart().startsWith("?")) return parse.call(names, text);
    const name = text.trim().slice(1);
    if (!/^[\p{L}\d_]+$/u.test(name)) throw badInput(`${text} is not a variable such as ?x.`);
    if (!variables.includes(name)) variables.push(name);
    return variable(variables.indexOf(name));
  };
  const atoms = where.map(
    ({ subject, predicate, object }): Atom => [
      slot(subject, names.parseResource),
      slot(predicate, names.parsePredicate),
      slot(object, names.parse),
    ],
  );
  return { atoms: atoms.filter((atom) => !isReflexiveIdentity(atom)), variables };
}

export function formatSolution(names: Names, { variables }: Pattern, bindings: Bindings): Solution {
  const solution: Solution = {};
  for (const [number, name] of variables.entries()) solution[name] = names.format(bindings[number]);
  return solution;
}

/** Everything is the same as itself, which is not worth storing. */
export function isReflexiveIdentity([subject, predicate, object]: Atom): boolean {
  return predicate === owl.sameAs && subject === object && subject > 0;
}

/** The reasoner also derives facts whose property is unnamed, such as an inverse. Those are not RDF. */
export function isRdfFact({ terms, table }: Facts, fact: FactId): boolean {
  return terms.isIri(table.predicate(fact));
}

export function match(facts: Facts, pattern: Pattern, limit = Number.POSITIVE_INFINITY): Bindings[] {
  const solutions: Bindings[] = [];
  if (limit === 0) return solutions;
  const isRdf = rdfTest(facts, pattern);
  join(facts, [...pattern.atoms], unbound(pattern), (bindings) => {
    return isRdf(bindings) && keep(solutions, bindings) >= limit;
  });
  return solutions;
}

/** The solutions that use at least one of `fresh`, which all hold in `facts`. */
export function matchUsing(facts: Facts, pattern: Pattern, fresh: readonly FactId[]): Bindings[] {
  const solutions: Bindings[] = [];
  const seen = new Set<string>();
  const isRdf = rdfTest(facts, pattern);
  for (const [position, atom] of pattern.atoms.entries()) {
    const rest = pattern.atoms.toSpliced(position, 1);
    for (const fact of fresh) {
      const start = unbound(pattern);
      if (!unify(facts, atom, fact, start)) continue;
      join(facts, rest, start, (bindings) => {
        if (admit(seen, bindings.join()) && isRdf(bindings)) keep(solutions, bindings);
        return false;
      });
    }
  }
  return solutions;
}

const unbound = ({ variables }: Pattern): Bindings => variables.map(() => 0);

function rdfTest({ terms }: Facts, { atoms }: Pattern): (bindings: Bindings) => boolean {
  const predicates = atoms.map((atom) => atom[1]).filter((slot) => slot < 0);
  return (bindings) => predicates.every((slot) => terms.isIri(resolve(slot, bindings)));
}

function keep(solutions: Bindings[], bindings: Bindings): number {
  if (solutions.length >= LIMITS.solutions) throw overLimit("The pattern", LIMITS.solutions, "solutions");
  return solutions.push(bindings.slice());
}
