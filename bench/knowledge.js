import N3 from "n3";
import oxigraph from "oxigraph";
import { World } from "../dist/index.js";
import { KnowledgeBase, readDocument } from "../dist/knowledge/index.js";
import { owlDefinitions } from "../dist/knowledge/rules/owl.js";
import { seededRandom } from "../dist/support/index.js";
import { household } from "./household.js";
import { isolated, median, medianTime, memory, row, time, timeAsync } from "./measure.js";

const MEGABYTE = 2 ** 20;
const triple = (subject, predicate, object) => ({ subject, predicate, object });
const alone = (name, ...given) => isolated(import.meta.url, name, ...given);
const thrice = (name, ...given) => {
  const results = [1, 2, 3].map(() => alone(name, ...given));
  return Object.fromEntries(
    Object.keys(results[0]).map((key) => [key, median(results.map((each) => each[key]))]),
  );
};

export function run() {
  const [small, medium, large] = [
    thrice("revisions", 1e3),
    thrice("revisions", 1e5),
    alone("revisions", 1e6),
  ];
  const [ours, theirs] = [thrice("ourClosure"), thrice("theirClosure")];
  if (ours.facts !== theirs.facts)
    throw new Error(`The closures differ: ${ours.facts} and ${theirs.facts} facts about things.`);
  const [tenth, whole] = [thrice("loading", 1e5), thrice("loading", 1e6)];
  return [
    row("add a fact with its inferences, at 100k", medium.add, "µs", { most: 50 }),
    row("retract it, at 100k", medium.retract, "µs", { most: 50 }),
    row("add, 100k over 1k", medium.add / small.add, "×", { most: 2 }),
    row("retract, 100k over 1k", medium.retract / small.retract, "×", { most: 2 }),
    ...[
      ["1k", small],
      ["100k", medium],
      ["1M", large],
    ].map(([size, { fork }]) => row(`fork and write one fact, at ${size}`, fork, "µs", { most: 20 })),
    row("memory of ten more agents, at 100k", tenth.agentShare * 100, "%", { most: 10 }),
    row("closure of 100k triples", ours.milliseconds, "ms"),
    row("  N3.Reasoner", theirs.milliseconds, "ms"),
    row("  speed-up", theirs.milliseconds / ours.milliseconds, "×", { least: 10 }),
    row(
      "  speed-up with the filling of both stores",
      (theirs.filling + theirs.milliseconds) / (ours.filling + ours.milliseconds),
      "×",
    ),
    row("memory of that closure", ours.bytes / MEGABYTE, "MB"),
    row("  N3.Reasoner", theirs.bytes / MEGABYTE, "MB"),
    row("  share", (100 * ours.bytes) / theirs.bytes, "%", { most: 25 }),
    ...alone("matching").flatMap(({ name, ours, theirs }) => [
      row(name, ours, "µs"),
      row("  Oxigraph", theirs, "µs"),
      row("  ratio", ours / theirs, "×", { most: 1 }),
    ]),
    row("load 1M triples from Turtle", whole.milliseconds / 1000, "s"),
    row("  time over that of 100k", whole.milliseconds / tenth.milliseconds, "×", { most: 12 }),
    row("  memory", whole.bytes / MEGABYTE, "MB"),
    row("  memory over that of 100k", whole.bytes / tenth.bytes, "×", { most: 12 }),
  ];
}

async function furnished(triples) {
  const building = household(triples);
  const world = await World.open();
  await world.documents.load({ text: building.text });
  return { world, ...building };
}

/** Through `revise`, as a client would: names are parsed, conflicts checked and changes reported. */
export async function revisions(triples) {
  const { world, text, things, shelves } = await furnished(triples);
  const random = seededRandom(2);
  const [adding, retracting] = [[], []];
  for (let run = 0; run < 20_000; run++) {
    const thing = Math.floor(random() * things);
    const elsewhere = (Math.floor(thing / 10) + 1 + Math.floor(random() * (shelves - 1))) % shelves;
    const facts = [
      run % 2 ? triple(`thing${thing}`, "standsOn", `shelf${elsewhere}`) : triple(`new${run}`, "a", "Mug"),
    ];
    adding.push(time(() => world.knowledge.revise({ add: facts })));
    retracting.push(time(() => world.knowledge.revise({ remove: facts })));
  }
  const base = await closureOf(text);
  const { terms } = base.facts;
  const fork = medianTime(5000, (run) =>
    base.edit((draft) =>
      draft.assert([terms.local(`thing${run}`), terms.local("colour"), terms.local("gold")], "bench"),
    ),
  );
  return {
    add: 1000 * median(adding.slice(10_000)),
    retract: 1000 * median(retracting.slice(10_000)),
    fork: 1000 * fork,
  };
}

async function closureOf(text) {
  const { triples } = await readDocument(text, "household");
  return KnowledgeBase.empty().edit((draft) => {
    for (const each of triples) draft.assert(draft.terms.internTriple(each), "bench");
  });
}

const isAboutAThing = (iri) => /#(thing|shelf|person|room)\d/.test(iri);

/** On both sides, the clock of the closure starts when the parsed triples have been put in the store. */
export async function ourClosure() {
  const { text } = household(1e5);
  const empty = KnowledgeBase.empty();
  const before = await memory();
  let { triples } = await readDocument(text, "household");
  const began = performance.now();
  let filled;
  const closed = empty.edit((draft) => {
    for (const each of triples) draft.assert(draft.terms.internTriple(each), "bench");
    triples = undefined;
    filled = performance.now();
  });
  const [filling, milliseconds] = [filled - began, performance.now() - filled];
  const bytes = (await memory()) - before;
  const { facts } = closed;
  return {
    filling,
    milliseconds,
    bytes,
    facts: facts.subjects(0, 0).filter((term) => isAboutAThing(facts.terms.key(term))).length,
  };
}

/** The peer gets every rule of rules/owl-rl.n3 that it can run: those without built-ins that conclude facts. */
export async function theirClosure() {
  const { quad } = N3.DataFactory;
  const quads = (patterns) => patterns.map((keys) => quad(...keys.map((key) => N3.termFromId(key))));
  const rules = owlDefinitions()
    .map(({ definition }) => definition)
    .filter(({ calls, patterns, head }) => calls.length === 0 && patterns.length > 0 && head.length > 0)
    .map(({ patterns, head }) => ({ premise: quads(patterns), conclusion: quads(head) }));
  const { text } = household(1e5);
  const before = await memory();
  const store = new N3.Store();
  let parsed = new N3.Parser().parse(text);
  const filling = time(() => store.addQuads(parsed));
  parsed = undefined;
  const milliseconds = time(() => new N3.Reasoner(store).reason(rules));
  const bytes = (await memory()) - before;
  let facts = 0;
  for (const { subject } of store) if (isAboutAThing(subject.value)) facts++;
  return { filling, milliseconds, bytes, facts };
}

/** Both sides parse the query and give every solution's terms as text. Oxigraph is handed the closure. */
export async function matching() {
  const { world, shelves, people } = await furnished(1e5);
  const store = new oxigraph.Store();
  store.load(world.knowledge.export({ format: "N_TRIPLES", inferred: true }), {
    format: "application/n-triples",
  });
  const queries = [
    [
      "match two patterns, a few solutions",
      1000,
      (run) => [`?x standsOn shelf${run % shelves}`, "?x a Vessel"],
    ],
    [
      "match three patterns, a few solutions",
      1000,
      (run) => [`?x ownedBy person${run % people}`, "?x standsOn ?shelf", "?shelf within ?room"],
    ],
    [
      "match three patterns, thousands of solutions",
      15,
      () => ["?x a Mug", "?x standsOn ?shelf", "?x colour ?colour"],
    ],
  ];
  return queries.map(([name, runs, patterns]) => {
    const ours = (run) =>
      world.knowledge.match({ where: patterns(run).map((text) => triple(...text.split(" "))) });
    const sparql = (run) =>
      patterns(run)
        .join(" . ")
        .replace(/(^| )(?!a )(\w)/g, "$1:$2");
    const theirs = (run) =>
      JSON.parse(
        store.query(`PREFIX : <urn:deixis:kb#> SELECT * { ${sparql(run)} }`, { results_format: "json" }),
      ).results.bindings;
    if (ours(1).length !== theirs(1).length) throw new Error(`The answers differ: ${name}`);
    return { name, ours: 1000 * medianTime(runs, ours), theirs: 1000 * medianTime(runs, theirs) };
  });
}

/** The compiler is warmed first, or it would flatter the ratio by slowing the smaller load. */
export async function loading(triples) {
  for (let run = 0; run < 3; run++) await furnished(3e4);
  const { text } = household(triples);
  const world = await World.open();
  const before = await memory();
  const milliseconds = await timeAsync(() => world.documents.load({ text }));
  const bytes = (await memory()) - before;
  for (let agent = 0; agent < 10; agent++) {
    world.agents.add({ id: `agent${agent}` });
    world.knowledge.revise({
      agent: `agent${agent}`,
      add: Array.from({ length: 20 }, (_, index) =>
        triple(`thing${agent * 1000 + index}`, "standsOn", "shelf0"),
      ),
    });
  }
  const agentShare = ((await memory()) - before - bytes) / bytes;
  return { milliseconds, bytes, agentShare, characters: text.length, agents: world.agents.list().length };
}
