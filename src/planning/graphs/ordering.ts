/**
 * The nodes, each after all that it needs. If there is no such order, it throws what `refusal` makes of a cycle, in
 * which each node is needed by the next, and the last is the first again.
 */
export function childrenFirst(
  needs: readonly (readonly number[])[],
  refusal: (cycle: readonly number[]) => Error,
): Int32Array {
  const lacking = needs.map(({ length }) => length);
  const dependants = needs.map((): number[] => []);
  for (const [node, children] of needs.entries()) for (const child of children) dependants[child].push(node);
  const order = [...needs.keys()].filter((node) => lacking[node] === 0);
  for (const node of order) for (const next of dependants[node]) if (--lacking[next] === 0) order.push(next);
  if (order.length === needs.length) return Int32Array.from(order);

  // Every node that is left needs another that is left, so this walk has to come round.
  const walk = new Set<number>();
  let node = lacking.findIndex((count) => count > 0);
  while (!walk.has(node)) {
    walk.add(node);
    node = needs[node].find((child) => lacking[child] > 0) as number;
  }
  const steps = [...walk];
  throw refusal([...steps.slice(steps.indexOf(node)), node].reverse());
}
