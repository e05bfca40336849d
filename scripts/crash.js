// Kills a server that is being written to, again and again: `node scripts/crash.js [ROUNDS] [SEED]`, after a build.
// It fails if an acknowledged write is lost, or if part of a write shows without the rest.
import { deepStrictEqual, ok } from "node:assert";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { seededRandom } from "../dist/support/index.js";

const CLI = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
const [rounds = 200, seed = 1] = process.argv.slice(2).map(Number);

const PARTS = Array.from({ length: 20 }, (_, index) => `part${index}`);
const triples = (predicate, count) =>
  `[${PARTS.map((part) => `{ subject: "${part}", predicate: "${predicate}", object: ${count} }`)}]`;
const facts = (predicate, more = "") => `facts(predicate: "${predicate}" ${more}) { count: object }`;

/** Each write sets every part to the next number. `read` gives one number for each part. */
const WRITERS = {
  revised: {
    write: (count) =>
      `revise(add: ${triples("revised", count)}, remove: ${triples("revised", count - 1)}) { cursor }`,
    read: facts("revised"),
  },
  loaded: {
    write: (count) =>
      `load(name: "counts", text: "${PARTS.map((part) => `:${part} :loaded ${count} .`).join(" ")}") { name }`,
    read: facts("loaded", 'agent: "bob"'),
  },
  told: {
    write: (count) => `tell(hearer: "bob", facts: ${triples("told", count)}) { cursor }`,
    read: facts("told", 'agent: "bob"'),
  },
  moved: {
    write: (count) =>
      `updateScene(upsert: [${PARTS.map((id, index) => `{ id: "${id}", shape: { sphere: 0.1 }, position: [${count}, ${index}, 1] }`)}]) { cursor }`,
    read: "bodies { position }",
  },
};

function start(data) {
  const child = spawn(process.execPath, [CLI, "serve", "--data", data, "--port", "0"]);
  const exited = once(child, "exit");
  let output = "";
  child.stderr.on("data", (text) => (output += text));
  const url = new Promise((resolve, reject) => {
    child.stdout.on("data", (text) => {
      const found = /Listening on (\S+)/.exec(text);
      if (found) resolve(found[1]);
    });
    exited.then(() => reject(new Error(`The server did not start: ${output}`)));
  });
  return { url, kill: () => Promise.all([child.kill("SIGKILL"), exited, url.catch(() => {})]) };
}

/** Undefined if the server has gone. */
async function ask(url, query) {
  const request = {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ query }),
  };
  const answer = await fetch(`${url}/graphql`, request)
    .then((response) => response.json())
    .catch(() => undefined);
  if (answer?.errors) throw new Error(JSON.stringify(answer.errors));
  return answer?.data;
}

/** The one write that was under way may have been stored, though nobody heard so. */
async function check(url, counts) {
  for (const [name, { read }] of Object.entries(WRITERS)) {
    const found = (await ask(url, `{ parts: ${read} }`)).parts.map(({ count, position }) =>
      Number(count ?? position[0]),
    );
    const [count = 0] = found;
    ok(
      count === counts[name] || count === counts[name] + 1,
      `${name}: ${counts[name]} was acknowledged, but ${count} is stored`,
    );
    deepStrictEqual(found, count === 0 ? [] : PARTS.map(() => count), `${name}: half a transaction`);
    counts[name] = count;
  }
  const { history, pastActions } = await ask(
    url,
    '{ history(subject: "part0", predicate: "revised") { fact { object } } pastActions { name } }',
  );
  const expected = Array.from({ length: counts.revised }, (_, index) => index + 1);
  deepStrictEqual(
    history.map(({ fact }) => Number(fact.object)),
    expected,
    "the log and the state disagree",
  );
  deepStrictEqual(pastActions.length, counts.told, "the log of tellings and the state disagree");
}

const data = mkdtempSync(join(tmpdir(), "deixis-crash-"));
const random = seededRandom(seed);
const counts = Object.fromEntries(Object.keys(WRITERS).map((name) => [name, 0]));
let server;
try {
  for (let round = 0; round <= rounds; round++) {
    // Some starts are cut off too, the very first among them.
    if (round % 10 === 0) {
      server = start(data);
      await sleep(300 + 700 * random());
      await server.kill();
    }
    server = start(data);
    const url = await server.url;
    if (round === 0)
      await ask(
        url,
        `mutation { addAgent(id: "bob") { id } load(text: ":told a owl:FunctionalProperty .") { name } }`,
      );
    await check(url, counts);
    if (round === rounds) break;
    const writing = Object.entries(WRITERS).map(async ([name, { write }]) => {
      while (await ask(url, `mutation { ${write(counts[name] + 1)} }`)) counts[name]++;
    });
    await Promise.all([...writing, sleep(50 + 1450 * random() ** 2).then(server.kill)]);
  }
  const writes = Object.values(counts).reduce((sum, count) => sum + count);
  ok(writes > 0, "nothing was written");
  console.log(`${rounds} kills among ${writes} writes: none was lost, and none was half applied.`);
} finally {
  await server?.kill();
  rmSync(data, { recursive: true, force: true });
}
