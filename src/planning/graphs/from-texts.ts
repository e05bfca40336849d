import { z } from "zod";
import { badInput, located, notFound, validate, within } from "../../support/index.js";
import { type Row, readDefinitions, readRows } from "./action-lists.js";
import { performersSchema, type Work } from "./acts.js";
import type { GraphDescription } from "./graph.js";
import { withProcesses } from "./processes.js";
import { DEPTH_LIMIT, type Task } from "./task.js";
import { type GraphText, Linker, readGraphText } from "./text.js";

const text = z.string("must be a text");

const textsSchema = z.strictObject({
  text,
  /** The texts of its lower graphs, by name. */
  lower: z.record(z.string(), text, "must give the texts of graphs by their names").default({}),
  /** The texts of graphs that run at the same time. */
  beside: z.array(text, "must be a list of texts").readonly().default([]),
  /** By `graph:leaf`, the `graph:node` that it mirrors. */
  entangled: z.record(z.string(), text, "must give a node for each leaf").default({}),
  /** An ActionDefinitionList and a StateActionList. */
  definitions: text.optional(),
  actions: text.optional(),
  performers: performersSchema.default({}),
});

export type GraphTexts = z.input<typeof textsSchema>;

export function taskFromTexts(given: GraphTexts): Task {
  const { text, lower, beside, entangled, definitions, actions, performers } = validate(textsSchema, given);
  if ((definitions === undefined) !== (actions === undefined))
    throw badInput("definitions and actions must be given together.");
  const tops = [
    readGraphText(text),
    ...beside.map((each, index) => within(`beside[${index}]`, () => readGraphText(each))),
  ];
  const lowers = new Map(
    Object.entries(lower).map(([name, each]) => [name, within(name, () => readGraphText(each))]),
  );
  const defined = within("definitions", () => readDefinitions(definitions ?? ""));
  const rows = within("actions", () => readRows(actions ?? "", defined));
  const owned = within("actions", () => rowsByGraph(rows, [...tops, ...lowers.values()]));
  const linker = new Linker(lowers, (each) => withActions(each, owned.get(each.name) ?? new Map()));
  const graphs = tops.map((each, index) =>
    index === 0 ? linker.link(each) : within(`beside[${index - 1}]`, () => linker.link(each)),
  );
  const names = graphs.map(({ name }) => name);
  const stray = Object.keys(entangled).find((leaf) => !names.some((name) => leaf.startsWith(`${name}:`)));
  if (stray) throw badInput(`entangled: ${stray} must begin with ${names.join(": or ")}:.`);
  const strands = graphs.map((graph) => {
    const own = Object.entries(entangled).filter(([leaf]) => leaf.startsWith(`${graph.name}:`));
    const leaves = own.map(([leaf, node]) => [leaf.slice(graph.name.length + 1), node]);
    return { graph, entangled: Object.fromEntries(leaves), depthLimit: DEPTH_LIMIT };
  });
  return {
    name: names[0],
    strands,
    performers,
    acts: [...rows.values()].flatMap(({ acts }) => acts),
  };
}

/** A row is for the first graph that has a node or an arc of its name, unless it begins with `graph:`. */
function rowsByGraph(
  rows: ReadonlyMap<string, Row>,
  texts: readonly GraphText[],
): Map<string, Map<string, Work>> {
  const owned = new Map(texts.map(({ name }) => [name, new Map<string, Work>()]));
  const owners = new Map<string, readonly [graph: string, part: string]>();
  for (const { name: graph, nodes, arcs } of texts.toReversed())
    for (const { name } of [...nodes, ...arcs])
      owners.set(name, [graph, name]).set(`${graph}:${name}`, [graph, name]);
  for (const [name, { place, acts }] of rows) {
    const owner = owners.get(name);
    if (!owner) throw located(place, notFound("node or arc", name, owners.keys(), "BAD_INPUT"));
    owned.get(owner[0])?.set(owner[1], { ways: () => [acts], prefers: "FIRST" });
  }
  return owned;
}

function withActions(text: GraphText, works: ReadonlyMap<string, Work>): GraphDescription {
  const arcs = text.arcs.map((arc) => ({ ...arc, work: works.get(arc.name) }));
  const doubled = arcs.find(({ lower, work }) => lower && work);
  if (doubled)
    throw badInput(
      `${doubled.place}: the arc ${doubled.name} stands for a lower graph, and so has no actions.`,
    );
  const arcNames = new Set(arcs.map(({ name }) => name));
  return withProcesses({ ...text, arcs }, new Map([...works].filter(([name]) => !arcNames.has(name))));
}
