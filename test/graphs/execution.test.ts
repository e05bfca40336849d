import { join } from "node:path";
import { expect, test } from "vitest";
import { can, robot, table } from "../manipulation/workbench.js";
import { HANDOVER } from "../motion/arms.js";
import { expectError, folderWith, person } from "../support/worlds.js";
import { briskWorld, deedsOf, textOf } from "./team.js";
import { graphText, LEG } from "./texts.js";

const LISTS = {
  definitions: `
    Grasp_object simple LeftArm/RightArm
    Screw_object simple LeftArm/RightArm/Human
    SetDown_object simple LeftArm/RightArm
    PickUp_object simple Human
    Steady_object simple LeftArm+RightArm
    Tap simple Human`,
  actions: `
    leg
    setOut Grasp_leg?RightArm SetDown_leg
    byRobot Grasp_leg?LeftArm Screw_leg?LeftArm
    robotFinishes Grasp_leg Screw_leg?LeftArm/RightArm
    personFinishes PickUp_leg Screw_leg?Human
    byPerson PickUp_leg Screw_leg?Human`,
};

/** Robots that do nothing until the test reports for them. */
async function team(options = {}, robots = ["robot"]) {
  const world = await briskWorld(options, ":leg a :Object .");
  world.agents.add({ id: "bob" });
  world.agents.add({ id: "helper", kind: "ROBOT" });
  const commands = [];
  for (const name of robots)
    world.executions.onCommand({ robot: name }, (command) => commands.push({ ...command, robot: name }));
  const answer = async (status = "SUCCEEDED", command = commands.findLast(({ name }) => name !== "say")) => {
    world.executions.reportCommand({ id: command.id, status });
    await world.settle();
  };
  const act = async (name, ...given) => {
    const heard = world.executions.reportAction({
      agent: "bob",
      name,
      arguments: given.length > 0 ? given : undefined,
    });
    await world.settle();
    return heard.length > 0;
  };
  const begin = async (graph, members?) => {
    const run = world.launch(graph, members);
    await world.settle();
    return run;
  };
  const latest = () => {
    const command = commands.at(-1);
    return `${command.cancel ? "cancel " : ""}${command.parameters.performer ?? command.robot} ${textOf(command)}`;
  };
  return { world, commands, answer, act, begin, latest };
}

async function connecting(more = {}) {
  const members = await team();
  return {
    ...members,
    run: await members.begin(members.world.taskGraphs.start({ text: LEG, ...LISTS, ...more })),
  };
}

const domainWith = (body) => ({
  domains: [
    join(
      folderWith({
        "domain.ts": `import { andOr, Domain } from "deixis"; const domain = new Domain("d"); ${body}; export default domain;`,
      }),
      "domain.ts",
    ),
  ],
});

test("the robot is commanded along the cheapest way of the action lists", async () => {
  const { run, commands, answer, latest } = await connecting();
  expect(commands).toMatchObject([
    { name: "Grasp", arguments: ["leg"], parameters: { object: "leg", performer: "LeftArm" } },
  ]);
  await answer();
  expect(latest()).toBe("LeftArm Screw(leg)");
  await answer();
  expect(deedsOf(await run.ended())).toEqual(["robot Grasp(leg)", "robot Screw(leg)"]);
  expect(run.graph()).toMatchObject({
    status: "SOLVED",
    strands: [{ solved: ["byRobot"] }],
    execution: { status: "SUCCEEDED" },
  });
});

test("a person who begins another arc is followed, and the robot is stopped", async () => {
  const { run, answer, act, latest } = await connecting();
  expect(await act("Tap")).toBe(false);
  expect(await act("PickUp", "leg")).toBe(true);
  expect(latest()).toBe("cancel LeftArm Grasp(leg)");
  await answer("CANCELLED");
  expect(run.state()).toMatchObject({
    status: "WAITING_FOR_HUMAN",
    current: [{ agent: "bob", name: "Screw" }],
  });
  await act("Screw");
  await run.ended();
  expect(run.graph().strands[0].solved).toEqual(["byPerson"]);
});

test("an action that fits several arcs keeps them all, until a later one tells them apart", async () => {
  const text = graphText("Two", "done", [
    ["screwed", ["start"], "done", 1],
    ["tapped", ["start"], "done", 2],
  ]);
  for (const [second, arc] of [
    ["Tap", "tapped"],
    ["Screw", "screwed"],
  ]) {
    const { run, act } = await connecting({
      text,
      actions: "screwed PickUp_leg Screw_leg?Human\ntapped PickUp_leg Tap",
    });
    await act("PickUp");
    expect([run.graph().strands[0].solved, run.state().current.map(({ name }) => name)]).toEqual([
      [],
      ["Screw", "Tap"],
    ]);
    await act(second);
    expect(run.graph().strands[0].solved).toEqual([arc]);
  }
});

test("a person may do an unrelated arc, or their next action early, while the robot goes on", async () => {
  const text = graphText("Both", "done", [
    ["held", ["a"], "b", 1],
    ["tapped", ["c"], "d", 1],
    ["end", ["b", "d"], "done"],
  ]);
  const { run, commands, act, answer } = await connecting({
    text,
    actions: "held Steady_leg PickUp_leg\ntapped Tap",
  });
  expect([await act("Tap"), await act("PickUp")]).toEqual([true, true]);
  expect(commands).toMatchObject([
    { name: "Steady", cancel: false, parameters: { performer: "LeftArm+RightArm" } },
  ]);
  await answer();
  expect(deedsOf(await run.ended())).toEqual(["bob Tap()", "robot Steady(leg)", "bob PickUp(leg)"]);
});

test("an arc that fails is discarded for the next, and a performer who fails gives way to another", async () => {
  const { run, answer, latest } = await connecting();
  await answer("FAILED");
  expect(run.graph().strands[0].discarded).toEqual([
    { arc: "byRobot", reason: "robot reported Grasp as failed." },
  ]);
  expect(latest()).toBe("RightArm Grasp(leg)");
  await answer();
  expect(latest()).toBe("RightArm SetDown(leg)");
  await answer("FAILED");
  expect(latest()).toBe("LeftArm SetDown(leg)");
  for (const _ of ["SetDown", "Grasp", "Screw"]) await answer();
  expect((await run.ended()).incidents).toHaveLength(2);
  expect(run.graph().strands[0].solved).toEqual(["setOut", "robotFinishes"]);
});

test("with nothing left it retries three times and fails, and can then be retried on request", async () => {
  const { world, begin } = await team({}, []);
  const stop = world.simulate({ failures: 1 });
  const text = graphText("One", "done", [["only", ["start"], "done"]]);
  const run = await begin(
    world.taskGraphs.start({ text, definitions: LISTS.definitions, actions: "only Grasp_leg?LeftArm" }),
  );
  expect((await run.ended("FAILED")).message).toMatch(
    /^One cannot go on. only: robot reported Grasp as failed/,
  );
  expect([world.sent.length, run.graph().branches.map(({ kind }) => kind)]).toEqual([
    4,
    ["RETRY", "RETRY", "RETRY"],
  ]);
  await expectError(() => world.launch(run), "CONFLICT", /already ended as FAILED/);
  stop();
  world.simulate();
  expect(world.taskGraphs.branch({ graph: run.id, kind: "RETRY" }).status).toBe("RUNNING");
  await world.launch(run).ended();
});

test("a person who does not act is reminded, and then the robot takes another way", async () => {
  const text = graphText("Ask", "done", [
    ["asked", ["start"], "done", 1],
    ["alone", ["start"], "done", 2],
  ]);
  const { world, run, commands, answer } = await connecting({ text, actions: "asked Tap\nalone Grasp_leg" });
  await world.until(() => commands.length > 0);
  expect(commands[0]).toMatchObject({ name: "say", arguments: ["bob"] });
  await answer("SUCCEEDED", commands[0]);
  world.executions.onCommand(
    { robot: "robot" },
    ({ id, name }) =>
      name === "say" && queueMicrotask(() => world.executions.reportCommand({ id, status: "SUCCEEDED" })),
  );
  await world.until(() => commands.at(-1).name === "Grasp");
  await answer();
  expect((await run.ended()).incidents).toEqual(["bob did not Tap() within 60 s."]);
});

test("a raised right arm, or a hand on the cuff, has the last arc done again", async () => {
  const text = graphText("Chain", "done", [
    ["first", ["start"], "between"],
    ["idle", ["between"], "ready"],
    ["second", ["ready"], "done"],
  ]);
  const { run, act, answer, latest } = await connecting({
    text,
    actions: "first SetDown_leg?LeftArm\nsecond Screw_leg?LeftArm",
  });
  await act("raiseRightArm");
  expect([latest(), run.state().incidents]).toEqual([
    "LeftArm SetDown(leg)",
    [expect.stringMatching(/to no avail. Nothing has been done/)],
  ]);
  for (const gesture of ["raiseRightArm", "grabCuff"]) {
    await answer();
    await act(gesture);
    expect(latest()).toBe("cancel LeftArm Screw(leg)");
    await answer("CANCELLED");
    expect(latest()).toBe("LeftArm SetDown(leg)");
  }
  expect(run.graph().branches).toMatchObject(Array(2).fill({ kind: "REDO", arc: "first" }));
});

test("it is an execution like any other: it has the robot, pauses, and once cancelled can be taken up again", async () => {
  const { world, run, commands, answer, begin, latest } = await connecting();
  await expectError(() => world.launch(run), "CONFLICT", /already being executed/);
  await expectError(
    () => world.launch(world.taskGraphs.start({ text: LEG, ...LISTS })),
    "CONFLICT",
    /robot is busy/,
  );
  await expectError(
    () => world.taskGraphs.solveArc({ graph: run.id, arc: "robotFinishes" }),
    "CONFLICT",
    /not met/,
  );
  world.executions.pause(run.state());
  await answer();
  expect([commands.length, run.state().status]).toEqual([1, "PAUSED"]);
  world.taskGraphs.solveArc({ graph: run.id, arc: "setOut" });
  world.executions.resume(run.state());
  await world.settle();
  expect(latest()).toBe("LeftArm Grasp(leg)");
  expect(world.executions.stopAll({ robot: "robot" })).toMatchObject([{ status: "CANCELLED" }]);
  await answer("CANCELLED");
  const again = await begin(run);
  for (const _ of ["Grasp", "Screw"]) await answer();
  await again.ended();
  expect(run.graph().strands[0].solved).toEqual(["setOut", "robotFinishes"]);
  expect((await world.history.actions({})).map(({ name }) => name).sort()).toEqual([
    "Grasp",
    "Grasp",
    "Screw",
  ]);
});

test("a graph without actions, or with a performer who is nobody, is not executed", async () => {
  const { world, begin, latest } = await team({}, ["helper"]);
  const start = (more) => world.taskGraphs.start({ text: LEG, ...more });
  await expectError(() => world.launch(start({})), "CONFLICT", /Leg has no actions/);
  const lists = { definitions: "Grasp simple Crane", actions: "byRobot Grasp" };
  await expectError(() => world.launch(start(lists)), "NOT_FOUND", /The performer Crane: Unknown agent/);
  await expectError(() => world.launch(start(lists), ["bob"]), "BAD_INPUT", /needs a robot/);
  await begin(start({ ...lists, performers: { Crane: "helper" } }));
  expect(latest()).toBe("Crane Grasp()");
});

test("a node is met only once its processes are done", async () => {
  const { run, answer, latest } = await connecting({
    actions: "plate Steady_plate\nbyRobot Screw_leg?LeftArm",
  });
  expect([latest(), run.graph().suggestions]).toMatchObject([
    "LeftArm+RightArm Steady(plate)",
    [{ arc: "plate", cost: 1 }],
  ]);
  await answer();
  expect(latest()).toBe("LeftArm Screw(leg)");
});

test("each action goes to the quickest who can, and two graphs never have one robot at once", async () => {
  const { world, commands, answer, begin } = await team(
    domainWith(`
      const job = (name, ...actions) => andOr({ name, nodes: ["a", "b"], root: "b", arcs: { all: { from: ["a"], to: "b", actions } } });
      const by = ["robot", "helper"];
      domain.graph("mixed", [], () => job("mixed",
        { name: "lift", by, duration: { robot: 3, helper: 2 } },
        { name: "wipe", by, duration: { robot: 1, helper: 2 }, effects: { add: [["leg", "isA", "Clean"]] } },
        { name: "turn", by: "robot+helper" }));
      domain.graph("three", [], () => ["x", "y", "z"].map((name) => job(name, { name, by })))`),
    ["robot", "helper"],
  );
  const sent = () => commands.splice(0).map(({ robot, name }) => `${robot} ${name}`);
  const mixed = await begin(world.taskGraphs.startFromDomain({ domain: "d", name: "mixed" }));
  for (const index of [0, 1, 2, 3]) await answer("SUCCEEDED", commands[index]);
  await mixed.ended();
  expect([sent(), world.has("leg isA Clean")]).toEqual([
    ["helper lift", "robot wipe", "robot turn", "helper turn"],
    true,
  ]);

  const three = await begin(world.taskGraphs.startFromDomain({ domain: "d", name: "three" }));
  expect(commands.map(({ robot }) => robot).sort()).toEqual(["helper", "robot"]);
  for (const index of [0, 1, 2]) await answer("SUCCEEDED", commands[index]);
  expect((await three.ended()).done.map(({ name }) => name).sort()).toEqual(["x", "y", "z"]);
});

test("an arc waits for its condition, and a person's action is seen in the facts", async () => {
  const { world, commands, answer, begin } = await team(
    domainWith(`domain.graph("wait", ["thing"], (_, thing) => andOr({
      name: "wait", nodes: ["a", "b", "c"], root: "c",
      arcs: {
        dry: { from: ["a"], to: "b", when: ({ beliefs }) => beliefs.holds(thing, "isA", "Wet"), actions: [{ name: "dry", by: "robot" }] },
        paint: { from: ["b"], to: "c", actions: [{ name: "paint", by: "bob", says: "Paint it.", effects: { add: [[thing, "isA", "Painted"]] } }] },
      } }))`),
  );
  const run = await begin(
    world.taskGraphs.startFromDomain({ domain: "d", name: "wait", arguments: ["leg"] }),
  );
  expect(commands).toEqual([]);
  world.add("leg isA Wet");
  await world.settle();
  await answer();
  expect(commands).toMatchObject([{ name: "dry" }, { name: "say", utterance: "Paint it." }]);
  world.add("leg isA Painted");
  expect(deedsOf(await run.ended())).toEqual(["robot dry()", "bob paint()"]);
});

test("a domain's faulty graph is named with its fault", async () => {
  const { world, begin } = await team(
    domainWith(`
      const one = (arc, more) => () => ({ name: "g", nodes: ["a", "b"], root: "b", arcs: { go: { from: ["a"], to: "b", ...arc } }, ...more });
      domain.graph("node", [], one({ to: "c" }));
      domain.graph("key", [], one({ action: [] }));
      domain.graph("both", [], one({ actions: [], firstOf: () => [] }));
      domain.graph("nothing", [], () => undefined);
      domain.graph("endless", [], one({}, { until() { for (;;); } }));
      domain.graph("misspelt", [], one({}, { until: ({ beliefs }) => beliefs.holds("leg", "isOnTopOff", "leg") }));
      domain.graph("act", [], one({ actions: [{ name: "go" }] }));
      domain.graph("throws", [], one({ actions() { throw new Error("Oh."); } }));
      domain.graph("geometry", [], one({ actions: [{ name: "go", by: "robot", manipulates: { action: "PICK" } }] }))`),
  );
  const start = (name, given?) => world.taskGraphs.startFromDomain({ domain: "d", name, arguments: given });
  await expectError(() => start("nod"), "NOT_FOUND", /Unknown graph "nod". Did you mean "node"/);
  await expectError(() => start("node", ["leg"]), "BAD_INPUT", /cannot take the arguments/);
  await expectError(() => start("node"), "BAD_INPUT", /The graph g: arcs.go: Unknown node "c"/);
  await expectError(() => start("key"), "BAD_INPUT", /arcs.go.*"action"/);
  await expectError(() => start("both"), "BAD_INPUT", /takes only one of/);
  await expectError(() => start("nothing"), "BAD_INPUT", /must be a graph/);
  expect(start("endless").failure).toMatch(/The until of g did not end within/);
  expect(start("misspelt").warnings).toEqual(["The domain reads isOnTopOff, of which nothing is known."]);
  for (const [name, message] of [
    ["act", /The actions of go failed: \[0\].by must name/],
    ["throws", /The actions of go failed: Oh./],
    ["geometry", /The actions of go: .*object is needed by PICK/],
  ])
    expect((await (await begin(start(name))).ended("FAILED")).message).toMatch(message);
});

test("a list's poses come from the knowledge, and go to the arm that gets there sooner, or at all", async () => {
  const world = await briskWorld({ assets: [HANDOVER] }, ':Can :namedPose "pregrasp -0.12 0 0.05 0 0 0 1" .');
  const things = [can("near_left", [0.55, 0.3]), can("far_right", [0.5, -0.65])].map((each) => ({
    ...each,
    type: "Can",
  }));
  await world.put(robot(), person("bob", [3, 0, 0]), table("table", [0.65, 0], [0.5, 1.6]), ...things);
  world.simulate();
  const run = world.launch(
    world.taskGraphs.start({
      text: graphText("Reach", "done", [["all", ["start"], "done"]]),
      definitions: "Approach_Pose simple LeftArm/RightArm\nClose simple LeftArm/RightArm",
      actions: "all Approach_far_right-pregrasp Close Approach_near_left-pregrasp Close Approach_home",
    }),
  );
  await run.ended();
  expect(world.sent.map(({ parameters }) => parameters.performer)).toEqual([
    "RightArm",
    "RightArm",
    "LeftArm",
    "LeftArm",
    "LeftArm",
  ]);
  const ends = world.sent.map(({ parameters }) =>
    parameters.motion?.trajectory.points.at(-1).hand.map((each) => Number(each.toFixed(3))),
  );
  expect(ends).toEqual([[0.38, -0.65, 0.86], undefined, [0.43, 0.3, 0.86], undefined, undefined]);
});
