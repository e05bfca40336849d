import type { Term } from "../../knowledge/index.js";
import type { Act, Performer } from "./acts.js";
import type { Graph } from "./graph.js";
import type { Assignment } from "./utility.js";

/** One of the graphs that run side by side. */
export interface StrandDescription {
  readonly graph: Graph;
  /** By leaf: the node that it mirrors, as `graph:node`. */
  readonly entangled: Readonly<Record<string, string>>;
  /** With this it is a network: one graph is added after another, until the goal holds. */
  readonly until?: () => boolean;
  readonly depthLimit: number;
}

/** All that a team's task is made of, whichever form it was written in. */
export interface Task {
  readonly name: string;
  readonly strands: readonly StrandDescription[];
  readonly performers: Readonly<Record<string, Performer>>;
  /** By default, all agents. */
  readonly team?: readonly Term[];
  /** All of its actions, where they are known beforehand. */
  readonly acts?: readonly Act[];
  /** Of its own functions. They may come to light at any time. */
  warnings?(): readonly string[];
  readonly assignments?: readonly Assignment[];
}

export const DEPTH_LIMIT = 200;
