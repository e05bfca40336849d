import { describe, expect, test } from "vitest";
import { box, expectError, openWorld, person, TABLE } from "../support/worlds.js";

const cube = (id, position) => box(id, [0.06, 0.06, 0.06], position);
const seated = (id, x, yaw = 0) => person(id, [x, 0, 0], yaw, { posture: "SITTING" });
const effort = (world, to, target, agent = "bob") => world.abilities.ability({ agent, to, target }).effort;

function cellsOf(world, agent, to, test) {
  const { origin, cell, counts, efforts } = world.abilities.effortMap({ agent, to, centre: [0, 0, 1.25] });
  return [...efforts].flatMap((digit, index) => {
    const steps = [
      index % counts[0],
      Math.floor(index / counts[0]) % counts[1],
      Math.floor(index / counts[0] / counts[1]),
    ];
    const centre = steps.map((step, axis) => origin[axis] + (step + 0.5) * cell);
    return test(Number(digit), centre) ? [{ index, centre, level: Number(digit) }] : [];
  });
}
const onTheTable = ([x, y, z]) => Math.abs(x) < 0.4 && Math.abs(y) < 0.8 && z > 0.75 && z < 0.8;

describe("abilities", () => {
  test("a toy's visibility score is 0 when hidden, and grows as it comes clear and closer", async () => {
    const world = await openWorld();
    const score = async (position) => {
      await world.put({ id: "dog", position });
      return world.abilities.ability({ agent: "bob", to: "SEE", target: "dog" }).visibility;
    };
    await world.put(
      TABLE,
      seated("bob", -0.9),
      box("screen", [0.02, 0.4, 0.4], [0, 0, 0.95]),
      box("dog", [0.08, 0.1, 0.1], [0, 0, 0]),
    );
    const [hidden, masked, clear] = [
      await score([0.2, 0, 0.8]),
      await score([0.3, 0.27, 0.8]),
      await score([-0.2, 0.1, 0.8]),
    ];
    expect([hidden, masked > 0, clear > 2 * masked]).toEqual([0, true, true]);

    // A 10 cm square, face on at 2 m, fills 0.0025 sr of a view of 2.96 sr.
    await world.put({ id: "bob", posture: "STANDING", lookAt: [1.14, 0, 1.6275] });
    expect((await score([1.14, 0, 1.6275])) / (0.0025 / 2.96)).toBeCloseTo(1, 1);
  });

  test("each level of effort to see, with the blockers nearest first", async () => {
    const world = await openWorld();
    await world.put(
      TABLE,
      seated("bob", -0.75),
      cube("ahead", [-0.1, 0.5, 0.78]),
      cube("aside", [-0.75, 2, 1]),
      cube("behind", [-3, 0, 1]),
      box("carton", [0.1, 0.5, 0.28], [0, -0.1, 0.89]),
      box("tape", [0.06, 0.06, 0.03], [0.3, -0.1, 0.765]),
      box("wall", [0.1, 3, 2.5], [2, 0, 1.25]),
      cube("beyond", [2.5, -0.2, 0.03]),
      box("safe", [0.5, 0.5, 0.5], [0, 3, 0.25]),
      cube("gold", [0, 3, 0.2]),
    );
    const efforts = ["ahead", "aside", "behind", "tape", "beyond", "gold"].map((id) =>
      effort(world, "SEE", id),
    );
    expect(efforts).toEqual(["NONE", "LIMB", "TORSO", "WHOLE_BODY", "DISPLACEMENT", "IMPOSSIBLE"]);
    expect(world.abilities.ability({ agent: "bob", to: "SEE", target: "beyond" }).blockers).toEqual([
      "carton",
      "wall",
    ]);
  });

  test("each level of effort to reach, under the person's own cap", async () => {
    const world = await openWorld();
    await world.put(
      TABLE,
      seated("bob", -0.75),
      cube("near", [-0.3, 0, 0.78]),
      cube("tape", [0.1, 0.1, 0.78]),
      cube("shelf", [-0.5, 0, 1.9]),
      cube("far", [3, 0, 0.5]),
      cube("ceiling", [0, 0, 3]),
    );
    const efforts = () => ["near", "tape", "shelf", "far", "ceiling"].map((id) => effort(world, "REACH", id));
    expect(efforts()).toEqual(["LIMB", "TORSO", "WHOLE_BODY", "DISPLACEMENT", "IMPOSSIBLE"]);
    world.add("bob maxEffort LIMB");
    expect([efforts().slice(0, 2), world.has("tape isReachableBy bob")]).toEqual([
      ["LIMB", "IMPOSSIBLE"],
      false,
    ]);
    world.add("bob maxEffort DISPLACEMENT", "bob leanLimit 0", "bob waistLimit 0");
    expect(efforts()[1]).toBe("DISPLACEMENT");
  });

  test("walking needs a way there", async () => {
    const world = await openWorld();
    const walls = [1, -1].flatMap((sign) => [
      box(`x${sign + 1}`, [0.05, 4, 2], [5 + 2 * sign, 0, 1]),
      box(`y${sign + 1}`, [4, 0.05, 2], [5, 2 * sign, 1]),
    ]);
    await world.put(person("bob", [0, 0, 0]), cube("key", [5, 0, 1]), ...walls);
    expect(effort(world, "REACH", "key")).toBe("IMPOSSIBLE");
    await world.scene.update({ remove: ["x2"] });
    expect(effort(world, "REACH", "key")).toBe("DISPLACEMENT");
  });

  test("grasping needs a small enough thing and room for the fingers", async () => {
    const world = await openWorld();
    const clamp = (id, x, y) => box(id, [0.06, 0.06, 0.06], [x, y, 0.78]);
    await world.put(
      TABLE,
      person("bob", [-0.6, 0, 0]),
      cube("free", [-0.3, 0.2, 0.78]),
      cube("wedged", [-0.2, -0.2, 0.78]),
      clamp("one", -0.14, -0.2),
      clamp("other", -0.2, -0.26),
    );
    expect(["free", "table"].map((id) => effort(world, "GRASP", id))).toEqual([
      effort(world, "REACH", "free"),
      "IMPOSSIBLE",
    ]);
    expect(world.abilities.ability({ agent: "bob", to: "GRASP", target: "wedged" })).toMatchObject({
      effort: "IMPOSSIBLE",
      blockers: expect.arrayContaining(["one", "other"]),
    });
    await expectError(() => effort(world, "SEE", "fre"), "NOT_FOUND", /"free"/);
  });
});

describe("maps", () => {
  test("two agents across a table share no reachable cell until the person leans", async () => {
    const world = await openWorld(":robot :armLength 0.7 .");
    await world.put(TABLE, seated("bob", -0.85), { id: "robot", position: [0.65, 0, 0], yaw: Math.PI });
    const robot = new Set(cellsOf(world, "robot", "REACH", (level) => level === 1).map(({ index }) => index));
    const shared = (most) =>
      cellsOf(world, "bob", "REACH", (level) => level <= most).filter(({ index }) => robot.has(index)).length;
    expect([shared(1), shared(2) > 0]).toEqual([0, true]);
  });

  test("someone pressed against the table covers less of it by leaning than someone further back", async () => {
    const world = await openWorld(":bob :waistLimit 0 .");
    const coverage = async (x) => {
      await world.put(TABLE, seated("bob", x));
      return cellsOf(world, "bob", "REACH", (level, centre) => level <= 2 && onTheTable(centre)).length;
    };
    expect(await coverage(-0.53)).toBeLessThan(await coverage(-0.8));
  });

  test("the maps agree with the abilities for a speck in the cell", async () => {
    const world = await openWorld();
    await world.put(
      TABLE,
      seated("bob", -0.8),
      box("carton", [0.2, 0.4, 0.3], [0, 0, 0.9]),
      box("screen", [0.05, 1, 2], [0.9, 0.8, 1]),
    );
    const isFree = ([x, y, z]) => Math.abs(x) > 0.4 || Math.abs(y) > 0.8 || z > 0.75;
    const samples = (to, most) =>
      cellsOf(world, "bob", to, (level, centre) => level <= most && isFree(centre)).filter(
        (_, index) => index % (most === 5 ? 997 : 101) === 0,
      );
    for (const [to, cells] of [
      ["SEE", samples("SEE", 5)],
      ["REACH", samples("REACH", 3)],
    ]) {
      let agreeing = 0;
      for (const { centre, level } of cells) {
        await world.put({ id: "speck", shape: { sphere: 0.001 }, position: centre });
        const exact = ["NONE", "LIMB", "TORSO", "WHOLE_BODY"].indexOf(effort(world, to, "speck"));
        if ((exact < 0 ? 5 : exact) === level) agreeing++;
      }
      expect(agreeing / cells.length, to).toBeGreaterThan(0.95);
    }
  });
});

describe("affordances", () => {
  test("supports and containers are found from shape alone", async () => {
    const world = await openWorld();
    const bin = { shape: { container: [0.3, 0.3, 0.3] } };
    await world.put(
      box("box", [0.3, 0.3, 0.3], [0, 0, 0.15]),
      { id: "bin", ...bin },
      { id: "upturned", ...bin, orientation: [1, 0, 0, 0] },
      { id: "ball", shape: { sphere: 0.03 } },
    );
    const kinds = Object.fromEntries(
      world.scene.bodies().map((body) => [body.id, [body.isSupport(), body.isContainer()]]),
    );
    expect(kinds).toEqual({
      box: [true, false],
      bin: [false, true],
      upturned: [true, false],
      ball: [false, false],
    });
  });

  async function faceToFace() {
    const world = await openWorld();
    await world.put(
      box("table", [0.8, 2.4, 0.75], [0, 0, 0.375]),
      box("carton", [0.1, 0.5, 0.4], [0.05, 0.45, 0.95]),
      { id: "bottle", shape: { cylinder: [0.03, 0.16] }, position: [0.25, -0.1, 0.83] },
      seated("bob", -0.8),
      { id: "robot", position: [0.65, 0, 0], yaw: Math.PI },
    );
    const places = (task, more = {}) =>
      world.abilities.places({ task, performer: "robot", recipient: "bob", object: "bottle", ...more });
    return { world, places };
  }

  test.each([
    ["GIVE", true, true, false],
    ["SHOW", true, undefined, false],
    ["MAKE_ACCESSIBLE", true, true, true],
    ["HIDE", false, undefined, true],
    ["PUT_AWAY", true, false, true],
    ["HIDE_AWAY", false, false, true],
  ])(
    "the best places to %s do what they promise once the bottle is there",
    async (task, sees, reaches, isSupported) => {
      const { world, places } = await faceToFace();
      const best = places(task, { limit: 5 }).places;
      expect(best).toHaveLength(5);
      for (const { position, support } of best) {
        await world.put({ id: "bottle", position: [9, 9, 9] });
        await world.put({ id: "bottle", position });
        expect([world.has("bottle isReachableBy robot"), world.has("bottle isVisibleBy bob")]).toEqual([
          true,
          sees,
        ]);
        if (reaches !== undefined) expect(world.has("bottle isReachableBy bob")).toBe(reaches);
        expect(world.objects("bottle", "isOnTopOf")).toEqual(isSupported ? [support] : []);
      }
    },
  );

  test("a task leaves under 1% of the workspace, and showing more than giving more than making accessible", async () => {
    const { places } = await faceToFace();
    const [show, give, accessible] = ["SHOW", "GIVE", "MAKE_ACCESSIBLE"].map(
      (task) => places(task, { maxEffort: "LIMB", limit: 1e6 }).places.length,
    );
    expect([show > give, give > accessible, accessible > 0]).toEqual([true, true, true]);
    // The air is sampled every 10 cm, which makes 18,000 points of the thesis's 144,000 cells.
    expect(give).toBeLessThan(180);
  });

  test("a task that cannot be done says what would help", async () => {
    const { world, places } = await faceToFace();
    await world.put({ id: "bob", position: [-5, 0, 0] });
    expect(places("GIVE")).toEqual({
      places: [],
      failure: {
        reason: expect.stringMatching(/bob can see and can reach/),
        advice: ["Set maxEffort to DISPLACEMENT.", "Bring robot and bob closer together."],
      },
    });
    expect(places("GIVE", { maxEffort: "DISPLACEMENT" }).places[0].performerEffort).toBe("DISPLACEMENT");
  });
});
