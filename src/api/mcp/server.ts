import type { IncomingMessage, ServerResponse } from "node:http";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { DeixisError, packageVersion } from "../../support/index.js";
import type { World } from "../../world/index.js";
import { TOOLS } from "./tools.js";

const INSTRUCTIONS =
  "Deixis knows where things are and what each person believes. Resolve a person's words with `understand`, " +
  "and refer to things with `describe`, since people do not know ids.";

function mcpServer(world: World, allowExecute: boolean): McpServer {
  const server = new McpServer({ name: "deixis", version: packageVersion() }, { instructions: INSTRUCTIONS });
  for (const { name, description, input, touches, call } of TOOLS) {
    if (touches === "robot" && !allowExecute) continue;
    const annotations = { readOnlyHint: touches === "nothing", destructiveHint: touches === "robot" };
    server.registerTool(name, { description, inputSchema: input, annotations }, async (given) => {
      try {
        return { content: [{ type: "text", text: JSON.stringify(await call(world, given)) }] };
      } catch (error) {
        if (!(error instanceof DeixisError)) throw error;
        return { isError: true, content: [{ type: "text", text: `${error.code}: ${error.message}` }] };
      }
    });
  }
  return server;
}

export async function serveMcpOnStdio(world: World, allowExecute: boolean): Promise<void> {
  await mcpServer(world, allowExecute).connect(new StdioServerTransport());
}

/** All state is in the world, so each request gets a server of its own and there are no sessions to keep. */
export async function answerMcp(
  world: World,
  allowExecute: boolean,
  request: IncomingMessage,
  response: ServerResponse,
  body: unknown,
): Promise<void> {
  const server = mcpServer(world, allowExecute);
  const transport = new StreamableHTTPServerTransport({
    sessionIdGenerator: undefined,
    enableJsonResponse: true,
  });
  response.on("close", () => void server.close());
  await server.connect(transport);
  await transport.handleRequest(request, response, body);
}
