import type { World } from "../world/index.js";
import { DEFAULT_OPTIONS, type Server, type ServerOptions } from "./options.js";

// The servers load on first use, so that a program or a worker that only needs the world does not wait for them.

export { isLoopback } from "./access.js";
export { DEFAULT_OPTIONS, type Server, type ServerOptions } from "./options.js";

export const firstQueryOf = (world: World): string => world.tryQuery?.trim() ?? "{ agents { id kind } }";

/** Serves a world over GraphQL, the SPARQL protocol and MCP. */
export async function serve(world: World, options: ServerOptions = {}): Promise<Server> {
  const {
    host = DEFAULT_OPTIONS.host,
    port = DEFAULT_OPTIONS.port,
    allowMcpExecute = DEFAULT_OPTIONS.allowMcpExecute,
  } = options;
  return (await import("./server.js")).startServer(
    world,
    { host, port, allowMcpExecute },
    firstQueryOf(world),
  );
}

export async function serveMcpOnStdio(world: World, allowExecute: boolean): Promise<void> {
  await (await import("./mcp/server.js")).serveMcpOnStdio(world, allowExecute);
}

export async function bridgeMcp(url: URL): Promise<void> {
  await (await import("./mcp/bridge.js")).bridgeMcp(url);
}
