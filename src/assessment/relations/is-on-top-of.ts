import { type Body, BoxRegion, footprint, MISS, raised } from "../../geometry/index.js";
import type { ObjectRelation } from "../relation.js";

const ROUNDING = 1e-9;

/** Under each point of its footprint, the first surface, if that is within touching distance. */
export const isOnTopOf: ObjectRelation = {
  name: "isOnTopOf",
  kind: "object",
  values(body, situation) {
    const { contact, band } = situation.thresholds;
    const [left, back, bottom, right, front] = body.bounds;
    const depth = contact + band;
    const below = situation.scene
      .within(new BoxRegion([left, back, bottom, right, front, bottom], 0, depth))
      .filter((other) => !other.isArea && !other.anatomy && other.bottom < bottom - 1e-3);
    if (below.length === 0) return [];

    // Noise may sink a body into its support, so the probe starts a little way up.
    const supports = new Set<Body>();
    for (const point of footprint(body, contact)) {
      const [from, to] = [raised(point, depth), raised(point, -depth)];
      const hits = below.map((other) => other.raycast(from, to) || MISS);
      const first = Math.min(...hits);
      if (first === MISS) continue;
      const touches = Math.abs(2 * first - 1) * depth <= contact + ROUNDING;
      for (const [index, support] of below.entries()) {
        const isFirst = hits[index] <= first + ROUNDING;
        if (isFirst && (touches || situation.holds(isOnTopOf, body, support))) supports.add(support);
      }
      if (supports.size === below.length) break;
    }
    return [...supports];
  },
};
