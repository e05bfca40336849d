import { expect, test } from "vitest";
import { expectError, openWorld } from "../support/worlds.js";

test("a rule whose patterns share no variable stops at a limit and leaves the knowledge as it was", async () => {
  const world = await openWorld(Array.from({ length: 500 }, (_, index) => `:mug${index} a :Mug .`).join(" "));
  const text = "{ ?a a :Mug . ?b a :Mug . ?c a :Mug . ?d a :Mug } => { :shelf a :Full } .";
  await expectError(() => world.documents.load({ text }), "LIMIT", /share no variable/);
  expect(world.has("shelf a Full")).toBe(false);
});
