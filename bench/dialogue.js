import { existsSync } from "node:fs";
import { join } from "node:path";
import { World } from "../dist/index.js";
import { DATA, median, medianTime, row, time } from "./measure.js";

const APARTMENT = [
  "reg-base/expe_ontology",
  "reg-scenes/bedroom",
  "reg-scenes/living_room",
  "reg-scenes/office",
].map((name) => join(DATA, "ontologies", `${name}.owl`));

export async function run() {
  if (!existsSync(DATA))
    console.error(`  The apartment is skipped: the public data sets are not in ${DATA}.`);
  return [...(existsSync(DATA) ? await apartment() : []), ...(await twins())];
}

/** Every call searches and words afresh. Only the lexicon, which is made from the labels, is kept. */
async function apartment() {
  const world = await World.open({ load: APARTMENT });
  const targets = world.knowledge.entities({ type: "Object" }).map(({ id }) => id);
  const describe = (target) => world.dialogue.describe({ target, properties: ["VisualRelation"] });
  const first = time(() => describe(targets[0]));
  const rounds = Array.from({ length: 300 }, () =>
    targets.map((target) => time(() => describe(target))),
  ).slice(200);
  const each = targets.map((_, index) => median(rounds.map((round) => round[index])));
  return [
    row("describe an object of the apartment, median of 77", 1000 * median(each), "µs", { most: 50 }),
    row("  the slowest object", 1000 * Math.max(...each), "µs", { most: 1000 }),
    row("  the first call, which makes the lexicon", first, "ms"),
  ];
}

async function twins() {
  const range = (length, line) => Array.from({ length }, (_, index) => line(index)).join("\n");
  const scenes = {
    "two rows of 500": ["p", "q"]
      .map((side) => range(500, (index) => `:${side}${index} a :Cup ; :isAtLeftOf :${side}${index + 1} .`))
      .join("\n"),
    "a ring of 1,000": range(
      1000,
      (index) =>
        `:p${index} a :Cup ; :isAtLeftOf :p${(index + 1) % 1000} ; :hasColor :c${index % 500} . :c${index % 500} rdfs:label "c${index % 500}" .`,
    ),
    "both next to all 1,000": `:p0 a :Cup . :q0 a :Cup . ${range(1000, (index) => `:b${index} a :Book ; :isNextTo :p0 , :q0 . :p0 :isNextTo :b${index} . :q0 :isNextTo :b${index} .`)}`,
  };
  const rows = [];
  for (const [name, text] of Object.entries(scenes)) {
    const world = await World.open();
    await world.documents.load({ text });
    if (world.dialogue.describe({ target: "p0" }).distractors.length !== 1)
      throw new Error(`${name} has no twins.`);
    rows.push(
      row(
        `find that twins cannot be told apart: ${name}`,
        medianTime(7, () => world.dialogue.describe({ target: "p0" })),
        "ms",
        { most: 50 },
      ),
    );
  }
  return rows;
}
