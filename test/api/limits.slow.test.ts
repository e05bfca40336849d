import { getIntrospectionQuery } from "graphql";
import { expect, test, vi } from "vitest";
import { eventually, exchange, metric, served, socketTo } from "../support/serving.js";

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(" ");
const nested = (count, opening, core, closing = "}") => opening.repeat(count) + core + closing.repeat(count);
const refusal = (message) => [
  expect.objectContaining({ message: expect.stringMatching(message), extensions: { code: "LIMIT" } }),
];

const ACQUAINTANCES = many(30, (one) => many(30, (other) => `:p${one} :knows :p${other} .`));
/** Each step is proved from both of those before it, so the tree of premises doubles with every rung. */
const LADDER = `{ ?a :left ?b . ?a a :Safe . ?c :right ?b . ?c a :Safe } => { ?b a :Safe } . :s0 a :Safe . :t0 a :Safe .
  ${many(25, (n) => `:s${n} :left :s${n + 1} , :t${n + 1} . :t${n} :right :s${n + 1} , :t${n + 1} .`)}`;
const CHANGES = "subscription { beliefChanged { cursor } }";

test.each([
  ["deep selections", `{ entities { ${nested(70, "types {", "id")} } }`, /64 levels/],
  [
    "a bottomless value",
    `{ namedQuery(name: "a", bindings: ${nested(50_000, "[", "1", "]")}) }`,
    /64 levels/,
  ],
  [
    "a chain of fragments",
    `{ ...f0 } ${many(5000, (n) => `fragment f${n} on Query { ...f${n + 1} }`)}`,
    /64 levels/,
  ],
  ["aliases", `{ ${many(1001, (n) => `a${n}: export`)} }`, /1,000 aliases/],
  ["repeats", `{ ${"agents { id } ".repeat(4000)} }`, /fields that it repeats/],
  [
    "repeats that no operation uses",
    `{ export } fragment f on Query { ${"export ".repeat(4000)} }`,
    /fields that it repeats/,
  ],
  [
    "fragments that double",
    `{ entities { ...f0 } } ${many(25, (n) => `fragment f${n} on Entity { types { ...f${n + 1} } related(predicate: "knows") { ...f${n + 1} } }`)} fragment f25 on Entity { id }`,
    /10,000 selections/,
  ],
  [
    "introspection, many times",
    `{ ${many(400, (n) => `a${n}: __schema { types { fields { name } } }`)} }`,
    /10,000 selections/,
  ],
  [
    "introspection, in circles",
    `{ __schema { types { ${nested(4, "fields { type {", "name", "} }")} } } }`,
    /in introspection/,
  ],
  [
    "entities in circles",
    `{ entity(id: "p0") { ${nested(12, 'related(predicate: "knows") {', "label")} } }`,
    /nested entities/,
  ],
  [
    "premises that double",
    `{ explain(fact: { subject: s25, predicate: a, object: Safe }) { ${nested(25, "rule premises {", "rule")} } }`,
    /or premises/,
  ],
  ["a long name for each fact", `{ facts { ${"a".repeat(500_000)}: __typename } }`, /256,000,000 characters/],
])("a query with %s gets LIMIT and no data, over HTTP and WebSocket", async (_, query, message) => {
  const { url, send, ask } = await served(`${ACQUAINTANCES} ${LADDER}`);
  for (const { data, errors } of [await send(query), await (await socketTo(url)).first(query)])
    expect([data ?? null, errors]).toEqual([null, refusal(message)]);
  expect(await ask("{ agents { id } }")).toEqual({ agents: [{ id: "robot" }] });
});

test("large requests and answers of real use pass", async () => {
  const { ask } = await served(ACQUAINTANCES);
  const everything = {
    specifiedByUrl: true,
    schemaDescription: true,
    inputValueDeprecation: true,
    oneOf: true,
  };
  expect((await ask(getIntrospectionQuery(everything))).__schema.types.length).toBeGreaterThan(50);
  const facts = many(20_000, (n) => `{ subject: "t${n}", predicate: "a", object: "Thing" }`);
  await ask(
    `mutation { revise(add: [${facts}]) { cursor } ${many(500, (n) => `r${n}: revise { cursor }`)} }`,
  );
  const answer = await ask(`{
    entities(type: "Thing") { id label types { id } facts { object sources } }
    entity(id: "p0") { ${nested(3, 'related(predicate: "knows") {', "id")} }
  }`);
  expect([answer.entities.length, JSON.stringify(answer.entity).match(/"id"/g).length]).toEqual([
    20_000,
    30 ** 3,
  ]);
});

test("a write whose answer is too large says what was done, and an event that is too large says so", async () => {
  const { url, send, world } = await served();
  const wide = `added { ${many(990, (n) => `a${n}: object`)} }`;
  const events = await (await socketTo(url)).follow(`subscription { beliefChanged { ${wide} } }`);
  const add = Array.from({ length: 11_000 }, (_, n) => ({
    subject: `t${n}`,
    predicate: "a",
    object: "Thing",
  }));
  const query = `mutation($add: [TripleInput!]) { revise(add: $add) { changes { ${wide} } } addAgent(id: "bob") { id } }`;
  expect(await send(query, { add })).toEqual({
    data: null,
    errors: refusal(/10,000,000 fields.*"revise" were made/),
  });
  expect([world.has("t0 a Thing"), world.agents.list().length]).toEqual([true, 1]);
  world.add("mug a Mug");
  await eventually(() => expect(events).toHaveLength(2));
  expect([events[0], events[1].data.beliefChanged.added[0].a989]).toEqual([
    { data: null, errors: refusal(/fields/) },
    "Mug",
  ]);
});

test("a query that has held the server for long begins no further field", async () => {
  const { send, world } = await served();
  const now = performance.now.bind(performance);
  let spent = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now() + spent);
  const work = vi.spyOn(world.knowledge, "export").mockImplementation(() => {
    spent += 6000;
    return "";
  });
  const [one, two] = [
    await send("{ export agents { id } }"),
    await send("{ a: export b: export c: export }"),
  ];
  clock.mockRestore();
  expect([one.errors, two.errors, work.mock.calls.length]).toEqual([undefined, refusal(/5 seconds/), 3]);
});

test("a request that is too large, too deep or too wordy gets LIMIT on every route", async () => {
  const { url, send } = await served();
  const large = Buffer.alloc(256 * 1024 * 1024 + 1, " ");
  const deep = `{ "query": "{ export }", "variables": { "a": ${nested(100_000, "[", "1", "]")} } }`;
  for (const route of ["/graphql", "/sparql", "/mcp"]) {
    expect(await exchange(url + route, { body: large })).toMatchObject({ status: 413, code: "LIMIT" });
    expect(await exchange(url + route, { body: deep })).toMatchObject({ status: 400, code: "LIMIT" });
    expect(await exchange(`${url}${route}?query=${"a".repeat(66_000)}`)).toMatchObject({
      status: 431,
      code: "LIMIT",
    });
  }
  expect((await send(`{ facts(agent: [${"1 ".repeat(2_000_000)}]) { object } }`)).errors).toEqual(
    refusal(/tokens/),
  );

  const { socket, closed, first } = await socketTo(url);
  const variables = { a: JSON.parse(nested(100, "[", "1", "]")) };
  expect((await first("{ export }", { variables })).errors).toEqual(refusal(/64 levels/));
  socket.send(large);
  expect(await closed).toEqual([1009, expect.stringMatching(/^LIMIT.*256 MB/)]);
});

test("a batch is limited in length, and its operations share the limits of one answer", async () => {
  const { url } = await served(ACQUAINTANCES);
  const batch = (count, query) => exchange(`${url}/graphql`, { body: Array(count).fill({ query }) });
  expect((await batch(2, "{ agents { id } }")).json).toEqual(
    Array(2).fill({ data: { agents: [{ id: "robot" }] } }),
  );
  expect((await batch(101, "{ agents { id } }")).json.errors).toEqual(refusal(/100 operations/));
  const { json } = await batch(
    100,
    `{ entity(id: "p0") { ${nested(3, 'related(predicate: "knows") {', "id")} } }`,
  );
  expect(json.at(-1)).toEqual({ data: null, errors: refusal(/nested entities/) });
  for (const { data, errors } of json) expect(errors ?? data.entity.related).toHaveLength(errors ? 1 : 30);
});

test("subscriptions are limited for a connection and in all, and those that end make room", async () => {
  const { url } = await served();
  const clients = [];
  for (let count = 0; count < 10; count++) {
    const client = await socketTo(url);
    for (let each = 0; each < 1000; each++) client.start(CHANGES);
    expect((await client.first(CHANGES)).errors).toEqual(refusal(/connection.*1,000 subscriptions/));
    clients.push(client);
  }
  const late = await socketTo(url);
  expect((await late.first(CHANGES)).errors).toEqual(refusal(/server.*10,000 subscriptions/));
  clients[0].send({ type: "complete", id: "0" });
  clients[1].socket.terminate();
  await eventually(async () => expect(await metric(url, "deixis_subscriptions")).toBe(8999));
  await late.first('subscription { robotCommands(robot: "nobody") { id } }');
  expect([await late.follow(CHANGES), await metric(url, "deixis_subscriptions")]).toEqual([[], 9000]);
});
