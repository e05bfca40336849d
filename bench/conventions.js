import { World } from "../dist/index.js";
import { PLANNERS } from "../dist/motion/index.js";
import { seededRandom } from "../dist/support/index.js";
import { median, row, time } from "./measure.js";

/** 25 m by 25 m: an office, a door to a corridor, and at its end a hall. Each wall is from a corner to a corner. */
const FLOOR = [
  [0, 0, 25, 0],
  [0, 25, 25, 25],
  [0, 0, 0, 25],
  [25, 0, 25, 25],
  [0, 8, 3, 8],
  [4.6, 8, 13, 8],
  [0, 10.5, 13, 10.5],
  [13, 0, 13, 8],
  [13, 10.5, 13, 25],
].map(([left, back, right, front], index) => ({
  id: `wall_${index}`,
  shape: { box: [right - left + 0.1, front - back + 0.1, 2.5] },
  position: [(left + right) / 2, (back + front) / 2, 1.25],
}));
const [WARM, QUERIES] = [50, 150];

/** Each query has its own start, goal and people, and begins with nothing but the scene. */
export async function run() {
  const world = await World.open();
  await world.scene.update({ upsert: FLOOR });
  const random = seededRandom(1);
  const between = (least, most) => least + random() * (most - least);
  const [paths, rounds, cycles] = [[], [], []];
  for (let query = 0; query < WARM + QUERIES; query++) {
    const [x, y, goal] = [between(2, 6), between(3, 6), [between(19, 23), between(19, 23)]];
    const people = [
      ["bob", x, y - 1.3, 0, 0.5],
      ["ann", between(14, 18), between(8.6, 9.9), -between(0.7, 1.2), 0],
      ["ben", between(5, 7), between(8.5, 8.9), between(0.15, 0.25), 0],
      ...["cat", "dan", "eve"].map((id) => [
        id,
        between(15, 22),
        between(11, 18),
        between(-1, 1),
        between(-1, 1),
      ]),
      ...["fay", "gus"].map((id) => [id, between(15, 21), between(11, 17), 0, 0]),
    ];
    const bodies = people.map(([id, x, y]) => ({
      id,
      type: "Human",
      position: [x, y, 0],
      yaw: between(-3, 3),
    }));
    await world.scene.update({ upsert: [{ id: "robot", position: [x, y, 0], yaw: 1.5 }, ...bodies] });
    const velocities = Object.fromEntries(people.map(([id, , , ...velocity]) => [id, velocity]));
    const request = { agent: "robot", goal, velocities };
    const pathTime = time(() => rounds.push(PLANNERS.socialPath(world.sites.venue(), request).rounds));
    const cycleTime = time(() => PLANNERS.guide(world.sites.venue(), { ...request, person: "bob", time: 0 }));
    if (query < WARM) continue;
    paths.push(pathTime);
    cycles.push(cycleTime);
  }
  await world.close();
  const tail = (times) => times.toSorted((one, other) => one - other)[Math.floor(0.95 * times.length)];
  return [
    row("a social path of 28 m over 25 m by 25 m, eight people", median(paths), "ms", { most: 100 }),
    row("  95th percentile", tail(paths), "ms"),
    row("  rounds, median", median(rounds), "", { least: 2, most: 3 }),
    row("  rounds, 95th percentile", tail(rounds), ""),
    row("a guide's first cycle, on the same way", median(cycles), "ms", { most: 100 }),
  ];
}
