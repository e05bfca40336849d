import { overLimit, type TermId } from "../../knowledge/index.js";
import type { Superlative } from "../lexicon.js";
import type { Category, Chart, Span } from "./chart.js";

/** A noun with its determiner and adjectives. Any of its parts may be missing, as in "the blue one". */
export interface Group {
  readonly classes?: readonly TermId[];
  /** For a name or a value. */
  readonly among?: readonly TermId[];
  readonly person?: "me" | "you";
  readonly pointer?: "it" | "that";
  /** What each adjective may mean. */
  readonly adjectives: readonly (readonly TermId[])[];
  readonly superlative?: Superlative;
  readonly ordinal?: number;
}

/** A preposition and its object. Which noun it belongs to is settled later. */
export interface Attachment {
  readonly properties: readonly TermId[];
  readonly object: Group;
  /** How many nouns the wording goes back: none for a bare preposition, one for "and", two for ", and". */
  readonly retreat: number;
}

export interface Reading {
  readonly verb?: TermId | "where";
  readonly recipient?: Group;
  readonly head: Group;
  readonly attachments: readonly Attachment[];
}

type Parses<Value> = Generator<[Value, number]>;

/** Keeps a hostile or rambling sentence from taking exponential time. */
const MOST_STEPS = 20_000;

/** Every way to read a whole sentence: a noun phrase, perhaps after a verb or "where is", between courtesies. */
export class Parser {
  /** The first token that no reading has got past. */
  furthest = 0;
  private steps = 0;

  constructor(private readonly chart: Chart) {}

  readings(): Reading[] {
    const readings: Reading[] = [];
    for (const start of this.skip(0, "courtesy")) {
      for (const [opening, afterOpening] of this.openings(start)) {
        for (const [head, afterHead] of this.groups(afterOpening, true)) {
          for (const [attachments, end] of this.attachments(afterHead, [], opening.verb !== undefined)) {
            for (const recipient of this.endings(end, opening.verb !== undefined)) {
              readings.push({ ...opening, recipient: opening.recipient ?? recipient, head, attachments });
            }
          }
        }
      }
    }
    return readings;
  }

  private at(position: number, ...categories: Category[]): readonly Span[] {
    this.furthest = Math.max(this.furthest, position);
    if (++this.steps > MOST_STEPS) throw overLimit("Reading this sentence", MOST_STEPS, "steps");
    return this.chart.spans[position]?.filter(({ category }) => categories.includes(category)) ?? [];
  }

  /** The positions after none, one or more words of these categories. */
  private skip(position: number, ...categories: Category[]): Set<number> {
    const positions = new Set([position]);
    for (const each of positions) for (const { end } of this.at(each, ...categories)) positions.add(end);
    return positions;
  }

  private *openings(start: number): Parses<Pick<Reading, "verb" | "recipient">> {
    yield [{}, start];
    for (const { end } of this.at(start, "where")) yield [{ verb: "where" }, end];
    // French puts the recipient before an infinitive: "peux-tu me donner".
    const early: [Group | undefined, number][] = [[undefined, start], ...this.persons(start)];
    for (const [recipient, position] of early) {
      for (const { end, terms } of this.at(position, "verb")) {
        yield [{ verb: terms[0], recipient }, end];
        for (const [person, after] of this.persons(end)) yield [{ verb: terms[0], recipient: person }, after];
      }
    }
  }

  /** Yields the recipient, or undefined, for each way in which the sentence can end here. */
  private *endings(position: number, isCommand: boolean): Generator<Group | undefined> {
    const endsAt = (from: number): boolean =>
      this.skip(from, "courtesy", "particle").has(this.chart.tokens.length);
    if (endsAt(position)) yield undefined;
    if (!isCommand) return;
    for (const start of [position, ...this.at(position, "to").map(({ end }) => end)]) {
      for (const [person, end] of this.persons(start))
        if (endsAt(end) && (start > position || person.person)) yield person;
    }
  }

  private *persons(position: number): Parses<Group> {
    for (const { category, end, terms } of this.at(position, "me", "you", "name")) {
      yield [
        category === "name"
          ? { among: terms, adjectives: [] }
          : { person: category as "me" | "you", adjectives: [] },
        end,
      ];
    }
  }

  private *groups(start: number, isOutermost: boolean): Parses<Group> {
    for (const { category, end, terms } of this.at(start, "it", "thatOne", "me", "you", "literal")) {
      if (category === "it" || category === "thatOne")
        yield [{ pointer: category === "it" ? "it" : "that", adjectives: [] }, end];
      else if (category !== "literal") yield [{ person: category as "me" | "you", adjectives: [] }, end];
      else if (!isOutermost) yield [{ among: terms, adjectives: [] }, end];
    }
    const determiners = [undefined, ...this.at(start, "article", "demonstrative")];
    for (const determiner of determiners) {
      const bare: Group = {
        pointer: determiner?.category === "demonstrative" ? "that" : undefined,
        adjectives: [],
      };
      for (const [group, position] of this.qualifiers(determiner?.end ?? start, bare)) {
        // An answer may do without a noun: "blue", "la bleue", "on the table".
        if (isOutermost && (group !== bare || !determiner)) yield [group, position];
        for (const { category, end, terms } of this.at(position, "noun", "name", "one")) {
          const head = category === "noun" ? { classes: terms } : category === "name" ? { among: terms } : {};
          yield* this.qualifiers(end, { ...group, ...head });
        }
      }
    }
  }

  /** None, one or more adjectives, superlatives and ordinals. */
  private *qualifiers(position: number, group: Group): Parses<Group> {
    yield [group, position];
    for (const { end } of this.at(position, "other")) yield* this.qualifiers(end, group);
    const joined = this.at(position, "whichIs", ...(group.adjectives.length > 0 ? ["and" as const] : []));
    for (const start of [position, ...joined.map(({ end }) => end)]) {
      for (const { category, end, terms } of this.at(
        start,
        "name",
        "literal",
        "least",
        "greatest",
        "ordinal",
      )) {
        if (category === "ordinal") yield* this.qualifiers(end, { ...group, ordinal: terms[0] });
        else if (category !== "least" && category !== "greatest") {
          yield* this.qualifiers(end, { ...group, adjectives: [...group.adjectives, terms] });
        } else if (!group.superlative) {
          yield* this.qualifiers(end, { ...group, superlative: { property: terms[0], end: category } });
        }
      }
    }
  }

  private *attachments(
    position: number,
    found: readonly Attachment[],
    isCommand: boolean,
  ): Parses<readonly Attachment[]> {
    yield [found, position];
    const comma = this.chart.tokens[position]?.afterComma ? 1 : 0;
    const joiners = [
      { end: position, retreat: 0 },
      ...this.at(position, "and").map(({ end }) => ({ end, retreat: 1 + comma })),
    ];
    for (const { end: afterJoiner, retreat } of joiners) {
      const more = (
        properties: readonly TermId[],
        object: Group,
        end: number,
      ): Parses<readonly Attachment[]> =>
        this.attachments(end, [...found, { properties, object, retreat }], isCommand);
      const previous = found.at(-1);
      if (previous && retreat > 0) {
        for (const [object, end] of this.groups(afterJoiner, false))
          yield* more(previous.properties, object, end);
      }
      for (const start of this.skip(afterJoiner, "whichIs", ...(isCommand ? ["particle" as const] : []))) {
        for (const { category, end, terms } of this.at(
          start,
          "link",
          "firstPersonLink",
          "secondPersonLink",
        )) {
          if (category !== "link")
            yield* more(
              terms,
              { person: category === "firstPersonLink" ? "me" : "you", adjectives: [] },
              end,
            );
          else for (const [object, after] of this.groups(end, false)) yield* more(terms, object, after);
        }
      }
    }
  }
}
