import type { Triple } from "../knowledge/index.js";
import type { Plan, Step } from "../planning/index.js";
import type { Unsubscribe } from "../support/index.js";

/** What the supervisor needs of the world. */
export interface Surroundings {
  holds(fact: Triple): boolean;
  /** Whether the fact is one that geometry decides. */
  isPerceived(fact: Triple): boolean;
  /** Takes in those effects of a finished step that perception will never report. */
  record(plan: Plan, step: Step): void;
  onChange(listener: () => void): Unsubscribe;
}
