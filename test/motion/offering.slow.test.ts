import fc from "fast-check";
import { Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { data, dataTest } from "../support/needs.js";
import { served } from "../support/serving.js";
import { box, expectError, person } from "../support/worlds.js";
import {
  bodyOf,
  distance,
  expectGentle,
  expectJointLimitsKept,
  expectWithin,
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
  peaksOf,
  played,
  porter,
  RUNS,
  real,
  withPorter,
} from "./arms.js";
import { apart, nearestApproach, robotAt, stage, wall } from "./stage.js";

const LIMITS = limitsIn(PORTER);
const HOLDS = ":robot :isHolding :can .";
const can = (position) => ({ id: "can", shape: { cylinder: [0.033, 0.12] }, position });
/** Bob is at the origin and faces along x. */
const bob = (more = {}) => person("bob", [0, 0, 0], 0, more);
const SEATED = { posture: "SITTING" };
const offer = (world, more = {}) =>
  world.plan.offer({ giver: "robot", receiver: "bob", object: "can", ...more });

/** The robot, with the can in its right hand. */
async function scene(robot, others, turtle = "", options = {}) {
  const world = await withPorter([robot, ...others], turtle, options);
  await world.put(can(originOf(framesAt(bodyOf(world, "robot"), {}).get("right_hand"))));
  world.add("robot isHolding can");
  return world;
}

const facingBob = (x, more = {}) => porter(x, 0, Math.PI, more);
const bodiless = (receiver, turtle = "", others = []) =>
  stage([robotAt(1, 0, Math.PI), receiver, can([0.75, 0, 0.9]), ...others], HOLDS + turtle);
const eyeOf = (world) => bodyOf(world, "bob").anatomy.stance.eye.toArray();
const offGaze = (world, point) =>
  new Vector3(...point).sub(new Vector3(...eyeOf(world))).angleTo(bodyOf(world, "bob").anatomy.gaze);

function expectSound(world, { trajectory, transferPoint, objectPath, hand, failure }) {
  expect(failure).toBeUndefined();
  expectJointLimitsKept(trajectory, LIMITS);
  const gaps = leastGaps(world, trajectory, { held: ["can"], hand });
  expect(leastOf(gaps)).toBeGreaterThan(0.001);
  expect(gaps.bob).toBeGreaterThan(0.025);
  const end = framesAt(bodyOf(world, "robot"), lastJoints(trajectory), trajectory.points.at(-1).base).get(
    hand,
  );
  expect(distance(originOf(end), transferPoint)).toBeLessThan(0.001);
  expect(distance(objectPath.at(-1), transferPoint)).toBeLessThan(0.001);
}

describe("the transfer point", () => {
  test("for a seated person is about 0.5 m from the chest, 0.8 m high, and ahead", async () => {
    const [x, y, z] = offer(await bodiless(bob(SEATED))).transferPoint;
    expect(Math.abs(Math.hypot(x, y) - 0.5)).toBeLessThanOrEqual(0.15);
    expect(Math.abs(z - 0.8)).toBeLessThanOrEqual(0.15);
    expect(Math.abs(y)).toBeLessThanOrEqual(0.15);
  });

  test("goes away with safety, onto the line of gaze with visibility, and within easy reach with comfort", async () => {
    const world = await bodiless(bob({ lookAt: [1, 0.3, 1.6] }));
    const [safe, seen, easy] = ["safety", "visibility", "comfort"].map(
      (name) => offer(world, { weights: { [name]: 20 } }).transferPoint,
    );
    const fromBob = (point) => Math.min(distance(point, eyeOf(world)), distance(point, [0, 0, 1.28]));
    expect(fromBob(safe)).toBeGreaterThan(Math.max(0.55, fromBob(seen), fromBob(easy)));
    expect(offGaze(world, seen)).toBeLessThan(Math.min(0.27, offGaze(world, easy) / 2));
    const fromShoulder = (point) => distance(point, [0, -0.19, 1.435]);
    expect(fromShoulder(easy)).toBeLessThan(Math.min(0.65, fromShoulder(safe)));
    expect(easy[2]).toBeLessThan(seen[2] - 0.2);
  });

  test("is mirrored for a left-handed person", async () => {
    const right = offer(await bodiless(bob()));
    const left = offer(await bodiless(bob(), ":bob :handedness :left ."));
    expect([right.receivingHand, left.receivingHand]).toEqual(["RIGHT", "LEFT"]);
    expect(right.transferPoint[1]).toBeLessThan(0);
    expect(distance(left.transferPoint, right.transferPoint.with(1, -right.transferPoint[1]))).toBeLessThan(
      1e-9,
    );
  });

  test("turns and moves with the person", async () => {
    const [x, y, z] = offer(await bodiless(bob())).transferPoint;
    const turned = await stage([
      robotAt(3, 3, -Math.PI / 2),
      person("bob", [3, 2, 0], Math.PI / 2),
      can([3, 2.75, 0.9]),
    ]);
    expect(distance(offer(turned).transferPoint, [3 - y, 2 + x, z])).toBeLessThan(1e-9);
  });

  test("is the same for a robot with a head, one without, and one without a URDF", async () => {
    const headed = offer(await scene(facingBob(1.1), [bob()]));
    const headless = offer(await stage([facingBob(1.1), bob(), can([5, 5, 1])], "", { assets: [HANDOVER] }));
    expect([headed, headless].map(({ trajectory }) => trajectory.jointNames.includes("head_pan"))).toEqual([
      true,
      false,
    ]);
    expect(headless.transferPoint).toEqual(headed.transferPoint);
    expect(offer(await bodiless(bob())).transferPoint).toEqual(headed.transferPoint);
  });

  dataTest("is the same for a PR2 and for a Panda on a table", async () => {
    const expected = offer(await bodiless(bob())).transferPoint;
    const tucked = {
      r_shoulder_pan_joint: -0.9,
      r_elbow_flex_joint: -2,
      l_shoulder_pan_joint: 1.5,
      l_elbow_flex_joint: -2,
    };
    const ready = { panda_joint2: -0.8, panda_joint4: -2.4, panda_joint6: 1.6, panda_finger_joint1: 0.04 };
    for (const robot of [
      robotAt(1.3, 0, Math.PI, { shape: { urdf: "pr2_description/urdf/pr2.urdf" }, joints: tucked }),
      {
        id: "robot",
        shape: { urdf: "panda_description/urdf/panda.urdf" },
        position: [1.1, 0, 0.75],
        yaw: Math.PI,
        joints: ready,
      },
    ]) {
      const bench = box("bench", [0.4, 0.4, 0.75], [1.1, robot.position[2] > 0 ? 0 : 3, 0.375]);
      const small = { id: "can", shape: { sphere: 0.02 }, position: [5, 5, 1] };
      const world = await stage([robot, bench, bob(), small], "", { assets: [data("urdf")] });
      const { transferPoint, trajectory, hand, failure } = offer(world);
      expect([failure, transferPoint]).toEqual([undefined, expected]);
      expectGentle(bodyOf(world, "robot"), trajectory, hand);
    }
  });

  test("is above a table, and not behind a screen", async () => {
    const usual = offer(await bodiless(bob(SEATED))).transferPoint;
    const counter = box("counter", [0.35, 2, 0.04], [0.5, 0, usual[2]]);
    const world = await bodiless(bob(SEATED), "", [counter]);
    await world.put(can([0.75, 0, 1.2]));
    expect(offer(world).transferPoint[2]).toBeGreaterThan(usual[2] + 0.08);
    await world.put(box("counter", [0.01, 0.3, 2], [0.3, -0.1, 1]));
    const { transferPoint } = offer(world);
    expect(
      bodyOf(world, "counter").raycast(new Vector3(...eyeOf(world)), new Vector3(...transferPoint)),
    ).toBe(Infinity);
  });

  test("is just beyond a hand that is held out, but not one that hangs or lies on a table", async () => {
    const hand = [0.5, 0.3, 1.2];
    const world = await scene(facingBob(1.2), [bob({ leftHand: hand, rightHand: [0.05, -0.25, 0.8] })]);
    const answer = offer(world);
    expect(answer).toMatchObject({ toHand: true, receivingHand: "LEFT" });
    expect(distance(answer.transferPoint, hand)).toBeLessThan(0.2);
    expectSound(world, answer);
    expect(offer(world, { toHand: false })).toMatchObject({ toHand: false, receivingHand: "RIGHT" });
    await world.put(box("shelf", [0.2, 0.2, 0.02], [0.5, 0.3, 1.16]));
    expect(offer(world).toHand).toBe(false);
  });
});

describe("the motion", () => {
  test("to a seated person first draws the object back, then brings it in once it is in sight, watching it", async () => {
    const world = await scene(
      porter(0.1, -0.72, Math.PI / 2, {
        joints: { right_shoulder_yaw: -0.7, right_elbow_flex: 0.3, left_shoulder_yaw: 1.5 },
      }),
      [bob(SEATED)],
    );
    const answer = offer(world);
    expectSound(world, answer);
    const { objectPath, trajectory } = answer;
    const away = objectPath.map((point) => distance(point, [0, 0, 0.83]));
    const turning = away.indexOf(Math.max(...away));
    expect(away[turning]).toBeGreaterThan(Math.max(away[0], away.at(-1)) + 0.05);
    expect(offGaze(world, objectPath[0])).toBeGreaterThan(Math.PI / 3);
    const coming = away.findIndex((each, index) => index > turning && each < away[turning] - 0.03);
    expect(offGaze(world, objectPath[coming])).toBeLessThan(Math.PI / 4);

    const underWay = trajectory.points.filter(
      (_, index) => distance(objectPath[index], objectPath[0]) > 0.05,
    );
    expect(underWay.length).toBeGreaterThan(20);
    for (const point of underWay) {
      const eyes = framesAt(bodyOf(world, "robot"), jointsAt(trajectory, point)).get("eyes");
      expect(
        new Vector3(...point.hand).applyMatrix4(eyes.invert()).angleTo(new Vector3(1, 0, 0)),
      ).toBeLessThan(0.06);
    }
  });

  test("to someone 1 m away ends safer and easier than a blind thrust of 0.35 m, and never stops on the way", async () => {
    const joints = { right_shoulder_pitch: -0.6, right_elbow_flex: 0.6 };
    const world = await scene(facingBob(1, { joints }), [bob()]);
    const answer = offer(world);
    expectSound(world, answer);
    expectGentle(bodyOf(world, "robot"), answer.trajectory, "right_hand");
    const { objectPath, transferPoint, gaze } = answer;
    const thrust = objectPath[0].with(0, objectPath[0][0] - 0.35);
    expect(offGaze(world, transferPoint)).toBeLessThan(offGaze(world, thrust) / 2);
    expect(distance(thrust, [0, -0.19, 1.435])).toBeGreaterThan(0.7);
    expect(distance(transferPoint, [0, -0.19, 1.435])).toBeLessThan(0.7);
    const speeds = gaze
      .filter(({ point }) => distance(point, objectPath[0]) > 0.03 && distance(point, transferPoint) > 0.03)
      .map(
        (each, index, all) =>
          index && distance(each.point, all[index - 1].point) / (each.time - all[index - 1].time),
      );
    expect(Math.min(...speeds.slice(1))).toBeGreaterThan(0.05);
  });

  test("keeps the object level, and can be undone", async () => {
    const world = await scene(facingBob(1.1), [bob()]);
    const { trajectory } = offer(world);
    const robot = bodyOf(world, "robot");
    const ups = trajectory.points.map(
      (point) => framesAt(robot, jointsAt(trajectory, point)).get("right_hand").elements[10],
    );
    expect(Math.acos(Math.min(...ups))).toBeLessThan(0.1);
    await world.put({ id: "robot", joints: lastJoints(trajectory) }, can(trajectory.points.at(-1).hand));
    const joints = jointsAt(trajectory, trajectory.points[0]);
    const back = world.plan.armMotion({ agent: "robot", joints, holding: [], ignoring: ["can"] }).trajectory;
    expect(lastJoints(back)).toEqual(joints);
    expectGentle(robot, back, "right_hand");
  });

  test("of a robot without a URDF is the object's alone, which goes round a thin sheet", async () => {
    const world = await bodiless(bob(), "", [box("sheet", [0.3, 0.4, 0.001], [0.7, 0, 1.05])]);
    const { objectPath, gaze, trajectory, transferPoint } = offer(world);
    expect([trajectory, objectPath[0], objectPath.at(-1)]).toEqual([
      undefined,
      [0.75, 0, 0.9],
      transferPoint,
    ]);
    const [object, sheet] = [bodyOf(world, "can"), bodyOf(world, "sheet").solids[0]];
    const gaps = objectPath.map((point) =>
      gapOf(object.with({ position: new Vector3(...point) }).solids[0], sheet),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(0.005);
    const speeds = gaze
      .slice(1)
      .map(({ time, point }, index) => distance(point, gaze[index].point) / (time - gaze[index].time));
    expect(Math.max(...speeds)).toBeLessThanOrEqual(0.25 + 1e-9);
  });

  test("never collides or breaks a limit, among random things", { timeout: 300_000 }, async () => {
    const thing = fc.tuple(
      real(0.3, 0.9),
      real(-0.6, 0.6),
      real(0.6, 1.5),
      real(0.002, 0.2),
      real(0.002, 0.3),
    );
    let found = 0;
    await fc.assert(
      fc.asyncProperty(
        real(-0.9, 0.9),
        real(1, 1.25),
        fc.boolean(),
        fc.array(thing, { maxLength: 3 }),
        async (angle, range, isSeated, things) => {
          const robot = porter(range * Math.cos(angle), range * Math.sin(angle), angle + Math.PI);
          const boxes = things.map(([x, y, z, depth, height], index) =>
            box(`thing_${index}`, [depth, 0.2, height], [x, y, z]),
          );
          const world = await scene(robot, [bob(isSeated ? SEATED : {}), ...boxes]);
          const answer = offer(world);
          if (answer.failure)
            return expect(answer.failure.reason).toMatch(/^The start is in collision/) && undefined;
          found++;
          expectSound(world, answer);
          expectGentle(bodyOf(world, "robot"), answer.trajectory, "right_hand");
        },
      ),
      { seed: 3, numRuns: RUNS, endOnFailure: true },
    );
    expect(found).toBeGreaterThan(RUNS / 2);
  });
});

describe("with a base that may drive", () => {
  test("the robot comes from 3 m, stands before the person, and moves its arm during the last metre", async () => {
    const world = await scene(porter(3, 1.5, 2), [bob(SEATED), box("bin", [0.4, 0.4, 0.6], [2, 0.7, 0.3])]);
    const answer = offer(world, { mayDrive: true });
    expectSound(world, answer);
    const { basePath, trajectory, transferPoint } = answer;
    expect(transferPoint).toEqual(offer(await bodiless(bob(SEATED))).transferPoint);
    const bases = trajectory.points.map(({ base }) => base);
    expect(distance(bases[0], [3, 1.5, 2]) + distance(bases.at(-1), basePath.points.at(-1))).toBeLessThan(
      1e-6,
    );
    expect(Math.abs(Math.atan2(bases.at(-1)[1], bases.at(-1)[0]))).toBeLessThan(0.5);
    expect(nearestApproach(bases, [0, 0])).toBeGreaterThanOrEqual(0.55);

    const setsOut = trajectory.points.findIndex(({ velocities }) => Math.hypot(...velocities) > 0.01);
    expect(apart(bases[setsOut], bases.at(-1))).toBeGreaterThan(0.5);
    expect(apart(bases[setsOut], bases.at(-1))).toBeLessThan(1.25);
    const ticks = played(trajectory, 0.2);
    expectWithin(
      peaksOf(
        ticks.map(({ base }) => base.slice(0, 2)),
        0.2,
      ),
      [0.5, 0.51, 2.1],
      "the base",
    );
    const last = trajectory.points.filter(({ base }) => apart(base, bases.at(-1)) < 0.5);
    const speeds = last
      .slice(1)
      .map(({ hand, time }, index) => distance(hand, last[index].hand) / (time - last[index].time));
    expect(Math.max(...speeds)).toBeLessThanOrEqual(0.25);
  });

  test("it stays where it is if it can reach the best point, and a robot without a URDF drives too", async () => {
    expect(offer(await scene(facingBob(1.1), [bob()]), { mayDrive: true }).basePath).toBeUndefined();
    const world = await stage([robotAt(-3, 1), bob(), can([-2.7, 1, 0.9])], HOLDS);
    const { basePath, transferPoint, objectPath } = offer(world, { mayDrive: true });
    expect(basePath.points.at(-1)[0]).toBeGreaterThan(0.8);
    expect(apart(basePath.points.at(-1), transferPoint)).toBeLessThan(1);
    expect(apart(basePath.points.at(-1), objectPath[0])).toBeCloseTo(0.3);
  });

  test("it never collides or enters the forbidden radius, from anywhere", { timeout: 300_000 }, async () => {
    await fc.assert(
      fc.asyncProperty(
        real(-3, 3),
        real(-3, 3),
        real(-3, 3),
        fc.boolean(),
        async (angle, yaw, side, hasTable) => {
          const table = box(
            "table",
            [0.6, 1.2, 0.72],
            hasTable ? [0.55, 0, 0.36] : [2 * Math.cos(side), 2 * Math.sin(side), 0.36],
          );
          const world = await scene(porter(3.5 * Math.cos(angle), 3.5 * Math.sin(angle), yaw), [
            bob(SEATED),
            table,
          ]);
          const answer = offer(world, { mayDrive: true });
          expectSound(world, answer);
          expect(
            nearestApproach(
              answer.trajectory.points.map(({ base }) => base),
              [0, 0],
            ),
          ).toBeGreaterThanOrEqual(0.55);
        },
      ),
      { seed: 5, numRuns: Math.ceil(RUNS / 3), endOnFailure: true },
    );
  });
});

describe("what cannot be done says why", () => {
  test("a receiver out of reach, walled in, or with no room", async () => {
    const world = await scene(facingBob(3), [bob()]);
    expect(offer(world)).toMatchObject({
      objectPath: [],
      failure: { reason: expect.stringMatching(/bob is out of the reach of robot, by at least 1\.\d+ m/) },
    });
    expect(offer(world).failure.advice[0]).toMatch(/mayDrive/);
    const corners = [
      [2, 2],
      [-2, 2],
      [-2, -2],
      [2, -2],
    ];
    await world.put(
      ...corners.map((corner, index) => wall(`wall_${index}`, corner, corners[(index + 1) % 4])),
    );
    expect(offer(world, { mayDrive: true }).failure.reason).toMatch(
      /robot cannot get to any place within reach/,
    );
    await world.put(box("booth", [1.8, 1.8, 2], [0, 0, 1.1]));
    expect(offer(world).failure.reason).toMatch(/no room for can where bob can see it/);
  });

  test("a start in collision, and bad requests", async () => {
    const world = await scene(facingBob(1.1), [bob(), box("crate", [0.1, 0.1, 0.1], [0.95, 0.225, 0.68])]);
    expect(offer(world).failure.reason).toMatch(/start is in collision: right_forearm touches crate/);
    await expectError(
      () => offer(world, { receiver: "robot" }),
      "BAD_INPUT",
      /both the giver and the receiver/,
    );
    await expectError(() => offer(world, { object: "bob" }), "BAD_INPUT", /bob is an agent/);
    await expectError(() => offer(world, { hand: "right_hnad" }), "NOT_FOUND", /Did you mean "right_hand"/);
    await expectError(() => offer(world, { weights: { safety: -1 } }), "BAD_INPUT", /weights.safety/);
  });
});

test("GraphQL serves inverse kinematics, motions and offers", { timeout: 120_000 }, async () => {
  const { world, ask } = await served(':robot :eyeLink "eyes" .', { assets: [HANDOVER] });
  await world.put(facingBob(2.5), bob(), can([5, 5, 1]));
  const motion =
    "trajectory { jointNames duration points { time positions velocities accelerations hand base } }";
  const { jointsFor, armMotion, offer, far } = await ask(`{
    jointsFor(agent: "robot", position: [2, 0, 1], orientation: null, timeout: 100) { hand joints failure { reason } }
    armMotion(agent: "robot", joints: { head_pan: 1 }, timeout: 100) { ${motion} }
    far: armMotion(agent: "robot", position: [0, 0, 3], timeout: 100) { trajectory { duration } failure { reason advice } }
    offer(giver: "robot", receiver: "bob", object: "can", mayDrive: true, timeout: 100) {
      transferPoint receivingHand objectPath gaze { time point } basePath { length milliseconds } ${motion}
    }
  }`);
  expect(
    distance(originOf(framesAt(bodyOf(world, "robot"), jointsFor.joints).get(jointsFor.hand)), [2, 0, 1]),
  ).toBeLessThan(0.001);
  expect(lastJoints(armMotion.trajectory)).toEqual({ head_pan: 1 });
  expect(far).toMatchObject({ trajectory: null, failure: { advice: ["Bring robot nearer."] } });
  expect(offer.basePath.length).toBeGreaterThan(1);
  expect(offer.gaze.at(-1).time).toBe(offer.trajectory.duration);
  expectJointLimitsKept(offer.trajectory, LIMITS);
});
