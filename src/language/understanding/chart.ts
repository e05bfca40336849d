import { isOneTypoFrom, type TermId } from "../../knowledge/index.js";
import { append, obtain, unique } from "../../support/index.js";
import type { FunctionWord, Grammar } from "../grammars/grammar.js";
import type { Lexicon, Role } from "../lexicon.js";
import type { Conversation } from "../phrase.js";
import { keyOf, type Token, tokenise } from "../tokens.js";

export type Category = Role | FunctionWord | "ordinal" | "literal";

/** One way to read the tokens from some position up to `end`. An ordinal's one term is its index. */
export interface Span {
  readonly category: Category;
  readonly end: number;
  readonly terms: readonly TermId[];
}

/** All the known words in a sentence, by where they start. Readings may overlap. */
export interface Chart {
  readonly tokens: readonly Token[];
  readonly spans: readonly (readonly Span[])[];
  /** The tokens that no span covers. */
  readonly unknown: readonly Token[];
  /** The tokens that were taken for typos. */
  readonly corrected: readonly Token[];
}

type Senses = ReadonlyMap<string, ReadonlyMap<Category, readonly TermId[]>>;

const LONGEST_SPAN = 12;

export function chartOf(conversation: Conversation, text: string): Chart {
  const { lexicon } = conversation;
  const tokens = tokenise(text, lexicon.grammar);
  const exact = lookUp(conversation, tokens);
  if (exact.unknown.length === 0) return exact;
  const mended = tokens.map((token) => (exact.unknown.includes(token) ? mend(token, lexicon) : token));
  return {
    ...lookUp(conversation, mended),
    corrected: mended.filter((token, position) => token !== tokens[position]),
  };
}

function lookUp({ facts, lexicon }: Conversation, tokens: readonly Token[]): Chart {
  const spans = tokens.map((): Span[] => []);
  const forEachKey = (start: number, visit: (key: string, end: number) => void): void => {
    for (let end = start + 1; end <= Math.min(tokens.length, start + LONGEST_SPAN); end++) {
      visit(
        tokens
          .slice(start, end)
          .map(({ text }) => text)
          .join(" "),
        end,
      );
    }
  };
  const dictionaries: Senses[] = [lexicon.senses, functionWords(lexicon.grammar)];
  for (const start of tokens.keys()) {
    forEachKey(start, (key, end) => {
      for (const senses of dictionaries) {
        for (const [category, terms] of senses.get(key) ?? []) spans[start].push({ category, end, terms });
      }
    });
  }
  // A value is a word only after a property that has it, or as the adjective that a property makes of it.
  const addLiterals = (start: number, properties: readonly TermId[]): void => {
    const byKey = new Map<string, TermId[]>();
    for (const value of unique(properties.flatMap((property) => facts.objects(0, property)))) {
      if (facts.terms.isLiteral(value)) append(byKey, lexicon.literalKey(facts, value), value);
    }
    forEachKey(start, (key, end) => {
      const terms = byKey.get(key) ?? (/^-?[\d.]+$/.test(key) ? [] : undefined);
      if (terms) spans[start].push({ category: "literal", end, terms });
    });
  };
  for (const { category, end, terms } of spans.flat()) if (category === "link") addLiterals(end, terms);
  for (const start of tokens.keys()) addLiterals(start, lexicon.adjectiveProperties);

  const covered = new Set(
    spans.flatMap((here, start) => here.flatMap(({ end }) => tokens.slice(start, end))),
  );
  return { tokens, spans, unknown: tokens.filter((token) => !covered.has(token)), corrected: [] };
}

/**
 * The one known word that is a typo away. Many short words differ from others by a letter, so those may only have
 * letters swapped, doubled or dropped, and no word may change its first letter.
 */
function mend(token: Token, lexicon: Lexicon): Token {
  const typed = token.text;
  const isPlausible = (word: string): boolean => {
    if (word[0] !== typed[0] || /\d/.test(typed) || !isOneTypoFrom(typed, word)) return false;
    const isSwap = [...word].sort().join() === [...typed].sort().join();
    return isSwap
      ? typed.length > 2
      : Math.max(typed.length, word.length) > (typed.length === word.length ? 4 : 3);
  };
  const keys = [...lexicon.senses.keys(), ...functionWords(lexicon.grammar).keys()];
  const meant = unique(keys.flatMap((key) => key.split(" "))).filter(isPlausible);
  // The forms of one adjective are one word.
  const meanings = unique(meant.map((word) => String([...(lexicon.senses.get(word)?.values() ?? [word])])));
  return meanings.length === 1 ? { ...token, text: meant[0] } : token;
}

const cache = new Map<Grammar, Senses>();

function functionWords(grammar: Grammar): Senses {
  return obtain(cache, grammar, () => {
    const senses = new Map<string, Map<Category, TermId[]>>();
    const add = (words: readonly string[], category: Category, terms: TermId[]): void => {
      for (const word of words) obtain(senses, keyOf(word, grammar), () => new Map()).set(category, terms);
    };
    for (const [category, words] of Object.entries(grammar.words)) add(words, category as FunctionWord, []);
    for (const [index, words] of grammar.ordinals.entries()) add(words, "ordinal", [index]);
    add(grammar.last, "ordinal", [-1]);
    return senses;
  });
}
