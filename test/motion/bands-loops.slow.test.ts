import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/support/index.js";
import { ROOT } from "../support/needs.js";
import { box, person } from "../support/worlds.js";
import { nearestTo, obliging, play, standing, stubborn, until, within } from "./bands-loop.js";
import { expectSound } from "./bands-oracle.js";
import { bobAt, CORRIDOR, doorOf, LONG, roundAt } from "./bands-scenes.js";
import { apart, robotAt, room, stage, wall } from "./stage.js";

const WEST = [-1.3, 0];

/** Every cycle is checked by the oracle. */
async function run(bodies, request, people?, options?) {
  const cycles = play(await stage(bodies), request, people, options);
  expectSound(cycles, bodies);
  return Object.assign(cycles, { last: cycles.at(-1) });
}

describe("the crossing in the L-shaped corridor", () => {
  /** From when Bob is 2 m from the corner. */
  async function cross(bands, seconds) {
    const world = await stage([bobAt(13, 2, -Math.PI / 2)], "", {
      folder: join(ROOT, "examples/corridor"),
      motion: { bands },
    });
    const bob = { mind: obliging, goal: [0, 0], velocity: [0, -1.3] };
    // He walks down the middle for as long as he cannot see the robot's side.
    bob.mind = until(
      within(8),
      stubborn([
        [13, 0.2],
        [12.5, 0],
        [0, 0],
      ]),
      obliging,
    );
    return play(world, { goal: [10, 0] }, { bob }, { seconds });
  }
  const sidestep = (cycles) => {
    const { robot, places } = cycles.find(({ robot: [, y] }) => Math.abs(y) > 0.1);
    return apart(robot, places.bob);
  };

  test("has two glances and steady progress, and with a high time to collision the sidestep comes much earlier", async () => {
    const [high, low] = [await cross({}, 30), await cross({ collisionWeight: 0.01, collisionTime: 1 }, 9)];
    expect(sidestep(high)).toBeGreaterThan(sidestep(low) + 1.5);
    expect(Math.min(nearestTo(high, "bob"), nearestTo(low, "bob"))).toBeGreaterThan(0.75);
    expect([high.at(-1).arrived, high.filter(({ failure }) => failure)]).toEqual([true, []]);
    expect(high.at(-1).time).toBeCloseTo(high[0].bands[0].timeToGoal, -0.5);

    const begins = high.filter(({ glancingAt }, count) => glancingAt && !high[count - 1]?.glancingAt);
    const lengths = begins.map(
      ({ time }) => high.find((each) => each.time > time && !each.glancingAt).time - time,
    );
    const distances = begins.map(({ robot, places }) => apart(robot, places.bob));
    expect(lengths).toEqual([expect.closeTo(1.6), expect.closeTo(1.2)]);
    expect(distances).toEqual([expect.closeTo(9.8, 0), expect.closeTo(3.3, 0)]);
    expect(begins[1].lookAt).toEqual([
      ...begins[1].places.bob.map((each) => expect.closeTo(each)),
      expect.closeTo(1.6, 0),
    ]);

    const scores = high.filter(({ time }) => time > 10).map(({ bands }) => bands[0].progress);
    expect(scores).toEqual(scores.map(() => expect.closeTo(1, 0.3)));
  });
});

describe("in a corridor", () => {
  const meet = (bob, x, options?) =>
    run([...CORRIDOR, roundAt(1, 0.9), bobAt(x, 0.9)], { goal: [6.5, 0.9] }, { bob }, options);

  test("it pulls over and stops for someone who will not make way", async () => {
    const cycles = await meet({ mind: stubborn([[0.5, 0.9]]), velocity: WEST }, 8, { seconds: 8 });
    expect(cycles.last).toMatchObject({ waitingFor: "bob", command: { forward: expect.closeTo(0, 1) } });
    expect(Math.abs(cycles.last.robot[1] - 0.9)).toBeGreaterThan(0.3);
    expect(nearestTo(cycles, "bob")).toBeGreaterThan(0.6);
  });

  test("it waits for someone who stands in the middle, makes no progress, and goes on once they step aside", async () => {
    const cycles = await meet(
      { mind: until(({ time }) => time > 8, standing, stubborn([[3, 1.5]], 0.6)) },
      3,
    );
    const waiting = cycles.find(({ time }) => time > 7.9);
    expect([waiting.waitingFor, waiting.bands[0].progress]).toEqual(["bob", expect.closeTo(0, 0)]);
    expect([cycles.last.arrived, nearestTo(cycles, "bob") > 0.7]).toEqual([true, true]);
  });

  test("it changes sides for someone who takes its own", async () => {
    const cycles = await meet(
      {
        mind: stubborn([
          [7, 0.9],
          [5.5, 0.35],
          [0.4, 0.35],
        ]),
        velocity: WEST,
      },
      9,
      { seconds: 7 },
    );
    const passing = cycles.find(({ robot, places }) => robot[0] > places.bob[0]);
    expect(passing.robot[1]).toBeGreaterThan(1);
  });

  test("it goes on when someone turns back, whose score falls below 0", async () => {
    const mind = until(within(3), obliging, stubborn([[15, 0.9]]));
    const cycles = await meet({ mind, goal: [0.5, 0.9], velocity: WEST }, 7, { seconds: 6 });
    expect(cycles.last.bands.map(({ progress }) => progress)).toEqual([
      expect.closeTo(1, 0),
      expect.closeTo(-1, 0),
    ]);
  });

  test("it stays behind someone slow, who may stop dead", async () => {
    const mind = until(({ time }) => time > 4, stubborn([[15, 0.9]], 0.4), standing);
    const cycles = await meet({ mind, velocity: [0.4, 0] }, 2.3, { seconds: 7 });
    expect(nearestTo(cycles, "bob")).toBeGreaterThan(0.7);
    expect(cycles.last.robot[0]).toBeGreaterThan(2.5);
  });
});

describe("at a door", () => {
  test.each([
    ["expects", { mind: obliging, goal: [0.5, 2.5] }],
    ["ignores", { mind: stubborn([[0.5, 2.5]]) }],
  ])("it lets someone through first who %s it", async (_, bob) => {
    const bodies = [...doorOf(1), roundAt(2, 2.5), bobAt(7.5, 2.5)];
    const cycles = await run(bodies, { goal: [5.5, 2.5] }, { bob: { ...bob, velocity: WEST } });
    expect(cycles.find(({ robot }) => robot[0] > 3.8).places.bob[0]).toBeLessThan(3.5);
    expect(cycles.last.arrived).toBe(true);
  });

  test.each([
    ["a round robot", 0.82, roundAt(2.5, 1.2, 2)],
    ["a long one", 0.72, robotAt(2.2, 1.2, 2, LONG)],
  ])("%s gets through with a few centimetres to spare", async (_, width, robot) => {
    const { last } = await run([...doorOf(width), robot], { goal: [5.5, 1.8] }, {}, { seconds: 40 });
    expect(last.arrived).toBe(true);
  });

  test("it makes room for someone who stands in the doorway, waiting to come through", async () => {
    const bodies = [...doorOf(1), roundAt(3, 2.4), bobAt(4, 2.5)];
    const cycles = await run(
      bodies,
      { goal: [5.5, 2.5] },
      { bob: { mind: stubborn([[0.5, 2.5]]) } },
      { seconds: 20 },
    );
    expect(cycles.last.arrived).toBe(true);
  });

  test("it takes a long way round someone who keeps standing in the doorway", async () => {
    const walls = [...room(6, 7), wall("sill", [3, 0], [3, 0.5]), wall("middle", [3, 1.5], [3, 5.5])];
    const cycles = await run(
      [...walls, roundAt(1.5, 1), bobAt(3, 1)],
      { goal: [5, 1] },
      { bob: { mind: standing } },
      { seconds: 18 },
    );
    expect(cycles.some(({ waitingFor }) => waitingFor === "bob")).toBe(true);
    expect(cycles.last.robot[1]).toBeGreaterThan(3);
  });
});

test("it gets through five people, with noise on every pose and velocity", async () => {
  const places = [
    [6, 0.3],
    [7.5, -1.4],
    [9, 1.6],
    [10.5, -0.2],
    [3, -5],
  ];
  const bodies = [roundAt(0, 0), ...places.map(([x, y], index) => person(`walker_${index}`, [x, y, 0]))];
  const walkers = places.map(([x, y], index) => {
    const velocity = y > -5 ? [-1.1, 0] : [0, 1.1];
    return [
      `walker_${index}`,
      { mind: stubborn([[x + 30 * velocity[0], y + 30 * velocity[1]]], 1.1), velocity },
    ];
  });
  const random = seededRandom(3);
  const cycles = await run(bodies, { goal: [5, 0] }, Object.fromEntries(walkers), {
    noise: () => 0.03 * (random() - 0.5),
  });
  expect(cycles.last.arrived).toBe(true);
  expect(Math.min(...walkers.map(([name]) => nearestTo(cycles, name)))).toBeGreaterThan(0.55);
});

describe("the services", () => {
  test.each([[[-0.2, 0.4, 0]], [[0, -0.2, 3]], [[-1, 0, 1]]])(
    "a near goal, %j, is reached without a tour",
    async (goal) => {
      const cycles = await run(
        [roundAt(0, 0), bobAt(0.9, 0.6)],
        { goal },
        { bob: { mind: standing } },
        { seconds: 12 },
      );
      const driven = cycles.reduce((sum, { command, period }) => sum + Math.abs(command.forward) * period, 0);
      expect([cycles.last.arrived, apart(cycles.last.robot, goal) < 0.1]).toEqual([true, true]);
      expect(Math.cos(cycles.last.robot[2] - goal[2])).toBeGreaterThan(Math.cos(0.05));
      expect(driven).toBeLessThan(apart([0, 0], goal) + 0.3);
    },
  );

  test("rotating takes the shorter way, on the spot, and ends at rest", async () => {
    const cycles = await run([roundAt(1, 2, 2)], { heading: -2.5 }, {}, { period: 0.1 });
    expect(cycles.last).toMatchObject({ arrived: true, command: { forward: 0, turn: 0 } });
    expect(cycles.last.robot).toEqual([1, 2, expect.closeTo(2 * Math.PI - 2.5, 1)]);
    expect(cycles.last.time).toBeCloseTo(cycles[0].bands[0].timeToGoal, 0);
  });

  test("a long robot turns the longer way round, if only that has room", async () => {
    const post = box("post", [0.1, 0.1, 1], [0.35, 0.5, 0.5]);
    const { last } = await run([robotAt(0, 0, 0, LONG), post], { heading: 2.5 });
    expect([last.arrived, last.robot[2]]).toEqual([true, expect.closeTo(2.5 - 2 * Math.PI, 0.9)]);
  });

  test("approaching comes round to the front of someone who looks away, and faces them", async () => {
    const { last } = await run(
      [roundAt(0, -1), bobAt(2, 0, 0)],
      { approach: "bob", distance: 1 },
      { bob: { mind: standing } },
    );
    expect([last.arrived, last.glancingAt, apart(last.robot, [2, 0])]).toEqual([
      true,
      "bob",
      expect.closeTo(1, 0.7),
    ]);
    expect([last.robot[0] > 2.85, Math.cos(last.robot[2]) < -0.9]).toEqual([true, true]);
  });

  test("it has less far to go when they come to meet it", async () => {
    const bob = { mind: until(within(1.7), stubborn([[0, 0]], 1), standing), velocity: [-1, 0] };
    const { last } = await run([roundAt(0, 0), bobAt(7, 0.5)], { approach: "bob" }, { bob });
    expect([last.arrived, apart(last.robot, last.places.bob)]).toEqual([true, expect.closeTo(1.2, 0.5)]);
    expect(last.robot[0]).toBeLessThan(3);
  });
});
