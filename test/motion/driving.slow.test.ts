import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { box, expectError, folderWith, openWorld, person } from "../support/worlds.js";
import { ERRANDS, errands, soon } from "./errands.js";
import { nearestApproach, robotAt, room, wall } from "./stage.js";

const HALL = [...room(12, 8), robotAt(1, 4)];
const DOOR = [wall("left", [6, 0], [6, 3.5]), wall("right", [6, 4.5], [6, 8])];
const dock = (id, x, y) => ({ id, type: "Dock", shape: { area: [1, 1, 2] }, position: [x, y, 1] });

test("a domain chooses by what paths cost, and by whether there is one", async () => {
  const { world, plan } = await errands([...HALL, ...DOOR, dock("near", 8, 4), dock("far", 1, 7.3)]);
  const chosen = async () => (await plan("charge")).steps.find(({ primitive }) => primitive).arguments;
  await world.put(robotAt(5, 4));
  expect(await chosen()).toEqual(["near"]);
  await world.put(person("bob", [7, 4.9, 0], 1.5));
  expect(await chosen()).toEqual(["far"]);
  await world.scene.update({ remove: ["bob"], upsert: [box("door", [0.1, 1, 2], [6, 4, 1])] });
  expect(await chosen()).toEqual(["far"]);
});

test("a domain that asks a motion planner has to say so", async () => {
  const folder = folderWith({ "errands.ts": ERRANDS.replace("{ motion: true }", "{}") });
  const world = await openWorld(":dock a :Dock .", { domains: [`${folder}/errands.ts`] });
  const plan = () => world.planner.plan({ domain: "errands", robotTasks: [{ name: "charge" }] });
  await expectError(plan, "BAD_INPUT", /needs the option `motion: true`/);
});

test("the robot gets its path with the command, and a new one when a person steps into it", async () => {
  const { world, connect, run, gets, report, commands } = await errands(HALL);
  connect();
  const { ended, state } = await run("path 11 4");
  const first = await gets({
    name: "path",
    revision: 0,
    parameters: { x: "11", motion: { planner: "path", length: expect.closeTo(10) } },
  });
  expect(state().motion).toBe(first.parameters.motion);

  await world.put(box("cup", [0.1, 0.1, 0.1], [3, 7, 0.05]), robotAt(2, 4));
  await sleep(500);
  expect(commands).toHaveLength(1);
  await world.put(person("bob", [6, 4, 0], 1.5));
  const { points } = (await gets({ id: first.id, revision: 1, cancel: false })).parameters.motion;
  expect(points[0].slice(0, 2)).toEqual([2, 4]);
  expect(nearestApproach(points, [6, 4])).toBeGreaterThan(1.5);
  report("SUCCEEDED");
  expect(await ended).toMatchObject({ status: "SUCCEEDED", motion: undefined, incidents: [] });
});

test("a robot whose way is blocked is stopped, and goes on when it is free", async () => {
  const { world, connect, run, gets, report } = await errands([...HALL, ...DOOR]);
  connect();
  const { ended } = await run("path 11 4");
  const { id } = await gets({ name: "path" });
  await world.put(person("bob", [6, 4, 0]));
  await gets({ id, cancel: true });
  report("CANCELLED");
  await world.put(person("bob", [10, 7, 0]));
  expect((await gets({ cancel: false })).id).not.toBe(id);
  report("SUCCEEDED");
  expect(await ended).toMatchObject({
    status: "SUCCEEDED",
    replans: 0,
    incidents: [expect.stringMatching(/robot had to stop.*unreachable/)],
  });
});

test("a way that stays blocked, or a slip in the request, ends in a reason and no command", async () => {
  const patience = { blockedFor: 0.1, attempts: 1 };
  const { connect, run, commands } = await errands([...HALL, ...DOOR, person("bob", [6, 4, 0])], "", {
    patience,
  });
  connect();
  expect(await (await run("path 11 4")).ended).toMatchObject({
    status: "FAILED",
    message: expect.stringMatching(/Ask bob to make way/),
  });
  expect(await (await run("slip")).ended).toMatchObject({
    status: "FAILED",
    replans: 0,
    message: expect.stringMatching(/motion of slip: goal needs 2 or 3/),
  });
  expect(commands).toEqual([]);
});

test("nothing is sent if the execution is paused or cancelled, or the precondition lapses, during the search", async () => {
  const { world, connect, run, gets, report, commands } = await errands(HALL, "", {
    patience: { attempts: 1 },
  });
  connect();
  const lapsing = await run("path 11 4");
  world.add("robot a Parked");
  expect((await lapsing.ended).message).toMatch(/precondition of path ceased to hold/);
  world.remove("robot a Parked");
  world.executions.cancel(await run("path 11 4"));

  const paused = await run("path 11 4");
  world.executions.pause(paused);
  await sleep(500);
  expect(commands).toEqual([]);
  await world.put(person("bob", [6, 4, 0], 1.5));
  world.executions.resume(paused);
  const { id, parameters } = await gets({ name: "path" });
  expect(nearestApproach(parameters.motion.points, [6, 4])).toBeGreaterThan(1.5);
  world.executions.cancel(paused);
  expect(commands.at(-1)).toMatchObject({ id, cancel: true });
  report("SUCCEEDED");
  await soon(() => expect(paused.state()).toMatchObject({ status: "CANCELLED", done: [{ name: "path" }] }));
});
