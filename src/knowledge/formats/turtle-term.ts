import { parseLiteral } from "../literals.js";
import { isBlankKey, isLiteralKey, type TermKey } from "../terms.js";
import { STANDARD_PREFIXES, XSD } from "../vocabulary.js";

export type Prefixes = ReadonlyMap<string, string>;

/** The datatypes that Turtle can write without quotes, and the text for which it can. */
export const BARE_LITERALS: ReadonlyMap<string, RegExp> = new Map([
  [`${XSD}integer`, /^[+-]?\d+$/],
  [`${XSD}decimal`, /^[+-]?\d*\.\d+$/],
  [`${XSD}double`, /^[+-]?(\d+\.?\d*|\.\d+)[eE][+-]?\d+$/],
  [`${XSD}boolean`, /^(true|false)$/],
]);

/** A local name that needs no escapes. */
export const PLAIN_NAME = /^[\p{L}\d_]([\p{L}\p{M}\d_.-]*[\p{L}\p{M}\d_-])?$/u;

const STANDARD: Prefixes = new Map(Object.entries(STANDARD_PREFIXES));

/** The shortest way to write a term, or a variable, in Turtle or N3. */
export function turtleTerm(key: TermKey, prefixes = STANDARD): string {
  if (isBlankKey(key) || key.startsWith("?")) return key;
  if (!isLiteralKey(key)) return abbreviate(key, prefixes);
  const { text, language, datatype } = parseLiteral(key);
  if (BARE_LITERALS.get(datatype)?.test(text)) return text;
  // JSON's escapes are a subset of Turtle's.
  const quoted = JSON.stringify(text);
  if (language) return `${quoted}@${language}`;
  return datatype === `${XSD}string` ? quoted : `${quoted}^^${abbreviate(datatype, prefixes)}`;
}

function abbreviate(iri: string, prefixes: Prefixes): string {
  for (const [prefix, namespace] of prefixes) {
    if (!iri.startsWith(namespace)) continue;
    const local = iri.slice(namespace.length);
    if (PLAIN_NAME.test(local)) return `${prefix}:${local}`;
  }
  return `<${iri}>`;
}
