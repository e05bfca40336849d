interface Linked {
  readonly into: readonly { readonly children: readonly number[] }[];
  readonly outOf: readonly unknown[];
}

const BITS = 32;

/**
 * Marks the nodes that can be reached through two children of one arc. Only a node that several arcs need can be the
 * first such, so those are followed up through the graph as the bits of a word.
 */
export function contestedNodes(nodes: readonly Linked[], order: Int32Array): Uint8Array {
  const isContested = new Uint8Array(nodes.length);
  if (nodes.every(({ into }) => into.every(({ children }) => children.length === 1))) return isContested;
  const shared = [...order.keys()].filter((position) => nodes[order[position]].outOf.length > 1);
  const beneath = new Int32Array(nodes.length);
  for (let first = 0; first < shared.length; first += BITS) {
    const batch = shared.slice(first, first + BITS).map((position) => order[position]);
    beneath.fill(0);
    for (const [bit, node] of batch.entries()) beneath[node] = 1 << bit;
    let doubled = 0;
    for (let position = shared[first]; position < order.length; position++) {
      const node = order[position];
      for (const { children } of nodes[node].into) {
        let reached = 0;
        for (const child of children) {
          doubled |= reached & beneath[child];
          reached |= beneath[child];
        }
        beneath[node] |= reached;
      }
    }
    for (const [bit, node] of batch.entries()) isContested[node] = (doubled >>> bit) & 1;
  }
  return isContested;
}
