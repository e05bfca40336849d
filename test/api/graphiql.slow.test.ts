import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { browserTest, CHROMIUM } from "../support/needs.js";
import { served } from "../support/serving.js";
import { folderWith } from "../support/worlds.js";

for (const token of [undefined, "sesame"])
  browserTest(
    `GraphiQL runs the world's query and a subscription ${token ? "with" : "without"} a token, and fetches nothing from elsewhere`,
    async () => {
      const tryQuery = "# </script><script>document.title = 'broken'</script>\n{ agents { kind } }";
      const { url, world } = await served(
        "",
        {
          folder: folderWith({ "world.yaml": JSON.stringify({ tryQuery }) }),
        },
        { token },
      );
      const browser = await chromium.launch({ executablePath: CHROMIUM });
      onTestFinished(() => browser.close());
      const page = await browser.newPage();
      const troubles = [];
      page.on("pageerror", (error) => troubles.push(error.message));
      await page.route(
        (target) => target.origin !== url,
        (route) => troubles.push(route.request().url()) && route.abort(),
      );

      await page.goto(`${url}/graphiql`);
      if (token) {
        await page.getByLabel("token").fill("wrong");
        await page.keyboard.press("Enter");
        await page.getByText("The token is not valid.").waitFor();
        await page.getByLabel("token").fill(token);
        await page.keyboard.press("Enter");
      }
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

browserTest("in a browser, only a page of an allowed origin reaches the server", async () => {
  const site = createServer((_, response) => response.end("<title>Console</title>")).listen(0, "127.0.0.1");
  await once(site, "listening");
  onTestFinished(() => void site.close().closeAllConnections());
  const [friend, stranger] = ["localhost", "127.0.0.1"].map(
    (name) => `http://${name}:${site.address().port}`,
  );
  const { url } = await served("", {}, { token: "sesame", allowOrigins: [friend] });
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const reach = async (origin) => {
    await page.goto(origin);
    return page.evaluate(async (target) => {
      const headers = { authorization: "Bearer sesame", "content-type": "application/json" };
      const request = fetch(target, { method: "POST", headers, body: '{"query":"{ agents { id } }"}' });
      const socket = new WebSocket(target.replace("http", "ws"), "graphql-transport-ws");
      const opened = new Promise((resolve) => {
        socket.onopen = socket.onerror = ({ type }) => resolve(type);
      });
      return [
        await request.then(
          ({ status }) => status,
          ({ name }) => name,
        ),
        await opened,
      ];
    }, `${url}/graphql`);
  };
  expect([await reach(friend), await reach(stranger)]).toEqual([
    [200, "open"],
    ["TypeError", "error"],
  ]);
});
