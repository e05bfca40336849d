import type { Body, Posture } from "../geometry/index.js";
import { core, type Facts } from "../knowledge/index.js";
import { abilityOf } from "./mightability/ability.js";
import { DISPLACEMENT, IMPOSSIBLE, type Level, NONE, WHOLE_BODY } from "./mightability/effort.js";
import type { Mightability } from "./mightability/mightability.js";
import { visibilityScore } from "./sight.js";

/** How a thing stands for one agent, after Pandey 2012, section 10.3. */
export interface Standing {
  readonly see: Level;
  readonly reach: Level;
  readonly grasp: Level;
  /** The share of the agent's present field of view that it fills. */
  readonly visibility: number;
  readonly posture: Posture;
  /** IN_HAND means this agent's. */
  readonly place: "IN_CONTAINER" | "ON_SUPPORT" | "IN_HAND" | "IN_AIR";
  readonly hand: "HOLDING" | "RESTING" | "FREE";
  readonly motion: "MOVING" | "STATIC";
}

/** Each part is worked out when it is read. What takes more than a change of posture counts as a walk. */
export function standingOf(mightability: Mightability, thing: Body, facts: Facts): Standing {
  const { agent, scene } = mightability;
  const isHeld = facts.has(agent.id, core.isHolding, thing.id);
  const orAWalk = (level: Level): Level =>
    level === IMPOSSIBLE && agent.anatomy.measures.maxEffort >= DISPLACEMENT ? DISPLACEMENT : level;
  return {
    posture: agent.anatomy.posture,
    motion: thing.state.motions ? "MOVING" : "STATIC",
    get see() {
      return orAWalk(mightability.toSee(thing, WHOLE_BODY));
    },
    get reach() {
      return isHeld ? NONE : orAWalk(mightability.toReach(thing, WHOLE_BODY));
    },
    get grasp() {
      return orAWalk(abilityOf(mightability, "GRASP", thing, isHeld, WHOLE_BODY).level);
    },
    get visibility() {
      return visibilityScore(scene, mightability.view(), thing);
    },
    get place() {
      if (isHeld) return "IN_HAND";
      if (facts.has(thing.id, core.isIn, 0)) return "IN_CONTAINER";
      return facts.has(thing.id, core.isOnTopOf, 0) || thing.bottom <= ON_THE_FLOOR ? "ON_SUPPORT" : "IN_AIR";
    },
    get hand() {
      if (facts.has(agent.id, core.isHolding, 0)) return "HOLDING";
      return facts.has(agent.id, facts.terms.local("isRestingHandOn"), 0) ? "RESTING" : "FREE";
    },
  };
}

const ON_THE_FLOOR = 0.02;
