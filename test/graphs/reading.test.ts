import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { data, dataTest } from "../support/needs.js";
import { expectError, folderWith, openWorld } from "../support/worlds.js";
import { costsOf, graphText, LEG } from "./texts.js";

const sample = (name) => readFileSync(data("andor", `${name}.txt`), "utf8");

dataTest("the lab's samples have the published cheapest costs", async () => {
  const { taskGraphs } = await openWorld();
  const connection = taskGraphs.start({ text: sample("basic_connection") });
  expect(costsOf(connection)).toEqual(["h2 1", "h1 3", "h5_human 5"]);
  expect(connection.warnings).toEqual([]);

  const lower = { basic_connection: sample("basic_connection") };
  const table = taskGraphs.start({ text: sample("TableAssembly_hierarchical"), lower });
  expect(costsOf(table)).toEqual(["h0 4"]);
  expect(costsOf(taskGraphs.solveArc({ graph: table.id, arc: "h0" }))).toEqual([
    "h1 3",
    "TableAssembly:h1:ConnectLegPlate:h2 3",
    "TableAssembly:h1:ConnectLegPlate:h1 5",
    "TableAssembly:h1:ConnectLegPlate:h5_human 7",
  ]);

  const hanoi = taskGraphs.start({ text: sample("hanoi") });
  expect(costsOf(hanoi)).toEqual(["h0 7"]);
  expect(hanoi.warnings).toEqual([expect.stringMatching(/pl211 is a dead end/)]);
  const [, fork, deadEnd] = ["h0", "h3", "h23"].map((arc) => taskGraphs.solveArc({ graph: hanoi.id, arc }));
  expect(costsOf(fork)).toEqual(["h26 9"]);
  expect(deadEnd).toMatchObject({
    status: "FAILED",
    suggestions: [],
    failure: expect.stringMatching(/No way/),
  });
});

test.each(
  Object.entries({
    CRLF: LEG.replaceAll("\n", "\r\n"),
    "CR alone": LEG.replaceAll("\n", "\r"),
    "a byte-order mark": `\uFEFF${LEG}`,
    tabs: LEG.replaceAll(" ", "\t"),
    "blank lines and stray spaces": `\n\n${LEG.replaceAll("\n", "  \n \n  ")}`,
    "no last newline": LEG.trimEnd(),
    "four-field arcs": LEG.replaceAll(" -\n", "\n"),
    "a dash against the cost": LEG.replaceAll(" -\n", "-\n"),
    "children on one line": LEG.replaceAll("leg\nplate", "leg plate"),
    "children on the arc's line": LEG.replaceAll("-\nleg\nplate", "- leg plate"),
  }),
)("a text with %s reads the same", async (_, text) => {
  const { taskGraphs } = await openWorld();
  expect(costsOf(taskGraphs.start({ text }))).toEqual(["byRobot 1", "setOut 3", "byPerson 5"]);
});

test("a faulty text is refused, with its line", async () => {
  const { taskGraphs } = await openWorld();
  const changed = (line, text) =>
    LEG.split("\n")
      .with(line - 1, text)
      .join("\n");
  for (const [text, code, message] of [
    ["", "BAD_INPUT", /empty/],
    [changed(1, "Leg 4"), "BAD_INPUT", /^line 1: the header must be/],
    [
      changed(1, "Leg 5 connected"),
      "BAD_INPUT",
      /^line 1: the header counts 5 nodes, but 4 are listed, up to line 5/,
    ],
    [changed(1, "Leg 3 connected"), "BAD_INPUT", /^line 1: the header counts 3 nodes, but 4/],
    [changed(1, "Leg four connected"), "BAD_INPUT", /^line 1: the count "four"/],
    [changed(1, "Leg 4 conected"), "BAD_INPUT", /^line 1: Unknown node "conected". Did you mean "connected"/],
    [changed(3, "leg"), "BAD_INPUT", /^line 3: a node must be/],
    [changed(3, "leg -1"), "BAD_INPUT", /^line 3: the cost "-1"/],
    [changed(4, "leg 0"), "BAD_INPUT", /^line 4: there is already a node leg/],
    [
      changed(6, "setOut 3 ready 2 -"),
      "BAD_INPUT",
      /^line 6: the arc setOut counts 3 children, but 2 are listed/,
    ],
    [changed(6, "setOut 1 ready 2 -"), "BAD_INPUT", /^line 6: the arc setOut counts 1 children, but 2/],
    [changed(6, "setOut 2 ready"), "BAD_INPUT", /^line 6: an arc must be/],
    [changed(6, "setOut 2 redy 2 -"), "BAD_INPUT", /^line 6: Unknown node "redy"/],
    [changed(8, "plat"), "BAD_INPUT", /^line 8: Unknown node "plat"/],
    [`\r\n\r\n${changed(8, "plat")}`, "BAD_INPUT", /^line 10: Unknown node/],
    [changed(8, "leg"), "BAD_INPUT", /^line 6: the arc setOut has the same child twice/],
    [changed(9, "setOut 2 connected 1 -"), "BAD_INPUT", /^line 9: there is already an arc setOut/],
    [changed(9, "byRobot two connected 1 -"), "BAD_INPUT", /^line 9: the count "two"/],
    [`${LEG}idle 0 ready 1 -`, "BAD_INPUT", /^line 19: the arc idle needs at least one child/],
    [`${LEG}back 1 leg 1 -\nconnected`, "BAD_INPUT", /^line \d+: the arc \w+ is part of a cycle: .*leg.*/],
    [
      `${LEG}loop 1 ready 1 -\nready`,
      "BAD_INPUT",
      /^line 19: the arc loop is part of a cycle: ready → ready/,
    ],
    [changed(6, "setOut 2 ready 2 other"), "BAD_INPUT", /^line 6: Unknown lower graph "other"/],
  ])
    await expectError(() => taskGraphs.start({ text }), code, message);
  expect(taskGraphs.list()).toEqual([]);
});

test("lower graphs are found by their files' names or their own, and may neither recur nor explode", async () => {
  const { taskGraphs } = await openWorld();
  const above = (name, lower) =>
    graphText(name, "c", [
      ["one", ["a"], "b", 9, lower],
      ["two", ["b"], "c", 9, lower],
    ]);
  for (const key of ["Leg", "Leg.txt", "anything"])
    expect(taskGraphs.start({ text: above("Top", "Leg"), lower: { [key]: LEG } }).suggestions[0]).toEqual({
      arc: "one",
      cost: 2,
      lower: "Leg",
    });
  const start = (lower) => () => taskGraphs.start({ text: above("Top", "g0"), lower });
  await expectError(start({ g0: "Leg 1" }), "BAD_INPUT", /^g0: line 1/);
  await expectError(start({ g0: 7 }), "BAD_INPUT", /lower.g0 must be a text/);
  await expectError(start({ g0: above("A", "g1"), g1: above("B", "g0") }), "BAD_INPUT", /cycle of graphs/);
  const doubling = Array.from({ length: 30 }, (_, level) => [
    `g${level}`,
    above(`G${level}`, level < 29 ? `g${level + 1}` : "-"),
  ]);
  await expectError(start(Object.fromEntries(doubling)), "LIMIT", /200,000 arcs/);
});

test("files are read however they were saved, with the lower graphs beside them", async () => {
  const { taskGraphs } = await openWorld();
  const folder = folderWith({
    "table.txt": graphText("Table", "b", [["one", ["a"], "b", 9, "leg"]]),
    "leg.txt": Buffer.from(`\uFEFF${LEG}`, "utf16le"),
    "lonely.txt": graphText("Lonely", "b", [["one", ["a"], "b", 9, "absent"]]),
  });
  const start = (name) => () => taskGraphs.startFromFiles({ graph: join(folder, name) });
  expect(costsOf(start("table.txt")()).slice(0, 2)).toEqual(["one 1", "Table:one:Leg:byRobot 1"]);
  await expectError(start("lonely.txt"), "NOT_FOUND", /absent.txt: there is no such file/);
  await expectError(
    () => taskGraphs.start({ text: readFileSync(join(folder, "leg.txt"), "utf8") }),
    "BAD_INPUT",
    /UTF-16/,
  );
});

test("faulty action lists are refused, with their lines", async () => {
  const { taskGraphs } = await openWorld();
  const DEFINED = "Approach_Pose simple LeftArm/RightArm\nLift simple LeftArm+RightArm\n";
  for (const [definitions, actions, message] of [
    ["Grasp LeftArm", "", /^definitions: line 1: a definition must be/],
    [`${DEFINED}\nLift simple Human`, "", /^definitions: line 4: the action Lift is already defined/],
    ["Grasp simple LeftArm/", "", /^definitions: line 1: "LeftArm\/" lacks a performer/],
    [
      DEFINED,
      "leg\nbyRobot Aproach_leg",
      /^actions: line 2: Unknown action "Aproach". Did you mean "Approach"/,
    ],
    [
      DEFINED,
      "byRobot Approach_leg?Human",
      /^actions: line 1: Approach can be done by LeftArm or RightArm, and not by Human/,
    ],
    [DEFINED, "byRobot Lift?LeftArm", /can be done by LeftArm\+RightArm/],
    [DEFINED, "byRobot Approach_leg?", /^actions: line 1: "Approach_leg\?" is not shaped/],
    [DEFINED, "byRobt Lift", /^actions: line 1: Unknown node or arc "byRobt"/],
    [DEFINED, "byRobot Lift\nbyRobot Lift", /^actions: line 2: byRobot has already been given/],
    [DEFINED, undefined, /must be given together/],
  ])
    await expectError(() => taskGraphs.start({ text: LEG, definitions, actions }), "BAD_INPUT", message);
});

test("names stay text in the picture, which shows the progress", async () => {
  const { taskGraphs } = await openWorld();
  const hostile = '<script>"&amp;\\N';
  const { id } = taskGraphs.start({ text: LEG.replaceAll("ready", hostile).replace("Leg", "__proto__") });
  const before = await taskGraphs.svg({ id });
  expect(before).toContain("&lt;script&gt;&quot;&amp;amp;\\N");
  expect(before).not.toContain("<script");
  expect(before).toContain("byRobot (1 to go)");
  taskGraphs.solveArc({ graph: id, arc: "setOut" });
  const after = await taskGraphs.svg({ id });
  expect(after).toContain("personFinishes (2 to go)");
  expect(after).not.toContain("byRobot (1 to go)");
});
