import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { actionsOf } from "../planning/plans.js";
import { box, expectError, folderWith, person } from "../support/worlds.js";
import {
  can,
  effortOf,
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

const read = (name) => readFileSync(join(example("tape"), name), "utf8");
const around = (bodies = [], turtle = "", options = {}) =>
  workbench(
    [...parse(read("world.yaml")).bodies, ...bodies],
    `${read("things.ttl")} :robot :maxEffort :WHOLE_BODY . ${turtle}`,
    options,
  );
const told = (steps) => steps.map(({ agent, action }) => `${agent} ${action}`).join(", ");
const TAPE = { object: "black_tape", to: "alice" };
const LEVELS = ["NONE", "LIMB", "TORSO", "WHOLE_BODY", "DISPLACEMENT", "IMPOSSIBLE"];

test("at cap 2 the robot and Alice share no place, and the graph joins tasks to things", async () => {
  const world = await around();
  const pairsFor = (graphs, wanted) =>
    graphs.taskability
      .filter(({ task }) => task === wanted)
      .map(({ performer, recipient }) => `${performer}>${recipient}`)
      .sort();
  const graphs = world.plan.affordances({ maxEffort: "TORSO" });
  for (const task of ["GIVE", "MAKE_ACCESSIBLE"])
    expect(pairsFor(graphs, task)).toEqual(["alice>bob", "bob>alice", "bob>robot", "robot>bob"]);
  expect(pairsFor(graphs, "SHOW")).toContain("robot>alice");
  expect(pairsFor(world.plan.affordances({}), "GIVE")).toContain("robot>alice");
  for (const { task, performer, recipient, recipientEffort, positions } of graphs.taskability.filter(
    ({ task }) => task === "MAKE_ACCESSIBLE",
  )) {
    await world.put(box("cube", [0.06, 0.06, 0.06], positions[0]));
    expect(effortOf(world, recipient, "REACH", "cube"), `${task} ${performer}`).toBe(recipientEffort);
  }
  const flows = graphs.edges.map(({ from, action, to }) => `${from} -${action}-> ${to}`);
  expect(flows).toEqual(
    expect.arrayContaining([
      "black_tape -PICK-> robot",
      "robot -GIVE-> GIVE robot bob",
      "GIVE robot bob -TAKE-> bob",
      "alice -PUT_INTO-> bin",
      "alice -SEE-> SHOW robot alice",
    ]),
  );
  expect(flows.filter((flow) => /^(SHOW|HIDE)|^black_tape .*(bob|alice)$/.test(flow))).toEqual([]);
});

test("the robot can touch a flat thing, but pick it up only at the table's edge", async () => {
  const world = await workbench([
    robot(),
    table("table", [0.85, 0], [0.7, 1]),
    onTable("book", [0.2, 0.15, 0.03], [0.64, -0.2]),
  ]);
  const actions = () =>
    world.plan
      .affordances({})
      .manipulability.filter(({ object }) => object === "book")
      .map(({ action }) => action);
  expect(actions()).toEqual(["TOUCH", "PUT_ONTO"]);
  await world.put({ id: "book", position: [0.53, -0.2, TOP + 0.015] });
  expect(actions()).toContain("PICK");
});

test("the tape is relayed at cap 2, and passed directly at cap 3", async () => {
  const world = await around();
  const relayed = world.plan.transfer({ ...TAPE, maxEffort: "TORSO" });
  expect(told(relayed.steps)).toBe("robot PICK, robot GIVE, bob TAKE, bob GIVE, alice TAKE");
  for (const { effort } of relayed.steps) expect(LEVELS.indexOf(effort)).toBeLessThanOrEqual(2);
  const direct = world.plan.transfer({
    ...TAPE,
    maxEffort: "TORSO",
    caps: [{ agent: "alice", maxEffort: "WHOLE_BODY" }],
  });
  expect(told(direct.steps)).toBe("robot PICK, robot GIVE, alice TAKE");
  expect(direct.steps[2].effort).toBe("WHOLE_BODY");
  expect(told(world.plan.transfer({ ...TAPE, maxEffort: "WHOLE_BODY" }).steps)).toBe(told(direct.steps));
  for (const { manipulations } of [relayed, direct])
    expect((await replay(await world.fresh(), manipulations)).has("alice isHolding black_tape")).toBe(true);

  expect(told(world.plan.transfer({ ...TAPE, maxEffort: "WHOLE_BODY", sparing: ["alice"] }).steps)).toBe(
    told(relayed.steps),
  );
  expect(told(world.plan.transfer({ ...TAPE, maxEffort: "WHOLE_BODY", via: ["bob"] }).steps)).toBe(
    told(relayed.steps),
  );
  world.add("alice maxEffort TORSO");
  expect(told(world.plan.transfer({ ...TAPE, maxEffort: "WHOLE_BODY" }).steps)).toBe(told(relayed.steps));
});

test("at cap 3 Alice bins the small tape behind the box herself, and a busy agent has things put down for them", async () => {
  const world = await around([
    onTable("screen", [0.04, 0.3, 0.16], [1.2, 0.05]),
    onTable("small_tape", [0.05, 0.02, 0.08], [1.05, 0.1]),
  ]);
  const binning = (more) => world.plan.transfer({ object: "small_tape", to: "bin", ...more });
  expect(told(binning({ maxEffort: "TORSO" }).steps)).toBe("bob PICK, bob GIVE, alice TAKE, alice PUT_INTO");
  expect(
    told(
      binning({ maxEffort: "WHOLE_BODY", caps: [{ agent: "bob", maxEffort: "TORSO" }], sparing: ["bob"] })
        .steps,
    ),
  ).toBe("alice PICK, alice PUT_INTO");
  const { steps, manipulations } = binning({ maxEffort: "TORSO", busy: ["alice"] });
  expect(told(steps)).toBe("bob PICK, bob PLACE, alice PICK, alice PUT_INTO");
  expect((await replay(world, manipulations)).has("small_tape isIn bin")).toBe(true);
});

test("agents walk only if they may, and a transfer that cannot be done says what would help", async () => {
  const world = await workbench(
    [robot({}), table("table", [3, 0], [0.6, 0.6]), can("can", [3, 0]), seated("bob", [-3, 2], 0)],
    ":bob :maxEffort :TORSO .",
  );
  const request = { object: "can", to: "bob" };
  const { steps, manipulations } = world.plan.transfer(request);
  expect(told(steps)).toBe("robot NAVIGATE, robot PICK, robot NAVIGATE, robot GIVE, bob TAKE");
  await replay(await world.fresh(), manipulations);
  expect(world.plan.transfer({ ...request, maxEffort: "TORSO" })).toMatchObject({
    steps: [],
    failure: {
      reason: expect.stringMatching(/cannot get can to bob with effort up to TORSO/),
      advice: ["Allow more effort: DISPLACEMENT would do."],
    },
  });
  await world.put({ id: "robot", position: [2.4, 0, 0] }, box("lid", [0.05, 0.05, 0.02], [3, 0, TOP + 0.13]));
  expect(world.plan.transfer(request).failure.advice).toEqual(["Move lid out of the way."]);
  await expectError(() => world.plan.transfer({ object: "can", to: "bbo" }), "NOT_FOUND", /"bob"/);
  await expectError(() => world.plan.transfer({ object: "bob", to: "robot" }), "BAD_INPUT", /not a thing/);
});

async function carriedOut(world, request, behaviour = {}) {
  const commands = [];
  const stop = world.executions.simulate({
    tempo: 50,
    log: (event, command) => event === "begun" && commands.push(command),
    ...behaviour,
  });
  const plan = await world.planner.planTransfer({ ...request, timeout: 120 });
  expect(plan.failure).toBeUndefined();
  const execution = await world.executions.ended(world.executions.execute({ plan: plan.id }));
  stop();
  expect(execution.message).toBeUndefined();
  return {
    plan,
    execution,
    said: commands.flatMap(({ utterance }) => utterance ?? []),
    names: commands.map(({ name }) => name),
  };
}

test("the supervisor carries transfers out, there and back, asking people for their parts", async () => {
  const world = await around();
  const there = await carriedOut(world, { ...TAPE, maxEffort: "TORSO" });
  expect(there.execution).toMatchObject({ status: "SUCCEEDED", replans: 0 });
  expect(there.said).toEqual(["Bob, here you are.", "Bob, please give the tape to Alice."]);
  expect(there.names.indexOf("handover_release")).toBeGreaterThan(there.names.indexOf("handover_reach"));
  expect(world.has("alice isHolding black_tape")).toBe(true);
  await replay(await world.fresh(), manipulationsOf(there.plan));

  const back = await carriedOut(world, { ...TAPE, to: "robot", maxEffort: "TORSO" });
  expect(back.execution).toMatchObject({ status: "SUCCEEDED", replans: 0 });
  expect(back.said.filter((text) => text.includes("please"))).toEqual([
    "Alice, please give the tape to Bob.",
    "Bob, please give me the tape.",
  ]);
  expect(world.knowledge.facts({ predicate: "isHolding" }).map(({ subject }) => subject)).toEqual(["robot"]);
  expect(world.planner.domains()).toEqual([]);
  const refused = await world.planner.planTransfer({ ...TAPE, maxEffort: "LIMB", agents: ["robot"] });
  expect([refused.status, refused.failure]).toEqual(["UNSOLVABLE", expect.stringMatching(/more effort/)]);
});

test("two robots pass a thing between them, each by its own commands", async () => {
  const helper = { ...robot(PORTER, [1.3, 0, 0]), id: "helper", type: "Robot", yaw: Math.PI };
  const world = await workbench([
    robot(),
    helper,
    table("here", [0, -0.7], [0.4, 0.3]),
    table("there", [1.3, 0.7], [0.4, 0.3]),
    can("can", [0.1, -0.66], [0.025, 0.2]),
  ]);
  const { plan, execution, names } = await carriedOut(world, {
    object: "can",
    to: "there",
    maxEffort: "WHOLE_BODY",
  });
  expect(actionsOf(plan).map(({ name }) => name)).toEqual(["handOver", "handOver", "put"]);
  expect([execution.status, names]).toEqual([
    "SUCCEEDED",
    ["handOver", "handover_take", "handover_release", "handOver", "put"],
  ]);
  expect(world.has("can isOnTopOf there")).toBe(true);
});

const WORDS = ':Toy rdfs:label "toy" . :Crate rdfs:label "crate" .';
const FACING = [
  robot(),
  table("table", [0.95, 0], [1.2, 1.2]),
  seated("bob", [1.72, 0]),
  { ...can("toy", [1.4, 0.35]), type: "Toy" },
];

test("by reaching out, and by naming a place, the robot lowers the person's effort", async () => {
  const world = await workbench(FACING, WORDS);
  const request = { person: "bob", object: "toy" };
  const giving = world.plan.help({ ...request, task: "GIVE" });
  expect(LEVELS.indexOf(giving.effort)).toBeLessThan(LEVELS.indexOf(giving.unaidedEffort));
  expect(giving.utterance).toBe("Bob, please give me the toy.");
  expect(giving.gaze[0]).toEqual([1.4, 0.35, TOP + 0.06]);
  const hand = giving.stages.at(-1);
  expect([hand.name, hand.trajectory.duration > 0]).toEqual(["APPROACH", true]);
  expect(Math.hypot(...hand.position.map((each, axis) => each - giving.position[axis]))).toBeLessThan(0.16);
  await world.put(...giving.expected);
  await world.put({ id: "bob", rightHand: null });
  expect(effortOf(world, "bob", "REACH", "toy")).toBe(giving.effort);

  await world.put(
    can("toy", [1.05, 0.3]),
    { id: "bob", position: [1.36, 0, 0] },
    table("table", [0.75, 0], [0.8, 1.2]),
    onTable("crate", [0.3, 0.9, 0.2], [0.75, 0], { type: "Crate" }),
  );
  const placing = world.plan.help({ ...request, task: "MAKE_ACCESSIBLE" });
  expect([placing.support, placing.utterance]).toEqual(["crate", "Bob, please put the toy on the crate."]);
  expect(LEVELS.indexOf(placing.effort)).toBeLessThan(LEVELS.indexOf(placing.unaidedEffort));
});

test("the robot takes no more initiative than it is allowed", async () => {
  const world = await workbench(
    [robot({}), table("side", [3.5, 0.5], [0.3, 0.3]), seated("bob", [3.5, 0]), can("toy", [3.45, 0.45])],
    ":bob :maxEffort :WHOLE_BODY .",
  );
  const helping = (initiative, task = "GIVE") =>
    world.plan.help({ person: "bob", object: "toy", task, initiative });
  expect(helping(1)).toMatchObject({ effort: "IMPOSSIBLE", stages: [] });
  expect(helping(2).failure.reason).toMatch(/no place/);
  expect(helping(4)).toMatchObject({ effort: "LIMB", stages: [{ name: "DRIVE" }] });
  await world.put({ id: "robot", position: [2.2, -0.3, 0] });
  expect(helping(2, "MAKE_ACCESSIBLE").failure).toBeDefined();
  expect(helping(3, "MAKE_ACCESSIBLE").task).toBe("GIVE");
});

test("a robot that helps first calls until the person looks", async () => {
  const domain = `import { Domain } from "deixis";
    const domain = new Domain("asking");
    domain.robot.action("get", ["thing"], { moves: ({ human }, object) => ({ help: { task: "GIVE", person: human, object } }) });
    export default domain;`;
  const world = await workbench([...FACING, { id: "bob", lookAt: [1.7, -1, 1] }], WORDS, {
    domains: [join(folderWith({ "domain.ts": domain }), "domain.ts")],
  });
  const commands = [];
  world.executions.simulate({
    tempo: 50,
    log: (event, { name, utterance }) => event === "begun" && commands.push([name, utterance]),
  });
  const plan = await world.planner.plan({
    domain: "asking",
    robotTasks: [{ name: "get", arguments: ["toy"] }],
  });
  expect((await world.executions.ended(world.executions.execute({ plan: plan.id }))).status).toBe(
    "SUCCEEDED",
  );
  expect(commands).toEqual([
    ["handover_signal", "Bob?"],
    ["handover_reach", "Bob, please give me the toy."],
    ["handover_take", undefined],
  ]);
  expect(world.has("bob isHolding toy")).toBe(false);
});

const tape = (id, place) => onTable(id, [0.08, 0.03, 0.1], place, { type: "Tape" });
const GAME = [
  { id: "bob", position: [0.8, 0.75, 0] },
  tape("grey", [1.5, -0.1]),
  tape("walle", [0.7, 0.45]),
  tape("lotr", [0.58, 0.45]),
  onTable("white_box", [0.1, 0.3, 0.4], [1.25, -0.35], { type: "Box" }),
];

test("three tapes move unseen: who gained what, the cheapest story, and a guess that is marked as one", async () => {
  const world = await around(
    GAME,
    ':Box rdfs:label "box" . :bob :maxEffort :TORSO . :alice :maxEffort :TORSO .',
  );
  world.snapshots.take({ name: "before" });
  await world.scene.update({
    upsert: [
      tape("grey", [1.35, 0.35]),
      tape("walle", [1.6, -0.2]),
      { id: "black_tape", position: [0.47, -0.42, 0.84] },
    ],
    remove: ["lotr"],
  });
  const { displacements, abilities } = await world.explanations.explain({
    before: { snapshot: "before" },
    timeout: 60,
  });
  const stories = Object.fromEntries(
    displacements.map(({ object, kind, actions }) => [object, `${kind}: ${told(actions)}`]),
  );
  expect(stories).toEqual({
    grey: "MOVED: alice PICK, alice PUT_ONTO",
    walle: "MOVED: bob PICK, bob GIVE, alice TAKE, alice PUT_ONTO",
    lotr: "VANISHED: bob PICK, bob GIVE, alice TAKE, alice PUT_ONTO",
  });
  const effects = abilities.map(
    ({ agent, object, ability, change }) => `${agent} ${ability} ${object} ${change}`,
  );
  expect(effects).toEqual(
    expect.arrayContaining([
      "robot SEE lotr LOST",
      "alice REACH walle GAINED",
      "bob REACH walle LOST",
      "bob REACH grey EASIER",
    ]),
  );
  for (const { agent, object, ability, after } of abilities.filter(({ object }) => object !== "lotr"))
    expect(effortOf(world, agent, ability, object)).toBe(after);

  const { guess } = displacements.find(({ object }) => object === "lotr");
  expect(guess).toMatchObject({ support: "table", behind: "white_box" });
  expect(
    world.knowledge
      .facts({ subject: "lotr" })
      .map(({ predicate, object, sources }) => `${predicate} ${object} ${sources}`)
      .sort(),
  ).toEqual(["isProbablyBehind white_box guess", "isProbablyOn table guess"]);
  await world.put({ ...tape("lotr", [0, 0]), position: guess.position });
  expect([
    world.has("lotr isVisibleBy robot"),
    world.has("lotr isOnTopOf table"),
    world.has("lotr isProbablyOn table"),
  ]).toEqual([false, true, false]);
});

test("what someone has missed is explained from their beliefs, and contents ride with their container", async () => {
  const tray = { id: "tray", shape: { container: [0.2, 0.2, 0.05] }, position: [1.1, 0.3, TOP + 0.025] };
  const world = await around([tray, box("die", [0.03, 0.03, 0.03], [1.1, 0.3, TOP + 0.02])]);
  await world.put({ id: "alice", yaw: 0 });
  await world.put(
    { id: "tray", position: [0.8, 0.3, TOP + 0.025] },
    { id: "die", position: [0.8, 0.3, TOP + 0.02] },
  );
  const { displacements } = await world.explanations.explain({ before: { agent: "alice" }, timeout: 60 });
  expect(displacements.find(({ object }) => object === "die")).toMatchObject({
    kind: "MOVED",
    carrier: "tray",
    actions: [],
  });
  expect(told(displacements.find(({ object }) => object === "tray").actions)).toBe("bob PICK, bob PUT_ONTO");
  await expectError(
    () => world.explanations.explain({ before: { snapshot: "none" } }),
    "NOT_FOUND",
    /before: Unknown snapshot/,
  );
  await expectError(
    () => world.explanations.explain({ before: { upsert: [{ id: "dei", position: [0, 0, 0] }] } }),
    "NOT_FOUND",
    /dei.*"die"/,
  );
});

test("effort settles which tape is asked after, and which is asked for", async () => {
  const world = await around([tape("near", [1.5, 0]), tape("hidden", [1.2, 0.3])]);
  await world.put(onTable("screen", [0.04, 0.3, 0.5], [1.3, 0.3]));
  const meaning = (text) => world.dialogue.understand({ text, speaker: "alice", remember: false });
  expect(meaning("where is the tape")).toMatchObject({
    candidates: ["hidden"],
    question: undefined,
    answer: expect.stringMatching(/on the table/),
  });
  await world.put({ id: "screen", position: [3, 3, 0.25] });
  expect(meaning("give me the tape")).toMatchObject({
    candidates: ["black_tape"],
    passedOver: ["near", "hidden"],
  });
  await world.put({ id: "alice", lookAt: [1, 0, 2] }, { id: "bob", lookAt: [1.1, 0, 2] });
  expect(meaning("give me that").candidates).toEqual(["black_tape"]);
  expect(meaning("take the tape").candidates).toHaveLength(3);
  await world.put(tape("twin", [0.46, -0.3]));
  await world.put({ id: "alice", lookAt: null }, { id: "bob", yaw: 1.57 });
  expect(meaning("give me the tape").question).toBeDefined();
});

test("a guess is given as one when someone asks", async () => {
  const world = await workbench(
    [
      robot({}),
      table("table", [1, 0], [1, 1.2]),
      seated("bob", [1.7, 0]),
      { ...can("can", [1.2, 0.3]), type: "Can" },
      onTable("box", [0.1, 0.3, 0.4], [1.1, -0.3], { type: "Box" }),
      person("alice", [1, 2, 0], -Math.PI / 2),
    ],
    ':Can rdfs:label "can" . :Box rdfs:label "box" .',
  );
  await world.put({ id: "alice", yaw: Math.PI / 2 });
  world.snapshots.take({ name: "before" });
  await world.scene.update({ remove: ["can"] });
  await world.explanations.explain({ before: { snapshot: "before" }, timeout: 60 });
  expect(world.dialogue.understand({ text: "where is the can", speaker: "alice" }).answer).toBe(
    "The can is probably behind the box.",
  );
});
