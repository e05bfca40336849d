import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folderWith, openWorld } from "../support/worlds.js";
import { naivePlan } from "./naive-planner.js";

const RUNS = Number(process.env.RUNS ?? 300);
const ACTIONS = ["a0", "a1", "a2", "a3"];
const TASKS = ["t0", "t1", "t2"];

const literal = fc.record({ flag: fc.constantFrom("p", "q", "r"), is: fc.boolean() });
const sometimes = (value, rarity = 2) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: rarity }, { arbitrary: value, weight: 1 });
const byName = (names, make) =>
  fc.record(Object.fromEntries(names.map((name, index) => [name, make(index)])));

/** A task calls only later ones, or after an action any at all, so that it can loop but not recur on the left. */
function side(requests) {
  const action = fc.record({
    when: sometimes(literal),
    sets: fc.option(literal, { nil: undefined }),
    cost: fc.integer({ min: 0, max: 6 }),
    requests,
  });
  const subtasks = (index) =>
    fc.oneof(
      {
        arbitrary: fc.array(fc.constantFrom(...ACTIONS, "WAIT", ...TASKS.slice(index + 1)), { maxLength: 3 }),
        weight: 5,
      },
      { arbitrary: fc.tuple(fc.constantFrom(...ACTIONS), fc.constantFrom(...TASKS)), weight: 1 },
    );
  const methods = (index) =>
    fc.array(fc.record({ when: sometimes(literal), subtasks: subtasks(index) }), {
      minLength: 1,
      maxLength: 3,
    });
  return fc.record({ actions: byName(ACTIONS, () => action), tasks: byName(TASKS, methods) });
}

const domains = fc.record({
  robot: side(sometimes(fc.constantFrom(["t1"], ["t2"]), 5)),
  human: side(fc.constant(undefined)),
  humanTasks: fc.constantFrom([], ["t0"], ["t0"], ["t1", "t2"]),
  trigger: sometimes(
    fc.record({ after: fc.constantFrom(...ACTIONS), tasks: fc.constantFrom(["t2"], ["a0"]) }),
  ),
});

/** One domain holds them all, each under a prefix of its own, since loading a file is slow. */
const sourceOf = (descriptions) => `
  import { Domain, WAIT } from "deixis";
  const domain = new Domain("random");
  for (const [number, description] of ${JSON.stringify(descriptions)}.entries()) {
    const meets = ({ beliefs }, when) => !when || beliefs.holds(when.flag, "a", "Set") === when.is;
    const defined = { robot: {}, human: {} };
    const calls = (role, names = []) => names.map((name) => (name === "WAIT" ? WAIT : defined[role][name]()));
    for (const role of ["robot", "human"]) {
      for (const [name, { when, sets, cost, requests }] of Object.entries(description[role].actions))
        defined[role][name] = domain[role].action(name + "_" + number, [], {
          when: (context) => meets(context, when),
          effects: () => ({ ...(sets && { [sets.is ? "add" : "remove"]: [[sets.flag, "a", "Set"]] }), ...(requests && { requests: calls("human", requests) }) }),
          cost,
        });
      for (const [name, methods] of Object.entries(description[role].tasks))
        defined[role][name] = domain[role].task(name + "_" + number, []).methods("any", (context) =>
          methods.filter(({ when }) => meets(context, when)).map(({ subtasks }) => calls(role, subtasks)));
    }
    const { trigger } = description;
    if (trigger) domain.robot.trigger(defined.human[trigger.after], () => calls("robot", trigger.tasks));
  }
  export default domain;`;

function withinReach(description) {
  try {
    return [
      { description, EXPECTED: naivePlan(description, false), WORST_CASE: naivePlan(description, true) },
    ];
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}

test("on random domains the search agrees with a naive one on status and cost", {
  timeout: 600_000,
}, async () => {
  const cases = fc.sample(domains, { seed: 6, numRuns: RUNS }).flatMap(withinReach);
  const folder = folderWith({ "domain.js": sourceOf(cases.map(({ description }) => description)) });
  const world = await openWorld("", { domains: [join(folder, "domain.js")] });
  world.agents.add({ id: "bob" });
  for (const [number, each] of cases.entries()) {
    const tasks = (names) => names.map((name) => ({ name: `${name}_${number}` }));
    for (const selection of ["EXPECTED", "WORST_CASE"]) {
      const { status, cost, hasCycles } = each[selection];
      const request = {
        domain: "random",
        robotTasks: tasks(["t0"]),
        humanTasks: tasks(each.description.humanTasks),
        timeout: 60,
      };
      const plan = await world.planner.plan({ ...request, options: { selection } });
      const label = `${selection} ${number}: ${JSON.stringify(each.description)}`;
      expect(plan.status, label).toBe(status);
      // Where a loop is what makes a plan risky, its figures depend on where the loop is cut.
      if (status === "SOLVED" || (status === "RISKY" && !hasCycles))
        expect(selection === "EXPECTED" ? plan.cost : plan.worstCost, label).toBeCloseTo(cost, 6);
    }
  }
  const statuses = cases.map(({ EXPECTED }) => EXPECTED.status);
  for (const status of ["SOLVED", "RISKY", "UNSOLVABLE"])
    expect(statuses.filter((each) => each === status).length).toBeGreaterThan(RUNS / 20);
});
