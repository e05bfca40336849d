import type { AgentRelation } from "../relation.js";

export const hasPosture: AgentRelation = {
  name: "hasPosture",
  kind: "agent",
  values: ({ anatomy }) => [anatomy.posture.toLowerCase()],
};
