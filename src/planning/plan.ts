import type { Term, Triple } from "../knowledge/index.js";

export type PlanStatus = "SOLVED" | "RISKY" | "UNSOLVABLE" | "TIMEOUT" | "CANCELLED";

export interface Difference {
  readonly added: readonly Triple[];
  readonly removed: readonly Triple[];
}

export const NO_DIFFERENCE: Difference = { added: [], removed: [] };

/** Its own difference is what it is expected to change in the world. By that a person's action is recognised. */
export interface Step extends Difference {
  readonly id: string;
  readonly agent: Term;
  readonly name: string;
  readonly arguments: readonly Term[];
  /** The arguments by the names of the parameters. A `...rest` parameter has a list. */
  readonly parameters: Readonly<Record<string, Term | readonly Term[]>>;
  readonly primitive: boolean;
  readonly cost?: number;
  readonly utterance?: string;
  /** Several where the person chooses. */
  readonly next: readonly string[];
  /** The abstract task that this step refines. */
  readonly parent?: string;
  /** What it is expected to change in the person's beliefs. */
  readonly believed: Difference;
  /** A choice of the person after which the tasks cannot be finished. */
  readonly deadEnd: boolean;
}

export interface SearchResult {
  readonly status: PlanStatus;
  /** Expected cost. */
  readonly cost?: number;
  /** Ways in which the plan can unfold. */
  readonly branches: number;
  readonly first: readonly string[];
  readonly steps: readonly Step[];
  readonly failure?: string;
  readonly warnings: readonly string[];
  readonly milliseconds: number;
}

export interface Plan extends SearchResult {
  readonly id: string;
  readonly robot: Term;
  readonly human?: Term;
}

export const isPassive = ({ name }: Step): boolean => name === "IDLE" || name === "WAIT";

export function noPlan(status: PlanStatus, failure: string, milliseconds: number): SearchResult {
  return { status, failure, milliseconds, branches: 0, first: [], steps: [], warnings: [] };
}

export interface TaskInput {
  readonly name: string;
  readonly arguments?: readonly Term[] | null;
}

/** All that a search needs beside the two views, as plain data. */
export interface Problem {
  readonly domainFile: string;
  readonly robot: Term;
  readonly human?: Term;
  readonly robotTasks: readonly TaskInput[];
  readonly humanTasks: readonly TaskInput[];
  /** By action name, overriding the domain's. */
  readonly costs: Readonly<Record<string, number>>;
  readonly seconds: number;
}
