import type { Quad } from "@rdfjs/types";
import { JsonLdParser } from "jsonld-streaming-parser";
import { badInput, messageOf, parseJson } from "../../support/index.js";
import { type DocumentBuilder, NO_BASE } from "./document.js";

export async function readJsonLd(text: string, document: DocumentBuilder): Promise<void> {
  const json = parseJson(text);
  const context = isObject(json) ? json["@context"] : undefined;
  for (const [prefix, namespace] of [context].flat().filter(isObject).flatMap(Object.entries)) {
    if (typeof namespace === "string" && /[#/]$/.test(namespace)) document.declarePrefix(prefix, namespace);
  }
  const parser = new JsonLdParser({
    baseIRI: NO_BASE,
    // Otherwise a key that the context does not define is dropped without a word.
    strictValues: true,
    // Keys come in the order that streaming needs, without which the parser takes quadratic time.
    streamingProfile: true,
    documentLoader: {
      load: () => Promise.reject(new Error("remote contexts are never fetched. Put it in the document.")),
    },
  });
  await new Promise<void>((resolve, reject) => {
    parser.on("data", (quad: Quad) => document.add(quad));
    parser.on("error", (error) => reject(badInput(explained(messageOf(error)))));
    parser.on("end", resolve);
    parser.end(JSON.stringify(json, inStreamingOrder));
  });
}

const explained = (message: string): string =>
  message.replace(
    /^Invalid predicate IRI: (.*)/s,
    'the @context does not define the key "$1". Define it there, or remove it.',
  );

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const LEADING_KEYS = ["@context", "@type", "type", "@id", "id"];

function inStreamingOrder(_: string, value: unknown): unknown {
  if (!isObject(value)) return value;
  const leading = LEADING_KEYS.filter((key) => key in value).map((key) => [key, value[key]]);
  return { ...Object.fromEntries(leading), ...value };
}
