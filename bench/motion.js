import { World } from "../dist/index.js";
import { PLANNERS } from "../dist/motion/index.js";
import { seededRandom } from "../dist/support/index.js";
import { median, row } from "./measure.js";

const box = (id, size, position) => ({ id, shape: { box: size }, position });
const wall = (id, [x, y], [endX, endY]) =>
  box(id, [endX - x + 0.1, endY - y + 0.1, 2.5], [(x + endX) / 2, (y + endY) / 2, 1.25]);

/** 15 m by 10 m, which is 15,000 cells: three rooms with doors, and furniture. */
const APARTMENT = [
  wall("south", [0, 0], [15, 0]),
  wall("north", [0, 10], [15, 10]),
  wall("west", [0, 0], [0, 10]),
  wall("east", [15, 0], [15, 10]),
  wall("kitchen_south", [9, 0], [9, 2.5]),
  wall("kitchen_middle", [9, 3.7], [9, 7]),
  wall("kitchen_north", [9, 8.2], [9, 10]),
  wall("study", [11, 5], [15, 5]),
  box("sofa", [0.9, 2.2, 0.8], [1.5, 6, 0.4]),
  box("table", [1.6, 0.9, 0.75], [5, 7.5, 0.375]),
  box("shelf", [2, 0.4, 2], [5, 0.3, 1]),
  box("counter", [3, 0.7, 0.9], [12.5, 0.5, 0.45]),
  box("desk", [0.8, 1.6, 0.75], [14.4, 7, 0.375]),
];
const [WARM, QUERIES] = [100, 200];

/** Each query has its own start, goal and people, and begins with nothing but the scene. */
async function timed(plan) {
  const world = await World.open();
  const random = seededRandom(1);
  const within = (left, right, back, front) => [
    left + random() * (right - left),
    back + random() * (front - back),
  ];
  const person = (id, place) => ({ id, type: "Human", position: [...place, 0], yaw: random() * 2 * Math.PI });
  await world.scene.update({ upsert: APARTMENT });
  const times = [];
  for (let query = 0; query < WARM + QUERIES; query++) {
    const robot = { id: "robot", position: [...within(0.6, 2, 0.6, 4), 0] };
    await world.scene.update({
      upsert: [robot, person("clark", within(3, 8, 2, 6)), person("bruce", within(10.5, 14, 2, 4))],
    });
    const goal = within(11, 13.4, 6, 9.4);
    const began = performance.now();
    const { failure } = await plan(world, goal);
    if (failure) throw new Error(failure.reason);
    if (query >= WARM) times.push(performance.now() - began);
  }
  await world.close();
  return times.sort((one, other) => one - other);
}

export async function run() {
  const here = await timed((world, goal) => PLANNERS.path(world.sites.venue(), { agent: "robot", goal }));
  const worker = await timed((world, goal) => world.motion.path({ agent: "robot", goal }));
  const talk = await timed((world) =>
    PLANNERS.standpoint(world.sites.venue(), { agent: "robot", to: "TALK", target: "bruce" }),
  );
  return [
    row("a path across 15,000 cells, two people", median(here), "ms", { most: 10 }),
    row("  95th percentile", here[Math.floor(0.95 * here.length)], "ms"),
    row("  through the worker, with its update", median(worker), "ms"),
    row("a standpoint to talk, across the same", median(talk), "ms"),
  ];
}
