import type { Execution, Expenses } from "../execution/index.js";
import type { Assignment, Branch, Collaboration, GraphStatus, Strand } from "../planning/index.js";

export interface Suggestion {
  readonly arc: string;
  /** Of the cheapest way on through it. */
  readonly cost: number;
  /** The graph that the arc stands for, whose own feasible arcs are suggested too. */
  readonly lower?: string;
}

/** One of the graphs that run side by side. */
export interface StrandReport {
  readonly name: string;
  readonly status: GraphStatus;
  /** How many times its graph has been begun. */
  readonly depth: number;
  readonly suggestions: readonly Suggestion[];
  /** The arcs that have been solved since then, in order. */
  readonly solved: readonly string[];
  /** Those that are feasible but could not be done, until they count again. */
  readonly discarded: readonly { readonly arc: string; readonly reason: string }[];
  /** Its entangled leaves that have yet to be met. */
  readonly awaited: readonly string[];
}

/** A task graph at one instant. */
export interface TaskGraph {
  readonly id: string;
  readonly name: string;
  readonly status: GraphStatus;
  readonly failure?: string;
  /** The feasible arcs that lead to a root, cheapest first. */
  readonly suggestions: readonly Suggestion[];
  readonly warnings: readonly string[];
  readonly strands: readonly StrandReport[];
  readonly branches: readonly Branch[];
  /** In a retrieval, which robot got which target. */
  readonly assignments: readonly Assignment[];
  /** The latest. */
  readonly execution?: Execution;
  readonly planningMilliseconds: number;
  readonly simulationMilliseconds: number;
}

export function reportOf(
  id: string,
  collaboration: Collaboration,
  { planning, simulation }: Expenses,
  execution: Execution | undefined,
): TaskGraph {
  const { task, status, failure, warnings, branches } = collaboration;
  const strands = collaboration.strands.map(strandReportOf);
  const [first, ...others] = strands.map(({ suggestions }) => suggestions);
  return {
    id,
    name: task.name,
    status,
    failure,
    suggestions:
      others.length > 0 ? first.concat(...others).sort((one, other) => one.cost - other.cost) : first,
    warnings,
    strands,
    branches: [...branches],
    assignments: task.assignments ?? [],
    execution,
    planningMilliseconds: planning,
    simulationMilliseconds: simulation,
  };
}

function strandReportOf(strand: Strand): StrandReport {
  const { name, status, depth, solved, discarded, unreceived, graph } = strand;
  const suggestions = strand.openings.map(({ trail, cost }) => ({
    arc: strand.addressOf(trail),
    cost,
    lower: trail[trail.length - 1].lower?.name,
  }));
  return {
    name,
    status,
    depth,
    suggestions,
    solved,
    discarded,
    awaited: unreceived.map((leaf) => graph.nodes[leaf].name),
  };
}
