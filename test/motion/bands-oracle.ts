import { expect } from "vitest";
import { apart, gapTo } from "./stage.js";

// What must hold of every answer, judged from its bands alone and with no code of the planner's.

export const LIMITS = { speed: 0.7, reverseSpeed: 0.2, turnRate: 1, acceleration: 0.8, turnAcceleration: 2 };
const [FORBIDDEN, PERSON, EXACT] = [0.55, 0.25, 1e-6];

const turnBetween = (from, to) => Math.atan2(Math.sin(to[2] - from[2]), Math.cos(to[2] - from[2]));

/** The arc from each pose to the next. */
export function twistsOf({ poses, times }) {
  return poses.slice(1).map((to, step) => {
    const [from, seconds] = [poses[step], times[step + 1] - times[step]];
    const half = turnBetween(from, to) / 2;
    const [offX, offY, middle] = [to[0] - from[0], to[1] - from[1], from[2] + half];
    const chord = offX * Math.cos(middle) + offY * Math.sin(middle);
    const slip = offY * Math.cos(middle) - offX * Math.sin(middle);
    const length = half === 0 ? chord : (chord * half) / Math.sin(half);
    return { forward: length / seconds, turn: (2 * half) / seconds, slip, seconds };
  });
}

/** Where a twist takes a pose, in small straight steps. */
export function driven([x, y, heading], { forward, turn }, seconds) {
  const steps = 8;
  for (let step = 0; step < steps; step++) {
    const middle = heading + (turn * seconds * (step + 0.5)) / steps;
    x += (forward * seconds * Math.cos(middle)) / steps;
    y += (forward * seconds * Math.sin(middle)) / steps;
  }
  return [x, y, heading + turn * seconds];
}

function placeAt({ poses, times }, time) {
  const step = times.findLastIndex((each) => each <= time);
  if (step === times.length - 1) return poses[step];
  const share = (time - times[step]) / (times[step + 1] - times[step]);
  return [0, 1].map((axis) => poses[step][axis] + share * (poses[step + 1][axis] - poses[step][axis]));
}

/** A robot of one upright cylinder or box, as `gapTo` takes it. */
function solidAt({ shape }, [x, y, yaw]) {
  const [{ shape: part, position }] = shape.parts;
  return { shape: part, yaw, position: [x + position[0] * Math.cos(yaw), y + position[0] * Math.sin(yaw)] };
}

function cornersOf({ shape, position: [x, y], yaw = 0 }) {
  return [-1, 1].flatMap((along) =>
    [-1, 1].map((across) => {
      const [ahead, left] = [(along * shape.box[0]) / 2, (across * shape.box[1]) / 2];
      return [
        x + ahead * Math.cos(yaw) - left * Math.sin(yaw),
        y + ahead * Math.sin(yaw) + left * Math.cos(yaw),
      ];
    }),
  );
}

/** From a robot at a pose to the nearest of some boxes. */
export function roomAround(robot, pose, boxes) {
  const solid = solidAt(robot, pose);
  const gaps = solid.shape.cylinder
    ? boxes.map((each) => gapTo(each, pose) - solid.shape.cylinder[0])
    : boxes
        .filter((each) => gapTo(each, pose) < 1)
        .flatMap((each) => [
          ...cornersOf(solid).map((corner) => gapTo(each, corner)),
          ...cornersOf(each).map((corner) => gapTo(solid, corner)),
        ]);
  return Math.min(...gaps);
}

/** All that is wrong with an answer, for a robot that had a velocity. */
export function breachesOf({ bands: [own, ...people], command, failure }, bodies, velocity, limits = LIMITS) {
  const robot = bodies.find(({ id }) => id === "robot");
  const boxes = bodies.filter(({ shape }) => shape?.box);
  const breaches = new Set();
  const demand = (isSo, breach) => isSo || breaches.add(breach);
  if (failure)
    demand(Math.abs(command.forward) < Math.abs(velocity.forward) || command.forward === 0, "does not brake");
  if (own.poses.length === 0) return failure ? [...breaches] : ["has no band, and no reason"];

  const twists = twistsOf(own);
  demand(
    apart([command.forward, command.turn], [twists[0].forward, twists[0].turn]) < EXACT,
    "disobeys its band",
  );
  const startingRoom = roomAround(robot, own.poses[0], boxes);
  for (const [step, twist] of twists.entries()) {
    const last = twists[step - 1] ?? { ...velocity, seconds: twist.seconds };
    const span = (last.seconds + twist.seconds) / 2;
    demand(Math.abs(twist.slip) < EXACT, "slips sideways");
    demand(
      twist.forward < limits.speed + EXACT && -twist.forward < limits.reverseSpeed + EXACT,
      "is too fast",
    );
    demand(Math.abs(twist.turn) < limits.turnRate + EXACT, "turns too fast");
    demand(
      Math.abs(twist.forward - last.forward) < limits.acceleration * span + EXACT,
      "accelerates too hard",
    );
    demand(Math.abs(twist.turn - last.turn) < limits.turnAcceleration * span + EXACT, "swerves too hard");
    for (const share of [0.25, 0.5, 0.75, 1]) {
      const pose = driven(own.poses[step], twist, share * twist.seconds);
      demand(roomAround(robot, pose, boxes) > Math.min(0.05, startingRoom) - 0.003, "is within its margin");
      for (const band of people) {
        const [place, [first]] = [placeAt(band, own.times[step] + share * twist.seconds), band.poses];
        const [distance, gap] = [apart(own.poses[0], first), gapTo(solidAt(robot, own.poses[0]), first)];
        demand(apart(pose, place) > Math.min(FORBIDDEN, distance) - 1e-4, `is too near to ${band.agent}`);
        demand(gapTo(solidAt(robot, pose), place) > Math.min(PERSON, gap) - 1e-4, `touches ${band.agent}`);
      }
    }
  }
  for (const { agent, poses } of people.filter(({ planned }) => planned)) {
    const room = poses.map((pose) => Math.min(...boxes.map((each) => gapTo(each, pose))));
    demand(Math.min(...room) > Math.min(PERSON, room[0]) - EXACT, `puts ${agent} in a wall`);
  }
  return [...breaches];
}

/** Of a closed loop: each answer is sound, and the robot never in fact touches a thing or drives at someone too near. */
export function expectSound(cycles, bodies) {
  const robot = bodies.find(({ id }) => id === "robot");
  const boxes = bodies.filter(({ shape }) => shape?.box);
  const breaches = cycles.flatMap((cycle, count) => {
    const { time, command, places, robot: pose } = cycle;
    const found = breachesOf(cycle, bodies, cycles[count - 1]?.command ?? { forward: 0, turn: 0 });
    if (roomAround(robot, pose, boxes) <= 0) found.push("has collided");
    for (const [name, place] of Object.entries(places))
      if (apart(pose, place) < FORBIDDEN && apart(driven(pose, command, 0.01), place) < apart(pose, place))
        found.push(`drives at ${name}`);
    return found.map((breach) => `At ${time.toFixed(1)} s it ${breach}.`);
  });
  expect(breaches).toEqual([]);
}
