import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { World } from "../../src/index.js";

/** "mug isIn box" as a triple. The object may have spaces in it. */
export function triple(text) {
  const [subject, predicate, ...object] = text.split(" ");
  return { subject, predicate, object: object.join(" ") };
}
export const triples = (...texts) => texts.map(triple);
export const sentence = ({ subject, predicate, object }) => `${subject} ${predicate} ${object}`;
export const sentences = (facts) => facts.map(sentence).sort();

/** A world that closes with the test, with shorthands for what tests do most. */
export async function openWorld(turtle = "", options = {}) {
  const world = await World.open(options);
  onTestFinished(() => world.close());
  if (turtle) await world.documents.load({ text: turtle });
  return Object.assign(world, {
    add: (...texts) => world.knowledge.revise({ add: triples(...texts) }),
    remove: (...texts) => world.knowledge.revise({ remove: triples(...texts) }),
    truth: (text, agent?) => world.knowledge.holds({ fact: triple(text), agent }),
    has: (text, agent?) => world.knowledge.facts({ ...triple(text), agent }).length > 0,
    objects: (subject, predicate, agent?) =>
      world.knowledge
        .facts({ subject, predicate, agent })
        .map(({ object }) => object)
        .sort(),
    put: (...upsert) => world.scene.update({ upsert }),
  });
}

/** A folder with these files, which goes with the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "deixis-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export async function expectError(work, code, message) {
  const error = await (async () => work())().then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error, "an error").toBeDefined();
  expect(error.message).toMatch(message);
  expect(error.code).toBe(code);
}

/** A clock that moves only when told to. */
export function manualClock() {
  let now = 0;
  const timers = new Set();
  return {
    now: () => now,
    after(milliseconds, callback) {
      const timer = { at: now + milliseconds, callback };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    /** The seconds until the first timer is due. */
    next: () => (Math.min(...[...timers].map(({ at }) => at)) - now) / 1000,
    advance(seconds) {
      now += seconds * 1000;
      for (const timer of timers) if (timer.at <= now && timers.delete(timer)) timer.callback();
    },
  };
}

export const box = (id, size, position, more = {}) => ({ id, shape: { box: size }, position, ...more });
export const person = (id, position, yaw = 0, more = {}) => ({ id, type: "Human", position, yaw, ...more });
export const TABLE = box("table", [0.8, 1.6, 0.75], [0, 0, 0.375], { type: "Table" });
