import { join } from "node:path";
import { expect, test } from "vitest";
import { expectError, folderWith, openWorld } from "../support/worlds.js";
import { openErrands } from "./open-errands.js";

/** Each way through a plan, as the names of its actions. */
function branchesOf({ steps, first }) {
  const follow = (id) => {
    const { name, arguments: given, next } = steps.find((step) => step.id === id);
    const label = name === "IDLE" ? "-" : [name, ...given].join(" ");
    return next.length === 0 ? [label] : next.flatMap(follow).map((rest) => `${label}, ${rest}`);
  };
  return first.flatMap(follow);
}

// The figures are those of the original planner on the mugs of Buisan 2021, annex B.1.
test.each([
  [1, 2, 2],
  [2, 5, 3.5],
  [3, 5, 4.25],
  [4, 5, 4.625],
])(
  "fetching one of %i mugs costs %d when complaints are dear and %d when answers are",
  async (mugs, dear, cheap) => {
    const { plan } = await openErrands(mugs);
    expect(await plan("fetchMug")).toMatchObject({ status: "SOLVED", cost: dear, branches: mugs });
    expect(await plan("fetchMug", { costs: { answer: 10, complain: 1 } })).toMatchObject({
      cost: cheap,
      branches: mugs,
    });
  },
);

test("a plan provides for each of the person's choices, and keeps its hierarchy", async () => {
  const { plan } = await openErrands(2);
  const asking = await plan("fetchMug");
  expect(branchesOf(asking)).toEqual([
    "ask, answer m0, pick m0, -, go, -",
    "ask, answer m1, pick m1, -, go, -",
  ]);
  expect(branchesOf(await plan("fetchMug", { costs: { answer: 10, complain: 1 } }))).toEqual([
    "pick m0, -, go, -",
    "pick m0, complain m0, drop m0, -, pick m1, -, go, -",
  ]);
  const lineage = (id) =>
    asking.steps.filter((step) => step.id === id).flatMap((step) => [step.name, ...lineage(step.parent)]);
  expect(lineage(asking.first[0])).toEqual(["ask", "getMug", "fetchMug"]);
});

test("a choice that strands the robot is avoided at any cost, or else named", async () => {
  const { plan } = await openErrands();
  const humanTasks = [{ name: "potter" }];
  expect(await plan("leave", { humanTasks })).toMatchObject({
    status: "RISKY",
    branches: 2,
    warnings: [expect.stringMatching(/bob chooses lock/)],
  });
  expect(await plan("leaveSafely", { humanTasks })).toMatchObject({ status: "SOLVED", cost: 51.5 });
});

test("each search starts from the present beliefs, and a failure says how far it came", async () => {
  const { plan, world } = await openErrands(1);
  world.add("door a Locked");
  expect(await plan("fetchMug")).toMatchObject({
    status: "UNSOLVABLE",
    failure: "After ask(), answer(m0), pick(m0): the precondition of go() is false.",
  });
  world.remove("door a Locked");
  expect((await plan("fetchMug")).status).toBe("SOLVED");
});

test("recursion and mutual waiting end", async () => {
  const { plan } = await openErrands();
  expect((await plan("waitForEver")).failure).toMatch(/wait for each other/);
  expect((await plan("regress")).failure).toMatch(/regress\(\) recurs/);
});

test("a search that is too long, throws or loops fails alone", async () => {
  const { plan, world } = await openErrands(1);
  const explode = { robotTasks: [{ name: "explode", arguments: ["1"] }] };
  expect((await plan("", { ...explode, timeout: 0.2 })).status).toBe("TIMEOUT");
  await expectError(() => plan("crash"), "BAD_INPUT", /"throw" of crash\(\) failed/);
  expect((await plan("spin", { timeout: 0.1 })).status).toBe("TIMEOUT");
  const long = plan("", { ...explode, id: "long", timeout: 60 });
  expect((await plan("fetchMug")).status).toBe("SOLVED");
  expect([
    world.planner.cancel({ id: "long" }),
    (await long).status,
    world.planner.cancel({ id: "long" }),
  ]).toEqual([true, "CANCELLED", false]);
});

test("a wrong name gets the nearest right one", async () => {
  const { plan } = await openErrands(1);
  await expectError(() => plan("fetchMugs"), "NOT_FOUND", /task "fetchMugs". Did you mean "fetchMug"/);
  await expectError(() => plan("go", { domain: "errand" }), "NOT_FOUND", /"errands"/);
  await expectError(() => plan("go", { human: "bop" }), "NOT_FOUND", /"bob"/);
  await expectError(() => plan("go", { costs: { og: 1 } }), "NOT_FOUND", /"go"/);
  await expectError(
    () => plan("", { robotTasks: [{ name: "pick", arguments: ["m00"] }] }),
    "NOT_FOUND",
    /"m0"/,
  );
  await expectError(() => plan("pick"), "BAD_INPUT", /pick\(mug\) cannot take/);
  await expectError(() => plan("go", { costs: { go: -1 } }), "BAD_INPUT", /negative/);
});

test.each([
  ["export default {", /domain.ts.*:1:/s],
  ["export default 42", /must be a Domain/],
  [
    'import { Domain } from "deixis"; const d = new Domain("d"); d.robot.task("idle", []); export default d;',
    /idle has no method/,
  ],
])("the domain file `%s` is refused at start-up", async (text, message) => {
  await expectError(
    () => openWorld("", { domains: [join(folderWith({ "domain.ts": text }), "domain.ts")] }),
    "BAD_INPUT",
    message,
  );
});
