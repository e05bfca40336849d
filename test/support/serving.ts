import { onTestFinished } from "vitest";
import { serve } from "../../src/index.js";
import { clientOf } from "./processes.js";
import { openWorld } from "./worlds.js";

/** A server in this process, which closes with the test. */
export async function served(turtle = "", worldOptions = {}, serverOptions = {}) {
  const world = await openWorld(turtle, worldOptions);
  const server = await serve(world, { port: 0, ...serverOptions });
  onTestFinished(() => server.close());
  return { world, ...clientOf(server.url) };
}
