import { describe, expect, test } from "vitest";
import { served } from "../support/serving.js";
import { box, expectError, folderWith, person } from "../support/worlds.js";
import { breachesOf, LIMITS } from "./bands-oracle.js";
import { bobAt, CORRIDOR, doorOf, LONG, roundAt } from "./bands-scenes.js";
import { apart, robotAt, stage, wall } from "./stage.js";

const CRUISING = { forward: 0.68, turn: 0 };
const AT_REST = { forward: 0, turn: 0 };

/** The robot is under way from (0, 0), and Bob comes straight at it. */
async function headOn(turtle = "", motion = {}, velocity = [0.68, 0]) {
  const world = await stage([roundAt(0, 0), bobAt(7, 0)], turtle, { motion });
  const people = [{ agent: "bob", goal: [-8, 0], velocity: [-1.3, 0] }];
  const answer = world.plan.coNavigation({ agent: "robot", goal: [12, 0], people, velocity, time: 0 });
  const [robot, bob] = answer.bands.map(({ poses }) => poses.map(([, y]) => y));
  const [own, his] = [robot, bob].map((offsets) => Math.max(...offsets.map(Math.abs)));
  return { answer, robot, bob, share: own / (own + his) };
}

describe("the published checks", () => {
  test("someone who stands in the middle blocks every path, yet planning for both succeeds", async () => {
    const bodies = [...CORRIDOR, roundAt(1, 0.9), bobAt(4, 0.9)];
    const { plan } = await stage(bodies);
    expect(plan.path({ agent: "robot", goal: [11, 0.9] }).failure.advice).toEqual(["Ask bob to make way."]);

    const answer = plan.coNavigation({ agent: "robot", goal: [11, 0.9], time: 0 });
    const [robot, bob] = answer.bands;
    expect([answer.failure, bob.planned, breachesOf(answer, bodies, AT_REST)]).toEqual([undefined, true, []]);
    expect(robot.poses.at(-1)[0]).toBeGreaterThan(4.5);
    expect(Math.min(...robot.poses.map(([, y]) => y))).toBeLessThan(0.6);
    expect(Math.max(...bob.poses.map(([, y]) => y))).toBeGreaterThan(1.1);
  });

  test("equal stiffness shares the detour, and the softer agent makes most of it", async () => {
    const shareWith = async (robot, bob) =>
      (await headOn(`:robot :pathStiffness ${robot} . :bob :pathStiffness ${bob} .`)).share;
    expect(Math.abs((await shareWith(2, 2)) - 0.5)).toBeLessThan(0.15);
    expect(await shareWith(0.5, 10)).toBeGreaterThan(0.75);
    expect(await shareWith(10, 0.5)).toBeLessThan(0.25);
  });

  test("a slow robot leaves most of it to the person", async () => {
    const slow = { stiffness: 2, speed: 0.1, acceleration: 0.1, turnRate: 0.2, turnAcceleration: 0.2 };
    const { share, answer } = await headOn("", { bands: slow }, [0.1, 0]);
    expect(share).toBeLessThan(0.25);
    expect(breachesOf(answer, [roundAt(0, 0)], { forward: 0.1, turn: 0 }, { ...LIMITS, ...slow })).toEqual(
      [],
    );
  });

  test.each([
    ["RIGHT", -1],
    ["LEFT", 1],
  ])("two who meet exactly head-on each keep %s", async (side, sign) => {
    const { robot, bob } = await headOn("", { conventions: { keep: side } });
    expect(Math.max(...robot.map((y) => sign * y))).toBeGreaterThan(0.3);
    expect(Math.max(...bob.map((y) => -sign * y))).toBeGreaterThan(0.15);
  });

  test("the head looks at where the robot will be in 1.5 s, 1 m above the floor", async () => {
    const { plan } = await stage([roundAt(0, 0, 0.5)]);
    const { lookAt, bands } = plan.coNavigation({
      agent: "robot",
      goal: [6, 6],
      velocity: [0.68, 0],
      time: 0,
    });
    const [{ poses, times }] = bands;
    expect([times[5], times[6]].map((time) => time.toFixed(1))).toEqual(["1.3", "1.6"]);
    const soon = [0, 1].map((axis) => expect.closeTo(poses[5][axis] / 3 + (2 * poses[6][axis]) / 3));
    expect(lookAt).toEqual([...soon, 1]);
  });

  test.each([
    ["1.3 m nearer", 1.3, 1],
    ["twice that", 2.6, 2],
    ["half that", 0.65, 0.5],
    ["farther off", -1.3, -1],
  ])("Bob needs 12 s, and a second later he is %s", async (_, walked, score) => {
    const world = await stage([roundAt(0, 0), bobAt(0, 5, 0)]);
    const people = [{ agent: "bob", goal: [15.6, 5], velocity: [1.3, 0] }];
    const first = world.plan.coNavigation({ agent: "robot", goal: [-9, 0], people, time: 50 });
    await world.put(bobAt(walked, 5, 0));
    const next = world.plan.coNavigation({
      agent: "robot",
      goal: [-9, 0],
      people,
      time: 51,
      memory: first.memory,
    });
    expect(first.bands[1]).toMatchObject({ timeToGoal: expect.closeTo(12, 0), progress: undefined });
    expect(next.bands[1].progress).toBeCloseTo(score, 1);
  });
});

describe("whose bands bend", () => {
  const plannedOf = ({ bands }) => bands.slice(1).flatMap(({ agent, planned }) => (planned ? agent : []));

  test("those of the three whom the robot will meet, however many are nearer", async () => {
    const walkers = {
      behind: [-2, 0, -1],
      aside: [0, 4, 1],
      first: [5, 0.3, -1],
      second: [7, -0.5, -1],
      third: [9, 0, -1],
    };
    const bodies = [
      roundAt(0, 0),
      ...Object.entries(walkers).map(([name, [x, y]]) => person(name, [x, y, 0])),
    ];
    const { plan } = await stage([...bodies, person("remote", [40, 0, 0])]);
    const people = Object.entries(walkers).map(([agent, [, , speed]]) => ({ agent, velocity: [speed, 0] }));
    const answer = plan.coNavigation({ agent: "robot", goal: [12, 0], people, velocity: [0.68, 0], time: 0 });
    expect(answer.bands.map(({ agent }) => agent)).toEqual(["robot", ...Object.keys(walkers)]);
    expect([plannedOf(answer), breachesOf(answer, bodies, CRUISING)]).toEqual([
      ["first", "second", "third"],
      [],
    ]);
  });

  test("only the robot's, if its goal is under 2 m away", async () => {
    const { plan } = await stage([roundAt(0, 0), bobAt(5, 1)]);
    const towards = (goal) =>
      plan.coNavigation({ agent: "robot", goal, people: [{ agent: "bob", velocity: [-1, 0] }], time: 0 });
    expect([plannedOf(towards([1.9, 0])), plannedOf(towards([2.1, 0]))]).toEqual([[], ["bob"]]);
  });

  test("not that of someone who stands where the robot can go round", async () => {
    const { plan } = await stage([roundAt(0, 0), bobAt(3, 0)]);
    const answer = plan.coNavigation({ agent: "robot", goal: [6, 0], time: 0 });
    expect(plannedOf(answer)).toEqual([]);
    expect(Math.min(...answer.bands[0].poses.map((pose) => apart(pose, [3, 0])))).toBeGreaterThan(1.2);
  });

  test("never that of someone who sits", async () => {
    const { plan } = await stage([...CORRIDOR, roundAt(1, 0.9), bobAt(4, 0.9, 0, { posture: "SITTING" })]);
    const answer = plan.coNavigation({ agent: "robot", goal: [11, 0.9], time: 0 });
    expect([plannedOf(answer), answer.command, answer.failure.advice]).toEqual([
      [],
      AT_REST,
      ["Ask bob to make way."],
    ]);
  });

  test("someone without a goal goes on as they are going, and along a wall that they meet", async () => {
    const { plan } = await stage([...CORRIDOR, roundAt(1, 0.9, Math.PI), bobAt(4, 0.9)]);
    const { bands } = plan.coNavigation({
      agent: "robot",
      heading: 0,
      people: [{ agent: "bob", velocity: [1, 0.3] }],
      time: 0,
    });
    expect(bands[1].poses.at(-1).slice(0, 2)).toEqual([expect.closeTo(11.2, 0), expect.closeTo(1.55)]);
    expect(bands[1].timeToGoal).toBeUndefined();
  });
});

describe("what cannot be done", () => {
  test.each([
    ["a start inside a wall", [4, 1], [8, 1], /The start, \(4, 1\), is inside right_post/],
    ["a goal inside one", [1, 1], [4, 1], /The goal, \(4, 1\), is inside right_post/],
    ["a door that is too narrow", [1, 1], [8, 1], /the goal is unreachable/],
  ])("%s says so, and the command is to brake", async (_, start, goal, reason) => {
    const { plan } = await stage([...doorOf(0.7), roundAt(...start)]);
    const { command, failure, arrived, bands } = plan.coNavigation({
      agent: "robot",
      goal,
      velocity: [0.5, 0],
      time: 0,
    });
    expect(failure.reason).toMatch(reason);
    expect([command.forward, arrived, bands[0].timeToGoal]).toEqual([expect.closeTo(0.42), false, undefined]);
  });

  test.each([
    ["someone steps out in front of it", [bobAt(0.8, 0)], [0.68, 0], "robot would come too near to bob."],
    [
      "a crate does",
      [box("crate", [0.2, 1, 1], [0.6, 0, 0.5])],
      [0.68, 0],
      "robot would come too near to crate.",
    ],
    ["it is going too fast", [], [1.5, 0], "robot is going faster than it may."],
  ])("there is no safe band when %s", async (_, bodies, velocity, reason) => {
    const { plan } = await stage([roundAt(0, 0), ...bodies]);
    const { command, failure, bands } = plan.coNavigation({
      agent: "robot",
      goal: [6, 0],
      velocity,
      time: 0,
    });
    expect([failure.reason, bands[0].poses, command.forward]).toEqual([
      reason,
      [],
      expect.closeTo(velocity[0] - 0.08),
    ]);
  });

  test("a long robot does not begin a turn that it has no room for", async () => {
    const { plan } = await stage([
      wall("left", [-3, 0.5], [3, 0.5]),
      wall("right", [-3, -0.5], [3, -0.5]),
      robotAt(0, 0, 0, LONG),
    ]);
    const { command, failure } = plan.coNavigation({ agent: "robot", heading: 2, time: 0 });
    expect([command, failure.reason]).toEqual([AT_REST, "robot would come too near to left."]);
  });

  test("a person's goal that is out of reach is named on their band, and does not stop the robot", async () => {
    const { plan } = await stage([...doorOf(1), roundAt(1, 1), bobAt(7, 4)]);
    const { failure, bands } = plan.coNavigation({
      agent: "robot",
      goal: [3, 4],
      people: [{ agent: "bob", goal: [4, 1] }],
      time: 0,
    });
    expect([failure, bands[1].failure.reason]).toEqual([
      undefined,
      "The goal, (4, 1), is inside right_post.",
    ]);
  });

  test("nobody is approached to within their forbidden radius", async () => {
    const { plan } = await stage([roundAt(0, 0), bobAt(3, 0)]);
    const { failure } = plan.coNavigation({ agent: "robot", approach: "bob", distance: 0.4, time: 0 });
    expect(failure.advice).toEqual(["Give a distance of at least 0.65 m."]);
  });
});

test("the lab's map and a user's layer bound the band", async () => {
  // 8 m by 4 m, with a wall across all but the top 1.5 m. The layer bars the floor along the far side of that wall.
  const rows = Array.from({ length: 40 }, (_, row) =>
    Array.from({ length: 80 }, (_, column) => (column === 20 && row >= 15 ? 0 : 254)).join(" "),
  );
  const folder = folderWith({
    "map.pgm": `P2\n80 40\n255\n${rows.join("\n")}\n`,
    "map.yaml":
      "image: map.pgm\nresolution: 0.1\norigin: [0, 0, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n",
    "wet.js":
      'export default { name: "wet", over: () => (x, y) => (x > 2 && x < 3.5 && y < 2.6 ? Infinity : 0) };',
  });
  const options = { map: `${folder}/map.yaml`, costLayers: [`${folder}/wet.js`] };
  const { plan } = await stage([roundAt(1, 2, 1.2)], "", options);
  const answer = plan.coNavigation({ agent: "robot", goal: [4, 0.8], velocity: [0.5, 0], time: 0 });
  const walls = [roundAt(1, 2), wall("wall", [2.05, 0], [2.05, 2.5]), wall("edge", [0, 4.05], [8, 4.05])];
  expect(breachesOf(answer, walls, { forward: 0.5, turn: 0 })).toEqual([]);
  expect(answer.bands[0].poses.at(-1)[0]).toBeGreaterThan(3);
  expect(answer.bands[0].poses.filter(([x, y]) => x > 2.1 && x < 3.4 && y < 2.5)).toEqual([]);
});

test("memory is small, and one that is old or from the future does no harm", async () => {
  const { answer } = await headOn();
  const { plan } = await stage([roundAt(0, 0), bobAt(7, 0)]);
  const at = (time, memory?) => plan.coNavigation({ agent: "robot", goal: [12, 0], time, memory });
  expect(JSON.stringify(answer.memory).length).toBeLessThan(2000);
  expect(at(-5, answer.memory)).toEqual(at(-5));
  expect(at(600, answer.memory).command.forward).toBeLessThanOrEqual(0.08 + 1e-9);
  expect(breachesOf(at(0, answer.memory), [roundAt(0, 0)], answer.command)).toEqual([]);
});

test("bad requests name their fault", async () => {
  const { plan } = await stage([roundAt(0, 0), bobAt(3, 0)]);
  const ask = (more) => plan.coNavigation({ agent: "robot", goal: [5, 5], time: 0, ...more });
  const { memory } = ask({});
  for (const [more, message, code = "BAD_INPUT"] of [
    [{ goal: undefined }, /exactly one of goal, approach and heading/],
    [{ heading: 1 }, /exactly one of/],
    [{ distance: 1 }, /distance only with approach/],
    [{ time: Number.NaN }, /time must be a finite number/],
    [{ velocity: [1] }, /velocity needs 2 numbers/],
    [{ agent: "bob" }, /bob is a person/],
    [{ goal: undefined, approach: "robot" }, /robot is not a person/],
    [{ people: [{ agent: "bob" }, { agent: "bob" }] }, /names someone twice/],
    [{ people: [{ agent: "bobb" }] }, /bobb/, "NOT_FOUND"],
    [{ memory: "lost" }, /memory must be the memory of the last answer/],
    [{ memory: { ...memory, band: [[0, 0]] } }, /memory\.band\[0\]/],
    [{ memory: { ...memory, agent: "other" } }, /memory is that of other/],
  ])
    await expectError(() => ask(more), code, message);
});

test("a loop runs over GraphQL, with Bob's velocity taken from his frames", async () => {
  const { world, ask } = await served();
  const query = `query($time: Float!, $memory: JSON) {
    coNavigation(agent: "robot", goal: [11, 0.9], time: $time, memory: $memory) {
      command { forward turn } bands { agent poses times planned timeToGoal progress }
      lookAt glancingAt arrived waitingFor failure { reason } memory milliseconds
    }
  }`;
  await world.put(...CORRIDOR, roundAt(1, 0.9));
  for (const frame of [0, 1, 2])
    await world.scene.update({
      upsert: [bobAt(9 - 0.2 * frame, 0.9)],
      time: new Date(Date.now() + 200 * frame),
    });
  const first = (await ask(query, { time: 0 })).coNavigation;
  const next = (await ask(query, { time: 0.1, memory: first.memory })).coNavigation;
  expect(next).toMatchObject({ glancingAt: "bob", arrived: false, failure: null });
  expect(next.command.forward).toBeGreaterThan(first.command.forward);
  expect(next.bands[1].poses.at(-1)[0]).toBeLessThan(6);
});

test("a jump of the robot's localisation is not taken up as its speed", async () => {
  const { world } = await served();
  for (const frame of [0, 1, 2])
    await world.scene.update({ upsert: [roundAt(frame, 0)], time: new Date(Date.now() + 200 * frame) });
  const { command } = await world.motion.coNavigation({ agent: "robot", goal: [11, 0], time: 0 });
  expect(command.forward).toBeLessThanOrEqual(LIMITS.speed);
});
