import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { World } from "../dist/index.js";
import { household } from "./household.js";
import { isolated, median, medianTime, memory, row, timeAsync } from "./measure.js";
import { hall, movingObjects } from "./scene.js";
import { SERVE, untilFirstLine } from "./start.js";

const UPDATES = 1_000_000;

export function run() {
  return [
    ...isolated(import.meta.url, "longLife"),
    ...isolated(import.meta.url, "stream", false),
    ...isolated(import.meta.url, "stream", true),
    ...isolated(import.meta.url, "churn", false),
    ...isolated(import.meta.url, "churn", true),
  ];
}

async function withData(work) {
  const data = mkdtempSync(join(tmpdir(), "deixis-bench-"));
  try {
    return await work(data);
  } finally {
    rmSync(data, { recursive: true, force: true });
  }
}

const reading = (subject, object) => ({ subject, predicate: "rdfs:comment", object: String(object) });

const restart = (data) => untilFirstLine([...SERVE, "--data", data]);

/** 100k stated facts, and then a million changes: 10,000 revisions that each replace 50 values. */
export function longLife() {
  return withData(async (data) => {
    const world = await World.open({ data });
    const { text, things } = household(100_000);
    const load = await timeAsync(() => world.documents.load({ text }));
    const values = (round) =>
      Array.from({ length: 50 }, (_, index) => reading(`thing${(round * 50 + index) % things}`, round));
    let middle;
    for (let round = 0; round < UPDATES / 100; round++) {
      world.knowledge.revise({ add: values(round + 1), remove: values(round) });
      if (round === UPDATES / 200) middle = { at: new Date(), since: world.history.cursor };
    }
    const write = medianTime(100, (number) => world.knowledge.revise({ add: [reading("thing0", -number)] }));
    const about = async (ask) => {
      const times = [];
      for (let thing = 1; thing <= 9; thing++) times.push(await timeAsync(() => ask(`thing${thing * 1000}`)));
      return median(times);
    };
    const episodes = await about((subject) => world.history.episodes({ subject }));
    const facts = await about((subject) => world.history.facts({ subject, at: middle.at }));
    const replay = await timeAsync(() => world.knowledge.onChange({ since: middle.since }, () => {})());
    await world.close();
    const restarts = [await restart(data), await restart(data), await restart(data)];
    return [
      row("restart of the server, 100k facts and 1M past changes", median(restarts), "ms", { most: 3000 }),
      row("  size of its file", statSync(join(data, "deixis.db")).size / 1e6, "MB"),
      row("  load of those facts", load, "ms"),
      row("  revision of one fact, synced", write, "ms"),
      row("  history of one thing", episodes, "ms"),
      row("  facts of one thing, 500k changes ago", facts, "ms"),
      row("  replay of 500k changes", replay, "ms"),
    ];
  });
}

/** Ten things move at 30 Hz before four agents, while retention trims the log as fast as it grows. */
export function stream(isDurable) {
  return withData(async (data) => {
    const world = await World.open({ data: isDurable ? data : undefined, retention: { changes: 20_000 } });
    const bodies = hall(200);
    await world.scene.update({ upsert: bodies });
    for (let count = 0; count < 100; count++) world.knowledge.onChange({}, () => {});
    const times = [];
    const began = performance.now();
    for (let frame = 0; frame < 900; frame++) {
      await sleep(began + (frame * 1000) / 30 - performance.now());
      times.push(await timeAsync(() => world.scene.update({ upsert: movingObjects(bodies, frame) })));
    }
    await world.close();
    const sorted = times.slice(300).sort((one, other) => one - other);
    return [
      row(`frame at 30 Hz with 100 listeners, ${isDurable ? "on disk" : "in memory"}`, median(sorted), "ms"),
      row("  99th percentile", sorted[Math.floor(0.99 * sorted.length)], "ms", { most: 20 }),
    ];
  });
}

/** Each update brings a new name and a new value, and drops the last. Sources, bodies and questions are ever new too. */
export function churn(isDurable) {
  return withData(async (data) => {
    const world = await World.open({ data: isDurable ? data : undefined });
    // A million syncs would take an hour.
    const step = isDurable ? 100 : 1;
    const batch = (first) =>
      Array.from({ length: step }, (_, index) => reading(`name${first + index}`, first + index));
    const peaks = [0, 1].map(() => ({ heap: 0, resident: 0 }));
    for (let count = 0; count < UPDATES; count += step) {
      world.knowledge.revise({ add: batch(count), remove: batch(count - step) });
      if (count % 100 !== 0) continue;
      const passing = { source: `sensor ${count}`, expiresIn: 3600 };
      world.knowledge.revise({ add: [reading("door", count)], ...passing });
      world.knowledge.revise({ remove: [reading("door", count)] });
      const upsert = [0, 1, 2, 3, 4].map((index) => ({
        id: `body${count + index}`,
        shape: { sphere: 0.1 },
        position: [9 * index, 0, 1],
      }));
      await world.scene.update({ upsert, remove: world.scene.bodies().map(({ id }) => id) });
      if (count % 1000 === 0) await world.sparql.query({ query: "ASK { ?x rdfs:comment 0 }" });
      if (count % 25_000 !== 0 || count < 0.4 * UPDATES) continue;
      const peak = peaks[count < 0.7 * UPDATES ? 0 : 1];
      peak.heap = Math.max(peak.heap, await memory());
      peak.resident = Math.max(peak.resident, process.memoryUsage.rss());
    }
    await world.close();
    const [early, late] = peaks;
    return [
      row(
        `memory after 1M updates with new names, ${isDurable ? "on disk" : "in memory"}`,
        late.heap / 1e6,
        "MB",
      ),
      row("  peak after 700k, over the peak from 400k to 700k", late.heap / early.heap, "×", { most: 1.1 }),
      row("  the same for the whole process, with its workers", late.resident / early.resident, "×", {
        most: 1.1,
      }),
    ];
  });
}
