import { isRdfFact } from "./pattern.js";
import type { Facts } from "./store/store.js";
import { isLiteralKey, type KeyTriple } from "./terms.js";
import { OWL, RDF } from "./vocabulary.js";

/** What a store says, as RDF. A denial becomes OWL's negative property assertion. */
export function exportTriples(facts: Facts, withInferred: boolean): KeyTriple[] {
  const keys = (fact: number): KeyTriple => facts.terms.keyTriple(facts.table.triple(fact));
  const stated = facts.statedSince(undefined);
  const positive = withInferred
    ? facts.changesSince(undefined).added.filter((fact) => isRdfFact(facts, fact))
    : stated.filter((fact) => facts.isAsserted(fact));
  const denials = stated.filter((fact) => facts.isDenied(fact)).map(keys);
  return positive.map(keys).concat(denials.flatMap(negativeAssertion));
}

function negativeAssertion([subject, predicate, object]: KeyTriple, position: number): KeyTriple[] {
  const node = `_:denial${position}`;
  return [
    [node, `${RDF}type`, `${OWL}NegativePropertyAssertion`],
    [node, `${OWL}sourceIndividual`, subject],
    [node, `${OWL}assertionProperty`, predicate],
    [node, OWL + (isLiteralKey(object) ? "targetValue" : "targetIndividual"), object],
  ];
}
