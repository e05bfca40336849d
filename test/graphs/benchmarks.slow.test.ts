// Karami 2022, chapter 8. Each runs on the example's own geometry, and is then replayed from the robot's commands.
import { expect, test } from "vitest";
import { sampled } from "../support/needs.js";
import { expectAt, positionOf, runExample } from "./team.js";

const benchmark = (name, graph, more?) => runExample(`benchmarks/${name}`, name, graph, more);
const named = ({ done }, name) => done.filter((step) => step.name === name);
const pileOn = (world, base) => {
  const [above, ...others] = world.knowledge.facts({ predicate: "isOnTopOf", object: base });
  expect(others).toEqual([]);
  return above ? [above.subject, ...pileOn(world, above.subject)] : [];
};
const startsOf = (world, names) => new Map(names.map((name) => [name, positionOf(world, name)]));
const numbered = (name, count) => Array.from({ length: count }, (_, index) => `${name}_${index + 1}`);

const PUBLISHED_DEPTHS = { 3: 16.67, 4: 31, 5: 61, 6: 140 };

test.each(sampled([3], [3, 4, 5, 6]))(
  "Hanoi with %i disks takes 2^n - 1 legal moves",
  async (count) => {
    const disks = numbered("disk", count).reverse();
    const arrange = (world) =>
      world.put(
        ...disks.map((id, level) => ({
          id,
          type: "Disk",
          shape: { cylinder: [0.018 + 0.004 * (count - 1 - level), 0.06] },
          position: [0.38, 0.62, 0.8 + 0.06 * level],
        })),
      );
    const { execution, depth, replayed } = await benchmark("hanoi", "moveTower", {
      given: ["right_peg"],
      arrange,
    });
    const piles = [["left_peg", ...disks], ["middle_peg"], ["right_peg"]];
    for (const [disk, onto] of named(execution, "stack").map((step) => step.arguments)) {
      const [from, to] = [disk, onto].map((top) => piles.find((pile) => pile.at(-1) === top));
      expect(onto.endsWith("peg") || onto > disk).toBe(true);
      to.push(from.pop());
    }
    expect(named(execution, "stack")).toHaveLength(2 ** count - 1);
    expect(named(execution, "changeHands").length).toBeGreaterThan(0);
    expect(depth).toBeLessThanOrEqual(PUBLISHED_DEPTHS[count]);
    expect(pileOn(await replayed(), "right_peg")).toEqual(disks);
  },
  900_000,
);

test("ten cubes are stacked in order, from above, with no handover and no pile of three on the table", async () => {
  const { world, execution, depth, replayed } = await benchmark("blocks", "stackInOrder");
  for (const { manipulation } of execution.done) {
    const [x, y, z, w] = manipulation.stages.find(({ name }) => name === "ENGAGE").orientation;
    expect(2 * (x * z - w * y)).toBeLessThan(-0.9);
    expect(new Set(manipulation.stages.map(({ hand }) => hand)).size).toBe(1);
    const [, across, height] = manipulation.placement.position;
    if (Math.abs(across) < 0.2) expect(height).toBeLessThan(0.65 + 2 * 0.04);
  }
  expect(positionOf(world, "robot")).toEqual([0, 0, 0]);
  expect(depth).toBeLessThanOrEqual(74);
  expect(pileOn(await replayed(), "red_tray")).toEqual([..."abcdefghij"].map((letter) => `cube_${letter}`));
});

test("blue blocks go left and green ones right, and the red ones stay on their tables", async () => {
  const { execution, depth, replayed } = await benchmark("sorting", "sort");
  const world = await replayed();
  const supportsOf = (names) => [...new Set(names.flatMap((name) => world.objects(name, "isOnTopOf")))];
  expect([numbered("blue", 7), numbered("green", 7), numbered("red", 14)].map(supportsOf)).toEqual([
    ["left_table"],
    ["right_table"],
    ["source_1", "source_2"],
  ]);
  expect(named(execution, "put").some(({ arguments: [block] }) => block.startsWith("red"))).toBe(true);
  expect(depth).toBeGreaterThanOrEqual(14);
  expect(depth).toBeLessThanOrEqual(44.5);
});

test("the green blocks get behind the blue ones, and all others are put back", async () => {
  const { fresh, execution, depth, replayed } = await benchmark("non-monotonic", "carryAcross");
  const homes = startsOf(fresh, [...numbered("red", 4), ...numbered("blue", 4)]);
  await replayed();
  for (const [block, home] of homes) {
    expectAt(fresh, block, home);
    expect(named(execution, "put").filter((step) => step.arguments[0] === block)).toHaveLength(2);
    if (block.startsWith("blue")) expectAt(fresh, block.replace("blue", "green"), [1.08, home[1], 0.81]);
  }
  expect(depth).toBeLessThanOrEqual(5.5);
});

test("a meal is washed, cooked and served in that order, and the radishes are put back", async () => {
  const { world, fresh, execution, depth, replayed } = await benchmark("kitchen", "prepareMeal");
  const homes = startsOf(fresh, numbered("radish", 4));
  await replayed();
  for (const [radish, home] of homes) expectAt(fresh, radish, home);
  const storyOf = (thing) =>
    execution.done
      .filter(({ name, arguments: [object] }) => object === thing && name !== "pick")
      .map(({ name, arguments: [, support] }) => support ?? name);
  for (const thing of [...numbered("cabbage", 2), ...numbered("glass", 2)]) {
    const isFood = thing.startsWith("cabbage");
    expect(storyOf(thing)).toEqual(["dishwasher", "wash", ...(isFood ? ["microwave", "cook"] : []), "table"]);
    expect(world.objects(thing, "hasBeen")).toEqual(isFood ? ["cooked", "washed"] : ["washed"]);
    expect(fresh.objects(thing, "isOnTopOf")).toEqual(["table"]);
  }
  expect(depth).toBeLessThanOrEqual(13.5);
});
