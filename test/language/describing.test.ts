import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solutions } from "../support/naive-reasoner.js";
import { APARTMENT, DIRECTOR_SETUP, data, dataTest } from "../support/needs.js";
import { box, expectError, openWorld, person, sentence, TABLE, triples } from "../support/worlds.js";
import { WORDS } from "./words.js";

const textOf = (world, target, more = {}) => world.dialogue.describe({ target, ...more }).text;

describe("on random worlds", () => {
  const THINGS = ["e0", "e1", "e2", "e3", "e4", "e5"];
  const COSTS = { "rdf:type": 1, hasColor: 1, hasSize: 1.5, isIn: 1, isNextTo: 2 };
  const pick = fc.constantFrom;
  const worlds = fc
    .tuple(
      fc.array(pick("Cup", "Cup", "Book"), { minLength: 6, maxLength: 6 }),
      fc.uniqueArray(
        fc.oneof(
          fc.tuple(pick(...THINGS), pick("hasColor"), pick("red", "blue")),
          fc.tuple(pick(...THINGS), pick("hasSize"), pick("small")),
        ),
        { maxLength: 4, selector: String },
      ),
      fc.uniqueArray(fc.tuple(pick(...THINGS), pick("isIn", "isNextTo"), pick(...THINGS)), {
        minLength: 3,
        maxLength: 8,
        selector: String,
      }),
    )
    .map(([types, qualities, links]) => [
      ...types.map((type, index) => [THINGS[index], "rdf:type", type]),
      ...qualities,
      ...links,
    ]);

  /** For each thing, the least cost of every set of things that some description of it fits. It grows until nothing improves. */
  function bruteForce(facts) {
    const where = (predicate, isValue) =>
      THINGS.reduce(
        (set, thing, bit) =>
          facts.some(([s, p, o]) => s === thing && p === predicate && isValue(o)) ? set | (1 << bit) : set,
        0,
      );
    const best = Object.fromEntries(
      facts
        .filter(([, p]) => p === "rdf:type")
        .map(([thing, p, type]) => [thing, new Map([[where(p, (o) => o === type), 1]])]),
    );
    for (let improved = true; improved; ) {
      improved = false;
      for (const [thing, predicate, value] of facts.filter(([, p]) => p !== "rdf:type")) {
        const options = best[value]
          ? [...best[value]].map(([set, cost]) => [
              where(predicate, (o) => set & (1 << THINGS.indexOf(o))),
              cost,
            ])
          : [[where(predicate, (o) => o === value), 0]];
        for (const [[set, cost], [narrowing, extra]] of [...best[thing]].flatMap((own) =>
          options.map((option) => [own, option]),
        )) {
          if (
            cost + extra + COSTS[predicate] >=
            (best[thing].get(set & narrowing) ?? Number.POSITIVE_INFINITY)
          )
            continue;
          best[thing].set(set & narrowing, cost + extra + COSTS[predicate]);
          improved = true;
        }
      }
    }
    return best;
  }

  test("every description singles out its target, is as cheap as can be, and is understood", async () => {
    const check = async (facts) => {
      const world = await openWorld(
        `${WORDS} :hasSize :comprehensionCost 1.5 . :isNextTo :comprehensionCost 2 .`,
      );
      world.add(...facts.map((fact) => fact.join(" ")));
      const best = bruteForce(facts);
      for (const [bit, target] of THINGS.entries()) {
        const { found, cost, triples: said, text, distractors } = world.dialogue.describe({ target });
        expect(cost).toBe(best[target].get(1 << bit));
        if (!found) {
          const inseparable = [...best[target].keys()].reduce((one, other) => one & other);
          expect(distractors.toSorted()).toEqual(
            THINGS.filter((thing, place) => thing !== target && inseparable & (1 << place)),
          );
          continue;
        }
        const matches = [
          ...solutions(
            facts,
            said.map((each) => sentence(each).split(" ")),
          ),
        ].map((bound) => bound["?0"]);
        expect([...new Set(matches)]).toEqual([target]);
        expect(said.reduce((sum, { predicate }) => sum + COSTS[predicate], 0)).toBe(cost);
        expect(world.dialogue.understand({ text }).candidates, text).toEqual([target]);
      }
    };
    await fc.assert(fc.asyncProperty(fc.noBias(worlds), check), {
      seed: 11,
      numRuns: Number(process.env.RUNS ?? 30),
      endOnFailure: true,
    });
  });
});

describe("the thesis's examples", () => {
  dataTest("the three pens", async () => {
    const world = await openWorld("", {
      load: [APARTMENT[0], data("ontologies/reg-scenes/three_pens_two_cups.owl")],
    });
    expect(["A", "B", "C", "D"].map((target) => textOf(world, target))).toEqual([
      "the pen in the blue cup",
      "the pen in the green cup",
      "the red pen",
      "the blue cup",
    ]);
    expect(textOf(world, "A", { language: "fr" })).toBe("le stylo dans la tasse bleue");
    expect(world.dialogue.describe({ target: "A" })).toMatchObject({
      complete: true,
      cost: 4,
      triples: triples("?0 rdf:type Pen", "?0 isIn ?1", "?1 rdf:type Cup", "?1 hasColor blue"),
    });
  });

  dataTest("the small green cube, in an ontology with its own words for colour and size", async () => {
    // The file holds another scene of the corpus, and scene 19 in its comments.
    const scene = readFileSync(data("ontologies/reg-scenes/lf.owl"), "utf8")
      .replace(/^\s*<owl:NamedIndividual rdf:about="three[\s\S]*?<\/owl:NamedIndividual>/gm, "")
      .replace(/<!--(owl:Named[\s\S]*?)-->/g, "<$1>");
    expect(textOf(await openWorld(scene), "tg", { properties: ["VisualRelation"] })).toBe(
      "the small green cube",
    );
  });

  test("the white circular object, before and after the bottle arrives", async () => {
    const world = await openWorld(WORDS);
    const see = (id, size, colour, shape) =>
      world.add(
        `${id} a Object`,
        `${id} hasSize ${size}`,
        `${id} hasColor ${colour}`,
        `${id} hasShape ${shape}`,
      );
    see("mug", "small", "white", "circular");
    see("can", "small", "red", "circular");
    see("carton", "small", "white", "rectangular");
    expect(textOf(world, "mug")).toBe("the white circular object");
    see("bottle", "large", "white", "circular");
    expect(textOf(world, "mug")).toBe("the small white circular object");
  });
});

describe("real scenes", () => {
  const expectUnderstood = (world, target, options) => {
    for (const language of ["en", "fr"]) {
      const { text } = world.dialogue.describe({ target, language, ...options });
      expect(world.dialogue.understand({ text, language }).candidates, text).toEqual([target]);
    }
  };

  dataTest(
    "all 77 objects of the apartment are named, five more briefly than published, and understood again",
    async () => {
      const world = await openWorld("", { load: APARTMENT });
      const properties = ["VisualRelation"];
      const objects = world.knowledge.entities({ type: "Object" }).map(({ id }) => id);
      const sizes = new Map(
        objects.map((target) => [target, world.dialogue.describe({ target, properties }).triples.length]),
      );
      expect([objects.length, [...sizes].filter(([, size]) => size === 0)]).toEqual([77, []]);
      const published = readFileSync(data("ontologies/apartment-published-results.csv"), "utf8")
        .trim()
        .split("\n")
        .slice(1)
        .map((line) => line.split(","));
      const differences = published
        .map(([id, , size]) => Math.sign(sizes.get(id) - size))
        .filter((sign) => sign !== 0);
      expect(differences).toEqual([-1, -1, -1, -1, -1]);
      for (const target of objects) expectUnderstood(world, target, { properties });
    },
  );

  dataTest("ten of the Director Task's cubes are named, and two pairs are twins", async () => {
    const world = await openWorld("", { load: DIRECTOR_SETUP });
    const properties = ["hasColor", "hasGraphicalEntity"];
    const references = world.knowledge
      .entities({ type: "Cube" })
      .map(({ id }) => ({ id, ...world.dialogue.describe({ target: id, properties }) }));
    const named = references.filter(({ found }) => found);
    expect([named.length, new Set(named.map((each) => each.triples.length))]).toEqual([10, new Set([5, 7])]);
    expect(
      references
        .filter(({ found }) => !found)
        .map(({ id, distractors }) => `${id} ${distractors}`)
        .sort(),
    ).toEqual([
      "cube_GBCB cube_GBCB_2",
      "cube_GBCB_2 cube_GBCB",
      "cube_GBTG cube_GBTG_2",
      "cube_GBTG_2 cube_GBTG",
    ]);
    for (const { id } of named) expectUnderstood(world, id, { properties });
    expect(
      world.loadReports.flatMap(({ warnings }) => warnings).filter((each) => /import/.test(each)),
    ).toEqual([]);
  });
});

describe("choosing what to say", () => {
  const scene = (turtle) => openWorld(`${WORDS} ${turtle}`);

  test("the hearer's beliefs and the context decide what needs saying", async () => {
    const world = await scene(":c1 a :Cup ; :hasColor :red ; :isReachableBy :robot .");
    world.agents.add({ id: "bob" });
    world.add("c2 a Cup", "c2 hasColor blue");
    const context = triples("?0 isReachableBy robot");
    expect([
      textOf(world, "c1"),
      textOf(world, "c1", { hearer: "bob" }),
      textOf(world, "c1", { context }),
    ]).toEqual(["the red cup", "the cup", "the cup"]);
    expect(world.dialogue.describe({ target: "c2", hearer: "bob" })).toMatchObject({
      found: false,
      distractors: [],
    });
    await expectError(() => textOf(world, "c11"), "NOT_FOUND", /"c1"/);
    await expectError(() => textOf(world, "c1", { properties: ["hasColour"] }), "NOT_FOUND", /"hasColor"/);
  });

  test("a colour-blind person never hears a colour, and each hearer has their own costs", async () => {
    const world = await scene(
      ":hasColor rdfs:subPropertyOf :looks . :c1 a :Cup ; :hasColor :red ; :isIn :b . :c2 a :Cup ; :hasColor :blue . :b a :Box .",
    );
    for (const id of ["bob", "anne"]) world.agents.add({ id });
    world.add("bob cannotUnderstand hasColor");
    world.knowledge.revise({ agent: "anne", add: triples("hasColor comprehensionCost 5") });
    expect(["robot", "bob", "anne"].map((hearer) => textOf(world, "c1", { hearer }))).toEqual([
      "the red cup",
      "the cup in the box",
      "the cup in the box",
    ]);
    expect(world.dialogue.describe({ target: "c2", hearer: "bob", properties: ["looks"] })).toMatchObject({
      found: false,
      distractors: ["c1"],
    });
  });

  test("a known difference comes before one that rests on ignorance", async () => {
    const world = await scene(
      ":c1 a :Cup ; :hasSize :small ; :hasColor :red ; :hasShape :circular . :c2 a :Cup ; :hasColor :blue .",
    );
    expect(textOf(world, "c1")).toBe("the red cup");
  });

  test("subclasses and shared labels make distractors", async () => {
    const world =
      await scene(`:Espresso rdfs:subClassOf :Cup ; rdfs:label "espresso cup"@en . :magenta rdfs:label "pink"@en . :pink rdfs:label "pink"@en .
      :c a :Cup ; :hasColor :red . :e a :Espresso . :m a :Mug ; :hasColor :blue .
      :b1 a :Book ; :hasColor :pink ; :isIn :x . :b2 a :Book ; :hasColor :magenta . :x a :Box .`);
    expect(["c", "m", "b1"].map((target) => textOf(world, target))).toEqual([
      "the red cup",
      "the mug",
      "the book in the box",
    ]);
    expect(textOf(world, "m", { language: "fr" })).toBe("la tasse bleue");
  });

  test("values, names, and terms that have no label", async () => {
    const world =
      await scene(`:hasNumber rdfs:label "with the number"@en . :kitchen rdfs:label "kitchen"@en . :anne a :Human ; rdfs:label "anne"@en .
      :t1 a :TeaTowel ; :hasNumber 2 . :t2 a :TeaTowel ; :isInArea :kitchen . :t3 a :TeaTowel ; :belongsTo :anne . :t4 a :TeaTowel ; :hasOwner :robot .
      :f a :FancyBox , :Box .`);
    const properties = ["hasNumber", "isInArea", "belongsTo", "hasOwner"];
    const texts = ["t1", "t2", "t3", "t4", "f", "anne"].map((target) =>
      textOf(world, target, { properties }),
    );
    expect(texts).toEqual([
      "the tea towel with the number 2",
      "the tea towel in the kitchen",
      "the tea towel belongs to Anne",
      "the tea towel with the owner me",
      "the box",
      "Anne",
    ]);
    expect(texts.slice(0, 3).map((text) => world.dialogue.understand({ text }).candidates)).toEqual([
      ["t1"],
      ["t2"],
      ["t3"],
    ]);
  });

  test("a complete reference is given on request", async () => {
    const world = await scene(
      ":x a :Box ; :hasIn :c1 , :c2 . :y a :Box . :c1 a :Cup ; :hasColor :red . :c2 a :Cup .",
    );
    const reference = (complete) =>
      world.dialogue.describe({ target: "x", properties: ["hasIn", "hasColor"], complete });
    expect([reference(false), reference(true)]).toMatchObject([
      { text: "the box containing a cup", complete: false },
      { text: "the box containing the red cup", complete: true },
    ]);
  });

  test("twins among a thousand related things are found to be twins", async () => {
    const chains = ["p", "q"].flatMap((side) =>
      Array.from(
        { length: 500 },
        (_, index) => `:${side}${index} a :Cup ; :isAtLeftOf :${side}${index + 1} .`,
      ),
    );
    const world = await scene(chains.join("\n"));
    expect(world.dialogue.describe({ target: "p0" })).toMatchObject({ found: false, distractors: ["q0"] });
  });

  test("the head of a row is mistaken for whatever has as many beside it, or stands in a ring", async () => {
    const row = (side, length, nextOf = (index) => index + 1) =>
      Array.from(
        { length },
        (_, index) => `:${side}${index} a :Cup ; :isAtLeftOf :${side}${nextOf(index)} .`,
      ).join("\n");
    const ring = row("ring", 2, (index) => 1 - index);
    const world = await scene([row("p", 200), row("short", 199), row("long", 201), ring].join("\n"));
    const { distractors } = world.dialogue.describe({ target: "p0" });
    expect(distractors.toSorted()).toEqual(["long0", "long1", "ring0", "ring1"]);
  });

  test("French agrees, orders and contracts", async () => {
    const world =
      await scene(`:Plate rdfs:label "assiette"@fr . :Memo rdfs:label "mémoire"@fr ; :gender :feminine .
      :c1 a :Cup ; :hasSize :small ; :hasColor :white . :c2 a :Cup ; :hasSize :small . :c3 a :Cup ; :hasColor :white .
      :p1 a :Plate ; :isNextTo :b . :p2 a :Plate ; :isNextTo :c1 . :p3 a :Plate . :b a :Book . :m1 a :Memo ; :hasColor :red . :m2 a :Memo .`);
    const texts = ["c1", "p1", "p2", "m1"].map((target) => textOf(world, target, { language: "fr" }));
    expect(texts).toEqual([
      "la petite tasse blanche",
      "l'assiette à côté du livre",
      "l'assiette à côté d'une tasse",
      "la mémoire rouge",
    ]);
    await expectError(() => textOf(world, "b", { language: "de" }), "BAD_INPUT", /en, fr/);
  });
});

describe("beyond the thesis", () => {
  const apple = (id, radius, y) => ({
    id,
    type: "Apple",
    shape: { sphere: radius },
    position: [0, y, 0.75 + radius],
  });

  test("left and right are the hearer's", async () => {
    const world = await openWorld(WORDS);
    await world.put(
      TABLE,
      apple("a1", 0.04, 0.4),
      apple("a2", 0.04, -0.4),
      person("bob", [-1, 0, 0]),
      person("anne", [1, 0, 0], Math.PI),
    );
    expect(["bob", "anne"].map((hearer) => textOf(world, "a1", { hearer }))).toEqual([
      "the apple on the left",
      "the apple on the right",
    ]);
    expect(
      ["bob", "anne"].map(
        (speaker) => world.dialogue.understand({ text: "the left apple", speaker }).candidates,
      ),
    ).toEqual([["a1"], ["a2"]]);
  });

  test("the smallest apple is the smallest that the hearer knows of", async () => {
    const world = await openWorld(WORDS);
    await world.put(
      TABLE,
      box("screen", [0.02, 0.3, 0.4], [-0.1, 0.6, 0.95]),
      apple("tiny", 0.02, 0.65),
      apple("middling", 0.035, 0),
      apple("big", 0.05, -0.4),
      person("bob", [-1, 0, 0]),
    );
    expect([textOf(world, "middling", { hearer: "bob" }), textOf(world, "tiny")]).toEqual([
      "the smallest apple",
      "the smallest apple",
    ]);
    expect(textOf(world, "middling", { hearer: "bob", language: "fr" })).toBe("la plus petite pomme");
  });

  test("what the robot has just moved can be named so, to someone who saw it", async () => {
    const world = await openWorld(WORDS);
    await world.put(
      TABLE,
      apple("a1", 0.04, 0.6),
      apple("a2", 0.04, 0),
      apple("a3", 0.04, -0.6),
      person("bob", [-1, 0, 0]),
      person("anne", [-1, 1, 0]),
      { id: "robot", position: [0.7, 0, 0], yaw: Math.PI },
    );
    await world.put({ id: "anne", yaw: Math.PI });
    await world.put({ id: "a2", position: [0.2, 0, 1] }, { id: "robot", rightHand: [0.25, 0, 1] });
    await world.put(apple("a2", 0.04, 0), { id: "robot", rightHand: null });
    expect(["bob", "anne"].map((hearer) => textOf(world, "a2", { hearer }))).toEqual([
      "the apple that I just moved",
      undefined,
    ]);
    expect(
      world.dialogue.understand({ text: "the apple that you just moved", speaker: "bob" }).candidates,
    ).toEqual(["a2"]);
  });
});
