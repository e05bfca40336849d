import type { Estimates } from "./estimates.js";
import type { Arc, Graph } from "./graph.js";

type List = { readonly node: number; readonly rest: List } | undefined;

/** Part of a way to the root, whose other parts are still taken at their estimates. */
interface Sketch {
  readonly bound: number;
  /** The node from which the way has yet to go on. */
  readonly top: number;
  /** Nodes that it needs, for which no arc has been chosen. */
  readonly wanted: List;
  /** The contested nodes that its arcs use up. */
  readonly used: List;
}

/** For all of one update. */
const MOST_STEPS = 200_000;
const NOISE = 1e-9;

/**
 * Finds what a way really costs where nodes are contested. That is NP-hard, so it is a search, by branch and bound.
 * Only the parts of the graph that lead to such a node are searched.
 */
export class Disputes {
  /** The search had to give up somewhere, so some cost may be wrong. */
  isCutShort = false;
  private steps = 0;
  private readonly isInvolved: Uint8Array;

  constructor(
    private readonly graph: Graph,
    private readonly estimates: Estimates,
  ) {
    const { nodes, order, isContested } = graph;
    const isInvolved = new Uint8Array(nodes.length);
    for (const node of order)
      isInvolved[node] = Number(
        nodes[node].into.some(
          ({ index, children }) =>
            estimates.by[index] < Infinity &&
            children.some((child) => isContested[child] || isInvolved[child]),
        ),
      );
    this.isInvolved = isInvolved;
  }

  /** Of the cheapest way on that has this arc, or else of the cheapest of all. */
  costOf(through?: Arc): number {
    const { root } = this.graph;
    const { toMeet, onwards, by } = this.estimates;
    const empty = { top: root, wanted: undefined, used: undefined };
    const first = through
      ? this.taking(through, { ...empty, top: through.parent }, onwards[through.parent] + by[through.index])
      : [{ ...empty, bound: toMeet[root], wanted: { node: root, rest: undefined } }];
    let best = Infinity;
    const sketches = [...first];
    for (let sketch = sketches.pop(); sketch; sketch = sketches.pop()) {
      if (!(sketch.bound < best - NOISE)) continue;
      if (sketch.top === root && !sketch.wanted) best = sketch.bound;
      else if (++this.steps > MOST_STEPS) {
        this.isCutShort = true;
        return best < Infinity ? best : first[0].bound;
      } else for (const next of this.extensionsOf(sketch).sort(dearestFirst)) sketches.push(next);
    }
    return best;
  }

  private extensionsOf(sketch: Sketch): Sketch[] {
    const { nodes, root } = this.graph;
    const { toMeet, onwards, by } = this.estimates;
    const { bound, top, wanted } = sketch;
    if (top !== root || !wanted)
      return nodes[top].outOf.flatMap((arc) => {
        const dearer = onwards[arc.parent] + by[arc.index] - toMeet[top] - onwards[top];
        return this.taking(arc, { ...sketch, top: arc.parent }, bound + dearer, top);
      });
    const { node, rest } = wanted;
    if (!this.isInvolved[node]) return [{ ...sketch, wanted: rest }];
    return nodes[node].into.flatMap((arc) =>
      this.taking(arc, { ...sketch, wanted: rest }, bound + by[arc.index] - toMeet[node]),
    );
  }

  /** None if the arc needs what the way has used up. `supplied` is the child that the way already meets. */
  private taking(arc: Arc, sketch: Omit<Sketch, "bound">, bound: number, supplied?: number): Sketch[] {
    if (!(bound < Infinity)) return [];
    let { wanted, used } = sketch;
    for (const node of arc.children) {
      if (this.graph.isContested[node]) {
        if (this.includes(used, node)) return [];
        used = { node, rest: used };
      }
      if (node !== supplied && this.isInvolved[node]) wanted = { node, rest: wanted };
    }
    return [{ top: sketch.top, bound, wanted, used }];
  }

  private includes(list: List, node: number): boolean {
    for (let each = list; each; each = each.rest) {
      if (each.node === node) return true;
      this.steps += 1 / 16;
    }
    return false;
  }
}

const dearestFirst = (one: Sketch, other: Sketch): number => other.bound - one.bound;
