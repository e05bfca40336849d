import { expect, test } from "vitest";
import { served } from "../support/serving.js";
import { box, expectError, person } from "../support/worlds.js";
import { apart, gapTo, robotAt, room, stage, wall } from "./stage.js";

/** Sisbot 2008, figure 4.17: a room from x = 5 on, with a window that Bob faces and a door at the far end of that wall. */
const OFFICE = [
  ...room(10, 10),
  wall("before", [5, 0], [5, 2]),
  wall("sill", [5, 2], [5, 4], { top: 0.5 }),
  wall("window", [5, 2], [5, 4], { bottom: 0.5, transparent: true }),
  wall("beyond", [5, 4], [5, 8.5]),
  { id: "office", shape: { area: [5, 10, 2.5] }, position: [7.5, 5, 1.25] },
  person("bob", [7, 3, 0], Math.PI),
  robotAt(1, 1),
];

const endOf = (world, to, target = "bob") =>
  world.plan.standpoint({ agent: "robot", to, target }).points.at(-1);
const isFacing = ([x, y, heading], place) =>
  Math.cos(Math.atan2(place[1] - y, place[0] - x) - heading) > 0.9999;

test("to see a person the robot goes to the window, and to talk or hand over it goes inside", async () => {
  const world = await stage(OFFICE);
  const [seeing, talking, handing] = ["SEE", "TALK", "HAND_OVER"].map((to) => endOf(world, to));
  expect(seeing[0]).toBeLessThan(5);
  expect(apart(seeing, [7, 3])).toBeLessThanOrEqual(3.5);
  expect(talking[0]).toBeGreaterThan(5);
  expect(apart(talking, [7, 3])).toBeGreaterThanOrEqual(1.2);
  expect(Math.abs(apart(handing, [7, 3]) - 0.7)).toBeLessThanOrEqual(0.12);
  expect(Math.abs(handing[1] - 3)).toBeLessThan(0.3);
  expect([seeing, talking, handing].every((pose) => isFacing(pose, [7, 3]))).toBe(true);

  await world.put({ id: "window", transparent: false });
  expect(endOf(world, "SEE")[0]).toBeGreaterThan(5);
});

test("it stands where it can reach a thing, enters an area well, and stays where it is if that will do", async () => {
  const table = box("table", [2, 1, 0.7], [8, 7, 0.35]);
  const world = await stage([...OFFICE, table, box("mug", [0.1, 0.1, 0.1], [8.8, 6.7, 0.75])]);
  const [x, y, yaw] = endOf(world, "REACH", "mug");
  expect(gapTo(table, [x, y])).toBeGreaterThan(0.299);
  expect(endOf(world, "ENTER", "office")[0]).toBeGreaterThanOrEqual(5.95);
  await world.put(robotAt(x, y, yaw));
  expect(world.has("mug isReachableBy robot")).toBe(true);
  expect(world.plan.standpoint({ agent: "robot", to: "SEE", target: "mug" })).toMatchObject({
    length: 0,
    visibility: 1,
  });
});

test("it says whether no place is fit or none can be got to, and refuses a target of the wrong kind", async () => {
  const safe = { id: "safe", shape: { box: [0.5, 0.5, 0.5] }, position: [2, 6, 0.25] };
  const world = await stage([
    ...OFFICE,
    wall("door", [5, 8.5], [5, 10]),
    safe,
    box("coin", [0.02, 0.02, 0.02], [2, 6, 0.25]),
  ]);
  const ask = (to, target) => world.plan.standpoint({ agent: "robot", to, target });
  expect(ask("HAND_OVER", "bob").failure.reason).toMatch(
    /cannot get to any place where it could hand something to bob/,
  );
  expect(ask("SEE", "coin").failure.reason).toBe("There is no place where robot could see coin.");
  await expectError(() => ask("TALK", "safe"), "BAD_INPUT", /safe is not an agent/);
  await expectError(() => ask("SEE", "office"), "BAD_INPUT", /can only be entered/);
});

test("a standpoint is given up when its target walks off", async () => {
  const { world, ask } = await served();
  await world.put(...room(10, 10), person("bob", [7, 3, 0], Math.PI), robotAt(1, 1));
  const talk = async (following = null) =>
    (
      await ask(
        `{ standpoint(agent: "robot", to: TALK, target: "bob", following: ${JSON.stringify(following)}) { pose lookAt visibility path { points revised } } }`,
      )
    ).standpoint;
  const first = await talk();
  expect(first).toMatchObject({
    pose: first.path.points.at(-1),
    lookAt: [7, 3, expect.closeTo(1.63)],
    visibility: 1,
  });
  expect((await talk(first.path.points)).path.revised).toBe(false);
  await world.put(person("bob", [7, 9, 0], Math.PI));
  expect(apart((await talk(first.path.points)).pose, [7, 9])).toBeLessThanOrEqual(3.5);
});
