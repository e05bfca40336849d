import { describe, expect, test } from "vitest";
import { box, expectError, openWorld, person, sentence, TABLE, triples } from "../support/worlds.js";

const container = (id, y, more = {}) => ({
  id,
  type: "Container",
  shape: { container: [0.2, 0.2, 0.3] },
  position: [0, y, 0.9],
  ...more,
});
const IN_BASKET = { id: "marble", position: [0, -0.4, 0.78] };
const IN_BOX = { id: "marble", position: [0, 0.4, 0.78] };
const IN_THE_OPEN = { id: "marble", position: [0, 0, 1.2] };
const AT_THE_TABLE = { id: "sally", position: [-1.2, 0, 0], yaw: 0, lookAt: [0, 0, 0.9] };
const BACK_TURNED = { id: "sally", yaw: Math.PI };
const OUTSIDE = { id: "sally", position: [-4, 0, 0], yaw: 0, lookAt: [0, 0, 0.9] };
const WALL = box("wall", [0.1, 8, 3], [-3, 0, 1.5]);

/** Sally and Anne face each other over a table, and both have watched the marble go into the basket. */
async function story({ ontology = "", boxIsTransparent = false } = {}) {
  const world = await openWorld(ontology);
  await world.put(
    TABLE,
    WALL,
    container("basket", -0.4),
    container("box", 0.4, { transparent: boxIsTransparent }),
    { ...IN_THE_OPEN, type: "Marble", shape: { sphere: 0.02 } },
    { ...AT_THE_TABLE, type: "Human" },
    person("anne", [1.2, 0, 0], Math.PI, { lookAt: [0, 0, 1.1] }),
  );
  await world.put(IN_BASKET);
  const play = async (...frames) => {
    for (const frame of frames) await world.put(...[frame].flat());
  };
  return Object.assign(world, { play, where: (...agent) => world.objects("marble", "isIn", agent) });
}

describe("Sally and Anne", () => {
  test.each([
    ["turns her back", BACK_TURNED],
    ["is behind a wall", OUTSIDE],
  ])("if Sally %s during the move, she keeps a false belief", async (_, away) => {
    const world = await story();
    expect([world.has("marble isVisibleBy sally"), world.where("sally")]).toEqual([false, ["basket"]]);
    const changes = [];
    world.agents.onDivergence({ agent: "sally" }, (change) => changes.push(change));
    await world.play(away, IN_THE_OPEN, IN_BOX, AT_THE_TABLE);
    expect([world.where(), world.where("anne"), world.where("sally"), world.where("anne", "sally")]).toEqual([
      ["box"],
      ["box"],
      ["basket"],
      ["basket"],
    ]);
    expect(world.scene.bodies({ agent: "sally" }).find(({ id }) => id === "marble").position).toEqual(
      IN_BASKET.position,
    );
    const about = ({ kind, fact }) => `${kind} ${sentence(fact)}`;
    expect(world.agents.divergences({ agent: "sally", predicate: "isIn" }).map(about)).toEqual([
      "FALSE_BELIEF marble isIn basket",
      "UNAWARE marble isIn box",
    ]);
    expect(changes.flatMap(({ appeared }) => appeared).map(about)).toContain(
      "FALSE_BELIEF marble isIn basket",
    );
  });

  test("if she watches the move, her belief is true", async () => {
    const world = await story();
    await world.play(IN_THE_OPEN, IN_BOX);
    expect([world.where("sally"), world.where("anne", "sally")]).toEqual([["box"], ["box"]]);
    expect(world.agents.divergences({ agent: "sally", subject: "marble" })).toEqual([]);
  });

  test("if the box is transparent, she sees the truth on her return", async () => {
    const world = await story({ boxIsTransparent: true });
    await world.play(OUTSIDE, IN_THE_OPEN, IN_BOX);
    expect(world.where("sally")).toEqual(["basket"]);
    await world.play(AT_THE_TABLE);
    expect(world.where("sally")).toEqual(["box"]);
  });

  test("if the basket is carried elsewhere in her sight, the marble that she believes in goes with it", async () => {
    const world = await story();
    await world.play(OUTSIDE, IN_THE_OPEN, IN_BOX, AT_THE_TABLE, {
      id: "basket",
      position: [0.2, -0.05, 0.9],
    });
    expect(world.where("sally")).toEqual(["basket"]);
    const { position } = world.scene.bodies({ agent: "sally" }).find(({ id }) => id === "marble");
    expect(position.map((each) => Number(each.toFixed(6)))).toEqual([0.2, -0.05, 0.78]);
  });

  test("when she finds the basket empty she no longer knows where it is, until she looks in the box", async () => {
    const world = await story();
    const lookInto = (y) => ({
      id: "sally",
      position: [-0.45, y, 0],
      head: [-0.1, y, 1.5],
      lookAt: [0, y, 0.8],
    });
    await world.play(OUTSIDE, IN_THE_OPEN, IN_BOX, AT_THE_TABLE, lookInto(-0.4));
    expect(world.where("sally")).toEqual([]);
    expect(world.scene.bodies({ agent: "sally" }).map(({ id }) => id)).not.toContain("marble");
    expect(world.has("marble a Marble", "sally")).toBe(true);
    await world.play(lookInto(0.4));
    expect(world.where("sally")).toEqual(["box"]);
  });

  test("if she watches unnoticed, she knows the truth and Anne wrongly thinks that she does not", async () => {
    const world = await story();
    await world.play(
      OUTSIDE,
      { id: "sally", position: [3, 1.2, 0], yaw: Math.PI, lookAt: [0, 0, 1] },
      IN_THE_OPEN,
      IN_BOX,
    );
    expect([world.where("sally"), world.where("anne"), world.where("anne", "sally")]).toEqual([
      ["box"],
      ["box"],
      ["basket"],
    ]);
    expect(world.agents.divergences({ agent: ["anne", "sally"], predicate: "isIn" })).toHaveLength(2);
  });

  test.each([
    ["her back", BACK_TURNED],
    ["a wall", OUTSIDE],
  ])("she learns nothing of what happens behind %s, inferences included", async (_, away) => {
    const world = await story({
      ontology: "{ ?x :isIn :box } => { :box a :Full } . :Knife rdfs:subClassOf :Tool .",
    });
    await world.play(away);
    const heard = [];
    world.knowledge.onChange({ agent: "sally" }, (change) => heard.push(change));
    await world.play(
      IN_THE_OPEN,
      IN_BOX,
      box("knife", [0.2, 0.02, 0.02], [0, 0, 0.76], { type: "Knife" }),
      person("carl", [1, 1.5, 0]),
    );
    world.add("table hasColor red");
    await world.scene.update({ remove: ["basket"] });
    expect([world.has("box a Full"), world.has("knife a Tool", "anne"), heard]).toEqual([true, true, []]);
  });

  test("she does not follow a move that happens as she leaves", async () => {
    const world = await story();
    await world.play(IN_THE_OPEN, [OUTSIDE, IN_BOX]);
    expect(world.where("sally")).toEqual([]);
  });
});

describe("seeing", () => {
  test("reveals a body's type and observable properties, and nothing else", async () => {
    const world = await openWorld(":hasMark a :ObservableProperty . :hasLogo rdfs:subPropertyOf :hasMark .");
    world.add(
      "mug hasColor red",
      "mug hasOwner anne",
      "mug a Gift",
      "mug hasLogo star",
      "star a Star",
      "star hasColor gold",
    );
    await world.put(
      TABLE,
      person("bob", [-1, 0, 0]),
      box("mug", [0.08, 0.08, 0.1], [0, 0, 0.8], { type: "Mug" }),
    );
    const known = (...texts) => texts.map((text) => world.has(text, "bob"));
    expect(
      known("mug a Mug", "mug hasColor red", "mug hasMark star", "star a Star", "star hasColor gold"),
    ).not.toContain(false);
    expect(known("mug hasOwner anne", "mug a Gift")).toEqual([false, false]);

    const repaint = (from, to) =>
      world.knowledge.revise({ remove: triples(`mug hasColor ${from}`), add: triples(`mug hasColor ${to}`) });
    repaint("red", "blue");
    await world.put({ id: "bob", yaw: Math.PI });
    repaint("blue", "green");
    expect(world.objects("mug", "hasColor", "bob")).toEqual(["blue"]);
    await world.put({ id: "bob", yaw: 0 });
    expect(world.objects("mug", "hasColor", "bob")).toEqual(["green"]);
  });

  test("makes no divergence out of who sees or reaches what", async () => {
    const world = await openWorld(":sees owl:inverseOf :isVisibleBy . :sees rdfs:domain :Observer .");
    await world.put(TABLE, person("bob", [-0.7, 0, 0]), box("mug", [0.08, 0.08, 0.1], [-0.2, 0, 0.8]), {
      id: "robot",
      position: [-1.5, 0.8, 0],
    });
    expect(world.has("robot a Observer")).toBe(true);
    const predicates = world.agents
      .divergences({ agent: "bob" })
      .map(({ fact }) => `${fact.predicate} ${fact.object}`);
    expect(predicates.filter((each) => /isVisibleBy|isReachableBy|sees|Observer/.test(each))).toEqual([]);
  });
});

describe("telling", () => {
  test("moves the believed body, and stands until the hearer sees otherwise", async () => {
    const world = await story();
    await world.play(OUTSIDE, IN_THE_OPEN, IN_BOX);
    world.agents.tell({ hearer: "sally", speaker: "anne", facts: triples("marble isIn box") });
    expect([world.where("sally"), world.where("anne", "sally")]).toEqual([["box"], ["box"]]);

    world.agents.tell({ hearer: "sally", facts: triples("marble isOnTopOf table") });
    await world.play({ id: "anne", yaw: 3 });
    expect([world.where("sally"), world.objects("marble", "isOnTopOf", "sally")]).toEqual([[], ["table"]]);
    await world.play(AT_THE_TABLE);
    expect(world.objects("marble", "isOnTopOf", "sally")).toEqual([]);
  });

  test("is not believed against the hearer's own eyes", async () => {
    const world = await story();
    await world.play(IN_THE_OPEN);
    const { warnings } = world.agents.tell({ hearer: "sally", facts: triples("marble isIn box") });
    expect([world.where("sally"), warnings]).toEqual([[], [expect.stringMatching(/can see that/)]]);
  });

  test("makes someone without a body drop what it rules out, and only that", async () => {
    const world = await openWorld(
      ":Empty owl:disjointWith :Full . :Dry rdfs:subClassOf :Empty . :owner a owl:FunctionalProperty . :drawer :isIn :desk .",
    );
    world.agents.add({ id: "bob" });
    const tell = (...texts) => world.agents.tell({ hearer: "bob", facts: triples(...texts) });
    tell("jug a Dry", "jug a Jug", "jug owner anne", "key isIn bag", "pen isIn desk");
    tell("jug a Full", "jug owner carl", "key isOnTopOf shelf", "pen isIn drawer");
    const believed = ["jug", "key", "pen"]
      .flatMap((subject) => world.knowledge.facts({ subject, agent: "bob" }))
      .map(sentence)
      .sort();
    expect(believed).toEqual([
      "jug owner carl",
      "jug rdf:type Full",
      "jug rdf:type Jug",
      "key isOnTopOf shelf",
      "pen isIn desk",
      "pen isIn drawer",
    ]);
    await expectError(() => tell("cup a Full", "cup a Dry"), "CONFLICT", /disjoint/);
  });
});

test("people arrive, leave with their beliefs, and can be removed", async () => {
  const world = await story();
  await world.put(person("carl", [0, 2, 0], -Math.PI / 2));
  expect([world.has("box isOnTopOf table", "carl"), world.where("carl")]).toEqual([true, []]);

  await world.scene.update({ remove: ["sally"] });
  await world.play(IN_THE_OPEN, IN_BOX);
  expect([world.where("sally"), world.has("table isVisibleBy sally")]).toEqual([["basket"], false]);

  world.agents.remove({ id: "anne" });
  expect(world.agents.list().map(({ id }) => id)).toEqual(["robot", "sally", "carl"]);
  for (const agent of ["robot", "sally", "carl"])
    expect(world.knowledge.entity({ id: "anne", agent })).toBeUndefined();
  await expectError(() => world.where("anne"), "NOT_FOUND", /Unknown agent "anne"/);
});
