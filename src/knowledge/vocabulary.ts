export const DEFAULT_NAMESPACE = "urn:deixis:kb#";
export const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
export const RDFS = "http://www.w3.org/2000/01/rdf-schema#";
export const OWL = "http://www.w3.org/2002/07/owl#";
export const XSD = "http://www.w3.org/2001/XMLSchema#";
export const SWRL = "http://www.w3.org/2003/11/swrl#";
export const SKOS = "http://www.w3.org/2004/02/skos/core#";

/** Turtle and SPARQL may use these undeclared. */
export const STANDARD_PREFIXES: Readonly<Record<string, string>> = {
  "": DEFAULT_NAMESPACE,
  rdf: RDF,
  rdfs: RDFS,
  owl: OWL,
  xsd: XSD,
};

export function isW3c(iri: string): boolean {
  return iri.startsWith("http://www.w3.org/") || iri.startsWith("https://www.w3.org/");
}

export function localName(iri: string): string {
  const end = Math.max(iri.lastIndexOf("#"), iri.lastIndexOf("/"));
  return iri.slice((end >= 0 ? end : iri.lastIndexOf(":")) + 1);
}

/** Every dictionary interns these first and in this order, which makes their ids constants. */
export const WELL_KNOWN_IRIS: string[] = [];

function reserve<const Name extends string>(namespace: string, names: Name[]): Record<Name, number> {
  const entries = names.map((name) => [name, WELL_KNOWN_IRIS.push(namespace + name)]);
  return Object.fromEntries(entries);
}

export const rdf = reserve(RDF, ["type", "first", "rest", "nil", "Property"]);

export const rdfs = reserve(RDFS, [
  "Class",
  "label",
  "subClassOf",
  "subPropertyOf",
  "domain",
  "range",
  "Datatype",
]);

export const owl = reserve(OWL, [
  "AllDifferent",
  "AllDisjointClasses",
  "AllDisjointProperties",
  "AsymmetricProperty",
  "AnnotationProperty",
  "Class",
  "DatatypeProperty",
  "FunctionalProperty",
  "InverseFunctionalProperty",
  "IrreflexiveProperty",
  "NamedIndividual",
  "ObjectProperty",
  "Ontology",
  "ReflexiveProperty",
  "SymmetricProperty",
  "Thing",
  "TransitiveProperty",
  "allValuesFrom",
  "assertionProperty",
  "cardinality",
  "complementOf",
  "datatypeComplementOf",
  "differentFrom",
  "disjointUnionOf",
  "disjointWith",
  "distinctMembers",
  "equivalentClass",
  "equivalentProperty",
  "hasKey",
  "hasSelf",
  "hasValue",
  "intersectionOf",
  "inverseOf",
  "maxCardinality",
  "maxQualifiedCardinality",
  "members",
  "minCardinality",
  "minQualifiedCardinality",
  "onClass",
  "onDataRange",
  "onProperty",
  "oneOf",
  "propertyChainAxiom",
  "propertyDisjointWith",
  "qualifiedCardinality",
  "sameAs",
  "someValuesFrom",
  "sourceIndividual",
  "targetIndividual",
  "targetValue",
  "topDataProperty",
  "topObjectProperty",
  "unionOf",
  "withRestrictions",
]);

export const swrl = reserve(SWRL, [
  "argument1",
  "argument2",
  "arguments",
  "body",
  "builtin",
  "classPredicate",
  "dataRange",
  "head",
  "propertyPredicate",
  "DifferentIndividualsAtom",
  "SameIndividualAtom",
  "Variable",
]);

export const skos = reserve(SKOS, ["prefLabel", "altLabel"]);

/** The terms of ontology/core.ttl that the engine reads or writes. */
export const core = reserve(DEFAULT_NAMESPACE, [
  "ruleText",
  "Agent",
  "Human",
  "Robot",
  "Object",
  "LocationProperty",
  "ObservableProperty",
  "PerspectiveProperty",
  "SensedProperty",
  "SpeakableProperty",
  "Verb",
  "adjectiveRank",
  "bearing",
  "cannotUnderstand",
  "comprehensionCost",
  "feminine",
  "feminineLabel",
  "firstPersonLabel",
  "gender",
  "greatestLabel",
  "hasJustMoved",
  "isHeldBy",
  "leastLabel",
  "noticeableDifference",
  "secondPersonLabel",
  "takesDestination",
  "volume",
  "isClosedInside",
  "isHolding",
  "isIn",
  "isInArea",
  "isLookingAt",
  "isLyingInside",
  "isOnTopOf",
  "isPointingAt",
  "isProbablyOn",
  "isProbablyBehind",
  "isReachableBy",
  "isVisibleBy",
]);
