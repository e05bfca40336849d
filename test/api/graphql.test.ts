import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  buildClientSchema,
  buildSchema,
  findBreakingChanges,
  getIntrospectionQuery,
  printSchema,
} from "graphql";
import { expect, test, vi } from "vitest";
import { data, dataTest, ROOT } from "../support/needs.js";
import { exchange, served } from "../support/serving.js";

const COMMITTED = readFileSync(join(ROOT, "schema.graphql"), "utf8");
const fact = (subject, predicate, object) =>
  `{ subject: "${subject}", predicate: "${predicate}", object: "${object}" }`;

test("the served schema is the committed one", async () => {
  const { ask } = await served();
  expect(`${printSchema(buildClientSchema(await ask(getIntrospectionQuery())))}\n`).toBe(COMMITTED);
});

dataTest("the designed API is served as designed", () => {
  const changes = findBreakingChanges(
    buildSchema(readFileSync(data("../api.graphql"), "utf8")),
    buildSchema(COMMITTED),
  );
  expect(changes).toEqual([]);
});

test("knowledge goes in and comes out", async () => {
  const { ask } = await served();
  const written = await ask(`mutation {
    load(text: ":Mug rdfs:subClassOf :Vessel ; rdfs:label \\"mug\\" . :Vessel owl:disjointWith :Food .", name: "kitchen") { name triples rules warnings conflicts { message } }
    addAgent(id: "bob") { id kind }
    revise(add: [${fact("m", "a", "Mug")}, { subject: m, predicate: "height", object: 1.0 }], source: null) { changes { agent added { object inferred } } }
    tell(hearer: "bob", facts: [${fact("m", "isIn", "sink")}]) { warnings }
  }`);
  expect(written).toMatchObject({
    load: { name: "kitchen", triples: 3 },
    addAgent: { kind: "HUMAN" },
    revise: { changes: [{ agent: [] }] },
  });
  expect(
    await ask(`{
      facts(subject: "m", inferred: false, limit: null) { object sources }
      match(where: [${fact("?x", "isA", "Vessel")}])
      holds(fact: ${fact("m", "a", "Food")})
      explain(fact: ${fact("m", "a", "Vessel")}) { rule premises { rule } }
      entity(id: "m") { types(direct: true) { label } related(predicate: "isIn") { id } }
      entities(label: "MUG") { iri }
      sparql(query: "ASK { :m :isIn :sink }", agent: "bob")
      namedQuery(name: "whereabouts", bindings: { thing: "m" })
      divergences(agent: "bob", predicate: "isIn") { kind }
      conflicts { message }
      agents { id }
    }`),
  ).toMatchObject({
    facts: [{ object: "Mug", sources: ["api"] }, { object: "1.0" }],
    match: [{ x: "m" }],
    holds: "FALSE",
    explain: { rule: "cax-sco", premises: [{ rule: null }, { rule: null }] },
    entity: { types: [{ label: "mug" }], related: [] },
    entities: [{ iri: "urn:deixis:kb#Mug" }],
    sparql: { boolean: true },
    namedQuery: { results: { bindings: [] } },
    divergences: [{ kind: "FALSE_BELIEF" }],
    conflicts: [],
    agents: [{ id: "robot" }, { id: "bob" }],
  });
  await ask('mutation { unload(name: "kitchen") { cursor } removeAgent(id: "bob") { cursor } }');
  expect((await ask("{ export(format: N_TRIPLES) }")).export).not.toContain("Vessel");
});

test("the scene and its abilities are served", async () => {
  const { ask } = await served("", { folder: join(ROOT, "examples/director") });
  const answer = await ask(`{
    bodies(agent: "bob") { id shape isContainer links { name } }
    ability(agent: "bob", to: SEE, target: "block_2") { effort blockers visibility }
    places(task: GIVE, performer: "robot", recipient: "bob", object: "block_1", limit: 1) { places { support } failure { reason } }
    effortMap(agent: "bob", to: REACH) { counts efforts }
    domains { name tasks }
  }`);
  expect(answer.bodies.map(({ id }) => id)).not.toContain("block_2");
  expect(answer.bodies).toContainEqual({
    id: "bin",
    shape: { container: [0.4, 0.36, 0.1] },
    isContainer: true,
    links: [],
  });
  expect(answer).toMatchObject({
    ability: { effort: "DISPLACEMENT", blockers: ["compartment_2"], visibility: 0 },
    places: { places: [{ support: null }], failure: null },
    effortMap: { counts: [60, 60, 50], efforts: expect.stringMatching(/^[1235]{180000}$/) },
    domains: [{ name: "director", tasks: expect.arrayContaining(["clear_blocks"]) }],
  });
});

test.each([
  ['{ facts(agent: "robt") { object } }', "NOT_FOUND", /Did you mean "robot"/],
  ["{ fats { object } }", "BAD_INPUT", /Did you mean "facts"/],
  ['{ "kind": "Document", "definitions": [] }', "BAD_INPUT", /JSON/],
  ["subscription { beliefChanged { cursor } }", "BAD_INPUT", /WebSocket/],
  ["{ ...a } fragment a on Query { ...a }", "BAD_INPUT", /within itself/],
  ["{ facts ", "BAD_INPUT", /Syntax Error/],
  ["{ facts(subject: [1]) { object } }", "BAD_INPUT", /term/],
  ['mutation { load(text: ":a :b .", name: "x.ttl") { name } }', "BAD_INPUT", /x.ttl: line 1, column 7/],
  ['mutation { updateScene(time: "noon") { cursor } }', "BAD_INPUT", /ISO 8601/],
  [
    'mutation { updateScene(upsert: [{ id: "a", shape: { sphere: 1e999 } }]) { cursor } }',
    "BAD_INPUT",
    /finite/,
  ],
  ['mutation { execute(plan: "none") { id } }', "NOT_FOUND", /plan/],
])("%s gets %s", async (query, code, message) => {
  const { errors } = await (await served()).send(query);
  expect(errors).toMatchObject([{ extensions: { code }, message: expect.stringMatching(message) }]);
});

test("subscriptions follow one view, inferences included, and refuse bad arguments with a code", async () => {
  const { world, subscribe } = await served(":Mug rdfs:subClassOf :Vessel . :old a :Mug .");
  world.agents.add({ id: "bob" });
  const beliefs = await subscribe(
    'subscription { beliefChanged(agent: "bob", object: "Vessel") { agent time added { subject inferred } } }',
  );
  const matches = await subscribe(
    `subscription { matchChanged(where: [${fact("?x", "a", "Vessel")}]) { added removed } }`,
  );
  const divergences = await subscribe(
    'subscription { divergenceChanged(agent: "bob") { appeared { kind } resolved { kind } } }',
  );
  world.add("secret a Mug");
  world.knowledge.revise({ add: [{ subject: "shared", predicate: "a", object: "Mug" }], common: true });
  expect(await beliefs.next()).toEqual({
    agent: ["bob"],
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    added: [{ subject: "shared", inferred: true }],
  });
  expect([await matches.next(), await matches.next()].map(({ added }) => added)).toEqual([
    [{ x: "old" }],
    [{ x: "secret" }],
  ]);
  expect(await divergences.next()).toEqual({
    appeared: [{ kind: "UNAWARE" }, { kind: "UNAWARE" }],
    resolved: [],
  });

  for (const [query, code] of [
    ['robotCommands(robot: "robby") { id }', "NOT_FOUND"],
    ["beliefChanged { nothing }", "BAD_INPUT"],
    ["beliefChanged @skip(if: true) { cursor }", "BAD_INPUT"],
  ]) {
    const { errors } = await subscribe(`subscription { ${query} }`);
    await vi.waitFor(() => expect(errors).toMatchObject([{ extensions: { code } }]));
  }
});

test("a robot whose socket closes counts as disconnected", async () => {
  const { ask, subscribe } = await served("", { folder: join(ROOT, "examples/director") });
  const robot = await subscribe('subscription { robotCommands(robot: "robot") { name parameters } }');
  await ask(
    'mutation { plan(id: "p", domain: "director", robotTasks: [{ name: "take_block", arguments: ["block_2", "bin"] }]) { id } }',
  );
  const { id } = (await ask('mutation { execute(plan: "p") { id } }')).execute;
  expect(await robot.next()).toEqual({ name: "pick_block", parameters: { block: "block_2" } });
  await robot.close();
  await vi.waitFor(async () =>
    expect((await ask(`{ execution(id: "${id}") { status } }`)).execution.status).toBe("WAITING_FOR_ROBOT"),
  );
  expect(
    await ask(
      `mutation { cancelExecution(id: "${id}") { status } cancelPlan(id: "p") reportAction(agent: "bob", name: "wave") { id } }`,
    ),
  ).toEqual({
    cancelExecution: { status: "CANCELLED" },
    cancelPlan: false,
    reportAction: [],
  });
});

test.each(["null", "[1]", '{ "query": "{ export }", "variables": "none" }'])(
  "the body %s is told what a request looks like",
  async (body) => {
    const { status, code, text } = await exchange(`${(await served()).url}/graphql`, { body });
    expect([status, code, text]).toEqual([400, "BAD_INPUT", expect.stringContaining("A request is JSON")]);
  },
);

test("a client that offers HTTP/2 is answered in HTTP/1.1", async () => {
  const { url } = await served();
  const headers = { connection: "Upgrade, HTTP2-Settings", upgrade: "h2c", "http2-settings": "" };
  for (const padding of [0, 500_000, 0]) {
    const { json } = await exchange(`${url}/graphql`, {
      headers,
      body: { query: `{ agents { id } }${" ".repeat(padding)}` },
    });
    expect(json).toEqual({ data: { agents: [{ id: "robot" }] } });
  }
});
