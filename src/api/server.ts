import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import fastify, { type FastifyInstance } from "fastify";
import { DeixisError, messageOf } from "../support/index.js";
import type { World } from "../world/index.js";
import { guardRoutes } from "./access/gate.js";
import { serveGraphiql } from "./graphiql-routes.js";
import { executableSchema } from "./graphql/schema.js";
import { serveGraphql } from "./graphql-routes.js";
import { answerErrors, answerUnreadable } from "./http-errors.js";
import { checkBody, LIMITS } from "./limits.js";
import { serveMcp } from "./mcp/routes.js";
import { serveMonitoring } from "./monitoring/routes.js";
import type { Server, Settings } from "./options.js";
import { Service } from "./service.js";
import { declineUpgrade } from "./sockets/other-upgrades.js";
import { Sockets } from "./sockets/sockets.js";
import { sparqlRoute } from "./sparql-route.js";
import { serveViewer } from "./viewer-routes.js";

/** Milliseconds that clients get to take what they are owed, and then to answer the closing handshake. */
const [DRAINING, PARTING] = [2000, 500];

export async function startServer(world: World, settings: Settings, firstQuery: string): Promise<Server> {
  const service = new Service(world, settings);
  const app = fastify({
    bodyLimit: LIMITS.requestBytes,
    http: { maxHeaderSize: LIMITS.headerBytes },
    forceCloseConnections: true,
    schemaController: { compilersFactory: { buildValidator: noSchemas, buildSerializer: noSchemas } },
    clientErrorHandler: (error, socket) => answerUnreadable(service, error, socket),
  });
  const requests = trackRequests(app, service);
  guardRoutes(app, service);
  answerErrors(app, service);
  app.addHook("preValidation", ({ body }, _, done) => {
    checkBody(body);
    done();
  });

  const schema = executableSchema();
  await serveGraphql(app, service, schema);
  await app.register(sparqlRoute, { world, monitor: service.monitor });
  serveMcp(app, service);
  serveViewer(app);
  serveGraphiql(app, firstQuery);
  serveMonitoring(app, service);
  const sockets = new Sockets(service, schema);
  app.server.on("upgrade", (request, wire, head) => {
    if (request.headers.upgrade?.toLowerCase() === "websocket") sockets.upgrade(request, wire, head);
    else declineUpgrade(app.server, request, wire, head);
  });

  const { host, port } = settings;
  await app.listen({ host, port }).catch((error: unknown) => {
    sockets.close();
    throw new DeixisError("CONFLICT", `Cannot listen on ${host}, port ${port}: ${messageOf(error)}`);
  });

  let closed: Promise<void> | undefined;
  const close = (): Promise<void> => {
    service.isClosing = true;
    closed ??= (async () => {
      await until(() => requests.open === 0 && sockets.backlog === 0, DRAINING);
      sockets.close();
      await until(() => sockets.size === 0, PARTING);
      sockets.terminate();
      await app.close();
    })();
    return closed;
  };
  const { port: bound } = app.server.address() as AddressInfo;
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${bound}`,
    close,
    shutDown() {
      service.isClosing = true;
      return world.close().finally(close);
    },
  };
}

/** Zod checks requests. Fastify's compilers of JSON Schema would add a tenth to the start. */
function noSchemas(): never {
  throw new Error("A route must not have a JSON Schema.");
}

/** A response closes however it ends, even if the client has gone or a route has taken it over. */
function trackRequests(app: FastifyInstance, { monitor }: Service): { readonly open: number } {
  const requests = { open: 0 };
  app.addHook("onRequest", ({ routeOptions, ip }, { raw }, done) => {
    const began = performance.now();
    requests.open++;
    raw.on("close", () => {
      requests.open--;
      monitor.noteRequest(routeOptions.url ?? "unknown", raw.statusCode, performance.now() - began, ip);
    });
    done();
  });
  return requests;
}

/** It waits before the first look, so that events that have just been published reach their sockets. */
async function until(isDone: () => boolean, milliseconds: number): Promise<void> {
  const deadline = performance.now() + milliseconds;
  do await sleep(5);
  while (!isDone() && performance.now() < deadline);
}
