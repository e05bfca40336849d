/** A graph in the text format. An arc is `[name, children, parent, cost, lower]`, and nodes cost nothing unless `costs` says so. */
export function graphText(name, root, arcs, costs = {}) {
  const nodes = [...new Set([root, ...arcs.flatMap(([, children, parent]) => [...children, parent])])];
  return [
    `${name} ${nodes.length} ${root}`,
    ...nodes.map((node) => `${node} ${costs[node] ?? 0}`),
    ...arcs.flatMap(([arc, children, parent, cost = 1, lower = "-"]) => [
      `${arc} ${children.length} ${parent} ${cost} ${lower}`,
      ...children,
    ]),
    "",
  ].join("\n");
}

/** The robot connects a leg itself, or sets it out for either to connect, or a person does it all. */
export const LEG = graphText("Leg", "connected", [
  ["setOut", ["leg", "plate"], "ready", 2],
  ["byRobot", ["leg", "plate"], "connected", 1],
  ["robotFinishes", ["ready"], "connected", 1],
  ["personFinishes", ["ready"], "connected", 2],
  ["byPerson", ["leg", "plate"], "connected", 5],
]);

export const costsOf = ({ suggestions }) => suggestions.map(({ arc, cost }) => `${arc} ${cost}`);
