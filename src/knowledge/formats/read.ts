import { badInput, cleanText, DeixisError, located } from "../../support/index.js";
import { DocumentBuilder, type RdfDocument, type RdfFormat } from "./document.js";
import { readN3 } from "./n3.js";
import { readTurtle } from "./turtle.js";

/** The content decides the format. `hint` only settles whether what looks like Turtle is N3 or N-Quads. */
export async function readDocument(rawText: string, name: string, hint?: RdfFormat): Promise<RdfDocument> {
  try {
    return (await parse(cleanText(rawText), name, hint)).build();
  } catch (error) {
    throw error instanceof DeixisError ? located(name, error) : error;
  }
}

async function parse(text: string, name: string, hint?: RdfFormat): Promise<DocumentBuilder> {
  const start = significantStart(text);
  refuseOtherSyntaxes(start);
  // The XML and JSON-LD parsers take a while to load, and many worlds need neither.
  if (isXml(start)) return (await import("./rdf-xml.js")).readRdfXml(text, name);
  const document = new DocumentBuilder(name);
  if (isJson(start)) await (await import("./json-ld.js")).readJsonLd(text, document);
  else if (hint === "N3") readN3(text, document);
  else {
    try {
      await readTurtle(text, hint === "N_QUADS" && /^(<|_:)/.test(start) ? "N-Quads" : "TriG", document);
    } catch (error) {
      if (/\}\s*(=>|<=|\S*implies)/.test(text)) return parse(text, name, "N3");
      if (hint === "N_QUADS" || !QUAD.test(text)) throw error;
      return parse(text, name, "N_QUADS");
    }
  }
  return document;
}

/** A line of four terms that are all spelt out. */
const QUAD =
  /^[ \t]*(<[^>\s]*>|_:\S+)[ \t]*<[^>\s]*>[ \t]*(<[^>\s]*>|_:\S+|"(\\.|[^"\\\n])*"\S*)[ \t]+(<[^>\s]*>|_:\S+)[ \t]*\./m;

const SNIFFED_LENGTH = 65_536;

/** The beginning of the text, without leading blank lines and `#` comments. */
function significantStart(text: string): string {
  return text.slice(0, SNIFFED_LENGTH).replace(/^(\s|#[^\n]*\n)*/, "");
}

/** An IRI in angle brackets, with which Turtle may start, holds no white space. */
const isXml = (start: string): boolean => /^<([?!]|[\w.:-]+\s|(\w+:)?RDF\/?>)/.test(start);
const isJson = (start: string): boolean =>
  /^(\[\s*)?\{\s*"|^(\[\s*)?\{\s*\}\s*\]?\s*$|^\[\s*\]\s*$/.test(start);

function refuseOtherSyntaxes(start: string): void {
  const syntax = otherSyntax(start);
  if (syntax) throw badInput(`This is ${syntax}, which is not read. Save the ontology as RDF/XML or Turtle.`);
}

function otherSyntax(start: string): string | undefined {
  if (/^(Prefix|Ontology)\s*\(/.test(start)) return "OWL functional syntax";
  if (/^(Prefix|Ontology|Class|ObjectProperty|Individual):\s/.test(start)) return "Manchester syntax";
  if (!isXml(start)) return undefined;
  const root = /<([\w.:-]+)([^>]*)/.exec(
    start.replace(/<!--[\s\S]*?-->|<!DOCTYPE[^>[]*(\[[\s\S]*?\])?/gi, ""),
  );
  if (/^(\w+:)?Ontology$/.test(root?.[1] ?? "") && !root?.[2].includes(":about")) return "OWL/XML";
  return root?.[1].toLowerCase() === "html" ? "a web page" : undefined;
}
