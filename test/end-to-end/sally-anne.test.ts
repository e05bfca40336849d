import { spawn } from "node:child_process";
import { expect, onTestFinished, test, vi } from "vitest";
import { ROOT } from "../support/needs.js";
import { deixis, startServer } from "../support/processes.js";

test("the demo ends with Sally mistaken, and Anne knowing it", async () => {
  const { stdout } = await deixis(["demo", "examples/sally-anne"]);
  expect(stdout.trim().split("\n").at(-1)).toMatch(/comes back\. +box +basket +box +basket$/);
});

test("an outside dialogue system corrects a false belief aloud", async () => {
  const { url, ask } = await startServer("examples/sally-anne");
  const corrector = spawn(process.execPath, ["examples/sally-anne/corrector.js", url, "sally"], {
    cwd: ROOT,
  });
  onTestFinished(() => corrector.kill());
  let said = "";
  corrector.stdout.on("data", (text) => (said += text));
  await vi.waitUntil(() => said.includes("Watching"), 10_000);

  for (const [id, ...position] of [
    ["marble", 0, -0.4, 0.78],
    ["sally", -4, 0, 0],
    ["marble", 0, 0.4, 0.78],
  ]) {
    await ask("mutation($body: BodyInput!) { updateScene(upsert: [$body]) { cursor } }", {
      body: { id, position },
    });
  }
  await vi.waitUntil(() => said.includes("Actually"), 10_000);
  expect(said).toContain("Actually, the marble is not in the basket. It is in the box.");
  expect(
    (await ask('{ divergences(agent: "sally", subject: "marble", predicate: "isIn") { kind } }')).divergences,
  ).toEqual([]);
});
