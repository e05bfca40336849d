import type { TermId } from "../terms.js";
import { core, owl, rdf, rdfs, swrl } from "../vocabulary.js";
import { LIST_PREDICATES } from "./lists.js";

const PREDICATES = new Set<TermId>([
  ...LIST_PREDICATES,
  rdf.first,
  rdf.rest,
  rdfs.subClassOf,
  rdfs.subPropertyOf,
  rdfs.domain,
  rdfs.range,
  owl.allValuesFrom,
  owl.assertionProperty,
  owl.complementOf,
  owl.disjointWith,
  owl.equivalentClass,
  owl.equivalentProperty,
  owl.hasValue,
  owl.inverseOf,
  owl.maxCardinality,
  owl.maxQualifiedCardinality,
  owl.onClass,
  owl.onDataRange,
  owl.onProperty,
  owl.propertyDisjointWith,
  owl.someValuesFrom,
  owl.sourceIndividual,
  owl.targetIndividual,
  owl.targetValue,
  swrl.argument1,
  swrl.argument2,
  swrl.arguments,
  swrl.body,
  swrl.builtin,
  swrl.classPredicate,
  swrl.dataRange,
  swrl.head,
  swrl.propertyPredicate,
  core.ruleText,
]);

const TYPES = new Set<TermId>([
  rdfs.Datatype,
  owl.AllDifferent,
  owl.AllDisjointClasses,
  owl.AllDisjointProperties,
  owl.AsymmetricProperty,
  owl.FunctionalProperty,
  owl.InverseFunctionalProperty,
  owl.IrreflexiveProperty,
  owl.SymmetricProperty,
  owl.TransitiveProperty,
  swrl.DifferentIndividualsAtom,
  swrl.SameIndividualAtom,
  swrl.Variable,
]);

/** Whether rules are made from facts with this predicate and object. */
export function isSchemaFact(predicate: TermId, object: TermId): boolean {
  return predicate === rdf.type ? TYPES.has(object) : PREDICATES.has(predicate);
}
