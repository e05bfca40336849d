import { Vector3 } from "three";
import { bearing, fromYaw, ORIGIN, raised, transform } from "../../../geometry/index.js";
import type { Configuration } from "../../arm/linkage.js";
import { Snag } from "../snags.js";
import type { Arms } from "./arms.js";
import { approachOf } from "./limb.js";
import { targetAt } from "./stroke.js";

/** How far above its resting place a hand may hold a thing while the base moves. */
const CARRYING_HEIGHTS = [0, 0.15, 0.3];

/** An arm that holds something keeps it level, and so comes only near to its resting posture. */
export function tucking(arms: Arms, hand: string): Arms | undefined {
  const stroke = arms.stroke({ hand, loads: arms.loads });
  const { start, linkage, hand: mount } = stroke.arm;
  const rest = stroke.configurationOf(arms.restJoints);
  if (rest.every((position, freedom) => Math.abs(position - start[freedom]) < 1e-3)) return undefined;
  const limb = arms.limb(hand);
  const resting = linkage.frameAt(mount, rest).multiply(limb.gripper.turn.clone().transpose());
  const turn = fromYaw(
    bearing(ORIGIN, approachOf(resting)) - bearing(ORIGIN, approachOf(limb.pose)),
  ).multiply(targetAt(limb.pose).orientation);
  const levelPosture = (height: number): Configuration[] => {
    const pose = transform(raised(new Vector3().setFromMatrixPosition(resting), height), turn);
    const [posture] = stroke.postures(limb.linkAt(pose), [Snag.Start, Snag.Start]);
    return posture ? [posture] : [];
  };
  const isLoaded = arms.loads.some(({ link }) => link === hand);
  const [goal] = isLoaded ? CARRYING_HEIGHTS.flatMap(levelPosture) : stroke.contactAt(rest) ? [] : [rest];
  return goal && arms.moved([stroke.free("WITHDRAW", start, goal)], arms.loads, stroke.loadsAt(goal));
}
