import { expect, test } from "vitest";
import { openErrands } from "../planning/open-errands.js";
import { expectError, manualClock } from "../support/worlds.js";

async function running(task, request = {}) {
  const clock = manualClock();
  const { world, plan } = await openErrands(2, { clock });
  const { id: planId } = await plan(task, request);
  const { id } = world.executions.execute({ plan: planId });
  const commands = [];
  return {
    world,
    clock,
    id,
    planId,
    commands,
    state: () => world.executions.find({ id }),
    connect: () => world.executions.onCommand({ robot: "robot" }, (command) => commands.push(command)),
    report: (status, more = {}) =>
      world.executions.reportCommand({ id: commands.at(-1).id, status, ...more }),
  };
}

test("an execution waits for the robot, follows the branch that the person takes, and records its effects", async () => {
  const { world, commands, state, connect, report } = await running("fetchMug");
  expect(state().status).toBe("WAITING_FOR_ROBOT");
  connect();
  expect([commands[0].utterance, report("RUNNING", { progress: 0.5 }).progress]).toEqual([
    "Which mug is yours?",
    0.5,
  ]);
  expect(report("SUCCEEDED")).toMatchObject({
    status: "WAITING_FOR_HUMAN",
    current: [{ arguments: ["m0"] }, { arguments: ["m1"] }],
  });
  expect(world.executions.reportAction({ agent: "bob", name: "answer" })).toEqual([]);
  world.executions.reportAction({ agent: "bob", name: "answer", arguments: ["m1"] });
  expect(commands.at(-1)).toMatchObject({ name: "pick", parameters: { mug: "m1" } });
  report("SUCCEEDED");
  expect(report("SUCCEEDED").status).toBe("SUCCEEDED");
  expect([world.has("robot isHolding m1"), world.has("m1 belongsTo bob", "bob")]).toEqual([true, true]);
});

test("a person's action is also recognised from the facts that it brings about", async () => {
  const { world, commands, connect, report } = await running("fetchMug");
  connect();
  report("SUCCEEDED");
  world.add("m1 belongsTo bob");
  expect(commands.at(-1).arguments).toEqual(["m1"]);
});

test("a command is sent again under its id after a reconnection, and a repeated report changes nothing", async () => {
  const { world, commands, state, connect, report } = await running("fetchMug");
  connect()();
  expect(state().status).toBe("WAITING_FOR_ROBOT");
  connect();
  expect(commands[1]).toEqual(commands[0]);
  const after = report("SUCCEEDED");
  expect([report("SUCCEEDED"), report("FAILED")]).toEqual([after, after]);
  await expectError(
    () => world.executions.reportCommand({ id: "nonsense", status: "FAILED" }),
    "NOT_FOUND",
    /command/,
  );
});

test("cancelling reaches the robot and frees it", async () => {
  const { world, id, planId, commands, connect, report } = await running("fetchMug");
  connect();
  await expectError(() => world.executions.execute({ plan: planId }), "CONFLICT", /busy/);
  world.executions.cancel({ id });
  expect(commands[1]).toEqual({ ...commands[0], cancel: true });
  expect(report("SUCCEEDED").status).toBe("CANCELLED");
  expect(world.executions.execute({ plan: planId }).status).toBe("RUNNING");
});

test("a failed command, a person who never acts and a dead end each end it with the reason", async () => {
  const failing = await running("fetchMug");
  failing.connect();
  expect(failing.report("FAILED", { message: "no speaker" })).toMatchObject({
    status: "FAILED",
    message: expect.stringMatching(/ask.*no speaker/),
  });

  const silent = await running("fetchMug");
  silent.connect();
  silent.report("SUCCEEDED");
  silent.clock.advance(121);
  expect(silent.state().message).toMatch(/bob did not/);

  const stranded = await running("leave", { humanTasks: [{ name: "potter" }] });
  stranded.world.add("door a Locked");
  expect(stranded.state()).toMatchObject({ status: "FAILED", message: expect.stringMatching(/chose lock/) });
});

test("a person who may do nothing is soon taken to have chosen that", async () => {
  const { clock, commands, connect } = await running("leave", { humanTasks: [{ name: "potter" }] });
  connect();
  clock.advance(2);
  expect(commands).toEqual([]);
  clock.advance(2);
  expect(commands.map(({ name }) => name)).toEqual(["go"]);
});

test("the simulated person takes the option that is chosen for them", async () => {
  const { world, plan } = await openErrands(3);
  world.executions.simulate((options) => options.at(-1));
  const { done } = await world.executions.ended(
    world.executions.execute({ plan: (await plan("fetchMug")).id }),
  );
  expect(done.filter(({ cost }) => cost > 0).map((step) => `${step.name} ${step.arguments}`.trim())).toEqual([
    "ask",
    "answer m2",
    "pick m2",
    "go",
  ]);
});
