import { expect, test } from "vitest";
import { clutter } from "../../bench/clutter-scenes.js";
import { shareOut } from "../../src/planning/graphs/utility.js";
import { seededRandom } from "../../src/support/index.js";
import { can, onTable, PORTER, robot, table, workbench } from "../manipulation/workbench.js";
import { HANDOVER } from "../motion/arms.js";
import { sampled } from "../support/needs.js";
import { expectError, openWorld } from "../support/worlds.js";
import { briskWorld, deedsOf, replayCommands } from "./team.js";

async function retrieve({ bodies, request }, behaviour?) {
  const options = { assets: [HANDOVER] };
  const [world, fresh] = [await briskWorld(options), await openWorld("", options)];
  for (const each of [world, fresh]) await each.put(...bodies);
  world.simulate(behaviour);
  return { world, fresh, run: world.launch(world.taskGraphs.startRetrieval(request)) };
}

const handsOf = ({ parameters }) =>
  parameters.motion.stages.flatMap(({ trajectory }) => trajectory?.points.map(({ hand }) => hand) ?? []);

const SCENES = [
  ...sampled([4, 64], [4, 8, 15, 20, 30, 42, 49, 64]).map((count) => [count, 1]),
  ...sampled([6, 64], [4, 6, 8, 9, 12, 16, 20, 30, 49, 64]).map((count) => [count, 2]),
].flatMap((scene) => sampled([1], [1, 2, 3]).map((seed) => [...scene, seed]));

test.each(SCENES)(
  "among %i things, %i robots get their targets out, and touch nothing (seed %i)",
  async (count, robots, seed) => {
    const scene = clutter(count, robots, seededRandom(100 * seed + count));
    const { world, fresh, run } = await retrieve(scene, { tempo: 100 });
    const { done } = await run.ended();
    const { strands, branches } = run.graph();
    for (const { name, depth } of strands) {
      const moved = done.filter((step) => step.agent === name && step.name !== "changeHands").length;
      expect(depth).toBe(moved + branches.filter(({ strand }) => strand === name).length);
      expect(depth).toBeLessThanOrEqual(76);
    }
    await replayCommands(fresh, world.sent);
    for (const target of scene.request.targets)
      expect(scene.request.storage).toContain(fresh.objects(target, "isOnTopOf")[0]);
    // The replay takes the commands in turn, so those that were under way together are compared with each other.
    for (const one of world.sent)
      for (const other of world.sent.filter(
        ({ id, began }) => id !== one.id && began >= one.began && began < one.ended,
      )) {
        const theirs = handsOf(other);
        const gaps = handsOf(one).map((hand) =>
          Math.min(...theirs.map(([x, y, z]) => Math.hypot(x - hand[0], y - hand[1], z - hand[2]))),
        );
        expect(Math.min(...gaps)).toBeGreaterThan(0.2);
      }
  },
);

const WALLED_IN = [
  robot(),
  table("table", [0.65, 0], [0.6, 1.1]),
  table("storage", [-0.05, -0.66], [0.7, 0.44]),
  can("target", [0.58, -0.1], [0.02, 0.12]),
  ...[-0.18, -0.1, -0.02].flatMap((y, column) =>
    [0.42, 0.5, 0.58].flatMap((x, row) =>
      row === 2 && column === 1 ? [] : can(`can_${row}${column}`, [x, y], [0.02, 0.12]),
    ),
  ),
  can("behind", [0.85, -0.1]),
];

test("what stands before the target is in the way, and what is well behind it, flat, or on another table is not", async () => {
  const world = await workbench([
    ...WALLED_IN,
    onTable("sheet", [0.1, 0.1, 0.002], [0.42, 0.2]),
    can("stored", [0.25, -0.6]),
  ]);
  const { angles, neighbours } = world.plan.obstacles({ agent: "robot", target: "target" });
  expect(angles[0]).toBeLessThan(-0.5);
  expect(angles[1]).toBeGreaterThan(0.5);
  const named = (inTheWay) =>
    neighbours.filter((each) => each.inTheWay === inTheWay).map(({ object }) => object);
  expect(named(true)).toEqual(expect.arrayContaining(["can_01", "can_10", "can_11", "can_12"]));
  expect(named(false)).toContain("behind");
  expect(neighbours).toHaveLength(9);
  expect(world.plan.obstacles({ agent: "robot", target: "behind" }).failure.reason).toMatch(
    /out of the reach/,
  );
});

test("narrow angles give a triangle, which ends past the last thing that each ray meets", async () => {
  const world = await workbench([
    robot(PORTER, [-0.5, 0, 0]),
    table("table", [0.5, 0], [1, 1.2]),
    ...Object.entries({
      target: [0.9, 0],
      left: [0.7, 0.2],
      right: [0.7, -0.2],
      inside: [0.75, 0],
      beyond: [0.3, 0],
      aside: [0.88, 0.4],
    }).map(([id, place]) => can(id, place)),
  ]);
  const inTheWay = () =>
    world.plan
      .obstacles({ agent: "robot", target: "target", angles: [-Math.PI / 4, Math.PI / 4] })
      .neighbours.flatMap(({ object, inTheWay }) => (inTheWay ? object : []))
      .sort();
  expect(inTheWay()).toEqual(["inside", "left", "right"]);
  await world.scene.update({ remove: ["left"] });
  expect(inTheWay()).toEqual(["beyond", "inside", "right"]);
});

test("a target goes to the robot that has least to remove for it, beyond what has been removed before", () => {
  const share = (sets, targets) =>
    shareOut(
      Object.keys(sets),
      targets,
      (robot, target) => sets[robot][target]?.split(""),
      seededRandom(1),
    ).map(Object.values);
  expect(share({ r1: { t1: "ab", t2: "abc" }, r2: { t1: "cde", t2: "de" } }, ["t1", "t2"])).toEqual([
    ["r1", "t1", 1 / 3],
    ["r1", "t2", 1 / 2],
  ]);
  // A tie goes to the idle robot, and once both have a task, what the other removes no longer counts.
  expect(
    share({ r1: { t1: "a", t2: "b", t3: "xy" }, r2: { t2: "c", t3: "az" } }, ["t1", "t2", "t3"]),
  ).toEqual([
    ["r1", "t1", 1 / 2],
    ["r2", "t2", 1 / 2],
    ["r2", "t3", 1 / 2],
  ]);
});

test("a failed command costs one more graph, and the depth limit ends a network", async () => {
  const request = { targets: ["target"], storage: ["storage"], approach: "SIDE" };
  const clumsy = await retrieve({ bodies: WALLED_IN, request }, { failures: 0.3, seed: 3 });
  const { done, incidents } = await clumsy.run.ended();
  expect(incidents.length).toBeGreaterThan(0);
  expect(deedsOf({ done }).at(-1)).toBe("robot retrieve(target, storage)");
  expect(clumsy.run.graph().strands[0].depth).toBe(
    done.filter(({ name }) => name !== "changeHands").length + incidents.length,
  );

  const limited = await retrieve({ bodies: WALLED_IN, request: { ...request, depthLimit: 1 } });
  expect((await limited.run.ended("FAILED")).message).toBe("robot has not reached its goal within 1 graphs.");
});

test("a retrieval that cannot begin says why", async () => {
  const world = await workbench(WALLED_IN);
  const start = (more) => () =>
    world.taskGraphs.startRetrieval({ targets: ["target"], storage: ["storage"], ...more });
  await expectError(start({ targets: ["behind"] }), "CONFLICT", /behind is out of the reach of robot/);
  await expectError(start({ targets: ["targt"] }), "NOT_FOUND", /targt/);
  await expectError(start({ targets: ["table"] }), "BAD_INPUT", /table is not a thing that can be picked up/);
  await expectError(start({ storage: [] }), "BAD_INPUT", /storage needs at least one/);
  await expectError(start({ robots: ["table"] }), "NOT_FOUND", /agent "table"/);
  expect(start({ to: ["table"] })()).toMatchObject({ status: "SOLVED", strands: [{ depth: 0 }] });
});
