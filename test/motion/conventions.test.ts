import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { served } from "../support/serving.js";
import { box, expectError, folderWith, manualClock, openWorld, person } from "../support/worlds.js";
import {
  bodiesOf,
  closestTo,
  corridor,
  FLOOR,
  intrusions,
  playedOut,
  sharpestBend,
  velocitiesOf,
  walker,
} from "./conventions-floor.js";
import { along, apart, leastGap, nearestApproach, robotAt, stage, wall } from "./stage.js";

/** Plans a trip, by default 12 m along x, and plays it out. */
async function trip({ things = [], people = [], start = [0, 0, 0], turtle, options, robot, ...request }) {
  const now = people.map((each) => each.at(0));
  const world = await stage([...things, robotAt(...start, robot), ...bodiesOf(now)], turtle, options);
  const path = world.plan.socialPath({
    agent: "robot",
    goal: [12, 0],
    velocities: velocitiesOf(now),
    ...request,
  });
  const frames = path.failure ? [] : playedOut(path, people);
  const rules = path.milestones.map(({ rule, side, people }) =>
    [rule, side ?? [], ...people].flat().join(" "),
  );
  return { ...path, frames, rules, passing: (id) => closestTo(frames, id) };
}

const yAt = (points, x) => along(points).find((point) => point[0] >= x)[1];
const door = (width) => [wall("near", [6, -20], [6, -width / 2]), wall("far", [6, width / 2], [6, 20])];

describe.each([
  ["RIGHT", "LEFT", 1],
  ["LEFT", "RIGHT", -1],
])("where traffic keeps %s", (keep, other, mirror) => {
  const onFloor = { things: FLOOR, keep };

  test("the way through the floor keeps to its half of the door and the corridor, and is short elsewhere", async () => {
    const there = await trip({ ...onFloor, start: [6, 4, Math.PI], goal: [20, 20] });
    const back = await trip({ ...onFloor, start: [20, 20, -2], goal: [6, 4] });
    const inDoor = ({ points }) => along(points).find(([, y]) => Math.abs(y - 8) < 0.01)[0];
    const inCorridor = ({ points }) => along(points).filter(([x, y]) => x > 7 && x < 10.5 && y > 8);
    // The door is from x = 3 to 4.6, and the corridor from y = 8.05 to 10.45.
    expect(mirror * (inDoor(there) - 3.8)).toBeGreaterThan(0.15);
    expect(mirror * (inDoor(back) - 3.8)).toBeLessThan(-0.15);
    for (const [, y] of inCorridor(there)) expect(Math.abs(y - (9.25 - mirror * 0.6))).toBeLessThan(0.15);
    for (const [, y] of inCorridor(back)) expect(Math.abs(y - (9.25 + mirror * 0.6))).toBeLessThan(0.15);
    const inHall = there.points.filter(([, y]) => y > 13);
    expect(0.1 * (inHall.length - 1)).toBeLessThan(1.03 * apart(inHall[0], [20, 20]));
    for (const path of [there, back]) {
      expect(path.rules.filter((rule) => rule === `KEEP_SIDE ${keep}`).length).toBeGreaterThanOrEqual(2);
      for (const { position } of path.milestones)
        expect(nearestApproach(path.points, position)).toBeLessThan(1e-6);
      expect(leastGap(path.points, FLOOR)).toBeGreaterThan(0.4);
      expect(sharpestBend(path.points)).toBeLessThan(2);
      expect([2, 3]).toContain(path.rounds);
    }
  });

  test.each([0, 0.5, -0.8])(
    "one who comes the other way, %d m aside, is passed on the customary side",
    async (y) => {
      const path = await trip({ keep, people: [walker("ann", [14, mirror * y], [-1, 0])] });
      expect(mirror * path.passing("ann").aside).toBeGreaterThan(1.1);
      expect(path.rules).toEqual([`PASS ${keep} ann`]);
      expect([2, 3]).toContain(path.rounds);
      expect(sharpestBend(path.points)).toBeLessThan(1);
      const signalled = path.frames.find(({ robot, people }) => apart(robot, people[0].pose) < 3.5);
      expect(mirror * (mirror * y - signalled.robot[1])).toBeGreaterThan(0.3);
    },
  );

  test.each([
    ["in the open", []],
    ["in a corridor", corridor(2.4)],
  ])("a slower walker is overtaken on the other side, %s", async (_, things) => {
    const people = [walker("ann", [4, -0.6 * mirror], [0.2, 0])];
    const path = await trip({
      keep,
      things,
      people,
      start: [1, -0.6 * mirror, 0],
      goal: [18, -0.6 * mirror],
    });
    expect(mirror * path.passing("ann").aside).toBeGreaterThan(1.1);
    expect(path.rules).toContain(`OVERTAKE ${other} ann`);
    expect(intrusions(path.frames)).toEqual([]);
    expect([2, 3]).toContain(path.rounds);
  });

  test("a group is passed as a whole, though there is a gap in it", async () => {
    const people = [walker("ann", [14, -0.58], [-0.8, 0]), walker("ben", [14, 0.58], [-0.9, 0])];
    const path = await trip({ keep, people });
    expect(path.groups.map(({ members }) => members)).toEqual([["ann", "ben"]]);
    expect(path.groups[0].pose.slice(0, 2)).toEqual([14, 0]);
    expect(path.groups[0].velocity[0]).toBeCloseTo(-0.85, 1);
    for (const name of ["ann", "ben"]) expect(mirror * path.passing(name).aside).toBeGreaterThan(0.9);
    expect(path.rules).toEqual([`PASS ${keep} ann ben`]);
    expect([2, 3]).toContain(path.rounds);
  });

  test("the world can set the side", async () => {
    const options = { motion: { conventions: { keep } } };
    const inCorridor = { things: corridor(2), start: [1, 0, 0], options };
    expect(yAt((await trip(inCorridor)).points, 6)).toBeCloseTo(-0.5 * mirror, 1);
    expect(yAt((await trip({ ...inCorridor, keep: other })).points, 6)).toBeCloseTo(0.5 * mirror, 1);
  });
});

test("a bin that is put in its lane is gone round, and the rest of the way stays", async () => {
  const bin = { id: "bin", shape: { cylinder: [0.2, 0.6] }, position: [8, -0.7, 0.3] };
  const ends = { start: [1, -0.6, 0], goal: [16, -0.6] };
  const before = await trip({ ...ends, things: corridor(2.4) });
  const after = await trip({ ...ends, things: [...corridor(2.4), bin] });
  expect(leastGap(before.points, [bin])).toBeLessThan(0.25);
  expect(leastGap(after.points, [bin])).toBeGreaterThan(0.4);
  for (const x of [4, 12]) expect(yAt(after.points, x)).toBeCloseTo(yAt(before.points, x), 1);
  expect(after.rounds).toBeLessThanOrEqual(3);
});

test("a corner gets a wide berth only if it cannot be seen round", async () => {
  const round = async (top) => {
    const things = [wall("screen", [3, -20], [3, 2], { top })];
    const path = await trip({ things, start: [0, -1, 1], goal: [6, -1] });
    return [path.rules, leastGap(path.points, things)];
  };
  const [[rules, gap], [lowRules, lowGap]] = [await round(2.5), await round(0.9)];
  expect([rules, lowRules]).toEqual([["BLIND_CORNER LEFT"], ["CLEARANCE LEFT"]]);
  expect(gap).toBeGreaterThan(0.8);
  expect(lowGap).toBeCloseTo(0.45, 1);
});

describe("clearance and proximity come before the conventions", () => {
  test("one who hugs the wrong wall is passed where there is room", async () => {
    const path = await trip({
      things: corridor(2.4),
      start: [1, 0, 0],
      people: [walker("ann", [16, -0.6], [-1, 0])],
    });
    expect(path.passing("ann").aside).toBeLessThan(-1);
    expect(path.rules).toContain("KEEP_DISTANCE LEFT ann");
  });

  test("the robot does not cut across one who is already beside it", async () => {
    const path = await trip({ people: [walker("ann", [1.4, -0.8], [-0.6, 0])] });
    expect(Math.min(...path.points.map(([, y]) => y))).toBeGreaterThan(-0.01);
    expect(intrusions(path.frames)).toEqual([]);
  });

  test("one who is beyond social space, or behind a wall, changes nothing", async () => {
    const things = [wall("partition", [0, -0.7], [14, -0.7])];
    const far = await trip({ people: [walker("ann", [14, -1.5], [-1, 0])] });
    const walled = await trip({ things, people: [walker("ann", [14, -1.05], [-1, 0])] });
    for (const { length, rules } of [far, walled])
      expect([Number(length.toFixed(3)), rules]).toEqual([12, []]);
  });

  test("those who stand or sit are given their personal space, and more if they want it", async () => {
    const gapFrom = async (more, turtle = "") =>
      nearestApproach((await trip({ things: [person("ann", [6, 0, 0], 1.5, more)], turtle })).points, [6, 0]);
    const standing = await gapFrom({});
    expect(standing).toBeGreaterThan(1.1);
    expect(await gapFrom({ posture: "SITTING" })).toBeGreaterThan(1.2 * standing);
    expect(await gapFrom({}, ":ann :safetyDistance 3 .")).toBeGreaterThan(1.4 * standing);
  });

  test("a goal in someone's personal space is still reached", async () => {
    const path = await trip({ people: [walker("ann", [12.7, 0], [0, 0], Math.PI)], goal: [12, 0, 0.5] });
    expect(path.points.at(-1)).toEqual([12, 0, 0.5]);
    expect(path.length).toBeLessThan(12.3);
  });
});

test("people are a group if they form a chain and move alike", async () => {
  const groupsOf = async (people, things = []) =>
    (await trip({ people, things })).groups.map(({ members }) => members.join(" "));
  const ann = walker("ann", [6, 3], [1, 0]);
  expect(await groupsOf([ann, walker("ben", [6, 4], [0.8, 0]), walker("cat", [6, 5], [0.7, 0.2])])).toEqual([
    "ann ben cat",
  ]);
  for (const ben of [
    walker("ben", [6, 4.3], [1, 0]),
    walker("ben", [6, 4], [0.6, 0]),
    walker("ben", [6, 4], [0.8, 0.6]),
    walker("ben", [6, 4]),
  ])
    expect(await groupsOf([ann, ben])).toEqual([]);
  const talking = [walker("ann", [6, 3], [0, 0], 1.57), walker("ben", [6, 4], [0, 0], -1.57)];
  expect(await groupsOf(talking)).toEqual(["ann ben"]);
  expect(await groupsOf(talking, [wall("partition", [4, 3.5], [8, 3.5])])).toEqual([]);
});

describe("the robot waits", () => {
  test("for one who crosses, and keeps straight on", async () => {
    const path = await trip({ people: [walker("ann", [4, -8], [0, 1])] });
    expect([path.rules, Number(path.length.toFixed(3)), intrusions(path.frames)]).toEqual([
      ["GIVE_WAY ann"],
      12,
      [],
    ]);
    expect(path.frames.find(({ robot }) => robot[0] >= 4).people[0].pose[1]).toBeGreaterThan(0.7);
  });

  test("beside a door, for one who is coming through it", async () => {
    const path = await trip({ things: door(1), people: [walker("ann", [18, 0], [-1, 0])] });
    expect(path.rules).toContain("GIVE_WAY ann");
    expect(path.passing("ann").robot[0]).toBeLessThan(5.5);
    expect(path.passing("ann").aside).toBeGreaterThan(0.7);
  });

  test("behind one whom it has no room to overtake", async () => {
    const people = [walker("ann", [2.2, 0], [0.3, 0])];
    const path = await trip({ things: corridor(1.2), start: [1, 0, 0], goal: [7, 0], people });
    expect(path.passing("ann").distance).toBeGreaterThan(0.7);
    expect(path.times.at(-1)).toBeGreaterThan(5.5 / 0.3);
    expect(path.speed).toBeLessThan(0.5);
  });

  test("but not for one who is stuck behind it", async () => {
    const path = await trip({
      things: corridor(1.2),
      start: [5, 0, 0],
      people: [walker("ann", [3, 0], [1, 0])],
    });
    expect([path.failure, path.speed]).toEqual([undefined, 0.5]);
  });
});

test("it takes another door if someone stands in the nearer one", async () => {
  const things = [
    wall("south", [6, -20], [6, -0.5]),
    wall("pier", [6, 0.5], [6, 3]),
    wall("north", [6, 4.2], [6, 20]),
  ];
  expect(yAt((await trip({ things, people: [walker("ann", [6, 0])] })).points, 6)).toBeGreaterThan(3);
});

test("a long robot backs out of a dock, and goes through a door that it could not turn in", async () => {
  const dock = [wall("left", [-0.3, 0.45], [0.8, 0.45]), wall("right", [-0.3, -0.45], [0.8, -0.45])];
  const things = [...dock, wall("end", [0.65, -0.5], [0.65, 0.5]), ...door(1.1)];
  const robot = { shape: { parts: [{ shape: { box: [1, 0.6, 0.5] }, position: [0, 0, 0.25] }] } };
  const { points } = await trip({ things, robot });
  expect(points[1][0]).toBeLessThan(0);
  expect(Math.cos(points[1][2])).toBeGreaterThan(0.95);
  expect(Math.cos(along(points).find(([x]) => x >= 6)[2])).toBeGreaterThan(0.9);
  expect(leastGap(points, things)).toBeGreaterThan(0.3);
});

test("it keeps off a dear area, even to pass someone", async () => {
  const lawn = { id: "lawn", shape: { area: [8, 4, 1] }, position: [6, -2.3, 0.5] };
  const path = await trip({
    things: [lawn],
    turtle: ":lawn :pathCost 50 .",
    people: [walker("ann", [14, 0], [-1, 0])],
  });
  expect(Math.min(...path.points.map(([, y]) => y))).toBeGreaterThan(-0.3);
  expect(intrusions(path.frames)).toEqual([]);
});

test("it finds a slanting corridor in a lab's map", async () => {
  const offCentre = (x, y) => (y - 0.5 * x - 2) / Math.hypot(1, 0.5);
  const cells = Array.from({ length: 280 * 220 }, (_, index) =>
    Math.abs(offCentre(((index % 280) + 0.5) / 20, (219.5 - Math.floor(index / 280)) / 20)) < 1.1 ? 254 : 0,
  );
  const folder = folderWith({
    "map.pgm": Buffer.concat([Buffer.from("P5\n280 220\n255\n"), Buffer.from(cells)]),
    "map.yaml":
      "image: map.pgm\nresolution: 0.05\norigin: [0, 0, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.2",
  });
  const path = await trip({
    start: [1, 2.5, 0.46],
    goal: [13, 8.5],
    options: { map: join(folder, "map.yaml") },
  });
  for (const [x, y] of path.points.filter(([x]) => x > 4 && x < 10))
    expect(offCentre(x, y)).toBeCloseTo(-0.55, 1);
});

describe("what cannot be done", () => {
  test.each([
    [{ things: [box("crate", [1, 1, 1], [0, 0, 0.5])] }, /start.*is inside crate/],
    [{ things: [box("crate", [1, 1, 1], [12, 0, 0.5])] }, /goal.*is inside crate/],
    [
      { things: [...corridor(2, 14), wall("one", [10, -1], [10, 1]), wall("two", [14, -1], [14, 1])] },
      /unreachable/,
    ],
    [{ people: [walker("ann", [12.2, 0])] }, /within the forbidden radius of ann/],
    [
      { things: corridor(1.2), start: [3, 0, 0], people: [walker("ann", [10, 0], [-1, 0])] },
      /no room.*way of ann/,
    ],
    [{ turtle: ":robot :walkingSpeed 0 ." }, /robot cannot move/],
  ])("is said: %#", async (scene, reason) => {
    const { failure, points, speed } = await trip(scene);
    expect([failure.reason, failure.advice.length, points, speed]).toEqual([
      expect.stringMatching(reason),
      1,
      [],
      0,
    ]);
  });

  test("bad input is refused", async () => {
    const { plan } = await stage([robotAt(0, 0), person("ann", [3, 0, 0])]);
    const ask = (more) => () => plan.socialPath({ agent: "robot", goal: [5, 0], ...more });
    await expectError(ask({ keep: "MIDDLE" }), "BAD_INPUT", /keep must be RIGHT or LEFT/);
    await expectError(ask({ velocities: { anne: [1, 0] } }), "NOT_FOUND", /Did you mean "ann"/);
    await expectError(ask({ velocities: { ann: [1] } }), "BAD_INPUT", /velocities.ann needs 2 numbers/);
    await expectError(ask({ memory: { sides: 3 } }), "BAD_INPUT", /memory.sides/);
    await expectError(ask({ agent: "ann" }), "BAD_INPUT", /ann is a person/);
    await expectError(
      () => openWorld("", { motion: { conventions: { horizon: 0 } } }),
      "BAD_INPUT",
      /horizon/,
    );
  });

  test("a robot that is at its goal only turns", async () => {
    const { points, length, times } = await trip({ goal: [0, 0, 1] });
    expect([points.at(-1), length, times.at(-1)]).toEqual([[0, 0, 1], 0, 0]);
  });
});

test("over GraphQL, the memory holds the robot to the side that it has shown", async () => {
  const { world, ask } = await served();
  await world.put(robotAt(0, 0), person("ann", [12, 0, 0], 1));
  const query = `query ($memory: JSON, $keep: Side) {
    socialPath(agent: "robot", goal: [12, 0], keep: $keep, memory: $memory, velocities: { ann: [-1, 0] }, timeout: 50) {
      path { points length milliseconds } times speed milestones { rule side people } groups { members } rounds memory
    }
  }`;
  const { socialPath: first } = await ask(query, { keep: "LEFT" });
  expect(first.milestones).toEqual([{ rule: "PASS", side: "LEFT", people: ["ann"] }]);
  expect(first.times).toHaveLength(first.path.points.length);
  const { socialPath: second } = await ask(query, { memory: first.memory });
  expect(second.milestones).toEqual([{ rule: "KEEP_DISTANCE", side: "LEFT", people: ["ann"] }]);
});

test("velocities come from frames, unless the request gives them", async () => {
  const world = await stage([robotAt(0, 0)], "", { clock: manualClock() });
  for (const step of [0, 1, 2])
    await world.scene.update({
      upsert: [person("ann", [11 - 0.25 * step, 0, 0], 1)],
      time: new Date(250 * step),
    });
  const passedAt = (velocities) =>
    world.plan.socialPath({ agent: "robot", goal: [14, 0], velocities }).milestones[0].position[0];
  expect([passedAt(undefined), passedAt({ ann: [0, 0] })]).toEqual([
    expect.closeTo(3.4, 0),
    expect.closeTo(10.5, 0),
  ]);
});
