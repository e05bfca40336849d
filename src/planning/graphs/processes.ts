import type { Work } from "./acts.js";
import type { GraphDescription } from "./graph.js";

/** What a node that has processes is called while they have yet to be finished. */
export const reached = (node: string): string => `${node} (reached)`;

/** A node is met only once its processes are finished, so they become an arc of its name, which takes over its cost. */
export function withProcesses(
  graph: GraphDescription,
  processes: ReadonlyMap<string, Work>,
): GraphDescription {
  const busy = graph.nodes.filter(({ name }) => processes.has(name));
  return {
    ...graph,
    nodes: graph.nodes.flatMap((node) =>
      processes.has(node.name)
        ? [reached(node.name), node.name].map((name) => ({ ...node, name, cost: 0 }))
        : [node],
    ),
    arcs: [
      ...graph.arcs.map((arc) => (processes.has(arc.to) ? { ...arc, to: reached(arc.to) } : arc)),
      ...busy.map((node) => ({
        ...node,
        from: [{ name: reached(node.name) }],
        to: node.name,
        work: processes.get(node.name),
      })),
    ],
  };
}
