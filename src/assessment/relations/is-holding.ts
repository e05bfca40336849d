import type { Vector3 } from "three";
import { type AgentBody, type Body, BoxRegion, HANDS } from "../../geometry/index.js";
import { isPortable } from "../mightability/ability.js";
import type { AgentRelation, Situation } from "../relation.js";
import { isOnTopOf } from "./is-on-top-of.js";
import { isClosedInside } from "./kinds-of-inside.js";

const HAND_RADIUS = 0.05;

export function touchedBy(
  hand: Vector3,
  agent: AgentBody,
  { scene, thresholds }: Situation,
  wasTouched: (body: Body) => boolean,
): Body[] {
  const reach = HAND_RADIUS + thresholds.contact;
  return scene
    .within(BoxRegion.around(hand, reach + thresholds.band))
    .filter((body) => body.id !== agent.id && !body.isArea)
    .filter((body) => body.distanceTo(hand) <= reach + (wasTouched(body) ? thresholds.band : 0));
}

/** Whether the floor, another body or a closed box bears it. */
export function isBorne(body: Body, situation: Situation, slack = 0): boolean {
  return (
    body.bottom <= situation.thresholds.contact + slack ||
    situation.valuesOf(isOnTopOf, body).length > 0 ||
    situation.valuesOf(isClosedInside, body).some((id) => situation.scene.get(id)?.solids.length === 1)
  );
}

export function heldIn(hand: Vector3, agent: AgentBody, situation: Situation): Body[] {
  const touched = touchedBy(hand, agent, situation, (body) => situation.holds(isHolding, agent, body));
  return touched.filter((body) => isPortable(body) && !isBorne(body, situation));
}

/** A tracked hand touches something portable that nothing else bears. */
export const isHolding: AgentRelation = {
  name: "isHolding",
  kind: "agent",
  disturbs: true,
  values(agent, situation) {
    const hands = HANDS.map((hand) => agent.anatomy[hand]);
    return [...new Set(hands.flatMap((hand) => (hand ? heldIn(hand, agent, situation) : [])))];
  },
};
