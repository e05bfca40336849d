import { RE2JS } from "re2js";
import { badInput, messageOf, obtain } from "../../support/index.js";
import {
  decimalKey,
  differentValues,
  fitsDatatype,
  isFloatingType,
  isIntegerType,
  literalKey,
  magnitudeOf,
  numberIn,
  parseLiteral,
  plainDigits,
  sameValue,
} from "../literals.js";
import { isLiteralKey, type TermKey } from "../terms.js";
import { XSD } from "../vocabulary.js";

export const SWAP = "http://www.w3.org/2000/10/swap/";
export const IMPLIES = `${SWAP}log#implies`;
export const NOT_INCLUDES = `${SWAP}log#notIncludes`;
export const VALUE = "urn:deixis:value#";

/** A test takes two terms. A function gives undefined for terms of the wrong kind, and its rule stays quiet. */
export type Builtin =
  | { readonly inputs: 2; readonly test: (first: TermKey, second: TermKey) => boolean }
  | { readonly inputs: number | "any"; readonly compute: (inputs: TermKey[]) => TermKey | undefined };

const test = (test: (first: TermKey, second: TermKey) => boolean): Builtin => ({ inputs: 2, test });
const textOf = (key: TermKey): string => (isLiteralKey(key) ? parseLiteral(key).text : key);

const comparison = (holds: (first: number, second: number) => boolean): Builtin =>
  test((first, second) => {
    const [one, other] = [magnitudeOf(first), magnitudeOf(second)];
    return one !== undefined && other !== undefined && holds(one, other);
  });

const textTest = (holds: (first: string, second: string) => boolean): Builtin =>
  test((first, second) => holds(textOf(first), textOf(second)));

const arithmetic = (inputs: number | "any", operate: (...numbers: number[]) => number): Builtin => ({
  inputs,
  compute(keys) {
    const numbers = keys.map(numberIn).filter((number) => number !== undefined);
    if (numbers.length < keys.length) return undefined;
    const datatypes = keys.map((key) => parseLiteral(key).datatype);
    return numberKey(operate(...numbers), datatypes);
  },
});

const rounding = (round: (number: number) => number): Builtin => ({
  inputs: 1,
  compute: ([key]) => numberKey(round(numberIn(key) ?? Number.NaN), []),
});

const textFunction = (inputs: number | "any", operate: (...texts: string[]) => string): Builtin => ({
  inputs,
  compute: (keys) => literalKey(operate(...keys.map(textOf))),
});

/** The result has the widest datatype among the inputs, as in XPath. */
function numberKey(number: number, inputTypes: string[]): TermKey | undefined {
  if (!Number.isFinite(number)) return undefined;
  if (inputTypes.some(isFloatingType)) return literalKey(number.toExponential(), `${XSD}double`);
  if (Number.isInteger(number) && inputTypes.every(isIntegerType)) {
    return literalKey(plainDigits(number), `${XSD}integer`);
  }
  return decimalKey(number);
}

const MOST_CACHED_PATTERNS = 256;
const patterns = new Map<string, RE2JS>();

/** RE2 runs in linear time, so no pattern that comes through the API can stall the server. */
function matches(text: string, pattern: string): boolean {
  if (patterns.size > MOST_CACHED_PATTERNS) patterns.clear();
  return obtain(patterns, pattern, compilePattern).matcher(text).find();
}

function compilePattern(pattern: string): RE2JS {
  try {
    return RE2JS.compile(pattern);
  } catch (error) {
    throw badInput(`A rule has the invalid regular expression "${pattern}": ${messageOf(error)}`);
  }
}

const math = {
  equalTo: comparison((a, b) => a === b),
  notEqualTo: comparison((a, b) => a !== b),
  greaterThan: comparison((a, b) => a > b),
  lessThan: comparison((a, b) => a < b),
  notGreaterThan: comparison((a, b) => a <= b),
  notLessThan: comparison((a, b) => a >= b),
  sum: arithmetic("any", (...terms) => terms.reduce((a, b) => a + b, 0)),
  product: arithmetic("any", (...factors) => factors.reduce((a, b) => a * b, 1)),
  max: arithmetic("any", Math.max),
  min: arithmetic("any", Math.min),
  difference: arithmetic(2, (a, b) => a - b),
  quotient: arithmetic(2, (a, b) => a / b),
  integerQuotient: arithmetic(2, (a, b) => Math.trunc(a / b)),
  remainder: arithmetic(2, (a, b) => a % b),
  exponentiation: arithmetic(2, (a, b) => a ** b),
  negation: arithmetic(1, (a) => -a),
  absoluteValue: arithmetic(1, Math.abs),
  sin: arithmetic(1, Math.sin),
  cos: arithmetic(1, Math.cos),
  tan: arithmetic(1, Math.tan),
  rounded: rounding(Math.round),
  ceiling: rounding(Math.ceil),
  floor: rounding(Math.floor),
};

const string = {
  contains: textTest((a, b) => a.includes(b)),
  containsIgnoringCase: textTest((a, b) => a.toLowerCase().includes(b.toLowerCase())),
  startsWith: textTest((a, b) => a.startsWith(b)),
  endsWith: textTest((a, b) => a.endsWith(b)),
  equalIgnoringCase: textTest((a, b) => a.toLowerCase() === b.toLowerCase()),
  notEqualIgnoringCase: textTest((a, b) => a.toLowerCase() !== b.toLowerCase()),
  greaterThan: textTest((a, b) => a > b),
  lessThan: textTest((a, b) => a < b),
  notGreaterThan: textTest((a, b) => a <= b),
  notLessThan: textTest((a, b) => a >= b),
  matches: textTest(matches),
  notMatches: textTest((text, pattern) => !matches(text, pattern)),
  concatenation: textFunction("any", (...parts) => parts.join("")),
  lowerCase: textFunction(1, (text) => text.toLowerCase()),
  upperCase: textFunction(1, (text) => text.toUpperCase()),
  length: { inputs: 1, compute: ([key]) => numberKey([...textOf(key)].length, []) } satisfies Builtin,
};

const log = {
  equalTo: test((a, b) => a === b),
  notEqualTo: test((a, b) => a !== b),
};

const value = {
  equals: test(sameValue),
  differsFrom: test(differentValues),
  inside: test((literal, datatype) => fitsDatatype(literal, datatype) === true),
  outside: test((literal, datatype) => fitsDatatype(literal, datatype) === false),
  otherResource: test((a, b) => a !== b && !isLiteralKey(a) && !isLiteralKey(b)),
};

const named = (namespace: string, builtins: Record<string, Builtin>): [string, Builtin][] =>
  Object.entries(builtins).map(([name, builtin]) => [namespace + name, builtin]);

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map([
  ...named(`${SWAP}math#`, math),
  ...named(`${SWAP}string#`, string),
  ...named(`${SWAP}log#`, log),
  ...named(VALUE, value),
]);
