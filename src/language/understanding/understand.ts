import { core, type Names, rdf, type Term, type TermId, type Triple } from "../../knowledge/index.js";
import { badInput, minBy, unique } from "../../support/index.js";
import { contextCandidates, variableSupply } from "../context.js";
import type { DescribeOptions } from "../describing/describe.js";
import type { Conversation } from "../phrase.js";
import { arrangements } from "./attachment.js";
import { chartOf } from "./chart.js";
import { clarifyingQuestion } from "./clarify.js";
import { type Grounded, Grounder, type Salience } from "./grounding.js";
import { type Attachment, type Group, Parser, type Reading } from "./parser.js";
import { phraseTriples } from "./triples.js";

/** What a noun phrase may stand for. */
export interface Referent {
  /** The context and what the words add to it. Pass them as the context of the answer to `question`. */
  readonly triples: readonly Triple[];
  readonly candidates: readonly Term[];
  /** Set when there are several candidates. */
  readonly question?: string;
}

export interface Interpretation extends Referent {
  /** The verb's action, or `where`. Absent for a bare noun phrase. */
  readonly action?: string;
  /** Where the thing is to go, in a command such as "put X in Y". */
  readonly destination?: Referent & { readonly property: Term };
  readonly recipient?: Term;
  readonly unknownWords: readonly string[];
}

/** `properties` and `barred` say what a question may use. */
export interface UnderstandOptions extends DescribeOptions {
  readonly salience: Salience;
}

const LONGEST_TEXT = 1000;

/** One reading, matched against the speaker's beliefs. */
interface Sense {
  readonly reading: Reading;
  readonly object: Meaning;
  readonly destination?: Meaning & { readonly properties: readonly TermId[] };
}

interface Meaning extends Grounded {
  readonly strain: number;
}

export function understand(
  names: Names,
  conversation: Conversation,
  text: string,
  options: UnderstandOptions,
): Interpretation {
  if (text.length > LONGEST_TEXT) throw badInput(`An utterance may have ${LONGEST_TEXT} characters at most.`);
  const { context = [] } = options;
  const within = contextCandidates(names, conversation.facts, context);
  const chart = chartOf(conversation, text);
  const parser = new Parser(chart);
  const readings =
    chart.unknown.length > 0 ? [] : parser.readings().filter((each) => isSensible(conversation, each));
  if (readings.length === 0) {
    // A correction that leads nowhere was no typo, and a known word in the wrong place is not understood either.
    const stuck = chart.tokens.slice(Math.min(parser.furthest, chart.tokens.length - 1)).slice(0, 1);
    const suspects = [chart.unknown, chart.corrected, stuck].find((tokens) => tokens.length > 0) ?? [];
    return {
      triples: context,
      candidates: [],
      unknownWords: unique(suspects.map(({ raw }) => raw.toLowerCase())),
    };
  }

  const grounder = new Grounder(conversation, options.salience);
  const senses = readings.flatMap((reading) => sensesOf(conversation, grounder, reading, within));
  const best = minBy(senses, implausibility) as Sense;
  const rivals = senses.filter(
    (each) => implausibility(each) === implausibility(best) && each.reading.verb === best.reading.verb,
  );
  const referent = (meaning: Meaning, candidates: readonly TermId[], given: readonly Triple[]): Referent => {
    const triples = [...given, ...triplesOf(names, conversation, meaning, candidates, given)];
    const question =
      candidates.length > 1
        ? clarifyingQuestion(names, conversation, candidates, { ...options, context: triples })
        : undefined;
    return { triples, candidates: candidates.map((each) => names.format(each)), question };
  };
  const { verb, recipient } = best.reading;
  const [person] = recipient ? grounder.ground({ group: recipient, branches: [] }).candidates : [];
  const { destination } = best;
  return {
    ...referent(best.object, unique(rivals.flatMap(({ object }) => object.candidates)), context),
    action: typeof verb === "number" ? names.format(verb) : verb,
    recipient: person ? names.format(person) : undefined,
    destination: destination && {
      ...referent(destination, destination.candidates, []),
      property: names.format(destinationProperty(conversation, destination)),
    },
    unknownWords: [],
  };
}

/** Only an agent receives, a colour is no thing to take, and a sentence must be about something. */
function isSensible(
  { facts, lexicon }: Conversation,
  { head, attachments, recipient, verb }: Reading,
): boolean {
  const isQuality = (value: TermId): boolean =>
    lexicon.adjectiveProperties.some((property) => facts.has(0, property, value));
  if (recipient?.among && !recipient.among.some((each) => facts.has(each, rdf.type, core.Agent)))
    return false;
  if (head.among?.every(isQuality)) return false;
  const { adjectives, ...rest } = head;
  const saysSomething = adjectives.length > 0 || Object.values(rest).some((part) => part !== undefined);
  return saysSomething || (attachments.length > 0 && (verb === undefined || !takesDestination(facts, verb)));
}

const takesDestination = (facts: Conversation["facts"], verb: Reading["verb"]): boolean =>
  typeof verb === "number" && facts.has(verb, core.takesDestination, 0);

function sensesOf(
  { facts }: Conversation,
  grounder: Grounder,
  reading: Reading,
  within?: readonly TermId[],
): Sense[] {
  const meaning = (head: Group, attachments: readonly Attachment[], among?: readonly TermId[]): Meaning => {
    let first: Meaning | undefined;
    for (const { tree, strain } of arrangements(head, attachments)) {
      const found = { ...grounder.ground(tree, among), strain };
      if (found.candidates.length > 0) return found;
      first ??= found;
    }
    return first as Meaning;
  };
  const { head, attachments, verb } = reading;
  if (!takesDestination(facts, verb) || attachments.length === 0)
    return [{ reading, object: meaning(head, attachments, within) }];
  // "Put the pen in the cup on the table" can be cut before either preposition.
  return attachments.map(({ properties, object }, cut) => ({
    reading,
    object: meaning(head, attachments.slice(0, cut), within),
    destination: { ...meaning(object, attachments.slice(cut + 1)), properties },
  }));
}

/** The speaker is taken to mean something that exists, to word it plainly, and to have said enough. */
function implausibility({ object, destination }: Sense): number {
  const meanings = destination ? [object, destination] : [object];
  const count = (test: (meaning: Meaning) => boolean): number => meanings.filter(test).length;
  const vagueness = destination ? count(({ candidates }) => candidates.length > 1) : 0;
  return (
    1000 * count(({ candidates }) => candidates.length === 0) +
    10 * (object.strain + (destination?.strain ?? 0)) +
    vagueness
  );
}

function triplesOf(
  names: Names,
  { facts, speaker }: Conversation,
  meaning: Meaning,
  candidates: readonly TermId[],
  given: readonly Triple[],
): Triple[] {
  const said = phraseTriples(names, facts, meaning.phrase, candidates, "?0", variableSupply(given));
  const { gesture } = meaning;
  if (!gesture || !speaker || !candidates.every((each) => facts.has(speaker, gesture, each))) return said;
  return [...said, { subject: names.format(speaker), predicate: names.format(gesture), object: "?0" }];
}

/** Of the meanings of "in", the one by which things are already in such a place, or else the first. */
function destinationProperty(
  { facts }: Conversation,
  { properties, candidates }: NonNullable<Sense["destination"]>,
): TermId {
  const isInUse = (property: TermId): boolean => candidates.some((place) => facts.has(0, property, place));
  const ordered = [...properties].sort((one, other) => one - other);
  return ordered.find(isInUse) ?? ordered[0];
}
