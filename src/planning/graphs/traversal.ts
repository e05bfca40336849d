import { append, obtain, rounded } from "../../support/index.js";
import { Disputes } from "./disputes.js";
import { Estimates } from "./estimates.js";
import type { Arc, Graph } from "./graph.js";

/** So that equal costs, summed in another order, compare as equal. */
const COST_DECIMALS = 9;

/** An arc of a lower graph, after the arcs that lead down to it. For an arc of the graph itself, just that arc. */
export type Trail = readonly Arc[];

/** A feasible arc, with the cost of the cheapest way on through it. */
export interface Opening {
  readonly trail: Trail;
  readonly cost: number;
}

interface Outlook {
  readonly remaining: number;
  readonly openings: readonly Opening[];
  readonly isExact: boolean;
}

/** A lower graph that has not been begun is the same wherever it stands. */
const untouched = new WeakMap<Graph, Traversal>();

/** How far one task has come through its graph: Karami 2022, section 2.1. */
export class Traversal {
  private readonly met: Uint8Array;
  /** A solved arc has used the node up. */
  private readonly used: Uint8Array;
  private readonly solved: Uint8Array;
  /** By arc: how many of its children are not met. */
  private readonly lacking: Int32Array;
  private readonly given: Float64Array;
  private readonly arcCosts: Float64Array;
  private readonly discarded = new Set<Arc>();
  private readonly lowers = new Map<Arc, Traversal>();
  private readonly estimates: Estimates;
  private readonly trails: readonly Trail[];
  private readonly hasContests: boolean;
  private outlook: Outlook | undefined;

  /** Leaves are met from the start, except those that are `awaited`. */
  constructor(
    readonly graph: Graph,
    awaited: ReadonlySet<number> = new Set(),
  ) {
    const { nodes, arcs } = graph;
    this.met = new Uint8Array(nodes.length);
    this.used = new Uint8Array(nodes.length);
    this.solved = new Uint8Array(arcs.length);
    this.lacking = Int32Array.from(arcs, ({ children }) => children.length);
    this.given = Float64Array.from(nodes, ({ into, cost }) => (into.length > 0 ? Infinity : cost));
    this.arcCosts = Float64Array.from(arcs, (arc) => this.costOf(arc));
    this.estimates = new Estimates(graph);
    this.trails = arcs.map((arc) => [arc]);
    this.hasContests = graph.isContested.includes(1);
    for (const [node, { into }] of nodes.entries())
      if (into.length === 0 && !awaited.has(node)) this.meet(node);
  }

  get isSolved(): boolean {
    return this.isMet(this.graph.root);
  }

  /** Of the cheapest way on. Infinity if there is none. */
  get remaining(): number {
    return this.looked().remaining;
  }

  /** Those that are on some way to the root, cheapest first. An arc comes before those of its lower graph. */
  get openings(): readonly Opening[] {
    return this.looked().openings;
  }

  get isExact(): boolean {
    return this.looked().isExact;
  }

  get hasDiscarded(): boolean {
    return this.discarded.size > 0 || [...this.lowers.values()].some((lower) => lower.hasDiscarded);
  }

  isMet(node: number): boolean {
    return this.met[node] === 1;
  }

  hasSolved({ index }: Arc): boolean {
    return this.solved[index] === 1;
  }

  lowerOf(arc: Arc): Traversal | undefined {
    return (
      this.lowers.get(arc) ?? (arc.lower && obtain(untouched, arc.lower, (graph) => new Traversal(graph)))
    );
  }

  /** Undefined if it is feasible. */
  hindranceTo([arc, ...deeper]: Trail): string | undefined {
    const { nodes } = this.graph;
    if (this.hasSolved(arc)) return `${arc.name} has already been solved`;
    const rival = arc.children.flatMap((child) => nodes[child].outOf).find((other) => this.hasSolved(other));
    if (rival) return `${arc.name} shares a child with ${rival.name}, which has been solved`;
    const unmet = arc.children.find((child) => !this.isMet(child));
    if (unmet !== undefined) return `${arc.name} needs ${nodes[unmet].name}, which is not met`;
    return deeper.length > 0 ? this.lowerOf(arc)?.hindranceTo(deeper) : undefined;
  }

  /** It must be feasible. An arc that stands for a lower graph is solved as soon as that is. */
  solve([arc, ...deeper]: Trail): void {
    if (deeper.length > 0 && !this.changeLower(arc, (lower) => lower.solve(deeper)).isSolved) return;
    this.solved[arc.index] = 1;
    for (const child of arc.children) {
      this.used[child] = 1;
      for (const rival of this.graph.nodes[child].outOf) this.arcCosts[rival.index] = Infinity;
    }
    this.meet(arc.parent);
  }

  meet(node: number): void {
    this.outlook = undefined;
    if (this.isMet(node)) return;
    const { into, outOf } = this.graph.nodes[node];
    [this.met[node], this.given[node]] = [1, 0];
    for (const { index } of into) this.arcCosts[index] = Infinity;
    for (const { index } of outOf) this.lacking[index]--;
  }

  /** No way on counts on it any more, though it may still be solved. */
  discard([arc, ...deeper]: Trail): void {
    if (deeper.length > 0) this.changeLower(arc, (lower) => lower.discard(deeper));
    else this.discarded.add(arc);
    this.reprice(arc);
  }

  /** Takes back all discards. */
  restore(): void {
    const arcs = [...this.discarded, ...this.lowers.keys()];
    this.discarded.clear();
    for (const arc of arcs) {
      this.lowers.get(arc)?.restore();
      this.reprice(arc);
    }
  }

  private changeLower(arc: Arc, change: (lower: Traversal) => void): Traversal {
    const lower = obtain(this.lowers, arc, () => new Traversal(arc.lower as Graph));
    change(lower);
    this.reprice(arc);
    return lower;
  }

  private reprice(arc: Arc): void {
    this.outlook = undefined;
    this.arcCosts[arc.index] = this.costOf(arc);
  }

  private costOf(arc: Arc): number {
    const isOfNoUse =
      this.discarded.has(arc) || this.isMet(arc.parent) || arc.children.some((child) => this.used[child]);
    return isOfNoUse ? Infinity : (this.lowerOf(arc)?.remaining ?? arc.cost);
  }

  private looked(): Outlook {
    this.outlook ??= this.look();
    return this.outlook;
  }

  private look(): Outlook {
    const { graph, estimates, lacking, arcCosts, trails } = this;
    estimates.update(this.given, arcCosts);
    const disputes = this.hasContests ? new Disputes(graph, estimates) : undefined;
    const remaining = disputes?.costOf() ?? estimates.toMeet[graph.root];
    // Few costs differ among many openings, so they are sorted in groups.
    const groups = new Map<number, Opening[]>();
    const add = (trail: Trail, cost: number): void => append(groups, cost, { trail, cost });
    let isExact = true;
    for (let index = 0; index < lacking.length; index++) {
      if (lacking[index] > 0 || arcCosts[index] === Infinity) continue;
      const arc = graph.arcs[index];
      const cost = disputes?.costOf(arc) ?? estimates.onwards[arc.parent] + estimates.by[index];
      if (cost === Infinity) continue;
      add(trails[index], rounded(cost, COST_DECIMALS));
      const lower = arc.lower && this.lowerOf(arc);
      if (!lower) continue;
      isExact &&= lower.isExact;
      for (const inner of lower.openings)
        add([arc, ...inner.trail], rounded(cost - lower.remaining + inner.cost, COST_DECIMALS));
    }
    const openings: Opening[] = [];
    for (const cost of Float64Array.from(groups.keys()).sort())
      for (const each of groups.get(cost) ?? []) openings.push(each);
    return { remaining, openings, isExact: isExact && !disputes?.isCutShort };
  }
}

/** Solving one of them leaves the other infeasible or needless. */
export function areRivals(one: Trail, other: Trail): boolean {
  const level = one.findIndex((arc, depth) => arc !== other[depth]);
  if (level < 0 || level === other.length) return true;
  const [ours, theirs] = [one[level], other[level]];
  return ours.parent === theirs.parent || ours.children.some((child) => theirs.children.includes(child));
}

export const isSameTrail = (one: Trail, other: Trail): boolean =>
  one.length === other.length && one.every((arc, depth) => arc === other[depth]);

export const arcOf = (trail: Trail): Arc => trail[trail.length - 1];
