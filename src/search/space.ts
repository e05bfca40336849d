/** What the search needs to know of a problem. Turn-taking, shared plans and HDDL are each one of these. */
export interface Space<State, Move> {
  expand(state: State): Node<State, Move>;
  /** Equal for equal states, which a plan never comes back to. Undefined for a state that is not worth remembering. */
  key(state: State): Key | undefined;
  /** As much of the way to a state as its future depends on. Equal states merge only if this is equal too. */
  past?(state: State): string;
  /** No more than any way on from the state costs. */
  estimate?(state: State): number;
  /** Told of a way that is given up because it came back to this state, or because it grew too long. */
  abandon?(state: State, reason: "cycle" | "depth"): void;
}

export type Key = string | number;

export type Node<State, Move> =
  | { readonly kind: "goal"; readonly cost: number }
  /** The planner picks one edge, and ties go to the first. Edges are drawn one by one. None at all is a dead end. */
  | { readonly kind: "choice"; readonly edges: Iterable<Edge<State, Move>> }
  /** Somebody else picks, so a plan provides for every edge. */
  | { readonly kind: "chance"; readonly edges: readonly Chance<State, Move>[] };

export interface Edge<State, Move> {
  /** All that a policy keeps of the edge. */
  readonly move: Move;
  /** From 0 up. */
  readonly cost: number;
  /** Called at most once. All that follows a choice's edge is searched before the next is drawn. */
  to(): State;
  /** Another way to do the same, which is drawn only if this one meets a dead end, and not if it is merely too dear. */
  instead?(): Edge<State, Move> | undefined;
}

export interface Chance<State, Move> extends Edge<State, Move> {
  /** Above 0. Those of one node add up to 1. */
  readonly probability: number;
  /** No more than all that follows the edge costs. */
  readonly least?: number;
}

/** What to do from one state on. */
export interface Policy<Move> {
  /** None at a goal, one at a choice, and all of them at a chance. */
  readonly branches: readonly Branch<Move>[];
  /** The cost by which it was selected, over the branches that are no dead ends. */
  readonly value: number;
  /** The chance of a dead end. */
  readonly risk: number;
}

export interface Branch<Move> {
  readonly move: Move;
  /** Absent at a dead end. */
  readonly policy?: Policy<Move>;
}
