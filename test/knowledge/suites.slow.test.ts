import { readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { readDocument, turtleTerm } from "../../src/knowledge/index.js";
import { data, dataTest } from "../support/needs.js";
import { openWorld } from "../support/worlds.js";
import { expectRoundTrips } from "./round-trips.js";

const read = (...parts) => readFileSync(data(...parts), "utf8");

dataTest("the 14 LUBM queries give the reference counts", async () => {
  const world = await openWorld("", { load: [data("lubm/univ-bench.owl"), data("lubm/university0")] });
  const expected = JSON.parse(read("lubm/expected-counts.json"));
  const counts = {};
  for (const name of Object.keys(expected)) {
    counts[name] = (
      await world.sparql.query({ query: read("lubm/queries", `${name}.rq`) })
    ).results.bindings.length;
  }
  expect(counts).toEqual(expected);
});

/** The positive cases whose conclusions the OWL 2 RL rules do not give, and why. */
const BEYOND_THE_RULES = {
  "DisjointClasses-001": "the conclusion has a new class expression, a complement",
  "New-Feature-ObjectQCR-002": "the conclusion has a new class expression, a complement",
  "WebOnt-I5.5-005": "the conclusion has a new class expression, a union",
  "New-Feature-DisjointDataProperties-002": "no rule concludes owl:AllDifferent",
  "New-Feature-DisjointObjectProperties-001": "owl:differentFrom follows here only by contraposition",
  "owl2-rl-rules-fp-differentFrom": "owl:differentFrom follows here only by contraposition",
  "WebOnt-I5.8-006": "no rule says that one datatype lies within another",
  "WebOnt-I5.8-008": "no rule intersects datatypes",
  "WebOnt-I5.8-009": "no rule intersects datatypes",
};

dataTest("the W3C's OWL 2 RL cases pass, except those listed as beyond the rules", async () => {
  const failed = [];
  for (const { id, types, premise, conclusion, nonConclusion } of JSON.parse(read("owl2rl/manifest.json"))) {
    const world = await openWorld(read("owl2rl", premise));
    const entails = async (file) => {
      const { triples } = await readDocument(read("owl2rl", file), file);
      const term = (key) => (key.startsWith("_:") ? `?${key.slice(2)}` : turtleTerm(key));
      const claims = triples.filter(([, , object]) => !object.endsWith("owl#Ontology"));
      const where = claims.map(([subject, predicate, object]) => ({
        subject: term(subject),
        predicate: term(predicate),
        object: term(object),
      }));
      return world.knowledge.match({ where, limit: 1 }).length > 0;
    };
    expect(world.knowledge.conflicts().length > 0, id).toBe(types.includes("InconsistencyTest"));
    if (nonConclusion) expect(await entails(nonConclusion), id).toBe(false);
    if (types.includes("PositiveEntailmentTest") && !(await entails(conclusion))) failed.push(id);
  }
  expect(failed.sort()).toEqual(Object.keys(BEYOND_THE_RULES).sort());
});

dataTest("every real ontology loads, and survives every format", async () => {
  const files = readdirSync(data("ontologies"), { recursive: true }).filter((file) => file.endsWith(".owl"));
  expect(files.length).toBeGreaterThan(30);
  for (const file of files) {
    const world = await openWorld();
    const { triples: count } = await world.documents.load({
      text: readFileSync(data("ontologies", file), "utf8"),
      name: file,
    });
    expect(count, file).toBeGreaterThan(0);
    await expectRoundTrips(world);
  }
});
