import type { PairRelation } from "../relation.js";
import { isNextTo } from "./is-next-to.js";

/** Holds where the subject lies within 45° of a direction from the object, measured from the viewer's line of sight. */
function direction(name: string, angle: number): PairRelation {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  return {
    name,
    kind: "pair",
    refines: isNextTo,
    fromViewpoint: true,
    holds({ id, centre }, object, { viewer, thresholds }, held) {
      if (!viewer || viewer.id === id || viewer.id === object.id) return false;
      const { eye } = viewer.anatomy.stance;
      const sightX = (centre.x + object.centre.x) / 2 - eye.x;
      const sightY = (centre.y + object.centre.y) / 2 - eye.y;
      const offsetX = centre.x - object.centre.x;
      const offsetY = centre.y - object.centre.y;
      const away = offsetX * sightX + offsetY * sightY;
      const leftwards = offsetY * sightX - offsetX * sightY;
      const along = away * cosine + leftwards * sine;
      const across = Math.abs(leftwards * cosine - away * sine);
      return across < along * Math.tan(Math.PI / 4 + (held ? thresholds.angularBand : 0));
    },
  };
}

// The ontology gives isAtRightOf and isBehind as their inverses.
export const isAtLeftOf = direction("isAtLeftOf", Math.PI / 2);
export const isInFrontOf = direction("isInFrontOf", Math.PI);
