import type { AgentRelation } from "../relation.js";
import { aimedAt } from "./aim.js";
import { isVisibleBy } from "./is-visible-by.js";

/** Visible, and near the middle of the agent's view. */
export const isLookingAt: AgentRelation = {
  name: "isLookingAt",
  kind: "agent",
  values(agent, situation) {
    const { stance, gaze } = agent.anatomy;
    return aimedAt(stance.eye, gaze, situation.thresholds.looking, situation, (body) =>
      situation.holds(isLookingAt, agent, body),
    ).filter((body) => situation.holds(isVisibleBy, body, agent));
  },
};
