import { expect, test } from "vitest";
import { expectError, folderWith, openWorld, triples } from "../support/worlds.js";

const values = ({ results }, name) =>
  results.bindings.map((row) => row[name].value.replace("urn:deixis:kb#", ""));

test("a query sees inferences, its own view and every earlier write", async () => {
  const world = await openWorld(":Mug rdfs:subClassOf :Vessel .");
  world.agents.add({ id: "bob" });
  const vessels = async (agent?) =>
    values(await world.sparql.query({ query: "SELECT ?x { ?x a :Vessel } ORDER BY ?x", agent }), "x");
  world.add("m1 a Mug");
  const early = vessels();
  world.add("m2 a Mug");
  world.remove("m1 a Mug");
  world.knowledge.revise({ add: triples("m3 a Mug"), agent: "bob" });
  expect(await Promise.all([early, vessels(), vessels("bob"), vessels()])).toEqual([
    ["m1"],
    ["m2"],
    ["m3"],
    ["m2"],
  ]);
});

test("the replica follows blank nodes, equal values and collected facts", async () => {
  const world = await openWorld(":level a owl:FunctionalProperty .");
  const ask = async (pattern) => (await world.sparql.query({ query: `ASK { ${pattern} }` })).boolean;
  await world.documents.load({ name: "parts", text: ":mug :has [ a :Handle ] ." });
  world.add("mug count 1", "mug count 01", "tank level 0");
  expect(await ask(":mug :has ?part . ?part a :Handle FILTER isBlank(?part)")).toBe(true);
  world.documents.unload({ name: "parts" });
  world.remove("mug count 01");
  for (let level = 1; level <= 6000; level++) world.add(`tank level ${level}`);
  expect([await ask("?part a :Handle"), await ask(":mug :count 1")]).toEqual([false, true]);
  expect(values(await world.sparql.query({ query: "SELECT * { :tank :level ?level }" }), "level")).toEqual([
    "6000",
  ]);
});

test("a graph comes as Turtle", async () => {
  const world = await openWorld(":mug :isIn :box .");
  const copy = await openWorld(
    await world.sparql.query({ query: "CONSTRUCT { ?b :holds ?a } WHERE { ?a :isIn ?b }" }),
  );
  expect(copy.has("box holds mug")).toBe(true);
});

test("stored queries take bindings as terms, and never as text", async () => {
  const folder = folderWith({ "world.yaml": "", "queries/called.rq": "SELECT ?x { ?x rdfs:label ?name }" });
  const world = await openWorld(
    ':mug :isIn :box ; rdfs:label "a\\" } ?x ?p ?o { #" . :key :isOnTopOf :desk .',
    { folder },
  );
  expect(
    values(await world.sparql.namedQuery({ name: "whereabouts", bindings: { thing: "key" } }), "place"),
  ).toEqual(["desk"]);
  expect(
    values(await world.sparql.namedQuery({ name: "instances", bindings: { class: "Robot" } }), "thing"),
  ).toEqual(["robot"]);
  expect(
    values(
      await world.sparql.namedQuery({ name: "called.rq", bindings: { name: '"a\\" } ?x ?p ?o { #"' } }),
      "x",
    ),
  ).toEqual(["mug"]);
  await expectError(
    () => world.sparql.namedQuery({ name: "called", bindings: { nmae: "1" } }),
    "NOT_FOUND",
    /"name"/,
  );
  await expectError(() => world.sparql.namedQuery({ name: "../whereabout" }), "NOT_FOUND", /"whereabouts"/);
});

test("SERVICE, updates and bad syntax are refused, but not the word in a string", async () => {
  const world = await openWorld();
  const refused = (query, message) => expectError(() => world.sparql.query({ query }), "BAD_INPUT", message);
  await refused(
    "SELECT * { FILTER EXISTS { SERVICE SILENT <urn:example:elsewhere> { ?s ?p ?o } } }",
    /SERVICE/,
  );
  await refused("INSERT DATA { :a :b :c }", /Only queries/);
  await refused("SELECT * {\n ?s ?p }", /line 2/);
  expect((await world.sparql.query({ query: 'ASK { ?s ?p "SERVICE" } # INSERT' })).boolean).toBe(false);
});

test("a runaway join stops at the limit while the world goes on answering", async () => {
  const world = await openWorld(":mug a :Mug .", { sparqlSeconds: 1 });
  const runaway = world.sparql.query({
    query: "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }",
  });
  const stopped = expectError(() => runaway, "LIMIT", /limit of 1 seconds/);
  world.add("cup a Mug");
  const mugs = async () =>
    values(await world.sparql.query({ query: "SELECT * { ?x a :Mug } ORDER BY ?x" }), "x");
  expect(await mugs()).toEqual(["cup", "mug"]);
  await stopped;
  expect(await Promise.all([mugs(), mugs()])).toEqual([
    ["cup", "mug"],
    ["cup", "mug"],
  ]);
});
