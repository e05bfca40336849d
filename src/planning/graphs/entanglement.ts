import { badInput, notFound, within } from "../../support/index.js";
import type { Graph } from "./graph.js";
import { childrenFirst } from "./ordering.js";
import { reached } from "./processes.js";
import type { StrandDescription } from "./task.js";

/** A node of one of a task's graphs. */
interface Place {
  readonly strand: number;
  readonly node: number;
}

/** A leaf that gets one delivery for each time that the source is met: Karami 2022, section 4.1. */
export interface Entanglement {
  readonly leaf: Place;
  readonly source: Place;
}

export function entanglementsOf(strands: readonly StrandDescription[]): Entanglement[] {
  const graphs = strands.map(({ graph }) => graph);
  const twice = graphs.find(({ name }, index) => graphs.findIndex((other) => other.name === name) < index);
  if (twice)
    throw badInput(`Graphs that run side by side need different names, and two are called ${twice.name}.`);
  const entanglements = strands.flatMap(({ graph, entangled }, strand) =>
    Object.entries(entangled).map(([leaf, source]) =>
      within(`The entangled leaf ${graph.name}:${leaf}`, () => ({
        leaf: { strand, node: leafOf(graph, leaf) },
        source: placeAt(graphs, source),
      })),
    ),
  );
  if (entanglements.length > 0) refuseCircles(graphs, entanglements);
  return entanglements;
}

function leafOf(graph: Graph, name: string): number {
  const hasProcesses = graph.nodes.some((node) => node.name === reached(name));
  const node = graph.nodeNamed({ name: hasProcesses ? reached(name) : name });
  const [arc] = graph.nodes[node].into;
  if (arc) throw badInput(`it is no leaf, since the arc ${arc.name} leads to it.`);
  return node;
}

function placeAt(graphs: readonly Graph[], address: string): Place {
  const strand = graphs.findIndex(({ name }) => address.startsWith(`${name}:`));
  if (strand < 0)
    throw notFound(
      "graph",
      address.split(":")[0],
      graphs.map(({ name }) => name),
      "BAD_INPUT",
    );
  return { strand, node: graphs[strand].nodeNamed({ name: address.slice(graphs[strand].name.length + 1) }) };
}

/** Two graphs may wait for each other in turn, but no leaf can wait for what it leads to. */
function refuseCircles(graphs: readonly Graph[], entanglements: readonly Entanglement[]): void {
  const needs: number[][] = [];
  const names: string[] = [];
  const offsets = graphs.map(({ name, nodes }) => {
    const offset = needs.length;
    for (const node of nodes) {
      needs.push(node.into.flatMap(({ children }) => children.map((child) => offset + child)));
      names.push(`${name}:${node.name}`);
    }
    return offset;
  });
  const numberOf = ({ strand, node }: Place): number => offsets[strand] + node;
  for (const { leaf, source } of entanglements) needs[numberOf(leaf)].push(numberOf(source));
  childrenFirst(needs, (cycle) =>
    badInput(`The entanglement is circular: ${cycle.map((node) => names[node]).join(" → ")}.`),
  );
}
