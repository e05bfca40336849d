import type { Budget } from "../../search/index.js";
import { badInput, cleanText, type DeixisError, nearest, obtain, position } from "../../support/index.js";

export interface Source {
  readonly name: string;
  readonly text: string;
}

interface Place {
  readonly source: Source;
  readonly offset: number;
}

export interface Word extends Place {
  readonly text: string;
}

export interface List extends Place {
  readonly items: readonly Expression[];
}

export type Expression = Word | List;

/** Formulas are walked by recursion, which this keeps within any call stack. */
const DEEPEST = 200;

/** The one list that a file consists of. */
export function parse(file: Source, budget: Budget): List {
  const source = { name: file.name, text: cleanText(file.text) };
  const tokens = /;[^\n]*|[()]|[^\s();]+/g;
  // A large problem repeats few words, and has many short lists. These keep one string for each, and no spare room.
  const spellings = new Map<string, string>();
  const items: Expression[] = [];
  const open: { offset: number; start: number }[] = [];
  for (let match = tokens.exec(source.text); match; match = tokens.exec(source.text)) {
    budget.tick();
    const { 0: text, index: offset } = match;
    if (text === "(") {
      if (open.push({ offset, start: items.length }) > DEEPEST)
        throw fault({ source, offset }, `lists are nested more than ${DEEPEST} deep.`);
    } else if (text === ")") {
      const list = open.pop();
      if (!list) throw fault({ source, offset }, 'this ")" closes nothing.');
      items.push({ source, offset: list.offset, items: items.splice(list.start) });
    } else if (text[0] !== ";") items.push({ source, offset, text: obtain(spellings, text, String) });
  }
  const unclosed = open.pop();
  if (unclosed) throw fault({ source, ...unclosed }, 'this "(" is never closed.');
  const [first, second] = items;
  if (!first) throw fault({ source, offset: 0 }, "the text is empty.");
  const whole = asList(first, "(define ...)");
  if (second) throw fault(second, "there is more text after the end of (define ...).");
  return whole;
}

export function placed({ source, offset }: Place, message: string): string {
  const lines = source.text.slice(0, offset).split("\n");
  return `${source.name}: ${position(lines.length, lines[lines.length - 1].length + 1)}: ${message}`;
}

export function fault(place: Place, message: string): DeixisError {
  return badInput(placed(place, message));
}

export function unsupported(place: Place, features: string, written: string): DeixisError {
  return fault(place, `${features} (${written}) are not supported.`);
}

export function unknown(kind: string, word: Word, known: Iterable<string>): DeixisError {
  return fault(word, unknownName(kind, word.text, known));
}

export function unknownName(kind: string, name: string, known: Iterable<string>): string {
  const suggestion = nearest(name, known);
  return `unknown ${kind} "${name}".${suggestion === undefined ? "" : ` Did you mean "${suggestion}"?`}`;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const isList = (expression: Expression): expression is List => "items" in expression;

/** A word in lower case, by which it is compared. Empty for anything else. */
export const keyOf = (expression: Expression | undefined): string =>
  expression && !isList(expression) ? expression.text.toLowerCase() : "";

export function asList(expression: Expression, wanted: string): List {
  if (isList(expression)) return expression;
  throw fault(expression, `expected ${wanted}, but found "${expression.text.slice(0, 40)}".`);
}

export function asWord(expression: Expression, wanted: string): Word {
  if (!isList(expression)) return expression;
  throw fault(expression, `expected ${wanted}, but found a list.`);
}

export function wordAt(list: List, index: number, wanted: string): Word {
  if (index >= list.items.length) throw fault(list, `this list lacks ${wanted}.`);
  return asWord(list.items[index], wanted);
}

/** What follows the first word, which must be `count` things. */
export function operands(list: List, count: number): Expression[] {
  const given = list.items.length - 1;
  if (given === count) return list.items.slice(1);
  const { text } = wordAt(list, 0, "a name");
  throw fault(list, `"${text}" takes ${counted(count, "argument")}, but has ${given}.`);
}

/** The members of `(and ...)`, of which `()` has none. Anything else stands for itself. */
export function members(expression: Expression | undefined, wanted: string): List[] {
  if (!expression) return [];
  const list = asList(expression, wanted);
  if (keyOf(list.items[0]) === "and") return list.items.slice(1).flatMap((item) => members(item, wanted));
  return list.items.length === 0 ? [] : [list];
}

/** The pairs of `:key value` from `start` on. */
export function fieldsOf(list: List, start: number, keys: readonly string[]): Map<string, Expression> {
  const fields = new Map<string, Expression>();
  for (let index = start; index < list.items.length; index += 2) {
    const word = wordAt(list, index, `a keyword such as ${keys[0]}`);
    const key = keyOf(word);
    refuseUnsupported(word);
    if (!keys.includes(key)) throw unknown("keyword", word, keys);
    if (fields.has(key)) throw fault(word, `${key} is given twice.`);
    if (index + 1 === list.items.length) throw fault(word, `${key} has no value.`);
    fields.set(key, list.items[index + 1]);
  }
  return fields;
}

const UNSUPPORTED: Readonly<Record<string, string>> = {
  "numeric fluents": ":functions < > <= >= increase decrease assign scale-up scale-down",
  "plan metrics": ":metric",
  "durative actions": ":durative-action :durative-method :duration",
  "derived predicates": ":derived :axiom",
  "processes and events": ":process :event",
  "causal links": ":causal-links :causallinks",
  preferences: "preference",
  "uncertain outcomes": "oneof probabilistic unknown :observe",
};

export function refuseUnsupported(word: Word): void {
  for (const [features, words] of Object.entries(UNSUPPORTED))
    if (words.split(" ").includes(keyOf(word))) throw unsupported(word, features, word.text);
}
