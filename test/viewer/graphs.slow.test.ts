import { expect } from "vitest";
import { graphText, LEG } from "../graphs/texts.js";
import { eventually, served } from "../support/serving.js";
import { containing, example, pageTest, viewerOf } from "./page.js";

const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const pictureOn = (page) => page.locator(".sheet img").getAttribute("src");

pageTest("a layered graph is opened from files, drawn, and followed as its arcs are solved", async () => {
  const { url, world } = await served();
  const { page, button, field, tab, shows } = await viewerOf(url, { hasWebGl: false });
  await tab("Graphs");
  await field("Graph").setInputFiles(
    file("table.txt", graphText("Table", "done", [["<b>leg", ["start"], "done", 1, "leg"]])),
  );
  await button("Start").click();
  await shows(".panel [role=alert]", containing('line 4: Unknown lower graph "leg"'));
  await field("Its lower graphs").setInputFiles(file("leg.txt", LEG));
  await button("Start").click();
  const inner = (arc, cost) => `Table:<b>leg:Leg:${arc} ${cost} to go`;
  await shows(
    ".list button",
    "<b>leg 1 to go",
    inner("byRobot", 1),
    inner("setOut", 3),
    inner("byPerson", 5),
  );
  const before = await pictureOn(page);
  await page.locator(".list button", { hasText: "setOut" }).click();
  await shows(".list button", "<b>leg 1 to go", inner("robotFinishes", 1), inner("personFinishes", 2));
  await eventually(async () => expect(await pictureOn(page)).not.toBe(before));
  world.taskGraphs.solveArc({ graph: world.taskGraphs.list()[0].id, arc: "personFinishes" });
  await shows(".inspected p", "Solved");
  await button("Redo").click();
  await shows(".inspected p", "Open");
});

pageTest("a domain's graph is run, and leaves the panel of plans alone", async () => {
  const { url, world } = await served("", example("assembly"));
  const { page, button, tab, shows } = await viewerOf(url, { hasWebGl: false });
  await tab("Graphs");
  await page
    .locator("section", { hasText: "From the domain" })
    .last()
    .getByText("Start", { exact: true })
    .click();
  await button("Run").click();
  await shows(".panel [role=status]", "Waiting for the robot");
  await tab("Plans");
  await shows(".panel p", containing("no planning domain"));
  await tab("Graphs");
  world.executions.simulate({ tempo: 1000 });
  await shows(".inspected p", "Solved");
  expect(world.objects("leg_4", "isOnTopOf")).toEqual(["plate"]);
});
