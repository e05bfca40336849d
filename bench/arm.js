import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Quaternion } from "three";
import { World } from "../dist/index.js";
import { PLANNERS } from "../dist/motion/index.js";
import { seededRandom } from "../dist/support/index.js";
import { DATA, median, row, time } from "./measure.js";

const ASSETS = [fileURLToPath(new URL("../examples/handover", import.meta.url)), join(DATA, "urdf")].filter(
  existsSync,
);
const PORTER = { name: "the example's robot", urdf: "robot.urdf", hand: "right_hand", eye: "eyes" };
const PR2 = {
  name: "PR2",
  urdf: "pr2_description/urdf/pr2.urdf",
  hand: "r_gripper_tool_frame",
  eye: "wide_stereo_link",
  joints: {
    torso_lift_joint: 0.2,
    r_shoulder_pan_joint: -1,
    r_upper_arm_roll_joint: -1.5,
    r_elbow_flex_joint: -2,
    r_wrist_flex_joint: -0.5,
    r_gripper_l_finger_joint: 0.5,
    l_shoulder_pan_joint: 1.5,
    l_elbow_flex_joint: -2,
  },
};
const MAKERS = [
  { name: "Panda", urdf: "panda_description/urdf/panda.urdf", hand: "panda_hand_tcp" },
  { name: "UR5", urdf: "ur_description/urdf/ur5_robot.urdf", hand: "tool0" },
  PR2,
];

async function worldOf({ urdf, eye, joints }) {
  const world = await World.open({ assets: ASSETS });
  if (eye) await world.documents.load({ text: `:robot :eyeLink "${eye}" .` });
  await world.scene.update({ upsert: [{ id: "robot", shape: { urdf }, position: [0, 0, 0], joints }] });
  return world;
}

/** The share of the requests that succeed, and their median time, after as many others for the compiler. */
async function measure(world, planner, runs, prepare) {
  const times = [];
  for (let run = 0; run < 2 * runs; run++) {
    const request = await prepare();
    const venue = world.sites.venue();
    let answer;
    const milliseconds = time(() => {
      answer = PLANNERS[planner](venue, request);
    });
    if (run >= runs && !answer.failure) times.push(milliseconds);
  }
  return { solved: (100 * times.length) / runs, milliseconds: median(times) };
}

/** Poses drawn by forward kinematics, anywhere within the limits. */
async function inverseKinematics(robot) {
  const [world, random] = [await worldOf(robot), seededRandom(1)];
  const { tree } = world.sites.venue().agent("robot").state.shape.mechanism;
  const drawn = ({ lower, upper }) =>
    Number.isFinite(upper) ? lower + random() * (upper - lower) : 2 * Math.PI * random();
  const { solved, milliseconds } = await measure(world, "jointsFor", 1000, () => {
    const positions = Object.fromEntries(tree.chainTo(robot.hand).map((joint) => [joint.name, drawn(joint)]));
    const frame = tree.frames(positions).get(robot.hand);
    const orientation = new Quaternion().setFromRotationMatrix(frame).toArray();
    return {
      agent: "robot",
      hand: robot.hand,
      position: frame.elements.slice(12, 15),
      orientation,
      avoidCollisions: false,
    };
  });
  await world.close();
  return [
    row(`Inverse kinematics, ${robot.name}`, milliseconds, "ms", { most: 1 }),
    row("  of 1,000 reachable poses, solved", solved, "%", { least: 99 }),
  ];
}

/** Level poses over a table with six boxes, and offers to someone who is near, and far. */
async function motions(robot) {
  const [world, random] = [await worldOf(robot), seededRandom(2)];
  const within = (least, most) => least + random() * (most - least);
  const put = (...upsert) => world.scene.update({ upsert });
  const boxes = [0, 1, 2, 3, 4, 5].map((index) => `box_${index}`);
  const reach = async () => {
    const place = () => [within(0.6, 0.85), within(-0.6, 0.6), 0.8];
    await put(...boxes.map((id) => ({ id, shape: { box: [0.06, 0.1, 0.35] }, position: place() })));
    const position = [within(0.45, 0.7), within(-0.5, 0.1), within(0.8, 1.1)];
    return { agent: "robot", hand: robot.hand, position, orientation: [0, 0, 0, 1] };
  };
  await put({ id: "table", shape: { box: [0.8, 2, 0.04] }, position: [1, 0, 0.6] });
  const [posed, moved] = [
    await measure(world, "jointsFor", 100, reach),
    await measure(world, "armMotion", 40, reach),
  ];
  await world.scene.update({ remove: ["table", ...boxes] });
  await put({ id: "ball", shape: { sphere: 0.02 }, position: [9, 9, 1] });
  const offerFrom = (distance, mayDrive) => async () => {
    const angle = within(-0.7, 0.3);
    const position = [distance * Math.cos(angle), distance * Math.sin(angle), 0];
    await put({ id: "bob", type: "Human", position, yaw: angle + Math.PI + within(-0.5, 0.5) });
    return { giver: "robot", receiver: "bob", object: "ball", hand: robot.hand, mayDrive };
  };
  const [near, far] = [
    await measure(world, "offer", 20, offerFrom(1.1, false)),
    await measure(world, "offer", 10, offerFrom(3, true)),
  ];
  await world.close();
  return [
    row(`Joints that touch nothing, among boxes, ${robot.name}`, posed.milliseconds, "ms"),
    row("  and the timed motion there", moved.milliseconds, "ms"),
    row("  an offer at 1.1 m", near.milliseconds, "ms"),
    row("  an offer from 3 m, with the drive", far.milliseconds, "ms"),
  ];
}

export async function run() {
  const hasData = ASSETS.length > 1;
  const rows = [];
  for (const robot of hasData ? [PORTER, ...MAKERS] : [PORTER])
    rows.push(...(await inverseKinematics(robot)));
  for (const robot of hasData ? [PORTER, PR2] : [PORTER]) rows.push(...(await motions(robot)));
  return rows;
}
