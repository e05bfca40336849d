import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { onTestFinished, vi } from "vitest";
import { WebSocket } from "ws";
import { serve } from "../../src/index.js";
import { ROOT } from "./needs.js";
import { clientOf } from "./processes.js";
import { openWorld } from "./worlds.js";

export const DIRECTOR = { folder: join(ROOT, "examples/director") };
export const COMMANDS = 'subscription { robotCommands(robot: "robot") { name cancel } }';

/** A server in this process, which closes with the test. */
export async function served(turtle = "", worldOptions = {}, serverOptions = {}) {
  const world = await openWorld(turtle, worldOptions);
  const server = await serve(world, { port: 0, ...serverOptions });
  onTestFinished(() => server.close());
  return { world, server, ...clientOf(server.url) };
}

export const bearer = (token) => ({ authorization: `Bearer ${token}` });
export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** One HTTP request with any headers, which `fetch` does not allow. A body that is not text goes as JSON. */
export async function exchange(url, { body, headers, method = body ? "POST" : "GET" } = {}) {
  const usual = { "content-type": "application/json", accept: "application/json, text/event-stream" };
  const sent = request(url, { method, headers: { ...usual, ...headers } });
  sent.end(typeof body === "object" && !Buffer.isBuffer(body) ? JSON.stringify(body) : body);
  const [response] = await once(sent, "response");
  // A server that has refused a request may hang up while its body is still being sent.
  if (response.statusCode >= 413) for (const each of [sent, response.socket]) each.on("error", () => {});
  const answer = await text(response);
  const json = response.headers["content-type"]?.includes("json") ? JSON.parse(answer) : undefined;
  const code = json?.errors?.[0].extensions.code;
  return { status: response.statusCode, headers: response.headers, text: answer, json, code };
}

/** The value of one series of /metrics. */
export async function metric(url, series) {
  const lines = (await exchange(`${url}/metrics`)).text.split("\n");
  return Number(lines.find((line) => line.startsWith(`${series} `))?.slice(series.length));
}

/** A graphql-transport-ws client whose socket the test controls. It resolves once it is acknowledged or closed. */
export async function socketTo(url, { parameters, ...options } = {}) {
  const socket = new WebSocket(`${url.replace("http", "ws")}/graphql`, "graphql-transport-ws", options);
  onTestFinished(() => socket.terminate());
  const closed = new Promise((resolve) => socket.on("close", (code, reason) => resolve([code, `${reason}`])));
  const send = (message) => socket.send(JSON.stringify(message));
  await once(socket, "open");
  send({ type: "connection_init", payload: parameters });
  await Promise.race([once(socket, "message"), closed]);

  const operations = [];
  socket.on("message", (data) => {
    const { id, type, payload } = JSON.parse(data);
    if (payload) operations[id].push(type === "error" ? { errors: payload } : payload);
  });
  /** Gives the list to which its results are added as they come. */
  const start = (query, more = {}) => {
    send({ type: "subscribe", id: String(operations.push([]) - 1), payload: { query, ...more } });
    return operations.at(-1);
  };
  const first = async (query, more?) => {
    const results = start(query, more);
    await vi.waitUntil(() => results.length > 0, { timeout: 30_000, interval: 2 });
    return results[0];
  };
  const follow = async (query) => {
    const results = start(query);
    await first("{ __typename }");
    return results;
  };
  return { socket, closed, send, start, first, follow };
}

/** In the Director Task world. Gives the execution's id. */
export async function startExecution(ask) {
  const tasks = '[{ name: "take_block", arguments: ["block_2", "bin"] }]';
  await ask(`mutation { plan(id: "p", domain: "director", robotTasks: ${tasks}, timeout: 50) { id } }`);
  return (await ask('mutation { execute(plan: "p") { id } }')).execute.id;
}
