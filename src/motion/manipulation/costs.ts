import { LIMB } from "../../assessment/index.js";
import type { AgentBody } from "../../geometry/index.js";
import type { TermId } from "../../knowledge/index.js";
import { obtain, sum } from "../../support/index.js";
import { Comfort } from "../comfort/comfort.js";
import type { Venue } from "../venue.js";
import type { Leg } from "./legs.js";

/** The comfort costs are sampled this often along a hand's way. */
const STEP = 0.1;

/**
 * Gharbi 2015, section 3.3.4.2. A hand's way costs what a base's would: more where people are near or cannot see it.
 * To that come the arm's own work, and what is asked of people beyond stretching an arm.
 */
export function costOf(venue: Venue, legs: readonly Leg[], burden = LIMB): number {
  const { jointCost, liftingCost, effortCost } = venue.settings.manipulation;
  const comforts = new Map<TermId, Comfort>();
  const comfortOf = (agent: AgentBody): Comfort =>
    obtain(comforts, agent.id, () => new Comfort(venue, agent));
  const costs = legs.map(({ agent, path, from, to, travel = 0, level }) => {
    const effort = venue.isPerson(agent) ? effortCost * Math.max(0, level - LIMB) : 0;
    if (!from || !to) return effort + (path?.cost ?? 0);
    const length = from.distanceTo(to);
    const steps = Math.ceil(length / STEP);
    const rates = Array.from({ length: steps }, (_, step) => {
      const { x, y } = from.clone().lerp(to, (step + 0.5) / steps);
      return venue.settings.comfort.distanceCost + comfortOf(agent).at(x, y);
    });
    return (
      effort +
      (steps && (sum(rates) * length) / steps) +
      jointCost * travel +
      liftingCost * Math.max(0, to.z - from.z)
    );
  });
  return sum(costs) + effortCost * Math.max(0, burden - LIMB);
}
