import { turtleTerm } from "../formats/turtle-term.js";
import type { KeyTriple, TermKey } from "../terms.js";
import { BUILTINS, NOT_INCLUDES } from "./builtins.js";

// A rule as its author wrote it, whether in N3 or in SWRL. A key that starts with `?` is a variable.

export interface Call {
  readonly builtin: string;
  readonly inputs: readonly TermKey[];
  /** Absent for a test. */
  readonly output?: TermKey;
}

export interface Formula {
  readonly patterns: readonly KeyTriple[];
  readonly calls: readonly Call[];
}

export interface RuleDefinition extends Formula {
  readonly negations: readonly Formula[];
  /** Empty in a conflict rule. A blank node stands for a new individual. */
  readonly head: readonly KeyTriple[];
}

/** Thrown for a rule that is well formed, but that cannot be run. It ends up as a warning. */
export class UnsupportedRule extends Error {}

export const isVariableKey = (key: TermKey): boolean => key.startsWith("?");

/** N3 that reads back as the same definition, given only the standard prefixes. */
export function ruleText({ negations, head, ...body }: RuleDefinition): string {
  const negated = negations.map((formula) => `[] ${turtleTerm(NOT_INCLUDES)} ${braced(statements(formula))}`);
  const conclusion = head.length > 0 ? braced(head.map(statement)) : "false";
  return `${braced([...statements(body), ...negated])} => ${conclusion} .`;
}

const braced = (statements: string[]): string => `{ ${statements.join(" . ")} }`;
const statement = (triple: KeyTriple): string => triple.map((key) => turtleTerm(key)).join(" ");

function statements({ patterns, calls }: Formula): string[] {
  return [...patterns.map(statement), ...calls.map(callText)];
}

function callText({ builtin, inputs, output }: Call): string {
  if (output === undefined) return statement([inputs[0], builtin, inputs[1]]);
  if (BUILTINS.get(builtin)?.inputs === 1) return statement([inputs[0], builtin, output]);
  return `(${inputs.map((key) => turtleTerm(key)).join(" ")}) ${turtleTerm(builtin)} ${turtleTerm(output)}`;
}
