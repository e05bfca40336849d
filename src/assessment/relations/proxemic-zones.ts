import { type AgentBody, horizontalDistance } from "../../geometry/index.js";
import type { AgentRelation, Situation } from "../relation.js";

const NAMES = ["isInIntimateZoneOf", "isInPersonalZoneOf", "isInSocialZoneOf", "isInPublicZoneOf"];

/** Two agents are in exactly one zone of each other: the innermost that they have entered and not yet left. */
export const proxemicZones: readonly AgentRelation[] = NAMES.map((name, zone) => ({
  name,
  kind: "agent",
  values: (agent, situation) =>
    situation.scene.agents.filter((other) => other !== agent && isInZone(zone, agent, other, situation)),
}));

function isInZone(zone: number, agent: AgentBody, other: AgentBody, situation: Situation): boolean {
  const { intimateZone, personalZone, socialZone, band } = situation.thresholds;
  const holds = (relation: AgentRelation): boolean => situation.holds(relation, agent, other);
  const border =
    [intimateZone, personalZone, socialZone, Infinity][zone] + (holds(proxemicZones[zone]) ? band : 0);
  return (
    horizontalDistance(agent.state.position, other.state.position) <= border &&
    !proxemicZones.slice(0, zone).some(holds)
  );
}
