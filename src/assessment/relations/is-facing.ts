import { angleBetween, bearing } from "../../geometry/index.js";
import type { AgentRelation } from "../relation.js";

/** Its chest is turned towards another agent. */
export const isFacing: AgentRelation = {
  name: "isFacing",
  kind: "agent",
  values(agent, situation) {
    const { facing, angularBand } = situation.thresholds;
    return situation.scene.agents.filter((other) => {
      const angle = angleBetween(
        agent.anatomy.stance.yaw,
        bearing(agent.state.position, other.state.position),
      );
      return other !== agent && angle <= facing + (situation.holds(isFacing, agent, other) ? angularBand : 0);
    });
  },
};
