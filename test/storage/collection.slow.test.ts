import { expect, test } from "vitest";
import { box, manualClock, openWorld, triples } from "../support/worlds.js";
import { ONTOLOGY, operations, outcome, portrait, STAGE } from "./operations.js";

let made = 0;

/** Brings and drops enough names, values and sources for a collection, whose ids are then given out again. */
function churn(world, rounds = 3) {
  for (let round = 0; round < rounds; round++) {
    const facts = Array.from({ length: 2500 }, () => ({
      subject: `junk${++made}`,
      predicate: "rdfs:comment",
      object: `${made}.5`,
    }));
    world.knowledge.revise({ add: facts, source: `source ${made}` });
    world.knowledge.revise({ remove: facts });
  }
}

test("collections change nothing that can be seen", { timeout: 60_000 }, async () => {
  const clock = manualClock();
  const [calm, churned] = [await openWorld(ONTOLOGY, { clock }), await openWorld(ONTOLOGY, { clock })];
  for (const world of [calm, churned]) await world.put(...STAGE);
  for (const [step, { wait, act }] of operations(7, 120).entries()) {
    clock.advance(wait);
    expect(await outcome(() => act(churned, clock)), `step ${step}`).toEqual(
      await outcome(() => act(calm, clock)),
    );
    if (step % 8 === 0) churn(churned, 2);
  }
  expect(portrait(churned)).toEqual(portrait(calm));
});

test("whatever names a term that no fact has still means it afterwards", async () => {
  const clock = manualClock();
  const world = await openWorld(
    '{ ?x :code "rare" } => { ?x a :Rarity } . :pen a :Pen . <http://example.org/cup> a :Cup .',
    { clock },
  );
  const heard = [];
  world.knowledge.onChange({ subject: "awaited" }, ({ added }) => heard.push(added[0].object));
  world.knowledge.onMatch({ where: triples("?x likes nobodyYet") }, ({ added }) => heard.push(...added));
  world.knowledge.revise({ add: triples("door is ajar"), expiresIn: 1 });
  const entity = world.knowledge.entity({ id: "pen" });
  const ask = () => world.sparql.query({ query: "ASK { :pen a :Pen }" });
  expect(await ask()).toMatchObject({ boolean: true });
  world.knowledge.revise({ remove: triples("pen a Pen"), common: true });
  churn(world);
  world.add("awaited is here", 'stamp code "rare"', "bob likes nobodyYet");
  clock.advance(1);
  expect(heard).toEqual(["here", { x: "bob" }]);
  expect([world.has("stamp a Rarity"), world.has("door is ajar"), world.has("cup a Cup"), entity.id]).toEqual(
    [true, false, true, "pen"],
  );
  expect(await ask()).toMatchObject({ boolean: false });
});

test("terms, sets of sources and leases do not pile up, even if they only come in questions", async () => {
  const world = await openWorld();
  const { terms, sourceSets } = world.ledger.beliefs.common.facts;
  for (let count = 0; count < 20_000; count++) {
    const request = { source: `sensor ${count}`, expiresIn: 3600 };
    world.knowledge.revise({ add: triples("mug a Mug", `mug rdfs:comment ${count}`), ...request });
    world.remove("mug a Mug", `mug rdfs:comment ${count}`);
  }
  for (let count = 0; count < 20_000; count++) world.knowledge.facts({ subject: `unheard${count}` });
  await new Promise(setImmediate);
  for (const { size } of [terms, sourceSets, world.expiry.leases]) expect(size).toBeLessThan(6000);
});

test("only the latest of the bodies that are gone are remembered", { timeout: 60_000 }, async () => {
  const world = await openWorld();
  for (let round = 0; round < 21; round++) {
    const upsert = Array.from({ length: 500 }, (_, index) =>
      box(`b${round}_${index}`, [1, 1, 1], [index * 9, 0, 1]),
    );
    await world.scene.update({ upsert, remove: upsert.map(({ id }) => id) });
  }
  await world.scene.update({ lost: ["b1_0"] });
  await expect(world.scene.update({ lost: ["b0_499"] })).rejects.toThrow(/Unknown body/);
});
