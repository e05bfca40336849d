import type { Hand } from "../geometry/index.js";
import { type Facts, numberOf, type TermId, textsOf, unfit } from "../knowledge/index.js";

/** How an agent moves, and likes others to. Each is a fact about it, such as `bob handedness left`. */
export interface Traits {
  /** Metres a second. */
  readonly walkingSpeed: number;
  /** It counts as a disc of this radius, whatever its shape. */
  readonly baseRadius: number | undefined;
  readonly preferredHand: Hand;
  /** The links of its URDF that hold things, one for each arm. */
  readonly handLinks: readonly string[];
  /** From 0 to 1: its willingness to move for a handover. */
  readonly mobility: number | undefined;
  /** From 0, not to be disturbed, to 1, free to help. */
  readonly availability: number;
  /** How far its wish for room reaches, instead of what its posture suggests. */
  readonly safetyDistance: number | undefined;
  /** Factors of the comfort costs that it causes. */
  readonly safetyWeight: number;
  readonly visibilityWeight: number;
  readonly hiddenWeight: number;
}

const HANDEDNESS = new Map<string, Hand>([
  ["left", "leftHand"],
  ["right", "rightHand"],
]);

export function traitsOf(facts: Facts, agent: TermId, isPerson: boolean): Traits {
  const number = (name: string, least: number, most: number): number | undefined =>
    numberOf(facts, agent, name, least, most);
  const [handedness = "right"] = textsOf(facts, agent, "handedness");
  const preferredHand = HANDEDNESS.get(handedness.toLowerCase());
  if (!preferredHand) throw unfit(facts, agent, "handedness", "left or right");
  return {
    walkingSpeed: number("walkingSpeed", 0, 10) ?? (isPerson ? 1 : 0.5),
    baseRadius: number("baseRadius", 0.01, 10),
    preferredHand,
    handLinks: textsOf(facts, agent, "handLink").sort(),
    mobility: number("mobility", 0, 1),
    availability: number("availability", 0, 1) ?? 1,
    safetyDistance: number("safetyDistance", 0, 20),
    safetyWeight: number("safetyWeight", 0, 1000) ?? 1,
    visibilityWeight: number("visibilityWeight", 0, 1000) ?? 1,
    hiddenWeight: number("hiddenWeight", 0, 1000) ?? 1,
  };
}
