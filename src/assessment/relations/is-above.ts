import type { PairRelation } from "../relation.js";

/** Wholly higher, with its centre over the other. What is on top of a thing is above it too. */
export const isAbove: PairRelation = {
  name: "isAbove",
  kind: "pair",
  holds(upper, lower, { thresholds: { contact, band } }, held) {
    const slack = held ? band : 0;
    if (upper.bottom < lower.top - contact - slack || upper.centre.z <= lower.top) return false;
    if (upper.isArea || lower.isArea) return false;
    return lower.hull.distanceTo(upper.centre.clone().setZ(lower.centre.z)) <= slack;
  },
};
