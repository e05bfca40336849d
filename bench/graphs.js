import { fileURLToPath } from "node:url";
import { World } from "../dist/index.js";
import { seededRandom } from "../dist/support/index.js";
import { clutter } from "./clutter-scenes.js";
import { median, row, time } from "./measure.js";

const example = (name) => fileURLToPath(new URL(`../examples/${name}`, import.meta.url));
const NODES = 10_000;
/** One retrieval takes from 1 to 30 graphs, so a mean needs many. */
const CLUTTER_SCENES = 20;
const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;

/** Each gives the children of a node, by its number. Every node that has any can be met in two ways. */
const SHAPES = {
  "a chain": (node) => (node % 2 === 0 && node + 2 < NODES ? [node + 1, node + 2] : []),
  "a tree": (node) => [1, 2, 3].map((child) => 3 * node + child).filter((child) => child < NODES),
};

function textOf(childrenOf, random) {
  const numbers = Array.from({ length: NODES }, (_, node) => node);
  const arcs = numbers.flatMap((node) => {
    const children = childrenOf(node).map((child) => `n${child}`);
    return (children.length > 0 ? ["a", "b"] : []).flatMap((way) => [
      `${way}${node} ${children.length} n${node} ${1 + Math.floor(9 * random())} -`,
      ...children,
    ]);
  });
  return [`Large ${NODES} n0`, ...numbers.map((node) => `n${node} 0`), ...arcs].join("\n");
}

/** An update is a `solveArc` of a random feasible arc, with all the suggestions that follow. */
async function traversal(shape) {
  const [world, random] = [await World.open(), seededRandom(1)];
  const text = textOf(SHAPES[shape], random);
  let graph;
  const reading = time(() => {
    graph = world.taskGraphs.start({ text });
  });
  const feasible = graph.suggestions.length;
  const updates = Array.from({ length: 600 }, () => {
    const { arc } = graph.suggestions[Math.floor(random() * graph.suggestions.length)];
    return time(() => {
      graph = world.taskGraphs.solveArc({ graph: graph.id, arc });
    });
  });
  await world.close();
  return [
    row(`Reading ${shape} of 10,000 nodes`, reading, "ms"),
    row(`  an update, with ${feasible} feasible arcs`, median(updates.slice(300)), "ms", { most: 1 }),
  ];
}

async function carriedOut(world, start) {
  const stop = world.executions.simulate({ tempo: 2000 });
  const { id } = start();
  const { status, message, done } = await world.executions.ended(world.taskGraphs.execute({ graph: id }));
  stop();
  if (status !== "SUCCEEDED") throw new Error(message);
  const graph = world.taskGraphs.find({ id });
  return { ...graph, depth: Math.max(...graph.strands.map(({ depth }) => depth)), done };
}

/** The first scene is not counted: it is for the compiler. */
async function retrieval(count, robots) {
  const [world, runs] = [await World.open({ assets: [example("handover")] }), []];
  for (let scene = 0; scene <= CLUTTER_SCENES; scene++) {
    const random = seededRandom(scene);
    const { bodies, request } = clutter(count, robots, random);
    const things = bodies.filter(({ id }) => id.startsWith("thing"));
    await world.scene.update({ upsert: scene === 0 ? bodies : things });
    runs.push(await carriedOut(world, () => world.taskGraphs.startRetrieval(request)));
    await world.scene.update({ remove: things.map(({ id }) => id) });
  }
  await world.close();
  const meanOf = (part) => mean(runs.slice(1).map((run) => run[part]));
  return [
    row(
      `Task planning among ${count} things, ${robots === 1 ? "one robot" : "two robots"}`,
      meanOf("planningMilliseconds"),
      "ms",
      { most: 50 },
    ),
    row("  simulation, with motions", meanOf("simulationMilliseconds"), "ms"),
    row("  depth", meanOf("depth"), "", { most: robots === 1 ? 76 : 22.6 }),
  ];
}

const BENCHMARKS = [
  ["hanoi", "moveTower", 16.67, ["right_peg"]],
  ["blocks", "stackInOrder", 74],
  ["sorting", "sort", 44.5],
  ["non-monotonic", "carryAcross", 5.5],
  ["kitchen", "prepareMeal", 13.5],
];

async function benchmark([domain, name, most, given]) {
  const world = await World.open({ folder: example(`benchmarks/${domain}`) });
  const run = await carriedOut(world, () =>
    world.taskGraphs.startFromDomain({ domain, name, arguments: given }),
  );
  await world.close();
  return [row(`Depth of ${domain}`, run.depth, "", { most })];
}

export async function run() {
  const rows = [];
  for (const shape of Object.keys(SHAPES)) rows.push(...(await traversal(shape)));
  rows.push(...(await retrieval(64, 1)), ...(await retrieval(64, 2)));
  for (const each of BENCHMARKS) rows.push(...(await benchmark(each)));
  return rows;
}
