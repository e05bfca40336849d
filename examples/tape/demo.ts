// Gets a tape across a table under two caps on effort, and then has it thrown away: `deixis demo examples/tape`.
import type { World } from "deixis";

export default async function play(world: World) {
  for (const maxEffort of ["TORSO", "WHOLE_BODY"] as const) {
    const { steps, failure } = await world.motion.transfer({ object: "black_tape", to: "alice", maxEffort });
    if (failure) throw new Error(failure.reason);
    console.log(`Up to ${maxEffort}: ${steps.map(({ agent, action }) => `${agent} ${action}`).join(", ")}.`);
  }

  console.log("\nNobody is to get up, and the tape is to go in the bin. The robot is sent:");
  world.snapshots.take({ name: "start" });
  world.executions.onCommand({ robot: "robot" }, ({ name, utterance, cancel }) => {
    if (!cancel) console.log(`  ${name}${utterance ? `  "${utterance}"` : ""}`);
  });
  const plan = await world.planner.planTransfer({
    object: "black_tape",
    to: "bin",
    maxEffort: "TORSO",
    timeout: 60,
  });
  const { status, message } = await world.executions.ended(world.executions.execute({ plan: plan.id }));
  if (status !== "SUCCEEDED") throw new Error(`The transfer did not succeed. ${message}`);
  const [{ object: place }] = world.knowledge.facts({ subject: "black_tape", predicate: "isIn" });
  console.log(`Now the tape is in the ${place}.`);

  const { displacements } = await world.explanations.explain({
    before: { snapshot: "start" },
    observer: "alice",
    timeout: 60,
  });
  const story = displacements[0].actions.map(({ agent, action }) => `${agent} ${action}`).join(", ");
  console.log(`\nIf Alice had no part in it, the least that can have happened is: ${story}.`);
}
