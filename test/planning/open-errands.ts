import { join } from "node:path";
import { openWorld } from "../support/worlds.js";

/** A world with the errands domain, Bob and some mugs. */
export async function openErrands(mugs = 0, options = {}) {
  const turtle = Array.from({ length: mugs }, (_, index) => `:m${index} a :Mug .`).join("\n");
  const world = await openWorld(turtle, { domains: [join(import.meta.dirname, "errands.ts")], ...options });
  world.agents.add({ id: "bob" });
  return {
    world,
    plan: (name, more = {}) => world.planner.plan({ domain: "errands", robotTasks: [{ name }], ...more }),
  };
}
