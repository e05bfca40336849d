import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSchema } from "graphql";
import { expect, test } from "vitest";
import { ROOT } from "./support/needs.js";
import { deixis, run, startServer } from "./support/processes.js";
import { DIRECTOR, eventually, served } from "./support/serving.js";
import { box, folderWith, openWorld, person, TABLE } from "./support/worlds.js";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const TUTORIAL = "docs/tutorial.md";
const read = (page) => readFileSync(join(ROOT, page), "utf8");
const examples = (language, pages = PAGES) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(/^```(\w+)\n([\s\S]*?)^```/gm)]
      .filter((found) => found[1] === language)
      .map((found) => found[2]),
  );

test("the manual's queries and mutations run in the example that they name, or else in the Director Task", async () => {
  const pages = PAGES.filter((page) => page !== TUTORIAL);
  const operations = examples("graphql", pages).filter((text) => !text.startsWith("subscription"));
  const worldOf = (operation) =>
    (/^# examples\/(\w+)/.exec(operation) ?? /plan\(.*domain: "(\w+)"/.exec(operation))?.[1] ?? "director";
  expect(operations.length).toBeGreaterThan(0);
  for (const name of new Set(operations.map(worldOf))) {
    const { send } = await served("", { folder: join(ROOT, "examples", name) });
    for (const operation of operations.filter((each) => worldOf(each) === name))
      expect((await send(operation)).errors, operation).toBeUndefined();
  }
}, 180_000);

/** Each request of a page, with the answer that the page gives straight after it, if it does. */
async function expectAnswers(page, ask) {
  const exchanges = [...read(page).matchAll(/^```graphql\n([^`]*)```\n(?:\n```json\n([^`]*)```)?/gm)];
  expect(exchanges.some(([, , answer]) => answer)).toBe(true);
  for (const [, request, answer] of exchanges) {
    if (answer && !request.startsWith("mutation"))
      await eventually(async () => expect(await ask(request)).toEqual(JSON.parse(answer)));
    else expect(await ask(request)).toEqual(answer ? JSON.parse(answer) : expect.anything());
  }
}

test("the README's query has the answer that it shows", async () => {
  await expectAnswers("README.md", (await served("", DIRECTOR)).ask);
});

test("the tutorial goes as it says, in the world that init writes", async () => {
  const folder = join(folderWith(), "home");
  expect(await deixis(["init", folder])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("deixis serve"),
  });
  expect(await deixis(["init", folder])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/nothing was written/),
  });
  await expectAnswers(TUTORIAL, (await startServer(folder, "--simulate")).ask);
});

test("its references name every operation and every command", async () => {
  const schema = buildSchema(read("schema.graphql"));
  const roots = ["Query", "Mutation", "Subscription"].flatMap((type) =>
    Object.keys(schema.getType(type).getFields()),
  );
  expect(roots.filter((name) => !read("docs/api.md").includes(`\`${name}\``))).toEqual([]);
  const commands = [...(await deixis(["--help"])).stdout.matchAll(/^ {2}(\w+) /gm)].map(([, name]) => name);
  expect(commands.filter((name) => !read("docs/cli.md").includes(`\`deixis ${name}`))).toEqual(["help"]);
});

test("its use of the library prints what it says", async () => {
  const [script] = examples("js", ["docs/api.md"]);
  expect(await run(process.execPath, ["--input-type=module", "--eval", script])).toMatchObject({
    code: 0,
    stdout: "the mug\n",
  });
});

test("its rules do what it says", async () => {
  const world = await openWorld(":anvil :weight 9 . :desk a :Table .");
  for (const text of [...examples("n3"), ...examples("turtle")]) {
    expect((await world.documents.load({ text })).warnings).toEqual([]);
  }
  expect(["anvil a Heavy", "desk a Clear", "anvil isOnTopOf tray"].map((text) => world.truth(text))).toEqual([
    "TRUE",
    "TRUE",
    "FALSE",
  ]);
});

test("its world, relation and domain work together", async () => {
  const folder = folderWith({
    "world.yaml": `${examples("yaml", ["docs/worlds.md"])}relations: [taller.ts]\ndomains: [tidy.ts]`,
    "kitchen.ttl": "",
    "taller.ts": examples("ts", ["docs/scenes.md"])[0],
    "tidy.ts": examples("ts", ["docs/domains.md"])[0],
  });
  const world = await openWorld("", { folder });
  await world.put(TABLE, box("mug", [0.1, 0.1, 0.1], [-0.2, 0, 0.8]), {
    id: "robot",
    position: [-0.7, 0, 0],
  });
  const plan = await world.planner.plan({
    domain: "tidy",
    robotTasks: [{ name: "put_away", arguments: ["mug", "drawer"] }],
  });
  expect([world.has("keys isIn drawer", "bob"), world.has("bob isTallerThan table"), plan.status]).toEqual([
    true,
    true,
    "SOLVED",
  ]);
});

test("its cost layer and its domain with motion work together", async () => {
  const [layer, domain] = examples("ts", ["docs/motion.md"]);
  const folder = folderWith({
    "world.yaml": "costLayers: [spills.ts]\ndomains: [visits.ts]",
    "spills.ts": layer,
    "visits.ts": domain,
  });
  const world = await openWorld("", { folder });
  await world.put({ id: "robot", position: [0, 0, 0] }, person("bob", [8, 0, 0], Math.PI));
  const request = { domain: "visits", robotTasks: [{ name: "visit", arguments: ["bob"] }], timeout: 50 };
  const dry = await world.planner.plan(request);
  await world.put(box("puddle", [0.3, 0.3, 0.001], [3, 0, 0], { type: "Spill" }));
  expect((await world.planner.plan(request)).cost).toBeGreaterThan(dry.cost);
});

test("its task graph clears a table", async () => {
  const folder = folderWith({ "tidying.ts": examples("ts", ["docs/graphs.md"])[0] });
  const world = await openWorld("", {
    folder: join(ROOT, "examples/books"),
    domains: [join(folder, "tidying.ts")],
  });
  await world.scene.update({ remove: ["book_2", "book_3"] });
  world.executions.simulate({ tempo: 2000 });
  const { id } = world.taskGraphs.startFromDomain({
    domain: "tidying",
    name: "clear",
    arguments: ["stock", "stand"],
  });
  await world.executions.ended(world.taskGraphs.execute({ graph: id }));
  expect(world.objects("book_1", "isOnTopOf")).toEqual(["stand"]);
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const anchorsIn = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...read(page).matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsIn(read(target)).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
