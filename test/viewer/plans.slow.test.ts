import { expect, test } from "vitest";
import { seededRandom } from "../../src/support/index.js";
import { rowsOf } from "../../src/viewer/panels/plans/lanes.js";
import { eventually, served } from "../support/serving.js";
import { containing, example, pageTest, viewerOf } from "./page.js";

const STATUS = ".panel [role=status]";

pageTest(
  "with the keyboard alone, a plan is made, run, and sent down the person's second branch",
  async () => {
    const { url, world } = await served("", example("coffee"));
    world.executions.simulate();
    const { page, button, shows } = await viewerOf(url);
    const reach = async (locator) => {
      await locator.waitFor();
      for (let presses = 0; !(await locator.evaluate((each) => each === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(30);
        await page.keyboard.press("Tab");
      }
    };
    await reach(page.getByRole("tab", { name: "Things" }));
    for (const _ of ["Talk", "Plans"]) await page.keyboard.press("ArrowRight");
    for (const name of ["Plan", "Run"]) {
      await reach(button(name));
      await page.keyboard.press("Enter");
    }
    await shows(STATUS, "What does bob do?");
    await shows(".graph [aria-current]", "bob try(pantry) 50%", "bob water 50%");
    await reach(button("water"));
    await page.keyboard.press("Enter");
    await shows(STATUS, "Succeeded");
    await shows(page.locator(".graph .missed").first(), "bob try(pantry) 50%");
    const deeds = await world.history.actions({ by: "bob" });
    expect(deeds.map(({ name }) => name)).toEqual(["water", "pour"]);
  },
);

pageTest("an execution that another client began is followed, paused and cancelled", async () => {
  const { url, world } = await served("", example("coffee"));
  const { button, tab, shows } = await viewerOf(url);
  await tab("Plans");
  const plan = await world.planner.plan({
    domain: "coffee",
    robotTasks: [{ name: "makeCoffee" }],
    timeout: 50,
  });
  const { id } = world.executions.execute({ plan: plan.id });
  await shows(STATUS, "Waiting for the robot");

  const commands = [];
  world.executions.onCommand({ robot: "robot" }, (command) => commands.push(command));
  world.executions.reportCommand({ id: commands[0].id, status: "SUCCEEDED" });
  await shows(".graph .done", containing("inform(kitchen)"));
  await shows(".graph [aria-current]", containing("robot ask"));
  await button("Pause").click();
  await shows(STATUS, "Paused");
  await button("Cancel").click();
  await shows(STATUS, "Cancelled");
  await eventually(() => expect(commands.at(-1)).toMatchObject({ execution: id, cancel: true }));
});

pageTest("a shared plan is made about things that have neither a class nor a body", async () => {
  const { url, world } = await served("", example("table"));
  world.executions.simulate();
  const { button, field, tab, shows } = await viewerOf(url, { hasWebGl: false });
  await tab("Plans");
  await field("things 1").selectOption("glass");
  await button("Plan").click();
  await button("Run").click();
  await shows(STATUS, "Succeeded");
  expect(world.objects("glass", "isOnTopOf")).toEqual(["table"]);
});

test("in any graph each step has one row, and the lines lead from it to just its successors", () => {
  const random = seededRandom(4);
  for (let round = 0; round < 200; round++) {
    const ids = Array.from({ length: 1 + Math.floor(12 * random()) }, (_, place) => String(place));
    const steps = ids.map((id, place) => ({
      id,
      name: "act",
      next: ids.slice(place + 1).filter(() => random() < 0.3),
    }));
    const first = ids.filter((id) => !steps.some(({ next }) => next.includes(id)));
    const rows = rowsOf({ first, steps, streams: round % 2 ? [] : null });
    expect(rows.map(({ step }) => step.id).sort()).toEqual(ids.toSorted());
    for (const [place, { step, lane, leaving, passing }] of rows.entries()) {
      const ends = leaving.map((line) => rows.slice(place + 1).find((row) => !row.passing.includes(line)));
      expect(ends.map((row) => row.step.id)).toEqual(step.next);
      expect(ends.every((row, index) => row.arriving.includes(leaving[index]))).toBe(true);
      expect(passing).not.toContain(lane);
    }
  }
});
