import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { RELAYS } from "../../bench/meeting-scenes.js";
import { passesOf } from "../../src/motion/meeting/chains.js";
import { Meeting } from "../../src/motion/meeting/meeting.js";

import { relayRequest, relayTask } from "../../src/motion/meeting/relay.js";
import { ChainSearch } from "../../src/motion/meeting/search.js";
import { served } from "../support/serving.js";
import { box, expectError } from "../support/worlds.js";
import { human, isHuman, partition, randomScenes, robot, runs } from "./handover-oracles.js";
import { bruteForce, expectSoundRelay, placeAt } from "./relay-oracles.js";
import { apart, room, stage, wall } from "./stage.js";

async function relayIn(bodies, giver, receiver, more = {}, turtle = "", options = {}) {
  const world = await stage(bodies, turtle, options);
  return world.plan.relay({ object: "can", giver, receiver, ...more });
}

function meetingIn(world, request) {
  return new Meeting(relayTask(world.sites.venue(), relayRequest.parse({ object: "can", ...request })));
}

/** The search's own answer, before anyone has made way. */
function searched(meeting, isEager = false) {
  const search = new ChainSearch(meeting, isEager);
  const [delivery] = search.deliveries();
  const plan = delivery && passesOf(delivery).map(({ receiver, exchange }) => [receiver.name, exchange]);
  return { plan, cost: delivery?.promise ?? Infinity, tests: search.tests };
}

const helpersOf = ({ handovers }) => handovers.slice(1).map(({ giver }) => giver);
const movesOf = ({ moves }, agent) =>
  moves.filter((move) => move.agent === agent).map(({ purpose }) => purpose);

describe("the scenes of Gharbi 2015, section 2.4.3", () => {
  test.each([
    ["rooms", 2],
    ["maze", 2],
    ["big rooms", 2],
    ["apartment", 1],
  ])("%s: sparing people involves none, and speed involves %d and is quicker", async (name, count) => {
    const { bodies, giver, receiver } = RELAYS[name];
    const world = await stage(bodies);
    const [sparing, speedy] = ["SPARE_PEOPLE", "SPEED"].map((preset) =>
      world.plan.relay({ object: "can", giver, receiver, preset }),
    );
    const people = (relay) => helpersOf(relay).filter((id) => isHuman(bodies.find((body) => body.id === id)));
    for (const relay of [sparing, speedy]) expectSoundRelay(relay, bodies, giver, receiver);
    expect([people(sparing).length, people(speedy).length]).toEqual([0, count]);
    expect(speedy.delivery).toBeLessThan(sparing.delivery / 1.25);
  });

  test("in the rooms, the lazy search tests a small share of the eager one's exchanges, for the same plan", async () => {
    const { bodies, giver, receiver } = RELAYS.rooms;
    const meeting = meetingIn(await stage(bodies), { giver, receiver });
    const [lazy, eager] = [searched(meeting), searched(meeting, true)];
    expect(lazy.plan).toEqual(eager.plan);
    expect(lazy.tests).toBeLessThan(eager.tests / 10);
  });

  test("a greater epsilon tests less, for a plan that is at most that much dearer", async () => {
    const { bodies, giver, receiver } = RELAYS.maze;
    const world = await stage(bodies);
    const [best, ...others] = [1, 4, 10].map((epsilon) => ({
      epsilon,
      ...searched(meetingIn(world, { giver, receiver, preset: "SPEED", epsilon })),
    }));
    for (const { epsilon, cost } of others) {
      expect(cost).toBeGreaterThan(best.cost - 1e-3);
      expect(cost).toBeLessThanOrEqual(epsilon * best.cost);
    }
    expect(others[1].tests).toBeLessThan(best.tests);
  });
});

describe("bystanders", () => {
  /** Bob sits at the end of a blind corridor, in whose mouth Carol stands. */
  const BLOCKED = [
    ...room(9, 5),
    box("left", [4, 2, 2.5], [7, 1, 1.25]),
    box("right", [4, 2, 2.5], [7, 4, 1.25]),
    robot("robot", [1, 2.5]),
    human("carol", [5.6, 2.5], Math.PI),
    human("bob", [8.5, 2.5], Math.PI, { posture: "SITTING" }),
  ];

  test("one who blocks the way steps aside, and goes back once the robot has left", async () => {
    const relay = await relayIn(BLOCKED, "robot", "bob", { helpers: [] });
    expectSoundRelay(relay, BLOCKED, "robot", "bob");
    expect(["robot", "carol", "bob"].map((agent) => movesOf(relay, agent))).toEqual([
      ["CARRY", "RETURN"],
      ["STEP_ASIDE", "RETURN"],
      [],
    ]);
    expect(relay.moves[0]).toMatchObject({ agent: "robot", start: 0 });
    for (const agent of BLOCKED.slice(-3))
      expect(apart(placeAt(relay, agent, relay.duration), agent.position)).toBeLessThan(1e-9);
  });

  test("one who is not to be disturbed is not moved, and is named", async () => {
    const { failure, moves } = await relayIn(BLOCKED, "robot", "bob", {}, ":carol :availability 0 .");
    expect([moves, failure.advice]).toEqual([[], ["Ask carol to make way."]]);
  });

  test("one who has no room to step aside passes the object on, if they may", async () => {
    const corridor = [
      ...room(8, 1),
      robot("robot", [1, 0.5]),
      human("carol", [4, 0.5]),
      robot("kiosk", [7, 0.5], Math.PI),
    ];
    const world = await stage(corridor, ":kiosk :walkingSpeed 0 .");
    const ask = (helpers?) => world.plan.relay({ object: "can", giver: "robot", receiver: "kiosk", helpers });
    expectSoundRelay(ask(), corridor, "robot", "kiosk");
    expect(helpersOf(ask())).toEqual(["carol"]);
    expect(ask([]).failure.reason).toBe("carol is in the way, and has no room to step aside.");
  });

  test("nobody is moved from a place if the next one does as well", async () => {
    const window = partition(4, 5, { size: 3 });
    const bodies = [
      ...room(8, 5),
      ...window,
      robot("robot", [1, 2.5]),
      human("carol", [3.5, 2.5]),
      human("bob", [6, 2.5]),
    ];
    const relay = await relayIn(bodies, "robot", "bob", { helpers: [] });
    expectSoundRelay(relay, bodies, "robot", "bob");
    expect(movesOf(relay, "carol")).toEqual([]);
  });

  test("another route is taken if that is cheaper than asking someone to get up", async () => {
    const walls = [...room(8, 12), wall("a", [4, 0], [4, 0.5]), wall("b", [4, 1.5], [4, 12])];
    const hatch = [
      wall("b", [4, 1.5], [4, 3]),
      wall("sill", [4, 3], [4, 4], { top: 0.9 }),
      wall("c", [4, 4], [4, 12]),
    ];
    const people = [human("carol", [4, 1], 0, { posture: "SITTING" }), human("bob", [6, 3.5], Math.PI)];
    const carols = async (more) =>
      movesOf(
        await relayIn([...walls, ...more, robot("robot", [1, 1]), ...people], "robot", "bob", {
          helpers: [],
        }),
        "carol",
      );
    expect([await carols([]), await carols(hatch)]).toEqual([["STEP_ASIDE", "RETURN"], []]);
  });

  test("a short detour disturbs nobody, and a long one is not made", async () => {
    const ends = [robot("robot", [1, 1]), human("bob", [7, 1], Math.PI), human("carol", [4, 1])];
    const doors = [wall("a", [4, 0], [4, 0.5]), wall("b", [4, 1.5], [4, 18.5])];
    const more = { helpers: [], weights: { time: 0.5 } };
    const open = await relayIn([...room(8, 4), ...ends], "robot", "bob", more);
    const walled = await relayIn([...room(8, 20), ...doors, ...ends], "robot", "bob", more);
    expect([movesOf(open, "carol"), movesOf(walled, "carol")[0]]).toEqual([[], "STEP_ASIDE"]);
  });
});

describe("the schedule", () => {
  const ROW = [
    ...room(12, 4),
    ...partition(4, 4),
    ...partition(8, 4),
    robot("first", [1, 2]),
    robot("second", [6.5, 3.4]),
    human("bob", [11, 2], Math.PI),
  ];

  test("agents travel at once, nobody comes early, and two robots take longer over an exchange", async () => {
    const relay = await relayIn(ROW, "first", "bob", { preset: "SPEED" });
    expectSoundRelay(relay, ROW, "first", "bob");
    const [between, last] = relay.handovers;
    expect([between.end - between.start, last.end - last.start].map(Math.round)).toEqual([4, 2]);
    for (const { agent, end } of relay.moves.filter(({ purpose }) => purpose === "MEET"))
      expect(end).toBeCloseTo(relay.handovers.find(({ receiver }) => receiver === agent).start);
    expect(relay.delivery).toBeLessThan(relay.moves.reduce((sum, { start, end }) => sum + end - start, 0));
  });

  test("the cost is that of the schedule", async () => {
    const weights = { involvement: 2, time: 3, comfort: 5 };
    const relay = await relayIn(ROW, "first", "bob", { weights }, ":second :availability 0.5 .");
    const involved = (agent) => {
      const steps = [...relay.moves, ...relay.handovers].filter((step) =>
        Object.values(step).includes(agent),
      );
      return Math.max(...steps.map(({ end }) => end)) - Math.min(...steps.map(({ start }) => start));
    };
    const involvement = 0.05 * involved("first") + 0.1 * involved("second") + involved("bob");
    const discomfort = relay.handovers[0].discomfort + relay.handovers[1].discomfort;
    expect(relay.cost).toBeCloseTo(2 * involvement + 3 * relay.delivery + 5 * discomfort);
  });

  test("a person who gets up from a table is given the time, and goes back to the seat", async () => {
    const seated = [
      ...ROW.slice(0, -2),
      box("desk", [0.7, 1.2, 0.75], [7.05, 3.3, 0.375]),
      box("chair", [0.45, 0.45, 0.45], [6.5, 3.3, 0.225]),
      human("carol", [6.5, 3.3], 0, { posture: "SITTING" }),
      ROW.at(-1),
    ];
    const [meet, , back] = (await relayIn(seated, "first", "bob")).moves.filter(
      ({ agent }) => agent === "carol",
    );
    expect([meet.standsUp, meet.times[0] - meet.start]).toEqual([true, expect.closeTo(3)]);
    expect(back.points.at(-1)).toEqual([6.5, 3.3, 0]);
  });

  test("only those who may help, and are available, do", async () => {
    const two = [...ROW, robot("third", [5, 1])];
    const helper = async (more, turtle = "") => helpersOf(await relayIn(two, "first", "bob", more, turtle));
    expect(await helper({})).toEqual(["third"]);
    expect(await helper({ helpers: ["second"] })).toEqual(["second"]);
    expect(await helper({}, ":third :availability 0.1 .")).toEqual(["second"]);
    const { failure } = await relayIn(
      two,
      "first",
      "bob",
      { helpers: ["third"] },
      ":third :availability 0 .",
    );
    expect(failure.reason).toMatch(/bob is unreachable for first/);
  });

  test("a fixed arm passes the object on, and one that is too large for the windows says so", async () => {
    const hatch = [
      ...room(5.4, 4),
      ...partition(2, 4),
      ...partition(3.4, 4),
      robot("first", [1, 1]),
      human("bob", [5, 1]),
    ];
    const arm = robot("arm", [2.7, 2], Math.PI / 2);
    const turtle = ":arm :walkingSpeed 0 ; :waistLimit 1.6 .";
    const world = await stage([...hatch, arm, box("crate", [1, 1, 1], [0.6, 3.3, 0.5])], turtle);
    const ask = (object) => world.plan.relay({ object, giver: "first", receiver: "bob" });
    expect([helpersOf(ask("can")), movesOf(ask("can"), "arm")]).toEqual([["arm"], []]);
    expect(ask("crate").failure.reason).toMatch(/crate, 1 m wide and 1 m high, is too large/);
  });
});

describe("on random scenes", () => {
  const preset = fc.constantFrom(
    { preset: "SPEED" },
    {},
    { weights: { involvement: 0.5, time: 1, comfort: 2 } },
  );

  test("replaying a schedule, nobody meets anything or anyone", async () => {
    let solved = 0;
    await fc.assert(
      fc.asyncProperty(
        randomScenes([7, 4], 3, 7),
        preset,
        fc.boolean(),
        async ({ furniture, agents }, more, isAlone) => {
          const bodies = [...furniture, ...agents];
          const relay = await relayIn(bodies, "a0", "a1", { ...more, helpers: isAlone ? [] : undefined });
          if (relay.failure) return;
          expectSoundRelay(relay, bodies, "a0", "a1");
          solved++;
        },
      ),
      runs(12),
    );
    expect(solved).toBeGreaterThan(0.75 * runs(12).numRuns);
  });

  test("lazy and eager evaluation give the same plans, whatever epsilon is", async () => {
    await fc.assert(
      fc.asyncProperty(
        randomScenes([6, 3], 3, 5),
        preset,
        fc.constantFrom(1, 4),
        fc.constantFrom(1, 5000),
        async ({ furniture, agents }, more, epsilon, arrivals) => {
          const world = await stage([...furniture, ...agents], "", { motion: { meeting: { arrivals } } });
          const meeting = meetingIn(world, { giver: "a0", receiver: "a1", epsilon, ...more });
          expect(searched(meeting).plan).toEqual(searched(meeting, true).plan);
        },
      ),
      runs(8),
    );
  });

  test("no order of agents and no choice of places is cheaper", async () => {
    const lengths = new Set();
    await fc.assert(
      fc.asyncProperty(
        randomScenes([5, 1.8], 3, 4, 1),
        preset,
        fc.constantFrom("SUM", "MAXIMUM"),
        async ({ furniture, agents }, more, merge) => {
          const relay = { cell: 0.3, merge, exchangeTime: 0.5, robotExchangeTime: 1 };
          const world = await stage([...furniture, ...agents], "", { motion: { relay } });
          const meeting = meetingIn(world, { giver: "a0", receiver: "a1", ...more });
          const { plan, cost } = searched(meeting);
          expect(cost).toBeCloseTo(bruteForce(meeting, cost + 0.01), 4);
          lengths.add(plan?.length);
        },
      ),
      runs(12),
    );
    expect([...lengths]).toEqual(expect.arrayContaining([1, 2]));
  });
});

test.each([
  [{ receiver: "robot" }, "BAD_INPUT", /must differ/],
  [{ epsilon: 0.5 }, "BAD_INPUT", /epsilon must be at least 1/],
  [{ weights: { time: -1 } }, "BAD_INPUT", /weights.time must not be negative/],
  [{ weights: { time: 0, involvement: 0 } }, "BAD_INPUT", /must not both be 0/],
  [{ helpers: ["bop"] }, "NOT_FOUND", /Did you mean "bob"/],
])("bad input is refused: %j", async (more, code, message) => {
  const bodies = [robot("robot", [0, 0]), human("bob", [3, 0])];
  await expectError(() => relayIn(bodies, "robot", "bob", more), code, message);
});

test("a relay is served over GraphQL", async () => {
  const { bodies } = RELAYS.apartment;
  const { world, ask } = await served();
  await world.put(...bodies);
  const { relay } = await ask(`{
    relay(object: "can", giver: "r1", receiver: "h2", preset: SPEED, weights: { comfort: 0.2, time: null }, epsilon: 1.5, timeout: 50) {
      moves { agent purpose start end standsUp points times length }
      handovers { giver receiver start end giverPose receiverPose transferPoint discomfort }
      delivery duration cost milliseconds
    }
  }`);
  expectSoundRelay(relay, bodies, "r1", "h2");
  expect(helpersOf(relay)).toEqual(["h1"]);
});
