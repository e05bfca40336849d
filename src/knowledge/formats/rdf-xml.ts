import type { NamedNode, Quad } from "@rdfjs/types";
import { type IActiveTag, RdfXmlParser } from "rdfxml-streaming-parser";
import {
  badInput,
  DeixisError,
  located,
  messageOf,
  position,
  withDeclarationFirst,
} from "../../support/index.js";
import { isW3c, STANDARD_PREFIXES } from "../vocabulary.js";
import { DocumentBuilder, escapeIri, NO_BASE } from "./document.js";
import { isLaasReference, LAAS_WARNING, laasIri } from "./laas.js";
import { expandEntities } from "./xml-entities.js";

export function readRdfXml(text: string, name: string): DocumentBuilder {
  try {
    return new Reader(text, new DocumentBuilder(name), false).readAll();
  } catch (error) {
    if (!(error instanceof LaasDialect)) throw error;
    const document = new DocumentBuilder(name);
    document.warnings.add(LAAS_WARNING);
    return new Reader(text, document, true).readAll();
  }
}

/** The first sign of the dialect ends a standard reading, since it changes how every term is read. */
class LaasDialect extends Error {}

type Tag = Parameters<RdfXmlParser["onTag"]>[0];

/** What is needed of the library's XML parser, which its types keep private. */
interface Sax {
  readonly line: number;
  readonly column: number;
  readonly ENTITIES: Record<string, string>;
  readonly opt: { resolvePrefix?: (prefix: string) => string | undefined };
  on(event: "error", handler: (error: Error) => void): void;
  write(text: string): Sax;
  close(): void;
}

/** Drives the streaming parser in one go, and closes it, so that a truncated file is an error. */
class Reader extends RdfXmlParser {
  private pendingText = "";

  constructor(
    private readonly text: string,
    private readonly document: DocumentBuilder,
    private readonly inDialect: boolean,
  ) {
    super({ baseIRI: NO_BASE, validateUri: false });
  }

  private get sax(): Sax {
    return (this as unknown as { saxParser: Sax }).saxParser;
  }

  readAll(): DocumentBuilder {
    const { sax } = this;
    sax.opt.resolvePrefix = (prefix) => this.undeclaredNamespace(prefix);
    sax.on("error", (error) => {
      throw error;
    });
    try {
      // Blank lines before the declaration are common and harmless, but XML forbids them.
      sax.write(withDeclarationFirst(this.text)).close();
    } catch (error) {
      if (error instanceof LaasDialect) throw error;
      const cause =
        error instanceof DeixisError ? error : badInput(messageOf(error).replace(/^\d+:\d+: /, ""));
      throw located(position(sax.line, Math.max(1, sax.column)), cause);
    }
    return this.document;
  }

  override push(quad: Quad): boolean {
    this.document.add(quad);
    return true;
  }

  override valueToUri(value: string, tag: IActiveTag): NamedNode {
    // The W3C's own documents refer to each other as `name#fragment`, and mean just what they say.
    const isStandard = isW3c(tag.baseIRI ?? "") && !value.includes(":");
    if (this.inDialect && !isStandard) return this.uriToNamedNode(value);
    if (isLaasReference(value) && !isStandard) throw new LaasDialect();
    return super.valueToUri(value.trim(), tag);
  }

  override uriToNamedNode(iri: string): NamedNode {
    if (this.inDialect) return super.uriToNamedNode(escapeIri(laasIri(iri.trim())));
    if (isLaasReference(iri)) throw new LaasDialect();
    // A name without a namespace is relative, like any other.
    return super.uriToNamedNode(escapeIri(/^[a-z][\w+.-]*:/i.test(iri) ? iri : NO_BASE + iri));
  }

  protected override onTag(tag: Tag): void {
    this.flushText();
    if (!this.inDialect) {
      for (const prefix in tag.ns) this.document.declarePrefix(prefix, tag.ns[prefix]);
    } else if (!/[#/]$/.test(tag.uri)) tag.uri += "#";
    super.onTag(tag);
  }

  /** The library keeps only the last piece of a text that a comment or a CDATA section divides. */
  protected override onText(text: string): void {
    this.pendingText += text;
  }

  protected override onCloseTag(): void {
    this.flushText();
    super.onCloseTag();
  }

  protected override onDoctype(doctype: string): void {
    for (const [name, value] of expandEntities(doctype, this.text)) this.sax.ENTITIES[name] = value;
  }

  private flushText(): void {
    if (this.pendingText) super.onText(this.pendingText);
    this.pendingText = "";
  }

  private undeclaredNamespace(prefix: string): string | undefined {
    if (prefix === "") return undefined;
    if (!this.inDialect) throw new LaasDialect();
    return Object.hasOwn(STANDARD_PREFIXES, prefix) ? STANDARD_PREFIXES[prefix] : `${prefix}#`;
  }
}
