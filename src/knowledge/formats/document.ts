import { createHash } from "node:crypto";
import type { Quad, Term } from "@rdfjs/types";
import { obtain } from "../../support/index.js";
import { literalKey } from "../literals.js";
import type { KeyTriple, TermKey } from "../terms.js";
import { DEFAULT_NAMESPACE, OWL } from "../vocabulary.js";

export type RdfFormat = "TURTLE" | "N_TRIPLES" | "N_QUADS" | "TRIG" | "N3" | "RDF_XML" | "JSON_LD";

/** A parsed document, not yet part of any store. */
export interface RdfDocument {
  readonly name: string;
  /** Its N3 rules are among these. */
  readonly triples: readonly KeyTriple[];
  readonly prefixes: ReadonlyMap<string, string>;
  /** The IRIs that it imports. */
  readonly imports: readonly string[];
  readonly warnings: readonly string[];
}

/**
 * What parsers resolve relative IRIs against, where a document names no base. Such IRIs then move to the
 * default namespace, so that no term depends on where a file happened to lie.
 */
export const NO_BASE = "http://deixis.invalid/";

/** Collects what a parser finds. */
export class DocumentBuilder {
  readonly triples: KeyTriple[] = [];
  readonly prefixes = new Map<string, string>();
  readonly warnings = new Set<string>();
  private readonly imports: string[] = [];
  private readonly blanks = new Map<string, TermKey>();
  /** One string for all mentions of an IRI, or a large document would keep the garbage collector busy. */
  private readonly iris = new Map<string, TermKey>();
  private readonly blankScope: string;

  constructor(private readonly name: string) {
    this.blankScope = createHash("sha1").update(name).digest("hex").slice(0, 8);
  }

  add({ subject, predicate, object, graph }: Quad): void {
    if (subject.termType === "Quad" || object.termType === "Quad") {
      this.warnings.add("Quoted triples are not supported, so the statements about them were left out.");
      return;
    }
    if (graph.termType !== "DefaultGraph") this.warnings.add("Its named graphs were merged into one.");
    const triple = [this.key(subject), this.key(predicate), this.key(object)] as const;
    if (triple[1] === `${OWL}imports`) this.imports.push(triple[2]);
    this.triples.push(triple);
  }

  declarePrefix(prefix: string, namespace: string): void {
    if (!namespace.startsWith(NO_BASE)) this.prefixes.set(prefix, namespace);
  }

  build(): RdfDocument {
    const { name, triples, prefixes, imports } = this;
    if (triples.length === 0) this.warnings.add("It states nothing.");
    return { name, triples, prefixes, imports, warnings: [...this.warnings] };
  }

  /** Blank nodes are numbered within the name's scope, so that loading a document again changes nothing. */
  private key(term: Term): TermKey {
    switch (term.termType) {
      case "BlankNode":
        return obtain(this.blanks, term.value, () => `_:b${this.blankScope}_${this.blanks.size}`);
      case "Literal":
        return term.language
          ? `"${term.value}"@${term.language.toLowerCase()}`
          : literalKey(term.value, absolute(term.datatype.value));
      default:
        return obtain(this.iris, term.value, absolute);
    }
  }
}

export function absolute(iri: string): string {
  return iri.startsWith(NO_BASE) ? DEFAULT_NAMESPACE + iri.slice(NO_BASE.length).replace(/^.*#/, "") : iri;
}

/** Percent-encodes what no IRI may hold. XML editors let spaces through, but Turtle cannot write them. */
export function escapeIri(iri: string): string {
  return iri.replace(/[\p{Cc} <>"{}|^`\\]/gu, encodeURIComponent);
}
