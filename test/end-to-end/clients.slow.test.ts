import { spawn } from "node:child_process";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { pythonWith, ROOT, testNeeding } from "../support/needs.js";
import { cuttableLineTo } from "../support/ports.js";
import { startServer } from "../support/processes.js";

const PYTHON = pythonWith("websockets");

async function drive(program, ...args) {
  const { url, ask } = await startServer("examples/coffee");
  const line = await cuttableLineTo(new URL(url).port);
  const robot = spawn(program, [...args, `ws://127.0.0.1:${line.port}/graphql`], {
    cwd: join(ROOT, "examples/clients"),
  });
  onTestFinished(() => void robot.kill("SIGKILL"));
  const begun = [];
  robot.stdout.on("data", (text) => begun.push(...(String(text).match(/\w+(?=\()/g) ?? [])));
  const until = (condition) => vi.waitUntil(condition, { timeout: 40_000, interval: 10 });
  async function execute(tasks) {
    const { plan } = await ask(
      'mutation($tasks: [TaskInput!]!) { plan(domain: "coffee", robotTasks: $tasks, costs: { ask: 10 }) { id } }',
      { tasks },
    );
    const { id } = (await ask("mutation($plan: ID!) { execute(plan: $plan) { id } }", { plan: plan.id }))
      .execute;
    return async () =>
      (await ask("query($id: ID!) { execution(id: $id) { status replans } }", { id })).execution;
  }

  const making = await execute([{ name: "makeCoffee" }]);
  await until(() => begun.includes("pour"));
  line.cut();
  await until(async () => (await making()).status === "SUCCEEDED");
  expect(begun).toEqual(["water", "pour", "pick", "put", "serve"]);

  // The robot takes a new command only once it has confirmed that it stopped the last.
  await execute([{ name: "serve" }, { name: "serve" }, { name: "serve" }]);
  await until(() => begun.length > 5);
  expect((await ask("mutation { stopAll { status } }")).stopAll).toEqual([{ status: "CANCELLED" }]);
  const last = await execute([{ name: "inform", arguments: ["kitchen"] }]);
  await until(async () => (await last()).status === "SUCCEEDED");
  expect(begun.at(-1)).toBe("inform");
}

const TITLE = "makes coffee across a lost connection, doing nothing twice, and stops when told";
test(`the TypeScript client ${TITLE}`, () =>
  drive(process.execPath, join(ROOT, "node_modules/.bin/jiti"), "robot.ts"));
testNeeding(
  "python",
  PYTHON,
  "no Python has websockets",
)(`the Python client ${TITLE}`, () => drive(PYTHON, "robot.py"));
