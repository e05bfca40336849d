import { badInput, DeixisError, notFound, Signal, unique } from "../../support/index.js";
import { type Entanglement, entanglementsOf } from "./entanglement.js";
import type { Graph } from "./graph.js";
import { type GraphStatus, Strand } from "./strand.js";
import type { Task } from "./task.js";
import { arcOf, type Trail } from "./traversal.js";

export type BranchKind = "TEACH" | "REDO" | "RETRY" | "RESTART";

/** A departure from a graph: Karami 2022, chapter 5. */
export interface Branch {
  readonly kind: BranchKind;
  readonly strand: string;
  /** The arc that is taught, or done again. */
  readonly arc?: string;
  /** Why it could not go on, where that made it retry. */
  readonly reason?: string;
}

const MOST_RETRIES = 3;
const MOST_BRANCHES_KEPT = 1000;

/** A task's graphs as they run side by side. It follows what it is told has been done, and does nothing itself. */
export class Collaboration {
  readonly strands: readonly Strand[];
  readonly branches: Branch[] = [];
  readonly changes = new Signal<void>();
  readonly entanglements: readonly Entanglement[];
  private readonly remarks: readonly string[];

  constructor(readonly task: Task) {
    this.entanglements = entanglementsOf(task.strands);
    const nodesOf = (end: keyof Entanglement, strand: number): Set<number> =>
      new Set(this.entanglements.flatMap((each) => (each[end].strand === strand ? each[end].node : [])));
    this.strands = task.strands.map((description, index) => {
      const prefix = index === 0 ? "" : `${description.graph.name}:`;
      return new Strand(description, nodesOf("leaf", index), nodesOf("source", index), prefix);
    });
    const layers = unique(task.strands.flatMap(({ graph }) => graph.layers));
    this.remarks = layers.flatMap(({ warnings }) => warnings);
    this.settle();
  }

  get status(): GraphStatus {
    if (this.failure) return "FAILED";
    return this.isMoving ? "RUNNING" : "SOLVED";
  }

  get failure(): string | undefined {
    const failed = this.strands.find(({ status }) => status === "FAILED");
    if (failed) return failed.failure ?? `No way is left to the root of ${failed.name}.`;
    const running = this.strands.filter(({ status, isIdle }) => status === "RUNNING" && !isIdle);
    if (running.length === 0 || this.isMoving) return undefined;
    const [{ name, graph, unreceived }] = running;
    const leaves = unreceived.map((leaf) => graph.nodes[leaf].name);
    return `${name} waits for ${leaves.join(" and ")}, which no graph will deliver.`;
  }

  get warnings(): string[] {
    const tangled = this.strands.filter(({ traversal }) => !traversal.isExact);
    return [
      ...this.remarks,
      ...(this.task.warnings?.() ?? []),
      ...tangled.map(({ name }) => `${name}: so many ways need the same nodes that its costs are estimates.`),
    ];
  }

  strandNamed(name = this.strands[0].name): Strand {
    const strand = this.strands.find((each) => each.name === name);
    if (strand) return strand;
    throw notFound(
      "graph",
      name,
      this.strands.map((each) => each.name),
    );
  }

  /** By its address. An arc that is not in the first graph may go by its bare name, if that leaves no doubt. */
  locate(address: string): { strand: Strand; trail: Trail } {
    for (const strand of this.strands) {
      const trail = strand.trailAt(address);
      if (trail) return { strand, trail };
    }
    const open = this.strands.flatMap((strand) => strand.openings.map(({ trail }) => ({ strand, trail })));
    const addressOf = ({ strand, trail }: (typeof open)[number]): string => strand.addressOf(trail);
    const named = open.filter(({ trail }) => arcOf(trail).name === address);
    if (named.length === 1) return named[0];
    if (named.length > 1) throw badInput(`${address} could be ${named.map(addressOf).join(" or ")}.`);
    const isElsewhere = (graph: Graph): boolean => graph.arcNamed(address) !== undefined;
    if (this.strands.some(({ graph }) => graph.layers.some(isElsewhere)))
      throw new DeixisError("CONFLICT", `No arc called ${address} is feasible.`);
    throw notFound("arc", address, [
      ...open.map(addressOf),
      ...this.strands[0].graph.arcs.map(({ name }) => name),
    ]);
  }

  solve(strand: Strand, trail: Trail, isTrivial = false): void {
    if (strand.status === "SOLVED")
      throw new DeixisError("CONFLICT", `${strand.name} has already been solved.`);
    strand.solve(trail, isTrivial);
    this.settle();
  }

  discard(strand: Strand, trail: Trail, reason: string): void {
    strand.discard(trail, reason);
    this.changes.emit();
  }

  /** Takes back the last thing that was done, counts on all that was discarded again, or goes back to the leaves. */
  depart(kind: Exclude<BranchKind, "TEACH">, strand: Strand): void {
    const undone = kind === "REDO" ? strand.undo() : undefined;
    if (kind === "REDO" && !undone)
      throw new DeixisError("CONFLICT", `Nothing has been done in ${strand.name} yet.`);
    if (kind === "RESTART") strand.restart();
    if (kind === "RETRY") strand.replay();
    this.branch(kind, strand, undone);
  }

  /** It cannot go on, and tries again: at the same node, or `withNewGraph` from the leaves. */
  retryOrFail(strand: Strand, reason: string, withNewGraph: boolean): void {
    strand.restore();
    if (strand.retries++ >= MOST_RETRIES) strand.failure = `${strand.name} cannot go on. ${reason}`;
    else {
      if (withNewGraph) this.deepen(strand);
      this.note("RETRY", strand, { reason });
    }
    this.settle();
  }

  branch(kind: BranchKind, strand: Strand, trail?: Trail): void {
    this.note(kind, strand, { arc: trail && strand.addressOf(trail) });
    this.settle();
  }

  private get isMoving(): boolean {
    return this.strands.some(
      ({ status, traversal }) =>
        status === "RUNNING" && (traversal.openings.length > 0 || traversal.hasDiscarded),
    );
  }

  private note(kind: BranchKind, strand: Strand, details: Pick<Branch, "arc" | "reason"> = {}): void {
    const length = this.branches.push({ kind, strand: strand.name, ...details });
    if (length > MOST_BRANCHES_KEPT) this.branches.shift();
  }

  private settle(): void {
    while (this.strands.some((strand) => this.advance(strand)));
    this.changes.emit();
  }

  /** Whatever follows without anyone's doing. True if there was any such thing. */
  private advance(strand: Strand): boolean {
    const { until } = strand.description;
    if (!strand.failure && (strand.traversal.isSolved || strand.isFresh)) strand.checkGoal();
    if (strand.failure || strand.isAtGoal) return false;
    const due = this.entanglements.filter(({ leaf, source }) => {
      const delivered = this.strands[source.strand].timesMet(source.node);
      return this.strands[leaf.strand] === strand && delivered > strand.timesReceived(leaf.node);
    });
    if (!strand.traversal.isSolved) {
      const delivery = due.find(({ leaf }) => strand.unreceived.includes(leaf.node));
      if (delivery) strand.receive(delivery.leaf.node);
      return delivery !== undefined;
    }
    if (until) this.deepen(strand);
    else if (due.length > 0) {
      strand.deepen();
      this.note("RESTART", strand);
    }
    return until !== undefined || due.length > 0;
  }

  private deepen(strand: Strand): void {
    const { depthLimit } = strand.description;
    if (strand.depth < depthLimit) strand.deepen();
    else strand.failure = `${strand.name} has not reached its goal within ${depthLimit} graphs.`;
  }
}
