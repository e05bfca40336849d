import { expect } from "vitest";
import { eventually, served } from "../support/serving.js";
import { example, pageTest, viewerOf } from "./page.js";

const ANSWER = ".report li";
const like = (pattern) => expect.stringMatching(pattern);

/** Waits until the scene looks otherwise than it did before `act`. */
async function expectDrawing(page, act) {
  const look = () => page.screenshot({ clip: { x: 230, y: 60, width: 380, height: 420 } });
  let before = await look();
  await eventually(async () => {
    const earlier = before;
    before = await look();
    expect(before.equals(earlier)).toBe(true);
  });
  await act();
  await eventually(async () => expect((await look()).equals(before)).toBe(false));
}

pageTest("every motion planner is drawn and put into words, and follows the scene", async () => {
  const { url, world } = await served("", example("handover"));
  const { page, tab, field, shows } = await viewerOf(url);
  const find = (label) => field("Find").selectOption({ label });
  const goTo = async (x, y) => {
    for (const [axis, value] of Object.entries({ x, y })) {
      await field(`Goal ${axis} (m)`).fill(String(value));
      await page.keyboard.press("Tab");
    }
  };
  await tab("Motion");
  await expectDrawing(page, () => goTo(2.8, 8));
  await shows(ANSWER, like(/^robot goes 4\.\d m$/));
  await world.put({ id: "robot", position: [2.8, 2, 0] });
  await shows(ANSWER, like(/^robot goes 6\.\d m$/));
  await find("A path by the rules of traffic");
  await shows(page.locator(ANSWER).first(), like(/^robot goes 6\.\d m$/));
  await find("How all could make way");
  await shows(page.locator(ANSWER).first(), like(/^robot needs \d+\.\d s$/));
  await world.put({ id: "robot", position: [2.8, 6, 0] });
  await find("How to lead someone");
  await shows(page.locator(ANSWER).last(), like(/^bob is \d+% committed$/));
  await goTo(5, 6);
  await find("A comfortable path");
  await shows(".panel [role=alert]", like(/inside tables/));

  await find("Where to stand");
  await shows(ANSWER, like(/^robot goes/));
  await find("Where to meet for a handover");
  await field("Willing to move").selectOption({ label: "not at all" });
  await shows(ANSWER, like(/^robot goes/), "bob stays", like(/^robot holds it out/));
  await find("A relay through others");
  await shows(page.locator(ANSWER, { hasText: "gives" }), like(/^robot gives it to bob, at/));
  await find("How to hold something out");
  await shows(page.locator(ANSWER).last(), like(/^robot holds it out/));
});

pageTest("the cost map is drawn by layer, and so is the path of a running command", async () => {
  const { url, world } = await served("", example("handover"));
  const { page, choose, field, received } = await viewerOf(url);
  const costs = () => received.findLast(({ costMap }) => costMap).costMap.costs;
  await field("Overlay").waitFor();
  await expectDrawing(page, () => choose("Overlay", "Costs"));
  await eventually(() => expect(Math.max(...costs())).toBeGreaterThan(0.5));
  await field("Layer").selectOption("attention");
  await eventually(() => expect(new Set(costs())).toEqual(new Set([null, 0])));
  await choose("Overlay", "No overlay");

  world.executions.onCommand({ robot: "robot" }, () => {});
  const robotTasks = [{ name: "give", arguments: ["can", "bob"] }];
  const plan = await world.planner.plan({ domain: "handover", robotTasks, timeout: 50 });
  await expectDrawing(page, () => world.executions.execute({ plan: plan.id }));
});
