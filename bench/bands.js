import { World } from "../dist/index.js";
import { PLANNERS } from "../dist/motion/index.js";
import { seededRandom } from "../dist/support/index.js";
import { median, row, time } from "./measure.js";

const [PERIOD, CYCLES, CROSSINGS] = [0.1, 100, 4];
const ROBOT = { parts: [{ shape: { cylinder: [0.35, 1.3] }, position: [0, 0, 0.65] }] };

const block = (id, [length, width, height], [x, y]) => ({
  id,
  shape: { box: [length, width, height] },
  position: [x, y, height / 2],
});

/** An L-shaped corridor, 2.4 m wide, with a door of 1.4 m and cabinets along its walls. */
const WALLS = [
  block("south", [16, 0.1, 2.5], [7, -1.25]),
  block("north", [13.5, 0.1, 2.5], [5.75, 1.25]),
  block("west", [0.1, 6, 2.5], [12.45, 4.3]),
  block("east", [0.1, 8.6, 2.5], [14.95, 3]),
  block("near_end", [0.1, 2.4, 2.5], [-1.05, 0]),
  block("far_end", [2.4, 0.1, 2.5], [13.7, 7.35]),
  block("right_post", [0.1, 0.5, 2.5], [10, -0.95]),
  block("left_post", [0.1, 0.5, 2.5], [10, 0.95]),
  ...[1, 3, 5, 7].map((x) => block(`cabinet_${x}`, [0.8, 0.3, 1], [x, x % 4 === 1 ? 1.05 : -1.05])),
];

/** The robot and two people, who do as it expects, cross in closed loop. Each cycle is planned with its memory, and without. */
async function cross(world, random) {
  let robot = [2 + random(), 0.4 * random() - 0.2, 0];
  let people = [
    { agent: "anne", place: [10.5 + random(), 0.4 * random()], goal: [0, 0.4], velocity: [-1.3, 0] },
    { agent: "bob", place: [13.7, 2 + random()], goal: [0, -0.4], velocity: [0, -1.3] },
  ];
  const timings = [];
  for (let [cycle, last] = [0]; cycle < CYCLES; cycle++) {
    await world.scene.update({
      upsert: [
        { id: "robot", position: [robot[0], robot[1], 0], yaw: robot[2] },
        ...people.map(({ agent, place }) => ({ id: agent, type: "Human", position: [...place, 0] })),
      ],
    });
    const request = {
      agent: "robot",
      goal: [13.7, 6],
      people: people.map(({ place, ...given }) => given),
      velocity: last?.memory.command,
      time: cycle * PERIOD,
    };
    const cold = time(() => PLANNERS.coNavigation(world.sites.venue(), request));
    const warm = time(() => {
      last = PLANNERS.coNavigation(world.sites.venue(), { ...request, memory: last?.memory });
    });
    timings.push({ cold, warm });
    robot = last.bands[0].poses[1];
    people = people.map((person) => {
      const [from, to] = last.bands.find(({ agent }) => agent === person.agent).poses;
      return {
        ...person,
        place: to.slice(0, 2),
        velocity: [0, 1].map((axis) => (to[axis] - from[axis]) / PERIOD),
      };
    });
  }
  if (people.some(({ place }) => place[0] > robot[0])) throw new Error("They have not passed one another.");
  return timings;
}

export async function run() {
  const world = await World.open();
  await world.scene.update({ upsert: [...WALLS, { id: "robot", shape: ROBOT, position: [0, 0, 0] }] });
  const [random, all] = [seededRandom(6), []];
  for (let crossing = 0; crossing <= CROSSINGS; crossing++) all.push(...(await cross(world, random)));
  await world.close();

  // The first crossing is for the compiler.
  const rows = Object.entries({ cold: "without memory", warm: "with memory" }).flatMap(([kind, wording]) => {
    const timings = all
      .slice(CYCLES)
      .map((timing) => timing[kind])
      .sort((one, other) => one - other);
    const name = `A cycle with two people, ${wording}`;
    return [
      row(`${name}, median`, median(timings), "ms", { most: 30 }),
      row(`${name}, 95th percentile`, timings[Math.floor(0.95 * timings.length)], "ms", { most: 30 }),
    ];
  });
  return [...rows, row("The first cycle of a process", all[0].cold, "ms")];
}
