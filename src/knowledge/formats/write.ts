import { DataFactory, type Quad, termFromId, Writer } from "n3";
import { append, badInput, obtain } from "../../support/index.js";
import { parseLiteral } from "../literals.js";
import { RULE_TEXT } from "../rules/rule-fact.js";
import { isBlankKey, isLiteralKey, type KeyTriple, type TermKey } from "../terms.js";
import { RDF, XSD } from "../vocabulary.js";
import type { RdfFormat } from "./document.js";
import type { Prefixes } from "./turtle-term.js";

/** Every format is written flat, with labelled blank nodes, which is valid for any graph. */
export function writeDocument(triples: readonly KeyTriple[], format: RdfFormat, prefixes: Prefixes): string {
  switch (format) {
    case "RDF_XML":
      return writeRdfXml(triples, prefixes);
    case "JSON_LD":
      return writeJsonLd(triples);
    case "N3": {
      const facts = triples.filter(([, predicate]) => predicate !== RULE_TEXT);
      const rules = triples.filter(([, predicate]) => predicate === RULE_TEXT);
      const ruleLines = rules.map(([, , text]) => `${parseLiteral(text).text}\n`);
      return writeTurtle(facts, "Turtle", prefixes) + ruleLines.join("");
    }
    default:
      return writeTurtle(triples, format.replace("_", "-"), prefixes);
  }
}

function bySubject(triples: readonly KeyTriple[]): Map<TermKey, KeyTriple[]> {
  const groups = new Map<TermKey, KeyTriple[]>();
  for (const triple of triples) append(groups, triple[0], triple);
  return groups;
}

function writeTurtle(triples: readonly KeyTriple[], format: string, prefixes: Prefixes): string {
  const writer = new Writer({ format, prefixes: Object.fromEntries(prefixes) });
  const term = <Part>(key: TermKey): Part => termFromId(key, DataFactory) as Part;
  for (const [subject, predicate, object] of [...bySubject(triples).values()].flat()) {
    writer.addQuad(
      term<Quad["subject"]>(subject),
      term<Quad["predicate"]>(predicate),
      term<Quad["object"]>(object),
    );
  }
  let text = "";
  writer.end((_, result: string) => {
    text = result;
  });
  return text;
}

function writeJsonLd(triples: readonly KeyTriple[]): string {
  const value = (key: TermKey): object => {
    if (!isLiteralKey(key)) return { "@id": key };
    const { text, language, datatype } = parseLiteral(key);
    if (language) return { "@value": text, "@language": language };
    return datatype === `${XSD}string` ? { "@value": text } : { "@value": text, "@type": datatype };
  };
  const nodes = [...bySubject(triples)].map(([subject, own]) => {
    const properties = new Map<string, object[]>();
    for (const [, predicate, object] of own) append(properties, predicate, value(object));
    return { "@id": subject, ...Object.fromEntries(properties) };
  });
  return `${JSON.stringify(nodes, null, 2)}\n`;
}

function writeRdfXml(triples: readonly KeyTriple[], prefixes: Prefixes): string {
  const known = new Map(
    [...prefixes].filter(([prefix]) => !/^(xml|ns\d|$)/i.test(prefix)).map(([a, b]) => [b, a]),
  );
  const used = new Map([[RDF, "rdf"]]);
  const elementName = (predicate: TermKey): string => {
    const local = /[\p{L}_][\p{L}\p{M}\d_.-]*$/u.exec(predicate)?.[0];
    if (!local) throw badInput(`RDF/XML cannot write the property <${predicate}>. Export as Turtle instead.`);
    const namespace = predicate.slice(0, -local.length);
    return `${obtain(used, namespace, () => known.get(namespace) ?? `ns${used.size}`)}:${local}`;
  };
  const descriptions = [...bySubject(triples)].map(([subject, own]) => {
    const properties = own.map(
      ([, predicate, object]) => `    ${propertyElement(elementName(predicate), object)}\n`,
    );
    return `  <rdf:Description ${reference("about", subject)}>\n${properties.join("")}  </rdf:Description>\n`;
  });
  const namespaces = [...used].map(([namespace, prefix]) => `\n  xmlns:${prefix}="${escapeXml(namespace)}"`);
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
  return `${declaration}\n<rdf:RDF${namespaces.join("")}>\n${descriptions.join("")}</rdf:RDF>\n`;
}

function propertyElement(name: string, object: TermKey): string {
  if (!isLiteralKey(object)) return `<${name} ${reference("resource", object)}/>`;
  const { text, language, datatype } = parseLiteral(object);
  const typed = datatype === `${XSD}string` ? "" : ` rdf:datatype="${escapeXml(datatype)}"`;
  return `<${name}${language ? ` xml:lang="${language}"` : typed}>${escapeXml(text)}</${name}>`;
}

function reference(attribute: string, key: TermKey): string {
  if (!isBlankKey(key)) return `rdf:${attribute}="${escapeXml(key)}"`;
  return `rdf:nodeID="b${escapeXml(key.slice(2))}"`;
}

function escapeXml(text: string): string {
  if (/[^\t\n\r -\uFFFD]/.test(text)) {
    throw badInput(
      `XML cannot hold the control character in ${JSON.stringify(text)}. Export as Turtle instead.`,
    );
  }
  return text.replace(/[&<>"\r]/g, (character) => XML_ESCAPES[character]);
}

const XML_ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
};
