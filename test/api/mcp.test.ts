import { join } from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { expect, onTestFinished, test, vi } from "vitest";
import { ROOT } from "../support/needs.js";
import { CLI } from "../support/processes.js";
import { served } from "../support/serving.js";
import { triple } from "../support/worlds.js";

const DIRECTOR = join(ROOT, "examples/director");
const overStdio = (...args) =>
  new StdioClientTransport({ command: process.execPath, args: [CLI, "mcp", ...args] });

async function connect(transport) {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(transport);
  onTestFinished(() => client.close());
  const call = async (name, given = {}) => {
    const { isError, content } = await client.callTool({ name, arguments: given });
    return isError ? content[0].text : JSON.parse(content[0].text);
  };
  return { call, names: (await client.listTools()).tools.map(({ name }) => name) };
}

test("over HTTP the official client asks, describes, understands and tells, but cannot execute", async () => {
  const { url, world } = await served("", { folder: DIRECTOR });
  const { call, names } = await connect(new StreamableHTTPClientTransport(new URL(`${url}/mcp`)));
  expect(names).toEqual([
    "agents",
    "facts",
    "match",
    "holds",
    "divergences",
    "describe",
    "understand",
    "tell",
    "domains",
    "plan",
    "execution",
  ]);
  expect(await call("agents")).toHaveLength(2);
  expect((await call("describe", { target: "block_1", hearer: "bob" })).text).toBe("the blue block");
  expect((await call("understand", { text: "the smallest block", speaker: "bob" })).candidates).toEqual([
    "block_6",
  ]);
  expect(
    await call("divergences", { agent: "bob", subject: "block_2", predicate: "hasColor" }),
  ).toMatchObject([{ kind: "UNAWARE" }]);
  await call("tell", { hearer: "bob", facts: [triple("block_2 hasColor blue")] });
  expect([
    world.has("block_2 hasColor blue", "bob"),
    await call("holds", { fact: triple("block_2 hasColor blue"), agent: "bob" }),
  ]).toEqual([true, "TRUE"]);
  expect([(await call("facts")).more, await call("match", { where: [triple("?x a Bin")] })]).toEqual([
    true,
    [{ x: "bin" }],
  ]);
  expect(await call("facts", { agent: "bop" })).toMatch(/^NOT_FOUND.*"bob"/);
  expect(await call("execute", { plan: "any" })).toMatch(/not found/);
});

test("on stdio, with the flag, it plans and executes", async () => {
  const { call } = await connect(overStdio(DIRECTOR, "--allow-execute", "--simulate"));
  const [{ name }] = await call("domains");
  const plan = await call("plan", {
    domain: name,
    robotTasks: [{ name: "clear_blocks", arguments: ["bin", "block_1"] }],
  });
  const { id } = await call("execute", { plan: plan.id });
  await vi.waitUntil(async () => (await call("execution", { id })).status === "SUCCEEDED", 10_000);
  expect((await call("cancelExecution", { id })).status).toBe("SUCCEEDED");
});

test("on stdio it can stand in for a running server", async () => {
  const { url } = await served(":mug :isIn :box .", {}, { allowMcpExecute: true });
  const { call, names } = await connect(overStdio("--url", url));
  expect([names.includes("execute"), await call("holds", { fact: triple("mug isIn box") })]).toEqual([
    true,
    "TRUE",
  ]);
});
