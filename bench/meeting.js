import { World } from "../dist/index.js";
import { PLANNERS } from "../dist/motion/index.js";
import { seededRandom } from "../dist/support/index.js";
import { median, row, time } from "./measure.js";
import { RELAYS, SHELVES, SLOT } from "./meeting-scenes.js";

const [WARM, QUERIES] = [4, 20];

/** Before each query every agent is moved a little, and the planner begins with nothing but the scene. */
async function timed(bodies, plan) {
  const world = await World.open();
  const random = seededRandom(1);
  const agents = bodies.filter(({ type, posture }) => type && !posture);
  const shifted = ({ id, position: [x, y] }) => ({
    id,
    position: [x + random() - 0.5, y + random() - 0.5, 0],
  });
  await world.scene.update({ upsert: bodies });
  const times = [];
  for (let query = 0; query < WARM + QUERIES; query++) {
    await world.scene.update({ upsert: agents.map(shifted) });
    const milliseconds = time(() => {
      const { failure } = plan(world.sites.venue(), query, random);
      if (failure) throw new Error(failure.reason);
    });
    if (query >= WARM) times.push(milliseconds);
  }
  await world.close();
  return times;
}

const rows = (name, times, target) => [
  row(`${name}, median`, median(times), "ms", target),
  row("  slowest", Math.max(...times), "ms"),
];

export async function run() {
  const results = [];
  for (const [name, bodies] of Object.entries({ shelves: SHELVES, slot: SLOT })) {
    const times = await timed(bodies, (venue, query) =>
      PLANNERS.handover(venue, {
        giver: "robot",
        receiver: "bob",
        object: "can",
        mobility: [0, 0.35, 1][query % 3],
      }),
    );
    results.push(...rows(`a handover in the scene with the ${name}`, times, { most: 100 }));
  }
  // As in the thesis, the two ends are drawn at random and the presets take turns.
  for (const [name, { bodies }] of Object.entries(RELAYS)) {
    const names = bodies.filter(({ type }) => type).map(({ id }) => id);
    const times = await timed(bodies, (venue, query, random) => {
      const others = [...names];
      const [giver, receiver] = [0, 1].map(() => others.splice(Math.floor(random() * others.length), 1)[0]);
      return PLANNERS.relay(venue, {
        object: "can",
        giver,
        receiver,
        preset: query % 2 ? "SPEED" : "SPARE_PEOPLE",
      });
    });
    results.push(...rows(`a relay in the ${name}, ${names.length} agents`, times, { most: 500 }));
  }
  return results;
}
