import { createServer } from "node:http";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { expectError, folderWith, openWorld, sentences, triples } from "../support/worlds.js";
import { expectRoundTrips } from "./round-trips.js";

const rdfXml = (body, head = "") =>
  `${head}<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
   xmlns:owl="http://www.w3.org/2002/07/owl#">\n${body}\n</rdf:RDF>`;
const CAFE = rdfXml(
  '<rdf:Description rdf:about="urn:deixis:kb#x"><rdfs:label>café\nnoir</rdfs:label></rdf:Description>',
);
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n${CAFE}`;
const TURTLE = ':x rdfs:label """café\nnoir""" .\n';

describe("reading", () => {
  test.each([
    ["Turtle in a .owl file", "a.owl", TURTLE],
    ["RDF/XML in a .ttl file", "a.ttl", CAFE],
    [
      "JSON-LD in a .rdf file",
      "a.rdf",
      '{ "@id": "kb:x", "l": "café\\nnoir", "@context": { "kb": "urn:deixis:kb#", "l": "http://www.w3.org/2000/01/rdf-schema#label" } }',
    ],
    [
      "N-Quads",
      "a.txt",
      '<urn:deixis:kb#x> <http://www.w3.org/2000/01/rdf-schema#label> "café\\nnoir" <urn:g> .',
    ],
    ["TriG", "a.trig", `:g { ${TURTLE} }`],
    ["a byte-order mark", "a.ttl", `\uFEFF${TURTLE}`],
    ["CRLF", "a.ttl", TURTLE.replaceAll("\n", "\r\n")],
    ["UTF-16", "a.ttl", Buffer.from(`\uFEFF${TURTLE}`, "utf16le")],
    ["big-endian UTF-16 without a mark", "a.owl", Buffer.from(declared("UTF-16"), "utf16le").swap16()],
    ["declared Latin-1", "a.owl", Buffer.from(declared("ISO-8859-1"), "latin1")],
    ["UTF-8 under a stale declaration", "a.owl", declared("UTF-16")],
    ["a blank line before the declaration", "a.owl", `\n${declared("UTF-8")}`],
    ["a comment and CDATA inside a text", "a.owl", CAFE.replace("café", "ca<!-- x --><![CDATA[fé]]>")],
    [
      "Protégé's entities, one inside another",
      "a.owl",
      rdfXml(
        '<rdf:Description rdf:about="&kb;x"><rdfs:label>caf&e;\nnoir</rdfs:label></rdf:Description>',
        '<!DOCTYPE rdf:RDF [\n<!ENTITY base "urn:deixis:">\n<!ENTITY kb "&base;kb#" >\n<!ENTITY e "&#233;">]>',
      ),
    ],
  ])("%s reads like a clean file", async (_, name, content) => {
    const world = await openWorld("", { load: [join(folderWith({ [name]: content }), name)] });
    expect(sentences(world.knowledge.facts({ subject: "x" }))).toEqual(['x rdfs:label "café\\nnoir"']);
  });

  test("an empty file, as a failed export leaves, gets a warning", async () => {
    const world = await openWorld("", { load: [join(folderWith({ "a.owl": "" }), "a.owl")] });
    expect(world.loadReports[0].warnings).toEqual(["It states nothing."]);
  });

  test.each([
    [":x a :Mug .\n:y :p :z :w .", /line 2, column 10/],
    [":x a :Mug .\n\n  :y :p §§ .", /line 3, column 9/],
    [":x a :Mug ; nope:p 1 .", /line 1, column 13.*nope:/],
    [":x a :Mug .\n{ ?a :p ?b } => { ?a :q } .", /line 2, column 25/],
    [
      rdfXml('<rdf:Description rdf:about="urn:deixis:kb#x" rdfs:label="a"/>\n<rdf:Description></rdf:Oops>'),
      /line 4, column \d+/,
    ],
    [CAFE.replace("</rdf:RDF>", ""), /line \d+, column \d+: unclosed tag/],
    ['{ "@id": "urn:deixis:kb#x",\n  "urn:p": [1,, 2] }', /line 2, column 15/],
    [Buffer.from(TURTLE, "latin1"), /line 1, column 21.*UTF-8/],
    [
      '<?xml version="1.0"?>\n<Ontology xmlns="http://www.w3.org/2002/07/owl#" ontologyIRI="urn:x"/>',
      /OWL\/XML.*RDF\/XML or Turtle/,
    ],
    ["Prefix(:=<urn:x#>)\nOntology(<urn:x>)", /functional syntax.*RDF\/XML or Turtle/],
    ["# comment\nPrefix: : <urn:x#>\nOntology: <urn:x>", /Manchester.*RDF\/XML or Turtle/],
    [
      rdfXml("<rdf:Description rdfs:label='&a;'/>", '<!DOCTYPE x [<!ENTITY a SYSTEM "other.txt">]>'),
      /external entity/,
    ],
  ])("bad file %# names itself and the fault, and nothing loads", async (content, message) => {
    const folder = folderWith({ "a-good.ttl": ":good a :Mug .", "bad.owl": content });
    const world = await openWorld();
    await expectError(
      () => world.documents.loadFiles([folder]),
      "BAD_INPUT",
      new RegExp(`bad\\.owl.*${message.source}`),
    );
    expect(world.knowledge.entities().map(({ id }) => id)).toEqual(["robot"]);
  });

  test("an entity bomb stops at a limit", async () => {
    const entities = Array.from(
      { length: 10 },
      (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`,
    ).join("");
    const text = rdfXml(
      '<rdf:Description rdfs:label="&e10;"/>',
      `<!DOCTYPE x [<!ENTITY e0 "boom">${entities}]>`,
    );
    await expectError(() => openWorld(text), "LIMIT", /entities.*limit of/);
  });

  test("imports come from beside the file, and nothing is fetched", async () => {
    let requests = 0;
    const site = createServer((_, response) => response.end(String(requests++)));
    await new Promise((resolve) => site.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => site.close());
    const url = `http://127.0.0.1:${site.address().port}`;
    const folder = folderWith({
      "main.ttl": `<> owl:imports <${url}/Parts> , <${url}/absent.owl> .`,
      "parts.ttl": `<> owl:imports <${url}/main.ttl> . :part a :Mug .`,
      "unrelated.ttl": ":other a :Mug .",
    });
    const world = await openWorld("", { load: [join(folder, "main.ttl")] });
    expect(world.knowledge.entities({ type: "Mug" }).map(({ id }) => id)).toEqual(["part"]);
    expect(world.loadReports.flatMap(({ warnings }) => warnings)).toEqual([
      expect.stringMatching(/absent.owl.*not loaded/),
    ]);
    await expectError(
      () => world.documents.load({ text: `{ "@context": "${url}/context", "name": "x" }` }),
      "BAD_INPUT",
      /never fetched/,
    );
    expect(requests).toBe(0);
  });

  test.each([
    [
      "a relative name#fragment",
      '<owl:NamedIndividual rdf:about="room#mug" xmlns:a="http://a.org/x#"><a:isOn rdf:resource="table_1"/><a:weight rdf:datatype="float#float">2.5</a:weight></owl:NamedIndividual>',
    ],
    [
      "an undeclared prefix",
      '<owl:NamedIndividual rdf:about="http://b.org/y#mug"><a:isOn rdf:resource="table_1"/><b:weight rdf:datatype="http://www.w3.org/2001/XMLSchema#float">2.5</b:weight></owl:NamedIndividual>',
    ],
  ])("%s marks the LAAS dialect, whose terms go by their fragment", async (_, body) => {
    const world = await openWorld();
    expect((await world.documents.load({ text: rdfXml(body) })).warnings).toEqual([
      expect.stringMatching(/LAAS dialect/),
    ]);
    expect(sentences(world.knowledge.facts({ subject: "mug" }))).toEqual([
      "mug isOn table_1",
      "mug rdf:type owl:NamedIndividual",
      'mug weight "2.5"^^xsd:float',
    ]);
  });
});

describe("writing", () => {
  test("awkward terms, nested blank nodes and rules survive every format", async () => {
    const world = await openWorld(`@prefix ex: <http://example.org/a?b=1&c=2#> .
      ex:x ex:says "<b> & \\"c\\" \\\\ ]]> \\t\\r\\n é 😀" , "" , " padded " , "bonjour"@fr-ca , 1.50 , "<i/>"^^rdf:XMLLiteral ;
        ex:has [ ex:has [ ex:list ( 1 ( :a :b ) ) ] ] .
      { ?x :p [ :q ?y ] . (?y 1) <http://www.w3.org/2000/10/swap/math#sum> ?z } => { ?x :r ?z } .`);
    await expectRoundTrips(world);
  });

  test("a denial is exported as a negative assertion, and inferences only on request", async () => {
    const world = await openWorld(":Mug rdfs:subClassOf :Vessel . :mug a :Mug .");
    world.knowledge.revise({ deny: triples("mug isIn box") });
    const copy = await openWorld(world.knowledge.export({ inferred: true }));
    expect(copy.truth("mug isIn box")).toBe("FALSE");
    expect(copy.knowledge.facts({ subject: "mug", object: "Vessel" })[0].inferred).toBe(false);
    expect(world.knowledge.export({ format: "N_TRIPLES" })).not.toMatch(/#mug> \S+ <urn:deixis:kb#Vessel>/);
  });
});
