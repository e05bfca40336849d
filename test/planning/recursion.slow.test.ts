import { expect, test } from "vitest";
import { openDomain } from "./plans.js";

test("left recursion is unfolded as far as it takes, and endless recursion ends", async () => {
  const { plan } = await openDomain(
    `
    const hop = robot.action("hop", [], {
      effects: ({ beliefs }) => ({ add: [["robot", "at", String(Number(beliefs.objects("robot", "at")[0]) + 1)]] }),
    });
    const travel = robot.task("travel", []);
    travel.method("further", () => [travel(), hop()]).method("stay", () => []);
    robot.action("arrive", [], { when: holds("robot at 9") });
    const regress = robot.task("regress", []);
    regress.method("recur first", () => [regress(), hop()]);
    const waitForEver = robot.task("waitForEver", []);
    waitForEver.method("wait", () => [WAIT, waitForEver()]);
    const roam = robot.task("roam", []);
    roam.method("on", () => [hop(), roam()]);
    const note = robot.action("note", ["n"]);
    const wander = robot.task("wander", ["n"]);
    wander.methods("on", (_, n) => [0, 1].map((bit) => [note(n), wander(n + bit)])).method("stop", (_, n) => n === "111" && []);`,
    { turtle: ":at a owl:FunctionalProperty . :robot :at 0 ." },
  );
  expect(await plan(["travel", "arrive"])).toMatchObject({ status: "SOLVED", cost: 10 });
  expect((await plan("regress")).failure).toMatch(/regress\(\) recurs/);
  expect((await plan("waitForEver")).failure).toMatch(/wait for each other/);
  expect(await plan("roam", { timeout: 50 })).toMatchObject({
    status: "UNSOLVABLE",
    failure: expect.stringMatching(/still going/),
  });
  expect(await plan("wander 1", { timeout: 50 })).toMatchObject({ status: "SOLVED", cost: 2 });
});
