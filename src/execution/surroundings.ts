import type { Term, Triple } from "../knowledge/index.js";
import type { AnswerOf, PlannerName, RequestOf, Venue } from "../motion/index.js";
import type { Brief, Consequences, Plan, Problem, Rehearsal } from "../planning/index.js";
import type { Unsubscribe } from "../support/index.js";

/** What the supervisor needs of the world. */
export interface Surroundings {
  /** In an agent's beliefs, or else in the robot's. */
  holds(fact: Triple, agent?: Term): boolean;
  /** Whether perception will report the fact, so that it is to be checked and not assumed. */
  isPerceived(fact: Triple): boolean;
  /** Takes in those effects of a finished action that perception will never report. */
  record(brief: Brief, consequences: Consequences, wasSpoken: boolean): void;
  /** Asks the plan's domain about the world as it is now. */
  rehearsal(brief: Brief): Rehearsal;
  search(problem: Problem): { readonly plan: Promise<Plan>; cancel(): void };
  planMotion<Name extends PlannerName>(
    planner: Name,
    request: RequestOf<Name> & { readonly timeout?: number },
  ): Promise<AnswerOf<Name>>;
  /** An agent's name as the server spells it. */
  agentNamed(name: Term): Term;
  /** The scene as the motion planners see it. Good until the next change. */
  venue(): Venue;
  onChange(listener: () => void): Unsubscribe;
}
