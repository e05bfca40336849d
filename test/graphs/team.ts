import { setImmediate as turn } from "node:timers/promises";
import { expect } from "vitest";
import { example, replay } from "../manipulation/workbench.js";
import { manualClock, openWorld } from "../support/worlds.js";

/**
 * A world whose clock stands still while anything is being computed, and otherwise jumps to the next timer. Times then
 * depend on the scene alone, and not on the machine. `sent` has each command, with when it was sent.
 */
export async function briskWorld(options = {}, turtle = "") {
  const clock = manualClock();
  const world = await openWorld(turtle, { ...options, clock });
  const searches = new Set();
  for (const [name, plan] of Object.entries(world.motion))
    world.motion[name] = (request) => {
      const search = plan(request);
      const over = search.catch(() => {}).then(() => searches.delete(over));
      searches.add(over);
      return search;
    };
  const settle = async () => {
    do {
      await Promise.all(searches);
      for (let turns = 0; turns < 4; turns++) await turn();
    } while (searches.size > 0);
  };
  const until = async (holds) => {
    for (await settle(); !holds(); await settle()) {
      expect(clock.next(), "something to wait for").toBeLessThan(Infinity);
      clock.advance(clock.next() + 1e-6);
    }
  };
  const sent = [];
  const simulate = (behaviour = {}) =>
    world.executions.simulate({
      tempo: 2000,
      ...behaviour,
      log(event, command) {
        if (event === "begun") sent.push({ ...command, began: clock.now(), ended: Infinity });
        const entry = sent.find(({ id }) => id === command.id);
        if (event === "reported" && entry) entry.ended = clock.now();
      },
    });
  /** Executes a task graph. */
  const launch = ({ id }, team?) => {
    const execution = world.taskGraphs.execute({ graph: id, team });
    const graph = () => world.taskGraphs.find({ id });
    const state = () => world.executions.find(execution);
    const ended = async (status = "SUCCEEDED") => {
      await until(() => ["SUCCEEDED", "FAILED", "CANCELLED"].includes(state().status));
      expect(state().status, state().message).toBe(status);
      return state();
    };
    return { id, graph, state, ended };
  };
  return Object.assign(world, { clock, settle, until, simulate, launch, sent });
}

export const textOf = ({ name, arguments: given }) => `${name}(${given.join(", ")})`;
export const deedsOf = ({ done }) => done.map((step) => `${step.agent} ${textOf(step)}`);

/** Plays all that the robots were sent in a fresh world, where nothing may collide or tip. */
export async function replayCommands(fresh, sent) {
  for (const motion of sent.flatMap(({ parameters }) => parameters.motion ?? [])) {
    // An arm is tucked before the drive that keeps the promises.
    if (motion.stages)
      await replay(fresh, [motion.action === "NAVIGATE" ? { ...motion, added: [] } : motion]);
    else await replay(fresh, [{ added: [], removed: [], stages: [driveOf(fresh, motion)] }]);
  }
  return fresh;
}

function driveOf(world, path) {
  const venue = world.sites.venue();
  const [x, y, yaw] = path.points.at(-1);
  const robot = venue.agent("robot");
  const there = robot.with({
    position: robot.state.position.clone().set(x, y, 0),
    orientation: robot.state.orientation.clone().set(0, 0, Math.sin(yaw / 2), Math.cos(yaw / 2)),
  });
  const bodies = [robot, ...venue.carriedBy(robot)].map((body) => {
    const { position, orientation } = body.carried(robot, there).state;
    return { id: venue.nameOf(body), position: position.toArray(), orientation: orientation.toArray() };
  });
  return { agent: "robot", path, bodies };
}

/** Runs a graph of an example's domain, after `arrange` has changed its scene, and replays it. */
export async function runExample(folder, domain, name, { given, arrange = async (_) => {}, behaviour } = {}) {
  const options = { folder: example(folder) };
  const [world, fresh] = [await briskWorld(options), await openWorld("", options)];
  for (const each of [world, fresh]) await arrange(each);
  world.simulate(behaviour);
  const run = world.launch(world.taskGraphs.startFromDomain({ domain, name, arguments: given }));
  const execution = await run.ended();
  const [{ depth }] = run.graph().strands;
  return { world, fresh, execution, depth, replayed: () => replayCommands(fresh, world.sent) };
}

export const positionOf = (world, name) => world.sites.venue().body(name).state.position.toArray();
export const expectAt = (world, name, place) =>
  expect(Math.hypot(...positionOf(world, name).map((each, axis) => each - place[axis])), name).toBeLessThan(
    0.005,
  );
