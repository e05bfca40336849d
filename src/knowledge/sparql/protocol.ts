import type { KeyTriple, TermKey } from "../terms.js";

// What the server and its SPARQL workers say to each other.

export interface SparqlUpdate {
  readonly removed: readonly KeyTriple[];
  readonly added: readonly KeyTriple[];
}

/** The media types to answer in, by the kind of query. */
export interface ResultTypes {
  readonly solutions: string;
  readonly graph: string;
}

export interface SparqlRequest {
  readonly view: string;
  readonly query: string;
  readonly bindings: Readonly<Record<string, TermKey>>;
  readonly types: ResultTypes;
}

export interface SparqlResult {
  readonly kind: keyof ResultTypes;
  readonly text: string;
}
