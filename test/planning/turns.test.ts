import { expect, test } from "vitest";
import { triples } from "../support/worlds.js";
import { actionsOf, branchesOf, openDomain } from "./plans.js";

const DOOR = `
  const go = robot.action("go", [], { when: not(holds("door a Locked")) });
  const unlock = robot.action("unlock", [], { cost: 50, effects: clears("door a Locked") });
  const lock = human.action("lock", [], { effects: sets("door a Locked") });
  human.task("potter", []).method("lock up", () => [lock()]).method("do nothing", () => []);
  robot.task("leave", []).method("just go", () => [WAIT, go()]);
  robot.task("leaveSafely", []).method("just go", () => [WAIT, go()]).method("unlock first", () => [WAIT, unlock(), go()]);`;

test("a choice that strands the robot is avoided at any cost, or else named", async () => {
  const { plan } = await openDomain(DOOR);
  const potter = { humanTasks: ["potter"] };
  const risky = await plan("leave", potter);
  expect(risky).toMatchObject({
    status: "RISKY",
    branches: 2,
    warnings: [expect.stringMatching(/bob chooses lock/)],
  });
  expect(actionsOf(risky).filter(({ deadEnd }) => deadEnd)).toMatchObject([
    { name: "lock", probability: 0.5 },
  ]);
  expect(await plan("leaveSafely", potter)).toMatchObject({ status: "SOLVED", cost: 51.5 });
  expect(await plan("leaveSafely", { ...potter, options: { firstPlan: true } })).toMatchObject({
    status: "SOLVED",
  });
});

test("a plan is over only when the person's tasks are too, and a blocked agent waits for the other", async () => {
  const { plan } = await openDomain(`
    robot.action("nod", []);
    robot.action("enter", [], { when: holds("door a Open") });
    human.action("stretch", []);
    human.action("open", [], { effects: sets("door a Open") });
    human.action("enter", [], { when: holds("door a Open") });`);
  expect(branchesOf(await plan("nod", { humanTasks: ["stretch", "open"] }))).toEqual([
    "nod, stretch, -, open",
  ]);
  expect(branchesOf(await plan("enter", { humanTasks: ["stretch", "open"] }))).toEqual([
    "WAIT, stretch, WAIT, open, enter, -",
  ]);
  expect(await plan("enter", { humanTasks: ["enter"] })).toMatchObject({
    status: "UNSOLVABLE",
    failure: expect.stringMatching(/precondition of enter\(\) is false.*wait for each other.*for the person/),
  });
});

const TEA_OR_COFFEE = `
  const [boil, tea, coffee] = [["boil", 1], ["tea", 2], ["coffee", 10]].map(([name, cost]) =>
    human.action(name, [], { cost, effects: sets("bob chose " + name) }));`;

test("probabilities weigh a person's choices, and one that is reached twice counts once", async () => {
  const { plan } = await openDomain(`${TEA_OR_COFFEE}
    human.task("likely", []).method("tea", () => withProbability(0.75, [tea()])).method("coffee", () => [coffee()]);
    const either = human.task("either", []).methods("any", () => [[boil()], [coffee()]]);
    human.task("nested", []).methods("any", () => [withProbability(0.5, [tea()]), withProbability(0.5, [either()])]);
    human.task("twice", []).methods("any", () => [[tea()], [coffee()], [tea()]]);`);
  const costOf = async (name) => (await plan([], { humanTasks: [name] })).cost;
  expect([await costOf("likely"), await costOf("nested"), await costOf("twice")]).toEqual([4, 3.75, 6]);
});

test("the robot cannot act on a choice that the person has made but not yet shown", async () => {
  const { plan } = await openDomain(`${TEA_OR_COFFEE}
    human.task("drink", []).methods("either", () => [[boil(), tea()], [boil(), coffee()]]);
    const fetch = robot.action("fetch", ["what"], { effects: (_, what) => ({ add: [["robot", "brought", what]] }) });
    const serve = robot.action("serve", [], { when: ({ beliefs }) => beliefs.match(["robot", "brought", "?it"], ["bob", "chose", "?it"]).length > 0 });
    const guess = robot.task("guess", []).methods("either", () => [[fetch("tea")], [fetch("coffee")]]);
    robot.task("early", []).method("at once", () => [WAIT, guess(), serve()]);
    robot.task("late", []).method("wait and see", () => [WAIT, WAIT, guess(), serve()]);`);
  expect((await plan("early", { humanTasks: ["drink"] })).status).toBe("RISKY");
  expect(branchesOf(await plan("late", { humanTasks: ["drink"] }))).toEqual([
    "WAIT, boil, WAIT, tea, fetch tea, -, serve, -",
    "WAIT, boil, WAIT, coffee, fetch coffee, -, serve, -",
  ]);
});

test("the parts of a partial order interleave, within its constraints", async () => {
  const { plan } = await openDomain(`
    const [a, b, c, d] = ["a", "b", "c", "d"].map((name) => robot.action(name, []));
    robot.task("interleaved", []).method("m", () => [anyOrder([[a(), b()], [c(), d()]])]);
    robot.task("zigzag", []).method("m", () => {
      const parts = [a(), b(), c(), d()];
      return [anyOrder(parts, [[parts[0], parts[2]], [parts[1], parts[2]], [parts[1], parts[3]]])];
    });
    const open = robot.action("open", [], { effects: sets("box a Open") });
    const close = robot.action("close", [], { effects: clears("box a Open") });
    const fill = robot.action("fill", [], { when: holds("box a Open") });
    robot.task("pack", []).method("m", () => [anyOrder([fill(), [open(), close()]])]);`);
  const orders = async (name) => (await plan(name, { options: { exhaustive: true } })).leaves;
  expect([await orders("interleaved"), await orders("zigzag")]).toEqual([6, 5]);
  expect(branchesOf(await plan("pack"))).toEqual(["open, -, fill, -, close, -"]);
});

test("a domain that reads the last action or the trace is not misled by merging", async () => {
  const { plan } = await openDomain(`
    const [cheap, dear, filler] = [["cheap", 1], ["dear", 2], ["filler", 0]].map(([name, cost]) => robot.action(name, [], { cost }));
    robot.task("either", []).methods("m", () => [[cheap()], [dear()]]);
    robot.action("afterLast", [], { cost: ({ last }) => (last.is(cheap) ? 10 : 0) });
    robot.action("afterAll", [], { cost: ({ trace }) => (trace.some((event) => event.is(cheap)) ? 10 : 0) });
    const thrice = robot.task("thrice", []);
    thrice.method("m", ({ trace }) => (trace.length < 3 ? [cheap(), thrice()] : []));`);
  expect((await plan(["either", "afterLast"])).cost).toBe(2);
  expect((await plan(["either", "filler", "afterAll"])).cost).toBe(2);
  expect((await plan("thrice")).cost).toBe(3);
});

test("a person reads only their own beliefs and past, and reacts only to what they witness", async () => {
  const { plan, world } = await openDomain(
    `
    const drop = robot.action("drop", ["thing"], { effects: (_, thing) => ({ add: [[thing, "a", "Broken"]] }) });
    const hide = robot.action("hide", [], { seen: false, effects: sets("key a Hidden") });
    const gasp = human.action("gasp", ["thing"]);
    human.trigger(drop, (_, thing) => [gasp(thing)]);
    human.action("tell", [], { says: (context) => JSON.stringify([context.beliefs.holds("key", "a", "Hidden"), context.trace.length, "humanBeliefs" in context, "world" in context]) });`,
    { turtle: ":cup a :Cup ." },
  );
  expect(branchesOf(await plan("drop cup"))).toEqual(["drop cup, gasp cup"]);
  expect(actionsOf(await plan("hide", { humanTasks: ["tell"] }))[1].utterance).toBe("[false,0,false,false]");
  world.add("robot isInArea hall", "bob isInArea garden");
  expect(branchesOf(await plan("drop cup"))).toEqual(["drop cup, -"]);
});

test("a social cost weighs each way through a plan", async () => {
  const { plan } = await openDomain(`
    const [bin, serve, wash] = ["bin", "serve", "wash"].map((name) => robot.action(name, []));
    robot.task("chores", []).method("m", () => [anyOrder([bin(), serve()])]);
    robot.task("fixed", []).methods("m", () => [[bin(), serve()], [bin(), wash(), serve()]]);
    domain.penalise(undesirableSequence([bin, serve], 5), { name: "long", cost: ({ trace }) => trace.length / 10 });`);
  expect(branchesOf(await plan("chores"))).toEqual(["serve, -, bin, -"]);
  expect(await plan("fixed")).toMatchObject({ cost: 3.3, socialCost: 0.3 });
  expect(await plan("fixed", { costs: { wash: 9 } })).toMatchObject({ cost: 7.2, socialCost: 5.2 });
});

test("with concurrency the robot acts beside the person, unless they would disturb each other", async () => {
  const { plan } = await openDomain(`
    human.action("chop", [], { claims: () => ["knife"], effects: sets("onion a Chopped") });
    human.action("stir", []);
    robot.action("slice", [], { claims: () => ["knife"] });
    robot.action("fry", [], { when: holds("onion a Chopped") });
    robot.action("wipe", []);`);
  const beside = async (name) => {
    const found = await plan(name, { humanTasks: ["chop", "stir"], options: { concurrent: true } });
    return [branchesOf(found)[0], actionsOf(found).find((step) => step.name === name).concurrent];
  };
  expect(await beside("wipe")).toEqual(["chop, wipe, stir", true]);
  expect(await beside("slice")).toEqual(["chop, WAIT, stir, slice", true]);
  expect(await beside("fry")).toEqual(["chop, WAIT, stir, fry", true]);
});

test("the message is the smallest that sets the person right, however much else they are wrong about", async () => {
  const { plan, world } = await openDomain(
    `
    const [fly, drive, stay] = ["fly", "drive", "stay"].map((name) => human.action(name, []));
    const is = (beliefs, thing) => beliefs.holds(thing, "isReady", "true");
    human.task("travel", []).method("m", ({ beliefs }) =>
      [(is(beliefs, "car") && is(beliefs, "road") && is(beliefs, "key")) || (is(beliefs, "plane") && is(beliefs, "pilot")) ? fly() : stay()]);`,
    {
      settings: { falseBeliefs: true },
      turtle: ["car", "road", "key", "plane", "pilot"]
        .map((name) => `:${name} rdfs:label "${name}" .`)
        .join(""),
    },
  );
  const ready = (...things) =>
    world.knowledge.revise({ add: triples(...things.map((thing) => `${thing} isReady true`)) });
  const said = async () =>
    actionsOf(await plan([], { humanTasks: ["travel"] })).flatMap(({ utterance }) => utterance ?? []);
  ready("car", "road", ...Array.from({ length: 30 }, (_, index) => `trifle${index}`));
  expect(await said()).toEqual([]);
  ready("key", "plane", "pilot");
  expect(await said()).toEqual(["The plane is ready. The pilot is ready."]);
});
