import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { served } from "../support/serving.js";
import { box, expectError, openWorld, person } from "../support/worlds.js";
import { bodiesOf, closestTo, corridor, FLOOR, relative, walker } from "./conventions-floor.js";
import { collides, randomScene } from "./conventions-random.js";
import { beside, follow, statesOf, tour, wordsOf } from "./guiding-tour.js";
import { apart, gapTo, robotAt, stage, wall } from "./stage.js";

const RUNS = Number(process.env.RUNS ?? 25);
const [FOLLOW, THIS_WAY, THERE] = ["Bob, please follow me.", "Bob, it is this way.", "Bob, here we are."];

async function guided({ things = [], goal = [9, 0], ...more }) {
  const others = bodiesOf((more.others ?? []).map((each) => each.at(0)));
  return tour(await stage([...things, robotAt(0, 0), person("bob", [-1.3, 0, 0]), ...others]), {
    goal,
    ...more,
  });
}

/** Bob follows for 3 s and then goes to look at something. He comes once the robot has fetched him. */
function straying(to, facing) {
  let [isFetched, isComing] = [false, false];
  return ({ time, robot, pose, trail, answer }) => {
    isFetched ||= answer.state === "REENGAGING";
    isComing ||= isFetched && answer.state === "LEADING";
    if (time < 3) return follow({ robot, trail });
    return isComing ? { to: apart(robot, pose) > 1.3 ? robot : undefined } : { to, facing };
  };
}

const during = (frames, state) => frames.filter(({ answer }) => answer.state === state);

describe("the commitment", () => {
  /** The robot is at the origin, and both go along x at 0.5 m/s. */
  async function cycleWith(things = []) {
    const world = await stage([...things, robotAt(0, 0)]);
    const velocities = { robot: [0.5, 0], bob: [0.5, 0] };
    return async (x, y = 0, more = {}) => {
      await world.put(person("bob", [x, y, 0]));
      return world.plan.guide({ agent: "robot", person: "bob", goal: [9, 0], time: 0, velocities, ...more });
    };
  }

  test("straight ahead at the same speed, the robot slows at 2.94 m and stops at 3.27 m", async () => {
    const cycle = await cycleWith();
    const answers = [];
    for (const distance of [2.93, 2.95, 3.1, 3.26, 3.28]) answers.push(await cycle(-distance));
    expect(answers.map(({ state }) => state)).toEqual([
      "LEADING",
      "SLOWING",
      "SLOWING",
      "SLOWING",
      "WAITING",
    ]);
    expect(answers.map(({ speed }) => speed)).toEqual(
      [0.5, 0.49, 0.3, 0.11, 0].map((each) => expect.closeTo(each, 1)),
    );
    // The median of the chi-squared distribution with four degrees of freedom is 3.357.
    expect((await cycle(-Math.sqrt(3.357 * 3.5))).commitment).toBeCloseTo(0.5, 3);
  });

  test("where two cannot walk abreast, the person may go first", async () => {
    const [open, narrow] = [await cycleWith(), await cycleWith(corridor(1.2))];
    expect([(await open(0.8)).state, (await narrow(0.8)).state]).toEqual(["REENGAGING", "WAITING"]);
  });

  test("it takes more harmony to go on than it did to keep going", async () => {
    const cycle = await cycleWith();
    const { memory } = await cycle(-3.35);
    const statesAt = async (x, y) => {
      const first = await cycle(x, y, { memory, time: 1 });
      return [first.state, (await cycle(x, y, { memory: first.memory, time: 1.5 })).state];
    };
    expect((await cycle(0.45, 0.8)).commitment).toBeGreaterThan(0.6);
    expect([await statesAt(0.45, 0.8), await statesAt(-2, 0)]).toEqual([
      ["WAITING", "WAITING"],
      ["WAITING", "LEADING"],
    ]);
  });
});

test("a follower is led through the floor by its conventions, past someone else", async () => {
  const frames = await guided({
    things: FLOOR,
    start: [4.5, 6, 2],
    from: [5, 4.8, 2],
    goal: [14, 9],
    step: 0.4,
    wish: follow,
    others: [walker("ann", [20, 9.6], [-1, 0])],
  });
  expect([[...new Set(statesOf(frames))].filter((state) => state !== "SLOWING"), wordsOf(frames)]).toEqual([
    ["LEADING", "ARRIVED"],
    [FOLLOW, THERE],
  ]);
  expect(closestTo(frames, "ann").aside).toBeGreaterThan(0.8);
  for (const { robot, answer } of during(frames.slice(0, -3), "LEADING"))
    expect(relative(robot, answer.lookAt)[0]).toBeGreaterThan(0);
  expect(frames.at(-1).answer).toMatchObject({ speed: 0, path: { points: [] } });
});

describe("natural wandering causes no deviation", () => {
  const isStraight = (frames) => frames.every(({ robot }) => Math.abs(robot[1]) < 0.01);

  test("changing sides, drawing level and edging ahead", async () => {
    const places = [
      [-0.6, -0.8],
      [-0.9, 0],
      [-0.5, 0.8],
      [0.4, 0.9],
      [0.75, 0.9],
    ];
    const wish = ({ time, robot }) => ({ to: beside(robot, ...places[Math.min(4, Math.floor(time / 3))]) });
    const frames = await guided({ wish });
    expect(relative(frames.at(-1).robot, frames.at(-1).people[0].pose)[0]).toBeGreaterThan(0.2);
    expect([statesOf(frames), isStraight(frames)]).toEqual([["LEADING", "ARRIVED"], true]);
  });

  test("pausing, for which the robot slows, waits and looks back", async () => {
    const frames = await guided({ wish: (now) => (now.time > 3 && now.time < 15 ? {} : follow(now)) });
    expect(statesOf(frames)).toEqual(["LEADING", "SLOWING", "WAITING", "LEADING", "ARRIVED"]);
    expect([isStraight(frames), wordsOf(frames)]).toEqual([true, [FOLLOW, THERE]]);
    const speeds = during(frames, "SLOWING").map(({ answer }) => answer.speed);
    expect(speeds).toEqual(speeds.toSorted((one, other) => other - one));
    const [{ robot, people, answer }] = during(frames, "WAITING");
    expect(apart(robot, people[0].pose)).toBeCloseTo(3.27, 1);
    expect(apart(answer.lookAt, people[0].pose)).toBeLessThan(0.2);
    const gains = frames.slice(1).map(({ answer }, index) => answer.speed - frames[index].answer.speed);
    expect(Math.max(...gains)).toBeLessThan(0.4 * 0.2 + 1e-9);
  });

  test("coming the other way, to fall in behind", async () => {
    const wish = (now) =>
      now.pose[0] > now.robot[0] - 0.5 && now.time < 6
        ? { to: [-3, 0.9] }
        : { to: beside(now.robot, -1, 0.5) };
    const frames = await guided({ from: [2.5, 0.9, Math.PI], wish });
    expect(statesOf(frames)).not.toContain("REENGAGING");
    expect([frames.at(-1).answer.state, isStraight(frames)]).toEqual(["ARRIVED", true]);
  });
});

describe("walking off causes slowing, and then an approach that points to the goal", () => {
  const bearingsIn = (frames) =>
    during(frames, "REENGAGING")
      .filter(({ robot, people }) => apart(robot, people[0].pose) < 1.3)
      .map(({ robot, people }) => Math.atan2(...relative(people[0].pose, robot).reverse()));
  const expectWonBack = (frames, goal) => {
    expect(statesOf(frames).slice(0, 5)).toEqual(["LEADING", "SLOWING", "WAITING", "REENGAGING", "LEADING"]);
    const waited = during(frames, "REENGAGING")[0].time - during(frames, "WAITING")[0].time;
    expect([waited >= 2, waited < 3]).toEqual([true, true]);
    expect(wordsOf(frames)).toEqual([FOLLOW, THIS_WAY, THERE]);
    expect(closestTo(frames, "bob").distance).toBeGreaterThan(0.7);
    const { answer, people } = during(frames, "REENGAGING").at(-1);
    expect(apart(answer.lookAt, people[0].pose)).toBeLessThan(0.2);
    expect(apart(frames.at(-1).robot, goal)).toBeLessThan(0.31);
  };

  test.each([1, -1])("on the side of the person that the goal is on: %i", async (side) => {
    const goal = [8, 0];
    const frames = await guided({ goal, wish: straying([2.5, 3.5 * side], side) });
    expectWonBack(frames, goal);
    for (const bearing of bearingsIn(frames)) expect(side * bearing).toBeLessThan(0);
  });

  test("round their front, if both the robot and the goal are behind them", async () => {
    const goal = [5, 0];
    const frames = await guided({ goal, wish: straying([-2.5, 0.5], Math.PI) });
    expectWonBack(frames, goal);
    const bearings = bearingsIn(frames);
    expect(Math.min(...bearings.map(Math.abs))).toBeLessThan(0.15);
    expect(bearings[0] * bearings.at(-1)).toBeLessThan(0);
    const turns = during(frames, "REENGAGING")
      .slice(3)
      .map(({ robot }, index, all) => Math.cos(robot[2] - all[Math.max(0, index - 1)].robot[2]));
    expect(Math.min(...turns)).toBeGreaterThan(Math.cos(0.35));
  });

  test("the plan is kept while they keep to theirs, and made again when they change it", async () => {
    const wish = ({ time }) => ({ to: time < 9 ? [-1.3, 20] : [-20, 2], speed: 0.2 });
    const frames = during(await guided({ wish, seconds: 18 }), "REENGAGING");
    const meetings = frames.filter(
      ({ answer }, index) =>
        `${answer.memory.deviation.meeting}` !== `${frames[index - 1]?.answer.memory.deviation.meeting}`,
    );
    expect(meetings.map(({ time }) => time)).toEqual([frames[0].time, expect.closeTo(11, 0)]);
  });
});

describe("searching", () => {
  test("the robot goes to where the person was last seen", async () => {
    const frames = await guided({
      wish: (now) => (now.time < 4 ? follow(now) : { unseen: true }),
      seconds: 12,
    });
    expect([statesOf(frames), wordsOf(frames)]).toEqual([
      ["LEADING", "SLOWING", "SEARCHING"],
      [FOLLOW, "Bob, where are you?"],
    ]);
    const { robot, people, answer } = frames.at(-1);
    expect([apart(robot, people[0].pose) < 0.35, answer.commitment, answer.speed]).toEqual([
      true,
      undefined,
      0,
    ]);
  });

  test("one who has gone behind a wall is found and fetched", async () => {
    const things = [wall("partition", [0.5, 1.2], [5, 1.2])];
    const frames = await guided({ things, goal: [7, 0], wish: straying([1, 3], 0) });
    expect(statesOf(frames).join(" ")).toMatch(/SEARCHING REENGAGING LEADING .*ARRIVED/);
  });

  test("one whose body has left the scene is searched for", async () => {
    const world = await stage([robotAt(0, 0), person("bob", [-2, 0, 0])]);
    const cycle = (time, memory?) =>
      world.plan.guide({ agent: "robot", person: "bob", goal: [9, 0], time, memory });
    const { memory } = cycle(0);
    await world.scene.update({ remove: ["bob"] });
    const { state, path } = cycle(2, memory);
    expect([state, apart(path.points.at(-1), [-2, 0])]).toEqual(["SEARCHING", 0]);
  });

  test("the robot does not go back and forth round a corner for one who stays", async () => {
    const things = [wall("partition", [0.3, -0.6], [0.3, -9])];
    const frames = await guided({
      things,
      from: [-0.6, -0.9, 0.8],
      goal: [2, -6],
      wish: () => ({}),
      seconds: 20,
    });
    expect(frames.at(-1).answer.state).toBe("WAITING");
    expect(wordsOf(frames)).toEqual([FOLLOW, "Bob, where are you?"]);
  });
});

test("one who lingers is asked after 30 s, and given up after 10 more", async () => {
  const frames = await guided({ goal: [4, 0], wish: () => ({}), step: 0.5, language: "fr-CA" });
  expect(
    frames
      .filter(({ answer }) => answer.utterance)
      .map(({ time, answer }) => [Math.round(time), answer.utterance]),
  ).toEqual([
    [0, "Bob, suis-moi, s'il te plaît."],
    [30, "Bob, tu veux toujours venir ?"],
    [40, "Bob, j'arrête de te guider."],
  ]);
  expect(frames.at(-1).answer).toMatchObject({ state: "GIVEN_UP", speed: 0 });
});

test("one who comes after being asked is led on", async () => {
  const frames = await guided({ goal: [7, 0], step: 0.5, wish: (now) => (now.time < 36 ? {} : follow(now)) });
  expect(wordsOf(frames)).toEqual([FOLLOW, "Bob, are you still coming?", THERE]);
});

test("at the goal the robot waits for the person, and it lets one who is there first have it", async () => {
  const late = await guided({ goal: [1.8, 0], wish: (now) => (now.time < 6 ? {} : follow(now)) });
  expect(statesOf(late).slice(-2)).toEqual(["WAITING", "ARRIVED"]);
  const early = await guided({ goal: [4, 0], from: [0, 1, 0], wish: () => ({ to: [4, 0.3], speed: 0.6 }) });
  expect([early.at(-1).answer.state, closestTo(early, "bob").distance > 0.55]).toEqual(["ARRIVED", true]);
});

test("whatever the person does, the robot hits nothing, keeps its speed and comes no nearer than it may", async () => {
  const holds = async (seed) => {
    const { things, start, goal, people, shape } = randomScene(seed);
    const others = people.slice(1).map(({ id, at }) => walker(id, at(0).pose));
    const from = people[0]?.at(0).pose ?? [...goal, 0];
    const bodies = bodiesOf([{ id: "bob", pose: from }, ...others.map((each) => each.at(0))]);
    const world = await stage([...things, robotAt(...start, { shape }), ...bodies]);
    const wish = ({ time, pose, robot }) => {
      const to = [undefined, robot, goal][(seed + Math.floor(time / 4)) % 3];
      const step = to && beside([pose[0], pose[1], Math.atan2(to[1] - pose[1], to[0] - pose[0])], 0.4, 0);
      return step && apart(step, robot) > 0.9 && things.every((thing) => gapTo(thing, step) > 0.25)
        ? { to }
        : {};
    };
    for (const { robot, people, answer } of tour(world, {
      start,
      from,
      goal,
      others,
      wish,
      step: 0.4,
      seconds: 12,
    })) {
      expect(answer.speed).toBeLessThanOrEqual(0.5);
      expect(things.filter((thing) => collides(thing, robot, shape))).toEqual([]);
      expect(Math.min(...people.map(({ pose }) => apart(pose, robot)))).toBeGreaterThan(0.55 - 1e-6);
    }
  };
  await fc.assert(fc.asyncProperty(fc.noBias(fc.nat()), holds), {
    seed: 7,
    numRuns: Math.ceil(RUNS / 10),
    endOnFailure: true,
  });
}, 600_000);

test("a goal that cannot be reached is said so, and the person is not asked to follow", async () => {
  const { plan } = await stage([
    robotAt(0, 0),
    person("bob", [-1, 0, 0]),
    box("crate", [1, 1, 1], [5, 0, 0.5]),
  ]);
  const { failure, speed, utterance } = plan.guide({ agent: "robot", person: "bob", goal: [5, 0], time: 0 });
  expect([failure.reason, speed, utterance]).toEqual([expect.stringMatching(/inside crate/), 0, undefined]);
});

test("bad input is refused", async () => {
  const { plan } = await stage([robotAt(0, 0), person("bob", [-1, 0, 0]), person("ann", [3, 3, 0])]);
  const ask = (more) => () => plan.guide({ agent: "robot", person: "bob", goal: [5, 0], time: 5, ...more });
  const { memory } = ask({})();
  await expectError(ask({ person: "bobb" }), "NOT_FOUND", /Did you mean "bob"/);
  await expectError(ask({ person: "robot" }), "BAD_INPUT", /robot is not a person/);
  await expectError(ask({ person: "ann", memory }), "BAD_INPUT", /memory is of guiding bob, and not ann/);
  await expectError(ask({ time: 4, memory }), "BAD_INPUT", /before that of the memory/);
  await expectError(ask({ memory: { ...memory, state: "DANCING" } }), "BAD_INPUT", /memory.state/);
  await expectError(ask({ language: "tlh", memory }), "BAD_INPUT", /not one of en, fr/);
  await expectError(
    () => openWorld("", { motion: { guiding: { waitBelow: 0.9 } } }),
    "BAD_INPUT",
    /falling order/,
  );
});

test("over GraphQL, a person is called by their label and led to the end", async () => {
  const { world, ask } = await served(':visitor_7 rdfs:label "Ada" .');
  const query = `query ($time: Float!, $memory: JSON) {
    guide(agent: "robot", person: "visitor_7", goal: [4, 0], time: $time, memory: $memory, timeout: 50) {
      state commitment speed path { length milliseconds } lookAt utterance memory failure { reason }
    }
  }`;
  const said = [];
  let memory = null;
  for (const [time, x] of [0, 2, 4, 4].entries()) {
    await world.put(robotAt(x, 0), person("visitor_7", [x - 1.2, 0, 0]));
    const { guide } = await ask(query, { time, memory });
    said.push([guide.state, guide.utterance]);
    memory = guide.memory;
  }
  expect(said).toEqual([
    ["LEADING", "Ada, please follow me."],
    ["LEADING", null],
    ["ARRIVED", "Ada, here we are."],
    ["ARRIVED", null],
  ]);
});
