import { describe, expect, test } from "vitest";
import { box, expectError, folderWith, openWorld, person, sentences, TABLE } from "../support/worlds.js";

const cube = (id, position, more?) => box(id, [0.1, 0.1, 0.1], position, more);
const open = (id, size, position, more?) => ({ id, shape: { container: size }, position, ...more });
const UPSIDE_DOWN = [1, 0, 0, 0];
const about = (world, ...predicates) =>
  sentences(predicates.flatMap((predicate) => world.knowledge.facts({ predicate })));
const KINDS = ["isClosedInside", "isLyingInside", "isCoveredBy", "isEnclosedBy"];

describe("objects", () => {
  test("the cube under the box in the bin gives Pandey's eight facts", async () => {
    const world = await openWorld();
    await world.put(
      TABLE,
      open("bin", [0.4, 0.4, 0.3], [0, 0, 0.9]),
      open("box", [0.2, 0.2, 0.15], [0, 0, 0.83], { orientation: UPSIDE_DOWN }),
      box("cube", [0.05, 0.05, 0.05], [0, 0, 0.78]),
      box("dog", [0.15, 0.08, 0.12], [0, 0.5, 0.81]),
      { id: "tape", shape: { cylinder: [0.05, 0.03] }, position: [0, -0.5, 0.765] },
    );
    expect(about(world, "isOnTopOf", "isInTheAir", ...KINDS)).toEqual([
      "bin isOnTopOf table",
      "box isLyingInside bin",
      "box isOnTopOf bin",
      "cube isCoveredBy box",
      "cube isLyingInside bin",
      "cube isOnTopOf bin",
      "dog isOnTopOf table",
      "tape isOnTopOf table",
    ]);
  });

  test("a plain box is a closed one, a ring encloses, and a pen sticks out of its cup", async () => {
    const world = await openWorld();
    const side = (size, position) => ({ shape: { box: size }, position });
    const ring = {
      parts: [1, -1].flatMap((sign) => [
        side([0.01, 0.3, 0.2], [0.15 * sign, 0, 0]),
        side([0.3, 0.01, 0.2], [0, 0.15 * sign, 0]),
      ]),
    };
    await world.put(
      box("safe", [0.4, 0.4, 0.4], [2, 0, 0.2]),
      cube("gold", [2, 0, 0.1]),
      { id: "ring", shape: ring, position: [3, 0, 0.1] },
      cube("die", [3, 0, 0.05]),
      open("cup", [0.08, 0.08, 0.08], [4, 0, 0.04]),
      { id: "pen", shape: { cylinder: [0.005, 0.2] }, position: [4, 0, 0.105] },
    );
    expect(about(world, ...KINDS)).toEqual([
      "die isEnclosedBy ring",
      "gold isClosedInside safe",
      "pen isLyingInside cup",
    ]);
    expect(about(world, "isIn")).toEqual(["die isIn ring", "gold isIn safe", "pen isIn cup"]);
  });

  test("what is under a table, or sunk a little into it, is not in it", async () => {
    const world = await openWorld();
    const legs = [0.35, -0.35].flatMap((x) =>
      [0.35, -0.35].map((y) => ({ shape: { box: [0.05, 0.05, 0.7] }, position: [x, y, 0.35] })),
    );
    const desk = { parts: [{ shape: { box: [0.8, 0.8, 0.04] }, position: [0, 0, 0.72] }, ...legs] };
    await world.put(
      { id: "desk", shape: desk, position: [3, 0, 0] },
      cube("ball", [3, 0, 0.05]),
      TABLE,
      box("card", [0.1, 0.1, 0.002], [0, 0, 0.747]),
    );
    expect(about(world, "isIn", "isOnTopOf")).toEqual(["card isOnTopOf table"]);
  });

  test("only the nearest surface bears a thing, and what loses it is in the air", async () => {
    const world = await openWorld();
    await world.put(
      TABLE,
      box("mat", [0.3, 0.3, 0.01], [0, 0, 0.755]),
      cube("mug", [0, 0, 0.81]),
      cube("lamp", [0, 0.5, 1.5]),
      cube("shoe", [2, 0, 0.05]),
    );
    expect(about(world, "isOnTopOf", "isAbove", "isInTheAir")).toEqual([
      "lamp isAbove table",
      "lamp isInTheAir true",
      "mat isAbove table",
      "mat isOnTopOf table",
      "mug isAbove mat",
      "mug isAbove table",
      "mug isOnTopOf mat",
    ]);
    await world.scene.update({ remove: ["table"] });
    expect(about(world, "isOnTopOf", "isInTheAir")).toEqual([
      "lamp isInTheAir true",
      "mat isInTheAir true",
      "mug isOnTopOf mat",
    ]);
  });

  test("an area blocks nothing, and everyone knows it", async () => {
    const world = await openWorld();
    await world.put(
      { id: "kitchen", shape: { area: [4, 4, 3] }, position: [2, 0, 1.5] },
      cube("mug", [2, 0, 1]),
      person("bob", [-1, 0, 0]),
    );
    expect([about(world, "isInArea"), world.has("mug isInArea kitchen", "bob")]).toEqual([
      ["mug isInArea kitchen"],
      true,
    ]);
  });

  test("a relation ends only a band beyond where it begins", async () => {
    const world = await openWorld("", { thresholds: { noise: 0, nextTo: 0.5, band: 0.1 } });
    await world.put(cube("one", [0, 0, 0.05]), cube("other", [2, 0, 0.05]));
    const verdicts = [];
    for (const gap of [0.55, 0.45, 0.55, 0.65, 0.55]) {
      await world.put({ id: "other", position: [gap + 0.1, 0, 0.05] });
      verdicts.push(world.has("one isNextTo other"));
    }
    expect(verdicts).toEqual([false, true, true, false, false]);
  });

  test("left and front are each viewer's own", async () => {
    const world = await openWorld();
    await world.put(
      TABLE,
      cube("mug", [0, 0.1, 0.8]),
      cube("book", [0, -0.1, 0.8]),
      { id: "robot", position: [-1.2, 0, 0] },
      person("bob", [1.2, 0, 0], Math.PI),
      person("carl", [0, 2, 0], -Math.PI / 2),
    );
    const direction = (agent) =>
      ["isAtLeftOf", "isAtRightOf", "isInFrontOf", "isBehind"].filter((name) =>
        world.has(`mug ${name} book`, agent),
      );
    expect(["robot", "bob", "carl"].map(direction)).toEqual([
      ["isAtLeftOf"],
      ["isAtRightOf"],
      ["isInFrontOf"],
    ]);
  });
});

describe("agents", () => {
  test("sight needs the field of view and a clear line, and glass stops only the hand", async () => {
    const world = await openWorld();
    await world.put(
      TABLE,
      person("bob", [-0.6, 0, 0]),
      cube("mug", [0.05, 0, 0.8]),
      cube("far", [5, 0, 1]),
      cube("behind", [-2, 0, 1]),
    );
    const access = (id) => [world.has(`${id} isVisibleBy bob`), world.has(`${id} isReachableBy bob`)];
    expect(["mug", "far", "behind"].map(access)).toEqual([
      [true, true],
      [true, false],
      [false, false],
    ]);
    await world.put(box("screen", [0.02, 3, 2], [-0.15, 0, 1.75]));
    expect(access("mug")).toEqual([false, false]);
    await world.put({ id: "screen", transparent: true });
    expect(access("mug")).toEqual([true, false]);
  });

  test("looking, pointing and facing", async () => {
    const world = await openWorld();
    const bob = person("bob", [0, 0, 0], 0, { lookAt: [3, 2, 1.4], rightHand: [0.6, -0.39, 1.43] });
    await world.put(
      bob,
      cube("clock", [3, 2, 1.4]),
      cube("switch", [3, -1.2, 1.4]),
      person("anne", [4, 0.3, 0], Math.PI / 2),
    );
    expect(["isLookingAt", "isPointingAt", "isFacing"].map((name) => world.objects("bob", name))).toEqual([
      ["clock"],
      ["switch"],
      ["anne"],
    ]);
    expect(world.objects("anne", "isFacing")).toEqual([]);
  });

  test.each([
    [0.4, "Intimate"],
    [1, "Personal"],
    [3, "Social"],
    [9, "Public"],
  ])("at %s m two people are in each other's %s zone alone", async (distance, zone) => {
    const world = await openWorld();
    await world.put(person("bob", [0, 0, 0]), person("anne", [2, 0, 0]));
    await world.put({ id: "anne", position: [distance, 0, 0] });
    expect(sentences(world.knowledge.facts()).filter((each) => /^(bob|anne) .*Zone/.test(each))).toEqual([
      `anne isIn${zone}ZoneOf bob`,
      `bob isIn${zone}ZoneOf anne`,
    ]);
  });

  test("a tracked head tells sitting from leaning", async () => {
    const world = await openWorld();
    const postures = [];
    for (const head of [
      [0, 0, 1.62],
      [0, 0, 1.2],
      [0.55, 0, 1.33],
    ]) {
      await world.put(person("bob", [0, 0, 0], 0, { head }));
      postures.push(...world.objects("bob", "hasPosture"));
    }
    expect(postures).toEqual(["standing", "sitting", "standing"]);
  });

  test("a hand hangs, moves, manipulates, rests on a box and rests on the table", async () => {
    const world = await openWorld();
    let time = 0;
    const frame = async (rightHand) => {
      time += 200;
      await world.scene.update({ upsert: [{ id: "bob", rightHand }], time: new Date(time) });
      return ["hasRightHandMode", "hasRightHandMotion", "isRestingHandOn"]
        .flatMap((name) => world.objects("bob", name))
        .join(" ");
    };
    const stay = async (point) =>
      [await frame(point), await frame(point), await frame(point), await frame(point)].at(-1);
    await world.put(TABLE, box("box", [0.2, 0.2, 0.2], [-0.1, -0.2, 0.85]), person("bob", [-0.6, 0, 0]));
    expect(await stay([-0.6, -0.2, 0.78])).toBe("hanging");
    const raising = [];
    for (const height of [1.1, 1.15, 1.2, 1.25]) raising.push(await frame([-0.27, -0.2, height]));
    expect(raising).toEqual(["manipulating", "manipulating", "manipulating", "manipulating moving"]);
    expect(await stay([-0.27, -0.2, 1.25])).toBe("manipulating");
    expect(await stay([-0.1, -0.2, 0.99])).toBe("resting box");
    expect(await stay([-0.2, 0.2, 0.79])).toBe("resting table");
  });

  test("a thing is held once nothing else bears it, and a sofa never is", async () => {
    const world = await openWorld();
    await world.put(
      TABLE,
      cube("mug", [-0.2, 0, 0.8]),
      person("bob", [-0.6, 0, 0], 0, { rightHand: [-0.27, 0, 0.8], leftHand: [-0.42, 0.3, 0.7] }),
    );
    expect(world.objects("bob", "isHolding")).toEqual([]);
    await world.put({ id: "mug", position: [-0.2, 0, 1] }, { id: "bob", rightHand: [-0.27, 0, 1] });
    expect(about(world, "isHeldBy", "isInTheAir")).toEqual(["mug isHeldBy bob"]);
    await world.put({ id: "bob", rightHand: null });
    expect(about(world, "isHeldBy", "isInTheAir", "hasJustMoved")).toEqual([
      "bob hasJustMoved mug",
      "mug isInTheAir true",
    ]);
  });

  test("sizes and limits are facts about the person", async () => {
    const world = await openWorld();
    await world.put(
      person("bob", [0, 0, 0]),
      box("fence", [0.05, 4, 1.3], [1, 0, 0.65]),
      cube("kite", [2, 0, 1.2]),
    );
    expect(world.has("kite isVisibleBy bob")).toBe(true);
    world.add("bob height 1.1");
    expect(world.has("kite isVisibleBy bob")).toBe(false);
    await expectError(() => world.add("bob horizontalFieldOfView 120"), "BAD_INPUT", /radians/);
  });
});

test("a world can bring a relation of its own, which people assess too", async () => {
  const folder = folderWith({
    "world.yaml": "relations: [taller.ts]",
    "taller.ts": `export default { name: "isTallerThan", kind: "pair", within: 2, holds: (one, other) => !one.anatomy && one.top > other.top };`,
  });
  const world = await openWorld("", { folder });
  await world.put(
    cube("low", [2, 0, 0.05]),
    cube("high", [3.5, 0, 0.5]),
    cube("distant", [9, 0, 0.3]),
    person("bob", [-1, 0, 0]),
  );
  expect([about(world, "isTallerThan"), world.has("high isTallerThan low", "bob")]).toEqual([
    ["high isTallerThan low"],
    true,
  ]);
});
