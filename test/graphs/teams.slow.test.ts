import { expect, test } from "vitest";
import { example } from "../manipulation/workbench.js";
import { expectError } from "../support/worlds.js";
import { briskWorld, deedsOf, expectAt, positionOf, runExample, textOf } from "./team.js";

const SORTED = { part_1: ["sound_box"], part_2: ["faulty_box"], part_3: ["sound_box"], part_4: ["stool"] };

test("two robots inspect the parts sooner side by side than in turn", async () => {
  const times = {};
  for (const name of ["sideBySide", "inTurn"]) {
    const { world, execution } = await runExample("inspection", "inspection", name, {
      behaviour: { tempo: 100 },
    });
    times[name] = world.clock.now();
    for (const [part, support] of Object.entries(SORTED))
      expect(world.objects(part, "isOnTopOf")).toEqual(support);
    // The first part and the last are the farthest away.
    expect(deedsOf(execution)[0]).toMatch(/^fetcher goTo\(part_[23]/);
    const overlaps = world.sent.filter((one) =>
      world.sent.some(({ began }) => began > one.began && began < one.ended),
    );
    expect(overlaps.length > 0).toBe(name === "sideBySide");
  }
  expect(times.sideBySide).toBeLessThan(0.9 * times.inTurn);
});

/** The inspection, with two parts on the table and the robot about to take the first. */
async function inspecting() {
  const world = await briskWorld({ folder: example("inspection") });
  await world.scene.update({ remove: ["part_3", "part_4"] });
  world.simulate({ tempo: 100 });
  const run = world.launch(world.taskGraphs.startFromDomain({ domain: "inspection", name: "sideBySide" }));
  const picks = () =>
    world.sent.filter(({ name, parameters }) => name === "pick" && parameters.performer === "RightArm");
  await world.until(() => picks().length > 0);
  const gesture = async (name, ...given) => {
    expect(world.executions.reportAction({ agent: "operator", name, arguments: given })).toHaveLength(1);
    await world.settle();
  };
  /** The operator leads the right hand, level and facing forwards, to a point beside the part. */
  const lead = async (part, offset, more = []) => {
    await gesture("grabCuff");
    const position = part.map((each, axis) => each + offset[axis]);
    const request = {
      agent: "robot",
      hand: "right_hand",
      position,
      orientation: [0, 0, 0, 1],
      avoidCollisions: false,
    };
    await world.put({ id: "robot", joints: (await world.motion.jointsFor(request)).joints }, ...more);
    await gesture("releaseCuff");
  };
  return { world, run, picks, gesture, lead };
}

test("a grasp that is taught in mid-motion is used for the next part", async () => {
  const { world, run, picks, gesture, lead } = await inspecting();
  const [part] = picks()[0].arguments;
  const place = positionOf(world, part);
  await gesture("raiseLeftArm", "robot");
  await world.until(() => picks()[0].ended < Infinity);
  expect(run.graph().branches.at(-1)).toEqual({ kind: "TEACH", strand: "inspect", arc: "inspect:grasp" });
  await lead(place, [-0.14, 0, -0.015]);
  await lead(place, [0, 0, -0.045]);
  await lead(place, [-0.03, 0, 0.1], [{ id: part, position: [place[0] - 0.03, place[1], place[2] + 0.145] }]);
  expect(world.objects("Part", "namedPose")).toHaveLength(3);

  await world.until(() => picks().length > 1);
  const {
    arguments: [next],
    parameters,
  } = picks()[1];
  expect(next).not.toBe(part);
  const from = positionOf(world, next);
  const offsets = ["APPROACH", "ENGAGE", "LIFT"].map((name) =>
    parameters.motion.stages
      .find((stage) => stage.name === name)
      .position.map((each, axis) => each - from[axis]),
  );
  // The part is round, so the side from which the hand comes is open.
  expect(offsets.map(([x, y, z]) => [Math.hypot(x, y), z])).toEqual(
    [
      [0.14, -0.015],
      [0, -0.045],
      [0.03, 0.1],
    ].map((offset) => offset.map((each) => expect.closeTo(each, 3))),
  );
  await run.ended();
  expect(picks()).toHaveLength(2);
  for (const each of ["part_1", "part_2"]) expect(world.objects(each, "isOnTopOf")).toEqual(SORTED[each]);
});

test("a demonstration that never comes near the part teaches nothing, and the robot goes on", async () => {
  const { world, run, picks, lead } = await inspecting();
  const teach = (strand) => world.taskGraphs.branch({ graph: run.id, kind: "TEACH", strand });
  await expectError(() => teach("fetch"), "CONFLICT", /cannot be taught|nothing to teach/);
  teach("inspect");
  for (const height of [0.1, 0.15, 0.2]) await lead([0.35, -0.3, 0.9], [0, 0, height]);
  expect((await run.ended()).incidents).toEqual([
    expect.stringMatching(/^Nothing was learnt. At the second pose, right_hand was/),
  ]);
  expect([world.objects("Part", "namedPose"), picks().length]).toEqual([[], 3]);
});

const CORNERS = [
  [0.45, 0, 0.89],
  [0.45, 0.3, 0.89],
  [0.95, 0, 0.89],
  [0.95, 0.3, 0.89],
];

test("the robot connects the legs that it can, and sets the others out for the person", async () => {
  const { world, execution } = await runExample("assembly", "assembly", "assemble", { given: ["bob"] });
  expect(deedsOf(execution)).toEqual([
    "robot connect(leg_1)",
    "robot connect(leg_2)",
    ...[3, 4].flatMap((leg) => [`robot setOut(leg_${leg})`, `bob connect(leg_${leg})`]),
  ]);
  for (const [index, corner] of CORNERS.entries()) expectAt(world, `leg_${index + 1}`, corner);
});

test("a person who connects a leg unasked is seen to, and the robot goes on with the next", async () => {
  const world = await briskWorld({ folder: example("assembly") });
  const run = world.launch(
    world.taskGraphs.startFromDomain({ domain: "assembly", name: "assemble", arguments: ["bob"] }),
  );
  await world.settle();
  await world.put({ id: "leg_1", position: CORNERS[0] });
  world.simulate();
  await run.ended();
  expect(run.graph().strands[0].solved[0]).toBe("table:first:connection:byPerson");
  expect(textOf(world.sent[0])).toBe("connect(leg_2)");
});
