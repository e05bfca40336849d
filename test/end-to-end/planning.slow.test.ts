import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/needs.js";
import { deixis, startServer } from "../support/processes.js";
import { folderWith } from "../support/worlds.js";

const HDDL = ["domain", "problem"].map((name) => join(ROOT, "examples/hddl", `${name}.hddl`));

test("planHddl gives steps without agents, which can be drawn but not executed", async () => {
  const { ask, send } = await startServer();
  const [domain, problem] = HDDL.map((file) => readFileSync(file, "utf8"));
  const query = `mutation($domain: String!, $problem: String!) {
    planHddl(id: "p", domain: $domain, problem: $problem) { status cost svg steps { agent primitive method } }
  }`;
  const { status, cost, svg, steps } = (await ask(query, { domain, problem })).planHddl;
  expect([status, cost, svg.slice(0, 4)]).toEqual([
    "SOLVED",
    steps.filter(({ primitive }) => primitive).length,
    "<svg",
  ]);
  expect(
    steps.filter(({ agent, primitive, method }) => agent !== null || primitive === (method !== null)),
  ).toEqual([]);
  const codeOf = async (...request) => (await send(...request)).errors[0].extensions.code;
  expect([
    await codeOf('mutation { execute(plan: "p") { id } }'),
    await codeOf(query, { domain, problem: "(define" }),
  ]).toEqual(["CONFLICT", "BAD_INPUT"]);
});

test("the command line prints and draws a world's plan, and draws an HDDL plan", async () => {
  const [first, second] = ["first.svg", "second.svg"].map((name) => join(folderWith(), name));
  const { code, stdout } = await deixis([
    "plan",
    "examples/mugs",
    "fetchMug(bob)",
    "--cost",
    "answer=10",
    "--cost",
    "complain=1",
    "--svg",
    first,
  ]);
  expect([code, ...stdout.split("\n").slice(0, 7)]).toEqual([
    0,
    "SOLVED, cost 4.25",
    "robot: pick(mug_0)",
    "choice 1",
    "  if bob: IDLE()",
    "    robot: go()",
    '  if bob: complain() "That is not mine."',
    "    robot: drop()",
  ]);
  expect((await deixis(["plan", ...HDDL, "--svg", second])).stdout).toMatch(/^==>/);
  expect([first, second].map((file) => readFileSync(file, "utf8").slice(0, 4))).toEqual(["<svg", "<svg"]);
  expect(await deixis(["plan", "examples/coffee", "serve"])).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/UNSOLVABLE.*serve/),
  });
});
