import type { AddressInfo } from "node:net";
import fastify from "fastify";
import { DeixisError, messageOf } from "../support/index.js";
import type { World } from "../world/index.js";
import { refusalOf } from "./access.js";
import { serveGraphiql } from "./graphiql-routes.js";
import { serveGraphql } from "./graphql-routes.js";
import type { Server, ServerOptions } from "./options.js";
import { sparqlRoute } from "./sparql-route.js";

/** Room for an ontology of a million triples. */
const LARGEST_REQUEST = 256 * 1024 * 1024;

export async function startServer(
  world: World,
  { host, port, allowMcpExecute }: Required<ServerOptions>,
  firstQuery: string,
): Promise<Server> {
  const app = fastify({ bodyLimit: LARGEST_REQUEST, forceCloseConnections: true });
  app.addHook("onRequest", (request, reply, done) => {
    const message = refusalOf(request.headers, host);
    if (message === undefined) done();
    else reply.code(403).send({ errors: [{ message, extensions: { code: "UNAUTHORIZED" } }] });
  });
  await serveGraphql(app, world, host, LARGEST_REQUEST);
  await app.register(sparqlRoute, { world });
  serveGraphiql(app, firstQuery);
  app.post("/mcp", async (request, reply) => {
    const { answerMcp } = await import("./mcp/server.js");
    await answerMcp(world, allowMcpExecute, request.raw, reply.hijack().raw, request.body);
  });
  app.route({
    method: ["GET", "DELETE"],
    url: "/mcp",
    handler: (_, reply) => reply.code(405).header("allow", "POST").send(),
  });

  await app.listen({ host, port }).catch((error: unknown) => {
    throw new DeixisError("CONFLICT", `Cannot listen on ${host}, port ${port}: ${messageOf(error)}`);
  });
  const { port: bound } = app.server.address() as AddressInfo;
  return { url: `http://${host.includes(":") ? `[${host}]` : host}:${bound}`, close: () => app.close() };
}
