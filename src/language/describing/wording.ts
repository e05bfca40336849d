import { core, parseLiteral, rdf, type TermId } from "../../knowledge/index.js";
import { type Adjective, capitalise, type NounGroup } from "../grammars/grammar.js";
import { type Conversation, extension } from "../phrase.js";
import type { Description, Detail } from "./description.js";

/**
 * Says a description so that it can be read back. A bare preposition belongs to the nearest noun, "and" returns to
 * the noun before that, and a comma goes back one more.
 */
export function say(
  conversation: Conversation,
  description: Description,
  determiner: NounGroup["determiner"] = "the",
): string {
  const { lexicon } = conversation;
  const { grammar } = lexicon;
  const { topic, modifiers, superlative } = description;
  const rank = ({ feature }: Detail): number => lexicon.adjectiveRanks.get(feature.property) ?? 0;
  const adjectives = modifiers
    .filter(({ feature }) => feature.isAdjective)
    .sort((one, other) => rank(one) - rank(other))
    .map(
      ({ feature }): Adjective =>
        lexicon.word("name", feature.value) ?? { text: sayName(conversation, feature.value) },
    );
  let text = grammar.nounGroup({
    determiner,
    noun: topic.noun.text,
    isFeminine: lexicon.isFeminine(topic.type),
    adjectives,
    superlative: superlative && lexicon.word(superlative.end, superlative.property)?.text,
  });

  const links = linksOf(description).sort((one, other) => depth(one) - depth(other));
  for (const [position, detail] of links.entries()) {
    const previous = links[position - 1];
    if (previous) text += `${depth(previous) > 1 ? "," : ""} ${grammar.words.and[0]}`;
    const repeats =
      detail.nested &&
      previous &&
      depth(previous) === 1 &&
      previous.feature.link.text === detail.feature.link.text;
    text += ` ${repeats ? sayObject(conversation, description, detail) : sayLink(conversation, description, detail)}`;
  }
  return text;
}

const linksOf = ({ modifiers }: Description): Detail[] =>
  modifiers.filter(({ feature }) => !feature.isAdjective);

const depth = ({ nested }: Detail): number => (nested ? 1 + Math.max(0, ...linksOf(nested).map(depth)) : 0);

function sayLink(conversation: Conversation, owner: Description, detail: Detail): string {
  const { property, value } = detail.feature;
  return sayRelation(conversation, property, value, sayObject(conversation, owner, detail));
}

/** A property and its value, which is worded as `object` unless the property has a form for "I" or "you". */
export function sayRelation(
  { lexicon, speaker, hearer }: Conversation,
  property: TermId,
  value: TermId,
  object: string,
): string {
  const role = value === speaker ? "firstPersonLink" : value === hearer ? "secondPersonLink" : undefined;
  const personal = role && lexicon.word(role, property);
  return personal?.text ?? lexicon.grammar.govern(lexicon.word("link", property)?.text ?? "", object);
}

/** It is "the" only if its own words single it out. */
function sayObject(conversation: Conversation, owner: Description, { feature, nested }: Detail): string {
  if (!nested) return sayName(conversation, feature.value);
  if (extension(conversation.facts, nested).length === 1) return say(conversation, nested);
  const isAlike = nested.topic.noun.text === owner.topic.noun.text && nested.modifiers.length === 0;
  return say(conversation, nested, isAlike ? "another" : "a");
}

/** People and capitalised names take no article, and nor do values. */
export function sayName({ facts, lexicon, speaker, hearer }: Conversation, entity: TermId): string {
  const { grammar } = lexicon;
  if (entity === speaker) return grammar.words.me[0];
  if (entity === hearer) return grammar.words.you[0];
  if (facts.terms.isLiteral(entity)) return parseLiteral(facts.terms.key(entity)).text;
  const noun = lexicon.word("name", entity)?.text ?? "";
  if (facts.has(entity, rdf.type, core.Human) || noun === capitalise(noun)) return capitalise(noun);
  return grammar.nounGroup({
    determiner: "the",
    noun,
    isFeminine: lexicon.isFeminine(entity),
    adjectives: [],
  });
}
