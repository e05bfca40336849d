import type { AgentRelation } from "../relation.js";
import { isHolding } from "./is-holding.js";

/** What the agent holds, or else what it held last. In a person's view, that is the last that they saw. */
export const hasJustMoved: AgentRelation = {
  name: "hasJustMoved",
  kind: "agent",
  values(agent, situation) {
    const held = situation.valuesOf(isHolding, agent);
    const ids = held.length > 0 ? held : situation.valuesOf(hasJustMoved, agent);
    return ids.flatMap((id) => situation.scene.get(id) ?? []);
  },
};
