import fc from "fast-check";
import { Quaternion, Vector3 } from "three";
import { expect, test } from "vitest";
import { RUNS, real } from "../motion/arms.js";
import { dataTest } from "../support/needs.js";
import { box, expectError, folderWith, person } from "../support/worlds.js";
import {
  can,
  effortOf,
  onTable,
  PORTER,
  PR2,
  replay,
  robot,
  seated,
  TOP,
  table,
  workbench,
} from "./workbench.js";

const TABLE = table("table", [0.75, 0], [0.8, 1.4]);
const BOB = seated("bob", [1.4, 0]);
const names = ({ stages }) => stages.map(({ name }) => name).join(" ");
const apart = (one, other) => new Vector3(...one).distanceTo(new Vector3(...other));
const upOf = ({ orientation }) => new Vector3(0, 0, 1).applyQuaternion(new Quaternion(...orientation));

test("a pick and a place have Gharbi's stages, with straight stretches of 10 cm", async () => {
  const world = await workbench([robot(), TABLE, can("can", [0.55, -0.2])]);
  const [pick, place] = world.act([
    { action: "PICK", object: "can" },
    { action: "PLACE", object: "can", support: "table" },
  ]);
  expect(names(pick)).toBe("OPEN APPROACH ENGAGE CLOSE LIFT");
  expect(names(place)).toBe("CARRY LOWER OPEN RETREAT WITHDRAW");
  for (const { stages } of [pick, place])
    for (const { name, trajectory } of stages.filter(({ name }) =>
      ["ENGAGE", "LIFT", "LOWER", "RETREAT"].includes(name),
    )) {
      const hands = trajectory.points.map(({ hand }) => hand);
      const length = hands.reduce((sum, hand, index) => sum + apart(hand, hands[Math.max(0, index - 1)]), 0);
      expect([apart(hands[0], hands.at(-1)), length], name).toEqual([
        expect.closeTo(0.1, 2),
        expect.closeTo(0.1, 2),
      ]);
    }
  expect(pick.grasp.width).toBeCloseTo(0.06, 3);
  expect(pick.added).toEqual([{ subject: "robot", predicate: "isHolding", object: "can" }]);
  expect(world.has("robot isHolding can")).toBe(false);
  await replay(world, [pick, place]);
});

test("in random clutter, whatever is returned replays cleanly", async () => {
  const thing = fc.record({ x: real(0.45, 0.7), y: real(-0.55, 0.55), yaw: real(0, 3), kind: fc.nat(3) });
  const shapes = [
    { box: [0.04, 0.12, 0.16] },
    { cylinder: [0.025, 0.16] },
    { box: [0.06, 0.06, 0.16] },
    {
      parts: [
        { shape: { box: [0.08, 0.1, 0.06] }, position: [0, 0, -0.05] },
        { shape: { cylinder: [0.015, 0.1] }, position: [0, 0, 0.03] },
      ],
    },
  ];
  let solved = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(thing, { minLength: 2, maxLength: 6 }), fc.nat(), async (drawn, seed) => {
      const spaced = drawn.filter((one, index) =>
        drawn.slice(0, index).every((other) => Math.hypot(one.x - other.x, one.y - other.y) > 0.14),
      );
      const things = spaced.map(({ x, y, yaw, kind }, index) => ({
        id: `thing_${index}`,
        shape: shapes[kind],
        position: [x, y, TOP + 0.08],
        yaw,
      }));
      const world = await workbench([robot(), TABLE, BOB, ...things]);
      const { solutions } = world.attempt(
        { action: "PLACE_REACHABLE", object: "thing_0", recipient: "bob" },
        { seed, trajectories: true },
      );
      solved += solutions.length;
      await replay(world, solutions[0]?.steps ?? []);
    }),
    { seed: 11, numRuns: RUNS },
  );
  expect(solved).toBeGreaterThanOrEqual(RUNS / 2);
});

dataTest("PR2, a Panda and a bare UR5 flange work from their URDFs alone", async () => {
  const panda = {
    shape: { urdf: "panda_description/urdf/panda.urdf" },
    joints: { panda_joint2: -0.8, panda_joint4: -2.3, panda_joint6: 1.6 },
  };
  const ur5 = {
    shape: { urdf: "ur_description/urdf/ur5_robot.urdf" },
    joints: { shoulder_lift_joint: -1.9, elbow_joint: 1.4, wrist_2_joint: -1.57 },
  };
  for (const [model, height, width] of [
    [PR2, 0, 0.04],
    [panda, 0.7, 0.04],
    [ur5, 0.7, 0],
  ]) {
    const world = await workbench([
      robot(model, [0, 0, height]),
      table("table", [0.8, 0], [0.8, 1.4]),
      onTable("carton", [0.1, 0.04, 0.16], [0.58, -0.2]),
      onTable("crate", [0.2, 0.2, 0.08], [0.6, 0.2]),
    ]);
    const steps = world.act({ action: "STACK", object: "carton", support: "crate" });
    expect(steps[0].grasp.width).toBeCloseTo(width, 3);
    expect(steps[0].placement.position).toEqual(
      [0.6, 0.2, TOP + 0.16].map((each) => expect.closeTo(each, 6)),
    );
    await replay(world, steps);
  }
});

test("a mesh is held where it is thin, and put down on a face", async () => {
  const corners = (x, y, z) =>
    [-1, 1].flatMap((a) => [-1, 1].flatMap((b) => z.map((c) => `v ${a * x} ${b * y} ${c}`)));
  const faces = (first) =>
    [
      [1, 2, 4, 3],
      [5, 7, 8, 6],
      [1, 5, 6, 2],
      [3, 4, 8, 7],
      [1, 3, 7, 5],
      [2, 6, 8, 4],
    ].map((face) => `f ${face.map((each) => each + first).join(" ")}`);
  const stamp = [
    ...corners(0.07, 0.07, [0, 0.04]),
    ...corners(0.015, 0.015, [0.04, 0.16]),
    ...faces(0),
    ...faces(8),
  ].join("\n");
  const world = await workbench(
    [robot(), TABLE, { id: "stamp", shape: { mesh: "stamp.obj" }, position: [0.55, -0.2, TOP] }],
    "",
    { assets: [folderWith({ "stamp.obj": stamp })] },
  );
  const steps = world.act({ action: "PLACE", object: "stamp", position: [0.55, 0.1, TOP + 0.02] });
  expect(steps[0].grasp.width).toBeCloseTo(0.03, 3);
  expect(steps[0].placement.position[2]).toBeCloseTo(TOP, 5);
});

test("alternatives come one by one, never end alike, and are the same for the same seed", async () => {
  const world = await workbench([robot(), TABLE, BOB, can("can", [0.55, -0.2])]);
  const placements = (more) =>
    world
      .attempt({ action: "PLACE", object: "can" }, more)
      .solutions.map(({ steps }) => String(steps[0].placement.position));
  const six = placements({ limit: 6 });
  expect(new Set(six).size).toBe(6);
  expect(placements({ limit: 2 })).toEqual(six.slice(0, 2));
  expect(placements({ limit: 2, seed: 1 })).not.toEqual(six.slice(0, 2));
  const picks = world
    .attempt({ action: "PICK", object: "can" }, { limit: 4 })
    .solutions.map(({ steps: [{ hand, grasp }] }) => JSON.stringify([hand, grasp]));
  expect(new Set(picks).size).toBe(4);

  const costs = (ranked) =>
    world.attempt({ action: "PLACE", object: "can", ranked }, { limit: 6 }).solutions.map(({ cost }) => cost);
  expect(costs(6)).toEqual(costs(1).sort((one, other) => one - other));
});

test("one fixed motion costs more with a person near, and more again if they face away", async () => {
  const world = await workbench([robot(), TABLE, can("can", [0.55, -0.2])]);
  const costs = [];
  for (const [y, yaw] of [
    [-8, Math.PI / 2],
    [-1.3, Math.PI / 2],
    [-1.3, -Math.PI / 2],
  ]) {
    await world.put(person("bob", [0.4, y, 0], yaw));
    costs.push(world.act({ action: "PICK", object: "can" })[0].cost);
  }
  expect(costs[0]).toBeLessThan(costs[1]);
  expect(costs[1]).toBeLessThan(costs[2]);
});

test("constraints are facts, inferred ones included", async () => {
  const rules = "{ ?thing :isNextTo :plate } => { ?thing a :Served } .";
  const world = await workbench(
    [
      robot(),
      TABLE,
      BOB,
      can("can", [0.5, 0]),
      onTable("plate", [0.12, 0.12, 0.02], [0.6, 0.3]),
      onTable("screen", [0.03, 0.3, 0.4], [0.8, 0.45]),
    ],
    ":Served a owl:Class .",
  );
  await world.documents.load({ text: `@prefix : <urn:deixis:kb#> . ${rules}`, format: "N3" });
  const steps = world.act({
    action: "PLACE",
    object: "can",
    support: "table",
    constraints: [["can", "a", "Served"]],
    forbidden: [["can", "isVisibleBy", "bob"]],
  });
  await replay(world, steps);
  expect([world.has("can isNextTo plate"), world.has("can isVisibleBy bob")]).toEqual([true, false]);
});

test("grasps and stable orientations can be stated, for a thing or its class, and any choice can be pinned", async () => {
  const turtle = `:Carton :graspPose "0 0 0.05 0 0 0 1" ; :stableOrientation "0 0 0 1" .`;
  const world = await workbench(
    [robot(), TABLE, onTable("carton", [0.06, 0.05, 0.16], [0.55, 0], { type: "Carton" })],
    turtle,
  );
  const all = world
    .attempt({ action: "PLACE", object: "carton" }, { limit: 15 })
    .solutions.map(({ steps }) => steps[0]);
  expect(all.map(({ grasp }) => grasp.position[2])).toEqual(Array(15).fill(expect.closeTo(0.05, 3)));
  expect(all.map(({ placement }) => upOf(placement).z)).toEqual(Array(15).fill(expect.closeTo(1, 6)));

  const pins = {
    hand: "left_hand",
    grasps: [{ position: [0, 0, 0.02], orientation: [0, 0, 0, 1] }],
    position: [0.55, 0.3, TOP + 0.09],
    orientation: [0, 0, 0, 1],
  };
  const [step] = world.act({ action: "PLACE", object: "carton", ...pins });
  expect(step).toMatchObject({
    hand: "left_hand",
    support: "table",
    placement: { position: [0.55, 0.3, expect.closeTo(TOP + 0.08)], orientation: [0, 0, 0, 1] },
  });
  expect(step.grasp.position[2]).toBeCloseTo(0.02, 3);

  world.add('carton graspPose "1 2 3"');
  await expectError(
    () => world.attempt({ action: "PICK", object: "carton" }),
    "BAD_INPUT",
    /graspPose of carton must be the numbers "x y z qx qy qz qw", and not 1 2 3/,
  );
});

test("what is in a container goes along, and a deep one is filled only if dropping is allowed", async () => {
  const cup = { id: "cup", shape: { container: [0.07, 0.07, 0.1] }, position: [0.55, -0.2, TOP + 0.05] };
  const vase = { id: "vase", shape: { container: [0.12, 0.12, 0.5] }, position: [0.1, -0.6, 0.25] };
  const world = await workbench([
    robot(),
    TABLE,
    cup,
    box("die", [0.02, 0.02, 0.02], [0.55, -0.2, TOP + 0.015]),
    vase,
    can("can", [0.5, -0.45], [0.02, 0.12]),
  ]);
  await replay(world, world.act({ action: "PLACE", object: "cup", position: [0.55, 0.1, TOP + 0.05] }));
  expect(world.has("die isIn cup")).toBe(true);
  const binning = { action: "PLACE", object: "can", support: "vase" };
  expect(world.attempt(binning).failure).toBeDefined();
  await replay(world, world.act({ ...binning, mayDrop: true }));
  expect(world.has("can isIn vase")).toBe(true);
});

test("a robot fetches from afar, tucked, and a thing passes between its hands, to a robot, and to a person across the room", async () => {
  const helper = { ...robot(PORTER, [1.3, 0, 0]), id: "helper", type: "Robot", yaw: Math.PI };
  const world = await workbench([
    robot(PORTER, [-2, 1, 0]),
    table("table", [0.6, -0.9], [0.6, 0.6]),
    can("can", [0.45, -0.75], [0.025, 0.2]),
    helper,
    person("bob", [-3, -2, 0], 0),
  ]);
  const steps = world.act([
    { action: "NAVIGATE", target: "can" },
    { action: "PICK", object: "can" },
    { action: "HAND_OVER", object: "can", recipient: "helper" },
    { action: "HAND_OVER", object: "can", agent: "helper", recipient: "helper" },
    { action: "HAND_OVER", object: "can", agent: "helper", recipient: "bob" },
  ]);
  expect(new Set(steps[3].stages.map(({ hand }) => hand)).size).toBe(2);
  expect(names(steps[4])).toContain("DRIVE");
  await replay(world, steps);
  expect(world.knowledge.facts({ predicate: "isHolding" }).map(({ subject }) => subject)).toEqual(["bob"]);
});

test("each social task leaves the recipient as Pandey's table says", async () => {
  const start = await workbench([
    robot(),
    TABLE,
    BOB,
    can("can", [0.5, -0.3]),
    onTable("screen", [0.04, 0.35, 0.4], [0.72, 0.35]),
  ]);
  const [easy, inPlace] = [
    ["NONE", "LIMB"],
    ["NONE", "LIMB", "TORSO"],
  ];
  const expected = {
    GIVE: [true, true],
    SHOW: [true],
    MAKE_ACCESSIBLE: [true, true],
    HIDE: [false],
    PUT_AWAY: [true, false],
    HIDE_AWAY: [false, false],
  };
  for (const [action, [sees, reaches]] of Object.entries(expected)) {
    const steps = start.act({ action, object: "can", recipient: "bob" });
    const world = await replay(await start.fresh(), steps);
    expect(easy.includes(effortOf(world, "bob", "SEE", "can")), action).toBe(sees);
    if (reaches !== undefined)
      expect(inPlace.includes(effortOf(world, "bob", "REACH", "can")), action).toBe(reaches);
    expect(world.has("robot isHolding can"), action).toBe(action === "GIVE" || action === "SHOW");
  }
});

test("giving shifts the grip on a small bottle from its middle to its end", async () => {
  const world = await workbench([robot(), TABLE, BOB, can("bottle", [0.55, -0.2], [0.03, 0.11])]);
  const offCentre = (action) =>
    Math.abs(world.act({ object: "bottle", approach: "SIDE", ...action })[0].grasp.position[2]);
  expect(offCentre({ action: "PICK" })).toBeLessThan(0.005);
  expect(offCentre({ action: "GIVE", recipient: "bob" })).toBeGreaterThan(0.03);
});

test("a toy on its side is made accessible standing, and is laid down where it would show above the screen", async () => {
  const horse = [0.1, 0.05, 0.16];
  const lying = box("horse", horse, [0.45, -0.25, TOP + 0.05], {
    orientation: [0, Math.SQRT1_2, 0, Math.SQRT1_2],
  });
  const world = await workbench([robot(), TABLE, BOB, lying]);
  const [stood] = world.act({ action: "MAKE_ACCESSIBLE", object: "horse", recipient: "bob" });
  expect(upOf(stood.placement).z).toBeCloseTo(1, 6);
  await replay(await world.fresh(), [stood]);

  await world.put(
    { ...onTable("horse", horse, [0.5, -0.3]), orientation: [0, 0, 0, 1] },
    onTable("wall", [0.02, 0.6, 0.15], [0.6, 0.2]),
  );
  const [laid] = world.act({ action: "HIDE", object: "horse", recipient: "bob" });
  expect(upOf(laid.placement).z).toBeCloseTo(0, 6);
  await replay(world, [laid]);
  expect(world.abilities.ability({ agent: "bob", to: "SEE", target: "horse" }).visibility).toBe(0);
});

test("what is shown has its front to the viewer, and the robot does not mask it", async () => {
  const world = await workbench(
    [robot(), TABLE, BOB, onTable("card", [0.04, 0.1, 0.14], [0.5, -0.2], { yaw: 1 })],
    ':card :frontDirection "1 0 0" .',
  );
  const [shown] = world.act({ action: "SHOW", object: "card", recipient: "bob" });
  await replay(world, [shown]);
  const { eye } = world.scene.bodies().find(({ id }) => id === "bob").figure;
  const front = new Vector3(1, 0, 0).applyQuaternion(new Quaternion(...shown.placement.orientation));
  expect(
    front.angleTo(new Vector3(...eye).sub(new Vector3(...shown.placement.position))),
  ).toBeLessThanOrEqual(Math.PI / 3);
  const visibility = () => world.abilities.ability({ agent: "bob", to: "SEE", target: "card" }).visibility;
  const withRobot = visibility();
  await world.put({ id: "robot", position: [-5, 0, 0] });
  expect(withRobot).toBeGreaterThan(visibility() / 2);
});

test("once the first thing has the only place on the table, the second goes on the box", async () => {
  const world = await workbench([
    robot(),
    table("stock", [0, -0.7], [0.3, 0.3]),
    table("stand", [0.6, 0.15], [0.1, 0.1]),
    box("crate", [0.14, 0.14, 0.85], [0.45, -0.2, 0.425]),
    seated("bob", [1.22, 0.15]),
    can("first", [0.08, -0.68]),
    can("second", [-0.08, -0.68]),
  ]);
  const steps = world.act(
    ["first", "second"].map((object) => ({
      action: "MAKE_ACCESSIBLE",
      object,
      recipient: "bob",
      maxEffort: "TORSO",
    })),
  );
  expect(steps.map(({ support, recipientEffort }) => [support, recipientEffort])).toEqual([
    ["stand", "LIMB"],
    ["crate", "TORSO"],
  ]);
  await replay(world, steps);
  expect(effortOf(world, "bob", "SEE", "second")).toBe("NONE");
});

test("an earlier placement is done otherwise when it leaves no room for a later one", async () => {
  const world = await workbench([
    robot(),
    table("stock", [0.1, -0.7], [0.6, 0.3]),
    table("shelf", [0.6, 0], [0.1, 0.17]),
    seated("bob", [1.25, 0]),
    can("first", [0.2, -0.68], [0.035, 0.14]),
    can("second", [0, -0.68], [0.035, 0.14]),
  ]);
  const actions = ["first", "second"].map((object) => ({
    action: "PLACE_REACHABLE",
    object,
    recipient: "bob",
    support: "shelf",
  }));
  const solved = (branching) =>
    [0, 1, 2, 3, 4, 5].filter((seed) => world.attempt(actions, { branching, seed }).solutions.length > 0)
      .length;
  expect(solved(1)).toBeLessThan(6);
  expect(solved(8)).toBe(6);
});

test("an infeasible action says what would make it feasible, and that then does", async () => {
  const walls = [
    [0.47, 0],
    [0.55, 0.085],
    [0.55, -0.085],
    [0.63, 0],
  ].map(([x, y], index) => onTable(`jar_${index}`, [0.08, 0.08, 0.45], [x, y]));
  const world = await workbench([robot(), TABLE, can("can", [0.55, 0]), ...walls]);
  const { failure } = world.attempt({ action: "PICK", object: "can" });
  expect(failure.reason).toBe("No hand of robot has room to take hold of can.");
  const blockers = failure.advice[0].match(/^Move (.*) out of the way\.$/)[1].split(" and ");
  expect(blockers.length).toBeLessThan(4);
  await world.scene.update({ remove: blockers });
  world.act({ action: "PICK", object: "can" });

  await world.scene.update({ remove: walls.map(({ id }) => id).filter((id) => !blockers.includes(id)) });
  await world.put(
    seated("bob", [1.6, 0]),
    table("stool", [0, 0.6], [0.04, 0.04]),
    table("far", [3, 3], [0.6, 0.6]),
  );
  const adviceFor = (action) => world.attempt({ object: "can", ...action }).failure.advice;
  expect(adviceFor({ action: "MAKE_ACCESSIBLE", recipient: "bob", maxEffort: "LIMB" })[0]).toBe(
    "Allow more effort: TORSO would do.",
  );
  expect(adviceFor({ action: "PLACE", support: "stool" })).toContain("Use table as the support.");
  expect(adviceFor({ action: "PLACE", constraints: [["can", "isNextTo", "far"]] })).toEqual([
    "Drop the constraint on can isNextTo far.",
  ]);
  await world.put(
    can("far_can", [2.8, 3]),
    onTable("lid", [0.05, 0.05, 0.02], [0.55, 0], { position: [0.55, 0, TOP + 0.13] }),
  );
  expect(adviceFor({ action: "PICK", object: "far_can" })).toEqual([
    expect.stringMatching(/^Have robot go to far_can first/),
  ]);
  expect(world.attempt({ action: "PICK", object: "can" }).failure).toEqual({
    reason: "lid is on top of can.",
    advice: ["Move lid out of the way."],
  });
});

test("bad requests name their cause", async () => {
  const world = await workbench([robot(), TABLE, BOB, can("can", [0.55, 0])]);
  for (const [action, code, message] of [
    [{ action: "PICK" }, "BAD_INPUT", /actions\[0\]\.object is needed by PICK/],
    [{ action: "PICK", object: "can", support: "table" }, "BAD_INPUT", /support has no meaning for PICK/],
    [{ action: "PICK", object: "cann" }, "NOT_FOUND", /Did you mean "can"/],
    [{ action: "PICK", object: "bob" }, "BAD_INPUT", /bob is an agent/],
    [{ action: "PICK", object: "can", hand: "rihgt_hand" }, "NOT_FOUND", /"right_hand"/],
    [{ action: "GIVE", object: "can", recipient: "robot" }, "BAD_INPUT", /must differ/],
    [
      { action: "PLACE", object: "can", constraints: [["can", "isReachabelBy", "bob"]] },
      "NOT_FOUND",
      /"isReachableBy"/,
    ],
    [
      { action: "PLACE", object: "can", constraints: [["can", "isReachableBy", "bobb"]] },
      "NOT_FOUND",
      /"bob"/,
    ],
    [{ action: "PLACE", object: "can", position: [1, 2] }, "BAD_INPUT", /position needs 3 numbers/],
    [
      { action: "PERFORM", object: "can", recipient: "bob", task: "juggle" },
      "NOT_FOUND",
      /learnt task "juggle"/,
    ],
  ])
    await expectError(() => world.attempt(action), code, message);
  expect(world.attempt({ action: "PICK", object: "table" }).failure.reason).toBe(
    "table is too large to be picked up.",
  );
});

test("a grasp that is pinned is taken as it was planned: the same way up, and as wide as the can", async () => {
  const world = await workbench([robot(), TABLE, can("can", [0.5, -0.2])]);
  const picking = { action: "PICK", object: "can", approach: "SIDE" };
  const planned = world.attempt(picking, { limit: 8 }).solutions.map(({ steps }) => steps[0]);
  const upsideDown = { ...planned[0].grasp };
  upsideDown.orientation = new Quaternion(...upsideDown.orientation)
    .multiply(new Quaternion(1, 0, 0, 0))
    .toArray();
  expect(planned).toHaveLength(8);
  for (const { hand, grasp } of [...planned, { hand: planned[0].hand, grasp: upsideDown }]) {
    const [again] = world.act({ ...picking, hand, grasps: [grasp] });
    expect(upOf(again.grasp).dot(upOf(grasp))).toBeCloseTo(1, 3);
    expect(again.grasp.width).toBeCloseTo(0.06, 3);
  }
});
