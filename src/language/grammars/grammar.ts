/** The little words, by their role. Any other word comes from the ontology. */
export type FunctionWord =
  | "article"
  | "demonstrative"
  | "it"
  | "thatOne"
  | "one"
  | "other"
  | "me"
  | "you"
  | "and"
  | "whichIs"
  | "to"
  | "particle"
  | "where"
  | "courtesy";

export interface Adjective {
  readonly text: string;
  /** Its feminine form, where the ontology gives one. */
  readonly feminine?: string;
}

/** A noun with all that agrees with it. */
export interface NounGroup {
  readonly determiner: "the" | "a" | "another";
  readonly noun: string;
  /** Where the ontology says. */
  readonly isFeminine?: boolean;
  /** Nearest to the noun last. */
  readonly adjectives: readonly Adjective[];
  readonly superlative?: string;
}

export type Remark =
  | "yourTurn"
  | "hereYouAre"
  | "comeAndTake"
  | "giveItToMe"
  | "passItOn"
  | "attend"
  | "takeThing"
  | "giveThing"
  | "giveThingToMe"
  | "putThingOn"
  | "putThingIn"
  | "makeWay"
  | "followMe"
  | "thisWay"
  | "whereAreYou"
  | "stillComing"
  | "givingUp"
  | "arrived";

export interface Grammar {
  readonly language: string;
  readonly words: Readonly<Record<FunctionWord, readonly string[]>>;
  /** First, second and so on. */
  readonly ordinals: readonly (readonly string[])[];
  readonly last: readonly string[];
  /** Tokens that stand for others, such as contractions. */
  readonly expansions: Readonly<Record<string, string>>;
  /** The forms that an adjective can take. */
  forms(adjective: Adjective): string[];
  nounGroup(group: NounGroup): string;
  /** A preposition and its object, contracted as the language wants. */
  govern(link: string, object: string): string;
  /** For a property called "has …": the words before its value. */
  having(attribute: string): string;
  alternatives(options: readonly string[]): string;
  whichOne(): string;
  location(thing: string, place: string | undefined): string;
  /** `predicate` is worded as it would be after a noun: "salted", "in the box", "that contains coffee". */
  statement(subject: string, predicate: string, holds: boolean): string;
  /** What the robot says to a person whom it waits for, exchanges something with, or leads. `other` is a third party, or a place. */
  readonly remarks: Readonly<Record<Remark, (name: string, other?: string, thing?: string) => string>>;
}

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function listWith(conjunction: string, items: readonly string[]): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
