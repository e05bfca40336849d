import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { box, expectError, openWorld, person, sentence, sentences, TABLE } from "../support/worlds.js";

const cube = (id, position) => box(id, [0.1, 0.1, 0.1], position);
const at = (seconds) => new Date(seconds * 1000);
const positionOf = (world, name) => world.scene.bodies().find(({ id }) => id === name)?.position;

describe("bad frames", () => {
  test.each([
    [{ id: "mug", position: [Number.NaN, 0, 0] }, "BAD_INPUT", /mug: position\[0\] must be a finite number/],
    [{ id: "mug", position: [1, 2] }, "BAD_INPUT", /position needs 3 numbers/],
    [{ id: "mug", orientation: [0, 0, 0, 0] }, "BAD_INPUT", /no rotation/],
    [{ id: "mug", yaw: 1, orientation: [0, 0, 0, 1] }, "BAD_INPUT", /either orientation or yaw/],
    [{ id: "mug", shape: { box: [1, -1, 1] } }, "BAD_INPUT", /shape.box\[1\] must be above 0/],
    [
      { id: "mug", shape: { parts: [{ shape: { sphere: 0 } }] } },
      "BAD_INPUT",
      /parts\[0\].shape.sphere must be above 0/,
    ],
    [{ id: "mug", shape: { sphere: 1, box: [1, 1, 1] } }, "BAD_INPUT", /exactly one/],
    [{ id: "mug", posture: "SITTING" }, "BAD_INPUT", /Only an agent/],
    [{ id: "mug", joints: { lid: 1 } }, "BAD_INPUT", /URDF/],
    [{ id: "mgu", position: [0, 0, 0] }, "NOT_FOUND", /Did you mean "mug"/],
    [{ id: "robot", type: "Human" }, "CONFLICT", /already an agent/],
  ])("%j is refused, and the scene stays as it was", async (body, code, message) => {
    const world = await openWorld();
    await world.put(TABLE, cube("mug", [0, 0, 0.8]));
    const snapshot = () =>
      JSON.stringify([world.scene.bodies(), world.knowledge.facts(), world.agents.list()]);
    const before = snapshot();
    await expectError(
      () => world.put({ id: "table", position: [5, 5, 5] }, person("bob", [1, 0, 0]), body),
      code,
      message,
    );
    await world.put();
    expect(snapshot()).toBe(before);
  });

  test("a relation that throws undoes the whole frame", async () => {
    const holds = (one) => one.top > 5 && JSON.parse("{");
    const world = await openWorld("", { relations: [{ name: "breaks", kind: "pair", holds }] });
    await world.put(TABLE, cube("mug", [0, 0, 0.8]));
    await expect(world.put({ id: "mug", position: [0, 0, 9] })).rejects.toThrow(SyntaxError);
    expect([positionOf(world, "mug"), world.has("mug isOnTopOf table")]).toEqual([[0, 0, 0.8], true]);
  });
});

describe("perception as it comes", () => {
  test("a still scene with 5 mm of noise publishes no change in 1,000 frames", async () => {
    const world = await openWorld();
    const bodies = [
      TABLE,
      { id: "bin", shape: { container: [0.3, 0.3, 0.2] }, position: [0, 0.5, 0.85] },
      cube("inside", [0, 0.5, 0.805]),
      // These sit right on the thresholds of contact, of being next to, and of the personal zone.
      cube("hovering", [0, -0.6, 0.82]),
      cube("neighbour", [0, -0.2, 0.8]),
      person("bob", [-0.7, 0, 0], 0, { lookAt: [0, 0, 0.8], rightHand: [-0.3, -0.2, 1] }),
      person("anne", [-0.7, 1.2, 0], -1),
    ];
    await world.put(...bodies);
    const noise = fc.sample(
      fc.integer({ min: -5000, max: 5000 }).map((micrometres) => micrometres / 1e6),
      { seed: 1, numRuns: 9973 },
    );
    let drawn = 0;
    const shake = (point) => point?.map((each) => each + noise[drawn++ % noise.length]);
    const changes = [];
    for (let frame = 0; frame < 1000; frame++) {
      const upsert = bodies.map(({ id, position, lookAt, rightHand }) => ({
        id,
        position: shake(position),
        lookAt: shake(lookAt),
        rightHand: shake(rightHand),
      }));
      changes.push(...(await world.scene.update({ upsert, time: at(frame / 30) })).changes);
      expect(positionOf(world, "inside")).toEqual(upsert[2].position);
    }
    expect(changes).toEqual([]);
  });

  test("motion is timed by the frames' stamps", async () => {
    const world = await openWorld();
    const states = [];
    for (const [seconds, x] of [
      [0, 0],
      [0.2, 0.1],
      [0.4, 0.2],
      [0.8, 0.3],
      [1, 0.3],
      [1.4, 0.3],
    ]) {
      await world.scene.update({ upsert: [cube("ball", [x, 0, 0.05])], time: at(seconds) });
      states.push(world.has("ball isMoving true"));
    }
    expect(states).toEqual([false, false, false, true, true, false]);
  });

  test("a late frame neither moves a body back nor brings it back", async () => {
    const world = await openWorld();
    await world.scene.update({
      upsert: [cube("mug", [2, 0, 0]), cube("pen", [0, 0, 0]), cube("key", [0, 1, 0])],
      time: at(1),
    });
    await world.scene.update({ upsert: [{ id: "mug", position: [3, 0, 0] }], remove: ["pen"], time: at(3) });
    const upsert = ["mug", "pen", "key"].map((id) => ({ id, position: [9, 9, 9] }));
    const { warnings } = await world.scene.update({ upsert, time: at(2) });
    expect(["mug", "pen", "key"].map((id) => positionOf(world, id))).toEqual([
      [3, 0, 0],
      undefined,
      [9, 9, 9],
    ]);
    expect(warnings).toEqual([expect.stringMatching(/older.*mug, pen/)]);
  });

  test("a body that is lost for a few frames changes nothing, and one that stays lost goes", async () => {
    const world = await openWorld();
    const mug = cube("mug", [0, 0, 0.8]);
    await world.scene.update({ upsert: [TABLE, mug], time: at(0) });
    const frames = [
      { lost: ["mug"], time: at(1) },
      { lost: ["mug"], time: at(1.3) },
      { upsert: [mug], time: at(1.6) },
      { lost: ["mug"], time: at(5) },
      { time: at(5.9) },
    ];
    for (const frame of frames) expect((await world.scene.update(frame)).changes).toEqual([]);
    await world.scene.update({ time: at(6.1) });
    expect(positionOf(world, "mug")).toBeUndefined();
  });

  test("a lost body stays where the robot cannot see it", async () => {
    const world = await openWorld();
    await world.scene.update({
      upsert: [{ id: "robot", position: [0, 0, 0] }, cube("mug", [-2, 0, 1])],
      time: at(0),
    });
    await world.scene.update({ lost: ["mug"], time: at(1) });
    await world.scene.update({ time: at(60) });
    expect(positionOf(world, "mug")).toEqual([-2, 0, 1]);
  });

  test("a held object that the hand hides goes where the hand goes", async () => {
    const world = await openWorld();
    await world.scene.update({
      upsert: [person("bob", [0, 0, 0], 0, { rightHand: [0.4, 0, 1] }), cube("mug", [0.45, 0, 1])],
      time: at(0),
    });
    for (const step of [1, 2, 3])
      await world.scene.update({
        upsert: [{ id: "bob", position: [step, 0, 0] }],
        lost: ["mug"],
        time: at(step),
      });
    expect(world.objects("bob", "isHolding")).toEqual(["mug"]);
    expect(positionOf(world, "mug")[0]).toBeCloseTo(3.45);
  });

  test("poses that come faster than they are assessed are skipped, and a bad one spoils no other", async () => {
    const world = await openWorld();
    await world.put(TABLE, cube("mug", [0, 0, 0.8]));
    const changes = [];
    world.knowledge.onChange({ predicate: "isOnTopOf" }, (change) => changes.push(change));
    const heights = [2, 0.8, 2, 0.8, Number.NaN, 0.8, 3];
    const results = await Promise.allSettled(
      heights.map((z) => world.put({ id: "mug", position: [0, 0, z] })),
    );
    expect(results.map(({ status }) => status === "fulfilled")).toEqual(heights.map(Number.isFinite));
    expect([changes.length, positionOf(world, "mug")]).toEqual([1, [0, 0, 3]]);
  });
});

describe("properties", () => {
  /** Odd steps keep random scenes off the exact thresholds, where rounding would decide. */
  const length = (least, most) =>
    fc.integer({ min: 0, max: 9973 }).map((step) => least + ((most - least) * step) / 9973);
  const spot = (span) => fc.tuple(length(-span, span * 1.01), length(-span * 1.02, span));
  const turn = length(0.01, 6.2);
  const shape = fc.oneof(
    fc.tuple(length(0.05, 0.3), length(0.05, 0.3)).map(([x, y]) => ({ box: [x, y, 0.121] })),
    length(0.03, 0.1).map((radius) => ({ cylinder: [radius, 0.121] })),
    fc.constant({ sphere: 0.0605 }),
    length(0.3, 0.5).map((size) => ({ container: [size, size, 0.121] })),
  );
  const pose = fc
    .record({ spot: spot(0.7), z: fc.constantFrom(0.8105, 0.8105, 0.816, 0.9315, 1.3, 0.0605), yaw: turn })
    .map(({ spot, z, yaw }) => ({ position: [...spot, z], yaw }));
  const stand = fc
    .record({ spot: spot(1.6), yaw: turn, posture: fc.constantFrom("STANDING", "SITTING") })
    .map(({ spot, ...rest }) => ({ position: [...spot, 0], ...rest }));
  const scene = fc
    .record({
      things: fc.array(fc.tuple(shape, pose), { minLength: 8, maxLength: 8 }),
      agents: fc.tuple(stand, stand, stand),
    })
    .map(({ things, agents }) => [
      { ...TABLE, yaw: 0 },
      { id: "room", shape: { area: [2, 2, 3] }, position: [0.9, 0, 1.5], yaw: 0 },
      ...things.map(([shape, pose], index) => ({ id: `thing${index}`, shape, ...pose })),
      ...["robot", "bob", "anne"].map((id, index) => ({
        id,
        type: index ? "Human" : "Robot",
        ...agents[index],
      })),
    ]);
  const assessed = (world, agent?) =>
    world.knowledge.facts({ agent }).filter(({ sources }) => sources.includes("geometry"));
  const RUNS = Number(process.env.RUNS ?? 30);

  test("relations are the same when the whole scene is moved and turned about z", async () => {
    const check = async (bodies, angle, [dx, dy]) => {
      const [here, there] = [await openWorld(), await openWorld()];
      const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
      const move = ([x, y, z]) => [cosine * x - sine * y + dx, sine * x + cosine * y + dy, z];
      await here.put(...bodies);
      await there.put(
        ...bodies.map((body) => ({ ...body, position: move(body.position), yaw: body.yaw + angle })),
      );
      for (const agent of [undefined, "bob", ["bob", "anne"]])
        expect(sentences(assessed(there, agent))).toEqual(sentences(assessed(here, agent)));
    };
    await fc.assert(fc.asyncProperty(fc.noBias(scene), turn, spot(50), check), {
      seed: 5,
      numRuns: RUNS,
      endOnFailure: true,
    });
  });

  test("incremental assessment equals assessment from scratch, in believed scenes too", async () => {
    const thresholds = { noise: 0, angularNoise: 0, band: 0, angularBand: 0, motionTime: 1e9 };
    const move = fc.oneof(
      {
        weight: 3,
        arbitrary: fc.tuple(fc.nat(7), pose).map(([index, place]) => ({ id: `thing${index}`, ...place })),
      },
      fc.tuple(fc.constantFrom("robot", "bob", "anne"), stand).map(([id, place]) => ({ id, ...place })),
      fc.tuple(spot(0.3), turn).map(([place, yaw]) => ({ id: "table", position: [...place, 0.375], yaw })),
    );
    const check = async (bodies, frames, gone) => {
      const world = await openWorld("", { thresholds });
      await world.put(...bodies);
      for (const frame of frames) await world.put(...frame);
      await world.scene.update({ remove: [`thing${gone}`] });
      for (const agent of ["robot", "bob"]) {
        const fresh = await openWorld("", { thresholds });
        await fresh.put(
          ...world.scene.bodies({ agent }).map(({ id, type, shape, position, orientation, posture }) => ({
            id,
            type,
            shape,
            position,
            orientation,
            posture,
          })),
        );
        // Directions are the viewer's own, and in the fresh world the viewer is the robot.
        const isComparable = (text) => agent === "robot" || !/isAtLeftOf|isInFrontOf/.test(text);
        expect(assessed(world, agent).map(sentence).filter(isComparable).sort()).toEqual(
          sentences(assessed(fresh)).filter(isComparable),
        );
      }
    };
    const frames = fc.array(fc.array(move, { minLength: 1, maxLength: 3 }), { minLength: 6, maxLength: 12 });
    await fc.assert(fc.asyncProperty(fc.noBias(scene), fc.noBias(frames), fc.nat(7), check), {
      seed: 9,
      numRuns: RUNS,
      endOnFailure: true,
    });
  });
});
