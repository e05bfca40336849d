import type { Graph as Drawing } from "@viz-js/viz";
import { taken } from "../../support/index.js";
import type { Collaboration } from "../graphs/collaboration.js";
import type { Arc } from "../graphs/graph.js";
import type { Strand } from "../graphs/strand.js";
import { arcOf, type Opening, type Trail, type Traversal } from "../graphs/traversal.js";
import { COLOURS, FONT, label } from "./style.js";

type Cluster = NonNullable<Drawing["subgraphs"]>[number];
type Edge = NonNullable<Drawing["edges"]>[number];

/** Of a larger graph, only the arcs nearest to where it stands are drawn. */
const MOST_ARCS = 150;
const MOST_LOWER_GRAPHS = 4;

/** Work climbs from the leaves at the bottom. What is done is green, what is feasible blue, and the cheapest bold. */
export function drawingOf(collaboration: Collaboration): Drawing {
  const edges: Edge[] = [];
  const subgraphs = collaboration.strands.flatMap((strand, index) => {
    const openings = strand.openings;
    const open = openings.filter(({ trail }) => arcOf(trail).lower).slice(0, MOST_LOWER_GRAPHS);
    const layers = [[], ...open.map(({ trail }) => trail)];
    const prefixOf = (trail: Trail): string => [index, ...trail.map((arc) => arc.index)].join(".");
    return layers.map((trail) => {
      const traversal = trail.reduce((upper, arc) => upper.lowerOf(arc) as Traversal, strand.traversal);
      const own = openings.filter(
        (each) =>
          each.trail.length === trail.length + 1 && trail.every((arc, depth) => arc === each.trail[depth]),
      );
      if (trail.length > 0)
        edges.push(
          dashed(
            `${prefixOf(trail)} n${traversal.graph.root}`,
            `${prefixOf(trail.slice(0, -1))} a${arcOf(trail).index}`,
          ),
        );
      const title =
        trail.length > 0 ? `${strand.addressOf(trail)}: ${traversal.graph.name}` : titleOf(strand);
      return clusterOf(prefixOf(trail), title, traversal, own);
    });
  });
  const drawn = new Set(subgraphs.flatMap(({ nodes = [] }) => nodes.map(({ name }) => name)));
  for (const { source, leaf } of collaboration.entanglements)
    edges.push(dashed(`${source.strand} n${source.node}`, `${leaf.strand} n${leaf.node}`));
  return {
    name: "task",
    graphAttributes: {
      ...FONT,
      rankdir: "BT",
      ranksep: 0.22,
      nodesep: 0.18,
      labelloc: "b",
      color: COLOURS.faint,
    },
    nodeAttributes: { ...FONT, style: "filled", margin: "0.1,0.04", height: 0.25, width: 0.3 },
    edgeAttributes: { arrowsize: 0.6 },
    subgraphs,
    edges: edges.filter(({ tail, head }) => drawn.has(tail) && drawn.has(head)),
  };
}

const dashed = (tail: string, head: string): Edge => ({
  tail,
  head,
  attributes: { style: "dashed", constraint: false },
});

const titleOf = ({ name, depth, isNetwork }: Strand): string =>
  isNetwork || depth > 1 ? `${name}, graph ${depth}` : name;

function clusterOf(
  prefix: string,
  title: string,
  traversal: Traversal,
  openings: readonly Opening[],
): Cluster {
  const { graph } = traversal;
  const costs = new Map(openings.map(({ trail, cost }) => [arcOf(trail), cost]));
  const arcs =
    graph.arcs.length > MOST_ARCS
      ? [...taken(outwards(traversal, [...costs.keys()]), MOST_ARCS)]
      : graph.arcs;
  const nodes = new Set([
    graph.root,
    ...arcs.flatMap(({ parent, children }) => [parent, ...children.slice(0, MOST_ARCS)]),
  ]);
  const [cheapest] = costs.keys();
  const boxes = [...taken(nodes, 3 * MOST_ARCS)].map((node) => ({
    name: `${prefix} n${node}`,
    attributes: {
      label: label([graph.nodes[node].name]),
      shape: "box",
      style: "filled,rounded",
      peripheries: node === graph.root ? 2 : 1,
      fillcolor: traversal.isMet(node) ? COLOURS.done : "white",
    },
  }));
  const joints = arcs.map((arc) => {
    const [isSolved, cost] = [traversal.hasSolved(arc), costs.get(arc)];
    const figure = cost === undefined ? `${arc.lower?.name ?? arc.cost}` : `${cost} to go`;
    return {
      name: `${prefix} a${arc.index}`,
      attributes: {
        label: label([`${arc.name} (${figure})`]),
        shape: arc.lower ? "box3d" : "box",
        fontsize: 9,
        penwidth: arc === cheapest ? 2.5 : 1,
        color: isSolved || cost !== undefined ? "black" : COLOURS.faint,
        fillcolor: isSolved ? COLOURS.done : cost === undefined ? COLOURS.task : COLOURS.robot,
      },
    };
  });
  const drawn = new Set(boxes.map(({ name }) => name));
  const edges = arcs.flatMap((arc) => {
    const [joint, color] = [`${prefix} a${arc.index}`, traversal.hasSolved(arc) ? "black" : COLOURS.faint];
    const tails = arc.children.map((child) => `${prefix} n${child}`).filter((name) => drawn.has(name));
    const heads = [`${prefix} n${arc.parent}`].filter((name) => drawn.has(name));
    return [
      ...tails.map((tail) => ({ tail, head: joint, attributes: { color, arrowhead: "none" } })),
      ...heads.map((head) => ({ tail: joint, head, attributes: { color } })),
    ];
  });
  const part = arcs.length < graph.arcs.length ? `${arcs.length} of ${graph.arcs.length} arcs` : undefined;
  return {
    name: `cluster ${prefix}`,
    graphAttributes: { label: label([title, part]) },
    nodes: [...boxes, ...joints],
    edges,
  };
}

/** Breadth first, from the cheapest feasible arcs or else from the root. */
function* outwards({ graph: { nodes, root } }: Traversal, feasible: readonly Arc[]): Generator<Arc> {
  const arcs = new Set(feasible.length > 0 ? feasible.slice(0, MOST_ARCS / 10) : nodes[root].into);
  for (const arc of arcs) {
    yield arc;
    for (const next of [...nodes[arc.parent].outOf, ...arc.children.flatMap((child) => nodes[child].into)])
      arcs.add(next);
  }
}
