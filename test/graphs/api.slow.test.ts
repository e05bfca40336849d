import { expect, test } from "vitest";
import { example } from "../manipulation/workbench.js";
import { eventually, served, socketTo } from "../support/serving.js";
import { LEG } from "./texts.js";

const GRAPH = "{ id status suggestions { arc cost } warnings }";

test("a graph is started, followed and solved through the API", async () => {
  const { url, ask, send } = await served();
  const start = `mutation($text: String!) { startTaskGraph(text: $text, lower: null) ${GRAPH} }`;
  const { id, suggestions } = (await ask(start, { text: LEG })).startTaskGraph;
  expect(suggestions[0]).toEqual({ arc: "byRobot", cost: 1 });
  const events = await (await socketTo(url)).follow(
    `subscription { taskGraphChanged(id: "${id}") { status } }`,
  );
  const solve = (arc) => send(`mutation { solveArc(graph: "${id}", arc: "${arc}") ${GRAPH} }`);
  expect((await solve("robotFinishes")).errors[0].extensions.code).toBe("CONFLICT");
  expect((await solve("byPerson")).data.solveArc).toEqual({
    id,
    status: "SOLVED",
    suggestions: [],
    warnings: [],
  });
  await ask(`mutation { branchTaskGraph(graph: "${id}", kind: REDO) { id } }`);
  await eventually(() =>
    expect(events.map(({ data }) => data.taskGraphChanged.status)).toEqual(["RUNNING", "SOLVED", "RUNNING"]),
  );
  expect(
    await ask(
      `{ taskGraph(id: "${id}") { svg branches { kind strand arc } } none: taskGraph(id: "x") { id } taskGraphs { name } }`,
    ),
  ).toEqual({
    taskGraph: {
      svg: expect.stringMatching(/^<svg/),
      branches: [{ kind: "REDO", strand: "Leg", arc: "byPerson" }],
    },
    none: null,
    taskGraphs: [{ name: "Leg" }],
  });
});

test("two robots share a retrieval that a client starts", async () => {
  const { world, ask } = await served("", { folder: example("clutter") });
  world.executions.simulate({ tempo: 2000 });
  const { obstacles } = await ask(
    '{ obstacles(agent: "robot", target: "tea", timeout: 60) { angles neighbours { inTheWay } } }',
  );
  expect(obstacles.neighbours).toHaveLength(31);
  const { id, assignments } = (
    await ask(world.tryQuery.replace("{ id ", "{ id assignments { robot target } "))
  ).startRetrieval;
  expect(assignments.map(({ robot, target }) => `${robot} ${target}`).sort()).toEqual([
    "partner coffee",
    "robot tea",
  ]);
  const { executeTaskGraph } = await ask(`mutation { executeTaskGraph(graph: "${id}") { id taskGraph } }`);
  expect(executeTaskGraph.taskGraph).toBe(id);
  await world.executions.ended(executeTaskGraph);
  const { taskGraph } = await ask(
    `{ taskGraph(id: "${id}") { status execution { status plan { svg } done { manipulation { action } } } } }`,
  );
  expect(taskGraph).toMatchObject({ status: "SOLVED", execution: { status: "SUCCEEDED" } });
  expect(["tea", "coffee"].flatMap((thing) => world.objects(thing, "isOnTopOf"))).toEqual([
    "robot_storage",
    "partner_storage",
  ]);
});
