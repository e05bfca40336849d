import { EffortMaps, Mightability } from "../dist/assessment/index.js";
import { Grid } from "../dist/geometry/index.js";
import { World } from "../dist/index.js";
import { seededRandom } from "../dist/support/index.js";
import { median, medianTime, row, timeAsync } from "./measure.js";

const THINGS_ON_A_TABLE = 19;
const PEOPLE = ["anne", "bob", "carl"];

export async function run() {
  const [handling, large] = [await frames(200, movingObjects), await frames(2000, movingObjects)];
  const walking = await frames(200, walkingPeople);
  return [
    row("frame with 10 objects moving, 200 bodies", handling.milliseconds, "ms", { most: 5 }),
    row("  facts changed in all views", handling.facts, ""),
    row("frame with 3 people walking, 200 bodies", walking.milliseconds, "ms", { most: 25 }),
    row("  facts changed in all views", walking.facts, ""),
    row(
      "frame with 10 objects moving, 2,000 over 200 bodies",
      large.milliseconds / handling.milliseconds,
      "×",
      { most: 3 },
    ),
    row("all effort maps of two agents, 180,000 cells", await maps(), "ms", { most: 50 }),
  ];
}

/** Tables three metres apart, each with 19 things. The robot and three people stand round the first, facing it. */
export function hall(count) {
  const random = seededRandom(3);
  const tables = count / (THINGS_ON_A_TABLE + 1);
  const columns = Math.ceil(Math.sqrt(tables));
  const shapes = [
    { box: [0.08, 0.12, 0.1] },
    { cylinder: [0.04, 0.1] },
    { sphere: 0.05 },
    { container: [0.15, 0.15, 0.1] },
  ];
  const bodies = Array.from({ length: tables }).flatMap((_, table) => {
    const [x, y] = [3 * (table % columns), 3 * Math.floor(table / columns)];
    const things = Array.from({ length: THINGS_ON_A_TABLE }, (_, place) => ({
      id: `thing${table}_${place}`,
      type: `Kind${place % 4}`,
      shape: shapes[place % 4],
      position: [x - 0.375 + 0.25 * (place % 4), y - 0.64 + 0.32 * (place >> 2), 0.8],
      yaw: random() * Math.PI,
    }));
    return [
      { id: `table${table}`, type: "Table", shape: { box: [1, 1.6, 0.75] }, position: [x, y, 0.375] },
      ...things,
    ];
  });
  const spots = [
    [-1, 0],
    [1, 0],
    [0, -1.3],
    [0, 1.3],
  ];
  const agents = [...PEOPLE, "robot"].map((id, index) => {
    const [x, y] = spots[index];
    return { id, type: id === "robot" ? "Robot" : "Human", position: [x, y, 0], yaw: Math.atan2(-y, -x) };
  });
  return [...bodies, ...agents];
}

/** Ten things, in everyone's sight, swing and lift at about 1 m/s. Every step is beyond the noise. */
export function movingObjects(bodies, frame) {
  return bodies.slice(1, 11).map(({ id, position: [x, y, z] }, index) => {
    const angle = frame * 0.3 + index;
    return {
      id,
      position: [
        x + 0.1 * Math.cos(angle),
        y + 0.1 * Math.sin(angle),
        z + Math.max(0, 0.15 * Math.sin(frame * 0.1 + index)),
      ],
    };
  });
}

/** They circle the first table at 1.2 m/s, looking inwards, so each keeps the others and most of the hall in play. */
export function walkingPeople(_, frame) {
  return PEOPLE.map((id, index) => {
    const angle = (frame * 0.04) / 1.6 + (index * 2 * Math.PI) / 3;
    return { id, position: [1.6 * Math.cos(angle), 1.6 * Math.sin(angle), 0], yaw: angle + Math.PI - 0.4 };
  });
}

/** Each frame goes through `scene.update`: validation, assessment, second-order beliefs, reasoning and the report. */
export async function frames(count, movement) {
  const world = await World.open();
  const bodies = hall(count);
  await world.scene.update({ upsert: bodies, time: new Date(0) });
  const [times, counts] = [[], []];
  for (let frame = 1; frame <= 600; frame++) {
    const update = { upsert: movement(bodies, frame), time: new Date((frame * 1000) / 30) };
    let changes;
    times.push(await timeAsync(async () => ({ changes } = await world.scene.update(update))));
    counts.push(changes.reduce((sum, { added, removed }) => sum + added.length + removed.length, 0));
  }
  return { milliseconds: median(times.slice(200)), facts: median(counts.slice(200)) };
}

/** Sight and reach at every level for two seated people, from the bare scene each time. */
export async function maps() {
  let scene;
  const capture = (_, situation) => {
    scene ??= situation.scene;
    return [];
  };
  const world = await World.open({ relations: [{ name: "captures", kind: "agent", values: capture }] });
  const bodies = hall(20).filter(({ id }) => id !== "carl" && id !== "robot");
  await world.scene.update({
    upsert: bodies.map((body) => (body.type === "Human" ? { ...body, posture: "SITTING" } : body)),
  });
  return medianTime(15, () => {
    const efforts = new EffortMaps(scene, Grid.covering([-1.5, -1.5, 0, 1.5, 1.5, 2.5], 0.05));
    for (const agent of scene.agents) {
      const mightability = new Mightability(scene, agent);
      efforts.sight(mightability);
      efforts.reach(mightability);
    }
  });
}
