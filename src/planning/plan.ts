import type { Term, Triple } from "../knowledge/index.js";
import type { ActionRequest, Commission, Manipulation } from "../motion/index.js";
import type { Role } from "./domain/calls.js";
import type { Brief } from "./problem.js";
import type { OpenTasks, SavedAgendas } from "./refining/saved.js";

export type PlanStatus = "SOLVED" | "RISKY" | "UNSOLVABLE" | "TIMEOUT" | "CANCELLED";

export interface Difference {
  readonly added: readonly Triple[];
  readonly removed: readonly Triple[];
}

/** What an action is expected to bring about. */
export interface Consequences {
  /** Those of its effects that are not yet so. By these a person's action is recognised. */
  readonly news: Difference;
  /** What changes in the beliefs of each of the brief's agents. */
  readonly beliefs: readonly Difference[];
}

/** What the supervisor needs to know of an action. */
export interface Script extends Consequences {
  readonly role: Role;
  /** In a shared plan, this action alone. Otherwise, all that is left once it is done. */
  readonly open: OpenTasks;
  /** The plan counts on the person choosing this while they are wrong about something that matters. */
  readonly isMisled?: boolean;
  /** It is the planner's own message, and no action of the domain. */
  readonly isMessage: boolean;
  /** It comes from a task graph, so there is no domain to ask about it. */
  readonly isGiven?: boolean;
  readonly moves?: Commission;
  /** The geometric action, with all its choices pinned. */
  readonly handling?: ActionRequest;
  /** Seconds. */
  readonly deadline?: number;
}

export interface Step {
  readonly id: string;
  /** Absent in an HDDL plan, and for a team's abstract task. */
  readonly agent?: Term;
  /** Several for a joint action. */
  readonly agents?: readonly Term[];
  readonly name: string;
  readonly arguments: readonly Term[];
  /** The arguments by the names of the parameters. A `...rest` parameter has a list. */
  readonly parameters?: Readonly<Record<string, Term | readonly Term[]>>;
  readonly primitive: boolean;
  readonly cost?: number;
  readonly utterance?: string;
  /** Several where the person chooses. In a shared plan, all that wait for this one. */
  readonly next: readonly string[];
  /** The abstract task that this step refines. */
  readonly parent?: string;
  /** In an HDDL plan, the method that refines this abstract task. */
  readonly method?: string;
  /** Of a person's choice, among its alternatives. */
  readonly probability?: number;
  /** A choice of the person after which the tasks cannot be finished. */
  readonly deadEnd?: boolean;
  /** The robot does it while the person does the step before. */
  readonly concurrent?: boolean;
  /** In a shared plan, by the actions' durations. */
  readonly start?: number;
  readonly end?: number;
  /** How a geometric action is done. */
  readonly manipulation?: Manipulation;
  /** @internal */
  readonly script?: Script;
}

/** One agent's actions in a shared plan, in order. */
export interface Stream {
  readonly agent: Term;
  readonly steps: readonly string[];
}

export interface SearchResult {
  readonly status: PlanStatus;
  /** Expected, with social costs. Absent if there is no plan. */
  readonly cost?: number;
  /** Of the dearest way that the plan can unfold. */
  readonly worstCost?: number;
  /** The part of `cost` that social rules add. */
  readonly socialCost?: number;
  /** Ways in which the plan can unfold. */
  readonly branches: number;
  readonly first: readonly string[];
  readonly steps: readonly Step[];
  readonly streams?: readonly Stream[];
  readonly failure?: string;
  readonly warnings: readonly string[];
  readonly milliseconds: number;
  /** How many states the search expanded, and how many of those ended a complete trace. */
  readonly states?: number;
  readonly leaves?: number;
  /** How many geometric actions it tried to work out, and how many of those were further alternatives. */
  readonly manipulations?: number;
  readonly alternatives?: number;
  /**
   * `open` is what a conditional plan starts with. In a shared plan it is what is left after the last action, which
   * comes to nothing unless things go otherwise than planned.
   * @internal
   */
  readonly tasks?: { readonly agendas: SavedAgendas; readonly open: OpenTasks };
}

export interface Plan extends SearchResult {
  readonly id: string;
  /**
   * Absent in an HDDL plan.
   * @internal
   */
  readonly brief?: Brief;
}

export const isPassive = ({ name }: Pick<Step, "name">): boolean => name === "IDLE" || name === "WAIT";

export function noPlan(status: PlanStatus, failure: string, milliseconds: number): SearchResult {
  return { status, failure, milliseconds, branches: 0, first: [], steps: [], warnings: [] };
}
