import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSchema, getNamedType, isLeafType, isListType, isRequiredArgument } from "graphql";
import { expect, test } from "vitest";
import { WebSocket } from "ws";
import { Origins } from "../../src/api/access/origins.js";
import { serve } from "../../src/index.js";
import { ROOT } from "../support/needs.js";
import { deixis } from "../support/processes.js";
import { bearer, COMMANDS, exchange, served, socketTo } from "../support/serving.js";
import { expectError, openWorld, triple } from "../support/worlds.js";

const TOKENS = { token: "write-secret", readToken: "read-secret" };
const [WRITER, READER] = [bearer(TOKENS.token), bearer(TOKENS.readToken)];
const ADD = 'addAgent(id: "eve") { id }';
const REFUSED = { errors: [{ extensions: { code: "UNAUTHORIZED" } }] };
const tool = (name, given = {}) => ({
  jsonrpc: "2.0",
  id: name,
  method: "tools/call",
  params: { name, arguments: given },
});

const GUARDED = [
  ["/graphql?query={agents{id}}"],
  ["/graphql", { query: "{ agents { id } }" }],
  ["/sparql?query=ASK{}"],
  ["/mcp", tool("agents")],
  ["/metrics"],
  ["/graphiql/first-query"],
];
const OPEN = [["/health"], ["/graphiql"], ["/graphiql/graphiql.css"]];

async function statuses(url, routes, headers) {
  const answers = await Promise.all(routes.map(([path, body]) => exchange(url + path, { body, headers })));
  return [...new Set(answers.map(({ status, code }) => [status, code].join(" ").trim()))];
}

test("once there is a token, every route that tells of the world needs one", async () => {
  const { url } = await served("", {}, TOKENS);
  const near = ["write-secre", "write-secrets", "WRITE-SECRET", ""].map(bearer);
  for (const headers of [{}, ...near, { authorization: "Basic write-secret" }])
    expect(await statuses(url, [...GUARDED, ["/nowhere"]], headers)).toEqual(["401 UNAUTHORIZED"]);
  for (const headers of [WRITER, READER, { authorization: "bearer  read-secret" }])
    expect(await statuses(url, GUARDED, headers)).toEqual(["200"]);
  expect(await statuses(url, OPEN, {})).toEqual(["200"]);
});

test("what a reader asks does not become the speaker's 'it'", async () => {
  const { url, world } = await served(
    ":Mug a owl:Class . :Pen a owl:Class . :mug a :Mug . :pen a :Pen .",
    {},
    TOKENS,
  );
  const say = (text, headers) =>
    exchange(`${url}/graphql`, {
      body: { query: `{ understand(text: "${text}") { candidates } }` },
      headers,
    });
  await say("the mug", WRITER);
  expect((await say("the pen", READER)).json.data.understand.candidates).toEqual(["pen"]);
  const answer = await exchange(`${url}/mcp`, {
    body: tool("understand", { text: "the pen" }),
    headers: READER,
  });
  expect(JSON.parse(answer.json.result.content[0].text).candidates).toEqual(["pen"]);
  expect(world.dialogue.understand({ text: "take it" }).candidates).toEqual(["mug"]);
});

test("a WebSocket brings its token in a header or in its connection parameters", async () => {
  const { url } = await served("", {}, TOKENS);
  const spellings = [WRITER, { Authorization: TOKENS.token }, { headers: WRITER }]
    .concat(["token", "authToken", "accessToken", "access_token"].map((key) => ({ [key]: TOKENS.token })))
    .map((parameters) => ({ parameters }));
  for (const options of [{ headers: WRITER }, ...spellings]) {
    const { first } = await socketTo(url, options);
    expect(await first(`mutation { ${ADD} }`)).toEqual({ data: { addAgent: { id: "eve" } } });
  }
  for (const parameters of [undefined, { token: "wrong" }, { token: [TOKENS.token] }, { headers: null }]) {
    const { closed } = await socketTo(url, { parameters });
    expect(await closed).toEqual([4403, expect.stringMatching(/^UNAUTHORIZED/)]);
  }
  await expect(socketTo(url, { headers: bearer("wrong") })).rejects.toThrow(/401/);

  const stranger = new WebSocket(`${url.replace("http", "ws")}/graphql`, "graphql-transport-ws");
  await once(stranger, "open");
  stranger
    .on("error", () => {})
    .send(
      JSON.stringify({ type: "connection_init", payload: { ...WRITER, padding: "x".repeat(2_000_000) } }),
    );
  const outcome = (event) => new Promise((resolve) => stranger.on(event, () => resolve(event)));
  expect(await Promise.race([outcome("message"), outcome("close")])).toBe("close");
});

test("a read token runs none of the schema's mutations", async () => {
  const { url } = await served("", {}, TOKENS);
  const schema = buildSchema(readFileSync(join(ROOT, "schema.graphql"), "utf8"));
  const sample = ({ ofType: type }) => {
    if (isListType(type) || type.getFields) return isListType(type) ? "[]" : "{}";
    return type.name === "Boolean" ? "true" : (type.getValues?.()[0].name ?? '"robot"');
  };
  for (const { name, args, type } of Object.values(schema.getMutationType().getFields())) {
    const given = args.filter(isRequiredArgument).map((each) => `${each.name}: ${sample(each.type)}`);
    const query = `mutation { ${name} ${given.length ? `(${given})` : ""} ${isLeafType(getNamedType(type)) ? "" : "{ __typename }"} }`;
    expect((await exchange(`${url}/graphql`, { body: { query }, headers: READER })).json, name).toMatchObject(
      REFUSED,
    );
  }
});

test("a read token cannot write or take commands, however it asks", async () => {
  const { url, world } = await served("", {}, { ...TOKENS, allowMcpExecute: true });
  const { first, follow } = await socketTo(url, { parameters: READER });
  const post = (path, body, headers = {}) =>
    exchange(url + path, { body, headers: { ...READER, ...headers } });
  for (const request of [
    { query: `mutation { agents: ${ADD} }` },
    { query: `mutation { ...write } fragment write on Mutation { ... { ${ADD} } }` },
    { query: `query write { __typename } mutation read { ${ADD} }`, operationName: "read" },
    { query: COMMANDS },
    { query: 'subscription { ... on Subscription { beliefChanged: robotCommands(robot: "robot") { id } } }' },
  ]) {
    expect((await post("/graphql", request)).json).toMatchObject(REFUSED);
    expect((await post(`/graphql?${new URLSearchParams(request)}`)).json).toMatchObject(REFUSED);
    expect(await first(request.query, request)).toMatchObject(REFUSED);
  }
  expect(
    (await post("/graphql", `mutation { ${ADD} }`, { "content-type": "application/graphql" })).json,
  ).toMatchObject(REFUSED);
  expect(
    (await post("/graphql", [{ query: "{ __typename }" }, { query: `mutation { ${ADD} }` }])).json,
  ).toMatchObject([{ data: { __typename: "Query" } }, REFUSED]);
  expect(await post("/sparql", "CLEAR ALL", { "content-type": "application/sparql-update" })).toMatchObject({
    status: 403,
    text: expect.stringMatching(/^UNAUTHORIZED/),
  });
  const calls = [
    tool("tell", { hearer: "robot", facts: [triple("eve a Human")] }),
    tool("plan", { domain: "any", robotTasks: [] }),
    tool("execute", { plan: "any" }),
    tool("cancelExecution", { id: "any" }),
  ];
  expect((await post("/mcp", calls)).json.map(({ result }) => result.content[0].text)).toEqual(
    calls.map(() => expect.stringMatching(/^UNAUTHORIZED/)),
  );
  expect(world.knowledge.facts({ subject: "eve" })).toEqual([]);

  const changes = await follow('subscription { beliefChanged(subject: "mug") { added { object } } }');
  world.add("mug a Mug");
  await expect.poll(() => changes).toEqual([{ data: { beliefChanged: { added: [{ object: "Mug" }] } } }]);
});

test("pages of other origins and foreign names are refused on every route", async () => {
  const { url } = await served("", {}, { allowOrigins: ["https://Robot.lab.test/"] });
  const routes = [...GUARDED, ...OPEN];
  for (const headers of [
    { origin: "http://other.test" },
    { origin: "null" },
    { origin: "http://127.0.0.1:1" },
    { origin: "http://robot.lab.test" },
    { host: "other.test", origin: "http://other.test" },
    { host: "127.0.0.1.other.test" },
    { "sec-fetch-site": "cross-site", "sec-fetch-dest": "image" },
  ]) {
    expect(await statuses(url, routes, headers)).toEqual(["403 UNAUTHORIZED"]);
    await expect(socketTo(url, { headers })).rejects.toThrow(/403/);
  }
  const allowed = { origin: "https://robot.lab.test" };
  for (const headers of [{ origin: url }, allowed, { ...allowed, host: "robot.lab.test" }]) {
    expect(await statuses(url, routes, headers)).toEqual(["200"]);
    expect((await (await socketTo(url, { headers })).first("{ __typename }")).errors).toBeUndefined();
  }
  const link = { "sec-fetch-site": "cross-site", "sec-fetch-dest": "document" };
  expect([await statuses(url, OPEN, link), await statuses(url, GUARDED, link)]).toEqual([
    ["200"],
    ["403 UNAUTHORIZED"],
  ]);
  const { headers } = await exchange(`${url}/mcp`, { body: tool("agents"), headers: allowed });
  expect(headers["access-control-allow-origin"]).toBe(allowed.origin);
});

test("beyond loopback any name is served, but no other origin", () => {
  const isServed = (host, origin?) => new Origins("0.0.0.0", []).refusalOf({ host, origin }) === undefined;
  expect([
    isServed("deixis:4000"),
    isServed("Robot.test:8080", "http://robot.test:8080"),
    isServed("robot.test:443", "https://robot.test"),
    isServed("robot.test:8080", "http://robot.test"),
    isServed("robot.test", "http://other.test"),
  ]).toEqual([true, true, true, false, false]);
});

test.each([
  [{ host: "0.0.0.0" }, "UNAUTHORIZED", /needs a token/],
  [{ host: "::", token: " \n", readToken: "" }, "UNAUTHORIZED", /needs a token/],
  [{ host: "" }, "UNAUTHORIZED", /needs a token/],
  [{ token: "same", readToken: "same\n" }, "BAD_INPUT", /is the same/],
  [{ token: "sésame" }, "BAD_INPUT", /ASCII/],
  [{ allowOrigins: ["*"] }, "BAD_INPUT", /not an origin/],
  [{ allowOrigins: ["localhost:3000"] }, "BAD_INPUT", /not an origin/],
  [{ pingTimeout: Number.NaN }, "BAD_INPUT", /ping timeout/],
])("the library does not serve with %o", async (options, code, message) => {
  const world = await openWorld();
  await expectError(() => serve(world, { port: 0, ...options }), code, message);
});

test("the command line refuses an open host, and its clients send the token of their environment", async () => {
  const withEnvironment = (args, variables, input?) =>
    deixis(args, { env: { ...process.env, ...variables }, input });
  expect(
    await withEnvironment(["serve", "--memory", "--host", "0.0.0.0"], { DEIXIS_TOKEN: "" }),
  ).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^UNAUTHORIZED.*DEIXIS_TOKEN/),
  });
  const { url } = await served(":mug a :Mug .", {}, TOKENS);
  const query = ["query", "?x a Mug", "--url", url];
  expect((await withEnvironment(query, {})).stderr).toMatch(/^UNAUTHORIZED.*DEIXIS_TOKEN/);
  expect((await withEnvironment(query, { DEIXIS_READ_TOKEN: TOKENS.readToken })).stdout).toBe("?x\nmug\n");
  const variables = { DEIXIS_TOKEN: `${TOKENS.token}\n` };
  expect((await withEnvironment(["chat", "--url", url], variables, "/describe mug\n")).stdout).toContain(
    "the mug",
  );
  const call = `${JSON.stringify(tool("agents"))}\n`;
  expect((await withEnvironment(["mcp", "--url", url], variables, call)).stdout).toContain("ROBOT");
});
