import type { ObjectRelation } from "../relation.js";
import { isBorne, isHolding } from "./is-holding.js";

/** Nothing bears it and nobody holds it. */
export const isInTheAir: ObjectRelation = {
  name: "isInTheAir",
  kind: "object",
  values(body, situation) {
    const slack = situation.holds(isInTheAir, body, true) ? 0 : situation.thresholds.band;
    const isHeld = situation.scene.agents.some((agent) => situation.holds(isHolding, agent, body));
    return isHeld || isBorne(body, situation, slack) ? [] : [true];
  },
};
