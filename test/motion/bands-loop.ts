import { Quaternion, Vector3 } from "three";
import { PLANNERS } from "../../src/motion/index.js";
import { driven } from "./bands-oracle.js";
import { apart } from "./stage.js";

// A closed loop. The robot obeys each command exactly, and each person has a mind: a function from what they see to
// the velocity that they want.

const UP = new Vector3(0, 0, 1);

function towards(from, to, speed) {
  const scale = Math.min(speed, 3 * apart(from, to)) / (apart(from, to) || 1);
  return [scale * (to[0] - from[0]), scale * (to[1] - from[1])];
}

export const standing = () => [0, 0];

/** Does just what the robot expects. */
export const obliging = ({ band }) =>
  band ? [0, 1].map((axis) => (band.poses[1][axis] - band.poses[0][axis]) / band.times[1]) : [0, 0];

/** Walks through the waypoints whatever the robot does, and only stops short of walking into it. */
export function stubborn(waypoints, speed = 1.3) {
  let next = 0;
  return ({ place, robot }) => {
    if (next < waypoints.length - 1 && apart(place, waypoints[next]) < 0.3) next++;
    const velocity = towards(place, waypoints[next], speed);
    const ahead = [0.15, 0.3, 0.45].map((time) => place.map((each, axis) => each + time * velocity[axis]));
    return ahead.some((point) => apart(point, robot) < Math.min(0.62, apart(place, robot)))
      ? [0, 0]
      : velocity;
  };
}

/** One mind until something is so, and another from then on. */
export function until(isOver, first, second) {
  let mind = first;
  return (sight) => {
    if (isOver(sight)) mind = second;
    return mind(sight);
  };
}

export const within =
  (distance) =>
  ({ place, robot }) =>
    apart(place, robot) < distance;

/**
 * Gives every cycle, until the robot has arrived or the time is up. `people` has, by name, a mind and perhaps a goal
 * and a first velocity. `noise` is called for an error to add to each coordinate that the planner is told.
 */
export function play(
  world,
  request,
  people = {},
  { seconds = 30, period = 0.2, noise = () => 0, stays = false } = {},
) {
  const venue = world.sites.venue();
  const placeOf = (name) => venue.agent(name).state.position.toArray().slice(0, 2);
  const yawOf = (name) => {
    const { z, w } = venue.agent(name).state.orientation;
    return 2 * Math.atan2(z, w);
  };
  const bodyAt = (name, [x, y], yaw) => {
    const position = new Vector3(x + noise(), y + noise(), 0);
    const orientation = new Quaternion().setFromAxisAngle(UP, yaw + noise());
    return venue.agent(name).with({ ...venue.agent(name).state, position, orientation });
  };
  let robot = [...placeOf("robot"), yawOf("robot")];
  let walkers = Object.entries(people).map(([name, { velocity = [0, 0], ...rest }]) => {
    return { name, place: placeOf(name), yaw: yawOf(name), velocity, ...rest };
  });
  const cycles = [];
  for (let count = 0; count * period < seconds; count++) {
    const time = count * period;
    const bodies = walkers.map(({ name, place, yaw }) => bodyAt(name, place, yaw));
    const answer = PLANNERS.coNavigation(venue.imagining(bodyAt("robot", robot, robot[2]), ...bodies), {
      agent: "robot",
      ...request,
      people: walkers.map(({ name, goal, velocity }) => {
        return { agent: name, goal, velocity: velocity.map((each) => each + 3 * noise()) };
      }),
      time,
      memory: cycles.length > 0 ? JSON.parse(JSON.stringify(cycles.at(-1).memory)) : undefined,
    });
    const places = Object.fromEntries(walkers.map(({ name, place }) => [name, place]));
    cycles.push({ ...answer, time, period, robot, places });
    if (answer.arrived && !stays) break;
    walkers = walkers.map((walker) => {
      const band = answer.bands.find(({ agent }) => agent === walker.name);
      const wanted = walker.mind({ place: walker.place, robot, time, band });
      const share = Math.min(1, (4 * period) / apart(wanted, walker.velocity));
      const velocity = walker.velocity.map((each, axis) => each + share * (wanted[axis] - each));
      const yaw = Math.hypot(...velocity) > 0.3 ? Math.atan2(velocity[1], velocity[0]) : walker.yaw;
      return {
        ...walker,
        velocity,
        yaw,
        place: walker.place.map((each, axis) => each + period * velocity[axis]),
      };
    });
    robot = driven(robot, answer.command, period);
  }
  return cycles;
}

export const nearestTo = (cycles, name) =>
  Math.min(...cycles.map(({ robot, places }) => apart(robot, places[name])));
