import { flatMap } from "../support/index.js";
import type { Facts } from "./store/store.js";
import type { IdTriple, TermId } from "./terms.js";
import { owl, rdf, rdfs } from "./vocabulary.js";

/** A property with its super-properties. */
export function generalisations(facts: Facts, property: TermId): TermId[] {
  return [property, ...facts.objects(property, rdfs.subPropertyOf).filter((other) => other !== property)];
}

export function inverses(facts: Facts, property: TermId): TermId[] {
  const own = facts.has(property, rdf.type, owl.SymmetricProperty) ? [property] : [];
  return [...own, ...facts.objects(property, owl.inverseOf), ...facts.subjects(owl.inverseOf, property)];
}

/** These properties with their sub-properties. */
export function withSubProperties(facts: Facts, properties: readonly TermId[]): Set<TermId> {
  return new Set(
    flatMap(properties, (property) => [property, ...facts.subjects(rdfs.subPropertyOf, property)]),
  );
}

/** The properties that the ontology puts in a class, such as the observable ones, with their sub-properties. */
export function propertiesOfKind(facts: Facts, kind: TermId): Set<TermId> {
  return withSubProperties(facts, facts.subjects(rdf.type, kind));
}

/** The facts that say what a triple does: itself, or by a sub-property or an inverse. */
export function restatements(facts: Facts, [subject, predicate, object]: IdTriple): IdTriple[] {
  const implies = (property: TermId): boolean => generalisations(facts, property).includes(predicate);
  const between = (from: TermId, to: TermId): IdTriple[] =>
    facts.find(from, 0, to).map((fact) => facts.table.triple(fact));
  return [
    ...between(subject, object).filter(([, property]) => implies(property)),
    ...between(object, subject).filter(([, property]) =>
      generalisations(facts, property).some((each) => inverses(facts, each).some(implies)),
    ),
  ];
}
