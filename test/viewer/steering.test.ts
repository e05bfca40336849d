import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/needs.js";
import { DIRECTOR, eventually, served } from "../support/serving.js";
import { expectError, manualClock } from "../support/worlds.js";

async function coffee() {
  const clock = manualClock();
  const { world, ask } = await served("", { folder: join(ROOT, "examples/coffee"), clock });
  await world.planner.plan({ id: "p", domain: "coffee", robotTasks: [{ name: "makeCoffee" }], timeout: 50 });
  const steer = async () => {
    const { id } = (await ask('mutation { execute(plan: "p", steered: true) { id } }')).execute;
    const state = () => world.executions.find({ id });
    const choose = (name) =>
      ask("mutation($id: ID!, $step: ID!) { chooseStep(execution: $id, step: $step) { id } }", {
        id,
        step: state().current.find((step) => step.name === name).id,
      });
    await eventually(() => expect(state().status).toBe("PAUSED"));
    return { id, state, choose };
  };
  return { world, ask, clock, steer };
}

const obedientRobot = (world) =>
  world.executions.onCommand({ robot: "robot" }, ({ id }) =>
    queueMicrotask(() => world.executions.reportCommand({ id, status: "SUCCEEDED" })),
  );
const deedsOf = ({ done }) =>
  done.filter(({ agent, name }) => agent === "bob" && !/IDLE|WAIT/.test(name)).map(({ name }) => name);

test.each([
  ["try", ["try", "put"]],
  ["water", ["water", "pour"]],
])(
  "a simulated person waits for as long as it takes to be told to %s, and then goes on alone",
  async (name, deeds) => {
    const { world, clock, steer } = await coffee();
    world.executions.simulate();
    const { id, choose } = await steer();
    clock.advance(1000);
    await choose(name);
    const ended = await world.executions.ended({ id });
    expect([ended.status, ended.incidents, deedsOf(ended)]).toEqual(["SUCCEEDED", [], deeds]);
  },
);

test("with a real robot, a chosen step counts as done, and only a person's present step can be chosen", async () => {
  const { world, steer } = await coffee();
  obedientRobot(world);
  const { id, state, choose } = await steer();
  await expectError(
    () => world.executions.chooseStep({ execution: id, step: state().done[0].id }),
    "CONFLICT",
    /just now/,
  );
  await choose("water");
  await eventually(() => expect(state().status).toBe("WAITING_FOR_HUMAN"));
  await choose("pour");
  expect(deedsOf(await world.executions.ended({ id }))).toEqual(["water", "pour"]);
});

test("a real person who chooses for themselves ends the pause", async () => {
  const { world, steer } = await coffee();
  obedientRobot(world);
  const { state } = await steer();
  world.executions.reportAction({ agent: "bob", name: "water" });
  await eventually(() =>
    expect(state()).toMatchObject({ status: "WAITING_FOR_HUMAN", current: [{ name: "pour" }] }),
  );
});

test("a pause that someone asked for outlasts the choice", async () => {
  const { world, steer } = await coffee();
  obedientRobot(world);
  const { id, state, choose } = await steer();
  world.executions.pause({ id });
  await choose("water");
  expect(state()).toMatchObject({ status: "PAUSED", current: [{ name: "pick" }] });
});

test("at a pace each simulated action takes that long, and a cancellation breaks it off", async () => {
  const { world, clock } = await coffee();
  const events = [];
  world.executions.simulate({ pace: 2, log: (event, { name }) => events.push(`${event} ${name}`) });
  const { id } = world.executions.execute({ plan: "p" });
  const doneAfter = async (seconds) => {
    await new Promise(setImmediate);
    clock.advance(seconds);
    for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
    return world.executions.find({ id }).done.flatMap(({ name }) => (/IDLE|WAIT/.test(name) ? [] : name));
  };
  expect([await doneAfter(1.9), await doneAfter(0.1), await doneAfter(2)]).toEqual([
    [],
    ["inform"],
    ["inform", "ask"],
  ]);
  expect([(await doneAfter(1.9)).length, (await doneAfter(0.1)).at(-1)]).toEqual([2, "try"]);
  world.executions.cancel({ id });
  await eventually(() => expect(events.at(-1)).toBe("reported water"));
  expect(await doneAfter(10)).not.toContain("water");
});

test("a domain gives its signatures, and a plan can be asked for again", async () => {
  const { ask, send } = await served("", DIRECTOR);
  const [{ signatures }] = (await ask("{ domains { signatures { name role parameters primitive } } }"))
    .domains;
  expect(signatures.filter(({ name }) => ["clear_blocks", "pick_block"].includes(name))).toEqual([
    { name: "clear_blocks", role: "ROBOT", parameters: ["bin", "...blocks"], primitive: false },
    { name: "pick_block", role: "ROBOT", parameters: ["block"], primitive: true },
    { name: "pick_block", role: "HUMAN", parameters: ["block"], primitive: true },
  ]);
  const tasks = '[{ name: "take_block", arguments: ["block_2", "bin"] }]';
  const made = await ask(
    `mutation { plan(id: "p", domain: "director", robotTasks: ${tasks}, timeout: 50) { cost svg } }`,
  );
  expect(await ask('{ plan(id: "p") { cost svg } }')).toEqual(made);
  expect(await send('{ plan(id: "q") { cost } }')).toEqual({ data: { plan: null } });
});
