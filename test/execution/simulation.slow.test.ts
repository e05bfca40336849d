import { expect, test } from "vitest";
import { readManifest } from "../../src/world/manifest.js";
import { actionsOf, branchesOf, labelOf, openExample, openMugs } from "../planning/plans.js";
import { ROOT } from "../support/needs.js";
import { manualClock, sentence } from "../support/worlds.js";

const RUNS = Number(process.env.RUNS ?? 40);
const TROUBLE = { failures: 0.2, disconnections: 0.1, strays: 0.15, walksAway: 0.05 };

const coffee = {
  tasks: "makeCoffee",
  /** Written apart from the domain, from the facts that the API shows. */
  allows(world, { name, arguments: [cupboard] }) {
    const held = world.objects("robot", "isHolding");
    const conditions = {
      water: held.length === 0,
      pick: held.length === 0 && name === "pick" && world.has(`${cupboard} contains coffee`),
      pour: held.includes("water"),
      put: held.includes("coffee"),
      serve: world.objects("machine", "contains").length === 2,
    };
    return conditions[name] ?? true;
  },
  isAchieved: (world, { done }) =>
    world.objects("machine", "contains").length === 2 && done.some(({ name }) => name === "serve"),
  reset(world) {
    const remove = ["isHolding", "contains"].flatMap((predicate) =>
      ["robot", "bob", "machine"].flatMap((subject) =>
        ["water", "coffee"].map((object) => ({ subject, predicate, object })),
      ),
    );
    world.knowledge.revise({ remove, common: true });
    world.knowledge.revise({
      agent: "bob",
      add: [{ subject: "kitchen", predicate: "contains", object: "coffee" }],
    });
  },
};

const director = {
  tasks: ["clear_blocks bin block_1 block_3", "take_block block_6 bin"],
  allows(world, { name, arguments: [block] }) {
    if (name === "pick_block") return world.has(`${block} isReachableBy robot`);
    if (name === "place_block") return world.has(`robot isHolding ${block}`);
    return name === "say" || world.has(`${block} isReachableBy bob`, "bob");
  },
  // A straying Bob may take a block out again, which is his business.
  isAchieved: (_, __, seen) =>
    ["block_1", "block_3", "block_6"].every((block) => seen.has(`${block} isIn bin`)),
  async reset(world) {
    const { bodies } = readManifest(`${ROOT}/examples/director`);
    await world.put({ id: "bob", rightHand: null }, { id: "robot", rightHand: null });
    await world.put(...bodies);
    world.remove(...bodies.flatMap(({ id }) => [`robot isHolding ${id}`, `bob isHolding ${id}`]));
  },
};

/** Time passes only while nothing else is going on, and a search takes none. */
async function playOut(world, clock, id) {
  for (let ticks = 0; ticks < 20_000; ) {
    const execution = world.executions.find({ id });
    if (["SUCCEEDED", "FAILED", "CANCELLED"].includes(execution.status)) return execution;
    for (let turn = 0; turn < 4; turn++) await new Promise(setImmediate);
    if (world.planner.searching > 0) await new Promise((resolve) => setTimeout(resolve, 1));
    else if (++ticks) clock.advance(0.5);
  }
  throw new Error(`It hangs: ${JSON.stringify(world.executions.find({ id }).incidents)}`);
}

/** Watches what the robot is sent and does, and lists whatever breaks the protocol's promises. */
function auditor(isAllowed) {
  const [faults, sent, begun, open] = [[], new Set(), new Set(), new Set()];
  function log(event, command) {
    const { id, name, cancel } = command;
    if (event === "reported") open.delete(id);
    if (event === "begun" && begun.size === begun.add(id).size) faults.push(`${name} was carried out twice`);
    if (event !== "received" || cancel || begun.has(id)) return;
    if (!isAllowed(command)) faults.push(`${name} was sent with a false precondition`);
    if (sent.size < sent.add(id).size && open.size > 0)
      faults.push(`${name} was sent during another command`);
    open.add(id);
  }
  return { faults, log };
}

test.for(Object.entries({ coffee, director }))(
  "with failures, lost connections and straying people, every run of %s ends, and no command is wrong",
  { timeout: 1_800_000 },
  async ([name, { tasks, allows, isAchieved, reset }]) => {
    const clock = manualClock();
    const { world, plan } = await openExample(name, { clock });
    const { faults, log } = auditor((command) => allows(world, command));
    const seen = new Set();
    world.knowledge.onChange({}, ({ added }) => {
      for (const fact of added) seen.add(sentence(fact));
    });
    const endings = [];
    for (let seed = 0; seed < RUNS; seed++) {
      await reset(world);
      seen.clear();
      const stop = world.executions.simulate({ seed, log, ...TROUBLE });
      const costs = name === "coffee" && seed % 2 ? { inform: 2 } : {};
      const ended = await playOut(
        world,
        clock,
        world.executions.execute({ plan: (await plan(tasks, { costs })).id }).id,
      );
      stop();
      endings.push(ended);
      expect(
        ended.status === "SUCCEEDED"
          ? isAchieved(world, ended, seen)
          : ended.status === "FAILED" && ended.message.length > 0,
        `seed ${seed}: ${ended.status} ${ended.incidents}`,
      ).toBe(true);
      expect(faults, `seed ${seed}`).toEqual([]);
    }
    const recovered = endings.filter(({ status, replans }) => status === "SUCCEEDED" && replans > 0);
    expect(recovered.length).toBeGreaterThan(RUNS / 4);
    if (process.env.RUNS)
      console.log(
        name,
        endings.filter(({ status }) => status === "SUCCEEDED").length,
        "of",
        RUNS,
        "succeeded;",
        endings.flatMap(({ status, message }) => (status === "FAILED" ? message : [])).slice(0, 25),
      );
  },
);

test("the simulated person takes the option that is chosen for them, or one at random", async () => {
  const { world, plan } = await openMugs(3);
  const answers = new Set();
  for (const behaviour of [
    { choose: (options) => options.at(-1) },
    ...[1, 2, 3, 4, 5, 6, 7, 8].map((seed) => ({ seed })),
  ]) {
    const stop = world.executions.simulate(behaviour);
    const { done } = await world.executions.ended(
      world.executions.execute({ plan: (await plan("fetchMug bob")).id }),
    );
    stop();
    const [mug] = done.find(({ name }) => name === "answer").arguments;
    answers.add(mug);
    world.knowledge.revise({
      remove: [{ subject: mug, predicate: "isOwnedBy", object: "bob" }],
      common: true,
    });
  }
  expect([[...answers][0], answers.size]).toEqual(["m2", 3]);
});

test.for([
  ["table", "layTable plate glass fork bread", { team: ["bob", "trolley"] }],
  ["cubes", "sortCubes bob c1 black_area c2 red_area", {}],
  ["pasta", "prepare", { humanTasks: ["cookPasta"] }],
  ["pasta", "prepare", { humanTasks: ["cookPasta"], options: { concurrent: true, delay: true } }],
])("where nothing goes wrong, the plan of %s is carried out as it stands", async ([name, tasks, request]) => {
  const { world, plan } = await openExample(name);
  world.executions.simulate();
  const planned = await plan(tasks, request);
  const { status, incidents, done } = await world.executions.ended(
    world.executions.execute({ plan: planned.id }),
  );
  expect([status, incidents]).toEqual(["SUCCEEDED", []]);
  if (planned.streams) expect(done.map(labelOf).sort()).toEqual(actionsOf(planned).map(labelOf).sort());
  else expect(done.map(labelOf).join(", ")).toBe(branchesOf(planned)[0]);
});
