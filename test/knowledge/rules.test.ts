import { join } from "node:path";
import { expect, test } from "vitest";
import { data, dataTest, ROOT } from "../support/needs.js";
import { expectError, openWorld, triple } from "../support/worlds.js";

const PREFIXES = ["log", "math", "string"]
  .map((name) => `@prefix ${name}: <http://www.w3.org/2000/10/swap/${name}#> .`)
  .join("\n");
const load = (world, text) => world.documents.load({ text: `${PREFIXES}\n${text}`, name: "rules.n3" });

test.each([
  ["(?v 0.2) math:sum ?r", "0.1", "0.3"],
  ["(?v 3) math:product ?t . (?t 1) math:difference ?r", "4", "11"],
  ["(?v 2) math:quotient ?r", "5", "2.5"],
  ["(?v 0) math:quotient ?r", "5", undefined],
  ["(?v 1) math:sum ?r", '"text"', undefined],
  ["?v math:absoluteValue ?t . ?t math:rounded ?r", "-2.6", "3"],
  ["?v math:greaterThan 9 . ?v math:negation ?r", "10", "-10"],
  ["?v math:greaterThan 9 . ?v math:negation ?r", "9.0", undefined],
  [
    '?v math:lessThan "2030-01-01T00:00:00Z"^^xsd:dateTime . ?v string:length ?r',
    '"2029-12-31T23:00:00Z"^^xsd:dateTime',
    "20",
  ],
  ['(?v "!") string:concatenation ?t . ?t string:upperCase ?r', '"hi"@en', '"HI!"'],
  ['?v string:matches "^m.g$" ; string:contains "u" ; string:length ?r', '"mug"', "3"],
])("the built-ins in { %s } turn %s into %s, and back out", async (body, value, result) => {
  const world = await openWorld();
  expect(await load(world, `{ ?x :value ?v . ${body} } => { ?x :result ?r } .`)).toMatchObject({
    rules: 1,
    triples: 0,
    warnings: [],
  });
  world.add(`x value ${value}`);
  expect(world.objects("x", "result")).toEqual(result ? [result] : []);
  world.remove(`x value ${value}`);
  expect(world.objects("x", "result")).toEqual([]);
});

test("a rule explains itself by its text", async () => {
  const world = await openWorld();
  await load(world, ":x a :Mug . { ?m a :Mug } => { ?m a :Washable } .");
  expect(world.knowledge.explain({ fact: triple("x a Washable") }).rule).toBe(
    "{ ?m rdf:type :Mug } => { ?m rdf:type :Washable }",
  );
});

test("a blank node in a conclusion is one new individual for each match, and goes with it", async () => {
  const world = await openWorld();
  await load(world, "{ ?m a :Mug } => { ?m :hasPart [ a :Handle ] } .");
  world.add("m1 a Mug", "m2 a Mug");
  expect(world.knowledge.entities({ type: "Handle" })).toHaveLength(2);
  world.remove("m1 a Mug");
  expect(world.knowledge.entities({ type: "Handle" }).map(({ id }) => id)).toEqual(
    world.objects("m2", "hasPart"),
  );
});

test("a rule that concludes false refuses revisions, removals included", async () => {
  const world = await openWorld();
  await load(world, "{ ?x a :Knife . [] log:notIncludes { ?x :isIn :drawer } } => false .");
  await expectError(() => world.add("k a Knife"), "CONFLICT", /forbids/);
  world.add("k a Knife", "k isIn drawer");
  await expectError(() => world.remove("k isIn drawer"), "CONFLICT", /forbids/);
});

test("negation through a cycle is refused, even one that runs through the ontology", async () => {
  const world = await openWorld();
  await load(world, "{ ?x a :Mug . [] log:notIncludes { ?x a :Dirty } } => { ?x a :Clean } .");
  await expectError(() => world.add("Clean rdfs:subClassOf Dirty"), "BAD_INPUT", /not stratified/);
});

test.each([
  ["a counter", ":c :value 0 . { ?x :value ?n . (?n 1) math:sum ?m } => { ?x :value ?m } ."],
  ["a line of ancestors", ":adam a :Person . { ?x a :Person } => { ?x :parent [ a :Person ] } ."],
  [
    "a doubling string",
    ':c :value "ab" . { ?x :value ?s . (?s ?s) string:concatenation ?t } => { ?x :value ?t } .',
  ],
])("%s stops at a limit and leaves the knowledge as it was", async (_, text) => {
  const world = await openWorld(":mug a :Mug .");
  const before = world.knowledge.export({ inferred: true });
  await expectError(() => load(world, text), "LIMIT", /limit of [\d,]+/);
  expect(world.knowledge.export({ inferred: true })).toBe(before);
  expect(world.add("cup a Mug").changes).toHaveLength(1);
});

test("a regular expression that would backtrack for ever does not", async () => {
  const world = await openWorld();
  await load(
    world,
    `:x :value "${"a".repeat(80)}b" . { ?x :value ?v . ?v string:notMatches "^(a+)+$" } => { ?x a :Odd } .`,
  );
  expect(world.has("x a Odd")).toBe(true);
});

test("what cannot be used is named in a warning, and the rest loads", async () => {
  const world = await openWorld();
  const { warnings, rules } = await load(
    world,
    `{ ?x :url ?u . ?u log:semantics ?f } => { ?x a :Page } .
     { ?x a :Mug } => { ?x :owner ?somebody } .
     { ?x a :Mug } => { ?x a :Vessel } .
     :bob :says { :x a :Mug } .
     :Car rdfs:subClassOf [ owl:onProperty :wheel ; owl:minCardinality 3 ] , [ owl:onProperty :engine ; owl:someValuesFrom :Engine ] .
     :knows a owl:ReflexiveProperty . :Cup rdfs:subclassOf :Vessel . :Both owl:intersectionOf :Car .`,
  );
  expect(rules).toBe(1);
  const expected = [
    /log#semantics/,
    /\?somebody/,
    /bob :says/,
    /minCardinality.*Car/,
    /someValuesFrom as a superclass.*Car/,
    /Reflexive.*knows/,
    /mean rdfs:subClassOf/,
    /Both is not a list/,
  ];
  expect(warnings).toHaveLength(expected.length);
  for (const pattern of expected) expect(warnings).toContainEqual(expect.stringMatching(pattern));
});

const swrl = (builtin) => `
  @prefix swrl: <http://www.w3.org/2003/11/swrl#> . @prefix swrlb: <http://www.w3.org/2003/11/swrlb#> .
  :x a swrl:Variable . :w a swrl:Variable . :g a swrl:Variable .
  [ a swrl:Imp ; rdfs:label "grams" ;
    swrl:body ( [ a swrl:ClassAtom ; swrl:classPredicate :Mug ; swrl:argument1 :x ]
                [ a swrl:DatavaluedPropertyAtom ; swrl:propertyPredicate :kilograms ; swrl:argument1 :x ; swrl:argument2 :w ]
                [ a swrl:BuiltinAtom ; swrl:builtin swrlb:${builtin} ; swrl:arguments ( :g :w 1000 ) ] ) ;
    swrl:head ( [ a swrl:DatavaluedPropertyAtom ; swrl:propertyPredicate :grams ; swrl:argument1 :x ; swrl:argument2 :g ] ) ] .`;

test("a SWRL rule runs until its document is replaced by one that cannot", async () => {
  const world = await openWorld(":mug a :Mug ; :kilograms 2 .");
  expect(await world.documents.load({ name: "swrl", text: swrl("multiply") })).toMatchObject({
    rules: 1,
    warnings: [],
  });
  expect(world.objects("mug", "grams")).toEqual(["2000"]);
  const { warnings } = await world.documents.load({ name: "swrl", text: swrl("yearMonthDuration") });
  expect(warnings).toEqual([expect.stringMatching(/"grams" has no effect.*yearMonthDuration/)]);
  expect(world.objects("mug", "grams")).toEqual([]);
});

dataTest("ORO's SWRL rule tells containers apart by their contents", async () => {
  const world = await openWorld("", { load: [data("ontologies/oro/oro.owl")] });
  await world.documents.load({ text: "[ a owl:AllDifferent ; owl:members ( :pen :key ) ] ." });
  world.add("box1 contains pen", "box2 contains key");
  expect(world.has("box1 owl:differentFrom box2")).toBe(true);
});

test("the spatial rules carry a told thing along with its container", async () => {
  const world = await openWorld(":key :isIn :box . :box :isOnTopOf :desk . :desk :isInArea :office .", {
    load: [join(ROOT, "rules/spatial.n3")],
  });
  expect(world.objects("key", "isInArea")).toEqual(["office"]);
});
