import fc from "fast-check";
import { expect, test } from "vitest";
import { collectFacts, KnowledgeBase, Names, readDocument } from "../../src/knowledge/index.js";
import { closure, OWL_RL, rules } from "../support/naive-reasoner.js";
import { openWorld, sentence, sentences, triple, triples } from "../support/worlds.js";

const pick = fc.constantFrom;
const [thing, type, property] = [pick("x", "y", "z", "w"), pick("A", "B", "C", "D"), pick("p", "q", "r")];
const words = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? pick(part) : part)))
    .map((terms) => [terms.join(" ")]);
const listAxiom = (subject, predicate, item) =>
  fc.tuple(subject, item, item).map(([owner, first, second]) => {
    const cell = `l_${first}_${second}`;
    return [
      `${owner} ${predicate} ${cell}`,
      `${cell} rdf:first ${first}`,
      `${cell} rdf:rest m_${second}`,
      `m_${second} rdf:first ${second}`,
      `m_${second} rdf:rest rdf:nil`,
    ];
  });
const restriction = (kind, filler) =>
  fc
    .tuple(type, property, filler)
    .map(([r, p, value]) => [`${r} owl:onProperty ${p}`, `${r} ${kind} ${value}`]);

const data = fc.oneof(
  { weight: 5, arbitrary: words(thing, property, thing) },
  { weight: 3, arbitrary: words(thing, "rdf:type", type) },
  words(thing, "owl:sameAs", thing),
);
const axiom = fc.oneof(
  words(type, pick("rdfs:subClassOf", "rdfs:subClassOf", "owl:equivalentClass"), type),
  words(type, "rdf:type", "owl:Class"),
  words(property, pick("rdfs:subPropertyOf", "owl:inverseOf", "owl:equivalentProperty"), property),
  words(property, pick("rdfs:domain", "rdfs:range"), type),
  words(
    property,
    "rdf:type",
    pick(
      "owl:SymmetricProperty",
      "owl:TransitiveProperty",
      "owl:FunctionalProperty",
      "owl:InverseFunctionalProperty",
    ),
  ),
  listAxiom(type, "owl:intersectionOf", type),
  listAxiom(type, "owl:unionOf", type),
  listAxiom(type, "owl:hasKey", property),
  listAxiom(property, "owl:propertyChainAxiom", property),
  restriction("owl:someValuesFrom", type),
  restriction("owl:allValuesFrom", type),
  restriction("owl:hasValue", thing),
);
/** Data that makes schema, so that a rule can come to rest on its own conclusions. */
const metamodelling = fc.oneof(
  words(property, "rdfs:subPropertyOf", pick("rdfs:subClassOf", "rdfs:subPropertyOf")),
  words(type, property, type),
  words(property, property, property),
  words(property, "owl:sameAs", property),
  words(type, "owl:sameAs", type),
);

const edits = (statement) =>
  fc.array(
    fc.record({
      version: fc.nat(),
      add: fc.array(statement, { maxLength: 3 }),
      remove: fc.array(fc.nat(), { maxLength: 2 }),
      forks: fc.boolean(),
    }),
    { minLength: 4, maxLength: 12 },
  );

/** Applies edits to a growing family of forks, and compares every one with the oracle. */
function checkHistory(root, history, oracle) {
  const names = new Names(root.facts.terms, () => true);
  const parse = (text) => names.parseTriple(triple(text));
  const held = ({ facts }) =>
    facts
      .find(0, 0, 0)
      .map((fact) => names.sentence(facts.table.triple(fact)))
      .sort();
  const given = held(root);
  const versions = [{ knowledge: root, asserted: [] }];
  for (const { version, add, remove, forks } of history) {
    const position = forks ? version % versions.length : versions.length - 1;
    const old = versions[position];
    const gone = remove.flatMap((index) => old.asserted[index % old.asserted.length] ?? []);
    const knowledge = old.knowledge.edit((draft) => {
      for (const text of gone) draft.retract(parse(text));
      for (const text of add.flat()) draft.assert(parse(text), "test");
    });
    const asserted = [...new Set([...old.asserted.filter((text) => !gone.includes(text)), ...add.flat()])];
    versions.splice(position + 1, 0, { knowledge, asserted, expected: oracle([...given, ...asserted]) });
    if (!forks && position > 0) versions.splice(position, 1);
    collectFacts(versions.map((each) => each.knowledge.facts));
    for (const each of versions.slice(1)) expect(held(each.knowledge)).toEqual(each.expected);
  }
  const { knowledge } = versions.at(-1);
  const isGrounded = (proof) =>
    proof.rule ? proof.premises.every(isGrounded) : knowledge.facts.isAsserted(proof.fact);
  for (const fact of knowledge.facts.find(0, 0, 0)) expect(isGrounded(knowledge.explain(fact))).toBe(true);
}

const RUNS = Number(process.env.RUNS ?? 60);
const forAllEdits = (statement, check) =>
  fc.assert(fc.property(edits(statement), check), { seed: 7, numRuns: RUNS });

test("after any additions, removals, forks and schema changes, every fork equals a closure from scratch", () => {
  forAllEdits(fc.oneof(data, axiom), (history) =>
    checkHistory(KnowledgeBase.empty(), history, (facts) => closure(facts, OWL_RL)),
  );
});

test("that holds when facts about things turn into facts about the schema", () => {
  const plainAxiom = axiom.filter((texts) => texts.length <= 2);
  forAllEdits(fc.oneof(data, plainAxiom, metamodelling), (history) =>
    checkHistory(KnowledgeBase.empty(), history, (facts) => closure(facts, OWL_RL)),
  );
});

test("an axiom that is stated through a sub-property of a schema property applies to the data", () => {
  const history = [[["p p q"]], [["p rdfs:subPropertyOf rdfs:subPropertyOf"]]].map((add) => ({
    version: 0,
    add,
    remove: [],
    forks: false,
  }));
  checkHistory(KnowledgeBase.empty(), history, (facts) => closure(facts, OWL_RL));
});

test("rules with negation give the stratified model after any edits", async () => {
  const { triples: ruleFacts } = await readDocument(
    `@prefix log: <http://www.w3.org/2000/10/swap/log#> .
     { ?x :p ?y } => { ?x :path ?y } .
     { ?x :path ?y . ?y :p ?z } => { ?x :path ?z } .
     { ?x :q ?y . [] log:notIncludes { ?x :path ?y } } => { ?x :jump ?y } .
     { ?x :jump ?y . ?y :jump ?z } => { ?x :jump ?z } .
     { ?x a :A . [] log:notIncludes { ?x :jump ?anywhere } } => { ?x a :Stuck } .
     { ?x :r ?y . [] log:notIncludes { ?y a :Stuck } } => { ?x :safe ?y } .`,
    "rules",
  );
  const strata = [
    rules("?x p ?y => ?x path ?y\n?x path ?y, ?y p ?z => ?x path ?z"),
    rules("?x q ?y, not ?x path ?y => ?x jump ?y\n?x jump ?y, ?y jump ?z => ?x jump ?z"),
    rules("?x rdf:type A, not ?x jump ?anywhere => ?x rdf:type Stuck"),
    rules("?x r ?y, not ?y rdf:type Stuck => ?x safe ?y"),
  ];
  const statement = fc.oneof(
    { weight: 4, arbitrary: words(thing, property, thing) },
    words(thing, "rdf:type", "A"),
  );
  forAllEdits(statement, (history) => {
    const root = KnowledgeBase.empty().edit((draft) => {
      for (const fact of ruleFacts) draft.assert(draft.terms.internTriple(fact), "rules");
    });
    checkHistory(root, history, (facts) => closure(facts, ...strata));
  });
});

test("every agent's view equals the closure of what it asserts, through loads and revisions of all kinds", async () => {
  const padding = Array.from({ length: 300 }, (_, index) => `:pad${index} :pads :x .`).join("\n");
  const turtle = (texts) =>
    texts.map((text) => `${text.replace(/(^| )(\w+)(?= |$)/g, "$1:$2")} .`).join("\n");
  const whose = pick("common", "robot", "bob", ["bob", "alice"]);
  const step = fc.record({
    whose,
    how: pick("load", "large load", "unload", "add", "add", "remove"),
    texts: fc.array(fc.oneof(data, axiom), { maxLength: 3 }),
  });
  const isOurs = ({ subject, predicate }) =>
    /^([xyzwABCDpqr]|[lm]_.*)$/.test(subject) && predicate !== "pads";
  const check = async (steps) => {
    const world = await openWorld();
    for (const id of ["bob", "alice"]) world.agents.add({ id });
    await world.documents.load({ text: "", name: "document" });
    for (const { whose, how, texts } of steps) {
      const scope = whose === "common" ? { common: true } : { agent: whose };
      const text = how === "unload" ? "" : turtle(texts.flat()) + (how === "load" ? "" : padding);
      if (how.includes("load")) await world.documents.load({ ...scope, name: "document", text });
      else world.knowledge.revise({ ...scope, [how]: triples(...texts.flat()), force: true });
    }
    for (const agent of [undefined, "bob", "alice", ["bob", "alice"]]) {
      const asserted = world.knowledge.facts({ agent, inferred: false }).filter(isOurs).map(sentence);
      const expected = closure([...asserted, "owl:Thing rdf:type owl:Class"], OWL_RL)
        .map(triple)
        .filter(isOurs);
      expect(sentences(world.knowledge.facts({ agent }).filter(isOurs))).toEqual(sentences(expected));
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 8 }), check), {
    seed: 3,
    numRuns: RUNS / 2,
  });
});

test("facts that only support each other go when their last asserted support does", async () => {
  const world = await openWorld(
    `:near a owl:SymmetricProperty , owl:TransitiveProperty . :in owl:inverseOf :holds .`,
  );
  world.add("a1 near a2", "a2 near a3", "a3 near a1", "a1 in a2", "a2 holds a1");
  world.remove("a2 near a3", "a1 in a2");
  expect(["a2 near a3", "a1 in a2"].map((text) => world.has(text))).toEqual([true, true]);
  world.remove("a1 near a2", "a3 near a1", "a2 holds a1");
  expect(world.knowledge.facts({ subject: "a1" })).toEqual([]);
});

test("a fact with many consequences survives the loss of one proof, and takes them along with the last", async () => {
  const staff = Array.from({ length: 30 }, (_, index) => `:e${index} :worksFor :lab .`).join(" ");
  const world = await openWorld(`:hosts rdfs:domain :Firm . :Lab rdfs:subClassOf :Firm . ${staff}
    [ owl:onProperty :worksFor ; owl:someValuesFrom :Firm ] rdfs:subClassOf :Employee .`);
  const employees = () => world.knowledge.facts({ object: "Employee", predicate: "a" }).length;
  world.add("lab hosts party", "lab a Lab");
  expect(world.remove("lab hosts party").changes[0].removed.map(sentence)).toEqual(["lab hosts party"]);
  expect(employees()).toBe(30);
  world.remove("lab a Lab");
  expect(employees()).toBe(0);
});
