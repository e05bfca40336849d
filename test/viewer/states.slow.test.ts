import { readFileSync } from "node:fs";
import { expect, onTestFinished } from "vitest";
import { serve } from "../../src/index.js";
import { eventually, served } from "../support/serving.js";
import { box, folderWith, openWorld, person, TABLE, triples } from "../support/worlds.js";
import { containing, example, pageTest, viewerOf } from "./page.js";

const MARKUP = "<img src=x onerror=alert(1)>";
const BODIES = 'section[aria-label="Bodies"] li';

pageTest("a label that looks like markup stays text, in the page and in a plan's diagram", async () => {
  const { url, world } = await served("", example("director"));
  const labels = [`:bob rdfs:label "${MARKUP}" .`, `:blue rdfs:label "${MARKUP}"@en .`];
  world.knowledge.revise({
    remove: triples('blue rdfs:label "blue"@en', 'bob rdfs:label "Bob"'),
    common: true,
  });
  await world.documents.load({ text: labels.join("\n") });
  const { page, button, field, tab, choose, shows, inspect } = await viewerOf(url);

  await choose("Viewpoint", MARKUP);
  await shows(page.locator(".tag", { hasText: "img" }), MARKUP);
  await inspect("block_1");
  await shows(page.locator(".hearer q").first(), `the ${MARKUP} block`);
  await tab("Talk");
  await field("What to say").fill(MARKUP);
  await button("Say").click();
  await shows(".bubble.own", `${MARKUP} ${MARKUP}`);
  await tab("Plans");
  await field("The robot's task").selectOption("clear_blocks");
  await button("Plan").click();
  await shows(".graph q", `Please remove the ${MARKUP} block.`);

  await button("Diagram").click();
  await eventually(async () =>
    expect(await page.locator("dialog img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(0),
  );
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Save" }).click(),
  ]);
  const svg = readFileSync(await download.path(), "utf8");
  expect([svg.includes("&lt;img"), svg.includes("<img")]).toEqual([true, false]);
  expect(await page.locator("img[onerror], img[src=x]").count()).toBe(0);
});

pageTest(
  "it asks for a token, and with the read token looks but says why it cannot change things",
  async () => {
    const { url } = await served("", example("director"), { token: "sesame", readToken: "peep" });
    const { page, button, field, region, tab, shows, values, inspect } = await viewerOf(url);
    const give = async (token) => {
      await field("Token").fill(token);
      await field("Token").press("Enter");
    };
    await give("wrong");
    await shows(".token [role=alert]", "The token is not valid.");
    await give("peep");
    await inspect("block_1");
    await shows(values("hasColor"), "blue");
    await shows(region("Move").locator(".note"), containing("only allows reading"));
    await tab("Plans");
    expect([await button("Plan").isDisabled(), await page.locator(".knob").count()]).toEqual([true, 0]);

    await page.reload();
    await button("Read-only").click();
    await give("sesame");
    await button("Turn the head of Bob").waitFor();
  },
);

pageTest("an empty world says so, and bodies and agents come and go", async () => {
  const { url, world } = await served();
  const { page, field, choose, tab, shows, values, inspect } = await viewerOf(url);
  await shows(".placeholder h2", "Nothing has a body yet");
  await tab("Plans");
  await shows(".panel", containing("no planning domain"));

  const odd = "<https://example.org/things?kind=cup&size=%20#thé>";
  await world.put(TABLE, box(odd, [0.1, 0.1, 0.1], [0, 0, 0.8]), person("anne", [-1, 0, 0]));
  await inspect("thé");
  await shows(values("isOnTopOf"), "table");
  await choose("Viewpoint", "anne");
  await world.scene.update({ upsert: [{ id: "anne", yaw: 3 }], remove: [odd] });
  await shows(".tag.ghost", "thé, as anne believes");

  world.agents.remove({ id: "anne" });
  await shows(field("Viewpoint").locator("label:has(:checked)"), "Truth");
  await shows(".tag");
  await page.keyboard.press("Escape");
  await field("Find a thing").fill("");
  await shows(BODIES, "table Table");
});

pageTest(
  "after a restart it shows the server's new world, and in between says that it is cut off",
  async () => {
    const { url, server } = await served("", example("sally-anne"));
    const { page, choose, shows } = await viewerOf(url, {
      isExcused: (text) => text.startsWith("WebSocket connection"),
    });
    await choose("Viewpoint", "Sally");
    await server.close();
    await shows(".banner", containing("The connection is lost"));
    expect(await page.locator(BODIES).count()).toBe(5);

    const world = await openWorld();
    await world.put(TABLE, person("bob", [-1, 0, 0]));
    const again = await serve(world, { port: Number(new URL(url).port) });
    onTestFinished(() => again.close());
    await shows(BODIES, "table Table");
    await shows(".tag", "bob");
    await shows(".banner", "");
    await shows(
      page.locator(".timeline li", { hasText: /marble|table a Table/ }),
      containing("table a Table"),
    );
  },
);

pageTest("without WebGL and in a narrow window, it says so and the panels work", async () => {
  const { url, world } = await served("", example("sally-anne"));
  const options = { hasWebGl: false, viewport: { width: 360, height: 700 } };
  const { page, button, field, shows, values, inspect } = await viewerOf(url, options);
  await shows(".placeholder h2", "The scene cannot be drawn");
  await inspect("marble");
  await field("Where to put it").selectOption("in basket");
  await button("Put").click();
  await shows(values("isIn"), "basket");

  // What is in a body goes along with it.
  await inspect("basket");
  await field("y (m)").fill("0");
  await field("y (m)").press("Enter");
  await eventually(() =>
    expect(world.scene.bodies().find(({ id }) => id === "marble").position[1]).toBeCloseTo(0),
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

pageTest("a mesh is drawn in its own shape and colour, and among 200 bodies a move comes alone", async () => {
  const assets = [
    folderWith({ "wedge.obj": "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n" }),
  ];
  const { url, world } = await served(":wedge :hasColor :magenta .", { assets });
  await world.put({ id: "wedge", shape: { mesh: "wedge.obj" } });
  const { page, field, inspect, received } = await viewerOf(url);
  const blank = await page.context().newPage();
  const magentaShare = async () =>
    blank.evaluate(
      async (picture) => {
        const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${picture}`)).blob());
        const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
        pen.drawImage(image, 0, 0);
        const { data } = pen.getImageData(0, 0, image.width, image.height);
        return (
          data.filter((red, at) => at % 4 === 0 && red > 150 && data[at + 1] < 60).length / (data.length / 4)
        );
      },
      (await page.locator("canvas").screenshot()).toString("base64"),
    );
  // Its box would fill about two fifths of the picture.
  await eventually(async () =>
    expect(await magentaShare()).toSatisfy((share) => share > 0.05 && share < 0.2),
  );

  await world.put(
    ...Array.from({ length: 199 }, (_, n) => box(`box${n}`, [0.1, 0.1, 0.1], [2 + (n % 14), n / 14, 0.05])),
  );
  await inspect("box7");
  received.length = 0;
  for (let frame = 1; frame <= 30; frame++)
    await world.put({ id: "box7", position: [9 + frame / 100, 0.5, 0.05] });
  await eventually(async () => expect(await field("x (m)").inputValue()).toBe("9.30"));
  const changes = received.flatMap(({ sceneChanged }) => sceneChanged ?? []);
  expect(
    new Set(changes.flatMap(({ upserted, moved }) => [...upserted, ...moved].map(({ id }) => id))),
  ).toEqual(new Set(["box7"]));
});
