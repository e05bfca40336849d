import type { Condition, Rule } from "../reasoner/rule.js";
import { type Atom, variable } from "../store/join.js";
import type { Facts } from "../store/store.js";
import type { TermId } from "../terms.js";
import { owl, rdf, rdfs } from "../vocabulary.js";
import { StructureReader } from "./reader.js";

/** The parts in which list rules differ. Variables 0 to 3 are ?x, ?y, ?a and ?b. */
interface Sketch {
  readonly name: string;
  readonly body?: readonly Atom[];
  readonly head?: readonly Atom[];
  readonly conditions?: readonly Condition[];
  readonly message?: string;
  /** The terms that the message calls ?a and ?b. */
  readonly about?: readonly TermId[];
}

interface ListAxiom {
  readonly predicate: TermId;
  /** What the axiom's subject must be, where the predicate alone does not tell. */
  readonly type?: TermId;
  sketch(subject: TermId, items: TermId[], spellOutDifferences: boolean): Sketch[];
}

const NAMES = ["x", "y", "a", "b"];
const [x, y] = [variable(0), variable(1)];
const extra = (position: number): number => variable(NAMES.length + position);

const pairs = (items: TermId[]): TermId[][] =>
  items.flatMap((first, position) => items.slice(position + 1).map((second) => [first, second]));

const distinct: Condition = { variables: [0, 1], passes: (bindings) => bindings[0] !== bindings[1] };

function allDifferent(_: TermId, items: TermId[], spellOut: boolean): Sketch[] {
  const members = new Set(items);
  const listed: Condition = { variables: [0, 1], passes: ([x, y]) => members.has(x) && members.has(y) };
  const message = "?x and ?y are both the same and different.";
  const sketches: Sketch[] = [
    { name: "eq-diff2", body: [[x, owl.sameAs, y]], conditions: [distinct, listed], message },
  ];
  const repeated = members.size < items.length && items.find((item, at) => items.indexOf(item) !== at);
  if (repeated)
    sketches.push({ name: "eq-diff2", message: "?a cannot differ from itself.", about: [repeated] });
  if (spellOut && items.length > 1) {
    sketches.push({ name: "eq-diff-all", head: pairs(items).map(([a, b]) => [a, owl.differentFrom, b]) });
  }
  return sketches;
}

const LIST_AXIOMS: readonly ListAxiom[] = [
  {
    predicate: owl.propertyChainAxiom,
    sketch: (property, chain) => [
      {
        name: "prp-spo2",
        body: chain.map((link, at) => [extra(at), link, extra(at + 1)]),
        head: [[extra(0), property, extra(chain.length)]],
      },
    ],
  },
  {
    predicate: owl.hasKey,
    sketch: (type, keys) => [
      {
        name: "prp-key",
        body: [x, y].flatMap((who): Atom[] => [
          [who, rdf.type, type],
          ...keys.map((key, at): Atom => [who, key, extra(at)]),
        ]),
        conditions: [distinct],
        head: [[x, owl.sameAs, y]],
      },
    ],
  },
  {
    predicate: owl.intersectionOf,
    sketch: (type, parts) => [
      { name: "cls-int1", body: parts.map((part) => [x, rdf.type, part]), head: [[x, rdf.type, type]] },
      { name: "scm-int", head: parts.map((part) => [type, rdfs.subClassOf, part]) },
    ],
  },
  {
    predicate: owl.unionOf,
    sketch: (type, parts) => [{ name: "scm-uni", head: parts.map((part) => [part, rdfs.subClassOf, type]) }],
  },
  {
    predicate: owl.oneOf,
    sketch: (type, members) => [{ name: "cls-oo", head: members.map((member) => [member, rdf.type, type]) }],
  },
  {
    predicate: owl.members,
    type: owl.AllDisjointClasses,
    sketch: (_, classes) =>
      pairs(classes).map((about) => ({
        name: "cax-adc",
        body: about.map((type) => [x, rdf.type, type]),
        message: "?x cannot be both ?a and ?b, which are disjoint.",
        about,
      })),
  },
  {
    predicate: owl.members,
    type: owl.AllDisjointProperties,
    sketch: (_, properties) =>
      pairs(properties).map((about) => ({
        name: "prp-adp",
        body: about.map((property) => [x, property, y]),
        message: "?a and ?b are disjoint, so they cannot both link ?x to ?y.",
        about,
      })),
  },
  { predicate: owl.members, type: owl.AllDifferent, sketch: allDifferent },
  { predicate: owl.distinctMembers, sketch: allDifferent },
];

export const LIST_PREDICATES: readonly TermId[] = LIST_AXIOMS.map(({ predicate }) => predicate);

/**
 * The OWL 2 RL rules over lists, made for each axiom, with their keys. The n² differences of an
 * owl:AllDifferent are spelt out only on request.
 */
export function* listRules(facts: Facts, spellOutDifferences: boolean): Generator<[string, () => Rule]> {
  for (const { predicate, type, sketch } of LIST_AXIOMS) {
    for (const axiom of facts.find(0, predicate, 0)) {
      const [subject, , head] = facts.table.triple(axiom);
      const reader = new StructureReader(facts);
      const items = type && !reader.isA(subject, type) ? undefined : reader.list(head);
      if (!items?.length) continue;
      const support = [axiom, ...reader.used];
      const origin = support.join();
      for (const [position, parts] of sketch(subject, items, spellOutDifferences).entries()) {
        yield [`${parts.name} ${position} ${origin}`, () => ruleFrom(parts, support)];
      }
    }
  }
}

function ruleFrom(
  { about = [], body = [], head = [], conditions = [], ...sketch }: Sketch,
  support: number[],
): Rule {
  const count = Math.max(NAMES.length, ...body.flat().map((slot) => -slot));
  const variables = Array.from({ length: count }, (_, number) => NAMES[number] ?? `v${number}`);
  const preset = variables.map((_, number) => about[number - NAMES.indexOf("a")] ?? 0);
  const axioms = support.slice(0, 1);
  return {
    ...sketch,
    body,
    head,
    conditions,
    negations: [],
    variables,
    preset,
    support,
    axioms,
    computes: false,
  };
}
