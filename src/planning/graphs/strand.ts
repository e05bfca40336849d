import { DeixisError, messageOf } from "../../support/index.js";
import type { Graph } from "./graph.js";
import type { StrandDescription } from "./task.js";
import { type Opening, type Trail, Traversal } from "./traversal.js";

export type GraphStatus = "RUNNING" | "SOLVED" | "FAILED";

/** One pass through the graph. */
interface Round {
  /** A trivial arc was solved without anyone doing anything. */
  readonly solved: { readonly trail: Trail; readonly address: string; readonly isTrivial: boolean }[];
  /** The entangled leaves for which it has had a delivery. */
  readonly received: Set<number>;
}

/** One of a task's graphs, and how far it has come. It begins anew for each delivery, or until its goal holds. */
export class Strand {
  readonly graph: Graph;
  traversal: Traversal;
  /** Why it has been given up. */
  failure: string | undefined;
  /** Whether the goal of a network held when that was last asked. */
  isAtGoal = false;
  /** Since it last got any further. */
  retries = 0;
  private setAside: { readonly trail: Trail; readonly reason: string }[] = [];
  private readonly rounds: Round[] = [];
  /** For each round that is over: which of the `watched` nodes it met. */
  private readonly outcomes: Set<number>[] = [];

  constructor(
    readonly description: StrandDescription,
    /** Its entangled leaves, and its nodes that the leaves of others mirror. */
    private readonly awaited: ReadonlySet<number>,
    private readonly watched: ReadonlySet<number>,
    /** What comes before the names of its own arcs. */
    private readonly prefix: string,
  ) {
    this.graph = description.graph;
    this.traversal = this.opened();
  }

  get name(): string {
    return this.graph.name;
  }

  get isNetwork(): boolean {
    return this.description.until !== undefined;
  }

  /** How many graphs it has begun. A network whose goal held from the start has none. */
  get depth(): number {
    return this.rounds.length - Number(this.isAtGoal && this.isFresh);
  }

  /** The addresses of the arcs of its present graph, in order. */
  get solved(): string[] {
    return this.round.solved.map(({ address }) => address);
  }

  get isFresh(): boolean {
    return this.round.solved.length === 0;
  }

  get status(): GraphStatus {
    const { traversal } = this;
    if (this.failure) return "FAILED";
    if (this.isNetwork ? this.isAtGoal : traversal.isSolved) return "SOLVED";
    return traversal.remaining === Infinity && !traversal.hasDiscarded ? "FAILED" : "RUNNING";
  }

  get openings(): readonly Opening[] {
    return this.status === "RUNNING" ? this.traversal.openings : [];
  }

  get unreceived(): number[] {
    return [...this.awaited].filter((leaf) => !this.round.received.has(leaf));
  }

  /** It waits for a delivery, and has had none for its present graph. */
  get isIdle(): boolean {
    return !this.isNetwork && this.awaited.size > 0 && this.isFresh && this.round.received.size === 0;
  }

  /** The arcs that are feasible but could not be done, in the order in which they were tried. */
  get discarded(): { arc: string; reason: string }[] {
    return this.setAside
      .filter(({ trail }) => !this.traversal.hindranceTo(trail))
      .map(({ trail, reason }) => ({ arc: this.addressOf(trail), reason }));
  }

  discard(trail: Trail, reason: string): void {
    this.setAside.push({ trail, reason });
    this.traversal.discard(trail);
  }

  /** Takes back all discards. */
  restore(): void {
    this.setAside = [];
    this.traversal.restore();
  }

  timesMet(node: number): number {
    return this.outcomes.filter((met) => met.has(node)).length + Number(this.traversal.isMet(node));
  }

  timesReceived(leaf: number): number {
    return this.rounds.filter(({ received }) => received.has(leaf)).length;
  }

  receive(leaf: number): void {
    this.round.received.add(leaf);
    this.traversal.meet(leaf);
  }

  solve(trail: Trail, isTrivial: boolean): void {
    const hindrance = this.traversal.hindranceTo(trail);
    if (hindrance) throw new DeixisError("CONFLICT", `The arc ${hindrance}.`);
    this.round.solved.push({ trail, address: this.addressOf(trail), isTrivial });
    this.traversal.solve(trail);
    this.failure = undefined;
    if (!this.isNetwork || this.traversal.isSolved) this.retries = 0;
  }

  /** What has been solved stands even if the domain's function throws, so that is the strand's failure. */
  checkGoal(): void {
    try {
      this.isAtGoal ||= this.description.until?.() ?? false;
    } catch (error) {
      this.failure = messageOf(error);
    }
  }

  /** Adds a graph. */
  deepen(): void {
    this.outcomes.push(new Set([...this.watched].filter((node) => this.traversal.isMet(node))));
    this.traversal = this.opened();
  }

  /** Takes back the last thing that was done, even in an earlier graph, and all that followed by itself. */
  undo(): Trail | undefined {
    const depth = this.rounds.findLastIndex(({ solved }) => solved.some(({ isTrivial }) => !isTrivial));
    if (depth < 0) return undefined;
    [this.rounds.length, this.outcomes.length] = [depth + 1, depth];
    const { solved } = this.round;
    const [{ trail }] = solved.splice(solved.findLastIndex(({ isTrivial }) => !isTrivial));
    this.replay();
    return trail;
  }

  /** Back to the leaves. If its graph has been solved, that stands, and this is the next. */
  restart(): void {
    if (this.traversal.isSolved) this.deepen();
    this.round.solved.length = 0;
    this.replay();
  }

  /** As it stands by what has been solved alone, with no failure held against it. */
  replay(): void {
    this.setAside = [];
    this.traversal = new Traversal(this.graph, new Set(this.unreceived));
    for (const { trail } of this.round.solved) this.traversal.solve(trail);
    [this.failure, this.isAtGoal, this.retries] = [undefined, false, 0];
  }

  /** An arc of a lower graph is `Upper:arc:Lower:arc`. */
  addressOf(trail: Trail): string {
    if (trail.length === 1) return this.prefix + trail[0].name;
    const parts = trail.flatMap(({ name, lower }) => [name, lower?.name]);
    return [this.name, ...parts.slice(0, -1)].join(":");
  }

  /** Undefined if no arc has that address. */
  trailAt(address: string): Trail | undefined {
    const own = address.startsWith(this.prefix) && this.graph.arcNamed(address.slice(this.prefix.length));
    return own ? [own] : trailIn(this.graph, address);
  }

  private get round(): Round {
    return this.rounds[this.rounds.length - 1];
  }

  private opened(): Traversal {
    this.setAside = [];
    this.rounds.push({ solved: [], received: new Set() });
    return new Traversal(this.graph, this.awaited);
  }
}

function trailIn(graph: Graph, address: string): Trail | undefined {
  if (!address.startsWith(`${graph.name}:`)) return undefined;
  const rest = address.slice(graph.name.length + 1);
  const own = graph.arcNamed(rest);
  if (own) return [own];
  for (const arc of graph.arcs) {
    const deeper =
      arc.lower && rest.startsWith(`${arc.name}:`) && trailIn(arc.lower, rest.slice(arc.name.length + 1));
    if (deeper) return [arc, ...deeper];
  }
  return undefined;
}
