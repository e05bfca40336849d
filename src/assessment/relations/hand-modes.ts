import type { Vector3 } from "three";
import { type AgentBody, type Body, degrees, HANDS, type Hand, UP } from "../../geometry/index.js";
import type { AgentRelation, Situation } from "../relation.js";
import { heldIn, isBorne, touchedBy } from "./is-holding.js";

const HANGING_CONE = degrees(25);
/** The share of its length beyond which an arm is stretched out. */
const STRETCHED = 0.7;

/** From the shoulder to a tracked hand, if the arm is stretched out. */
export function stretchedArm({ anatomy }: AgentBody, hand: Hand, slack: number): Vector3 | undefined {
  const shoulder = anatomy.stance.shoulders.at(hand === "leftHand" ? 0 : -1);
  const arm = shoulder && anatomy[hand]?.clone().sub(shoulder);
  return arm && arm.length() >= STRETCHED * anatomy.measures.armLength - slack ? arm : undefined;
}

function supportsOf(agent: AgentBody, hand: Hand, situation: Situation): Body[] {
  const point = agent.anatomy[hand];
  if (!point || agent.state.motions?.[hand] || heldIn(point, agent, situation).length > 0) return [];
  const touched = touchedBy(point, agent, situation, (body) => situation.holds(isRestingHandOn, agent, body));
  return touched.filter((body) => !body.anatomy && isBorne(body, situation));
}

/** A still hand touches something that is itself borne. */
export const isRestingHandOn: AgentRelation = {
  name: "isRestingHandOn",
  kind: "agent",
  values: (agent, situation) => [...new Set(HANDS.flatMap((hand) => supportsOf(agent, hand, situation)))],
};

/** A tracked hand is `resting` on something, `hanging` from the shoulder, or else `manipulating`. */
function handMode(name: string, hand: Hand): AgentRelation {
  const relation: AgentRelation = {
    name,
    kind: "agent",
    values(agent, situation) {
      const point = agent.anatomy[hand];
      if (!point) return [];
      if (supportsOf(agent, hand, situation).length > 0) return ["resting"];
      const { band, angularBand } = situation.thresholds;
      const hung = situation.holds(relation, agent, "hanging");
      const arm = stretchedArm(agent, hand, hung ? band : 0);
      const hangs = arm && Math.PI - arm.angleTo(UP) <= HANGING_CONE + (hung ? angularBand : 0);
      return [hangs && heldIn(point, agent, situation).length === 0 ? "hanging" : "manipulating"];
    },
  };
  return relation;
}

export const hasLeftHandMode = handMode("hasLeftHandMode", "leftHand");
export const hasRightHandMode = handMode("hasRightHandMode", "rightHand");
