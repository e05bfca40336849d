// An oracle that shares nothing with the real reasoner: the rules as the W3C prints them, applied until nothing changes.

const rules = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.split("=>").map((side) => side.split(",").map((atom) => atom.trim().split(" "))));

/** Lists have two items, and the tests write them out in full. */
const PAIR = "?l rdf:first ?a, ?l rdf:rest ?m, ?m rdf:first ?b, ?m rdf:rest rdf:nil";

export const OWL_RL = rules(`
  ?x owl:sameAs ?y => ?y owl:sameAs ?x
  ?x owl:sameAs ?y, ?y owl:sameAs ?z => ?x owl:sameAs ?z
  ?s owl:sameAs ?t, ?s ?p ?o => ?t ?p ?o
  ?p owl:sameAs ?q, ?s ?p ?o => ?s ?q ?o
  ?o owl:sameAs ?t, ?s ?p ?o => ?s ?p ?t
  ?p rdfs:domain ?c, ?x ?p ?y => ?x rdf:type ?c
  ?p rdfs:range ?c, ?x ?p ?y => ?y rdf:type ?c
  ?p rdf:type owl:FunctionalProperty, ?x ?p ?a, ?x ?p ?b, ?a != ?b => ?a owl:sameAs ?b
  ?p rdf:type owl:InverseFunctionalProperty, ?a ?p ?y, ?b ?p ?y, ?a != ?b => ?a owl:sameAs ?b
  ?p rdf:type owl:SymmetricProperty, ?x ?p ?y => ?y ?p ?x
  ?p rdf:type owl:TransitiveProperty, ?x ?p ?y, ?y ?p ?z => ?x ?p ?z
  ?p rdfs:subPropertyOf ?q, ?x ?p ?y => ?x ?q ?y
  ?p owl:propertyChainAxiom ?l, ${PAIR}, ?x ?a ?y, ?y ?b ?z => ?x ?p ?z
  ?p owl:equivalentProperty ?q, ?x ?p ?y => ?x ?q ?y
  ?p owl:equivalentProperty ?q, ?x ?q ?y => ?x ?p ?y
  ?p owl:inverseOf ?q, ?x ?p ?y => ?y ?q ?x
  ?p owl:inverseOf ?q, ?x ?q ?y => ?y ?p ?x
  ?c owl:hasKey ?l, ${PAIR}, ?x rdf:type ?c, ?x ?a ?u, ?x ?b ?v, ?y ?a ?u, ?y ?b ?v, ?y rdf:type ?c, ?x != ?y => ?x owl:sameAs ?y
  ?c owl:intersectionOf ?l, ${PAIR}, ?x rdf:type ?a, ?x rdf:type ?b => ?x rdf:type ?c
  ?c owl:intersectionOf ?l, ${PAIR}, ?x rdf:type ?c => ?x rdf:type ?a, ?x rdf:type ?b
  ?c owl:unionOf ?l, ${PAIR}, ?x rdf:type ?a => ?x rdf:type ?c
  ?c owl:unionOf ?l, ${PAIR}, ?x rdf:type ?b => ?x rdf:type ?c
  ?r owl:someValuesFrom ?c, ?r owl:onProperty ?p, ?x ?p ?y, ?y rdf:type ?c => ?x rdf:type ?r
  ?r owl:allValuesFrom ?c, ?r owl:onProperty ?p, ?x rdf:type ?r, ?x ?p ?y => ?y rdf:type ?c
  ?r owl:hasValue ?y, ?r owl:onProperty ?p, ?x rdf:type ?r => ?x ?p ?y
  ?r owl:hasValue ?y, ?r owl:onProperty ?p, ?x ?p ?y => ?x rdf:type ?r
  ?c rdfs:subClassOf ?d, ?x rdf:type ?c => ?x rdf:type ?d
  ?c owl:equivalentClass ?d, ?x rdf:type ?c => ?x rdf:type ?d
  ?c owl:equivalentClass ?d, ?x rdf:type ?d => ?x rdf:type ?c
  ?c rdf:type owl:Class => ?c rdfs:subClassOf ?c, ?c owl:equivalentClass ?c, ?c rdfs:subClassOf owl:Thing, owl:Nothing rdfs:subClassOf ?c
  ?c rdfs:subClassOf ?d, ?d rdfs:subClassOf ?e => ?c rdfs:subClassOf ?e
  ?c owl:equivalentClass ?d => ?c rdfs:subClassOf ?d, ?d rdfs:subClassOf ?c
  ?c rdfs:subClassOf ?d, ?d rdfs:subClassOf ?c => ?c owl:equivalentClass ?d
  ?p rdfs:subPropertyOf ?q, ?q rdfs:subPropertyOf ?r => ?p rdfs:subPropertyOf ?r
  ?p owl:equivalentProperty ?q => ?p rdfs:subPropertyOf ?q, ?q rdfs:subPropertyOf ?p
  ?p rdfs:subPropertyOf ?q, ?q rdfs:subPropertyOf ?p => ?p owl:equivalentProperty ?q
  ?p rdfs:domain ?c, ?c rdfs:subClassOf ?d => ?p rdfs:domain ?d
  ?q rdfs:domain ?c, ?p rdfs:subPropertyOf ?q => ?p rdfs:domain ?c
  ?p rdfs:range ?c, ?c rdfs:subClassOf ?d => ?p rdfs:range ?d
  ?q rdfs:range ?c, ?p rdfs:subPropertyOf ?q => ?p rdfs:range ?c
  ?c owl:hasValue ?v, ?c owl:onProperty ?p, ?d owl:hasValue ?v, ?d owl:onProperty ?q, ?p rdfs:subPropertyOf ?q => ?c rdfs:subClassOf ?d
  ?c owl:someValuesFrom ?a, ?c owl:onProperty ?p, ?d owl:someValuesFrom ?b, ?d owl:onProperty ?p, ?a rdfs:subClassOf ?b => ?c rdfs:subClassOf ?d
  ?c owl:someValuesFrom ?a, ?c owl:onProperty ?p, ?d owl:someValuesFrom ?a, ?d owl:onProperty ?q, ?p rdfs:subPropertyOf ?q => ?c rdfs:subClassOf ?d
  ?c owl:allValuesFrom ?a, ?c owl:onProperty ?p, ?d owl:allValuesFrom ?b, ?d owl:onProperty ?p, ?a rdfs:subClassOf ?b => ?c rdfs:subClassOf ?d
  ?c owl:allValuesFrom ?a, ?c owl:onProperty ?p, ?d owl:allValuesFrom ?a, ?d owl:onProperty ?q, ?p rdfs:subPropertyOf ?q => ?d rdfs:subClassOf ?c
  ?c owl:intersectionOf ?l, ${PAIR} => ?c rdfs:subClassOf ?a, ?c rdfs:subClassOf ?b
  ?c owl:unionOf ?l, ${PAIR} => ?a rdfs:subClassOf ?c, ?b rdfs:subClassOf ?c
`);

export { rules };

/** An atom may also be `?a != ?b`, or start with `not`, once its other variables are bound. */
export function* solutions(facts, [atom, ...rest], bound = {}) {
  if (!atom) return yield bound;
  const value = (term) => bound[term] ?? term;
  if (atom[1] === "!=") return value(atom[0]) !== value(atom[2]) && (yield* solutions(facts, rest, bound));
  if (atom[0] === "not")
    return solutions(facts, [atom.slice(1)], bound).next().done && (yield* solutions(facts, rest, bound));
  const wanted = atom.map(value);
  for (const fact of facts) {
    if (!wanted.every((term, place) => term[0] === "?" || term === fact[place])) continue;
    const next = { ...bound };
    for (const [place, term] of wanted.entries()) if (term[0] === "?") next[term] ??= fact[place];
    if (wanted.every((term, place) => (next[term] ?? term) === fact[place]))
      yield* solutions(facts, rest, next);
  }
}

/** Each stratum is a list of rules, and is closed before the next begins. */
export function closure(sentences, ...strata) {
  const known = new Set(sentences);
  for (const stratum of strata) {
    for (let size = -1; size !== known.size; ) {
      size = known.size;
      const facts = [...known].map((each) => each.split(" "));
      for (const [body, head] of stratum) {
        for (const bound of solutions(facts, body)) {
          for (const atom of head) known.add(atom.map((term) => bound[term] ?? term).join(" "));
        }
      }
    }
  }
  return [...known].sort();
}
