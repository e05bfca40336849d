import { badInput, flatMap, nearest } from "../support/index.js";
import { displacedBy, functionalClaims, rivalValues } from "./functional.js";
import type { KnowledgeBase } from "./knowledge-base.js";
import type { Names } from "./names.js";
import type { Conflict } from "./reasoner/conflicts.js";
import type { Facts } from "./store/store.js";
import type { IdTriple, TermId } from "./terms.js";
import { isW3c, owl, rdf } from "./vocabulary.js";

export interface Statements {
  readonly add?: readonly IdTriple[];
  readonly remove?: readonly IdTriple[];
  readonly deny?: readonly IdTriple[];
  /** Who says so. A removal without one clears every source. */
  readonly source?: string;
}

/** The source of an addition that names none. */
export const DEFAULT_SOURCE = "api";

/** Removes, denies and then adds. An addition displaces other values of a functional property. */
export function revise(knowledge: KnowledgeBase, statements: Statements): KnowledgeBase {
  const { add = [], remove = [], deny = [], source } = statements;
  return knowledge.edit((draft) => {
    for (const triple of remove) draft.retract(triple, source);
    for (const triple of deny) draft.deny(triple);
    for (const triple of add) for (const old of displacedBy(knowledge.facts, triple)) draft.retract(old);
    for (const triple of add) draft.assert(triple, source ?? DEFAULT_SOURCE);
  });
}

export function checkCoherent(names: Names, { add = [], deny = [] }: Statements): void {
  const denied = new Set(deny.map(String));
  const both = denied.size > 0 && add.find((triple) => denied.has(String(triple)));
  if (both) throw badInput(`${names.sentence(both)} is both added and denied.`);
}

/**
 * Beyond what OWL forbids: a functional property left with two values. OWL would take them for one
 * individual, but a robot that is told of two places for one mug has more likely been misinformed.
 */
export function conflictsOfRevision(
  before: KnowledgeBase,
  after: KnowledgeBase,
  { add = [] }: Statements,
): Conflict[] {
  const { facts } = after;
  const isEquated = (one: TermId, other: TermId): boolean =>
    facts.isAsserted(facts.table.find(one, owl.sameAs, other));
  const claims = flatMap(add, (triple) => functionalClaims(before.facts, triple));
  for (const claim of claims) {
    const [subject, property, value] = claim;
    const rival = rivalValues(facts, claim, before.facts).find(
      (other) => !facts.terms.isLiteral(other) && !isEquated(value, other) && !isEquated(other, value),
    );
    if (rival === undefined) continue;
    const conflict = {
      message: "?property has one value at most, but ?subject would have ?value and ?rival.",
      values: new Map(Object.entries({ subject, property, value, rival })),
      facts: [facts.table.find(...claim), facts.table.find(subject, property, rival)],
    };
    return [conflict, ...after.conflictsSince(before)];
  }
  return after.conflictsSince(before);
}

/** Likely slips, none of which stops the revision. */
export function revisionWarnings(
  names: Names,
  before: Facts,
  after: Facts,
  statements: Statements,
): string[] {
  const { add = [], remove = [], deny = [], source } = statements;
  const warnings: string[] = [];
  for (const property of new Set([...add, ...deny].map((triple) => triple[1]))) {
    if (isW3c(after.terms.key(property)) || after.has(property, 0, 0) || after.has(0, 0, property)) continue;
    const name = names.format(property);
    const suggestion = nearest(
      name,
      declaredProperties(after).map((each) => names.format(each)),
    );
    warnings.push(`No ontology declares the property ${name}. The nearest is ${suggestion}.`);
  }
  for (const triple of remove) {
    const fact = after.table.find(...triple);
    if (after.holds(fact) && !after.isAsserted(fact)) {
      warnings.push(`${names.sentence(triple)} still holds, because it is inferred from other facts.`);
    } else if (!before.holds(fact) && !before.isDenied(fact)) {
      warnings.push(`${names.sentence(triple)} was not there to remove.`);
    } else if (source !== undefined && before.isAsserted(fact) && !before.sources(fact).includes(source)) {
      warnings.push(`${names.sentence(triple)} still holds, because "${source}" is not among its sources.`);
    }
  }
  return warnings;
}

function declaredProperties(facts: Facts): TermId[] {
  return [rdf.Property, owl.ObjectProperty, owl.DatatypeProperty].flatMap((kind) =>
    facts.subjects(rdf.type, kind),
  );
}
