import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { censor } from "../../src/api/index.js";
import { CLI, clientOf } from "../support/processes.js";
import {
  bearer,
  COMMANDS,
  DIRECTOR,
  eventually,
  exchange,
  metric,
  served,
  socketTo,
  startExecution,
} from "../support/serving.js";
import { folderWith } from "../support/worlds.js";

/** A server process whose two outputs are kept apart. */
async function launch(args, variables = {}) {
  const env = { ...process.env, ...variables };
  const child = spawn(process.execPath, [CLI, "serve", "--memory", "--port", "0", ...args], { env });
  const ended = once(child, "close");
  onTestFinished(() => child.kill("SIGKILL") && ended);
  const output = { stdout: "", stderr: "" };
  for (const name in output) child[name].on("data", (text) => (output[name] += text));
  await eventually(() => expect(output.stdout, output.stderr).toMatch(/^Listening on \S+\n/));
  const entries = () =>
    output.stderr
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  return { ...clientOf(output.stdout.split(/\s/)[2]), child, ended, output, entries };
}

test("/health tells anyone how the server is, and only a client with a token why", async () => {
  const { url, world } = await served("", {}, { readToken: "secret" });
  expect(await exchange(`${url}/health`)).toMatchObject({ status: 200, json: { status: "ok" } });
  vi.spyOn(world, "problems").mockReturnValue(["No answer from redis://me:pass@localhost:1."]);
  const [open, full] = [
    await exchange(`${url}/health`),
    await exchange(`${url}/health`, { headers: bearer("secret") }),
  ];
  expect([open.status, open.json, full.json.problems]).toEqual([
    503,
    { status: "degraded" },
    ["No answer from redis://me:[hidden]@localhost:1."],
  ]);
});

test("/metrics counts what happened in this server, under labels that no client chooses", async () => {
  const [{ url, send }, other] = [await served(), await served()];
  await send('mutation { mine: addAgent(id: "bob") { id } }');
  await (await socketTo(url)).first('{ facts(agent: "nobody") { object } }');
  await exchange(`${url}/mine`);
  const expected = {
    'deixis_writes_total{name="addAgent"}': 1,
    'deixis_errors_total{code="NOT_FOUND"}': 2,
    'deixis_http_request_duration_seconds_count{route="/graphql",status="200"}': 1,
    deixis_agents: 2,
    deixis_websocket_connections: 1,
    deixis_searches: 0,
  };
  for (const [series, value] of Object.entries(expected))
    expect(await metric(url, series), series).toBe(value);
  const { text, headers } = await exchange(`${url}/metrics`);
  expect([headers["content-type"], text.includes("mine")]).toEqual([
    expect.stringMatching(/^text\/plain; version=0.0.4/),
    false,
  ]);
  expect([
    await metric(other.url, "deixis_agents"),
    (await metric(url, "process_resident_memory_bytes")) > 0,
  ]).toEqual([1, true]);
});

test("the log is JSON on standard error, and holds no token wherever a client puts one", async () => {
  const [token, readToken] = ['write"secret', "read-secret"];
  const folder = folderWith({ "a.ttl": ":A owl:disjointWith :B . :x a :A , :B ." });
  const { url, child, ended, output, entries } = await launch(["--log-level", "debug", "--load", folder], {
    DEIXIS_TOKEN: token,
    DEIXIS_READ_TOKEN: readToken,
  });
  await exchange(`${url}/${readToken}?token=${readToken}`, { headers: bearer("mistyped-secret") });
  await exchange(`${url}/health`, { headers: { origin: token } });
  await (await socketTo(url, { parameters: { token } })).first(`{ facts(agent: "${readToken}") { object } }`);
  child.kill("SIGTERM");
  await ended;
  expect(output.stdout + output.stderr).not.toContain("secret");
  for (const entry of [
    { level: "warn", msg: expect.stringMatching(/^conflict: x/) },
    { level: "info", url, needsToken: true, time: expect.stringMatching(/Z$/) },
    { level: "warn", code: "UNAUTHORIZED", client: "127.0.0.1" },
    { level: "debug", route: "/health", status: 403 },
    { level: "debug", msg: expect.stringContaining('Unknown agent "[hidden]"') },
  ])
    expect(entries()).toContainEqual(expect.objectContaining(entry));
});

test("a Redis that refuses the server is logged as a problem, without the password", async () => {
  const redis = createServer((socket) =>
    socket.on("error", () => {}).on("data", () => socket.end("-WRONGPASS open@sesame is wrong\r\n")),
  ).listen(0, "127.0.0.1");
  await once(redis, "listening");
  onTestFinished(() => void redis.close());
  const { url, child, ended, output, entries } = await launch([
    "--redis",
    `redis://:open%40sesame@127.0.0.1:${redis.address().port}`,
  ]);
  await eventually(() =>
    expect(entries()).toContainEqual(
      expect.objectContaining({ level: "error", msg: expect.stringContaining("Redis") }),
    ),
  );
  const health = await exchange(`${url}/health`);
  child.kill("SIGTERM");
  expect([health.status, await ended, entries().at(-1).msg]).toEqual([503, [0, null], "Stopped."]);
  expect(output.stdout + output.stderr + health.text).not.toContain("sesame");
});

test.each(["redis://:p@ss@localhost:1/0", "rediss://me:p%40s/s@localhost:1/0"])("%s is censored", (url) => {
  expect(censor(`At ${url}: refused.`)).toMatch(/^At rediss?:\/\/(me)?:\[hidden\]@localhost:1\/0: refused.$/);
});

test.each(["SIGINT", "SIGTERM"])(
  "on %s writes stop, the robot hears its cancellation, and stuck clients hold nothing up",
  async (signal) => {
    const { url, ask, send, child, ended, entries } = await launch([DIRECTOR.folder]);
    const [robot, stuck] = [await socketTo(url), await socketTo(url)];
    const commands = await robot.follow(COMMANDS);
    await startExecution(ask);
    stuck.socket.pause();
    const idler = connect(new URL(url).port, "127.0.0.1").on("error", () => {});
    onTestFinished(() => void idler.destroy());
    idler.write(
      "POST /graphql HTTP/1.1\r\nhost: localhost\r\ncontent-type: application/json\r\ncontent-length: 9\r\n\r\n{",
    );
    await ask("{ __typename }");

    child.kill(signal);
    await eventually(async () => expect((await exchange(`${url}/health`)).json.status).toBe("stopping"));
    child.kill(signal);
    expect((await send('mutation { addAgent(id: "late") { id } }')).errors).toMatchObject([
      { message: "The server is shutting down.", extensions: { code: "CONFLICT" } },
    ]);
    expect([await robot.closed, await ended]).toEqual([
      [1001, "The server is shutting down."],
      [0, null],
    ]);
    expect(commands.map(({ data }) => data.robotCommands.cancel)).toEqual([false, true]);
    expect(entries().at(-1).msg).toBe("Stopped.");
  },
);

test("closing answers a request that is under way, and leaves the world open", async () => {
  const { server, world, ask } = await served();
  vi.spyOn(world.sparql, "query").mockImplementation(() => {
    server.close();
    return sleep(100, "late");
  });
  expect(await ask('{ sparql(query: "ASK {}") }')).toEqual({ sparql: "late" });
  await server.close();
  await expect(ask("{ __typename }")).rejects.toThrow(/fetch failed/);
  expect(world.add("mug a Mug").changes).toHaveLength(1);
});
