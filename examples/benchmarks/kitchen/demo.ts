// `deixis demo examples/benchmarks/kitchen`
import type { World } from "deixis";
import { follow } from "../../follow.js";

export default function play(world: World) {
  return follow(world, world.taskGraphs.startFromDomain({ domain: "kitchen", name: "prepareMeal" }));
}
