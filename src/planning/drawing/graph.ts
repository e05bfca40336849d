import type { Graph } from "@viz-js/viz";
import type { Term } from "../../knowledge/index.js";
import { isPassive, type SearchResult, type Step } from "../plan.js";
import { COLOURS, FONT, LINE_LENGTH, label } from "./style.js";

export interface Picture extends Pick<SearchResult, "status" | "cost" | "failure" | "steps" | "streams"> {
  readonly people: readonly Term[];
}

type Attributes = NonNullable<Graph["nodeAttributes"]>;

/** Graphviz takes minutes to untangle thousands of steps, so a larger plan is set out in rows. */
const MOST_UNTANGLED = 400;
const CELL = { width: 260, height: 90, perRow: 8 };

/** As in Buisan 2021, section 4.4.2: the robot is blue and people are orange, and grey lines lead from tasks to their parts. */
export function graphOf(picture: Picture): { graph: Graph; engine: string } {
  const { steps, status, cost, failure } = picture;
  const isLarge = steps.length > MOST_UNTANGLED;
  const byId = new Map(steps.map((step) => [step.id, step]));
  const shown = isLarge ? steps.filter(({ primitive }) => primitive) : steps;
  const nodes = shown.map((step, position) => {
    const task = isLarge ? byId.get(step.parent ?? "") : undefined;
    const pos = `${(position % CELL.perRow) * CELL.width},${-Math.floor(position / CELL.perRow) * CELL.height}`;
    return { name: step.id, attributes: { ...looksOf(step, picture, task), ...(isLarge && { pos }) } };
  });
  const order = shown.flatMap(({ id, next }) =>
    next.map((head) => ({ tail: id, head, attributes: linkTo(byId.get(head) as Step, next.length) })),
  );
  const hierarchy = (isLarge ? [] : steps).flatMap(({ id, parent }) =>
    parent
      ? [
          {
            tail: parent,
            head: id,
            attributes: { color: COLOURS.faint, style: "dashed", arrowhead: "none", weight: 0 },
          },
        ]
      : [],
  );
  const title = label([cost === undefined ? status : `${status}, cost ${cost}`, failure], 3 * LINE_LENGTH);
  const graph = {
    name: "plan",
    graphAttributes: {
      ...FONT,
      label: title,
      labelloc: "t",
      ranksep: 0.3,
      splines: isLarge ? "line" : "true",
    },
    nodeAttributes: { ...FONT, shape: "box", margin: "0.12,0.06", height: 0.3 },
    edgeAttributes: { ...FONT, arrowsize: 0.7 },
    nodes,
    edges: [...order, ...hierarchy],
  };
  return { graph, engine: isLarge ? "nop" : "dot" };
}

const textOf = (step: Step): string =>
  step.arguments.length > 0 ? `${step.name}(${step.arguments.join(", ")})` : step.name;

function looksOf(step: Step, { people, streams }: Picture, task: Step | undefined): Attributes {
  if (!step.primitive)
    return { label: label([textOf(step)]), style: "filled", fillcolor: COLOURS.task, color: COLOURS.faint };
  const who = step.agents?.join(" and ");
  const lines = [
    who ? `${who}: ${textOf(step)}` : textOf(step),
    step.utterance && `“${step.utterance}”`,
    task && `for ${textOf(task)}`,
    step.deadEnd ? "dead end" : undefined,
  ];
  return {
    label: label(lines),
    shape: isPassive(step) ? "octagon" : "box",
    style: isPassive(step) ? "filled" : "filled,rounded",
    fillcolor: step.agent !== undefined && people.includes(step.agent) ? COLOURS.person : COLOURS.robot,
    ...(step.deadEnd && { color: COLOURS.deadEnd, penwidth: 2 }),
    // Graphviz keeps a group in one column.
    ...(streams && { group: `stream ${streams.findIndex(({ agent }) => agent === step.agent)}` }),
  };
}

function linkTo({ probability, concurrent }: Step, alternatives: number): Attributes {
  const share =
    probability !== undefined && alternatives > 1
      ? `${Number((100 * probability).toPrecision(3))}%`
      : undefined;
  return { weight: 4, label: ` ${share ?? (concurrent ? "meanwhile" : "")}`.trimEnd() };
}
