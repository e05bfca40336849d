import { join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { browserTest, CHROMIUM, ROOT } from "../support/needs.js";
import { eventually } from "../support/serving.js";

export const example = (name) => ({ folder: join(ROOT, "examples", name) });

/** WebGL is drawn in software, on a machine that may be busy. */
export const pageTest = (name, body) => browserTest(name, body, 180_000);

/** It serves all files, and ends with the process. */
let browser: Promise<Browser> | undefined;

/** The viewer of a server. The test fails if the page logs an error, opens a dialog, or asks anyone else for anything. */
export async function viewerOf(url, { hasWebGl = true, isExcused = (_) => false, ...options } = {}) {
  browser ??= chromium.launch({ executablePath: CHROMIUM });
  const context = await (await browser).newContext({ viewport: { width: 1000, height: 700 }, ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(40_000);
  const [troubles, received] = [[], []];
  const isOurs = (target) => new URL(target.replace(/^blob:/, "")).host === new URL(url).host;
  page.on("pageerror", (error) => troubles.push(error.stack));
  page.on("console", (message) => message.type() === "error" && troubles.push(message.text()));
  page.on("dialog", (dialog) => troubles.push(dialog.message()) && dialog.dismiss());
  page.on("websocket", (socket) => {
    if (!isOurs(socket.url())) troubles.push(socket.url());
    socket.on("framereceived", ({ payload }) => received.push(JSON.parse(payload).payload?.data ?? {}));
  });
  await page.route(
    (target) => !isOurs(target.href),
    (route) => troubles.push(route.request().url()) && route.abort(),
  );
  onTestFinished(async () => {
    await context.close();
    expect(troubles.filter((text) => !isExcused(text))).toEqual([]);
  });
  if (!hasWebGl) await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await page.goto(url);

  const button = (name) => page.getByRole("button", { name, exact: true });
  const field = (name) => page.getByLabel(name, { exact: true });
  const textsOf = async (locator) =>
    (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
  return {
    page,
    button,
    field,
    /** The `data` of each message from the server. */
    received,
    region: (name) => page.getByRole("region", { name, exact: true }),
    tab: (name) => page.getByRole("tab", { name }).click(),
    choose: (group, name) => field(group).getByRole("radio", { name }).click(),
    /** Waits until the elements have just these texts. */
    shows: (what, ...texts) =>
      eventually(async () =>
        expect(await textsOf(typeof what === "string" ? page.locator(what) : what)).toEqual(texts),
      ),
    values: (predicate) => page.locator(`section:first-child > dl > dt[title="${predicate}"] + dd .chip`),
    async inspect(name) {
      await page.getByRole("tab", { name: "Things" }).click();
      if (await button("All things").isVisible()) await button("All things").click();
      await field("Find a thing").fill(name);
      await page.locator(".list button", { hasText: name }).first().click();
    },
    /** Where on the screen the top of a named body is. */
    async topOf(name) {
      const { x, y, width, height } = await page.locator(".tag", { hasText: name }).boundingBox();
      return { x: x + width / 2, y: y + height };
    },
    async drag(from, to) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 3 });
      await page.mouse.up();
    },
  };
}

export const containing = (text) => expect.stringContaining(text);
