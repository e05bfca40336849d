import { type Body, BoxRegion, type Scene } from "../../geometry/index.js";
import { reachProbe } from "../reach.js";
import { sightProbe, visibilityScore } from "../sight.js";
import { DISPLACEMENT, IMPOSSIBLE, type Level, LIMB, NONE } from "./effort.js";
import type { Mightability } from "./mightability.js";

export type AbilityKind = "SEE" | "REACH" | "GRASP";

export interface Ability {
  readonly level: Level;
  /** What stands in the way in the present stance, nearest first. */
  readonly blockers: readonly Body[];
  /** For sight: the share of the present field of view that the target fills. */
  readonly visibility?: number;
}

/** Nothing longer than this is picked up. */
const LONGEST_PORTABLE = 1;
const FINGER = 0.01;

export const isPortable = ({ hull, anatomy, isArea }: Body): boolean =>
  !anatomy && !isArea && Math.max(...hull.primitive.half) <= LONGEST_PORTABLE / 2;

export function abilityOf(
  mightability: Mightability,
  kind: AbilityKind,
  target: Body,
  isHeld: boolean,
  most: Level = DISPLACEMENT,
): Ability {
  const { scene, agent } = mightability;
  const { eye, shoulders } = agent.anatomy.stance;
  if (kind === "SEE") {
    const level = mightability.toSee(target, most);
    const blockers = level <= LIMB ? [] : sightProbe(scene, agent.id, target).obstacles([eye]);
    return { level, blockers, visibility: visibilityScore(scene, mightability.view(), target) };
  }
  if (isHeld) return { level: NONE, blockers: [] };
  const level = mightability.toReach(target, most);
  const blockers = level <= LIMB ? [] : reachProbe(scene, agent, target).obstacles(shoulders);
  if (kind === "REACH") return { level, blockers };
  const crowding = grips(scene, target, agent.anatomy.measures.gripWidth);
  if (crowding.some((bodies) => bodies.length === 0)) return { level, blockers };
  return { level: IMPOSSIBLE, blockers: [...new Set([...blockers, ...crowding.flat()])] };
}

/** For each way to close two fingers on the target, the bodies that leave them no room. */
function grips(scene: Scene, target: Body, width: number): Body[][] {
  if (!isPortable(target)) return [];
  const near = scene
    .within(new BoxRegion(target.bounds, 2 * FINGER))
    .filter((body) => !body.isArea && body !== target);
  return target.solids.flatMap((solid) =>
    solid.primitive.half.toArray().flatMap((half, index) => {
      const fingers = [1, -1].map((side) =>
        solid
          .axis(index)
          .multiplyScalar(side * (half + FINGER))
          .add(solid.centre),
      );
      if (2 * half > width || fingers.some(({ z }) => z < 0)) return [];
      return [near.filter((body) => fingers.some((finger) => body.distanceTo(finger) <= FINGER))];
    }),
  );
}
