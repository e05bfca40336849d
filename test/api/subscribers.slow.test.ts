import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { execute, parse } from "graphql";
import { expect, test, vi } from "vitest";
import { Meter } from "../../src/api/graphql/meter.js";
import { projectionOf } from "../../src/api/graphql/projection.js";
import { executableSchema } from "../../src/api/graphql/schema.js";
import { subscription } from "../../src/api/graphql/stream.js";
import {
  COMMANDS,
  DIRECTOR,
  eventually,
  metric,
  served,
  socketTo,
  startExecution,
} from "../support/serving.js";

const NOTES = 'subscription { beliefChanged(predicate: "note") { added { subject object } } }';
const subjectsOf = (events) => events.map(({ data }) => data.beliefChanged.added[0].subject);

/** Half a megabyte each, of characters that a fragment's end can split. */
function writeNotes(world, count) {
  const subjects = Array.from({ length: count }, (_, index) => `page${index}`);
  for (const subject of subjects) world.add(`${subject} note "${"語".repeat(170_000)}"`);
  return subjects;
}

test("a subscriber that does not read is disconnected with the reason, and another gets the whole burst", async () => {
  const { url, world } = await served("", {}, { pingTimeout: 600 });
  const [stuck, healthy] = [await socketTo(url), await socketTo(url)];
  const [some, all] = [await stuck.follow(NOTES), await healthy.follow(NOTES)];
  stuck.socket.pause();
  const subjects = writeNotes(world, 60);
  await eventually(() => expect(subjectsOf(all)).toEqual(subjects));
  expect(all[59].data.beliefChanged.added[0].object).toBe(`"${"語".repeat(170_000)}"`);
  await eventually(async () =>
    expect(await metric(url, 'deixis_dropped_clients_total{reason="slow"}')).toBe(1),
  );
  expect(await metric(url, "deixis_subscriptions")).toBe(1);
  stuck.socket.resume();
  expect(await stuck.closed).toEqual([1008, expect.stringMatching(/^LIMIT: .*backlog.*8 MB/)]);
  expect(subjectsOf(some)).toEqual(subjects.slice(0, some.length));
});

test("a subscriber that is far behind but catching up is kept, though it answers no ping", async () => {
  const { url, world } = await served("", {}, { pingTimeout: 2 });
  const { socket, follow } = await socketTo(url, { autoPong: false });
  const events = await follow(NOTES);
  const subjects = writeNotes(world, 120);
  socket.on("message", () => {
    socket.pause();
    setTimeout(() => socket.resume(), 40);
  });
  await eventually(() => expect(events).toHaveLength(120));
  expect(subjectsOf(events)).toEqual(subjects);
});

test("a robot that falls silent is noticed, but not blamed for the time in which the server was busy", async () => {
  const { url, ask, world } = await served("", DIRECTOR, { pingTimeout: 1 });
  const robot = await socketTo(url);
  const commands = await robot.follow(COMMANDS);
  const id = await startExecution(ask);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
  await sleep(1500);
  expect([commands.length, world.executions.find({ id }).status]).toEqual([1, "RUNNING"]);
  robot.socket.pause();
  await eventually(() => expect(world.executions.find({ id }).status).toBe("WAITING_FOR_ROBOT"));
  expect(await metric(url, "deixis_executions_waiting_for_robot")).toBe(1);
});

test("past events are drawn only as the socket drains, and later ones wait for them as backlog", async () => {
  let [drain, publish, drawn, held] = [undefined, undefined, 0, 0];
  const [leave, unsubscribe] = [vi.fn(), vi.fn()];
  const subscriber = {
    enrol: () => leave,
    drained: () => new Promise((resolve) => (drain = resolve)),
    hold: (bytes) => (held += bytes),
  };
  const open = (past) =>
    subscription((_context, _given, push, replay) => {
      publish = push;
      replay(past);
      return unsubscribe;
    }).subscribe(undefined, {}, { subscriber });
  const next = (stream) => {
    const result = stream.next();
    drain();
    return result;
  };

  const stream = open({ next: () => ({ value: ++drawn, done: drawn > 2 }) });
  publish("x".repeat(1000));
  const first = stream.next();
  await sleep(20);
  expect([drawn, held > 1000]).toEqual([0, true]);
  drain();
  const values = [await first, await next(stream), await next(stream)].map(({ value }) => value);
  expect([values, held]).toEqual([[1, 2, "x".repeat(1000)], 0]);

  const broken = open({ next: () => expect.unreachable("The cursor is too old.") });
  publish("never read");
  await expect(next(broken)).rejects.toThrow(/too old/);
  expect([held, leave.mock.calls.length, unsubscribe.mock.calls.length]).toEqual([0, 1, 1]);
});

test("the short way for plain events gives what graphql-js gives, or nothing", () => {
  const schema = executableSchema();
  const some = (...parts) =>
    fc.shuffledSubarray(parts, { minLength: 1, maxLength: 3 }).map((chosen) => chosen.join(" "));
  const ofFact = some(
    "subject",
    "o: object",
    "inferred",
    "sources",
    "__typename",
    "... { predicate }",
    "__proto__: subject",
    "object @skip(if: true)",
  );
  const ofChange = some(
    "time",
    "agent",
    "at: cursor",
    "added { ...fact }",
    "removed { subject }",
    "removed { object }",
  );
  const fact = fc.record({
    subject: fc.string(),
    predicate: fc.constant("p"),
    object: fc.option(fc.string(), { freq: 20 }),
    inferred: fc.boolean(),
    sources: fc.array(fc.string()),
  });
  const facts = fc.array(fact, { maxLength: 3 });
  const change = fc.record({
    cursor: fc.string(),
    time: fc.date(),
    agent: fc.array(fc.oneof(fc.string(), fc.nat())),
    added: facts,
    removed: facts,
  });
  const outcomes = new Set();
  fc.assert(
    fc.property(ofChange, ofFact, change, (outer, inner, event) => {
      const document = parse(
        `subscription { it: beliefChanged { ${outer} } } fragment fact on Fact { ${inner} }`,
      );
      const data = projectionOf(
        schema.getSubscriptionType(),
        document.definitions[0].selectionSet,
        document,
      )(event);
      const contextValue = { meter: new Meter(), subscriber: {} };
      outcomes.add(data === undefined);
      if (data)
        expect(JSON.stringify({ data })).toBe(
          JSON.stringify(execute({ schema, document, rootValue: event, contextValue })),
        );
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 300) },
  );
  expect(outcomes.size).toBe(2);
});
