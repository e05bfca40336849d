import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { motionFields } from "../../src/ros/commands/motion-fields.js";
import { ROOT } from "../support/needs.js";
import { deixis } from "../support/processes.js";
import { served } from "../support/serving.js";
import { folderWith } from "../support/worlds.js";
import { example, manipulationsOf, replay } from "./workbench.js";

const STAGE =
  "name agent effort hand position orientation joints bodies trajectory { duration } path { length milliseconds }";
const MANIPULATION = `action agent object support recipient target hand effort recipientEffort cost
  grasp { position orientation width } placement { position orientation } stages { ${STAGE} }
  added { subject predicate object } removed { subject predicate object }`;

async function asking(name, options = {}) {
  const { world, send } = await served("", { folder: example(name), ...options });
  const ask = async (text, variables?) => {
    const { data, errors } = await send(text, variables);
    expect(errors).toBeUndefined();
    return Object.values(data)[0];
  };
  return { world, ask, send };
}

test("geometric actions and plans are served, and their stages go back into updateScene", async () => {
  const { world, ask, send } = await asking("books");
  const actions =
    '[{ action: PLACE, agent: "robot", object: "book_1", support: "stand", hand: null }, { action: NAVIGATE, agent: "robot", target: "book_3" }]';
  const { solutions } = await ask(
    `{ manipulate(actions: ${actions}, timeout: 60) { solutions { cost steps { ${MANIPULATION} } } milliseconds failure { reason } } }`,
  );
  const [placing] = solutions[0].steps;
  await ask("mutation ($bodies: [BodyInput!]) { updateScene(upsert: $bodies) { cursor } }", {
    bodies: placing.stages.flatMap(({ bodies }) => bodies),
  });
  expect(world.has("book_1 isOnTopOf stand")).toBe(true);
  expect(
    await ask('{ roomFor(objects: ["book_2", "book_3"], support: "stock") { fits position size blockers } }'),
  ).toMatchObject({ fits: true, size: [expect.closeTo(0.128), expect.closeTo(0.14), expect.closeTo(0.18)] });

  const tasks = '[{ name: "present", arguments: ["stand", "bob", "book_2"] }]';
  const plan = await ask(
    `mutation { plan(domain: "books", robotTasks: ${tasks}, options: { branching: 5, seed: 1 }, timeout: 60) { status manipulations alternatives steps { manipulation { ${MANIPULATION} } } } }`,
  );
  const [pick, place] = manipulationsOf(plan);
  expect([plan.status, pick.action, place.support]).toEqual(["SOLVED", "PICK", "stand"]);
  expect(
    motionFields(
      {
        planner: "manipulate",
        ...pick,
        placement: place.placement,
        stages: pick.stages.map(({ trajectory, ...stage }) => stage),
      },
      "header",
      2,
    ),
  ).toMatchObject({
    placement: { header: "header", pose: { position: { x: place.placement.position[0] } } },
    graspPose: { pose: { position: { z: pick.stages[2].position[2] } } },
  });
  const { errors } = await send(
    '{ manipulate(actions: [{ action: STACK, agent: "robot", object: "book_1" }]) { milliseconds } }',
  );
  expect(errors).toMatchObject([
    { message: "actions[0].support is needed by STACK.", extensions: { code: "BAD_INPUT" } },
  ]);
});

test("affordances, transfers, help and explanations are served", async () => {
  const { world, ask } = await asking("tape");
  const graphs =
    await ask(`{ affordances(object: "black_tape", limit: 2, timeout: 60) { taskability { task performer recipient performerEffort recipientEffort positions }
    manipulability { agent action object effort } edges { from to agent action effort } } }`);
  expect(graphs.manipulability).toContainEqual({
    agent: "alice",
    action: "PUT_INTO",
    object: "bin",
    effort: "LIMB",
  });
  const request = 'object: "black_tape", to: "bob", caps: [{ agent: "bob", maxEffort: TORSO }], timeout: 60';
  const transfer = await ask(
    `{ transfer(${request}) { steps { agent action effort position } manipulations { action } failure { reason } } }`,
  );
  expect(transfer.steps.map(({ action }) => action)).toEqual(["PICK", "GIVE", "TAKE"]);

  expect(await ask('mutation { takeSnapshot(name: "start") }')).toBe("start");
  world.executions.simulate({ tempo: 50 });
  const { id } = await ask(`mutation { planTransfer(${request}, language: "fr") { id } }`);
  const execution = await ask(`mutation { execute(plan: "${id}") { id } }`);
  expect((await world.executions.ended(execution)).status).toBe("SUCCEEDED");
  const proposal = await ask(
    `{ help(task: MAKE_ACCESSIBLE, person: "bob", object: "black_tape", timeout: 60) { task position support effort unaidedEffort utterance gaze stages { name } } }`,
  );
  expect(proposal).toMatchObject({ support: "table", utterance: "Bob, please put the tape on the table." });
  const explanation =
    await ask(`mutation { explainChanges(before: { snapshot: "start" }, observer: "alice", timeout: 60) {
    displacements { object kind from to carrier actions { agent action } guess { position } } abilities { agent object ability change before after } } }`);
  expect(explanation.displacements).toMatchObject([
    {
      object: "black_tape",
      kind: "MOVED",
      actions: [{ agent: "robot" }, { action: "GIVE" }, { agent: "bob" }],
    },
  ]);
  expect([
    await ask("{ snapshots }"),
    await ask('mutation { dropSnapshot(name: "start") }'),
    await ask("{ snapshots }"),
  ]).toEqual([["start"], true, []]);
});

test("tasks are taught, corrected and forgotten through the API, and the manual's domain serves", async () => {
  const [, source] = /```ts\n([\s\S]*?)```/.exec(readFileSync(join(ROOT, "docs/manipulation.md"), "utf8"));
  const { world, ask } = await asking("teaching", {
    domains: [join(folderWith({ "serving.ts": source }), "serving.ts")],
  });
  const task =
    "name demonstrations effects { feature value } clause { feature } questions { feature value dissenting text }";
  const scenes = 'before: {}, after: { upsert: [{ id: "can", position: [0.65, 0.35, 0.81] }] }';
  const taught = await ask(
    `mutation { demonstrate(task: "conceal", object: "can", recipient: "bob", ${scenes}, timeout: 60) { ${task} } }`,
  );
  expect(taught.effects).toContainEqual({ feature: "finalVisibility", value: "UNSEEN" });
  const corrected = await ask(
    `mutation { answerQuestion(task: "conceal", feature: "finalVisibility", matters: false) { ${task} } }`,
  );
  expect(corrected.effects).toHaveLength(taught.effects.length - 1);
  expect(await ask(`{ learntTasks { ${task} } }`)).toEqual([corrected]);
  await ask('mutation { forgetTask(task: "conceal") { name } }');
  expect(await ask("{ learntTasks { name } }")).toEqual([]);

  const plan = await world.planner.plan({
    domain: "serving",
    robotTasks: [{ name: "serve", arguments: ["can"] }],
    timeout: 60,
  });
  expect((await replay(world, manipulationsOf(plan))).has("can isReachableBy bob")).toBe(true);
});

test.each([
  ["books", /With 3 .* 5 of 5[\s\S]*placeFor book_3 with \w+ at[\s\S]*Bob can reach book_1, book_2, book_3/],
  [
    "tape",
    /TORSO: robot PICK, robot GIVE, bob TAKE, bob GIVE, alice TAKE[\s\S]*WHOLE_BODY: robot PICK, robot GIVE, alice TAKE[\s\S]*put the tape in the bin[\s\S]*is in the bin/,
  ],
  ["teaching", /finalVisibility = UNSEEN[\s\S]*Bob sees the can[\s\S]*Bob does not see the can/],
])("the demo of %s plays to its end", async (name, story) => {
  expect((await deixis(["demo", `examples/${name}`])).stdout).toMatch(story);
});
