import { TORSO } from "../mightability/effort.js";
import type { AccessRelation } from "../relation.js";
import { isHolding } from "./is-holding.js";

/** The agent can touch it by stretching an arm, turning and leaning, but without getting up or taking a step. */
export const isReachableBy: AccessRelation = {
  name: "isReachableBy",
  kind: "access",
  holds(body, agent, situation, held) {
    if (body.anatomy) return false;
    const slack = held ? situation.thresholds.band : 0;
    return (
      situation.mightability(agent).toReach(body, TORSO, slack) <= TORSO ||
      situation.holds(isHolding, agent, body)
    );
  },
  shadow(obstacle, agent, situation) {
    const vicinity = situation.mightability(agent).vicinity(situation.thresholds.band);
    return vicinity.overlaps(obstacle.bounds) ? vicinity : undefined;
  },
};
