// `deixis demo examples/inspection`
import type { World } from "deixis";
import { follow } from "../follow.js";

export default function play(world: World) {
  return follow(world, world.taskGraphs.startFromDomain({ domain: "inspection", name: "sideBySide" }));
}
