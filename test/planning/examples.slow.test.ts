// The figures and policies are those of the original HATP/EHDA and its successor, and of Buisan 2021.
import { describe, expect, test } from "vitest";
import { triples } from "../support/worlds.js";
import { actionsOf, branchesOf, labelOf, openExample, openMugs } from "./plans.js";

const CHEAP_COMPLAINTS = { costs: { answer: 10, complain: 1 } };

describe("mugs", () => {
  test.each([
    [1, 2, 2, 2],
    [2, 8, 5, 3.5],
    [3, 30, 5, 4.25],
    [4, 128, 5, 4.625],
    [5, 650, 5, 4.8125],
  ])(
    "%i have %i leaves, and cost %d, or %d where complaints are cheap",
    async (mugs, leaves, dear, cheap) => {
      const { plan } = await openMugs(mugs);
      expect(await plan("fetchMug bob")).toMatchObject({ status: "SOLVED", cost: dear, branches: mugs });
      expect(await plan("fetchMug bob", CHEAP_COMPLAINTS)).toMatchObject({ cost: cheap, branches: mugs });
      expect(await plan("fetchMug bob", { options: { exhaustive: true } })).toMatchObject({
        leaves,
        cost: dear,
      });
    },
  );

  test("the robot asks, or tries one after another, and the plan keeps its hierarchy", async () => {
    const { plan } = await openMugs(2);
    const asking = await plan("fetchMug bob");
    expect(branchesOf(asking)).toEqual([
      "ask, answer m0, pick m0, -, go, -",
      "ask, answer m1, pick m1, -, go, -",
    ]);
    expect(branchesOf(await plan("fetchMug bob", CHEAP_COMPLAINTS))).toEqual([
      "pick m0, -, go, -",
      "pick m0, complain, drop, -, pick m1, -, go, -",
    ]);
    const lineage = (id) =>
      asking.steps.filter((step) => step.id === id).flatMap((step) => [step.name, ...lineage(step.parent)]);
    expect(lineage(asking.first[0])).toEqual(["ask", "getMug", "fetchMug"]);
  });

  test("it does not ask about mugs that cannot be told apart, or that it cannot reach", async () => {
    const { plan, world } = await openMugs(4);
    world.knowledge.revise({
      remove: triples("m1 hasColor c1", "m3 isReachableBy robot"),
      add: triples("m1 hasColor c0"),
      common: true,
    });
    const found = await plan("fetchMug bob");
    expect(found).toMatchObject({ status: "SOLVED", branches: 3 });
    expect(actionsOf(found).map(labelOf).join()).not.toMatch(/answer m[01]|m3/);
  });

  test("the worst case is least where it asks", async () => {
    const { plan } = await openMugs(5);
    const expected = await plan("fetchMug bob", CHEAP_COMPLAINTS);
    const cautious = await plan("fetchMug bob", {
      ...CHEAP_COMPLAINTS,
      options: { selection: "WORST_CASE" },
    });
    expect([expected.worstCost, cautious.worstCost, cautious.cost]).toEqual([14, 13, 13]);
  });
});

describe("coffee", () => {
  const water = (cupboard) => `water, pick ${cupboard}, pour, put, -, serve, -`;

  test.each([
    [
      {},
      11.6,
      [
        "inform kitchen, -, ask, try pantry, water, put, pour, -, serve, -",
        `inform kitchen, -, ask, ${water("pantry")}`,
      ],
    ],
    [
      { inform: 2 },
      12.5,
      ["ask, try kitchen, water, try pantry, pour, put, serve, -", `ask, ${water("pantry")}`],
    ],
    [{ ask: 10 }, 15, ["water, -, pour, -, pick pantry, -, put, -, serve, -"]],
  ])("with the costs %j it comes to %d", async (costs, cost, branches) => {
    const { plan } = await openExample("coffee");
    const found = await plan("makeCoffee", { costs });
    expect([found.status, found.cost, branchesOf(found)]).toEqual(["SOLVED", cost, branches]);
    expect((await plan("makeCoffee", { costs, options: { exhaustive: true } })).leaves).toBe(6);
  });

  test("there is nothing to tell if the kitchen does hold coffee", async () => {
    const { plan, world } = await openExample("coffee");
    world.add("kitchen contains coffee");
    const found = await plan("makeCoffee", { options: { exhaustive: true } });
    expect([found.cost, found.leaves, branchesOf(found)]).toEqual([
      11.5,
      4,
      ["ask, try kitchen, water, put, pour, -, serve, -", `ask, ${water("kitchen")}`],
    ]);
  });
});

describe("cubes", () => {
  const movesOf = (plan) =>
    actionsOf(plan).flatMap(({ name, arguments: [, cube, area] }) =>
      name === "place" ? `${cube} ${area}` : [],
    );

  test("c2 goes first, before c1 joins it and they cannot be told apart", async () => {
    const { plan } = await openExample("cubes");
    const found = await plan("sortCubes bob c1 black_area c2 white_area");
    expect(movesOf(found)).toEqual(["c2 white_area", "c1 black_area"]);
    expect(actionsOf(found)[0]).toMatchObject({
      agents: ["robot", "bob"],
      utterance: "Take the cube in the black area.",
    });
  });

  test("a swap takes a detour", async () => {
    const { plan } = await openExample("cubes");
    expect(movesOf(await plan("sortCubes bob c1 black_area c2 red_area"))).toEqual([
      "c1 white_area",
      "c2 red_area",
      "c1 black_area",
    ]);
  });

  test("the robot points where words cost more", async () => {
    const { plan } = await openExample("cubes");
    const references = async (costs) =>
      actionsOf(await plan("sortCubesPointing bob c3 red_area c1 white_area", { costs }))
        .map(labelOf)
        .filter((label) => /^(point|tellToTake)/.test(label));
    expect(await references({})).toEqual(["tellToTake bob c3", "point bob c1"]);
    expect(await references({ point: 9 })).toEqual(["tellToTake bob c3", "tellToTake bob c1"]);
  });
});

describe("pasta", () => {
  const cook = { humanTasks: ["cookPasta"] };
  const utterancesOf = ({ steps }) => steps.flatMap(({ utterance }) => utterance ?? []);

  test("the robot mentions the salt just before the pouring, and not the stove", async () => {
    const { plan } = await openExample("pasta");
    const found = await plan("prepare", cook);
    expect(branchesOf(found)[0]).toBe("go storeroom, salt, grab, light, go kitchen, clean, say water, pour");
    expect(utterancesOf(found)).toEqual(["The water is salted."]);
  });

  test("with delaying it waits two turns, salts in view and says nothing", async () => {
    const { plan, world } = await openExample("pasta");
    world.knowledge.revise({ add: triples("stove isLit true"), common: true });
    const found = await plan("prepare", { ...cook, options: { delay: true } });
    expect(branchesOf(found)[0]).toBe("go storeroom, WAIT, grab, WAIT, go kitchen, salt, pour, clean, -");
    expect(utterancesOf(found)).toEqual([]);
  });

  test("whatever Bob is wrong about at the start, it is solved", async () => {
    const { plan, world } = await openExample("pasta");
    const variables = [
      ["water isSalted", "true", "false"],
      ["stove isLit", "true", "false"],
      ["pasta isInArea", "kitchen", "storeroom"],
    ];
    for (let bits = 0; bits < 64; bits++) {
      const values = (shift) =>
        triples(
          ...variables.map(([what, ...values], index) => `${what} ${values[(bits >> (shift + index)) & 1]}`),
        );
      for (const [agent, add] of [
        [undefined, values(0)],
        ["bob", values(3)],
      ])
        world.knowledge.revise({
          agent,
          add,
          remove: triples("pasta isInArea kitchen", "pasta isInArea storeroom"),
        });
      const found = await plan("prepare", cook);
      expect(found.status, `case ${bits}: ${found.failure ?? found.warnings}`).toBe("SOLVED");
      expect(utterancesOf(found).join()).not.toMatch(/stove/);
    }
  });
});
