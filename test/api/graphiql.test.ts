import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { browserTest, CHROMIUM } from "../support/needs.js";
import { served } from "../support/serving.js";
import { folderWith } from "../support/worlds.js";

browserTest(
  "GraphiQL runs the world's query and a subscription, with nothing from beyond the server",
  async () => {
    const tryQuery = "# </script><script>document.title = 'broken'</script>\n{ agents { kind } }";
    const { url, world } = await served("", {
      folder: folderWith({ "world.yaml": JSON.stringify({ tryQuery }) }),
    });
    const browser = await chromium.launch({ executablePath: CHROMIUM });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const troubles = [];
    page.on("pageerror", (error) => troubles.push(error.message));
    await page.route(
      (target) => target.origin !== url,
      (route) => troubles.push(route.request().url()) && route.abort(),
    );

    await page.goto(url);
    await page.locator(".graphiql-query-editor", { hasText: "agents" }).waitFor();
    await page.click(".graphiql-execute-button");
    await page.locator(".result-window", { hasText: "ROBOT" }).waitFor();

    await page.evaluate(() =>
      document
        .querySelector(".graphiql-query-editor .CodeMirror")
        .CodeMirror.setValue(
          'subscription { matchChanged(where: [{ subject: "?x", predicate: "a", object: "Mug" }]) { added } }',
        ),
    );
    await page.waitForTimeout(300);
    await page.click(".graphiql-execute-button");
    await page.locator(".result-window", { hasText: "matchChanged" }).waitFor();
    world.add("newcomer a Mug");
    await page.locator(".result-window", { hasText: "newcomer" }).waitFor();
    expect([troubles, await page.title()]).toEqual([[], "Deixis"]);
  },
);
