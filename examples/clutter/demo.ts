// `deixis demo examples/clutter`
import type { World } from "deixis";
import { follow } from "../follow.js";

export default function play(world: World) {
  const retrieval = world.taskGraphs.startRetrieval({
    targets: ["tea", "coffee"],
    storage: ["robot_storage", "partner_storage"],
    approach: "SIDE",
  });
  for (const { robot, target, utility } of retrieval.assignments)
    console.log(`${robot} gets ${target}, with a utility of 1/${Math.round(1 / utility)}.`);
  return follow(world, retrieval);
}
