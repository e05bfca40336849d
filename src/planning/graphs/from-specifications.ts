import { z } from "zod";
import type { Term } from "../../knowledge/index.js";
import { badInput, notFound, obtain, validate, within } from "../../support/index.js";
import { callOf } from "../domain/calls.js";
import { checkedWays, type Performer, performersSchema, type Reading, type Work } from "./acts.js";
import type { Consultant } from "./consultant.js";
import { type ArcDescription, Graph } from "./graph.js";
import { withProcesses } from "./processes.js";
import type { ArcSpecification, GraphDefinition, GraphSpecification } from "./specification.js";
import { DEPTH_LIMIT, type Task } from "./task.js";

const name = z.string("must be a name").min(1, "must be a name");
const cost = z.number("must be a number").min(0, "must be from 0 up");
const reading = z.custom((value) => typeof value === "function", "must be a function");
const actions = z.custom(
  (value) => typeof value === "function" || Array.isArray(value),
  "must be a list of actions, or a function that gives one",
);
const KINDS = ["actions", "quickestOf", "firstOf", "lower"] as const;

const arcSchema = z
  .strictObject({
    from: z.array(name, "must be a list of nodes"),
    to: name,
    cost: cost.optional(),
    when: reading.optional(),
    actions: actions.optional(),
    quickestOf: reading.optional(),
    firstOf: reading.optional(),
    lower: z.looseObject({}, "must be a graph").optional(),
  })
  .refine((arc) => KINDS.filter((kind) => arc[kind]).length < 2, `takes only one of ${KINDS.join(", ")}`);

const graphSchema = z.strictObject(
  {
    name,
    nodes: z.array(name, "must be a list of names"),
    root: name,
    arcs: z.record(z.string(), arcSchema, "must give the arcs by their names"),
    costs: z.record(z.string(), cost).optional(),
    processes: z.record(z.string(), actions).optional(),
    entangled: z.record(z.string(), name).optional(),
    until: reading.optional(),
    depthLimit: z.int("must be a whole number").min(1, "must be at least 1").optional(),
    performers: performersSchema.default({}),
  },
  { error: (issue) => (issue.code === "invalid_type" ? "must be a graph" : undefined) },
);

/** How the functions of a graph are called, and what is made of the actions that they give. */
export interface Reader {
  ask<Result>(title: string, reading: Reading<Result>): Result;
  check?: typeof checkedWays;
}

/** All that a domain gives is checked, since the compiler may never have seen it. */
export function taskFromDefinition(
  definition: GraphDefinition,
  given: readonly Term[],
  consultant: Consultant,
): Task {
  const { text } = callOf({ ...definition, methods: [] }, given);
  const reader: Reader = { ask: (title, reading) => consultant.ask(title, reading), check: checkedWays };
  const graphs = reader.ask(`The graph ${text}`, (context) => definition.build(context, ...given));
  return { ...taskFromSpecifications(text, [graphs].flat(), reader), warnings: () => consultant.warnings };
}

export function taskFromSpecifications(
  name: string,
  specifications: readonly GraphSpecification[],
  reader: Reader,
): Task {
  const compiler = new Compiler(reader);
  if (specifications.length === 0) throw badInput("it must give at least one graph.");
  const strands = specifications.map((specification) => {
    const graph = compiler.graphOf(specification, []);
    const { entangled, until, depthLimit = DEPTH_LIMIT } = specification;
    return {
      graph,
      entangled: { ...entangled } as Record<string, string>,
      until: until && (() => reader.ask(`The until of ${graph.name}`, until)),
      depthLimit,
    };
  });
  return { name, strands, performers: compiler.performers };
}

class Compiler {
  readonly performers: Record<string, Performer> = {};
  private readonly graphs = new Map<GraphSpecification, Graph>();

  constructor(private readonly reader: Reader) {}

  graphOf(specification: GraphSpecification, above: readonly GraphSpecification[]): Graph {
    return obtain(this.graphs, specification, () =>
      within(`The graph ${specification?.name ?? "that it gives"}`, () => {
        Object.assign(this.performers, validate(graphSchema, specification).performers);
        if (above.includes(specification)) throw badInput("it is part of a cycle of graphs.");
        if (above.length > 0 && (specification.until || specification.entangled))
          throw badInput('a lower graph takes neither "until" nor "entangled".');
        return this.compile(specification, [...above, specification]);
      }),
    );
  }

  private compile(specification: GraphSpecification, above: readonly GraphSpecification[]): Graph {
    const { name, root, nodes, arcs, costs = {}, processes = {} } = specification;
    const stray = Object.keys({ ...costs, ...processes }).find((node) => !nodes.includes(node));
    if (stray !== undefined) throw notFound("node", stray, nodes, "BAD_INPUT");
    const nodeCosts = new Map(Object.entries(costs));
    const description = {
      name,
      root,
      nodes: nodes.map((node) => ({ name: node, cost: nodeCosts.get(node) ?? 0 })),
      arcs: Object.entries(arcs).map(
        ([arcName, arc]): ArcDescription => ({
          name: arcName,
          place: `arcs.${arcName}`,
          from: arc.from.map((child) => ({ name: child, place: `arcs.${arcName}` })),
          to: arc.to,
          cost: arc.cost ?? 1,
          lower: arc.lower && this.graphOf(arc.lower, above),
          work: this.workOf(arcName, arc),
        }),
      ),
    };
    const works = Object.entries(processes).map(
      ([node, actions]) => [node, this.workOf(node, { actions })] as const,
    );
    return new Graph(withProcesses(description, new Map(works)));
  }

  private workOf(name: string, { when, actions = [], quickestOf, firstOf }: Partial<ArcSpecification>): Work {
    const { ask, check = (ways) => ways } = this.reader;
    const ways =
      quickestOf ?? firstOf ?? ((context) => [typeof actions === "function" ? actions(context) : actions]);
    return {
      isAllowed: when && (() => ask(`The when of ${name}`, when)),
      ways: () => ask(`The actions of ${name}`, (context) => check(ways(context))),
      prefers: quickestOf ? "QUICKEST" : "FIRST",
    };
  }
}
