import type { Solution, Term } from "../knowledge/index.js";
import type { Reference } from "../language/index.js";

// What the functions of a domain may read. A person decides by their own beliefs alone.

export type Statement = readonly [subject: Term, predicate: Term, object: Term];

/** One agent's beliefs in an imagined state, inferences included. */
export interface Mind {
  holds(subject: Term, predicate: Term, object: Term): boolean;
  objects(subject: Term, predicate: Term): Term[];
  subjects(predicate: Term, object: Term): Term[];
  match(...where: Statement[]): Solution[];
}

export interface Wording {
  /** What goes without saying, about `?0`. */
  readonly context?: readonly Statement[];
  readonly properties?: readonly Term[];
  readonly language?: string;
}

export interface Context {
  /** The agent whose task this is. */
  readonly self: Term;
  readonly beliefs: Mind;
  /** Words that single out the target among the person's beliefs in this state. */
  describe(target: Term, wording?: Wording): Reference;
}

export interface RobotContext extends Context {
  readonly human: Term;
  readonly humanBeliefs: Mind;
}

export interface HumanContext extends Context {
  readonly robot: Term;
}

/** What comes of an action depends on how the world is, whatever the agent believes. */
export interface Outcome {
  readonly world: Mind;
}
