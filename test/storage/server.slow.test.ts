import { spawn } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/needs.js";
import { CLI, deixis, isolatedEnvironment, run, serverOf, startServer } from "../support/processes.js";
import { folderWith, openWorld } from "../support/worlds.js";

const add = (subject, object = "Mug") =>
  `mutation { revise(add: [{ subject: "${subject}", predicate: "a", object: "${object}" }]) { cursor } }`;
const MUGS = '{ facts(predicate: "a", object: "Mug") { subject } }';
const mugsOf = async ({ ask }) => (await ask(MUGS)).facts.map(({ subject }) => subject);
const kill = ({ child, exited }) => child.kill("SIGKILL") && exited;
const following = (cursor) =>
  `subscription { beliefChanged(since: "${cursor}", object: "Mug") { cursor added { subject } } }`;

test("kill -9 under load loses no acknowledged write, and shows no half of one", {
  timeout: 120_000,
}, async () => {
  expect(await run(process.execPath, ["scripts/crash.js", "3"])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^3 kills/),
  });
});

test("a subscription resumes across a crash, and the lock dies with its process", async () => {
  const data = folderWith();
  const first = await startServer("--data", data);
  const cursors = [];
  for (const name of ["a1", "a2"]) cursors.push((await first.ask(add(name))).revise.cursor);
  expect(await deixis(["serve", "--data", data, "--port", "0"])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^STORAGE: .* is in use/),
  });
  await kill(first);
  const second = await startServer("--data", data);
  cursors.push((await second.ask(add("a3"))).revise.cursor);
  const { next, events } = await second.subscribe(following(cursors[0]));
  cursors.push((await second.ask(add("a4"))).revise.cursor);
  for (let count = 0; count < 3; count++) await next();
  expect(events).toEqual(
    ["a2", "a3", "a4"].map((subject, index) => ({ cursor: cursors[index + 1], added: [{ subject }] })),
  );
  const { history } = await second.ask('{ history(object: "Mug") { from to } }');
  const { facts } = await second.ask(
    `{ facts(object: "Mug", at: "${history[2].from}", limit: 1, offset: 2) { subject } }`,
  );
  expect([history.length, facts]).toEqual([4, [{ subject: "a3" }]]);
});

test("a backup of a live server can be served, and knows which cursors it has lost", async () => {
  const [data, copy] = [folderWith(), join(folderWith(), "it's 100% a copy?")];
  const live = await startServer("--data", data);
  const kept = (await live.ask(add("kept"))).revise.cursor;
  expect(await deixis(["backup", copy, "--data", data])).toMatchObject({ code: 0 });
  const lost = (await live.ask(add("lost"))).revise.cursor;
  expect((await deixis(["backup", copy, "--data", data])).stderr).toMatch(
    /^CONFLICT: .* already holds a store/,
  );
  expect((await deixis(["backup", folderWith(), "--data", folderWith()])).stderr).toMatch(/^NOT_FOUND/);

  const world = await openWorld("", { data: copy });
  expect([world.has("kept a Mug"), world.has("lost a Mug")]).toEqual([true, false]);
  expect(world.add("other a Mug").cursor).not.toBe(lost);
  const heard = [];
  world.knowledge.onChange({ since: kept }, ({ added }) => heard.push(added[0].subject));
  expect(heard).toEqual(["other"]);
  expect(() => world.knowledge.onChange({ since: lost }, () => {})).toThrow(/changes that were lost/);
});

test("a full disk gives STORAGE, and memory and disk still agree", async () => {
  const data = folderWith();
  // No file may grow beyond 1 MB or so, which fails writes just as a full disk does.
  const command = [
    "-c",
    'ulimit -f 2000; exec "$@"',
    "sh",
    process.execPath,
    CLI,
    "serve",
    "--port",
    "0",
    "--data",
    data,
  ];
  const full = await serverOf(spawn("sh", command));
  const { events, next } = await full.subscribe(
    'subscription { beliefChanged(object: "Mug") { added { subject } } }',
  );
  const [accepted, codes] = [[], []];
  for (let count = 0; codes.length < 10 && count < 500; count++) {
    const name = `m${count}_${"x".repeat(20_000)}`;
    const { errors } = await full.send(add(name));
    if (errors) codes.push(errors[0].extensions.code);
    else accepted.push(name);
  }
  const frame = await full.send(
    `mutation { updateScene(upsert: [{ id: "${"b".repeat(900_000)}", shape: { sphere: 1 } }]) { cursor } }`,
  );
  expect([...codes, frame.errors[0].extensions.code]).toEqual(Array(11).fill("STORAGE"));
  for (const _ of accepted) await next();
  expect(events.map(({ added }) => added[0].subject)).toEqual(accepted);
  expect([await mugsOf(full), await full.ask("{ bodies { id } }")]).toEqual([accepted, { bodies: [] }]);
  await kill(full);
  const roomy = await startServer("--data", data);
  expect([await mugsOf(roomy), await roomy.ask("{ bodies { id } }")]).toEqual([accepted, { bodies: [] }]);
});

test("each world is durable by default, in a folder of its own outside it", async () => {
  const env = isolatedEnvironment();
  const serve = (world) => serverOf(spawn(process.execPath, [CLI, "serve", world, "--port", "0"], { env }));
  const [one, other] = [0, 1].map(() => join(folderWith({ "lab/world.yaml": "" }), "lab"));
  const first = await serve(one);
  await first.ask(add("mine"));
  expect(await mugsOf(await serve(other))).toEqual([]);
  await kill(first);
  expect(await mugsOf(await serve(join(one, "world.yaml")))).toEqual(["mine"]);
  expect([readdirSync(one), readdirSync(join(env.XDG_STATE_HOME, "deixis")).length]).toEqual([
    ["world.yaml"],
    2,
  ]);
  const copy = folderWith();
  await deixis(["backup", copy, "--world", one], { env });
  expect((await openWorld("", { data: copy })).has("mine a Mug")).toBe(true);
});

test("after a crash, an execution has failed and its robot is told to stop", async () => {
  const flags = [join(ROOT, "examples/mugs"), "--data", folderWith()];
  const COMMANDS = 'subscription { robotCommands(robot: "robot") { id cancel } }';
  const first = await startServer(...flags);
  const commands = await first.subscribe(COMMANDS);
  const { plan } = await first.ask(
    'mutation { plan(domain: "mugs", robotTasks: [{ name: "fetchMug", arguments: ["bob"] }]) { id } }',
  );
  const { execute } = await first.ask(`mutation { execute(plan: "${plan.id}") { id } }`);
  const { id } = await commands.next();
  await kill(first);
  const second = await startServer(...flags);
  expect(await second.ask(`{ execution(id: "${execute.id}") { status plan { id } } }`)).toEqual({
    execution: { status: "FAILED", plan },
  });
  expect(await (await second.subscribe(COMMANDS)).next()).toEqual({ id, cancel: true });
});

test.each([
  [["--memory", "--data", "somewhere"], /cannot be used with/],
  [["--data", ""], /cannot be empty/],
  [["--data", "package.json"], /^STORAGE: package.json: /],
  [["--retention", "a while"], /such as 30m/],
])("serve %j is refused", async (flags, message) => {
  expect(await deixis(["serve", "--port", "0", ...flags])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(message),
  });
});
