import { readFileSync } from "node:fs";
import fc from "fast-check";
import { Box3, BoxGeometry, BufferAttribute, BufferGeometry, Matrix4, Quaternion, Vector3 } from "three";
import { MeshBVH } from "three-mesh-bvh";
import { describe, expect, test } from "vitest";
import { areSeparated, Box, Cylinder, Solid, Sphere, transform } from "../../src/geometry/index.js";
import { seededRandom } from "../../src/support/index.js";
import { data, dataTest } from "../support/needs.js";
import { box, expectError, folderWith, person } from "../support/worlds.js";
import {
  bodyOf,
  distance,
  expectGentle,
  expectJointLimitsKept,
  framesAt,
  gapOf,
  HANDOVER,
  jointsAt,
  lastJoints,
  leastGaps,
  leastOf,
  limitsIn,
  originOf,
  PORTER,
  played,
  porter,
  RUNS,
  real,
  withPorter,
} from "./arms.js";
import { robotAt, stage } from "./stage.js";

const LIMITS = limitsIn(PORTER);
/** Where the right hand is with all joints at 0. */
const HAND = [0.42, -0.225, 0.68];
const move = (world, request) => world.plan.armMotion({ agent: "robot", hand: "right_hand", ...request });

function expectSound(world, { trajectory, failure }, options?) {
  expect(failure).toBeUndefined();
  expectJointLimitsKept(trajectory, LIMITS);
  const gaps = leastGaps(world, trajectory, options);
  expect(leastOf(gaps), JSON.stringify(gaps)).toBeGreaterThan(0);
  return gaps;
}

/** A closed box as an OBJ file. A room has its faces turned inwards. */
function cube(size, isRoom = false) {
  const { array } = new BoxGeometry(size, size, size, 3, 3, 3).toNonIndexed().attributes.position;
  const corners = Array.from(
    { length: array.length / 3 },
    (_, corner) => `v ${array.slice(3 * corner, 3 * corner + 3).join(" ")}`,
  );
  const faces = Array.from({ length: array.length / 9 }, (_, face) =>
    (isRoom ? [3, 2, 1] : [1, 2, 3]).map((each) => 3 * face + each),
  );
  return [...corners, ...faces.map((face) => `f ${face.join(" ")}`)].join("\n");
}

test("the test of distance agrees with projection, for any two primitives", () => {
  const random = seededRandom(2);
  const size = () => 0.002 + 0.6 * random() ** 2;
  const solid = () => {
    const primitive = [new Box(size(), size(), size()), new Cylinder(size(), size()), new Sphere(size())][
      Math.floor(3 * random())
    ];
    // Faces that lie flat against each other are the hard case.
    const turn =
      random() < 0.3
        ? new Quaternion()
        : new Quaternion(...[0, 1, 2, 3].map(() => random() - 0.5)).normalize();
    return new Solid(
      primitive,
      transform(new Vector3(random(), random(), random()).multiplyScalar(0.7), turn),
    );
  };
  const verdicts = Array.from({ length: 100 * RUNS }, () => {
    const [one, other] = [solid(), solid()];
    const gap = gapOf(one, other, 1500);
    expect(areSeparated(one, other, gap + 1e-9)).toBe(false);
    if (gap > 0.003) expect(areSeparated(one, other, gap - 0.001)).toBe(true);
    return gap > 0.003;
  });
  expect(new Set(verdicts).size).toBe(2);
});

describe("an arm's motion", () => {
  test("goes straight where nothing is in the way, as fast as it is let", async () => {
    const world = await withPorter([porter()]);
    const joints = { right_shoulder_pitch: 2, right_elbow_flex: -1 };
    const { trajectory } = move(world, { joints });
    expect(lastJoints(trajectory)).toEqual(joints);
    expect(trajectory.duration).toBeCloseTo(2 / 1.5 + 1.5 / 2 + 2 / 10, 6);
    for (const { positions } of trajectory.points) expect(positions[1]).toBeCloseTo(-positions[0] / 2, 9);
    expectJointLimitsKept(move(world, { joints, speed: 0.2 }).trajectory, LIMITS, 0.2);
    expect(move(world, { joints: { head_pan: 0 } }).trajectory.duration).toBeLessThan(0.01);
  });

  test("comes out from under a table and over it, without stopping", async () => {
    const world = await withPorter([porter(), box("table", [0.6, 1.6, 0.03], [0.6, 0, 0.8])]);
    const answer = move(world, { position: [0.55, -0.2, 0.95], orientation: [0, 0, 0, 1] });
    expect(expectSound(world, answer).table).toBeGreaterThan(0.005);
    const { points, duration } = answer.trajectory;
    expect(distance(points.at(-1).hand, [0.55, -0.2, 0.95])).toBeLessThan(0.001);
    const underWay = points.filter(({ time }) => time > 0.3 && time < duration - 0.3);
    expect(Math.min(...underWay.map(({ velocities }) => Math.hypot(...velocities)))).toBeGreaterThan(0.05);
    expect(duration).toBeLessThan(8);
  });

  test.each([
    ["a sheet", { box: [0.1, 0.6, 0.0002] }],
    ["a grain", { sphere: 0.0001 }],
  ])("does not pass through %s", async (_, shape) => {
    const world = await withPorter([porter()], "", { motion: { arm: { clearance: 0 } } });
    const joints = { right_shoulder_pitch: 2, right_shoulder_roll: 0, right_elbow_flex: 0 };
    const onTheWay = framesAt(bodyOf(world, "robot"), { right_shoulder_pitch: 1.2345 }).get("right_wrist");
    await world.put({ id: "thin", shape, position: originOf(onTheWay) });
    expect(move(world, { joints: { right_shoulder_pitch: 2 } }).failure).toMatchObject({
      reason: expect.stringMatching(/^No way to the goal .* right_\w+ meets thin/),
    });
    expectSound(world, move(world, { joints }));
  });

  test("carries what it holds, and what is in that, clear of things", async () => {
    const tray = { id: "tray", shape: { container: [0.2, 0.3, 0.06] }, position: [0.5, -0.3, 0.68] };
    const world = await withPorter([
      porter(),
      tray,
      box("die", [0.02, 0.02, 0.02], [0.55, -0.3, 0.665]),
      box("lamp", [0.1, 0.1, 0.1], [0.65, -0.4, 1]),
    ]);
    const joints = {
      right_shoulder_pitch: 1.5,
      right_shoulder_roll: 0,
      right_shoulder_yaw: 0,
      right_elbow_flex: 0,
    };
    expect(move(world, { joints }).failure.advice).toContainEqual(expect.stringMatching(/If it holds tray/));
    const straight = move(world, { joints, ignoring: ["tray", "die"] }).trajectory;
    expect(leastGaps(world, straight, { held: ["tray"] }).lamp).toBeLessThan(1e-6);
    world.add("robot isHolding tray");
    expectSound(world, move(world, { joints }), { held: ["tray", "die"] });
  });

  test("lifts a thing from the table that it rests on, and puts it down again", async () => {
    const world = await withPorter([
      porter(),
      box("table", [0.4, 0.8, 0.6], [0.55, 0, 0.3]),
      box("carton", [0.05, 0.05, 0.16], HAND),
    ]);
    for (const position of [
      [0.42, -0.225, 0.8],
      [0.5, -0.1, 0.68],
    ]) {
      const { trajectory } = move(world, { position, orientation: [0, 0, 0, 1], holding: ["carton"] });
      expect(Math.min(...trajectory.points.map(({ hand }) => hand[2]))).toBeGreaterThan(0.678);
    }
    const pressed = move(world, {
      position: [0.5, -0.1, 0.67],
      orientation: [0, 0, 0, 1],
      holding: ["carton"],
    });
    expect(pressed.failure.reason).toMatch(/goal is in collision: carton touches table/);
  });

  test("keeps further from a person and their arm, and is gentle beside them", async () => {
    const world = await withPorter([
      porter(),
      person("bob", [0.95, -0.3, 0], Math.PI, { rightHand: [0.4, -0.25, 1.05] }),
    ]);
    const answer = move(world, { position: [0.3, -0.25, 1.45] });
    expectSound(world, answer);
    expect(
      Math.min(...answer.trajectory.points.map(({ hand }) => distance(hand, [0.4, -0.25, 1.05]))),
    ).toBeGreaterThan(0.075);
    expectGentle(bodyOf(world, "robot"), answer.trajectory, "right_hand");
    expect(move(world, { position: [0.3, -0.25, 1.45], gentle: false }).trajectory.duration).toBeLessThan(
      answer.trajectory.duration / 1.5,
    );
    expect(move(world, { position: [0.4, -0.25, 1.05] }).failure.advice).toContain("Ask bob to make room.");
  });

  test("never collides or breaks a limit, among random things", { timeout: 600_000 }, async () => {
    const place = fc.tuple(real(0.1, 0.6), real(-0.7, 0.3), real(0.8, 1.5));
    const size = real(0.001, 0.3);
    const shape = fc.oneof(
      fc.record({ box: fc.tuple(size, size, size) }),
      fc.record({ cylinder: fc.tuple(real(0.001, 0.08), size) }),
      fc.record({ sphere: real(0.001, 0.1) }),
    );
    const thing = fc.record({
      shape,
      position: place,
      orientation: fc.tuple(real(-1, 1), real(-1, 1), real(-1, 1), fc.constant(1)),
    });
    let found = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.array(thing, { minLength: 4, maxLength: 10 }),
        place,
        fc.boolean(),
        async (things, position, gentle) => {
          const ball = { id: "ball", shape: { sphere: 0.035 }, position: HAND };
          const world = await withPorter([
            porter(),
            ball,
            ...things.map((each, index) => ({ id: `thing_${index}`, ...each })),
          ]);
          const answer = move(world, { position, gentle, holding: ["ball"] });
          if (answer.failure) return;
          found++;
          // A load may come to rest on something, 3 mm deep.
          await world.put({ ...ball, shape: { sphere: 0.0315 } });
          expectSound(world, answer, { held: ["ball"] });
          expect(distance(answer.trajectory.points.at(-1).hand, position)).toBeLessThan(0.001);
          if (gentle) expectGentle(bodyOf(world, "robot"), answer.trajectory, "right_hand");
        },
      ),
      { seed: 11, numRuns: 2 * RUNS, endOnFailure: true },
    );
    expect(found).toBeGreaterThan(RUNS / 2);
  });
});

test("a first link may graze the table that it is bolted to, and a wheel the floor", async () => {
  const link = (name, shape, xyz = "0 0 0") =>
    `<link name="${name}"><collision><origin xyz="${xyz}"/><geometry>${shape}</geometry></collision></link>`;
  const joint = (name, child, xyz, axis) =>
    `<joint name="${name}" type="continuous"><parent link="foot"/><child link="${child}"/><origin xyz="${xyz}"/><axis xyz="${axis}"/></joint>`;
  const urdf = `<robot name="r"><link name="foot"/>${link("boom", '<box size="0.4 0.05 0.05"/>', "0.2 0 0.023")}
    ${link("wheel", '<sphere radius="0.1"/>')}${joint("slew", "boom", "0 0 0", "0 0 1")}${joint("roll", "wheel", "-1 0 -0.6", "0 1 0")}</robot>`;
  const robot = { id: "robot", shape: { urdf: "r.urdf" }, position: [0, 0, 0.7] };
  const world = await stage([robot, box("table", [1, 1, 0.7], [0, 0, 0.35])], "", {
    assets: [folderWith({ "r.urdf": urdf })],
  });
  const turn = () => world.plan.armMotion({ agent: "robot", joints: { slew: 1.5, roll: 1 } });
  expect(turn().failure).toBeUndefined();
  await world.put(box("mug", [0.05, 0.05, 0.1], [0, 0.3, 0.75]));
  expect(turn().failure.reason).toMatch(/goal is in collision: boom touches mug\.$/);
});

describe("what cannot be done says why", () => {
  const joints = { right_shoulder_pitch: 1 };

  test("a start within a solid, though no surface is crossed; a room is no solid", async () => {
    const folder = folderWith({ "block.obj": cube(4), "room.obj": cube(4, true) });
    const world = await withPorter([porter()], "", { assets: [HANDOVER, folder] });
    for (const shape of [{ box: [4, 4, 4] }, { mesh: "block.obj" }]) {
      await world.put({ id: "around", shape, position: [0, 0, 1.9] });
      expect(move(world, { joints }).failure.reason).toMatch(
        /^The start is in collision: right_shoulder touches around, .* more\.$/,
      );
    }
    await world.put({ id: "around", shape: { mesh: "room.obj" } });
    expect(move(world, { joints }).failure).toBeUndefined();
  });

  test("a goal in the floor, in the robot itself, or beyond a limit", async () => {
    const world = await withPorter([
      porter(),
      { id: "pole", shape: { cylinder: [0.01, 1] }, position: HAND },
    ]);
    expect(move(world, { joints: { right_shoulder_pitch: -0.7 }, holding: ["pole"] }).failure.reason).toMatch(
      /pole touches (base|the floor)/,
    );
    const inwards = { joints: { right_shoulder_roll: -0.4, right_shoulder_yaw: -1.5 }, ignoring: ["pole"] };
    expect(move(world, inwards).failure.reason).toMatch(
      /^The goal is in collision: right_\w+ touches (base|torso)/,
    );
    expect(move(world, { joints: { right_elbow_flex: 2 }, ignoring: ["pole"] }).failure.reason).toMatch(
      /right_elbow_flex is at 2, and must be from -1.5 to 0.85/,
    );
  });

  test("a start beyond a limit, unless by a sensor's error", async () => {
    const world = await withPorter([porter()]);
    const from = (position) =>
      move(world, { joints: { right_elbow_flex: 0 }, from: { right_elbow_flex: position } });
    expect(from(1.2).failure.reason).toMatch(/start is outside the joint limits: right_elbow_flex is at 1.2/);
    expect(from(0.851).trajectory.points[0].positions).toEqual([0.85]);
  });

  test.each([
    [{}, /needs either a position or joints/],
    [{ joints, position: HAND }, /needs either a position or joints/],
    [{ joints, orientation: [0, 0, 0, 1] }, /only with a position/],
    [{ joints: { eyes_mount: 1 } }, /a joint that can move/],
    [{ joints, locked: ["right_shoulder_pitch"] }, /cannot be locked/],
    [{ joints, speed: 0 }, /speed must be at least/],
  ])("the request %o", async (request, message) => {
    const world = await withPorter([porter()]);
    await expectError(() => move(world, request), "BAD_INPUT", message);
  });
});

describe("robots of meshes", () => {
  const TABLE = box("table", [2, 2, 0.05], [0.3, 0, 0.725]);
  const SCREEN = box("screen", [0.5, 0.002, 0.45], [0.55, 0, 0.975]);
  const ROBOTS = [
    [
      "panda_description/urdf/panda.urdf",
      [0, 0, 0.75],
      { panda_joint1: -0.8, panda_joint4: -2.2, panda_joint6: 2.2 },
    ],
    [
      "ur_description/urdf/ur5_robot.urdf",
      [0, 0, 0.75],
      {
        shoulder_pan_joint: -0.9,
        wrist_1_joint: -2.3,
        wrist_2_joint: -1.57,
        shoulder_lift_joint: -1.2,
        elbow_joint: 1.9,
      },
    ],
    [
      "pr2_description/urdf/pr2.urdf",
      [-0.35, 0.3, 0],
      { torso_lift_joint: 0.3, r_shoulder_pan_joint: -0.5, l_shoulder_pan_joint: 1.5 },
    ],
  ];

  for (const [urdf, position, joints] of ROBOTS)
    dataTest(`${urdf} reaches past a screen on its table`, async () => {
      const table = position[2] > 0 ? TABLE : box("table", [0.8, 2, 0.05], [0.6, 0, 0.725]);
      const world = await stage(
        [robotAt(0, 0, 0, { shape: { urdf }, position, joints }), table, SCREEN],
        "",
        { assets: [data("urdf")] },
      );
      const hand = position[2] > 0 ? undefined : "r_gripper_tool_frame";
      const { trajectory, failure } = move(world, { position: [0.45, 0.3, 0.9], hand });
      expect(failure).toBeUndefined();
      expectJointLimitsKept(trajectory, limitsIn(readFileSync(data("urdf", urdf), "utf8")));
      const robot = bodyOf(world, "robot");
      const { tree } = robot.state.shape.mechanism;
      const meshes = [...tree.links]
        .filter(([link]) => tree.chainTo(link).some(({ name }) => trajectory.jointNames.includes(name)))
        .flatMap(([link, solids]) =>
          solids.filter(({ primitive }) => primitive.triangles).map((solid) => ({ link, solid })),
        )
        .map((each) => ({ ...each, bvh: bvhOf(each.solid.primitive.triangles) }));
      const hits = (pose) => {
        const frames = framesAt(robot, pose);
        return meshes.some(({ link, solid, bvh }) =>
          [table, SCREEN].some(({ shape, position }) => {
            const bounds = new Box3().setFromCenterAndSize(
              new Vector3(...position),
              new Vector3(...shape.box),
            );
            return bvh.intersectsBox(
              bounds,
              new Matrix4().multiplyMatrices(frames.get(link), solid.matrix).invert(),
            );
          }),
        );
      };
      expect(played(trajectory, 0.01).some((tick) => hits(jointsAt(trajectory, tick)))).toBe(false);
      const blind = move(world, { position: [0.45, 0.3, 0.9], hand, ignoring: ["screen"] }).trajectory;
      expect(played(blind, 0.01).some((tick) => hits(jointsAt(blind, tick)))).toBe(true);
    });
});

const bvhOf = (triangles) =>
  new MeshBVH(new BufferGeometry().setAttribute("position", new BufferAttribute(triangles.slice(), 3)));
