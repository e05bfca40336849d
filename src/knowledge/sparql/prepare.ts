import { DataFactory, termFromId } from "n3";
import sparqljs, { type Query, type SparqlQuery, type ValuePatternRow } from "sparqljs";
import { badInput, messageOf, notFound } from "../../support/index.js";
import { isBlankKey, type TermKey } from "../terms.js";
import { STANDARD_PREFIXES } from "../vocabulary.js";

/** On the query's first line, so that line numbers in errors hold. */
const PRELUDE = Object.entries(STANDARD_PREFIXES)
  .map(([prefix, namespace]) => `PREFIX ${prefix}: <${namespace}> `)
  .join("");

export interface PreparedQuery {
  readonly text: string;
  readonly givesGraph: boolean;
}

/** Refuses what is not a local query, and binds variables in its syntax tree. */
export function prepareQuery(text: string, bindings: Readonly<Record<string, TermKey>>): PreparedQuery {
  const query = parse(text);
  if (query.type !== "query") throw badInput("Only queries are accepted. Change facts with revise or load.");
  const nodes = nodesOf(query);
  if (nodes.some((node) => node.type === "service")) {
    throw badInput("SERVICE is refused: the server fetches nothing from the network.");
  }
  const givesGraph = query.queryType === "CONSTRUCT" || query.queryType === "DESCRIBE";
  if (Object.keys(bindings).length === 0) return { text: PRELUDE + text, givesGraph };
  const variables = nodes.filter((node) => node.termType === "Variable").map((node) => String(node.value));
  const bound: Query = {
    ...query,
    where: [{ type: "values", values: [row(bindings, variables)] }, ...(query.where ?? [])],
  };
  return { text: new sparqljs.Generator().stringify(bound), givesGraph };
}

function parse(text: string): SparqlQuery {
  try {
    return new sparqljs.Parser({ prefixes: { ...STANDARD_PREFIXES } }).parse(text);
  } catch (error) {
    // The parser goes on to list every token that could have come next.
    throw badInput(`SPARQL: ${messageOf(error).replace(/Expecting .{100,}, got/s, "Unexpected")}`);
  }
}

function row(bindings: Readonly<Record<string, TermKey>>, variables: string[]): ValuePatternRow {
  const entries = Object.entries(bindings).map(([name, key]) => {
    if (!variables.includes(name)) throw notFound("variable", name, variables);
    if (isBlankKey(key)) throw badInput(`SPARQL cannot bind ?${name} to a blank node.`);
    return [`?${name}`, termFromId(key, DataFactory)];
  });
  return Object.fromEntries(entries);
}

function nodesOf(tree: unknown): Record<string, unknown>[] {
  if (typeof tree !== "object" || tree === null) return [];
  return [tree as Record<string, unknown>, ...Object.values(tree).flatMap(nodesOf)];
}
