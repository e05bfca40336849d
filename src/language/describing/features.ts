import { isStrictlyBelow, mostSpecific, rdf, rdfs, type TermId, typesOf } from "../../knowledge/index.js";
import { append, flatMap, obtain } from "../../support/index.js";
import type { Superlative, Word } from "../lexicon.js";
import { type Conversation, type Modifier, measure, type Phrase } from "../phrase.js";

/** An entity under one of its nouns. */
export interface Topic {
  readonly entity: TermId;
  readonly type: TermId;
  readonly noun: Word;
}

/** One thing that can be said of an entity. Its phrase is a name, a value, or the bare noun of `topic`. */
export interface Feature extends Modifier {
  readonly id: number;
  readonly property: TermId;
  readonly value: TermId;
  readonly cost: number;
  readonly link: Word;
  readonly isAdjective: boolean;
  readonly topic?: Topic;
}

/** What may be said, and at what price. */
export interface Tariff {
  readonly usable: ReadonlySet<TermId>;
  /** Infinite for a property that the hearer does not understand. */
  costOf(property: TermId): number;
}

/** Works out, once for each entity that a search meets, its nouns and features. */
export class Features {
  private readonly topics = new Map<TermId, Topic[]>();
  private readonly features = new Map<TermId, Feature[]>();
  private count = 0;

  constructor(
    readonly conversation: Conversation,
    private readonly tariff: Tariff,
  ) {}

  get typeCost(): number {
    return this.tariff.costOf(rdf.type);
  }

  /** Its most specific labelled classes; failing any, its most specific classes. */
  topicsOf(entity: TermId): Topic[] {
    return obtain(this.topics, entity, () => {
      const { facts, lexicon } = this.conversation;
      const all = flatMap(typesOf(facts, entity), (type) => {
        const noun = lexicon.word("noun", type);
        return noun ? [{ entity, type, noun }] : [];
      });
      const labelled = all.filter(({ noun }) => noun.isLabel);
      const topics = labelled.length > 0 ? labelled : all;
      const specific = mostSpecific(
        facts,
        topics.map(({ type }) => type),
      );
      return topics.filter(({ type }) => specific.includes(type));
    });
  }

  of(entity: TermId): Feature[] {
    return obtain(this.features, entity, () => {
      const { facts } = this.conversation;
      const byValue = new Map<TermId, TermId[]>();
      for (const fact of facts.find(entity, 0, 0)) {
        const property = facts.table.predicate(fact);
        if (this.tariff.usable.has(property)) append(byValue, facts.table.object(fact), property);
      }
      return flatMap(byValue, ([value, properties]) =>
        flatMap(this.worthSaying(properties), (property) => this.featuresFor(property, value)),
      );
    });
  }

  superlativesOf(entity: TermId): (Superlative & { cost: number })[] {
    const { lexicon } = this.conversation;
    return lexicon.superlatives
      .filter(
        ({ property }) =>
          this.tariff.usable.has(property) && measure(this.conversation, property, entity) !== undefined,
      )
      .map((superlative) => ({ ...superlative, cost: this.tariff.costOf(superlative.property) }))
      .filter(({ cost }) => Number.isFinite(cost));
  }

  /** A general property says less than a specific one, so it must be cheaper. It never stands in for a barred one. */
  private worthSaying(properties: readonly TermId[]): TermId[] {
    const { facts } = this.conversation;
    const { costOf } = this.tariff;
    const supersedes = (one: TermId, other: TermId): boolean =>
      isStrictlyBelow(facts, one, rdfs.subPropertyOf, other) &&
      (costOf(one) <= costOf(other) || costOf(one) === Infinity || !this.isWorded(other));
    return properties.filter(
      (property) => costOf(property) < Infinity && !properties.some((one) => supersedes(one, property)),
    );
  }

  private isWorded(property: TermId): boolean {
    const { lexicon } = this.conversation;
    return lexicon.word("link", property)?.isLabel === true || lexicon.adjectiveRanks.has(property);
  }

  private featuresFor(property: TermId, value: TermId): Feature[] {
    const { lexicon } = this.conversation;
    const link = lexicon.word("link", property);
    if (!link || lexicon.superlatives.some((each) => each.property === property)) return [];
    const isAdjective = lexicon.adjectiveRanks.has(property);
    const properties = isAdjective ? lexicon.adjectiveProperties : link.meanings;
    const cost = this.tariff.costOf(property);
    const feature = (phrase: Phrase, topic?: Topic): Feature => ({
      id: this.count++,
      property,
      properties,
      value,
      link,
      isAdjective,
      phrase,
      topic,
      cost: topic ? cost + this.typeCost : cost,
    });
    const among = this.namesakes(properties, value);
    if (among) return [feature({ among, modifiers: [] })];
    if (isAdjective) return [];
    return this.topicsOf(value).map((topic) =>
      feature({ classes: topic.noun.meanings, modifiers: [] }, topic),
    );
  }

  /** All that goes by the same name as the value, if it has one. */
  private namesakes(properties: readonly TermId[], value: TermId): readonly TermId[] | undefined {
    const { facts, lexicon, speaker, hearer } = this.conversation;
    if (value === speaker || value === hearer) return [value];
    if (!facts.terms.isLiteral(value)) return lexicon.word("name", value)?.meanings;
    const key = lexicon.literalKey(facts, value);
    return key === "" ? undefined : lexicon.literalsCalled(facts, properties, key);
  }
}
