import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "yaml";
import { World } from "../dist/index.js";
import { PLANNERS } from "../dist/motion/index.js";
import { seededRandom } from "../dist/support/index.js";
import { DATA, median, row, time, timeAsync } from "./measure.js";

const example = (name) => fileURLToPath(new URL(`../examples/${name}`, import.meta.url));
const ASSETS = [example("handover"), join(DATA, "urdf")].filter(existsSync);
const bodiesOf = (name) => parse(readFileSync(join(example(name), "world.yaml"), "utf8")).bodies;

/** Beside the table, each joint within 0.3 of a folded posture. */
function armsOf(random) {
  const near = (position) => position + 0.6 * (random() - 0.5);
  const arm = (side, sign) => ({
    [`${side}_shoulder_pan_joint`]: near(1.3 * sign),
    [`${side}_upper_arm_roll_joint`]: near(1.5 * sign),
    [`${side}_elbow_flex_joint`]: near(-1.7),
    [`${side}_wrist_flex_joint`]: near(-0.6),
  });
  return { torso_lift_joint: 0.2, ...arm("l", 1), ...arm("r", -1) };
}

const pr2 = (random) => ({
  id: "robot",
  shape: { urdf: "pr2_description/urdf/pr2.urdf" },
  joints: armsOf(random),
});

/** Gharbi's scene: a bottle anywhere on a table, with a person opposite. */
async function actions(trajectories, runs) {
  const [world, random] = [await World.open({ assets: ASSETS }), seededRandom(1)];
  const put = (...upsert) => world.scene.update({ upsert });
  const holding = [{ subject: "robot", predicate: "isHolding", object: "bottle" }];
  await put(
    { id: "table", shape: { box: [0.7, 1.4, 0.75] }, position: [0.85, 0, 0.375] },
    { id: "bob", type: "Human", position: [1.5, 0, 0], yaw: Math.PI, posture: "SITTING" },
  );
  const results = { PICK: [], PLACE: [], PLACE_REACHABLE: [] };
  for (let run = 0; run < 2 * runs; run++) {
    const solve = (action, more) => {
      const request = {
        actions: [{ action, agent: "robot", object: "bottle", ...more }],
        trajectories,
        seed: run,
      };
      const venue = world.sites.venue();
      let step;
      const milliseconds = time(() => {
        step = PLANNERS.manipulate(venue, request).solutions[0]?.steps[0];
      });
      if (run >= runs) results[action].push({ milliseconds, isSolved: step !== undefined });
      return step;
    };
    const robot = pr2(random);
    await put(robot, {
      id: "bottle",
      shape: { cylinder: [0.03, 0.2] },
      position: [0.56 + 0.2 * random(), random() - 0.5, 0.85],
    });
    const pick = solve("PICK");
    if (!pick) continue;
    await put(...pick.stages.flatMap(({ bodies }) => bodies));
    world.knowledge.revise({ add: holding });
    solve("PLACE", { rest: robot.joints });
    solve("PLACE_REACHABLE", { rest: robot.joints, recipient: "bob" });
    world.knowledge.revise({ remove: holding });
    await world.scene.update({ remove: ["robot"] });
  }
  await world.close();
  return Object.entries(results).flatMap(([action, all]) => [
    row(
      `${action}, PR2, ${trajectories ? "with" : "without"} motion`,
      median(all.map(({ milliseconds }) => milliseconds)),
      "ms",
      { most: trajectories ? 300 : 10 },
    ),
    row(
      `  of ${all.length}, solved`,
      (100 * all.filter(({ isSolved }) => isSolved).length) / all.length,
      "%",
    ),
  ]);
}

/** From the request to the answer, with every trajectory. */
async function books(name, robot, target) {
  const world = await World.open({ assets: ASSETS, domains: [join(example("books"), "domain.ts")] });
  const bodies = bodiesOf("books").map((body) => {
    if (!robot) return body;
    // PR2 is larger, so all else stands farther off.
    const [x, y, z] = body.position ?? [];
    return body.id === "robot"
      ? robot
      : { ...body, position: y < 0 ? [x + 0.45, y - 0.1, z] : [x + 0.15, y, z] };
  });
  await world.scene.update({ upsert: bodies });
  const robotTasks = [{ name: "present", arguments: ["stand", "bob", "book_1", "book_2", "book_3"] }];
  const runs = [];
  for (let seed = 0; seed < 35; seed++) {
    let plan;
    const milliseconds = await timeAsync(async () => {
      plan = await world.planner.plan({ domain: "books", robotTasks, options: { seed }, timeout: 60 });
    });
    runs.push({ ...plan, milliseconds });
  }
  await world.close();
  const timed = runs.slice(5);
  return [
    row(`The three books, ${name}`, median(timed.map(({ milliseconds }) => milliseconds)), "ms", target),
    row("  of 30, solved", (100 * timed.filter(({ status }) => status === "SOLVED").length) / 30, "%"),
    row("  geometric actions worked out", median(timed.map(({ manipulations }) => manipulations)), ""),
    row("  the first search of a thread", runs[0].milliseconds, "ms"),
  ];
}

async function graphs() {
  const world = await World.open({ folder: example("tape") });
  const timeOf = (planner, request) =>
    median(
      Array.from({ length: 9 }, (_, seed) =>
        time(() =>
          PLANNERS[planner](world.sites.venue(), planner === "transfer" ? { ...request, seed } : request),
        ),
      ),
    );
  const rows = [
    row("All three graphs, three agents", timeOf("affordances", { maxEffort: "TORSO" }), "ms"),
    row(
      "A transfer through a third, with its geometry",
      timeOf("transfer", { object: "black_tape", to: "alice", maxEffort: "TORSO" }),
      "ms",
    ),
  ];
  await world.close();
  return rows;
}

export async function run() {
  const withPr2 = async () => [
    ...(await actions(false, 150)),
    ...(await actions(true, 30)),
    ...(await books(
      "PR2",
      pr2(() => 0.5),
      { most: 1000 },
    )),
  ];
  return [
    ...(ASSETS.length > 1 ? await withPr2() : []),
    ...(await books("the example's robot")),
    ...(await graphs()),
  ];
}
