import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import type { GraphQLSchema } from "graphql";
import { handleProtocols, type Server as Protocol } from "graphql-ws";
import { WebSocket, WebSocketServer } from "ws";
import { DeixisError, sumOf } from "../../support/index.js";
import { badToken, bearerIn } from "../access/tokens.js";
import { refuseSocket } from "../http-errors.js";
import { LIMITS, overBytes } from "../limits.js";
import type { Service } from "../service.js";
import { Connection } from "./connection.js";
import { protocolOf } from "./protocol.js";

const GOING_AWAY = 1001;
const TOO_LARGE = 1009;

/** The library closes a socket over a message that is too large, but gives no reason. */
class ExplainingSocket extends WebSocket {
  override close(code?: number, reason?: string | Buffer): void {
    const isRefusal = code === TOO_LARGE && reason === undefined;
    super.close(code, isRefusal ? `LIMIT: ${overBytes("The message", LIMITS.requestBytes).message}` : reason);
  }
}

/** GraphQL over WebSocket. */
export class Sockets {
  private readonly connections = new Set<Connection>();
  private readonly totals = { subscriptions: 0 };
  private readonly protocol: Protocol<Connection>;
  private readonly timer: NodeJS.Timeout;
  private readonly server = new WebSocketServer({
    noServer: true,
    path: "/graphql",
    maxPayload: LIMITS.requestBytes,
    clientTracking: false,
    handleProtocols,
    WebSocket: ExplainingSocket,
  });

  constructor(
    private readonly service: Service,
    schema: GraphQLSchema,
  ) {
    this.protocol = protocolOf(service, schema);
    const period = Math.min(1, service.settings.pingTimeout / 8);
    this.timer = setInterval(() => {
      for (const connection of this.connections) connection.check(period);
    }, period * 1000).unref();
    service.monitor.gauge("websocket_connections", "Open WebSockets.", () => this.size);
    service.monitor.gauge("subscriptions", "Open subscriptions.", () => this.totals.subscriptions);
    service.monitor.gauge("backlog_bytes", "What waits to be sent to WebSocket clients.", () => this.backlog);
  }

  get size(): number {
    return this.connections.size;
  }

  get backlog(): number {
    return sumOf(this.connections, ({ backlog }) => backlog);
  }

  /** A client without a token in its header may still bring one in its first message. */
  upgrade(request: IncomingMessage, wire: Duplex, head: Buffer): void {
    const { service } = this;
    const refusal = service.origins.refusalOf(request.headers);
    const token = bearerIn(request.headers.authorization);
    if (refusal !== undefined) refuseSocket(service, wire, 403, new DeixisError("UNAUTHORIZED", refusal));
    else if (token !== undefined && !service.tokens.roleOf(token))
      refuseSocket(service, wire, 401, badToken(token));
    else this.server.handleUpgrade(request, wire, head, (socket) => this.accept(socket, request));
  }

  close(): void {
    clearInterval(this.timer);
    this.server.close();
    for (const connection of this.connections) connection.close(GOING_AWAY, "The server is shutting down.");
  }

  terminate(): void {
    for (const connection of this.connections) connection.terminate();
  }

  private accept(socket: WebSocket, request: IncomingMessage): void {
    const connection = new Connection(socket, request, this.service, this.protocol, this.totals);
    const { client } = connection;
    const { log } = this.service.settings;
    this.connections.add(connection);
    log?.debug({ client }, "A WebSocket opened.");
    socket.on("close", (code) => {
      this.connections.delete(connection);
      log?.debug({ client, code }, "A WebSocket closed.");
    });
  }
}
