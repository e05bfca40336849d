import { expect } from "vitest";
import { eventually, served } from "../support/serving.js";
import { containing, example, pageTest, viewerOf } from "./page.js";

pageTest("the Sally-Anne story is played through the page", async () => {
  const { url, world } = await served("", example("sally-anne"));
  const { page, button, field, region, choose, shows, values, inspect, topOf, drag } = await viewerOf(url);
  const walk = async (x) => {
    await inspect("Sally");
    await field("x (m)").fill(String(x));
    await field("x (m)").press("Enter");
    await eventually(() => expect(world.scene.bodies().find(({ id }) => id === "sally").position[0]).toBe(x));
  };

  // The marble is dragged to the mouth of the basket, and drops in.
  await inspect("basket");
  const mouth = await topOf("basket");
  await inspect("marble");
  const marble = await topOf("marble");
  await drag({ ...marble, y: marble.y + 4 }, mouth);
  await shows(values("isIn"), "basket");
  expect(world.objects("marble", "isIn", "sally")).toEqual(["basket"]);

  await walk(-4);
  await inspect("marble");
  await field("z (m)").fill("1.3");
  await field("z (m)").press("Enter");
  await shows(values("isIn"));
  await field("Where to put it").selectOption("in box");
  await button("Put").click();
  await shows(values("isIn"), "box");
  await walk(-1.2);

  await inspect("marble");
  const opinionOf = (name) => region("Who believes otherwise").getByRole("article", { name });
  await shows(opinionOf("Sally"), containing("Sally is mistaken isIn basket, not box"));
  await shows(opinionOf("Anne"), "Anne agrees");
  await choose("Viewpoint", "Sally");
  await shows(values("isIn"), "basket");
  await shows(".tag.ghost", "marble, as Sally believes");
  await choose("Viewpoint", "Anne");
  await shows(".tag.ghost");
  await field("Whose beliefs they have in mind").selectOption("sally");
  await shows(".tag.ghost", "marble, as Anne thinks Sally believes");

  await choose("Viewpoint", "Truth");
  await field("Filter the timeline").fill("marble isIn -air");
  await field("Whose changes").selectOption("sally");
  await shows(".timeline li", containing("+ marble isIn basket truth Sally Anne"));
  await field("Time").press("Home");
  await shows(".banner", containing("The poses are the present ones."));
  await shows(values("isIn"), "basket");
  await shows(opinionOf("Sally"), expect.not.stringContaining("mistaken"));
  expect(await button("Put").isDisabled()).toBe(true);
  await button("Back to now").click();

  await choose("Viewpoint", "Sally");
  await page.locator(".tag.ghost").waitFor();
  await button("Tell Sally that marble isIn box").click();
  await shows(values("isIn"), "box");
  await shows(".tag.ghost");
  expect(world.objects("marble", "isIn", "sally")).toEqual(["box"]);
});

pageTest("a round of the Director Task is played through the page, in both roles", async () => {
  const { url, world } = await served("", example("director"));
  world.executions.simulate();
  const { page, button, field, region, tab, choose, shows, values, inspect } = await viewerOf(url);
  const say = async (text) => {
    await field("What to say").fill(text);
    await field("What to say").press("Enter");
  };
  const carryOut = async () => {
    await button("Plan").click();
    await button("Run").click();
    await shows(".panel [role=status]", "Succeeded");
  };

  await choose("Viewpoint", "Bob");
  await shows(
    page.locator(".list button", { hasText: "unknown" }),
    containing("block_2"),
    containing("block_7"),
  );
  await choose("Viewpoint", "Truth");
  await inspect("block_1");
  await shows(
    region("How the robot would name it").getByRole("article", { name: "To Bob" }).locator("q"),
    "the blue block",
  );
  await values("rdf:type").filter({ hasText: "Object" }).and(page.locator(".inferred")).click();
  await shows(
    ".proof",
    expect.stringMatching(/^block_1 a Object by the rule .*Block rdfs:subClassOf Object asserted by/),
  );

  await tab("Plans");
  await field("The robot's task").selectOption("clear_blocks");
  await carryOut();
  await shows(
    ".graph .done",
    containing("Please remove the blue block."),
    "Bob pick_block(block_1)",
    containing("place_block"),
  );

  await tab("Talk");
  await say("Take the block with a triangle.");
  await shows(".bubble:not(.own) .chip", "block_3");
  await say("Take the block with a green circle.");
  await eventually(async () => expect(await page.locator(".tag.lit").count()).toBe(3));
  expect((await page.locator(".tag.lit").allTextContents()).sort()).toEqual([
    "block_1",
    "block_6",
    "block_8",
  ]);
  await say("The smallest one.");
  await shows(page.locator(".bubble").last(), "robot Understood: take block_6");

  await tab("Plans");
  await button("Plan another task").click();
  await field("The robot's task").selectOption("take_block");
  await carryOut();
  expect(["block_1", "block_6"].map((block) => world.objects(block, "isIn"))).toEqual([["bin"], ["bin"]]);
});

pageTest(
  "a head is turned by its ring and by the keyboard, and a person is sent across the floor",
  async () => {
    const { url, world } = await served("", example("sally-anne"));
    const { page, button, region, choose, shows, values, inspect, topOf, drag, received } =
      await viewerOf(url);
    const sally = () => world.scene.bodies().find(({ id }) => id === "sally");
    await inspect("marble");
    await shows(values("isVisibleBy"), "anne", "sally");

    const ring = button("Turn the head of Sally");
    await eventually(async () => {
      await ring.press("ArrowLeft");
      expect(world.has("marble isVisibleBy sally")).toBe(false);
    });
    await shows(values("isVisibleBy"), "anne");
    expect(sally().figure.gaze[1]).toBeGreaterThan(0.8);
    await ring.hover();
    const { x, y } = await ring.boundingBox();
    await drag({ x: x + 12, y: y + 12 }, { x: x + 12, y: y - 60 });
    await eventually(() => expect(sally().figure.gaze[2]).toBeGreaterThan(0));

    await choose("Overlay", "Reach");
    await region("Reach").locator("[aria-busy=false]").waitFor();
    expect(received.findLast(({ effortMap }) => effortMap).effortMap.efforts).toContain("1");

    await choose("Overlay", "No overlay");
    await inspect("Sally");
    await button("Walk to a spot on the floor…").click();
    await page.mouse.click(380, 260);
    await eventually(async () => expect(Math.abs((await topOf("Sally")).x - 380)).toBeLessThan(25));
    expect(sally().position[2]).toBe(0);

    await choose("Viewpoint", "Sally");
    await button("Their eyes").click();
    await shows(page.locator(".tag", { hasText: /^Sally$/ }));
    const before = sally().figure.gaze[2];
    await page.locator("canvas").press("ArrowDown");
    await eventually(() => expect(sally().figure.gaze[2]).toBeLessThan(before));
  },
);
