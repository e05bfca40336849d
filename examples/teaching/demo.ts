// Teaches a task by three demonstrations, and has the robot do it in another scene: `deixis demo examples/teaching`.
import type { World } from "deixis";

// Where the can is before and after. Bob can reach it in some of these places, and not in others.
const DEMONSTRATIONS = [
  [
    [1.1, -0.1],
    [0.68, 0.35],
  ],
  [
    [0.45, -0.5],
    [0.7, 0.2],
  ],
  [
    [0.4, -0.65],
    [0.42, 0.5],
  ],
];

const withCanAt = ([x, y]: number[]) => ({ upsert: [{ id: "can", position: [x, y, 0.81] }] });

export default async function play(world: World) {
  for (const [from, to] of DEMONSTRATIONS) {
    const { demonstrations, effects } = await world.learning.demonstrate({
      task: "conceal",
      object: "can",
      recipient: "bob",
      before: withCanAt(from),
      after: withCanAt(to),
    });
    console.log(`After demonstration ${demonstrations}, ${effects.length} features seem to matter.`);
  }
  const [{ clause }] = world.learning.tasks();
  console.log(
    `conceal <- ${clause.map(({ feature, value }) => `${feature} = ${value}`).join(",\n           ")}`,
  );

  await world.scene.update({
    upsert: [
      { id: "box", position: [0.75, -0.42, 0.925] },
      { id: "can", position: [0.55, 0.1, 0.81] },
    ],
  });
  const isSeen = () =>
    world.knowledge.holds({ fact: { subject: "can", predicate: "isVisibleBy", object: "bob" } }) === "TRUE";
  console.log(`\nThe box and the can are moved. Bob ${isSeen() ? "sees" : "does not see"} the can.`);
  const plan = await world.planner.plan({
    domain: "taught",
    robotTasks: [{ name: "perform", arguments: ["conceal", "can", "bob"] }],
    timeout: 60,
  });
  if (plan.failure) throw new Error(plan.failure);
  const { status, message } = await world.executions.ended(world.executions.execute({ plan: plan.id }));
  if (status !== "SUCCEEDED") throw new Error(`The task did not succeed. ${message}`);
  console.log(`The robot conceals it. Bob ${isSeen() ? "sees" : "does not see"} the can.`);
}
