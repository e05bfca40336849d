import { append, nearest, unique } from "../../support/index.js";
import { numberIn } from "../literals.js";
import type { Names } from "../names.js";
import type { Facts } from "../store/store.js";
import type { IdTriple, TermId } from "../terms.js";
import { localName, OWL, owl, RDF, RDFS, rdf, rdfs, swrl } from "../vocabulary.js";
import { UnsupportedRule } from "./definition.js";
import { LIST_PREDICATES } from "./lists.js";
import { StructureReader } from "./reader.js";
import { swrlRule } from "./user.js";

/** Where a class expression stands: as something to recognise, or as something to conclude. */
type Side = "subclass" | "superclass";

/** What OWL 2 RL cannot use on each side. */
const BEYOND_RL: Record<Side, readonly TermId[]> = {
  subclass: [owl.allValuesFrom, owl.complementOf, owl.maxCardinality, owl.maxQualifiedCardinality],
  superclass: [owl.someValuesFrom, owl.unionOf, owl.oneOf],
};
const ALWAYS_BEYOND_RL: readonly TermId[] = [
  owl.cardinality,
  owl.qualifiedCardinality,
  owl.minCardinality,
  owl.minQualifiedCardinality,
  owl.hasSelf,
  owl.withRestrictions,
  owl.datatypeComplementOf,
];

/** The side of the subject and of the object of each kind of axiom. */
const SIDES = new Map<TermId, readonly [subject: Side[], object: Side[]]>([
  [rdfs.subClassOf, [["subclass"], ["superclass"]]],
  [
    owl.equivalentClass,
    [
      ["subclass", "superclass"],
      ["subclass", "superclass"],
    ],
  ],
  [owl.disjointWith, [["subclass"], ["subclass"]]],
  [rdfs.domain, [[], ["superclass"]]],
  [rdfs.range, [[], ["superclass"]]],
  [rdf.type, [[], ["superclass"]]],
]);

const PROPERTIES_BY_NAMESPACE = new Map([
  [RDF, "type first rest value subject predicate object language direction langRange reifies"],
  [RDFS, "subClassOf subPropertyOf domain range label comment seeAlso isDefinedBy member"],
  [
    OWL,
    `allValuesFrom annotatedProperty annotatedSource annotatedTarget assertionProperty backwardCompatibleWith
    bottomDataProperty bottomObjectProperty cardinality complementOf datatypeComplementOf deprecated
    differentFrom disjointUnionOf disjointWith distinctMembers equivalentClass equivalentProperty hasKey hasSelf
    hasValue imports incompatibleWith intersectionOf inverseOf maxCardinality maxQualifiedCardinality members
    minCardinality minQualifiedCardinality onClass onDataRange onDatatype oneOf onProperties onProperty
    priorVersion propertyChainAxiom propertyDisjointWith qualifiedCardinality sameAs someValuesFrom
    sourceIndividual targetIndividual targetValue topDataProperty topObjectProperty unionOf versionInfo
    versionIRI withRestrictions`,
  ],
]);
const STANDARD_PROPERTIES = [...PROPERTIES_BY_NAMESPACE].flatMap(([namespace, names]) =>
  names.split(/\s+/).map((name) => namespace + name),
);

/** Names the axioms and SWRL rules among `triples` that the reasoner cannot use in full. */
export function coverageWarnings(names: Names, facts: Facts, triples: readonly IdTriple[]): string[] {
  const survey = new Survey(names, facts);
  for (const triple of triples) survey.inspect(triple);
  const gaps = [...survey.gaps].map(([construct, owners]) => {
    const list = unique(owners).map((owner) => names.format(owner));
    return `${construct} is beyond OWL 2 RL, and is stored but not reasoned with, in: ${list.join(", ")}.`;
  });
  const predicates = unique(triples.map(([, predicate]) => predicate));
  return [...survey.warnings, ...predicates.flatMap((predicate) => misspelling(names, predicate)), ...gaps];
}

function misspelling(names: Names, predicate: TermId): string[] {
  const iri = names.terms.key(predicate);
  if (STANDARD_PROPERTIES.includes(iri)) return [];
  const name = localName(iri);
  const isReserved = PROPERTIES_BY_NAMESPACE.has(iri.slice(0, -name.length));
  if (!isReserved || /^_\d+$/.test(name)) return [];
  const meantName = nearest(name, STANDARD_PROPERTIES.map(localName));
  const meant = STANDARD_PROPERTIES.find((each) => localName(each) === meantName) ?? iri;
  const suggestion = names.format(names.terms.intern(meant));
  return [
    `${names.format(predicate)} is not a standard property, and has no effect. Did you mean ${suggestion}?`,
  ];
}

class Survey {
  /** For each unusable construct, the terms in whose axioms it occurs. */
  readonly gaps = new Map<string, TermId[]>();
  readonly warnings: string[] = [];

  constructor(
    private readonly names: Names,
    private readonly facts: Facts,
  ) {}

  inspect([subject, predicate, object]: IdTriple): void {
    const { facts, names } = this;
    const { terms } = facts;
    const owner = terms.isBlank(subject) && terms.isIri(object) ? object : subject;
    const [subjectSides, objectSides] = SIDES.get(predicate) ?? [[], []];
    for (const side of subjectSides) if (terms.isBlank(subject)) this.walk(subject, side, owner, new Set());
    for (const side of objectSides) if (terms.isBlank(object)) this.walk(object, side, owner, new Set());
    if (predicate === owl.disjointUnionOf) append(this.gaps, "owl:disjointUnionOf", owner);
    if (predicate === rdf.type && object === owl.ReflexiveProperty)
      append(this.gaps, "owl:ReflexiveProperty", subject);
    if (terms.isIri(subject) && isConstructor(predicate)) {
      // OWL 1 defines a class by putting the constructor on the class itself.
      for (const side of ["subclass", "superclass"] as const) this.walk(subject, side, subject, new Set());
    }
    if (LIST_PREDICATES.includes(predicate) && !new StructureReader(facts).list(object)) {
      this.warnings.push(
        `The ${names.format(predicate)} of ${names.format(subject)} is not a list, and has no effect.`,
      );
    }
    const rule = predicate === swrl.head && swrlRule(facts, subject);
    if (rule instanceof UnsupportedRule) {
      const name = facts.objects(subject, rdfs.label)[0] ?? subject;
      this.warnings.push(`The SWRL rule ${names.format(name)} has no effect: ${rule.message}.`);
    }
  }

  private walk(expression: TermId, side: Side, owner: TermId, seen: Set<TermId>): void {
    const { facts } = this;
    if (seen.has(expression)) return;
    seen.add(expression);
    const descend = (part: TermId, partSide: Side): void => {
      if (facts.terms.isBlank(part)) this.walk(part, partSide, owner, seen);
    };
    for (const fact of facts.find(expression, 0, 0)) {
      const [, predicate, value] = facts.table.triple(fact);
      const gap = this.gap(predicate, value, side);
      if (gap) append(this.gaps, gap, owner);
      else if (predicate === owl.someValuesFrom || predicate === owl.allValuesFrom) descend(value, side);
      else if (predicate === owl.complementOf || predicate === owl.onClass) descend(value, "subclass");
      else if (predicate === owl.intersectionOf || predicate === owl.unionOf) {
        for (const part of new StructureReader(facts).list(value) ?? []) descend(part, side);
      }
    }
  }

  private gap(predicate: TermId, value: TermId, side: Side): string | undefined {
    const name = this.names.format(predicate);
    if (ALWAYS_BEYOND_RL.includes(predicate)) return name;
    if (BEYOND_RL[side].includes(predicate)) return `${name} as a ${side}`;
    const isMaximum = predicate === owl.maxCardinality || predicate === owl.maxQualifiedCardinality;
    return isMaximum && (numberIn(this.facts.terms.key(value)) ?? 2) > 1 ? `${name} above 1` : undefined;
  }
}

const CONSTRUCTORS = new Set([
  owl.intersectionOf,
  ...ALWAYS_BEYOND_RL,
  ...BEYOND_RL.subclass,
  ...BEYOND_RL.superclass,
]);
const isConstructor = (predicate: TermId): boolean => CONSTRUCTORS.has(predicate);
