import {
  core,
  type Facts,
  generalisations,
  isW3c,
  labelsOf,
  localName,
  mostSpecific,
  NAME_PROPERTIES,
  numberIn,
  owl,
  parseLiteral,
  rdf,
  rdfs,
  skos,
  type TermId,
} from "../knowledge/index.js";
import { append, minBy, obtain, unique } from "../support/index.js";
import type { Adjective, Grammar } from "./grammars/grammar.js";
import { keyOf, wordsInName } from "./tokens.js";

/** What a word can be. A personal link, such as "that I just moved", includes its object. */
export type Role =
  "noun" | "name" | "link" | "firstPersonLink" | "secondPersonLink" | "least" | "greatest" | "verb";

export interface Word extends Adjective {
  /** All that a hearer may take it to mean. */
  readonly meanings: readonly TermId[];
  /** False where it had to be made from the term's name. */
  readonly isLabel: boolean;
}

/** One end of a numeric property, such as "smallest". */
export interface Superlative {
  readonly property: TermId;
  readonly end: "least" | "greatest";
}

const LABEL_ROLES = new Map<TermId, Role>([
  [core.firstPersonLabel, "firstPersonLink"],
  [core.secondPersonLabel, "secondPersonLink"],
  [core.leastLabel, "least"],
  [core.greatestLabel, "greatest"],
]);

const PROPERTY_TYPES = [rdf.Property, owl.ObjectProperty, owl.DatatypeProperty, core.SpeakableProperty];

/** A lexicon stands for as long as no fact with one of these properties changes. */
export const LEXICAL_PROPERTIES: ReadonlySet<TermId> = new Set([
  ...NAME_PROPERTIES,
  ...LABEL_ROLES.keys(),
  rdfs.subClassOf,
  rdfs.subPropertyOf,
  core.adjectiveRank,
  core.comprehensionCost,
  core.feminineLabel,
  core.gender,
]);

/** The words of one view in one language, in both directions. All of them come from its labels and names. */
export class Lexicon {
  readonly classes = new Set<TermId>();
  readonly properties = new Set<TermId>();
  /** By key, then by role. */
  readonly senses = new Map<string, Map<Role, TermId[]>>();
  /** The properties whose values are said as adjectives, with their place in the row. */
  readonly adjectiveRanks = new Map<TermId, number>();
  /** An adjective does not say which of them it is about. */
  readonly adjectiveProperties: readonly TermId[];
  readonly superlatives: readonly Superlative[];
  private readonly words = new Map<Role, Map<TermId, Word>>();
  private readonly costs = new Map<TermId, number>();
  private readonly genders = new Map<TermId, boolean>();
  private readonly literalKeys = new Map<TermId, string>();

  constructor(
    facts: Facts,
    readonly grammar: Grammar,
  ) {
    this.survey(facts);
    const texts: [Role, TermId, string[], boolean][] = [];
    const named = unique(NAME_PROPERTIES.flatMap((property) => facts.subjects(property, 0)));
    for (const term of new Set([...this.classes, ...this.properties, ...named])) {
      for (const role of this.rolesOf(facts, term))
        texts.push([role, term, ...this.textsOf(facts, role, term)]);
    }
    for (const [property, role] of LABEL_ROLES) {
      for (const term of unique(facts.subjects(property, 0)))
        texts.push([role, term, this.labels(facts, term, [property]), true]);
    }
    // Every meaning must be known before any word is chosen.
    for (const [role, term, said] of texts) this.index(facts, role, term, said);
    for (const [role, term, said, isLabel] of texts) this.choose(facts, role, term, said, isLabel);
    for (const property of this.properties) this.noteProperty(facts, property);
    for (const type of this.classes) this.noteGender(facts, type);
    for (const term of named) this.noteGender(facts, term);
    this.adjectiveProperties = [...this.adjectiveRanks.keys()];
    this.superlatives = (["least", "greatest"] as const).flatMap((end) =>
      [...(this.words.get(end)?.keys() ?? [])].map((property) => ({ property, end })),
    );
  }

  word(role: Role, term: TermId): Word | undefined {
    return this.words.get(role)?.get(term);
  }

  cost(property: TermId): number {
    return this.costs.get(property) ?? 1;
  }

  isFeminine(term: TermId): boolean | undefined {
    return this.genders.get(term);
  }

  literalKey({ terms }: Facts, literal: TermId): string {
    return obtain(this.literalKeys, literal, () =>
      keyOf(parseLiteral(terms.key(literal)).text, this.grammar),
    );
  }

  /** The literal values of these properties that read as `key`. */
  literalsCalled(facts: Facts, properties: readonly TermId[], key: string): TermId[] {
    const values = unique(properties.flatMap((property) => facts.objects(0, property)));
    return values.filter((value) => facts.terms.isLiteral(value) && this.literalKey(facts, value) === key);
  }

  private survey(facts: Facts): void {
    const { table, terms } = facts;
    facts.some(0, 0, 0, (fact) => {
      const predicate = table.predicate(fact);
      const object = table.object(fact);
      this.properties.add(predicate);
      if (predicate === rdf.type) this.classes.add(object);
      if (predicate === rdfs.subClassOf) this.classes.add(table.subject(fact)).add(object);
      if (predicate === rdfs.subPropertyOf) this.properties.add(table.subject(fact)).add(object);
      return false;
    });
    for (const type of facts.subjects(rdf.type, rdfs.Class)) this.classes.add(type);
    for (const type of PROPERTY_TYPES)
      for (const property of facts.subjects(rdf.type, type)) this.properties.add(property);
    for (const property of [...this.properties]) if (!terms.isIri(property)) this.properties.delete(property);
  }

  private rolesOf(facts: Facts, term: TermId): Role[] {
    const { terms } = facts;
    const roles: Role[] = [];
    if (terms.isLiteral(term) || isW3c(terms.key(term))) return roles;
    if (this.classes.has(term) && terms.isIri(term)) roles.push("noun");
    if (this.properties.has(term)) roles.push("link");
    if (facts.has(term, rdf.type, core.Verb)) roles.push("verb");
    return roles.length > 0 || this.classes.has(term) ? roles : ["name"];
  }

  /** What the term may be called, and whether that is a label. A property inherits its nearest ancestor's. */
  private textsOf(facts: Facts, role: Role, term: TermId): [string[], boolean] {
    const own = this.labels(facts, term);
    if (own.length > 0 || role === "name" || role === "verb") return [own, true];
    const words = wordsInName(localName(facts.terms.key(term)));
    if (role === "noun") return [[words.join(" ")], false];
    const labelled = generalisations(facts, term).filter(
      (each) => !isW3c(facts.terms.key(each)) && this.labels(facts, each).length > 0,
    );
    const [ancestor] = mostSpecific(facts, labelled, rdfs.subPropertyOf);
    if (ancestor) return [this.labels(facts, ancestor), true];
    const has = words.indexOf("has");
    if (has >= 0 && has < words.length - 1)
      return [[this.grammar.having(words.slice(has + 1).join(" "))], false];
    return [[(words.length > 1 && /^(is|was)$/.test(words[0]) ? words.slice(1) : words).join(" ")], false];
  }

  private index(facts: Facts, role: Role, term: TermId, said: readonly string[]): void {
    const synonyms = [...LABEL_ROLES.values()].includes(role)
      ? []
      : this.labels(facts, term, [skos.altLabel]);
    const [feminine] = this.labels(facts, term, [core.feminineLabel]);
    const agrees = role === "name" || role === "least" || role === "greatest";
    const forms = [...said, ...synonyms].flatMap((text) =>
      agrees ? this.grammar.forms({ text, feminine }) : text,
    );
    for (const key of new Set(forms.map((form) => keyOf(form, this.grammar)))) {
      const roles = obtain(this.senses, key, () => new Map<Role, TermId[]>());
      append(roles, role, term);
    }
  }

  /** Of several labels, the first among those with the fewest meanings. */
  private choose(facts: Facts, role: Role, term: TermId, said: readonly string[], isLabel: boolean): void {
    const meaningsOf = (text: string): TermId[] =>
      this.senses.get(keyOf(text, this.grammar))?.get(role) ?? [];
    const sayable = said.filter((each) => keyOf(each, this.grammar) !== "");
    const text = role === "link" ? sayable[0] : minBy(sayable, (each) => meaningsOf(each).length);
    if (text === undefined) return;
    const [feminine] = this.labels(facts, term, [core.feminineLabel]);
    const meanings = unique([term, ...meaningsOf(text)]);
    obtain(this.words, role, () => new Map()).set(term, { text, feminine, meanings, isLabel });
  }

  private noteProperty(facts: Facts, property: TermId): void {
    const inherited = (annotation: TermId, from: TermId): number | undefined => {
      const holders = generalisations(facts, from).filter((each) => facts.has(each, annotation, 0));
      const [nearest] = mostSpecific(facts, holders, rdfs.subPropertyOf);
      return nearest ? numberIn(facts.terms.key(facts.objects(nearest, annotation)[0])) : undefined;
    };
    const cost = inherited(core.comprehensionCost, property);
    if (cost !== undefined && cost > 0) this.costs.set(property, cost);
    // Another ontology's `colour` is worded as `hasColor` is, since they go by the same word.
    const name = wordsInName(localName(facts.terms.key(property))).filter((word) => word !== "has");
    const namesakes = [
      ...(this.word("link", property)?.meanings ?? []),
      ...this.namesakes(facts, name.join(" ")),
    ];
    const rank = [property, ...namesakes]
      .map((each) => inherited(core.adjectiveRank, each))
      .find((each) => each !== undefined);
    if (rank !== undefined) this.adjectiveRanks.set(property, rank);
  }

  /** The ranked properties that have this synonym, in any language. */
  private namesakes(facts: Facts, name: string): TermId[] {
    const isCalled = (label: TermId): boolean => parseLiteral(facts.terms.key(label)).text === name;
    return facts
      .subjects(core.adjectiveRank, 0)
      .filter((property) => facts.objects(property, skos.altLabel).some(isCalled));
  }

  /** A gender is the word's, so it does not pass down to subclasses, except from a class that exists to give it. */
  private noteGender(facts: Facts, term: TermId): void {
    const isMarker = (type: TermId): boolean =>
      facts.isAsserted(facts.table.find(term, rdfs.subClassOf, type)) && !this.word("noun", type)?.isLabel;
    const holders = [term, ...facts.objects(term, rdfs.subClassOf).filter(isMarker)];
    const [gender] = holders.flatMap((holder) => facts.objects(holder, core.gender));
    if (gender) this.genders.set(term, gender === core.feminine);
  }

  private labels(facts: Facts, term: TermId, properties?: readonly TermId[]): string[] {
    return labelsOf(facts, term, this.grammar.language, properties);
  }
}
