// `deixis demo examples/benchmarks/hanoi`
import type { World } from "deixis";
import { follow } from "../../follow.js";

export default function play(world: World) {
  return follow(
    world,
    world.taskGraphs.startFromDomain({ domain: "hanoi", name: "moveTower", arguments: ["right_peg"] }),
  );
}
