import { type AgentBody, type Body, HANDS, type Hand } from "../../geometry/index.js";
import type { AgentRelation, Situation } from "../relation.js";
import { sightProbe } from "../sight.js";
import { aimedAt } from "./aim.js";
import { hasLeftHandMode, hasRightHandMode, stretchedArm } from "./hand-modes.js";
import { heldIn } from "./is-holding.js";

/** In line with a stretched arm whose hand is raised and empty, and not hidden from that hand. */
export const isPointingAt: AgentRelation = {
  name: "isPointingAt",
  kind: "agent",
  values: (agent, situation) => [...new Set(HANDS.flatMap((hand) => pointedAt(agent, hand, situation)))],
};

function pointedAt(agent: AgentBody, hand: Hand, situation: Situation): Body[] {
  const { scene, thresholds } = situation;
  const point = agent.anatomy[hand];
  const wasPointing = point && situation.valuesOf(isPointingAt, agent).length > 0;
  const arm = stretchedArm(agent, hand, wasPointing ? thresholds.band : 0);
  if (!point || !arm || heldIn(point, agent, situation).length > 0) return [];
  if (!situation.holds(hand === "leftHand" ? hasLeftHandMode : hasRightHandMode, agent, "manipulating"))
    return [];
  const isExposed = (body: Body): boolean => {
    const probe = sightProbe(scene, agent.id, body);
    return body.id !== agent.id && body.samples.some((sample) => probe.isClear(point, sample));
  };
  return aimedAt(point, arm.normalize(), thresholds.pointing, situation, (body) =>
    situation.holds(isPointingAt, agent, body),
  ).filter(isExposed);
}
