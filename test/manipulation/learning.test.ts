import { expect, test } from "vitest";
import { lessonOf } from "../../src/learning/index.js";
import { HANDOVER } from "../motion/arms.js";
import { expectError, folderWith, openWorld } from "../support/worlds.js";
import { can, effortOf, onTable, replay, robot, seated, TOP, table, workbench } from "./workbench.js";

// Bob sits at x = 2 and faces the robot along the table. A screen hides the far left of it, and a low one a place near to him.
const SCENE = [
  robot({}),
  table("table", [1.1, 0], [1.5, 1.6]),
  seated("bob", [2.05, 0]),
  onTable("screen", [0.04, 0.7, 0.75], [0.95, 0.45]),
  onTable("low_screen", [0.03, 0.25, 0.33], [1.6, -0.5]),
  onTable("crate", [0.2, 0.2, 0.2], [1.1, -0.15]),
  can("toy", [0.5, -0.3]),
];
const on = (x, y, z = 0) => ({ id: "toy", position: [x, y, TOP + 0.06 + z] });
const taken = (x, y, z) => [on(x, y, z), { id: "bob", rightHand: on(x, y, z).position }];
const STANDING = { id: "bob", posture: "STANDING" };

/** For each task its demonstrations, as the bodies before and after, and the clause of Pandey 2012, section 10.4. */
const STILL = { initialMotion: "STATIC", finalMotion: "STATIC" };
const FREE = { initialHand: "FREE", finalHand: "FREE" };
const SUPPORTED = { initialPlace: "ON_SUPPORT", finalPlace: "ON_SUPPORT" };
const TASKS = {
  show: [
    [
      [[on(0.5, -0.3)], [on(0.6, -0.2, 0.3)]],
      [[on(0.6, 0.5)], [on(1.5, 0, 0.3)]],
      [[on(1.5, -0.6)], [on(1.2, 0.1, 0.4)]],
      [
        [on(0.7, 0.6), STANDING],
        [on(1.1, -0.15, 0.2), STANDING],
      ],
    ],
    { ...STILL, ...FREE, postureChange: "MAINTAINED", visibilityChange: "INCREASED", finalSee: "NONE" },
    ["reachChange", "graspChange", "finalPlace"],
  ],
  hide: [
    [
      [[on(1.6, 0)], [on(0.8, 0.5)]],
      [[on(0.5, -0.3)], [on(1.52, -0.58)]],
      [[on(0.45, -0.1)], [on(0.6, 0.6)]],
    ],
    {
      ...STILL,
      ...FREE,
      ...SUPPORTED,
      initialPosture: "SITTING",
      finalPosture: "SITTING",
      finalVisibility: "UNSEEN",
      seeChange: "HARDER",
    },
    ["reachChange", "graspChange"],
  ],
  make_accessible: [
    [
      [[on(0.5, -0.3)], [on(1, -0.4)]],
      [[on(0.6, 0.5)], [on(1.6, 0)]],
      [[on(0.5, -0.6)], [on(1.25, 0.1)]],
      [
        [on(0.5, -0.3), STANDING],
        [on(1.55, 0.1), STANDING],
      ],
      [
        [on(0.7, 0.6), STANDING],
        [on(1.3, 0.1), STANDING],
      ],
    ],
    {
      ...STILL,
      ...FREE,
      ...SUPPORTED,
      postureChange: "MAINTAINED",
      reachChange: "EASIER",
      graspChange: "EASIER",
      visibilityChange: "INCREASED",
      seeNature: "SUPPORTIVE",
    },
    ["finalReach", "seeChange"],
  ],
  give: [
    [
      [[on(0.5, -0.3)], taken(1.5, 0, 0.2)],
      [[on(0.6, 0.5)], taken(1.55, 0.1, 0.25)],
      [
        [on(1.25, 0.1), STANDING],
        [...taken(1.6, 0, 0.5), STANDING],
      ],
    ],
    {
      ...STILL,
      postureChange: "MAINTAINED",
      finalReach: "NONE",
      finalGrasp: "NONE",
      visibilityChange: "INCREASED",
      seeNature: "SUPPORTIVE",
      handChange: "GAINED",
      initialPlace: "ON_SUPPORT",
      finalPlace: "IN_HAND",
    },
    ["seeChange"],
  ],
  put_away: [
    [
      [[on(1.6, 0)], [on(0.5, -0.5)]],
      [[on(1.55, 0.1)], [on(1, -0.4)]],
      [[on(1.25, 0.1)], [on(0.6, -0.6)]],
      [
        [on(1.3, 0.1), STANDING],
        [on(0.5, -0.3), STANDING],
      ],
    ],
    {
      ...STILL,
      ...FREE,
      ...SUPPORTED,
      postureChange: "MAINTAINED",
      reachChange: "HARDER",
      graspChange: "HARDER",
      visibilityChange: "DECREASED",
      seeChange: "SAME",
    },
    ["finalReach"],
  ],
  hide_away: [
    [
      [[on(1.6, 0)], [on(0.8, 0.5)]],
      [[on(1.25, 0.1)], [on(0.6, 0.6)]],
      [[on(1, -0.4)], [on(0.7, 0.4)]],
      [
        [on(1.3, 0.1), STANDING],
        [on(0.85, 0.5), STANDING],
      ],
    ],
    {
      ...STILL,
      ...FREE,
      ...SUPPORTED,
      postureChange: "MAINTAINED",
      reachChange: "HARDER",
      graspChange: "HARDER",
      seeChange: "HARDER",
      finalVisibility: "UNSEEN",
    },
    [],
  ],
};

const byFeature = (effects) => Object.fromEntries(effects.map(({ feature, value }) => [feature, value]));

async function teach(world, task, demonstrations = TASKS[task][0]) {
  const learnt = [];
  for (const [before, after] of demonstrations)
    learnt.push(
      await world.learning.demonstrate({
        task: `${task}_it`,
        object: "toy",
        recipient: "bob",
        before: { upsert: before },
        after: { upsert: after },
      }),
    );
  return learnt.at(-1);
}

test("the six tasks are learnt from poses as the thesis has them, and each can then be done", async () => {
  const world = await workbench(SCENE);
  for (const [task, [, published, irrelevant]] of Object.entries(TASKS)) {
    const { effects, clause, questions } = await teach(world, task);
    expect.soft(byFeature(effects), task).toMatchObject(published);
    expect
      .soft(
        irrelevant.filter((feature) => feature in byFeature(effects)),
        task,
      )
      .toEqual([]);
    expect([clause.length < effects.length, questions]).toEqual([true, []]);
  }
  const hiding = byFeature(world.learning.tasks().find(({ name }) => name === "hide_it").clause);
  expect([hiding.finalVisibility, hiding.visibilityChange, hiding.visibilityNature]).toEqual([
    "UNSEEN",
    undefined,
    undefined,
  ]);

  // Another table, another robot, another thing and another person.
  const other = await workbench([
    robot(),
    table("desk", [0.8, 0], [0.9, 1.4]),
    seated("ann", [1.45, -0.1]),
    onTable("binder", [0.05, 0.35, 0.6], [0.72, 0.35]),
    can("tape", [0, 0], [0.025, 0.15]),
  ]);
  await other.documents.load({
    text: world.knowledge.export({ format: "TURTLE" }).replace(/[\s\S]*?(?=^:\w+_it a )/m, ""),
  });
  for (const [task, [x, y], see, reach] of [
    ["hide", [0.55, -0.1], "harder"],
    ["hide_away", [0.62, 0], "harder", "harder"],
    ["put_away", [0.66, -0.15], "same", "harder"],
    ["make_accessible", [0.38, -0.5], undefined, "easier"],
    ["give", [0.45, -0.3], undefined, "easier"],
    ["show", [0.55, 0.45], "easier"],
  ]) {
    const scene = await other.fresh();
    for (const each of [scene, other]) await each.put(can("tape", [x, y], [0.025, 0.15]));
    const efforts = () =>
      ["SEE", "REACH"].map((to) =>
        ["NONE", "LIMB", "TORSO", "WHOLE_BODY", "DISPLACEMENT", "IMPOSSIBLE"].indexOf(
          effortOf(scene, "ann", to, "tape"),
        ),
      );
    const before = efforts();
    await replay(
      scene,
      other.act({ action: "PERFORM", task: `${task}_it`, object: "tape", recipient: "ann" }),
    );
    const changes = efforts().map(
      (level, index) => ["easier", "same", "harder"][1 + Math.sign(level - before[index])],
    );
    expect(changes, task).toEqual([see ?? changes[0], reach ?? changes[1]]);
  }
});

test("one dissent against n is irrelevant up to 5, a question up to 19, and then overruled", () => {
  const verdictWith = (agreeing) => {
    const { effects, doubts } = lessonOf(
      [...Array(agreeing).fill({ reachChange: "EASIER" }), { reachChange: "SAME" }],
      new Map(),
    );
    return effects.length > 0 ? "relevant" : doubts.length > 0 ? "question" : "irrelevant";
  };
  expect([1, 5, 6, 19, 20].map(verdictWith)).toEqual([
    "irrelevant",
    "irrelevant",
    "question",
    "question",
    "relevant",
  ]);
});

test("a doubtful demonstration is asked about, and tasks, answers and snapshots survive a restart", async () => {
  const options = { data: folderWith(), assets: [HANDOVER] };
  const world = await openWorld("", options);
  await world.put(...SCENE);
  const [usual] = TASKS.make_accessible[0];
  const { questions } = await teach(world, "odd", [
    ...Array(6).fill(usual),
    [[on(0.5, -0.3)], [on(0.6, -0.3)]],
  ]);
  expect(questions.find(({ feature }) => feature === "reachChange")).toEqual({
    feature: "reachChange",
    value: "EASIER",
    dissenting: [7],
    text: 'Except in demonstration 7, the change in the effort to reach the object was "easier". Is that part of odd_it?',
  });
  world.learning.answer({ task: "odd_it", feature: "reachChange", matters: true });
  const answered = world.learning.answer({ task: "odd_it", feature: "finalPosture", matters: false });
  expect([byFeature(answered.effects).reachChange, byFeature(answered.effects).finalPosture]).toEqual([
    "EASIER",
    undefined,
  ]);
  expect(world.has('odd_it_effect reachChange "EASIER"')).toBe(true);
  world.snapshots.take({ name: "start" });
  await world.close();

  const again = await openWorld("", options);
  expect(again.learning.tasks()).toEqual([answered]);
  await again.put(on(1.6, 0));
  const live = await again.learning.demonstrate({
    task: "live",
    object: "toy",
    recipient: "bob",
    before: { snapshot: "start" },
  });
  expect(byFeature(live.effects).reachChange).toBe("EASIER");
  expect(again.learning.forget({ task: "odd_it", demonstration: 7 })).toMatchObject({
    demonstrations: 6,
    questions: [],
  });
  again.learning.forget({ task: "odd_it" });
  expect(again.knowledge.export()).not.toContain("odd_it");
  expect([again.snapshots.drop({ name: "start" }), again.snapshots.names()]).toEqual([true, []]);

  await expectError(
    () => again.learning.answer({ task: "live", feature: "reachChang", matters: true }),
    "NOT_FOUND",
    /"reachChange"/,
  );
  await expectError(
    () => again.learning.forget({ task: "live", demonstration: 2 }),
    "BAD_INPUT",
    /from 1 to 1/,
  );
  await expectError(
    () => again.learning.demonstrate({ task: "live", object: "toy", recipient: "bbo", before: {} }),
    "NOT_FOUND",
    /"bob"/,
  );
  expect(again.learning.tasks()).toMatchObject([{ name: "live", demonstrations: 1 }]);
});
