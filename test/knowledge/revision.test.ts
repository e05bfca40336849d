import { describe, expect, test } from "vitest";
import {
  expectError,
  manualClock,
  openWorld,
  sentence,
  sentences,
  triple,
  triples,
} from "../support/worlds.js";

const KITCHEN = `
  :Mug rdfs:subClassOf :Vessel ; rdfs:label "mug"@en , "tasse"@fr . :Vessel owl:disjointWith :Food .
  :isAt a owl:FunctionalProperty ; owl:inverseOf :hosts . :isOnShelf rdfs:subPropertyOf :isAt .
  :weight a owl:FunctionalProperty ; rdfs:range xsd:float .`;

describe("revising", () => {
  test("reports what was added and inferred, and takes inferences back", async () => {
    const world = await openWorld(KITCHEN);
    const [{ added, agent }] = world.add("mug a Mug").changes;
    expect(agent).toEqual([]);
    expect(added).toEqual([
      { ...triple("mug rdf:type Mug"), inferred: false, sources: ["api"] },
      { ...triple("mug rdf:type Vessel"), inferred: true, sources: [] },
    ]);
    expect(world.remove("mug a Mug").changes[0].removed).toEqual(added);
  });

  test("a fact stays while any source asserts it", async () => {
    const world = await openWorld(KITCHEN);
    const facts = triples("mug a Mug");
    for (const source of ["camera", "speech", "map"]) world.knowledge.revise({ add: facts, source });
    world.knowledge.revise({ remove: facts, source: "camera" });
    expect(world.knowledge.facts(facts[0])[0].sources).toEqual(["map", "speech"]);
    expect(world.knowledge.revise({ remove: facts, source: "lidar" }).warnings[0]).toMatch(
      /"lidar" is not among its sources/,
    );
    world.remove("mug a Mug");
    expect(world.truth("mug a Mug")).toBe("UNKNOWN");
  });

  test.each([
    ["mug isAt sink", "mug isAt desk"],
    ["mug isOnShelf sink", "mug isAt desk"],
    ["sink hosts mug", "mug isOnShelf desk"],
    ["mug isAt sink", "desk hosts mug"],
  ])("after %s, %s replaces the value of the functional property", async (first, second) => {
    const world = await openWorld(KITCHEN);
    world.add(first);
    world.add(second);
    expect(world.objects("mug", "isAt")).toEqual(["desk"]);
    expect(world.truth("sink owl:sameAs desk")).toBe("UNKNOWN");
  });

  test("a conflict is refused with its causes, and nothing of the revision stays", async () => {
    const world = await openWorld(KITCHEN);
    world.add("mug a Mug");
    const before = world.knowledge.export({ inferred: true });
    await expectError(
      () => world.add("pear a Food", "mug a Food"),
      "CONFLICT",
      /mug cannot be both Vessel and Food.*Mug rdfs:subClassOf Vessel/,
    );
    await expectError(() => world.add("mug isAt sink", "mug isAt desk"), "CONFLICT", /one value at most/);
    await expectError(() => world.add('mug weight "heavy"'), "CONFLICT", /must be of type xsd:float/);
    await expectError(() => world.add("pear a Food", "42 a Food"), "BAD_INPUT", /42 is a value/);
    expect(world.knowledge.export({ inferred: true })).toBe(before);
  });

  test("a forced conflict is listed, and does not block later revisions", async () => {
    const world = await openWorld(KITCHEN);
    world.knowledge.revise({ add: triples("mug a Mug", "mug a Food"), force: true });
    world.add("mug weight 0.3");
    const [conflict, ...others] = world.knowledge.conflicts();
    expect(others).toEqual([]);
    expect(sentences(conflict.facts)).toEqual([
      "Vessel owl:disjointWith Food",
      "mug rdf:type Food",
      "mug rdf:type Vessel",
    ]);
    world.remove("mug a Food");
    expect(world.knowledge.conflicts()).toEqual([]);
  });

  test("an axiom that existing facts break is refused, even if only an agent believes them", async () => {
    const world = await openWorld(KITCHEN);
    world.agents.add({ id: "bob" });
    world.knowledge.revise({ add: triples("mug a Mug", "mug a Toy"), agent: "bob" });
    const axiom = { add: triples("Toy owl:disjointWith Mug"), common: true };
    await expectError(() => world.knowledge.revise(axiom), "CONFLICT", /beliefs of bob/);
  });

  test("holds has three values", async () => {
    const world = await openWorld(KITCHEN);
    world.knowledge.revise({
      add: triples("mug a Mug", "mug isAt sink", "mug weight 2"),
      deny: triples("pear a Vessel"),
    });
    const verdicts = {
      "mug a Vessel": "TRUE",
      "mug weight 2.0": "TRUE",
      "mug owl:sameAs mug": "TRUE",
      "pear a Vessel": "FALSE",
      "pear a Mug": "FALSE",
      "mug a Food": "FALSE",
      "mug isAt desk": "FALSE",
      "desk hosts mug": "FALSE",
      "mug weight 3": "FALSE",
      "pear a Food": "UNKNOWN",
    };
    expect(Object.fromEntries(Object.keys(verdicts).map((text) => [text, world.truth(text)]))).toEqual(
      verdicts,
    );
  });

  test("the later of an assertion and a denial stands, but an inferred fact cannot be denied", async () => {
    const world = await openWorld(KITCHEN);
    world.add("mug a Mug");
    await expectError(
      () => world.knowledge.revise({ deny: triples("mug a Vessel") }),
      "CONFLICT",
      /is denied, but follows/,
    );
    world.knowledge.revise({ deny: triples("mug a Mug") });
    expect(world.truth("mug a Mug")).toBe("FALSE");
    world.add("mug a Mug");
    expect(world.truth("mug a Mug")).toBe("TRUE");
  });

  test("facts lapse, unless they are said again or by someone else", async () => {
    const clock = manualClock();
    const world = await openWorld(KITCHEN, { clock });
    world.knowledge.revise({ add: triples("m1 a Mug", "m2 a Mug", "m3 a Mug", "m4 a Mug"), expiresIn: 5 });
    clock.advance(3);
    world.knowledge.revise({ add: triples("m2 a Mug"), expiresIn: 5 });
    world.add("m3 a Mug");
    world.knowledge.revise({ add: triples("m4 a Mug"), source: "map" });
    const vessels = () => world.knowledge.entities({ type: "Vessel" }).map(({ id }) => id);
    clock.advance(3);
    expect(vessels()).toEqual(["m2", "m3", "m4"]);
    clock.advance(3);
    expect(vessels()).toEqual(["m3", "m4"]);
  });

  test("likely slips are warned of", async () => {
    const world = await openWorld(KITCHEN);
    expect(world.add("mug a Mug", "mug hasColour red").warnings).toEqual([
      expect.stringMatching(/hasColour.*hasColor/),
    ]);
    expect(world.remove("mug a Vessel", "pear a Food").warnings).toEqual([
      expect.stringMatching(/still holds, because it is inferred/),
      expect.stringMatching(/was not there/),
    ]);
  });

  test("answers stay right while old facts are collected", async () => {
    const world = await openWorld(KITCHEN);
    world.add("mug a Mug");
    for (let reading = 0; reading < 10_000; reading++) world.add(`mug weight ${reading}`);
    expect(sentences(world.knowledge.facts({ subject: "mug" }))).toEqual([
      "mug rdf:type Mug",
      "mug rdf:type Vessel",
      "mug weight 9999",
    ]);
  });
});

describe("views", () => {
  test("schema and rules that change at run time reach every agent", async () => {
    const world = await openWorld();
    for (const id of ["bob", "alice"]) world.agents.add({ id });
    for (const agent of ["bob", ["bob", "alice"]])
      world.knowledge.revise({ add: triples("mug a Mug"), agent });
    await world.documents.load({
      name: "rules",
      text: ":Mug rdfs:subClassOf :Vessel . { ?x a :Vessel } => { ?x a :Washable } .",
    });
    const views = () =>
      [undefined, "bob", "alice", ["bob", "alice"]].map((agent) => world.has("mug a Washable", agent));
    expect(views()).toEqual([false, true, false, true]);
    world.documents.unload({ name: "rules" });
    expect(views()).toEqual([false, false, false, false]);
  });

  test("a large load keeps what each agent has added and removed", async () => {
    const world = await openWorld(":old a :Mug . :kept a :Mug .");
    world.agents.add({ id: "bob" });
    world.knowledge.revise({ add: triples("own a Mug"), remove: triples("old a Mug"), agent: "bob" });
    const filler = Array.from({ length: 400 }, (_, index) => `:f${index} a :Filler .`).join("\n");
    await world.documents.load({ text: `:Mug rdfs:subClassOf :Vessel . ${filler}` });
    expect(
      world.knowledge
        .entities({ type: "Vessel", agent: "bob" })
        .map(({ id }) => id)
        .sort(),
    ).toEqual(["kept", "own"]);
  });

  test("a document can be private, and loading its name again replaces it", async () => {
    const world = await openWorld();
    world.agents.add({ id: "bob" });
    await world.documents.load({ name: "notes", text: ":key :isIn :safe .", common: false });
    expect([world.has("key isIn safe"), world.has("key isIn safe", "bob")]).toEqual([true, false]);
    await world.documents.load({ name: "notes", text: ":key :isIn :drawer ." });
    expect([world.objects("key", "isIn"), world.objects("key", "isIn", "bob")]).toEqual([
      ["drawer"],
      ["drawer"],
    ]);
    await expectError(() => world.documents.unload({ name: "note" }), "NOT_FOUND", /"notes"/);
    await expectError(() => world.knowledge.facts({ agent: "bbo" }), "NOT_FOUND", /Did you mean "bob"/);
  });
});

describe("asking", () => {
  test("an explanation goes down to asserted facts", async () => {
    const world = await openWorld(`${KITCHEN} :Vessel rdfs:subClassOf :Thing . :mug a :Mug .`);
    const outline = ({ fact, rule, premises }) =>
      rule ? [sentence(fact), rule, ...premises.map(outline)] : sentence(fact);
    expect(outline(world.knowledge.explain({ fact: triple("mug a Thing") }))).toEqual([
      "mug rdf:type Thing",
      "cax-sco",
      ["mug rdf:type Vessel", "cax-sco", "mug rdf:type Mug", "Mug rdfs:subClassOf Vessel"],
      "Vessel rdfs:subClassOf Thing",
    ]);
    expect(world.knowledge.explain({ fact: triple("mug a Food") })).toBeUndefined();
  });

  test("entities are found by type and label, and lead to each other", async () => {
    const world = await openWorld(
      `${KITCHEN} :mug a :Mug ; rdfs:label "Théière bleue"@fr ; :isAt :sink ; :weight 2 .`,
    );
    const ids = (entities) => entities.map(({ id }) => id);
    for (const label of ["THEIERE BLEUE", "théière belue", "theier bleue"])
      expect(ids(world.knowledge.entities({ label }))).toEqual(["mug"]);
    expect(ids(world.knowledge.entities({ label: "tasse", language: "en" }))).toEqual([]);
    expect(ids(world.knowledge.entities())).toEqual(["robot", "mug"]);
    const mug = world.knowledge.entity({ id: "mug" });
    expect([mug.iri, ids(mug.types()), mug.types({ direct: true })[0].label({ language: "fr" })]).toEqual([
      "urn:deixis:kb#mug",
      ["Mug", "Vessel"],
      "tasse",
    ]);
    expect(ids(mug.related({ predicate: "hosts", inverse: true }))).toEqual(["sink"]);
    expect(world.knowledge.entity({ id: "cup" })).toBeUndefined();
  });

  test("pages of facts neither overlap nor leave gaps", async () => {
    const world = await openWorld(KITCHEN);
    const pages = [0, 300, 600, 900, 1200].flatMap((offset) => world.knowledge.facts({ limit: 300, offset }));
    expect(pages).toEqual(world.knowledge.facts());
    await expectError(() => world.knowledge.facts({ limit: -1 }), "BAD_INPUT", /limit/);
  });

  test("a live match gives its solutions, and then each change once", async () => {
    const world = await openWorld(`${KITCHEN} :m1 a :Mug ; :isAt :sink .`);
    const changes = [];
    world.knowledge.onMatch({ where: triples("?x a Vessel", "?x isAt ?place") }, ({ added, removed }) =>
      changes.push({ added, removed }),
    );
    world.add("m2 a Mug", "m2 isAt desk");
    world.add("m3 a Mug");
    world.add("m1 isAt desk");
    expect(changes).toEqual([
      { added: [{ x: "m1", place: "sink" }], removed: [] },
      { added: [{ x: "m2", place: "desk" }], removed: [] },
      { added: [{ x: "m1", place: "desk" }], removed: [{ x: "m1", place: "sink" }] },
    ]);
  });

  test("terms read back as they are written", async () => {
    const world = await openWorld("@prefix ex: <http://example.org/> . ex:mug ex:p ex:b .");
    const terms = [
      "mug_1",
      "ex:mug",
      "<http://other.org/a/>",
      ":42",
      "42",
      "-0.5",
      "1e3",
      "true",
      '"tasse"@fr',
      '"a \\"b\\"\\nc"',
      '"1"^^xsd:int',
      "café",
    ];
    for (const object of terms) {
      world.knowledge.revise({ add: [{ subject: "s", predicate: "says", object }] });
      expect(world.objects("s", "says")).toContain(object);
    }
    await expectError(() => world.add("s says a red mug"), "BAD_INPUT", /quotes/);
    await expectError(() => world.add("s rfds:label x"), "BAD_INPUT", /Unknown prefix "rfds:".*Did you mean/);
  });

  test("a bare name means the one known term with that local name", async () => {
    const world = await openWorld();
    expect(world.has("mug a Mug")).toBe(false);
    await world.documents.load({ text: "@prefix ex: <http://example.org/> . ex:mug a ex:Mug ." });
    expect(world.objects("mug", "a")).toEqual(["ex:Mug"]);
    await world.documents.load({ text: "<http://other.org#mug> a :Cup ." });
    await expectError(
      () => world.objects("mug", "a"),
      "BAD_INPUT",
      /ambiguous: ex:mug, <http:\/\/other.org#mug>/,
    );
  });
});
