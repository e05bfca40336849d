import { foldText } from "../knowledge/index.js";
import type { Grammar } from "./grammars/grammar.js";

export interface Token {
  /** Without case or accents. */
  readonly text: string;
  /** As it was written. */
  readonly raw: string;
  readonly afterComma: boolean;
}

const PIECE =
  /(?<![\p{L}\d])-?\d+(?:\.\d+)?(?![\p{L}\d])|(?<=\p{L})['’](?:s|m|re)(?![\p{L}\d])|[\p{L}\p{M}\d]+|,/giu;

/** Labels and sentences are cut up in the same way, so punctuation matters in neither. */
export function tokenise(text: string, { expansions }: Grammar): Token[] {
  const pieces = text.match(PIECE) ?? [];
  return pieces.flatMap((raw, position) => {
    if (raw === ",") return [];
    const folded = foldText(raw).replace("’", "'");
    const words = Object.hasOwn(expansions, folded) ? expansions[folded].split(" ") : [folded];
    return words.map((word, part) => ({
      text: word,
      raw,
      afterComma: part === 0 && pieces[position - 1] === ",",
    }));
  });
}

/** What two spellings of one phrase have in common. */
export function keyOf(text: string, grammar: Grammar): string {
  return tokenise(text, grammar)
    .map((token) => token.text)
    .join(" ");
}

/** `isOnTopOf`, `on-top-of` and `on_top_of` all have the words "on top of" in them. */
export function wordsInName(name: string): string[] {
  return name
    .replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1$3 $2$4")
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);
}
