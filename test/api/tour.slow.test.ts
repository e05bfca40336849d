// Calls every operation of the schema, asks for every field of its answer, and checks that each has had a value.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSchema, getNamedType, isObjectType, isRequiredArgument } from "graphql";
import { expect, test } from "vitest";
import { graphText } from "../graphs/texts.js";
import { example } from "../manipulation/workbench.js";
import { ROOT } from "../support/needs.js";
import { eventually, served, socketTo } from "../support/serving.js";
import { folderWith } from "../support/worlds.js";

const schema = buildSchema(readFileSync(join(ROOT, "schema.graphql"), "utf8"));
const typesWithFields = Object.values(schema.getTypeMap()).filter(
  (type) => type.getFields && !type.name.startsWith("__"),
);
const fieldsOf = (types) =>
  types.flatMap((type) =>
    Object.values(type.getFields()).map((field) => ({ ...field, path: `${type.name}.${field.name}` })),
  );

test("every field has a description", () => {
  expect(
    fieldsOf(typesWithFields)
      .filter(({ description }) => !description)
      .map(({ path }) => path),
  ).toEqual([]);
});

/** A type is entered at most twice on the way down. */
function selectionOf(type, above = []) {
  if (!isObjectType(type)) return "";
  const fields = Object.values(type.getFields()).flatMap(({ name, args, type: inner }) => {
    const named = getNamedType(inner);
    if ([...above, type].filter((each) => each === named).length > 1) return [];
    return `${name}${args.some(isRequiredArgument) ? '(predicate: "a")' : ""} ${selectionOf(named, [...above, type])}`;
  });
  return `{ ${fields.join(" ")} }`;
}

const seen = new Set();

function note(type, value) {
  if (!isObjectType(type)) return;
  for (const each of [value].flat())
    for (const [name, inner] of Object.entries(each ?? {})) {
      if (inner !== null && inner.length !== 0) seen.add(`${type.name}.${name}`);
      note(getNamedType(type.getFields()[name].type), inner);
    }
}

/** `query`, `mutation` and `subscription` each take a call such as `entity(id: "mug")`, and at most one JSON variable. */
async function visit(options, turtle = "") {
  const { world, url, ask } = await served(turtle, options);
  const socket = await socketTo(url);
  const operation =
    (root) =>
    (call, variables = {}) => {
      const declared = Object.keys(variables).map((name) => `($${name}: JSON)`);
      const type = getNamedType(schema.getType(root).getFields()[/^\w+/.exec(call)[0]].type);
      return `${root.toLowerCase()}${declared} { ${call} ${selectionOf(type)} }`;
    };
  const asking = (root) => async (call, variables?) => {
    const answer = await ask(operation(root)(call, variables), variables);
    note(schema.getType(root), answer);
    return Object.values(answer)[0];
  };
  const subscription = async (call) => {
    const events = await socket.follow(operation("Subscription")(call));
    return async (isAwaited = (_) => true) => {
      const awaited = () => events.map(({ data }) => Object.values(data)[0]).find(isAwaited);
      await eventually(() => expect(awaited()).toBeDefined());
      for (const { data, errors } of events)
        note(schema.getType("Subscription"), errors ? expect.fail(errors[0].message) : data);
      return awaited();
    };
  };
  return { world, query: asking("Query"), mutation: asking("Mutation"), subscription };
}

const fact = (text) => {
  const [subject, predicate, object] = text.split(" ");
  return `{ subject: "${subject}", predicate: "${predicate}", object: "${object}" }`;
};
const json = JSON.stringify;
const all = async (call, ...calls) => {
  for (const each of calls) await call(each);
};

test("knowledge, beliefs, dialogue and a conditional plan", async () => {
  const { world, query, mutation, subscription } = await visit({ folder: example("starter") });
  const listening = [];
  for (const call of [
    "beliefChanged",
    `matchChanged(where: [${fact("?x isIn ?y")}])`,
    'divergenceChanged(agent: "bob")',
    "sceneChanged",
  ])
    listening.push(await subscription(call));
  const move = (id, position) => `updateScene(upsert: [{ id: "${id}", position: [${position}] }])`;
  await all(
    mutation,
    `load(name: "more", text: ${json(":Mug owl:disjointWith :Key . :both a :Mug, :Key . :x a [ owl:minCardinality 2 ; owl:onProperty :p ] .")})`,
    `revise(add: [${fact("bob owns key")}, ${fact("bob likes key")}])`,
  );
  await query("conflicts");
  await all(
    mutation,
    'unload(name: "more")',
    'addAgent(id: "anne")',
    'removeAgent(id: "anne")',
    move("key", [0, -0.45, 0.77]),
    move("bob", [-4, 0, 0]),
    move("key", [0, 0.45, 0.77]),
    move("bob", [-0.9, 0, 0]),
  );
  await all(
    query,
    'facts(subject: "key")',
    `match(where: [${fact("?x a Mug")}])`,
    `holds(fact: ${fact("key isIn box")})`,
    'sparql(query: "ASK {}")',
    'namedQuery(name: "whereabouts", bindings: { thing: "key" })',
    `explain(fact: ${fact("key belongsTo bob")})`,
    'entity(id: "bob")',
    'entities(type: "Mug")',
    'history(subject: "key")',
    'changes(subject: "key")',
    "cursor",
    "export",
    "mayWrite",
    "agents",
    'divergences(agent: "bob")',
    'describe(target: "mug_1", hearer: "bob")',
    'describe(target: "mug_1", properties: [])',
    ...["Put the mug in the mug", "Where is the table?", "Give me the red mug", "Take the gizmo"].map(
      (text) => `understand(text: "${text}", speaker: "bob")`,
    ),
    'ability(agent: "bob", to: SEE, target: "key")',
    'ability(agent: "bob", to: SEE, target: "mug_1")',
    'places(task: MAKE_ACCESSIBLE, performer: "robot", recipient: "bob", object: "mug_1", limit: 1)',
    'places(task: GIVE, performer: "robot", recipient: "bob", object: "mug_1", maxEffort: NONE)',
    'effortMap(agent: "bob", to: REACH, cell: 0.5)',
    "domains",
  );
  await mutation(move("mug_2", [-0.3, 0.15, 0.8]));
  await query('understand(text: "Give me the mug", speaker: "bob")');
  const tasks =
    'robotTasks: [{ name: "putAway", arguments: ["mug_1", "basket"] }], humanTasks: [{ name: "fetch", arguments: ["key"] }]';
  await all(
    mutation,
    `plan(id: "p", domain: "home", ${tasks}, timeout: 60)`,
    'plan(domain: "home", robotTasks: [{ name: "put", arguments: ["wall", "box"] }])',
    'cancelPlan(id: "p")',
  );
  await query('plan(id: "p")');
  const [commanded, changed] = [
    await subscription('robotCommands(robot: "robot")'),
    await subscription("executionChanged"),
  ];
  const { id } = await mutation('execute(plan: "p")');
  const command = await commanded();
  await all(
    mutation,
    `reportCommand(id: "${command.id}", status: RUNNING, progress: 0.5)`,
    `pauseExecution(id: "${id}")`,
    `resumeExecution(id: "${id}")`,
  );
  await all(query, "executions", `execution(id: "${id}")`);
  await all(mutation, `reportCommand(id: "${command.id}", status: FAILED)`);
  await changed(({ replans }) => replans === 1);
  world.executions.simulate();
  await changed(({ status }) => status === "SUCCEEDED");
  await commanded();
  await all(
    mutation,
    `cancelExecution(id: "${id}")`,
    `tell(hearer: "bob", facts: [${fact("mug_2 isIn box")}])`,
    'updateScene(remove: ["mug_2"])',
  );
  await query("pastActions");
  await listening[3](({ removed }) => removed.length > 0);
  for (const heard of listening) await heard();
});

/** One of the person's choices is a dead end. */
const RISKY = {
  "world.yaml": "domains: [domain.ts]",
  "domain.ts": `import { Domain } from "deixis";
    const domain = new Domain("risky");
    const [stay, leave] = ["stay", "leave"].map((name) => domain.human.action(name, [], {}));
    const fly = domain.human.action("fly", [], { when: () => false });
    domain.human.task("decide", []).method("stay", () => [stay()]).method("leave", () => [leave(), fly()]);
    export default domain;`,
};

test("choices, teams and HDDL", async () => {
  const coffee = await visit({ folder: example("coffee") });
  await coffee.mutation(
    'plan(id: "p", domain: "coffee", robotTasks: [{ name: "makeCoffee" }], options: { concurrent: true }, timeout: 60)',
  );
  await coffee.mutation('plan(id: "p", domain: "coffee", robotTasks: [{ name: "makeCoffee" }])');
  coffee.world.executions.simulate();
  const changed = await coffee.subscription("executionChanged");
  await coffee.mutation('execute(plan: "p", steered: true)');
  const { id, current } = await changed(({ status }) => status === "PAUSED");
  await coffee.mutation(`chooseStep(execution: "${id}", step: "${current[0].id}")`);
  const { mutation } = await visit({ folder: example("table") });
  await mutation(
    'plan(id: "p", domain: "table", team: ["bob"], robotTasks: [{ name: "layTable", arguments: ["plate", "glass"] }], timeout: 60)',
  );
  await all(mutation, 'execute(plan: "p")', "stopAll");
  const risky = await visit({ folder: folderWith(RISKY) });
  await risky.mutation('addAgent(id: "bob")');
  await risky.mutation(
    'plan(domain: "risky", humanTasks: [{ name: "decide" }], robotTasks: [], timeout: 60)',
  );
  const [domain, problem] = ["domain", "problem"].map((name) =>
    json(readFileSync(join(example("hddl"), `${name}.hddl`), "utf8")),
  );
  await mutation(`planHddl(domain: ${domain}, problem: ${problem})`);
});

test("motion", async () => {
  const { query, mutation } = await visit({ folder: example("handover") });
  const parties = 'giver: "robot", receiver: "bob", object: "can", timeout: 60';
  const { points } = await query('path(agent: "robot", goal: [8, 8], timeout: 60)');
  await all(
    query,
    `path(agent: "robot", goal: [8, 8], following: ${json(points)})`,
    'standpoint(agent: "robot", to: SEE, target: "bob")',
    'costMap(agent: "robot", cell: 1)',
    `handover(${parties}, mobility: 1)`,
    `relay(${parties})`,
    'jointsFor(agent: "robot", position: [3.2, 3.8, 1])',
    'armMotion(agent: "robot", position: [3.2, 3.8, 1])',
    'guide(agent: "robot", person: "bob", goal: [8, 8], time: 0)',
  );
  await mutation(
    'updateScene(upsert: [{ id: "bob", position: [4.4, 3.5, 0], leftHand: [4.2, 3.3, 1], rightHand: [4.2, 3.7, 1] }, { id: "anne", type: "Human", position: [4.4, 2.8, 0], yaw: 3.14 }])',
  );
  const walking = "velocities: { bob: [-0.5, 0], anne: [-0.5, 0] }";
  const cycle = (more) =>
    `coNavigation(agent: "robot", goal: [3.5, 1.5], people: [{ agent: "bob", goal: [1, 1] }, { agent: "anne", goal: [20, 20] }], ${more})`;
  const { memory } = await query(cycle("time: 0"));
  await query(cycle("time: 0.5, memory: $memory"), { memory });
  await all(
    query,
    `offer(${parties}, mayDrive: true, toHand: false)`,
    `socialPath(agent: "robot", goal: [8, 8], ${walking})`,
    'guide(agent: "robot", person: "bob", goal: [1, 8], time: 0)',
    "bodies",
  );
  await all(
    query,
    ...["jointsFor", "armMotion"].map((name) => `${name}(agent: "robot", position: [9, 9, 1])`),
  );
  await mutation(
    'updateScene(upsert: [{ id: "bob", position: [9, 9, 0], leftHand: null, rightHand: null }])',
  );
  await query(`offer(${parties})`);
});

test("a corridor, and a handover that is carried out", async () => {
  const { query, mutation } = await visit({ folder: example("corridor") });
  const putBob = (x, y) =>
    mutation(`updateScene(upsert: [{ id: "bob", position: [${x}, ${y}, 0], yaw: 3.14 }])`);
  await putBob(8, 0.5);
  await query('socialPath(agent: "robot", goal: [11, 0], velocities: { bob: [-1, 0] })');
  const cycle = (time, memory?) =>
    query(`coNavigation(agent: "robot", goal: [6, 0], time: ${time}, memory: $memory)`, { memory });
  let { memory } = await cycle(0);
  for (const time of [0.5, 1, 1.5, 2]) ({ memory } = await cycle(time, memory));
  await putBob(0.9, 0);
  await query(
    'coNavigation(agent: "robot", goal: [6, 0], people: [{ agent: "bob", velocity: [-1, 0] }], time: 0)',
  );
  // A wall shuts the robot in.
  await putBob(8, 0);
  await mutation(
    'updateScene(upsert: [{ id: "door", shape: { box: [0.1, 2, 2.5] }, position: [2, 0, 1.25] }, { id: "can", shape: { cylinder: [0.03, 0.1] }, position: [0.4, 0, 1] }])',
  );
  await all(
    query,
    'standpoint(agent: "robot", to: TALK, target: "bob")',
    ...["handover", "relay"].map(
      (name) => `${name}(giver: "robot", receiver: "bob", object: "can", timeout: 60)`,
    ),
    ...["path", "socialPath"].map((name) => `${name}(agent: "robot", goal: [6, 0])`),
    'guide(agent: "robot", person: "bob", goal: [6, 0], time: 0)',
    'coNavigation(agent: "robot", goal: [6, 0], people: [{ agent: "bob", goal: [0, 0] }], time: 0)',
  );
  const room = await visit({ folder: example("handover") });
  const commanded = await room.subscription('robotCommands(robot: "robot")');
  await room.mutation(
    'plan(id: "p", domain: "handover", robotTasks: [{ name: "give", arguments: ["can", "bob"] }], timeout: 60)',
  );
  await room.mutation('execute(plan: "p")');
  await commanded();
  await room.query("executions");
});

test("manipulation, affordances and learning", async () => {
  const assets = folderWith({ "tile.obj": "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\nf 1 2 4\n" });
  const { query, mutation } = await visit({ folder: example("teaching"), assets: [assets] });
  const doing = (action, more = "") =>
    `manipulate(actions: [{ action: ${action}, agent: "robot", ${more} }], trajectories: true, timeout: 60)`;
  const withCanAt = (x, y) => `{ upsert: [{ id: "can", position: [${x}, ${y}, 0.81] }] }`;
  await all(
    query,
    doing("PLACE_REACHABLE", 'object: "can", recipient: "bob"'),
    doing("NAVIGATE", 'target: "box", position: [-1, 0, 0]'),
    doing("PICK", 'object: "table"'),
    'roomFor(objects: ["can"], support: "table")',
    "affordances(limit: 1, maxEffort: TORSO, timeout: 60)",
    ...["TORSO", "NONE"].map(
      (effort) => `transfer(object: "can", to: "bob", maxEffort: ${effort}, timeout: 60)`,
    ),
    'obstacles(agent: "robot", target: "can")',
  );
  await all(
    mutation,
    'planTransfer(object: "can", to: "bob", timeout: 60)',
    'takeSnapshot(name: "start")',
    ...[withCanAt(1.05, -0.15), '{ remove: ["can"] }'].map(
      (after) => `explainChanges(before: { snapshot: "start" }, after: ${after}, timeout: 60)`,
    ),
    ...[
      [0.65, 0.35],
      [0.65, 0.3],
      [0.68, 0.33],
      [0.66, 0.31],
      [0.67, 0.36],
      [0.64, 0.32],
      [0.55, -0.3],
    ].map(
      (place) =>
        `demonstrate(task: "conceal", object: "can", recipient: "bob", before: {}, after: ${withCanAt(...place)})`,
    ),
  );
  await all(query, "snapshots", "learntTasks");
  await all(
    mutation,
    'answerQuestion(task: "conceal", feature: "reachChange", matters: false)',
    'forgetTask(task: "conceal")',
    'dropSnapshot(name: "start")',
  );
  await mutation(
    'updateScene(upsert: [{ id: "mat", shape: { box: [0.12, 0.12, 0.01] }, position: [0.55, -0.5, 0.755] }, { id: "tin", shape: { cylinder: [0.04, 0.05] }, position: [0.55, -0.5, 0.785] }])',
  );
  await query('roomFor(objects: ["can"], support: "mat")');
  await mutation(
    'explainChanges(before: {}, after: { upsert: [{ id: "mat", position: [0.65, -0.5, 0.755] }, { id: "tin", position: [0.65, -0.5, 0.785] }] }, timeout: 60)',
  );
  await mutation(
    'updateScene(upsert: [{ id: "can", position: [1.12, -0.4, 0.81] }, { id: "tile", shape: { mesh: "tile.obj" }, position: [5, 5, 0] }])',
  );
  await all(
    query,
    ...["GIVE", "MAKE_ACCESSIBLE"].map((task) => `help(task: ${task}, person: "bob", object: "can")`),
    'help(task: GIVE, person: "bob", object: "can", maxEffort: NONE)',
    'obstacles(agent: "robot", target: "can")',
  );
  await query(`mesh(id: "${(await query("bodies")).find(({ id }) => id === "tile").solids[0].mesh}")`);
});

test("task graphs", async () => {
  const { world, query, mutation, subscription } = await visit({ folder: example("assembly") });
  const changed = await subscription("taskGraphChanged");
  await query("domains");
  await all(
    mutation,
    'startDomainGraph(domain: "assembly", name: "assemble", arguments: ["bob"])',
    'startRetrieval(targets: ["leg_1"], storage: ["mat"])',
  );
  const [fetch, inspect] = [
    graphText("fetch", "here", [["bring", ["ready"], "here"]]),
    graphText("inspect", "seen", [
      ["look", ["new"], "seen"],
      ["drop", ["new"], "lost"],
    ]),
  ].map((text) => json(text));
  const start = `startTaskGraph(text: ${fetch}, beside: [${inspect}], entangled: $entangled)`;
  const pair = await mutation(start, { entangled: { "inspect:new": "fetch:here" } });
  await mutation(`solveArc(graph: "${pair.id}", arc: "bring")`);
  const lists = 'definitions: "Tap simple Human/Base", actions: "bring Tap?Base"';
  const byHand = await mutation(`startTaskGraph(text: ${fetch}, ${lists.replace("?Base", "?Human")})`);
  await mutation(`executeTaskGraph(graph: "${byHand.id}")`);
  await eventually(async () =>
    expect(await mutation('reportAction(agent: "bob", name: "Tap")')).toHaveLength(1),
  );
  const { id } = await mutation(`startTaskGraph(text: ${fetch}, ${lists})`);
  world.executions.simulate({ failures: 1 });
  await mutation(`executeTaskGraph(graph: "${id}")`);
  await changed(({ status }) => status === "FAILED");
  await all(query, `taskGraph(id: "${id}")`, "taskGraphs");
  await mutation(`branchTaskGraph(graph: "${pair.id}", kind: REDO)`);
});

test("together they have given every field a value", () => {
  expect(
    fieldsOf(typesWithFields.filter(isObjectType))
      .map(({ path }) => path)
      .filter((path) => !seen.has(path)),
  ).toEqual([]);
});
