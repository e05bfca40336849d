import { overLimit } from "../../knowledge/index.js";
import { badInput, located, notFound, sum } from "../../support/index.js";
import type { Work } from "./acts.js";
import { contestedNodes } from "./contests.js";
import { childrenFirst } from "./ordering.js";

interface Declared {
  readonly name: string;
  readonly cost: number;
  /** Where in a text it stands. */
  readonly place?: string;
}

export interface ArcDescription extends Declared {
  readonly from: readonly { readonly name: string; readonly place?: string }[];
  readonly to: string;
  /** The graph that it stands for, whose cheapest way replaces its cost. */
  readonly lower?: Graph;
  readonly work?: Work;
}

export interface GraphDescription {
  readonly name: string;
  readonly root: string;
  readonly place?: string;
  readonly nodes: readonly Declared[];
  readonly arcs: readonly ArcDescription[];
}

/** A hyper-arc. Nodes and arcs are numbered in the order in which they were declared. */
export interface Arc extends Pick<ArcDescription, "name" | "cost" | "lower" | "work"> {
  readonly index: number;
  readonly children: readonly number[];
  readonly parent: number;
}

export interface Node {
  readonly name: string;
  readonly cost: number;
  /** The alternatives by which it is met, and the arcs that need it. A leaf has no alternatives. */
  readonly into: readonly Arc[];
  readonly outOf: readonly Arc[];
}

const MOST_NODES = 50_000;
/** With a copy of the lower graph for each arc that stands for one. */
const MOST_ARCS = 200_000;
const MOST_NAMED = 10;

/** An AND/OR graph that has been checked: Karami 2022, section 2.1. It never changes. */
export class Graph {
  readonly name: string;
  readonly root: number;
  readonly nodes: readonly Node[];
  readonly arcs: readonly Arc[];
  /** Every node after all those that lead to it. */
  readonly order: Int32Array;
  /** By node: whether two arcs of one way could both need it, though only one of them can have it. */
  readonly isContested: Uint8Array;
  /** Its own arcs and those of all its lower graphs. */
  readonly size: number;
  private readonly nodeNumbers = new Map<string, number>();
  private readonly arcsByName = new Map<string, Arc>();

  constructor({ name, root, place, nodes, arcs }: GraphDescription) {
    this.name = name;
    this.size = sum(arcs.map(({ lower }) => 1 + (lower?.size ?? 0)));
    if (nodes.length > MOST_NODES) throw overLimit(`The graph ${name}`, MOST_NODES, "nodes");
    if (this.size > MOST_ARCS) throw overLimit(`The graph ${name}`, MOST_ARCS, "arcs");
    for (const [index, node] of nodes.entries()) {
      if (this.nodeNumbers.has(node.name)) throw at(node, badInput(`there is already a node ${node.name}.`));
      this.nodeNumbers.set(node.name, index);
    }
    this.root = this.nodeNamed({ name: root, place });
    this.arcs = arcs.map((arc, index) => this.checked(arc, index));
    const linked = nodes.map(({ name, cost }) => ({ name, cost, into: [] as Arc[], outOf: [] as Arc[] }));
    for (const arc of this.arcs) {
      linked[arc.parent].into.push(arc);
      for (const child of arc.children) linked[child].outOf.push(arc);
    }
    this.nodes = linked;
    this.order = childrenFirst(
      linked.map(({ into }) => into.flatMap(({ children }) => children)),
      (cycle) => {
        const closing = linked[cycle[1]].into.find(({ children }) => children.includes(cycle[0])) as Arc;
        const names = cycle.map((node) => linked[node].name).join(" → ");
        return at(arcs[closing.index], badInput(`the arc ${closing.name} is part of a cycle: ${names}.`));
      },
    );
    this.isContested = contestedNodes(linked, this.order);
  }

  nodeNamed(reference: { readonly name: string; readonly place?: string }): number {
    const node = this.nodeNumbers.get(reference.name);
    if (node === undefined)
      throw at(reference, notFound("node", reference.name, this.nodeNumbers.keys(), "BAD_INPUT"));
    return node;
  }

  arcNamed(name: string): Arc | undefined {
    return this.arcsByName.get(name);
  }

  /** Itself and each of its lower graphs, once. */
  get layers(): Graph[] {
    const found = new Set<Graph>([this]);
    for (const { arcs } of found) for (const { lower } of arcs) if (lower) found.add(lower);
    return [...found];
  }

  get warnings(): string[] {
    const ends = this.nodes.filter(({ outOf }, index) => outOf.length === 0 && index !== this.root);
    const root = this.nodes[this.root].name;
    const named = ends
      .slice(0, MOST_NAMED)
      .map(
        ({ name }) => `${this.name}: ${name} is a dead end, from which no arc leads on to the root ${root}.`,
      );
    const more = ends.length - named.length;
    return more > 0 ? [...named, `${this.name} has ${more} more dead ends.`] : named;
  }

  private checked(description: ArcDescription, index: number): Arc {
    const { name, cost, from, to, lower, work, place } = description;
    const refuse = (problem: string): Error => at(description, badInput(problem));
    if (this.arcsByName.has(name)) throw refuse(`there is already an arc ${name}.`);
    const parent = this.nodeNamed({ name: to, place });
    const children = from.map((child) => this.nodeNamed(child));
    if (children.length === 0) throw refuse(`the arc ${name} needs at least one child.`);
    if (new Set(children).size < children.length) throw refuse(`the arc ${name} has the same child twice.`);
    const arc = { name, cost, index, children, parent, lower, work };
    this.arcsByName.set(name, arc);
    return arc;
  }
}

const at = ({ place }: { readonly place?: string }, error: Error): Error =>
  place ? located(place, error) : error;
