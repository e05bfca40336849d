import { obtain } from "../../support/index.js";
import type { Graph } from "./graph.js";

/** A graph in flat arrays, which are several times quicker to sweep than its objects. */
interface Layout {
  /** The arcs, with each after all those into its children. */
  readonly arcs: Int32Array;
  readonly parents: Int32Array;
  /** The children of the arc at a position run from its start to the next one's. */
  readonly starts: Int32Array;
  readonly children: Int32Array;
  readonly nodeCosts: Float64Array;
}

const layouts = new WeakMap<Graph, Layout>();

function layoutOf(graph: Graph): Layout {
  const arcs = [...graph.order].flatMap((node) => graph.nodes[node].into);
  const starts = new Int32Array(arcs.length + 1);
  for (const [position, { children }] of arcs.entries())
    starts[position + 1] = starts[position] + children.length;
  return {
    arcs: Int32Array.from(arcs, ({ index }) => index),
    parents: Int32Array.from(arcs, ({ parent }) => parent),
    starts,
    children: Int32Array.from(arcs.flatMap(({ children }) => children)),
    nodeCosts: Float64Array.from(graph.nodes, ({ cost }) => cost),
  };
}

/**
 * What is left to pay, from one sweep up the graph and one down. The figures are exact unless a node is contested,
 * and then they are lower bounds. Infinity means that there is no way.
 */
export class Estimates {
  /** By node: to meet it, and to go on from it to the root. */
  readonly toMeet: Float64Array;
  readonly onwards: Float64Array;
  /** By arc: to meet its parent by it. */
  readonly by: Float64Array;
  private readonly layout: Layout;

  constructor(private readonly graph: Graph) {
    this.layout = obtain(layouts, graph, layoutOf);
    this.toMeet = new Float64Array(graph.nodes.length);
    this.onwards = new Float64Array(graph.nodes.length);
    this.by = new Float64Array(graph.arcs.length);
  }

  /** `given` is 0 for a node that is met or will be by itself. An arc that is of no more use costs Infinity. */
  update(given: Float64Array, arcCosts: Float64Array): void {
    const { toMeet, onwards, by } = this;
    const { arcs, parents, starts, children, nodeCosts } = this.layout;
    toMeet.set(given);
    for (let position = 0; position < arcs.length; position++) {
      const parent = parents[position];
      let cost = arcCosts[arcs[position]] + nodeCosts[parent];
      for (let slot = starts[position]; slot < starts[position + 1]; slot++) cost += toMeet[children[slot]];
      by[arcs[position]] = cost;
      if (cost < toMeet[parent]) toMeet[parent] = cost;
    }
    onwards.fill(Infinity);
    onwards[this.graph.root] = 0;
    for (let position = arcs.length - 1; position >= 0; position--) {
      const whole = onwards[parents[position]] + by[arcs[position]];
      if (whole === Infinity) continue;
      for (let slot = starts[position]; slot < starts[position + 1]; slot++) {
        const child = children[slot];
        if (whole - toMeet[child] < onwards[child]) onwards[child] = whole - toMeet[child];
      }
    }
  }
}
