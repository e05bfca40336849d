import { Parser, type Quad } from "n3";
import { badInput, type DeixisError, position } from "../../support/index.js";
import { STANDARD_PREFIXES } from "../vocabulary.js";
import { type DocumentBuilder, NO_BASE } from "./document.js";

/** One line, which error positions then leave out. */
const PRELUDE = `${Object.entries(STANDARD_PREFIXES)
  .map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .`)
  .join(" ")}\n`;

/** TriG takes in Turtle and N-Triples. N-Quads stays apart, or a forgotten comma in Turtle would name a graph. */
export function readTurtle(
  text: string,
  format: "TriG" | "N-Quads",
  document: DocumentBuilder,
): Promise<void> {
  return new Promise((resolve, reject) => {
    new Parser({ baseIRI: NO_BASE, format }).parse(
      (format === "TriG" ? PRELUDE : "\n") + text,
      (error, quad) => (error ? reject(syntaxError(error, text)) : quad ? document.add(quad) : resolve()),
      (prefix, namespace) => document.declarePrefix(prefix, namespace.value),
    );
  });
}

export function parseN3(text: string, onPrefix?: (prefix: string, namespace: string) => void): Quad[] {
  const parser = new Parser({ baseIRI: NO_BASE, format: "N3" });
  try {
    return parser.parse(PRELUDE + text, null, (prefix, namespace) => onPrefix?.(prefix, namespace.value));
  } catch (error) {
    throw syntaxError(error as Error, text);
  }
}

interface Token {
  readonly line: number;
  readonly endLine?: number;
  readonly start: number;
  readonly end: number;
}

interface ParserError extends Error {
  readonly context?: { readonly line: number; readonly token?: Token; readonly previousToken?: Token };
}

function syntaxError({ message, context }: ParserError, text: string): DeixisError {
  if (!context) return badInput(message);
  const { line, token, previousToken } = context;
  // The lexer has no token for what it could not read, which starts at the first mark after the last token.
  const searchFrom = (previousToken?.endLine ?? previousToken?.line) === line ? (previousToken?.end ?? 0) : 0;
  const rest = (text.split("\n", line)[line - 2] ?? "").slice(searchFrom);
  const column = token ? token.start : searchFrom + Math.max(0, rest.search(/\S/));
  return badInput(`${position(line - 1, column + 1)}: ${message.replace(/ on line \d+\.$/, ".")}`);
}
