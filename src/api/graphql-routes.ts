import type { FastifyInstance } from "fastify";
import type { GraphQLError } from "graphql";
import { useServer } from "graphql-ws/use/ws";
import mercurius from "mercurius";
import { WebSocketServer } from "ws";
import type { World } from "../world/index.js";
import { refusalOf } from "./access.js";
import { formatError } from "./graphql/errors.js";
import { executableSchema } from "./graphql/schema.js";

const PATH = "/graphql";

/** GraphQL over HTTP and graphql-transport-ws. */
export async function serveGraphql(
  app: FastifyInstance,
  world: World,
  host: string,
  largestMessage: number,
): Promise<void> {
  const schema = executableSchema();
  await app.register(mercurius, {
    schema,
    path: PATH,
    graphiql: false,
    context: () => ({ world }),
    errorFormatter(result, context) {
      const { statusCode } = mercurius.defaultErrorFormatter(result, context);
      const errors = result.errors.flatMap(unbundled).map(formatError) as GraphQLError[];
      return { statusCode, response: { data: result.data ?? null, errors } };
    },
  });

  // Mercurius's own WebSocket server does not validate subscriptions, and hides why it refuses a query.
  const sockets = new WebSocketServer({
    noServer: true,
    path: PATH,
    maxPayload: largestMessage,
    verifyClient: ({ req }, accept) => accept(refusalOf(req.headers, host) === undefined, 403),
  });
  app.server.on("upgrade", (request, socket, head) => {
    sockets.handleUpgrade(request, socket, head, (client) => sockets.emit("connection", client, request));
  });
  const { dispose } = useServer(
    {
      schema,
      context: { world },
      onError: (_context, _id, _payload, errors) => errors.map(formatError),
      onNext: (_context, _id, _payload, _arguments, { data, errors }) =>
        errors && { data, errors: errors.map(formatError) },
    },
    sockets,
  );
  app.addHook("preClose", async () => {
    const disposed = dispose();
    // A client that does not answer the closing handshake would hold the server open.
    const impatience = setTimeout(() => sockets.clients.forEach((socket) => void socket.terminate()), 500);
    await disposed;
    clearTimeout(impatience);
  });
}

/** Mercurius wraps the errors of validation in one of its own. */
function unbundled(error: GraphQLError): Error[] {
  const bundled: unknown = Reflect.get(error.originalError ?? {}, "errors");
  return Array.isArray(bundled) ? bundled : [error];
}
