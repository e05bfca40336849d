import type { Term } from "../../knowledge/index.js";
import type { Collaboration, Strand } from "../../planning/index.js";
import type { Finished, Post } from "../activity.js";
import type { Casting } from "./casting.js";

/** Where the time of a task graph has gone, in milliseconds. */
export interface Expenses {
  /** Following the graphs, and asking them for their actions. */
  planning: number;
  simulation: number;
}

/** What each graph has of the execution that it is part of. */
export interface Crew extends Post {
  readonly collaboration: Collaboration;
  readonly casting: Casting;
  readonly expenses: Expenses;
  /** The robots and things that the other graphs are using. */
  claimsBeside(strand: Strand): ReadonlySet<Term>;
  /** Whether another graph is in the middle of something. */
  isBusyBeside(strand: Strand): boolean;
  /** Counts up, for steps and seeds. */
  nextNumber(): number;
  record(finished: Finished): void;
}

export function timed<Result>(expenses: Expenses, work: () => Result): Result {
  const began = performance.now();
  try {
    return work();
  } finally {
    expenses.planning += performance.now() - began;
  }
}
