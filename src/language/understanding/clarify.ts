import { core, type Facts, type Names, propertiesOfKind, type TermId } from "../../knowledge/index.js";
import { type DescribeOptions, describe } from "../describing/describe.js";
import { bareNoun } from "../describing/description.js";
import { Features } from "../describing/features.js";
import { say, sayName, sayRelation } from "../describing/wording.js";
import type { Conversation } from "../phrase.js";

const MOST_OPTIONS = 5;

/** The same conversation when the robot replies. */
const inReply = (heard: Conversation): Conversation => ({
  ...heard,
  speaker: heard.hearer,
  hearer: heard.speaker,
});

/** A reply may use any property that has a label, if none were asked for and the speakable ones are not enough. */
function wordsFor(
  names: Names,
  conversation: Conversation,
  target: TermId,
  options: DescribeOptions,
): string | undefined {
  const { facts, lexicon } = conversation;
  const usual = describe(names, conversation, target, options);
  if (usual.found || options.properties) return usual.text;
  const labelled = [...lexicon.properties].filter((property) => lexicon.word("link", property)?.isLabel);
  const properties = [
    ...propertiesOfKind(facts, core.SpeakableProperty),
    ...lexicon.adjectiveProperties,
    ...labelled,
  ];
  return describe(names, conversation, target, { ...options, properties }).text;
}

/** Offers the candidates, each by what sets it apart from the others. */
export function clarifyingQuestion(
  names: Names,
  heard: Conversation,
  candidates: readonly TermId[],
  wording: DescribeOptions,
): string {
  const { grammar } = heard.lexicon;
  if (candidates.length > MOST_OPTIONS) return grammar.whichOne();
  const options = candidates.flatMap((each) => wordsFor(names, inReply(heard), each, wording) ?? []);
  return options.length === candidates.length ? grammar.alternatives(options) : grammar.whichOne();
}

const WHEREABOUTS = [core.isHeldBy, core.isIn, core.isOnTopOf, core.isInArea];

/** Says where a thing is by `truth`, in words that fit the beliefs of the person who asked. */
export function sayWhere(
  names: Names,
  heard: Conversation,
  truth: Conversation,
  thing: TermId,
  barred?: readonly TermId[],
): string {
  const reply = inReply(heard);
  const { grammar } = heard.lexicon;
  const [property, place] = whereabouts(truth.facts, thing) ?? [];
  const subject =
    withoutRivals(reply, thing, "the") ?? withoutRivals(inReply(truth), thing, "the") ?? names.format(thing);
  if (!property || !place) return grammar.location(subject, undefined);
  const isPerson = place === reply.speaker || place === reply.hearer;
  const object = isPerson
    ? sayName(reply, place)
    : (wordsFor(names, reply, place, { barred }) ??
      withoutRivals(inReply(truth), place, "a") ??
      names.format(place));
  // "That I am holding" cannot follow "is".
  return grammar.location(
    subject,
    sayRelation({ ...reply, speaker: undefined, hearer: undefined }, property, place, object),
  );
}

/** The innermost place. */
function whereabouts(facts: Facts, thing: TermId): [TermId, TermId] | undefined {
  const places = WHEREABOUTS.flatMap((property) =>
    facts.objects(thing, property).map((place): [TermId, TermId] => [property, place]),
  );
  const holdsAnother = (outer: TermId): boolean =>
    places.some(
      ([, inner]) => inner !== outer && WHEREABOUTS.some((property) => facts.has(inner, property, outer)),
    );
  return places.find(([, place]) => !holdsAnother(place)) ?? places[0];
}

/** Its name or its noun, with no attempt to single it out. */
function withoutRivals(
  conversation: Conversation,
  entity: TermId,
  determiner: "the" | "a",
): string | undefined {
  if (conversation.lexicon.word("name", entity))
    return sayName({ ...conversation, speaker: undefined, hearer: undefined }, entity);
  const [topic] = new Features(conversation, { usable: new Set(), costOf: () => 1 }).topicsOf(entity);
  return topic && say(conversation, bareNoun(topic), determiner);
}
