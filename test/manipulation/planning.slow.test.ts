import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { wall } from "../motion/stage.js";
import { actionsOf, labelOf, task } from "../planning/plans.js";
import { box, expectError, folderWith, person } from "../support/worlds.js";
import {
  can,
  example,
  manipulationsOf,
  onTable,
  PORTER,
  replay,
  robot,
  seated,
  TOP,
  table,
  workbench,
} from "./workbench.js";

const BOOKS = parse(readFileSync(join(example("books"), "world.yaml"), "utf8")).bodies;
const PRESENT = "present stand bob book_1 book_2 book_3";
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

const DOMAIN = `import { Domain } from "deixis";
const domain = new Domain("test", { firstPlan: true });
const { robot, human, team } = domain;
const going = (_, target) => ({ action: "NAVIGATE", target });
const go = robot.action("go", ["target"], { manipulates: going, cost: 0 });
const pick = robot.action("pick", ["thing"], { manipulates: (_, object) => ({ action: "PICK", object }), cost: 0 });
const drop = robot.action("drop", ["thing"], { manipulates: (_, object) => ({ action: "PLACE", object }), cost: 0 });
const give = robot.action("give", ["thing", "person"], {
  manipulates: (_, object, recipient) => ({ action: "HAND_OVER", object, recipient, maxEffort: "WHOLE_BODY" }),
  cost: 0,
});
robot.task("fetch", ["person"]).methods("any copy", ({ beliefs }, person) =>
  beliefs.subjects("a", "Book").map((book) => [go(book), pick(book), go(person), give(book, person)]));

const reached = (beliefs) => beliefs.match(["?thing", "isOnTopOf", "target"], ["?thing", "isReachableBy", "bob"]).map(({ thing }) => thing);
const puts = {
  place: (_, object) => ({ action: "PLACE", object, support: "target" }),
  placeR: (_, object) => ({ action: "PLACE_REACHABLE", object, support: "target", recipient: "bob" }),
  placeRC: (context, object) => ({ ...puts.placeR(context, object), constraints: reached(context.beliefs).map((thing) => [thing, "isReachableBy", "bob"]) }),
};
const check = robot.action("check", ["...things"], { when: ({ beliefs }, ...things) => things.every((thing) => reached(beliefs).includes(thing)) });
const placings = Object.fromEntries(Object.entries(puts).map(([name, manipulates]) => [name, robot.action(name, ["thing"], { manipulates })]));
for (const [how, put] of Object.entries(placings))
  robot.task(how + "All", ["...things"]).method("in order", (_, ...things) =>
    [...things.flatMap((thing) => [pick(thing), put(thing), check(thing)]), check(...things)]);

const paint = robot.action("paint", ["thing"], {
  when: ({ beliefs }, thing) => beliefs.holds(thing, "isReachableBy", "painter"),
  effects: (_, thing) => ({ add: [[thing, "a", "Green"]] }),
});
const obtain = robot.task("obtain", ["thing"]).methods("at once, or past what is in the way", ({ beliefs }, thing) =>
  [[pick(thing)], ...beliefs.subjects("a", "Lid").map((lid) => [pick(lid), drop(lid), pick(thing)])]);
const deliver = robot.task("deliver", []).methods("any cube", ({ beliefs }) =>
  beliefs.subjects("a", "Cube").filter((cube) => !beliefs.holds("client", "isHolding", cube)).map((cube) => [
    go(cube), obtain(cube), ...(beliefs.holds(cube, "a", "Green") ? [] : [go("painter"), paint(cube)]), go("client"), give(cube, "client"),
  ]));
robot.task("deliverTwo", []).method("one by one", () => [deliver(), deliver()]);

robot.action("boast", ["thing"], {
  manipulates: (_, object) => ({ action: "PLACE", object, support: "table" }),
  effects: (_, thing) => ({ add: [[thing, "isOnTopOf", "far"], [thing, "a", "Moved"]] }),
});
const see = robot.action("see", ["thing"], { when: ({ beliefs }, thing) => beliefs.holds(thing, "a", "Moved") && beliefs.holds(thing, "isOnTopOf", "table") && !beliefs.holds(thing, "isOnTopOf", "far") });
const take = human.action("take", ["thing"], {
  when: ({ beliefs, self }, thing) => beliefs.holds(thing, "isReachableBy", self),
  manipulates: (_, object) => ({ action: "PICK", object }),
});
robot.action("serve", ["thing"], {
  manipulates: ({ human }, object) => ({ action: "PLACE_REACHABLE", object, recipient: human }),
  effects: (_, thing) => ({ requests: [take(thing)] }),
});
robot.action("slip", [], { manipulates: () => ({ action: "PICK" }) });
export default domain;`;

async function planner(bodies, turtle = "", file = join(folderWith({ "domain.ts": DOMAIN }), "domain.ts")) {
  const world = await workbench(bodies, turtle, { domains: [file], patience: { blockedFor: 0.3 } });
  const [{ name: domain }] = world.planner.domains();
  const plan = (tasks, options = {}, more = {}) =>
    world.planner.plan({ domain, robotTasks: [tasks].flat().map(task), options, timeout: 120, ...more });
  return { world, plan };
}
const books = (...more) => planner([...BOOKS, ...more], "", join(example("books"), "domain.ts"));

async function overSeeds(plan, tasks, options, count) {
  const plans = [];
  for (const seed of seeds(count)) plans.push(await plan(tasks, { ...options, seed }));
  return plans;
}

test("the three books seldom fit without backtracking, and always with three alternatives", async () => {
  const { world, plan } = await books();
  const solved = [];
  for (const branching of [1, 2, 3]) {
    const plans = await overSeeds(plan, PRESENT, { branching }, 8);
    solved.push(plans.filter(({ status }) => status === "SOLVED"));
    if (branching === 1) expect(plans.map(({ alternatives }) => alternatives)).toEqual(Array(8).fill(0));
  }
  const [one, two, three] = solved.map(({ length }) => length);
  expect(one).toBeLessThanOrEqual(3);
  expect(two).toBeGreaterThan(one);
  expect(three).toBe(8);
  expect(mean(solved[2].map(({ alternatives }) => alternatives))).toBeGreaterThan(0);
  for (const found of solved[2].slice(0, 3)) {
    expect(actionsOf(found)).toHaveLength(6);
    const after = await replay(await world.fresh(), manipulationsOf(found));
    for (const book of ["book_1", "book_2", "book_3"])
      expect(after.has(`${book} isReachableBy bob`)).toBe(true);
  }
  expect(world.has("book_1 isOnTopOf stock")).toBe(true);
});

test("a geometric request has the stand cleared first, by the one who can, and spares the search", async () => {
  const side = table("side", [1.1, 0.6], [0.4, 0.4]);
  const crate = onTable("crate", [0.16, 0.16, 0.1], [0.55, 0.045]);
  const { world, plan } = await books(side, crate);
  expect(
    await world.motion.roomFor({ objects: ["book_1", "book_2", "book_3"], support: "stand" }),
  ).toMatchObject({ fits: false, blockers: ["crate"] });
  expect(
    await world.motion.roomFor({ objects: ["book_1", "book_2", "book_3"], support: "side" }),
  ).toMatchObject({ fits: true, blockers: [] });
  const found = await plan(PRESENT);
  expect(actionsOf(found).map(labelOf).slice(0, 3)).toEqual([
    "pick bob crate",
    expect.stringMatching(/^place bob crate/),
    "pick robot book_1",
  ]);
  expect(actionsOf(found)).toHaveLength(8);
  await replay(await world.fresh(), manipulationsOf(found));

  // Without the request, the books are first tried on the stand as it is.
  const source = readFileSync(join(example("books"), "domain.ts"), "utf8");
  const blind = source
    .replace("const { blockers } =", "const both = (ways) => ways.reverse();\nconst { blockers } =")
    .replace(/return (blockers\.length === 0[^;]*);/s, "return both($1);");
  const other = await planner(
    [...BOOKS, side, crate],
    "",
    join(folderWith({ "domain.ts": blind }), "domain.ts"),
  );
  const slow = await other.plan(PRESENT);
  expect(actionsOf(slow)).toHaveLength(8);
  expect(slow.manipulations).toBeGreaterThan(found.manipulations);
});

test("the box that blocks Bob's reach is noticed, and better geometric actions need less backtracking", async () => {
  const things = [
    can("cube", [0.2, -0.68], [0.02, 0.08]),
    onTable("book", [0.04, 0.1, 0.16], [0.05, -0.68]),
    onTable("box", [0.06, 0.28, 0.4], [-0.12, -0.68]),
  ];
  const { world, plan } = await planner(
    [
      robot(),
      table("stock", [0.05, -0.7], [0.6, 0.34]),
      table("target", [0.6, 0], [0.6, 0.3]),
      seated("bob", [1.08, 0]),
      ...things,
    ],
    ":bob :maxEffort :LIMB .",
  );
  const counts = [];
  for (const how of ["place", "placeR", "placeRC"]) {
    const plans = await overSeeds(plan, `${how}All cube book box`, { branching: 5 }, 6);
    const solved = plans.filter(({ status }) => status === "SOLVED");
    expect(solved.length, how).toBeGreaterThanOrEqual(how === "place" ? 1 : 6);
    const after = await replay(await world.fresh(), manipulationsOf(solved[0]));
    for (const thing of ["cube", "book", "box"])
      expect(after.has(`${thing} isReachableBy bob`), `${how} ${thing}`).toBe(true);
    counts.push(mean(plans.map(({ alternatives }) => alternatives)));
  }
  expect(counts[0]).toBeGreaterThan(counts[1]);
  expect(counts[1]).toBeGreaterThan(counts[2]);
});

const copyAt = (id, [x, y]) => [
  table(`${id}_table`, [x, y], [0.4, 0.4]),
  onTable(id, [0.1, 0.04, 0.18], [x, y], { type: "Book" }),
];

test("the robot fetches the nearer book, but the farther if it would pass close behind a bystander", async () => {
  const corridor = [wall("north", [-7, 1.2], [5, 1.2]), wall("south", [-7, -1.2], [5, -1.2])];
  const { world, plan } = await planner([
    robot(),
    person("alice", [0, 0.95, 0], -Math.PI / 2),
    ...copyAt("near", [4, 0]),
    ...copyAt("far", [-6, 0]),
    ...corridor,
  ]);
  const fetched = async () => {
    const found = await plan("fetch alice", { firstPlan: false }, { human: "alice" });
    expect(found.status).toBe("SOLVED");
    return found;
  };
  const alone = await fetched();
  expect(actionsOf(alone)[0].arguments).toEqual(["near"]);
  await replay(await world.fresh(), manipulationsOf(alone));
  await world.put(person("bystander", [2.2, -0.75, 0], -Math.PI / 2));
  const beside = await fetched();
  expect(actionsOf(beside)[0].arguments).toEqual(["far"]);
  expect(beside.cost).toBeGreaterThan(alone.cost);
});

test("the paint scenario: the green cube, and then the red one under the box, which disturbs nobody", async () => {
  const cubeAt = (id, place) => [
    table(`${id}_table`, place, [0.5, 0.5]),
    onTable(id, [0.06, 0.06, 0.06], place, { type: "Cube" }),
  ];
  const people = [
    person("client", [-1.5, 0, 0], 0),
    person("painter", [0, -2, 0], Math.PI / 2),
    person("worker", [2.2, 2, 0], 0.7),
  ];
  const lid = box("lid", [0.08, 0.08, 0.04], [2.5, -1.5, TOP + 0.08], { type: "Lid" });
  const { plan } = await planner(
    [
      robot({}),
      ...people,
      ...cubeAt("green", [-0.5, 2]),
      ...cubeAt("red_1", [1.7, 2.9]),
      ...cubeAt("red_2", [2.5, -1.5]),
      lid,
    ],
    ":green a :Green .",
  );
  const found = await plan("deliverTwo", { firstPlan: false }, { human: "client" });
  const picks = actionsOf(found)
    .filter(({ name }) => ["pick", "paint"].includes(name))
    .map(labelOf);
  expect(picks.toSorted()).toEqual(["paint red_2", "pick green", "pick lid", "pick red_2"]);
});

const SIMPLE = [
  robot(),
  table("table", [0.75, 0], [0.8, 1.4]),
  table("far", [4, 4], [0.5, 0.5]),
  seated("bob", [1.6, 0]),
  can("can", [0.42, -0.55]),
];

test("recomputed facts override declared effects, and people plan on what they have seen change", async () => {
  const { world, plan } = await planner(SIMPLE);
  expect((await plan(["boast can", "see can"])).status).toBe("SOLVED");
  expect(world.has("can isReachableBy bob")).toBe(false);
  const found = await plan("serve can");
  expect(
    actionsOf(found)
      .map(({ agent, name }) => `${agent} ${name}`)
      .slice(0, 2),
  ).toEqual(["robot serve", "bob take"]);
  await replay(await world.fresh(), manipulationsOf(found));
});

test("a plan that fails says what would help, and a slip in a request names its action", async () => {
  const { world, plan } = await planner([
    ...SIMPLE,
    box("lid", [0.05, 0.05, 0.02], [0.42, -0.55, TOP + 0.13]),
  ]);
  expect((await plan("pick can")).failure).toBe(
    "At the start: pick(can) cannot be done. lid is on top of can. Move lid out of the way.",
  );
  await expectError(() => plan("slip"), "BAD_INPUT", /slip\(\) failed: object is needed by PICK/);
  await expectError(() => plan("pick can", { branching: 0 }), "BAD_INPUT", /branching must be at least 1/);
  expect(world.planner.domains().map(({ name }) => name)).toEqual(["test"]);
});

test("an alternative whose motion does not exist is given up for one that has one", async () => {
  // The right arm is shut in behind a fence, though there are postures on either side of it.
  const { world, plan } = await planner([
    robot(),
    table("table", [0.75, 0], [0.6, 1.4]),
    can("can", [0.55, -0.1]),
    ...cage(),
  ]);
  const [unchecked] = world.attempt({ action: "PICK", object: "can" }).solutions[0].steps;
  const [checked] = manipulationsOf(await plan("pick can"));
  expect([unchecked.hand, checked.hand]).toEqual(["right_hand", "left_hand"]);
  await replay(world, [checked]);
});

/** A thin ring around the right wrist, which the hand cannot be drawn through. */
function cage() {
  const [x, y, z] = [0.055, -0.225, 0.883];
  const bars = [
    [0, 0.045, [0.01, 0.1, 0.008]],
    [0, -0.045, [0.01, 0.1, 0.008]],
    [0.045, 0, [0.01, 0.008, 0.1]],
    [-0.045, 0, [0.01, 0.008, 0.1]],
  ];
  return bars.map(([across, up, size], index) => box(`bar_${index}`, size, [x - 0.12, y + across, z + up]));
}

test("the chosen poses reach the robot, worked out again for where things then are", async () => {
  const { world, plan } = await planner(SIMPLE);
  const found = await plan(["pick can", "drop can"]);
  const [picking, dropping] = manipulationsOf(found);
  await world.put({ id: "can", position: [0.435, -0.55, TOP + 0.06] });
  const commands = [];
  world.executions.simulate({
    tempo: 50,
    log: (event, command) => event === "begun" && commands.push(command),
  });
  const { status, replans } = await world.executions.ended(world.executions.execute({ plan: found.id }));
  expect([status, replans]).toEqual(["SUCCEEDED", 0]);
  const [first, second] = commands.map(({ parameters }) => parameters.motion);
  const engaged = ({ stages }) => stages.find(({ name }) => name === "ENGAGE").position;
  expect(first).toMatchObject({ planner: "manipulate", hand: picking.hand });
  expect(engaged(first)[0] - engaged(picking)[0]).toBeCloseTo(0.015, 3);
  expect(first.stages.filter(({ trajectory }) => trajectory)).toHaveLength(3);
  const near = dropping.placement.position.map((each) => expect.closeTo(each, 4));
  expect(second.placement.position).toEqual(near);
  expect(world.scene.bodies().find(({ id }) => id === "can").position).toEqual(near);
  expect(world.scene.bodies()[0].joints).toMatchObject(PORTER.joints);
});

test("a place that has been taken meanwhile leads to a new plan", async () => {
  const { world, plan } = await planner(SIMPLE);
  const found = await plan(["pick can", "drop can"]);
  const [x, y] = manipulationsOf(found)[1].placement.position;
  const squat = ({ name }) => name === "pick" && world.put(can("squatter", [x, y]));
  world.executions.simulate({ tempo: 50, log: (event, command) => event === "reported" && squat(command) });
  const { status, incidents } = await world.executions.ended(world.executions.execute({ plan: found.id }));
  expect(status).toBe("SUCCEEDED");
  expect(incidents[0]).toMatch(/no room for can.*Move squatter out of the way/);
  expect(world.has("can isOnTopOf table")).toBe(true);
});
