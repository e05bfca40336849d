import { join } from "node:path";
import { Matrix4, Quaternion, Vector3 } from "three";
import { expect } from "vitest";
import { Box, Cylinder, Solid, Sphere } from "../../src/geometry/index.js";
import { framesAt, gapOf, HANDOVER, jointsAt, played } from "../motion/arms.js";
import { stage } from "../motion/stage.js";
import { DATA, ROOT } from "../support/needs.js";
import { box, person, sentence } from "../support/worlds.js";

const bent = (side) => ({ [`${side}_shoulder_pitch`]: -0.8, [`${side}_elbow_flex`]: 0.8 });
export const PORTER = {
  shape: { urdf: "robot.urdf" },
  joints: { torso_lift: 0.1, ...bent("left"), ...bent("right") },
};
const folded = (side, sign) => ({
  [`${side}_shoulder_pan_joint`]: 1.3 * sign,
  [`${side}_upper_arm_roll_joint`]: 1.5 * sign,
  [`${side}_elbow_flex_joint`]: -2,
  [`${side}_wrist_flex_joint`]: -0.5,
});
export const PR2 = {
  shape: { urdf: "pr2_description/urdf/pr2.urdf" },
  joints: { torso_lift_joint: 0.2, ...folded("l", 1), ...folded("r", -1) },
};
export const robot = (model = PORTER, position = [0, 0, 0], more = {}) => ({
  id: "robot",
  ...model,
  position,
  ...more,
});

export const TOP = 0.75;
export const table = (id, [x, y], [length, width]) => box(id, [length, width, TOP], [x, y, TOP / 2]);
export const onTable = (id, size, [x, y], more = {}) => box(id, size, [x, y, TOP + size[2] / 2], more);
export const can = (id, [x, y], [radius, height] = [0.03, 0.12]) => ({
  id,
  shape: { cylinder: [radius, height] },
  position: [x, y, TOP + height / 2],
});
export const seated = (id, [x, y], yaw = Math.PI) => person(id, [x, y, 0], yaw, { posture: "SITTING" });
export const example = (name) => join(ROOT, "examples", name);

/** A world that knows the robots. `act` does geometric actions in this thread, by the robot unless they say otherwise. */
export async function workbench(bodies, turtle = "", options = {}) {
  const assets = [
    HANDOVER,
    ...(bodies.some(({ shape }) => shape?.urdf?.includes("/")) ? [join(DATA, "urdf")] : []),
  ];
  const world = await stage(bodies, turtle, { ...options, assets: [...assets, ...(options.assets ?? [])] });
  const attempt = (actions, more = {}) =>
    world.plan.manipulate({
      actions: [actions].flat().map((each) => ({ agent: "robot", ...each })),
      ...more,
    });
  const act = (actions, more = {}) => {
    const { solutions, failure } = attempt(actions, { trajectories: true, ...more });
    expect(failure).toBeUndefined();
    return solutions[0].steps;
  };
  return Object.assign(world, { attempt, act, fresh: () => workbench(bodies, turtle, options) });
}

// The oracle of replays. Of the planners' code it uses only forward kinematics, and for meshes the test of two solids.

const PRESS = 0.003;

function drawnIn({ primitive, matrix }) {
  const [x, y, z] = primitive.half.toArray().map((half) => Math.max(1e-4, half - PRESS / 2));
  if (primitive instanceof Box) return new Solid(new Box(2 * x, 2 * y, 2 * z), matrix);
  return new Solid(primitive instanceof Cylinder ? new Cylinder(x, 2 * z) : new Sphere(x), matrix);
}

function overlap(one, other) {
  if (
    [0, 1, 2].some(
      (axis) => one.bounds[axis] > other.bounds[axis + 3] || other.bounds[axis] > one.bounds[axis + 3],
    )
  )
    return false;
  return one.primitive.triangles || other.primitive.triangles
    ? one.intersects(other, PRESS)
    : gapOf(drawnIn(one), drawnIn(other), 200) < 1e-5;
}

function expectClear(parts, others, what) {
  for (const { name, solid } of parts)
    for (const body of others)
      if (body.solids.some((theirs) => overlap(solid, theirs)))
        expect.fail(`${what}: ${name} runs into ${body.name}`);
}

const bodiesIn = (world) => {
  const venue = world.sites.venue();
  return venue.scene
    .bodies()
    .filter(({ isArea }) => !isArea)
    .map((body) => Object.assign(Object.create(body), { name: venue.nameOf(body) }));
};

/** What is in `bodies` and is no agent goes along with the hand. */
function expectClearMotion(world, { name, agent, hand, trajectory, bodies }) {
  const all = bodiesIn(world);
  const mover = all.find((body) => body.name === agent);
  const { tree, positions } = mover.state.shape.mechanism;
  for (const [joint, position] of Object.entries(jointsAt(trajectory, trajectory.points[0])))
    expect(position, `${name} starts where ${joint} is`).toBeCloseTo(positions[joint] ?? 0, 3);
  const start = framesAt(mover, {});
  const nearestHand = (body) =>
    [
      hand,
      hand.replace(/right|left|^r|^l/, (side) => ({ right: "left", left: "right", r: "l", l: "r" })[side]),
    ]
      .filter((link) => start.has(link))
      .sort(
        (one, other) =>
          body.distanceTo(new Vector3().applyMatrix4(start.get(one))) -
          body.distanceTo(new Vector3().applyMatrix4(start.get(other))),
      )[0];
  const carried = all.filter((body) => body !== mover && bodies.some(({ id }) => id === body.name));
  const still = all.filter((body) => body !== mover && !carried.includes(body));
  const isMoved = (link) => tree.chainTo(link).some((joint) => trajectory.jointNames.includes(joint.name));
  for (const tick of played(trajectory, Math.max(0.05, trajectory.duration / 60))) {
    const frames = framesAt(mover, jointsAt(trajectory, tick));
    const links = [...tree.links]
      .filter(([link]) => isMoved(link))
      .flatMap(([link, solids]) =>
        solids.map((solid) => ({ name: link, solid: solid.movedBy(frames.get(link)) })),
      );
    const loads = carried.flatMap((body) => {
      const link = nearestHand(body);
      const motion = frames.get(link).clone().multiply(start.get(link).clone().invert());
      return body.solids.map((solid) => ({ name: body.name, solid: solid.movedBy(motion) }));
    });
    expectClear([...links, ...loads], still, name);
  }
}

function expectClearDrive(world, { agent, path, bodies }) {
  const all = bodiesIn(world);
  const moving = all.filter(({ name }) => bodies.some(({ id }) => id === name));
  const from = all
    .find(({ name }) => name === agent)
    .matrix.clone()
    .invert();
  for (const [x, y, heading] of path.points) {
    const motion = new Matrix4().makeRotationZ(heading).setPosition(x, y, 0).multiply(from);
    const parts = moving.flatMap(({ name, solids }) =>
      solids.map((solid) => ({ name, solid: solid.movedBy(motion) })),
    );
    expectClear(
      parts,
      all.filter((body) => !moving.includes(body)),
      "DRIVE",
    );
  }
}

function expectAtRest(world, { object, support }) {
  const all = bodiesIn(world);
  const [thing, under] = [object, support].map((wanted) => all.find(({ name }) => name === wanted));
  expectClear(
    thing.solids.map((solid) => ({ name: object, solid })),
    all.filter((body) => body !== thing),
    "At rest",
  );
  const lowest = Math.min(...thing.solids.map(({ bounds }) => bounds[2]));
  const isBorneAt = ({ x, y }) => under.distanceTo(new Vector3(x, y, lowest)) < 1e-3;
  const borne = thing.solids
    .filter(({ bounds }) => bounds[2] < lowest + 1e-3)
    .map(({ centre }) => centre)
    .filter(isBorneAt);
  expect(isBorneAt(thing.centre) || borne.length > 2, `${object} stands on ${support}`).toBe(true);
  // Some axis of it is plumb.
  const turn = new Quaternion().setFromRotationMatrix(thing.matrix).invert();
  expect(Math.max(...new Vector3(0, 0, 1).applyQuaternion(turn).toArray().map(Math.abs))).toBeCloseTo(1, 3);
}

/** Plays geometric actions in a world, as perception would report them. Nothing may collide or tip, and all that is promised must come true. */
export async function replay(world, manipulations) {
  for (const manipulation of manipulations) {
    for (const stage of manipulation.stages) {
      if (stage.trajectory) expectClearMotion(world, stage);
      if (stage.path) expectClearDrive(world, stage);
      await world.put(...stage.bodies);
    }
    // Perception cannot tell what a gripper holds.
    const holds = (facts) =>
      facts.filter(
        ({ subject, predicate }) =>
          predicate === "isHolding" && world.sites.venue().agent(subject).state.shape,
      );
    world.knowledge.revise({ add: holds(manipulation.added), remove: holds(manipulation.removed) });
    if (manipulation.support) expectAtRest(world, manipulation);
    for (const fact of manipulation.added) expect(world.has(sentence(fact)), sentence(fact)).toBe(true);
    for (const fact of manipulation.removed)
      expect(world.has(sentence(fact)), `not ${sentence(fact)}`).toBe(false);
  }
  return world;
}

export const manipulationsOf = ({ steps }) => steps.flatMap(({ manipulation }) => manipulation ?? []);
export const effortOf = (world, agent, to, target) => world.abilities.ability({ agent, to, target }).effort;
