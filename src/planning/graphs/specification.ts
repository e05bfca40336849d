import type { Term } from "../../knowledge/index.js";
import type { Act, GraphContext, Performer, Reading } from "./acts.js";

// The typed form of a graph.

type Actions = readonly Act[] | Reading<readonly Act[]>;

/** It has at most one of `actions`, `quickestOf`, `firstOf` and `lower`. With none, it is solved as soon as it is chosen. */
export interface ArcSpecification<Node extends string = string> {
  readonly from: readonly Node[];
  readonly to: Node;
  /** 1 by default. */
  readonly cost?: number;
  /** It is chosen only while this holds. */
  readonly when?: Reading<boolean>;
  readonly actions?: Actions;
  /** Several lists of actions, such as one for each thing. All are simulated. */
  readonly quickestOf?: Reading<readonly (readonly Act[])[]>;
  /** The same, but they are simulated only until one can be done. */
  readonly firstOf?: Reading<readonly (readonly Act[])[]>;
  readonly lower?: GraphSpecification;
}

export interface GraphSpecification<Node extends string = string> {
  readonly name: string;
  readonly nodes: readonly Node[];
  readonly root: NoInfer<Node>;
  readonly arcs: Readonly<Record<string, ArcSpecification<NoInfer<Node>>>>;
  /** Of nodes. 0 by default. */
  readonly costs?: Partial<Readonly<Record<NoInfer<Node>, number>>>;
  /** What is to be done before a node counts as met. */
  readonly processes?: Partial<Readonly<Record<NoInfer<Node>, Actions>>>;
  /** Leaves that wait for a node of a graph beside this one, given as `graph:node`. */
  readonly entangled?: Partial<Readonly<Record<NoInfer<Node>, string>>>;
  /** The graph is done again and again, until this holds. */
  readonly until?: Reading<boolean>;
  /** How many graphs that may take. 200 by default. */
  readonly depthLimit?: number;
  /** Names for `by` that stand for an agent, or for one of its hands. */
  readonly performers?: Readonly<Record<string, string | Performer>>;
}

/** What `Domain.graph` was given. */
export interface GraphDefinition {
  readonly name: string;
  readonly parameters: readonly string[];
  build(context: GraphContext, ...given: Term[]): GraphSpecification | readonly GraphSpecification[];
}

/** Has the compiler check that every node which the graph names is one of its `nodes`. */
export const andOr = <const Node extends string>(graph: GraphSpecification<Node>): GraphSpecification =>
  graph;
