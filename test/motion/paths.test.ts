import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { data, dataTest } from "../support/needs.js";
import { served } from "../support/serving.js";
import { box, expectError, folderWith, person } from "../support/worlds.js";
import { along, apart, gapTo, leastGap, nearestApproach, robotAt, room, stage, wall } from "./stage.js";

const degrees = (angle) => (angle * Math.PI) / 180;
const INDIFFERENT = { safety: 0, visibility: 0, hidden: 0 };
const RUNS = { seed: 10, numRuns: Number(process.env.RUNS ?? 25) };
/** The default body's radius with its margin, and the forbidden radius. */
const [RADIUS, FORBIDDEN] = [0.3 - 1e-6, 0.55 - 1e-6];

async function pathIn(bodies, goal, more = {}, turtle = "") {
  const world = await stage(bodies, turtle);
  return world.plan.path({ agent: "robot", goal, ...more });
}
const whereXIs = (points, x) => along(points).find((point) => point[0] >= x);

describe("the scenes of Sisbot 2008", () => {
  const FRONT = [...room(10, 10), person("bob", [5, 5, 0], degrees(90)), robotAt(1, 5)];

  test("it passes in front of a person", async () => {
    const { points } = await pathIn(FRONT, [9, 5]);
    expect(whereXIs(points, 5)[1]).toBeGreaterThan(5);
    expect(Math.abs(nearestApproach(points, [5, 5]) - 1.9)).toBeLessThan(0.2);
  });

  test("where it must pass behind, it keeps farther off", async () => {
    const walls = [wall("screen", [2.5, 5.7], [7.5, 5.7]), wall("divider", [5, 5.7], [5, 10])];
    const { points } = await pathIn([...FRONT, ...walls], [9, 5]);
    expect(whereXIs(points, 5)[1]).toBeLessThan(5);
    expect(Math.abs(nearestApproach(points, [5, 5]) - 2.8)).toBeLessThan(0.2);
  });

  test("it joins a conversation from the front, and not between the speakers", async () => {
    const speakers = [person("bob", [4.2, 5, 0], degrees(45)), person("anne", [5.8, 5, 0], degrees(135))];
    const bodies = [...room(10, 10), ...speakers, robotAt(5, 1)];
    const { points } = await pathIn(bodies, [5, 6.2]);
    expect(nearestApproach(points, [5, 5])).toBeGreaterThan(1.1);
    expect(points.at(-4)[1]).toBeGreaterThan(6.2);
    expect(
      nearestApproach((await pathIn(bodies, [5, 6.2], { weights: INDIFFERENT })).points, [5, 5]),
    ).toBeLessThan(0.1);
  });

  test("in a hallway it swerves to the right, and rejoins its lane late", async () => {
    const { points } = await pathIn(
      [...room(12, 3), person("bob", [6, 1.7, 0], Math.PI), robotAt(1, 1.5)],
      [11, 1.5],
    );
    const aside = (x) => 1.5 - whereXIs(points, x)[1];
    expect(aside(6)).toBeGreaterThan(1);
    expect(aside(8.5)).toBeGreaterThan(aside(3.5) + 0.3);
  });

  test("it comes out from behind a wall far from a seated person", async () => {
    const seated = person("bob", [4, 4, 0], degrees(45), { posture: "SITTING" });
    const bodies = [...room(10, 10), seated, wall("screen", [5, 2], [5, 5]), robotAt(8, 2)];
    // The line from the person past the end of the wall.
    const emerges = ({ points }) =>
      apart(
        along(points).find(([x, y]) => x > 4 && (y - 4) / (x - 4) > 1 / 0.95),
        [4, 4],
      );
    expect(Math.abs(emerges(await pathIn(bodies, [4, 5])) - 3)).toBeLessThan(0.2);
    expect(Math.abs(emerges(await pathIn(bodies, [4, 5], { weights: INDIFFERENT })) - 1.8)).toBeLessThan(0.2);
  });

  test("sitting, and a person's own wishes, change the room that they get", async () => {
    const roomFor = async (more, turtle = "") => {
      const bodies = FRONT.with(4, { ...FRONT[4], ...more });
      return nearestApproach((await pathIn(bodies, [9, 5], {}, turtle)).points, [5, 5]);
    };
    const usual = await roomFor({});
    expect(await roomFor({ posture: "SITTING" })).toBeGreaterThan(usual + 0.3);
    expect(await roomFor({}, ":bob :safetyDistance 3 .")).toBeGreaterThan(usual + 0.7);
    expect(await roomFor({}, ":bob :safetyWeight 0 .")).toBeLessThan(0.7);
    await expectError(
      () => roomFor({}, ':bob :safetyWeight "much" .'),
      "BAD_INPUT",
      /safetyWeight of bob must be a number/,
    );
  });

  test("each layer costs what its formula says", async () => {
    const screens = [wall("screen", [4, 6], [4.6, 6]), wall("pane", [5.4, 6], [6, 6], { transparent: true })];
    const world = await stage([...FRONT, ...screens]);
    const costAt = (x, y, layer) => {
      const { origin, cell, counts, costs } = world.plan.costMap({
        agent: "robot",
        weights: { ...INDIFFERENT, [layer]: 1 },
      });
      return costs[Math.floor((x - origin[0]) / cell) + counts[0] * Math.floor((y - origin[1]) / cell)];
    };
    expect(costAt(5, 4, "safety")).toBeCloseTo(0.5);
    expect(costAt(5, 3.5, "visibility")).toBeCloseTo(0.5);
    expect(costAt(5, 6.5, "visibility")).toBe(0);
    expect(costAt(4, 6.5, "hidden")).toBeCloseTo(1 - Math.hypot(1, 1.5) / 3);
    // Glass protects, and does not hide.
    expect([costAt(4, 6.5, "safety"), costAt(6, 6.5, "safety"), costAt(6, 6.5, "hidden")]).toEqual([0, 0, 0]);
    expect([costAt(5, 5.3, "safety"), costAt(4.3, 6, "safety")]).toEqual([null, null]);
  });
});

describe("further layers", () => {
  const OPEN = [...room(10, 6), robotAt(1, 3)];
  const area = (id, size, [x, y]) => ({ id, shape: { area: [...size, 2] }, position: [x, y, 1] });

  test("it does not pass between a person and what they are watching", async () => {
    const bodies = [
      ...room(10, 10),
      robotAt(1, 5),
      person("bob", [5, 3.5, 0], degrees(90)),
      box("tv", [1, 0.1, 1], [5, 8, 1]),
    ];
    expect(whereXIs((await pathIn(bodies, [9, 5])).points, 5)[1]).toBeLessThan(7.9);
    const weights = { layers: { attention: 2 } };
    const y = whereXIs((await pathIn(bodies, [9, 5], { weights }, ":bob :isWatching :tv .")).points, 5)[1];
    expect(y < 3.5 || y > 8).toBe(true);
  });

  test("an area's pathCost repels, or attracts", async () => {
    const avoided = await pathIn([...OPEN, area("rug", [2, 2], [5, 3])], [9, 3], {}, ":rug :pathCost 1 .");
    expect(leastGap(avoided.points, [box("rug", [1.8, 1.8, 1], [5, 3, 0])])).toBeGreaterThan(0);
    const favoured = await pathIn(
      [...OPEN, area("lane", [8, 0.6], [5, 4])],
      [9, 3],
      {},
      ":lane :pathCost -1 .",
    );
    expect(whereXIs(favoured.points, 5)[1]).toBeGreaterThan(3.6);
  });

  const LAYERS = `export default [
    { name: "spill", over({ subjects, body }) {
        const spills = subjects("a", "Spill").map(body);
        return (x, y) => (spills.some((spill) => Math.hypot(x - spill.x, y - spill.y) < 1) ? Infinity : 0);
    } },
    { name: "faulty", over: ({ holds }) => (holds("robot", "a", "Broken") ? () => -1 : undefined) },
    { name: "endless", over({ holds }) { while (holds("robot", "a", "Stuck")); } },
  ];`;

  test("a user's layer runs in the worker, its faults are named, and its time is limited", async () => {
    const costLayers = [join(folderWith({ "layers.ts": LAYERS }), "layers.ts")];
    const world = await stage([...OPEN, { ...area("puddle", [0.2, 0.2], [5, 3]), type: "Spill" }], "", {
      costLayers,
    });
    const ask = (more = {}) => world.motion.path({ agent: "robot", goal: [9, 3], ...more });
    expect(nearestApproach((await ask()).points, [5, 3])).toBeGreaterThan(0.9);
    expect((await ask({ weights: { layers: { spill: 0 } } })).length).toBeCloseTo(8);
    await expectError(() => ask({ weights: { layers: { spil: 0 } } }), "NOT_FOUND", /Did you mean "spill"/);
    world.add("robot a Broken");
    await expectError(ask, "BAD_INPUT", /The cost layer faulty: it gives -1/);
    world.remove("robot a Broken");

    world.add("robot a Stuck");
    const stuck = ask({ timeout: 1 });
    world.remove("robot a Stuck");
    await world.put(person("bob", [2, 5, 0]));
    await expectError(() => stuck, "TIMEOUT", /did not end within 1 s/);
    expect((await ask()).failure).toBeUndefined();
  });
});

describe("what cannot be done says why", () => {
  const HALVES = [
    ...room(10, 4),
    wall("left", [5, 0], [5, 1.5]),
    wall("right", [5, 2.5], [5, 4]),
    robotAt(1, 2),
  ];

  test.each([
    [
      "a start inside an obstacle",
      [box("crate", [1, 1, 1], [1, 2, 0.5])],
      [9, 2],
      /start, \(1, 2\), is inside crate/,
      /move it out/,
    ],
    ["a goal inside one", [], [5, 1], /goal, \(5, 1\), is inside left/, /nearest free place/],
    ["a goal too near to one", [], [9.9, 2], /too near to east/, /\(9.6, 2\)/],
    [
      "a goal too near to a person",
      [person("bob", [9, 2.4, 0])],
      [9, 2],
      /forbidden radius of bob/,
      /nearest free place/,
    ],
    ["a closed door", [box("door", [0.05, 1, 2], [5, 2, 1])], [9, 2], /unreachable/, /door is in the way/],
    ["a person in the door", [person("bob", [5, 2, 0])], [9, 2], /unreachable/, /Ask bob to make way/],
  ])("%s", async (_, bodies, goal, reason, advice) => {
    const { points, failure } = await pathIn([...HALVES, ...bodies], goal);
    expect(points).toEqual([]);
    expect(failure).toEqual({
      reason: expect.stringMatching(reason),
      advice: [expect.stringMatching(advice)],
    });
  });

  test("a robot that starts too near to things leaves without coming nearer", async () => {
    const table = box("table", [1, 2, 0.8], [1.7, 2, 0.4]);
    const { points } = await pathIn([...HALVES, table, person("bob", [1, 2.4, 0])], [9, 2]);
    expect(leastGap(points, [table])).toBeCloseTo(0.2, 5);
    expect(nearestApproach(points, [1, 2.4])).toBeCloseTo(0.4, 5);
  });

  test("bad requests are errors", async () => {
    const world = await stage([...HALVES]);
    world.agents.add({ id: "ghost" });
    const ask = (more) => () => world.plan.path({ agent: "robot", goal: [9, 2], ...more });
    await expectError(ask({ goal: [1] }), "BAD_INPUT", /goal needs 2 or 3 numbers/);
    await expectError(ask({ goal: [1, Number.NaN] }), "BAD_INPUT", /finite/);
    await expectError(ask({ goal: [9000, 2000] }), "LIMIT", /2,000 m/);
    await expectError(ask({ weights: { safety: -1 } }), "BAD_INPUT", /weights.safety must not be negative/);
    await expectError(ask({ agent: "robbot" }), "NOT_FOUND", /Did you mean "robot"/);
    await expectError(ask({ agent: "ghost" }), "NOT_FOUND", /ghost has no body/);
    await expectError(ask({ agent: "left" }), "NOT_FOUND", /Unknown agent "left"/);
  });
});

describe("shapes", () => {
  const part = (size, position) => ({ shape: { box: size }, position });
  const CART = { parts: [part([1.2, 0.5, 0.3], [0, 0, 0.15])] };
  const PORTER = { parts: [part([0.4, 0.4, 1.1], [0, 0, 0.55]), part([0.9, 0.1, 0.1], [0.6, 0, 1.05])] };
  const outlineOf = ([x, y, heading], [length, width]) =>
    along(
      [
        [1, 1],
        [-1, 1],
        [-1, -1],
        [1, -1],
        [1, 1],
      ].map(([ahead, aside]) => [(ahead * length) / 2, (aside * width) / 2]),
      0.02,
    ).map(([ahead, aside]) => [
      x + ahead * Math.cos(heading) - aside * Math.sin(heading),
      y + ahead * Math.sin(heading) + aside * Math.cos(heading),
    ]);

  test("a long robot goes lengthwise through a door that is narrower than it is long, and turns only where it can", async () => {
    const walls = [...room(8, 6), wall("left", [4, 0], [4, 2.6]), wall("right", [4, 3.4], [4, 6])];
    const { points } = await pathIn([...walls, robotAt(1.5, 1, 2, { shape: CART })], [7, 5, -1]);
    const turning = points.flatMap((to, index) => {
      const [x, y, from] =
        index === points.length - 1 ? to.with(2, points.at(-2)[2]) : points[Math.max(0, index - 1)];
      const turn = Math.atan2(Math.sin(to[2] - from), Math.cos(to[2] - from));
      return Array.from({ length: Math.ceil(Math.abs(turn) / 0.1) }, (_, step) => [
        x,
        y,
        from + Math.sign(turn) * 0.1 * step,
      ]);
    });
    const gaps = [...points, ...turning]
      .flatMap((pose) => outlineOf(pose, [1.2, 0.5]))
      .map((point) => Math.min(...walls.map((each) => gapTo(each, point))));
    expect(gaps.reduce((least, gap) => Math.min(least, gap))).toBeGreaterThan(0.049);
    expect(points.at(-1)).toEqual([7, 5, -1]);
  });

  test("an arm passes over a table but not through a wall, and a robot backs out of a niche", async () => {
    const goal = [4.4, 3, 0];
    const facing = (height) =>
      pathIn(
        [
          ...room(8, 6),
          box("desk", [1, 3, height], [5.3, 3, height / 2]),
          robotAt(2, 2, 0, { shape: PORTER }),
        ],
        goal,
      );
    expect((await facing(0.8)).points.at(-1)).toEqual(goal);
    expect((await facing(2)).failure.reason).toMatch(/too near to desk/);

    const niche = [wall("one", [6, 2.6], [8, 2.6]), wall("other", [6, 3.4], [8, 3.4])];
    const { points } = await pathIn([...room(8, 6), ...niche, robotAt(7.2, 3, 0, { shape: CART })], [2, 1]);
    expect(Math.abs(whereXIs(points.toReversed(), 6.3)[2])).toBeLessThan(0.1);
  });

  test("a robot passes over a rug and under a lamp, and the bodies that it carries do not block it", async () => {
    const things = [
      box("rug", [2, 2, 0.01], [4, 3, 0.005]),
      box("lamp", [1, 1, 0.2], [6, 3, 2]),
      box("tray", [0.2, 0.2, 0.05], [1.3, 3, 1]),
    ];
    const { length } = await pathIn(
      [...room(10, 6), ...things, robotAt(1, 3, 0, { rightHand: [1.2, 3, 1] })],
      [9, 3],
    );
    expect(length).toBeCloseTo(8);
  });

  test("a mesh counts triangle by triangle, so a path can lead through a building", async () => {
    const panel = ([x, y], [endX, endY]) =>
      `v ${x} ${y} 0\nv ${endX} ${endY} 0\nv ${endX} ${endY} 2\nv ${x} ${y} 2\nf -4 -3 -2 -1\n`;
    const lines = [
      [
        [0, 0],
        [8, 0],
      ],
      [
        [8, 0],
        [8, 6],
      ],
      [
        [8, 6],
        [0, 6],
      ],
      [
        [0, 6],
        [0, 0],
      ],
      [
        [4, 0],
        [4, 4.5],
      ],
    ];
    const folder = folderWith({
      "flat.obj": `${lines.map(([from, to]) => panel(from, to)).join("")}v 0 0 0\nv 8 0 0\nv 8 6 0\nv 0 6 0\nf -4 -3 -2 -1\n`,
    });
    const world = await stage(
      [{ id: "flat", shape: { mesh: "flat.obj" }, position: [0, 0, 0] }, robotAt(1, 1)],
      "",
      { assets: [folder] },
    );
    const { points } = await world.motion.path({ agent: "robot", goal: [7, 1] });
    expect(
      leastGap(
        points,
        lines.map(([from, to]) => wall("wall", from, to, { thickness: 0 })),
      ),
    ).toBeGreaterThan(RADIUS);
    expect(points.at(-1).slice(0, 2)).toEqual([7, 1]);
  });

  dataTest("PR2 fits through a door of 95 cm, and not one of 70", async () => {
    const through = async (width) => {
      const walls = [
        ...room(8, 5),
        wall("left", [4, 0], [4, 2.5 - width / 2]),
        wall("right", [4, 2.5 + width / 2], [4, 5]),
      ];
      const world = await stage(
        [...walls, robotAt(1.5, 1.5, 0, { shape: { urdf: "pr2_description/urdf/pr2.urdf" } })],
        "",
        { assets: [data("urdf")] },
      );
      return world.plan.path({ agent: "robot", goal: [6.5, 3.5] }).failure?.reason;
    };
    expect([await through(0.95), await through(0.7)]).toEqual([
      undefined,
      expect.stringMatching(/unreachable/),
    ]);
  });
});

describe("on random floors", () => {
  const between = (least, most) =>
    fc.integer({ min: least * 100, max: most * 100 }).map((each) => each / 100);
  const place = fc.tuple(between(0.5, 7.5), between(0.5, 5.5));
  const shape = fc.oneof(
    fc.tuple(between(0.01, 0.8), between(0.2, 3)).map((size) => ({ box: [...size, 1] })),
    between(0.02, 0.6).map((radius) => ({ cylinder: [radius, 1] })),
  );
  const things = fc.array(fc.tuple(place, shape, between(0, 3)), { minLength: 2, maxLength: 7 }).map((all) =>
    all.map(([position, shape, yaw], index) => ({
      id: `thing${index}`,
      shape,
      position: [...position, 0.5],
      yaw,
    })),
  );
  const people = fc
    .array(fc.tuple(place, between(-3, 3)), { maxLength: 3 })
    .map((all) => all.map(([position, yaw], index) => person(`person${index}`, [...position, 0], yaw)));

  /** Dijkstra over a finer lattice with 16 directions, whose ways are within 3% of the shortest. */
  function shortest(start, goal, isFree) {
    const steps = [-2, -1, 0, 1, 2]
      .flatMap((x) => [-2, -1, 0, 1, 2].map((y) => [x, y]))
      .filter(([x, y]) => x % 2 || y % 2);
    const [known, free] = [new Map([["0,0", 0]]), new Map()];
    const at = (x, y) => [start[0] + 0.05 * x, start[1] + 0.05 * y];
    const buckets = [[[0, 0]]];
    for (const bucket of buckets) {
      for (const [x, y] of bucket ?? []) {
        const length = known.get(`${x},${y}`);
        if (apart(at(x, y), goal) < 0.04) return length;
        for (const [stepX, stepY] of steps) {
          const [key, longer] = [`${x + stepX},${y + stepY}`, length + 0.05 * Math.hypot(stepX, stepY)];
          if (longer >= (known.get(key) ?? Infinity)) continue;
          if (!free.has(key)) free.set(key, isFree(at(x + stepX, y + stepY)));
          if (!free.get(key)) continue;
          known.set(key, longer);
          buckets[Math.floor(longer / 0.04)] ??= [];
          buckets[Math.floor(longer / 0.04)].push([x + stepX, y + stepY]);
        }
      }
    }
    return Infinity;
  }

  test("no path collides or enters a forbidden radius, one is found if there is room, and with no weights it is a shortest", async () => {
    const world = await stage([...room(8, 6), robotAt(1, 1)]);
    await fc.assert(
      fc.asyncProperty(things, people, place, place, async (obstacles, humans, start, goal) => {
        const solid = [...room(8, 6), ...obstacles];
        const slack = (point) =>
          Math.min(
            ...solid.map((body) => gapTo(body, point) - RADIUS),
            ...humans.map(({ position }) => apart(position, point) - FORBIDDEN),
          );
        fc.pre(slack(start) > 0.08 && slack(goal) > 0.08);
        const bodies = [...obstacles, ...humans];
        await world.put(...bodies, robotAt(...start));
        const [comfortable, direct] = [{}, INDIFFERENT].map((weights) =>
          world.plan.path({ agent: "robot", goal, weights }),
        );
        await world.scene.update({ remove: bodies.map(({ id }) => id) });

        // A gap needs a cell's width to spare for the grid to be sure of it.
        const roomy = shortest(start, goal, (point) => slack(point) > 0.075);
        if (roomy < Infinity) expect(direct.length).toBeLessThan(1.04 * roomy + 0.05);
        expect(Boolean(comfortable.failure)).toBe(Boolean(direct.failure));
        if (direct.failure) return;
        expect(direct.length).toBeLessThan(1.04 * comfortable.length + 1e-9);
        for (const { points } of [comfortable, direct]) {
          expect(along(points).filter((point) => slack(point) < 0)).toEqual([]);
          expect([apart(points[0], start), apart(points.at(-1), goal)]).toEqual([0, 0]);
        }
      }),
      RUNS,
    );
  });
});

describe("under way", () => {
  test("it keeps to its path until a person makes another clearly better, and branches off ahead", async () => {
    const world = await stage([...room(12, 8), robotAt(1, 4)]);
    const ask = (following?) => world.plan.path({ agent: "robot", goal: [11, 4], following });
    const { points } = ask();
    await world.scene.update({ upsert: [robotAt(1.5, 4)], time: new Date(1000) });
    await world.scene.update({
      upsert: [robotAt(2, 4.05), person("bob", [7, 5.9, 0], -1.6)],
      time: new Date(1500),
    });
    expect(ask(points)).toMatchObject({ revised: false, points: points.slice(10) });

    await world.put(person("bob", [5, 4.1, 0], Math.PI));
    const revised = ask(points);
    expect(revised.revised).toBe(true);
    expect(revised.points.slice(0, 7)).toEqual(points.slice(10, 17));
    expect(nearestApproach(revised.points, [5, 4.1])).toBeGreaterThan(1.5);
    expect(ask(revised.points).revised).toBe(false);
  });

  test("through GraphQL, a path follows the live scene", async () => {
    const { world, ask } = await served();
    await world.put(...room(10, 10), robotAt(1, 5));
    const query = `{ path(agent: "robot", goal: [9, 5, 1], weights: { safety: 2, hidden: null }) { points length cost milliseconds failure { reason } } }`;
    expect((await ask(query)).path).toMatchObject({
      length: expect.closeTo(8),
      cost: expect.closeTo(0.8),
      failure: null,
    });
    await world.put(person("bob", [5, 5, 0], 1.5));
    const { points } = (await ask(query)).path;
    expect(nearestApproach(points, [5, 5])).toBeGreaterThan(1.7);
    expect(points.at(-1)).toEqual([9, 5, 1]);
    await world.scene.update({ remove: ["bob"] });
    expect((await ask(query)).path.length).toBeCloseTo(8);
    const { costMap } = await ask('{ costMap(agent: "robot", cell: 1) { origin cell counts costs layers } }');
    expect(costMap.costs).toHaveLength(costMap.counts[0] * costMap.counts[1]);
    expect(costMap.layers).toEqual(["safety", "visibility", "hidden", "attention", "areas"]);
  });
});
