import { expect, test } from "vitest";
import { box, expectError, person } from "../support/worlds.js";
import { errands, soon } from "./errands.js";
import { apart, robotAt, room, wall } from "./stage.js";

const counter = (id, x) => wall(id, [x, 0], [x, 4], { thickness: 0.3, top: 0.8 });
const holder = (body) => {
  const hand = [body.position[0] + 0.3, body.position[1], 1];
  return [{ ...body, rightHand: hand }, box("can", [0.06, 0.06, 0.1], hand, { type: "Object" })];
};
const porter = (x, y) => ({ id: "porter", type: "Robot", position: [x, y, 0] });
const saidIn = (commands) => commands.flatMap(({ utterance }) => utterance ?? []);
const placeOf = (world, name) => world.scene.bodies().find(({ id }) => id === name).position;

/** Counters part four zones, so the can has to go through everyone's hands. */
const ZONES = [
  ...room(12, 4),
  ...[3, 6, 9].map((x) => counter(`counter_${x}`, x)),
  ...holder(person("ann", [1, 2, 0])),
  robotAt(4.5, 1),
  porter(7.5, 3),
  person("bob", [11, 2, 0], Math.PI),
];

test("a relay goes from a person through two robots to another person, and the robots go back", async () => {
  const { world, simulate, run, commands } = await errands(ZONES, ":robot a :Helper . :porter a :Helper .");
  const holders = [];
  const where = [{ subject: "?who", predicate: "isHolding", object: "can" }];
  world.knowledge.onMatch({ where }, ({ added }) => holders.push(...added.map(({ who }) => who)));
  simulate({ tempo: 20 });
  expect(await (await run("send can ann bob")).ended).toMatchObject({ status: "SUCCEEDED", replans: 0 });
  expect([holders.slice(-3), world.objects("can", "isHeldBy")]).toEqual([
    ["robot", "porter", "bob"],
    ["bob"],
  ]);
  expect(saidIn(commands)).toEqual(["Ann, please give it to me.", expect.stringMatching(/^Bob, /)]);
  expect(apart(placeOf(world, "robot"), [4.5, 1]) + apart(placeOf(world, "porter"), [7.5, 3])).toBeLessThan(
    0.01,
  );
  const between = commands.filter(({ cancel, name }) => !cancel && /reach|take|release/.test(name));
  expect(between.map(({ name }) => name.replace("handover_", "")).join(" ")).toBe(
    "take reach take release reach release",
  );
});

test("when one robot fails for good the other is stopped, and a cancellation stops both", async () => {
  for (const isCancelled of [false, true]) {
    const bodies = [...room(12, 4), counter("counter", 6), ...holder(robotAt(2, 2)), porter(10, 2)];
    const { world, run, commands, connect } = await errands(bodies);
    const porters = [];
    connect();
    world.executions.onCommand({ robot: "porter" }, (command) => porters.push(command));
    const { id, ended } = await run("give porter can");
    await soon(() => expect([commands.length, porters.length]).toEqual([1, 1]));
    if (isCancelled) world.executions.cancel({ id });
    else
      world.executions.reportCommand({
        id: porters[0].id,
        status: "FAILED",
        message: "A wheel is off.",
        retry: false,
      });
    await soon(() => expect([commands.at(-1).cancel, porters.at(-1).cancel]).toEqual([true, isCancelled]));
    for (const [{ id }] of [commands, porters]) world.executions.reportCommand({ id, status: "CANCELLED" });
    expect(await ended).toMatchObject(
      isCancelled
        ? { status: "CANCELLED" }
        : { status: "FAILED", message: expect.stringMatching(/A wheel is off/) },
    );
  }
});

test("people are asked to make way, and to pass it on", async () => {
  const { world, simulate, run, commands } = await errands(
    [
      ...room(12, 4),
      box("left", [2, 1.5, 2.5], [5, 0.75, 1.25]),
      box("right", [2, 1.5, 2.5], [5, 3.25, 1.25]),
      counter("counter", 9),
      ...holder(robotAt(1, 2)),
      person("carol", [4.3, 2, 0], Math.PI),
      person("ann", [8.3, 2, 0], Math.PI),
      person("bob", [9.7, 2, 0], Math.PI),
    ],
    ":ann a :Helper .",
  );
  simulate({ tempo: 20 });
  expect(await (await run("send can robot bob")).ended).toMatchObject({ status: "SUCCEEDED", replans: 0 });
  expect([saidIn(commands), world.objects("can", "isHeldBy")]).toEqual([
    ["Carol, please make way.", expect.stringMatching(/^Ann, /), "Ann, please give it to bob."],
    ["bob"],
  ]);
});

test("a robot does not grasp at a person who never comes", async () => {
  const bodies = [
    ...room(12, 4),
    counter("counter", 6),
    robotAt(6.6, 2, Math.PI),
    ...holder(person("ann", [4, 2, 0])),
  ];
  const { world, run, commands } = await errands(bodies, ":robot :walkingSpeed 0 .", {
    patience: { giveUpAfter: 0.1 },
  });
  world.executions.onCommand({ robot: "robot" }, (command) => {
    commands.push(command);
    queueMicrotask(() => world.executions.reportCommand({ id: command.id, status: "SUCCEEDED" }));
  });
  expect(await (await run("take ann can")).ended).toMatchObject({
    status: "FAILED",
    message: expect.stringMatching(/ann did not bring can to robot/),
  });
  expect(commands.map(({ name }) => name)).toEqual(["say"]);
});

test("a robot that is in a relay joins no other execution, and one that is in another is not commanded", async () => {
  const bodies = [...room(12, 4), counter("counter", 6), ...holder(robotAt(2, 2)), porter(10, 2)];
  const { world, run, commands, connect } = await errands(bodies);
  const porters = [];
  connect();
  world.executions.onCommand({ robot: "porter" }, (command) => porters.push(command));
  const robotTasks = [{ name: "path", arguments: ["11", "3"] }];
  const stroll = await world.planner.plan({ domain: "errands", robot: "porter", robotTasks, timeout: 60 });

  const giving = await run("give porter can");
  await soon(() => expect([commands.length, porters.length]).toEqual([1, 1]));
  await expectError(() => world.executions.execute({ plan: stroll.id }), "CONFLICT", /porter is busy/);
  world.executions.stopAll({ robot: "porter" });
  for (const [{ id }] of [commands, porters]) world.executions.reportCommand({ id, status: "CANCELLED" });
  expect((await giving.ended).status).toBe("CANCELLED");

  const { id } = world.executions.execute({ plan: stroll.id });
  expect(await (await run("give porter can")).ended).toMatchObject({
    status: "FAILED",
    message: expect.stringMatching(/porter is busy with another execution/),
  });
  expect(porters.slice(2).map(({ execution }) => execution)).toEqual([id]);
});
