import { flatMap } from "../support/index.js";
import { sameValue } from "./literals.js";
import { generalisations, inverses } from "./properties.js";
import type { Facts } from "./store/store.js";
import type { IdTriple, TermId } from "./terms.js";
import { owl, rdf } from "./vocabulary.js";

/** What a triple says of functional properties: itself, or by a super-property or an inverse. */
export function functionalClaims(facts: Facts, [subject, predicate, object]: IdTriple): IdTriple[] {
  if (facts.table.count(0, rdf.type, owl.FunctionalProperty) === 0) return [];
  const forwards = generalisations(facts, predicate);
  const backwards = flatMap(
    flatMap(forwards, (each) => inverses(facts, each)),
    (each) => generalisations(facts, each),
  );
  return [
    ...forwards.map((property): IdTriple => [subject, property, object]),
    ...backwards.map((property): IdTriple => [object, property, subject]),
  ].filter(([, property]) => facts.has(property, rdf.type, owl.FunctionalProperty));
}

/** The other values that a claim's property has in `facts`. Equality is judged by `identities`. */
export function rivalValues(
  facts: Facts,
  [subject, property, value]: IdTriple,
  identities = facts,
): TermId[] {
  const { terms } = facts;
  return facts
    .objects(subject, property)
    .filter(
      (other) => !sameValue(terms.key(other), terms.key(value)) && !identities.has(other, owl.sameAs, value),
    );
}

/** The asserted facts that give a functional property another value than the triple would. */
export function displacedBy(facts: Facts, triple: IdTriple): IdTriple[] {
  return functionalClaims(facts, triple).flatMap((claim) => {
    const [subject, property] = claim;
    return rivalValues(facts, claim)
      .flatMap((rival) => [...facts.find(subject, 0, rival), ...facts.find(rival, 0, subject)])
      .filter((fact) => facts.isAsserted(fact))
      .map((fact) => facts.table.triple(fact))
      .filter((old) => functionalClaims(facts, old).some(([s, p]) => s === subject && p === property));
  });
}
