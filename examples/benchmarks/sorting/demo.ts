// `deixis demo examples/benchmarks/sorting`
import type { World } from "deixis";
import { follow } from "../../follow.js";

export default function play(world: World) {
  return follow(world, world.taskGraphs.startFromDomain({ domain: "sorting", name: "sort" }));
}
