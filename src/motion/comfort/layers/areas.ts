import { distanceFrom, footprintOf } from "../../../geometry/index.js";
import { numberOf } from "../../../knowledge/index.js";
import type { Venue } from "../../venue.js";
import type { CostField } from "../layer.js";

const MOST = 1e6;

/** The floor under a body that has a `pathCost`. No metre may pay, so a negative cost is charged everywhere else. */
export function areas({ scene, facts }: Venue): CostField | undefined {
  const priced = facts.find(0, facts.terms.local("pathCost"), 0).flatMap((fact) => {
    const body = scene.get(facts.table.subject(fact));
    if (!body) return [];
    const footprints = body.solids.flatMap((solid) => footprintOf(solid, [-Infinity, Infinity]) ?? []);
    return { footprints, cost: numberOf(facts, body.id, "pathCost", -MOST, MOST) ?? 0 };
  });
  if (priced.length === 0) return undefined;
  const elsewhere = -Math.min(0, ...priced.map(({ cost }) => cost));
  return (x, y) => {
    let sum = elsewhere;
    for (const { footprints, cost } of priced)
      if (footprints.some((footprint) => distanceFrom(footprint, x, y) <= 0)) sum += cost;
    return Math.max(0, sum);
  };
}
