import oxigraph from "oxigraph";
import { expect } from "vitest";
import { openWorld } from "../support/worlds.js";

const MEDIA_TYPES = {
  TURTLE: "text/turtle",
  N_TRIPLES: "application/n-triples",
  N_QUADS: "application/n-quads",
  TRIG: "application/trig",
  N3: "text/n3",
  RDF_XML: "application/rdf+xml",
  JSON_LD: "application/ld+json",
};

/** The asserted triples, with each blank node named after its surroundings. */
function fingerprint(world) {
  const rows = world.knowledge
    .export({ format: "N_TRIPLES" })
    .trim()
    .split("\n")
    .map((line) => /^(\S+) (\S+) (.*) \.$/.exec(line).slice(1));
  let colours = new Map();
  const name = (term) => (term.startsWith("_:") ? `_${colours.get(term) ?? ""}` : term);
  const digest = (text) =>
    [...text].reduce((sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt(0)) | 0, 0);
  for (let round = 0; round < 3; round++) {
    const next = new Map();
    for (const row of rows)
      for (const term of row)
        if (term.startsWith("_:")) next.set(term, (next.get(term) ?? 0) + digest(row.map(name).join()));
    colours = next;
  }
  return rows.map((row) => row.map(name).join(" ")).sort();
}

export async function expectRoundTrips(world) {
  const original = fingerprint(world);
  for (const [format, mediaType] of Object.entries(MEDIA_TYPES)) {
    const text = world.knowledge.export({ format });
    if (format !== "N3")
      expect(oxigraph.parse(text, { format: mediaType }).length, format).toBe(original.length);
    expect(fingerprint(await openWorld(text)), format).toEqual(original);
  }
}
