import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/needs.js";
import { expectError, folderWith, manualClock, openWorld, sentence, triples } from "../support/worlds.js";
import { ONTOLOGY, operations, outcome, portrait, STAGE, viewsOf } from "./operations.js";

const SEEDS = Array.from({ length: Number(process.env.RUNS ?? 4) }, (_, seed) => seed + 1);

test.each(SEEDS)("a world that is restarted goes on like one that never stopped, seed %i", async (seed) => {
  const [data, clock] = [folderWith(), manualClock()];
  const steady = await openWorld(ONTOLOGY, { clock });
  let restarted = await openWorld(ONTOLOGY, { clock, data });
  for (const world of [steady, restarted]) await world.put(...STAGE);
  for (const [step, { wait, act }] of operations(seed, 120).entries()) {
    clock.advance(wait);
    expect(await outcome(() => act(restarted, clock)), `step ${step}`).toEqual(
      await outcome(() => act(steady, clock)),
    );
    if (step % 8 !== 7) continue;
    const { cursor } = restarted.history;
    await restarted.close();
    restarted = await openWorld("", { clock, data });
    expect(restarted.history.cursor).toBe(cursor);
    expect(portrait(restarted), `after step ${step}`).toEqual(portrait(steady));
  }
  for (const agent of viewsOf(steady)) {
    const [one, other] = await Promise.all(
      [restarted, steady].map((world) => world.history.episodes({ agent })),
    );
    const texts = (episodes) => episodes.map((episode) => JSON.stringify(episode)).sort();
    expect(texts(one)).toEqual(texts(other));
  }
  expect(await restarted.history.actions()).toEqual(await steady.history.actions());
});

test("facts keep their order, and so a thing its first label", async () => {
  const data = folderWith();
  const world = await openWorld(
    ':mug rdfs:label "tumbler", "beaker", "mug" . :zebra a :Mug . :apple a :Mug .',
    { data },
  );
  const before = world.knowledge.facts({ inferred: false }).map(sentence);
  await world.close();
  const again = await openWorld("", { data });
  expect(again.knowledge.facts({ inferred: false }).map(sentence)).toEqual(before);
  expect(again.knowledge.entity({ id: "mug" }).label()).toBe(world.knowledge.entity({ id: "mug" }).label());
});

test("what was due to lapse while it was down is gone at the start", async () => {
  const [data, clock] = [folderWith(), manualClock()];
  const world = await openWorld("", { data, clock });
  world.knowledge.revise({ add: triples("door is open"), expiresIn: 5 });
  world.knowledge.revise({ add: triples("lamp is on"), expiresIn: 60 });
  await world.close();
  clock.advance(10);
  const again = await openWorld("", { data, clock });
  expect([again.has("door is open"), again.has("lamp is on")]).toEqual([false, true]);
  clock.advance(50);
  expect(again.has("lamp is on")).toBe(false);
});

const ARM = `<robot name="arm"><link name="base"><collision><geometry><box size="0.2 0.2 0.2"/></geometry></collision></link>
<link name="tip"><collision><geometry><sphere radius="0.1"/></geometry></collision></link>
<joint name="lift" type="prismatic"><parent link="base"/><child link="tip"/><axis xyz="0 0 1"/></joint></robot>`;

test("a URDF comes back with its joints, or as a box if its file is gone", async () => {
  const [data, assets] = [folderWith(), folderWith({ "arm.urdf": ARM })];
  const world = await openWorld("", { data, assets: [assets] });
  await world.put({ id: "arm", shape: { urdf: "arm.urdf" }, joints: { lift: 0.5 } });
  await world.close();
  const again = await openWorld("", { data, assets: [assets] });
  expect(again.scene.bodies()[0].links().at(-1)).toMatchObject({ name: "tip", position: [0, 0, 0.5] });
  await again.close();
  rmSync(join(assets, "arm.urdf"));
  const without = await openWorld("", { data, assets: [assets] });
  expect(without.warnings).toEqual([expect.stringMatching(/^arm: arm.urdf is not in .* A box of its size/)]);
  expect(without.scene.bodies()).toMatchObject([{ id: "arm", shape: { urdf: "arm.urdf" } }]);
});

test("a second world on the same folder is refused, until the first has closed", async () => {
  const data = folderWith();
  const first = await openWorld("", { data });
  await expectError(() => openWorld("", { data }), "STORAGE", /in use by another server/);
  first.add("mug a Mug");
  await first.close();
  await expectError(() => first.add("cup a Mug"), "STORAGE", /closed/);
  expect((await openWorld("", { data })).objects(undefined, "a")).toContain("Mug");
});

test("executions come back, and their steps are in history", async () => {
  const options = { folder: join(ROOT, "examples/mugs"), data: folderWith() };
  const world = await openWorld("", options);
  const plan = await world.planner.plan({
    domain: "mugs",
    robotTasks: [{ name: "fetchMug", arguments: ["bob"] }],
  });
  world.executions.simulate();
  const ended = await world.executions.ended(world.executions.execute({ plan: plan.id }));
  await world.close();
  const again = await openWorld("", options);
  const outline = ({ status, done, plan }) => [status, done.map(({ id }) => id), plan.id, plan.steps.length];
  expect(ended.status).toBe("SUCCEEDED");
  expect(outline(again.executions.find(ended))).toEqual(outline(ended));
  const steps = ended.done.filter(({ name }) => !["IDLE", "WAIT"].includes(name));
  expect(await again.history.actions()).toMatchObject(
    steps.map(({ agent, name, arguments: given }) => ({
      agents: [agent],
      name,
      arguments: given,
      execution: ended.id,
    })),
  );
  expect(await again.history.actions({ by: "robot" })).toHaveLength(
    steps.filter(({ agent }) => agent === "robot").length,
  );
});
