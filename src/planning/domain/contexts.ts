import type { Solution, Term, Triple } from "../../knowledge/index.js";
import type { Mentions, Reference, Remark } from "../../language/index.js";
import type { AnswerOf, PlannerName, RequestOf } from "../../motion/index.js";

// What the functions of a domain may read, after table 4.1 of Buisan 2021.

export type Statement = readonly [subject: Term, predicate: Term, object: Term];

export const asTriple = ([subject, predicate, object]: Statement): Triple => ({ subject, predicate, object });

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
  /** In a shared plan: by whose beliefs the words are judged. By default, the first other member of the team. */
  readonly hearer?: Term;
}

/** An action that has been done. IDLE and WAIT do not count. */
export interface Event {
  /** Who did it: several for a joint action. */
  readonly agents: readonly Term[];
  readonly name: string;
  readonly arguments: readonly Term[];
  /** Takes the function that defining an action gave, which cannot be misspelt as a name can. */
  is(action: AnyAction): boolean;
}

export interface AnyAction {
  readonly definition: { readonly name: string };
}

/** An action in its place in a plan. */
export interface Deed extends Event {
  readonly cost: number;
  /** By the actions' durations, if each begins as soon as it may. */
  readonly start: number;
  readonly end: number;
  /** The actions that it has to wait for. */
  readonly after: readonly Deed[];
  /** How things are once it is done. */
  readonly world: Mind;
}

/** The motion planners, on the true scene as the geometric actions so far have left it. */
export type MotionOracle = { readonly [Name in PlannerName]: (request: RequestOf<Name>) => AnswerOf<Name> };

export interface Context {
  /** The agent whose task this is. In a shared plan, the robot. */
  readonly self: Term;
  readonly beliefs: Mind;
  /** Words that single out the target among the person's beliefs in this state. */
  describe(target: Term, wording?: Wording): Reference;
  /** For a domain that has geometric actions, or the option `motion`. */
  readonly motion: MotionOracle;
  /** The latest action. A person's functions get their own latest. */
  readonly last: Event | undefined;
  /** All actions so far, or a person's own. Reading it keeps states that were reached differently from merging. */
  readonly trace: readonly Event[];
}

export interface RobotContext extends Context {
  readonly human: Term;
  readonly humanBeliefs: Mind;
}

/** A person decides by their own beliefs and their own past alone. */
export interface HumanContext extends Context {
  readonly robot: Term;
}

export interface TeamContext extends Context {
  /** Those among whom the work may be divided, the robot first. */
  readonly team: readonly Term[];
  /** Those of them who have stopped responding while the plan was carried out. */
  readonly absent: readonly Term[];
  beliefsOf(agent: Term): Mind;
  /**
   * One of the grammar's set phrases, by the person's beliefs.
   * @internal
   */
  remark(remark: Remark, person: Term, mentions: Mentions): string;
}

/** What comes of an action depends on how the world is, whatever the agent believes. */
export interface Outcome {
  readonly world: Mind;
}
