import { spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";
import { serve, World } from "../dist/index.js";
import { seededRandom } from "../dist/support/index.js";
import { median, row } from "./measure.js";
import { hall, movingObjects } from "./scene.js";

const [RATE, SECONDS] = [30, 10];

export async function run() {
  const executablePath = spawnSync("which", ["chromium"], { encoding: "utf8" }).stdout.trim();
  if (!executablePath) return [];
  const browser = await chromium.launch({ executablePath });
  try {
    return [...(await watching(browser, 200, { most: 100 })), ...(await watching(browser, 2000))];
  } finally {
    await browser.close();
  }
}

/** Every body is reported with each frame and trembles, as a tracker's do, and ten of them move. The timeline is open. */
async function watching(browser, count, target) {
  const [world, bodies, random] = [await World.open(), hall(count), seededRandom(5)];
  await world.scene.update({ upsert: bodies });
  const server = await serve(world, { port: 0 });
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(server.url);
  page.setDefaultTimeout(120_000);
  await page.getByLabel("Find a thing").fill("thing0_0");
  await page.getByRole("button", { name: "thing0_0 Kind0" }).click();
  await page.locator(".tag.selected").waitFor();

  const trembling = ({ id, position: [x, y, z] }) => ({
    id,
    position: [x + 0.004 * random(), y + 0.004 * random(), z],
  });
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const waits = page.evaluate(waitsOfTasks, 1000 * SECONDS);
  const began = performance.now();
  let frames = 0;
  while (performance.now() - began < 1000 * SECONDS) {
    await world.scene.update({
      upsert: [bodies[0], ...bodies.slice(11)].map(trembling).concat(movingObjects(bodies, ++frames)),
    });
    await sleep(Math.max(0, began + (1000 * frames) / RATE - performance.now()));
  }
  const sorted = (await waits).sort((one, other) => one - other);
  const { metrics } = await session.send("Performance.getMetrics");
  const perFrame = (metric) => (1000 * metrics.find(({ name }) => name === metric).value) / frames;
  await page.close();
  await server.shutDown();
  return [
    row(
      `wait of an input in the page, 95th percentile, ${count} bodies`,
      sorted[Math.floor(0.95 * sorted.length)],
      "ms",
      target,
    ),
    row("  median", median(sorted), "ms"),
    row("  work of the page's main thread for each frame", perFrame("TaskDuration"), "ms"),
    row("    of which the page's scripts", perFrame("ScriptDuration"), "ms"),
    row("  frames that the server took", frames / SECONDS, "/s"),
  ];
}

/** In the page: for each 10 ms, how long a task that came due then had to wait for the main thread. */
async function waitsOfTasks(milliseconds) {
  const [waits, began] = [[], performance.now()];
  for (let due = began; due < began + milliseconds; due += 10) {
    if (due > performance.now()) await new Promise((resolve) => setTimeout(resolve, due - performance.now()));
    waits.push(Math.max(0, performance.now() - due));
  }
  return waits;
}
