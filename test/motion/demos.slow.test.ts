import { expect, test } from "vitest";
import { deixis } from "../support/processes.js";

test("the corridor's demo crosses with two glances, an early sidestep and no braking", async () => {
  const { stdout } = await deixis(["demo", "examples/corridor"]);
  const events = stdout.trim().split("\n");
  const expected = [
    /sets off/,
    /glances at Bob/,
    /moves to its (left|right), [4-9]/,
    /glances at Bob, 3\./,
    /pass 0\.[7-9]/,
    /arrived/,
  ];
  expect(events).toEqual(expected.map((event) => expect.stringMatching(event)));
});

test("the handover's demo shares the effort in the three published ways, and runs the protocol", async () => {
  const { stdout } = await deixis(["demo", "examples/handover"]);
  expect(stdout).toMatch(/At 0, .* Bob 0\.0 m.*\n.*over the tables.*\n.*through the shelves/);
  expect(stdout).toMatch(/approach\n.*signal .*\n.*reach\n[\s\S]*release\n.*withdraw\nNow bob holds the can/);
}, 120_000);
