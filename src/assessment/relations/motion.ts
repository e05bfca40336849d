import type { BodyPart } from "../../geometry/index.js";
import type { AgentRelation, ObjectRelation } from "../relation.js";

// The tracker times motion by the frames. These state what it found, and say nothing of what is at rest.

export const isMoving: ObjectRelation = {
  name: "isMoving",
  kind: "object",
  values: ({ state }) => (state.motions?.body ? [true] : []),
};

function motionOf(name: string, part: BodyPart): AgentRelation {
  return { name, kind: "agent", values: ({ state }) => (state.motions?.[part] ? [state.motions[part]] : []) };
}

export const partMotions: readonly AgentRelation[] = [
  motionOf("hasBodyMotion", "body"),
  motionOf("hasTorsoMotion", "torso"),
  motionOf("hasHeadMotion", "head"),
  motionOf("hasLeftHandMotion", "leftHand"),
  motionOf("hasRightHandMotion", "rightHand"),
];
