// What the demos of task graphs share.
import type { TaskGraph, World } from "deixis";

/** Has a task graph carried out, and prints each step as it is done. */
export async function follow(world: World, { id }: TaskGraph): Promise<TaskGraph> {
  const execution = world.taskGraphs.execute({ graph: id });
  let printed = 0;
  const stop = world.executions.onChange(execution, ({ done }) => {
    for (const step of done.slice(printed))
      console.log(`  ${step.agent}: ${step.name}(${step.arguments.join(", ")})`);
    printed = done.length;
  });
  const { status, message } = await world.executions.ended(execution).finally(stop);
  if (status !== "SUCCEEDED") throw new Error(`The task did not succeed. ${message}`);
  const graph = world.taskGraphs.find({ id }) as TaskGraph;
  for (const { name, depth } of graph.strands)
    console.log(`${name} took ${depth} ${depth === 1 ? "graph" : "graphs"}.`);
  return graph;
}
