import { expect, test } from "vitest";
import { seededRandom } from "../../src/support/index.js";
import { expectError, openWorld } from "../support/worlds.js";
import { costsOf, graphText, LEG } from "./texts.js";

/** Nodes have arcs only from those with higher numbers, and share children freely. */
function randomGraph(random, name, lowers = []) {
  const below = (count) => Math.floor(random() * count);
  const size = 3 + below(7);
  const arcs = Array.from({ length: 2 + below(9) }, (_, index) => {
    const parent = index === 0 ? 0 : below(size - 1);
    const children = new Set(
      Array.from({ length: 1 + below(3) }, () => `n${parent + 1 + below(size - parent - 1)}`),
    );
    const lower = random() < 0.25 ? lowers[below(lowers.length)] : undefined;
    return { name: `h${index}`, children: [...children], parent: `n${parent}`, cost: below(6), lower };
  });
  const costs = Object.fromEntries(Array.from({ length: size }, (_, node) => [`n${node}`, below(3)]));
  const rows = arcs.map(({ name, children, parent, cost, lower }) => [
    name,
    children,
    parent,
    cost,
    lower?.name,
  ]);
  return { name, arcs, costs, text: graphText(name, "n0", rows, costs) };
}

/** The oracle: it lists every path, as the set of arcs that it has yet to solve. `state` is `{ solved, lowers }`. */
function enumerate(graph, state = { solved: [], lowers: {} }) {
  const { arcs, costs } = graph;
  const isMet = (node) =>
    !arcs.some(({ parent }) => parent === node) || state.solved.some(({ parent }) => parent === node);
  const pathsTo = (node) =>
    isMet(node)
      ? [[]]
      : arcs
          .filter(({ parent }) => parent === node)
          .flatMap((arc) =>
            arc.children.reduce(
              (paths, child) => paths.flatMap((path) => pathsTo(child).map((more) => [...path, ...more])),
              [[arc]],
            ),
          );
  const inner = new Map(arcs.map((arc) => [arc, arc.lower && enumerate(arc.lower, state.lowers[arc.name])]));
  const costOf = (path) =>
    path.reduce((total, arc) => total + (inner.get(arc)?.cheapest ?? arc.cost) + costs[arc.parent], 0);
  const paths = pathsTo("n0").filter((path) => {
    const used = [...path, ...state.solved].flatMap(({ children }) => children);
    return new Set(used).size === used.length;
  });
  const suggestions = arcs
    .filter(({ children }) => children.every(isMet))
    .flatMap((arc) => {
      const cost = Math.min(...paths.filter((path) => path.includes(arc)).map(costOf));
      const { cheapest, suggestions: deeper = [] } = inner.get(arc) ?? {};
      const own = deeper.map((each) => ({ trail: [arc, ...each.trail], cost: cost - cheapest + each.cost }));
      return cost < Infinity ? [{ trail: [arc], cost }, ...own] : [];
    })
    .sort((one, other) => one.cost - other.cost);
  return { cheapest: Math.min(...paths.map(costOf)), suggestions, isSolved: isMet("n0") };
}

function solve(state, [arc, inner]) {
  state.lowers[arc.name] ??= { solved: [], lowers: {} };
  if (inner) state.lowers[arc.name].solved.push(inner);
  if (!inner || inner.parent === "n0") state.solved.push(arc);
}

test("on random graphs, with shared children and lower graphs, every suggestion equals an enumeration of the paths", async () => {
  const { taskGraphs } = await openWorld();
  const seen = { SOLVED: 0, FAILED: 0, lower: 0 };
  for (let seed = 0; seed < 1500; seed++) {
    const random = seededRandom(seed);
    const lowers = ["A", "B"].map((name) => randomGraph(random, name));
    const top = randomGraph(random, "Top", seed % 2 ? lowers : []);
    const lower = Object.fromEntries(lowers.map(({ name, text }) => [name, text]));
    const addressOf = ([arc, inner]) =>
      inner ? `Top:${arc.name}:${arc.lower.name}:${inner.name}` : arc.name;
    const state = { solved: [], lowers: {} };
    for (let graph = taskGraphs.start({ text: top.text, lower }); ; ) {
      const { suggestions, isSolved } = enumerate(top, state);
      expect(costsOf(graph), `seed ${seed}`).toEqual(
        suggestions.map(({ trail, cost }) => `${addressOf(trail)} ${cost}`),
      );
      expect(graph.status, `seed ${seed}`).toBe(
        isSolved ? "SOLVED" : suggestions.length > 0 ? "RUNNING" : "FAILED",
      );
      if (suggestions.length === 0) {
        seen[graph.status]++;
        break;
      }
      const { trail } = suggestions[Math.floor(random() * suggestions.length)];
      seen.lower += trail.length - 1;
      solve(state, trail);
      graph = taskGraphs.solveArc({ graph: graph.id, arc: addressOf(trail) });
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});

test("it follows a person who takes a dearer arc, and refuses what is not feasible", async () => {
  const { taskGraphs } = await openWorld();
  const { id: graph } = taskGraphs.start({ text: LEG });
  const solve = (arc) => () => taskGraphs.solveArc({ graph, arc });
  await expectError(solve("personFinishes"), "CONFLICT", /personFinishes needs ready, which is not met/);
  await expectError(solve("byRobt"), "NOT_FOUND", /Did you mean "byRobot"/);
  expect(costsOf(solve("setOut")())).toEqual(["robotFinishes 1", "personFinishes 2"]);
  await expectError(solve("setOut"), "CONFLICT", /already been solved/);
  await expectError(solve("byRobot"), "CONFLICT", /shares a child with setOut/);
  expect(solve("personFinishes")()).toMatchObject({
    status: "SOLVED",
    suggestions: [],
    strands: [{ solved: ["setOut", "personFinishes"] }],
  });
  await expectError(solve("robotFinishes"), "CONFLICT", /Leg has already been solved/);
  await expectError(
    () => taskGraphs.solveArc({ graph: "other", arc: "x" }),
    "NOT_FOUND",
    /task graph "other"/,
  );
});

test("an arc of a lower graph goes by its bare name where that leaves no doubt", async () => {
  const { taskGraphs } = await openWorld();
  const text = graphText("Table", "done", [
    ["left", ["a"], "b", 1, "Leg"],
    ["right", ["c"], "d", 1, "Leg"],
    ["turn", ["b", "d"], "done"],
  ]);
  const { id: graph } = taskGraphs.start({ text, lower: { Leg: LEG } });
  const solve = (arc) => () => taskGraphs.solveArc({ graph, arc });
  await expectError(
    solve("byRobot"),
    "BAD_INPUT",
    /could be Table:left:Leg:byRobot or Table:right:Leg:byRobot/,
  );
  await expectError(solve("robotFinishes"), "CONFLICT", /No arc called robotFinishes is feasible/);
  solve("left")();
  expect(costsOf(solve("byPerson")())).toEqual(["turn 1"]);
});

test("2^5000 paths, and a chain of 10,000 nodes, are no trouble", async () => {
  const { taskGraphs } = await openWorld();
  const arcs = Array.from({ length: 5000 }, (_, step) => [
    [`quick${step}`, [`n${step}`, `part${step}`], `n${step + 1}`, 1],
    [`slow${step}`, [`n${step}`, `part${step}`], `n${step + 1}`, 3],
  ]).flat();
  const { id } = taskGraphs.start({ text: graphText("Long", "n5000", arcs) });
  expect(costsOf(taskGraphs.solveArc({ graph: id, arc: "slow0" }))).toEqual(["quick1 4999", "slow1 5001"]);
  expect(await taskGraphs.svg({ id })).toContain("150 of 10000 arcs");
});

test("where all ways compete for the same parts it stays exact, or says that it is not", async () => {
  const { taskGraphs } = await openWorld();
  const assembly = (count, parts) =>
    graphText(
      "Any",
      `n${count}`,
      Array.from({ length: count * parts }, (_, index) => {
        const [step, part] = [Math.floor(index / parts), index % parts];
        return [`s${step}p${part}`, [`n${step}`, `part${part}`], `n${step + 1}`, 1 + part];
      }),
    );
  const six = taskGraphs.start({ text: assembly(6, 6) });
  expect([six.warnings, six.suggestions.map(({ cost }) => cost)]).toEqual([[], Array(6).fill(21)]);
  expect(taskGraphs.start({ text: assembly(4, 3) }).status).toBe("FAILED");
  const many = taskGraphs.start({ text: assembly(30, 30) });
  expect(many.warnings).toEqual([expect.stringMatching(/costs are estimates/)]);
  expect(many.suggestions).toHaveLength(30);
});

test("redo takes back the last arc, and restart all of them", async () => {
  const { taskGraphs } = await openWorld();
  const { id: graph, suggestions } = taskGraphs.start({ text: LEG });
  const branch = (kind) => () => taskGraphs.branch({ graph, kind });
  await expectError(branch("REDO"), "CONFLICT", /Nothing has been done/);
  await expectError(branch("TEACH"), "CONFLICT", /being executed/);
  for (const arc of ["setOut", "robotFinishes"]) taskGraphs.solveArc({ graph, arc });
  expect(costsOf(branch("REDO")())).toEqual(["robotFinishes 1", "personFinishes 2"]);
  expect(branch("RESTART")()).toMatchObject({ suggestions, strands: [{ depth: 1 }] });
  taskGraphs.solveArc({ graph, arc: "byRobot" });
  expect(branch("RESTART")()).toMatchObject({
    suggestions,
    strands: [{ depth: 2 }],
    branches: [{ kind: "REDO", arc: "robotFinishes" }, { kind: "RESTART" }, { kind: "RESTART" }],
  });
});

const FETCH = graphText("fetch", "onTable", [["bring", ["ready"], "onTable"]]);
const INSPECT = graphText("inspect", "sorted", [
  ["look", ["new"], "seen"],
  ["sort", ["seen"], "sorted"],
]);

test("an entangled leaf gets one turn for each delivery, however many wait, and none for one that is redone", async () => {
  const { taskGraphs } = await openWorld();
  const started = taskGraphs.start({
    text: FETCH,
    beside: [INSPECT],
    entangled: { "inspect:new": "fetch:onTable" },
  });
  const graph = started.id;
  const solve = (arc) => taskGraphs.solveArc({ graph, arc });
  expect([costsOf(started), started.strands[1].awaited]).toEqual([["bring 1"], ["new"]]);
  await expectError(() => solve("inspect:look"), "CONFLICT", /needs new/);
  expect(costsOf(solve("bring"))).toEqual(["inspect:look 2"]);
  for (const kind of ["RESTART", "REDO", "RESTART"]) {
    taskGraphs.branch({ graph, kind });
    solve("bring");
  }
  const statuses = [1, 2, 3].map(() => solve("look") && solve("inspect:sort").status);
  expect(statuses).toEqual(["RUNNING", "RUNNING", "SOLVED"]);
  expect(taskGraphs.find(started).strands.map(({ depth }) => depth)).toEqual([3, 3]);
});

test("graphs may wait for each other in turn, but not in a circle, nor for ever", async () => {
  const { taskGraphs } = await openWorld();
  const ask = graphText("ask", "done", [
    ["request", ["start"], "asked"],
    ["thank", ["asked", "answered"], "done"],
  ]);
  const start = (entangled, beside = [INSPECT]) => taskGraphs.start({ text: ask, beside, entangled });
  const { id: graph } = start({ "inspect:new": "ask:asked", "ask:answered": "inspect:sorted" });
  const turns = ["request", "look", "sort", "thank"].map((arc) =>
    costsOf(taskGraphs.solveArc({ graph, arc })),
  );
  expect(turns).toEqual([["inspect:look 2"], ["inspect:sort 1"], ["thank 1"], []]);
  expect(taskGraphs.find({ id: graph }).status).toBe("SOLVED");

  const unanswered = start({ "ask:answered": "Leg:ready" }, [LEG]);
  taskGraphs.solveArc({ graph: unanswered.id, arc: "request" });
  expect(taskGraphs.solveArc({ graph: unanswered.id, arc: "byRobot" })).toMatchObject({
    status: "FAILED",
    failure: "ask waits for answered, which no graph will deliver.",
  });

  for (const [entangled, message] of [
    [
      { "inspect:new": "ask:done", "ask:answered": "inspect:sorted" },
      /entanglement is circular: .*inspect:new/,
    ],
    [{ "inspect:seen": "ask:asked" }, /inspect:seen: it is no leaf/],
    [{ "inspect:new": "ask:askd" }, /Unknown node "askd"/],
    [{ "inspect:new": "fetch:asked" }, /Unknown graph "fetch"/],
    [{ new: "ask:asked" }, /must begin with ask: or inspect:/],
  ])
    await expectError(() => start(entangled), "BAD_INPUT", message);
  await expectError(() => start({}, [ask]), "BAD_INPUT", /two are called ask/);
});
