import { expect, test } from "vitest";
import { box, openWorld, person, TABLE, triples } from "../support/worlds.js";
import { WORDS } from "./words.js";

async function desk() {
  const world = await openWorld(`${WORDS}
    :Pen <http://www.w3.org/2004/02/skos/core#altLabel> "ballpoint"@en . :anne rdfs:label "Anne" .
    :table a :Table . :box a :Box . :book a :Book ; :isOnTopOf :table .
    :blueCup a :Cup ; :hasColor :blue ; :isOnTopOf :table . :redCup a :Cup ; :hasColor :red ; :isOnTopOf :table .
    :bluePen a :Pen ; :hasColor :blue ; :isIn :redCup . :redPen a :Pen ; :hasColor :red ; :isOnTopOf :table .`);
  for (const id of ["bob", "anne"]) world.agents.add({ id });
  return Object.assign(world, {
    hear: (text, more = {}) => world.dialogue.understand({ text, speaker: "bob", ...more }),
  });
}

test.each([
  ["the blue cup", undefined, ["blueCup"]],
  ["Please, TAKE the   blue cup!", "take", ["blueCup"]],
  ["could you pick the red ballpoint up, please?", "take", ["redPen"]],
  ["grab the pen that is in the red cup", "take", ["bluePen"]],
  ["the pen in the cup on the table", undefined, ["bluePen"]],
  ["the cup which is red", undefined, ["redCup"]],
  ["the blue thing on the table", undefined, ["blueCup"]],
  ["take the bleu cupp", "take", ["blueCup"]],
  ["the white cup", undefined, []],
  ["the apple", undefined, []],
])("%s", async (text, action, candidates) => {
  expect((await desk()).hear(text)).toMatchObject({
    action,
    candidates,
    question: undefined,
    unknownWords: [],
  });
});

test.each([
  ["prends la tasse bleue, s'il te plaît", "take", "blueCup"],
  ["Peux-tu me donner le stylo dans la tasse rouge ?", "give", "bluePen"],
  ["la boite", undefined, "box"],
])("%s", async (text, action, thing) => {
  expect((await desk()).hear(text, { language: "fr" })).toMatchObject({ action, candidates: [thing] });
});

test.each([
  ["the purple book", ["purple"]],
  ["take the book from the zork", ["zork"]],
  ["the cup that is not blue", ["not"]],
  ["the boot", ["boot"]],
  ["the book the", ["the"]],
  ["take the", ["the"]],
])("in '%s', %j is reported and nothing is matched", async (text, unknownWords) => {
  expect((await desk()).hear(text)).toMatchObject({ candidates: [], unknownWords });
});

test("commands have destinations and recipients", async () => {
  const { hear } = await desk();
  expect(hear("put the red pen in the box")).toMatchObject({
    action: "put",
    candidates: ["redPen"],
    destination: { property: "isIn", candidates: ["box"] },
  });
  expect(hear("put the pen in the red cup on the book")).toMatchObject({
    candidates: ["bluePen"],
    destination: { property: "isOnTopOf", candidates: ["book"] },
  });
  expect(hear("put the book in the cup").destination.question).toBe(
    "Do you mean the blue cup or the red cup?",
  );
  const gifts = ["give me the book", "give the book to me", "give Anne the book", "hand it to Anne"].map(
    (text) => hear(text),
  );
  expect(gifts.map(({ action, candidates, recipient }) => `${action} ${candidates} ${recipient}`)).toEqual([
    "give book bob",
    "give book bob",
    "give book anne",
    "give book anne",
  ]);
});

test.each([
  "the red one",
  "Red.",
  "the red pen",
  "the one on the table",
  "on the table",
  "no, the second one",
  "the latter",
])("an ambiguity yields a question, which '%s' resolves", async (answer) => {
  const { hear } = await desk();
  const first = hear("take the pen");
  expect(first).toMatchObject({
    candidates: ["bluePen", "redPen"],
    question: "Do you mean the blue pen or the red pen?",
  });
  expect(hear(answer, { context: first.triples })).toMatchObject({
    candidates: ["redPen"],
    question: undefined,
  });
});

test("a word with two meanings keeps both through a question, and twins still get one", async () => {
  const world = await openWorld(`${WORDS} :Cup rdfs:subClassOf :Vessel . :Mug rdfs:subClassOf :Vessel .
    :c a :Cup ; :hasColor :red . :m a :Mug ; :hasColor :blue . :b1 a :Book ; :hasColor :blue . :b2 a :Book ; :hasColor :blue .`);
  const first = world.dialogue.understand({ text: "la tasse", language: "fr" });
  expect(first.question).toBe("Tu veux dire la tasse rouge ou la tasse bleue ?");
  expect(
    world.dialogue.understand({ text: "la bleue", language: "fr", context: first.triples }).candidates,
  ).toEqual(["m"]);
  expect(world.dialogue.understand({ text: "the book" }).question).toBe("Which one do you mean?");
});

test("words are judged by the speaker's beliefs, and a where-question is answered by the truth", async () => {
  const world = await desk();
  world.knowledge.revise({
    remove: triples("bluePen isIn redCup"),
    add: triples("bluePen isIn box", "spare a Book"),
  });
  expect([world.hear("the pen in the red cup").candidates, world.hear("the book").candidates]).toEqual([
    ["bluePen"],
    ["book"],
  ]);
  expect(world.hear("Where's the blue pen?")).toMatchObject({
    action: "where",
    candidates: ["bluePen"],
    answer: "The pen is in the box.",
  });
  expect(world.hear("où est la boîte ?", { language: "fr" }).answer).toBe("Je ne sais pas où est la boîte.");
});

test("'it' is what was last mentioned, and 'that one' what is pointed or looked at", async () => {
  const world = await openWorld(WORDS);
  const cup = (id, y) => box(id, [0.08, 0.08, 0.1], [0, y, 0.8], { type: "Cup" });
  await world.put(
    TABLE,
    cup("left", 0.6),
    cup("right", -0.6),
    box("book", [0.2, 0.15, 0.04], [0, 0, 0.77], { type: "Book" }),
    person("bob", [-1.5, 0, 0], 0, { lookAt: [0, 0.6, 0.8] }),
  );
  const meant = (text, more = {}) => world.dialogue.understand({ text, speaker: "bob", ...more }).candidates;
  expect([meant("take it"), meant("the book"), meant("take it"), meant("take that one")]).toEqual([
    ["left"],
    ["book"],
    ["book"],
    ["left"],
  ]);
  await world.put({ id: "bob", rightHand: [-0.9, -0.355, 1.18] });
  expect([meant("that one"), meant("give me this cup"), meant("take it", { mentioned: "book" })]).toEqual([
    ["right"],
    ["right"],
    ["book"],
  ]);
});

test("a sentence with too many readings stops at a limit", async () => {
  const { hear } = await desk();
  expect(() => hear(`the pen ${"in the blue and red cup ".repeat(35)}`)).toThrow(
    /sentence goes beyond the limit/,
  );
});

test("a long chain of phrases is matched without trying every path", async () => {
  const cups = Array.from({ length: 12 }, (_, index) => `:cup${index}`);
  const world = await openWorld(
    `:pen a :Pen . ${cups.map((cup) => `${cup} a :Cup ; :isNextTo ${cups} .`).join(" ")}`,
  );
  const text = `the cup ${"next to the cup ".repeat(12)} next to the pen`;
  expect(world.dialogue.understand({ text })).toMatchObject({ candidates: [], unknownWords: [] });
});
