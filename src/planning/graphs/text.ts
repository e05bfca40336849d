import { badInput, cleanText, located, notFound, within } from "../../support/index.js";
import { type ArcDescription, Graph, type GraphDescription } from "./graph.js";

// The text format of the University of Genoa's ANDOR library.

export interface Line {
  readonly place: string;
  readonly words: readonly string[];
}

export interface GraphText extends GraphDescription {
  readonly arcs: readonly (ArcDescription & { readonly lowerName?: string })[];
}

const NONE = "-";
const DEEPEST = 32;

/** Those that are not blank. */
export function linesOf(text: string): Line[] {
  if (text.includes("\0")) throw badInput("the text has NUL characters. Was a UTF-16 file read as UTF-8?");
  return cleanText(text)
    .split("\n")
    .map((line, index) => ({ place: `line ${index + 1}`, words: line.split(/\s+/).filter(Boolean) }))
    .filter(({ words }) => words.length > 0);
}

export const faultAt = ({ place }: Line, problem: string): Error => badInput(`${place}: ${problem}`);

export function readGraphText(text: string): GraphText {
  const [header, ...lines] = linesOf(text);
  if (!header) throw badInput("The graph's text is empty.");
  if (header.words.length !== 3)
    throw faultAt(header, "the header must be the graph's name, its number of nodes and its root.");
  const [name, , root] = header.words;
  const firstArc = lines.findIndex(({ words }) => words.length > 2);
  const nodeLines = firstArc < 0 ? lines : lines.slice(0, firstArc);
  const nodes = nodeLines.map((line) => {
    if (line.words.length < 2) throw faultAt(line, "a node must be a name and a cost.");
    return { name: line.words[0], cost: costAt(line, line.words[1]), place: line.place };
  });
  const arcs = runsOf(lines.slice(nodes.length), new Set(nodes.map((node) => node.name))).map(readArc);
  const announced = countAt(header, header.words[1]);
  if (announced !== nodes.length)
    throw faultAt(header, `the header counts ${announced} nodes, but ${listed(nodes)}.`);
  return { name, root, place: header.place, nodes, arcs };
}

/** Each arc's own line, with those of its children. Several children may share a line. */
function runsOf(lines: readonly Line[], nodes: ReadonlySet<string>): Line[][] {
  const runs: Line[][] = [];
  for (const line of lines) {
    const [last, { words }] = [runs.at(-1), line];
    if (last && (words.length < 3 || words.slice(0, 2).every((word) => nodes.has(word)))) last.push(line);
    else runs.push([line]);
  }
  return runs;
}

function readArc([line, ...childLines]: readonly Line[]): GraphText["arcs"][number] {
  if (line.words.length < 4)
    throw faultAt(
      line,
      `an arc must be a name, its number of children, its parent, its cost, and a lower graph or ${NONE}.`,
    );
  const [name, count, to, priced, ...others] = line.words;
  const cost = priced.replace(/(?<=\d)-$/, "");
  const [lowerName = NONE, ...inline] = cost === priced ? others : [NONE, ...others];
  const from = [{ ...line, words: inline }, ...childLines].flatMap(({ words, place }) =>
    words.map((child) => ({ name: child, place })),
  );
  if (countAt(line, count) !== from.length)
    throw faultAt(line, `the arc ${name} counts ${count} children, but ${listed(from)}.`);
  return {
    name,
    from,
    to,
    cost: costAt(line, cost),
    lowerName: lowerName === NONE ? undefined : lowerName,
    place: line.place,
  };
}

function listed(items: readonly { readonly place: string }[]): string {
  if (items.length === 0) return "none is listed";
  return `${items.length} ${items.length === 1 ? "is" : "are"} listed, up to ${items[items.length - 1].place}`;
}

function countAt(line: Line, word: string): number {
  if (!/^\d+$/.test(word)) throw faultAt(line, `the count "${word}" is no whole number.`);
  return Number(word);
}

function costAt(line: Line, word: string): number {
  if (!/^\d{1,15}(\.\d+)?$/.test(word)) throw faultAt(line, `the cost "${word}" is no number from 0 up.`);
  return Number(word);
}

/** Turns texts into graphs. A lower graph is found by its file's name, with or without `.txt`, or by its own. */
export class Linker {
  private readonly graphs = new Map<GraphText, Graph>();

  constructor(
    private readonly lower: ReadonlyMap<string, GraphText>,
    private readonly finish: (text: GraphText) => GraphDescription = (text) => text,
  ) {}

  link(text: GraphText, above: readonly GraphText[] = []): Graph {
    const known = this.graphs.get(text);
    if (known) return known;
    const arcs = text.arcs.map(({ lowerName, ...arc }) => ({
      ...arc,
      lower:
        lowerName === undefined ? undefined : this.lowerGraph(lowerName, arc.place ?? "", [...above, text]),
    }));
    const graph = new Graph(this.finish({ ...text, arcs }));
    this.graphs.set(text, graph);
    return graph;
  }

  private lowerGraph(name: string, place: string, above: readonly GraphText[]): Graph {
    const { lower } = this;
    const text =
      lower.get(name) ?? lower.get(`${name}.txt`) ?? [...lower.values()].find((each) => each.name === name);
    if (!text) throw located(place, notFound("lower graph", name, lower.keys(), "BAD_INPUT"));
    if (above.includes(text))
      throw badInput(`${place}: the lower graph ${name} is part of a cycle of graphs.`);
    if (above.length > DEEPEST) throw badInput(`${place}: graphs can lie at most ${DEEPEST} deep.`);
    return within(name, () => this.link(text, above));
  }
}
