import { core, type Facts, type Names, type TermId } from "../../knowledge/index.js";
import type { DescribeOptions } from "../describing/describe.js";
import { withoutRivals, wordsFor } from "../describing/mention.js";
import { sayName, sayRelation } from "../describing/wording.js";
import type { Conversation } from "../phrase.js";

const MOST_OPTIONS = 5;

/** The same conversation when the robot replies. */
const inReply = (heard: Conversation): Conversation => ({
  ...heard,
  speaker: heard.hearer,
  hearer: heard.speaker,
});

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

const WHEREABOUTS = [
  core.isHeldBy,
  core.isIn,
  core.isOnTopOf,
  core.isInArea,
  core.isProbablyBehind,
  core.isProbablyOn,
];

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
