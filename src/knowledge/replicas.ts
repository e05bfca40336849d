import { Lane } from "../support/index.js";
import type { Facts } from "./store/store.js";

/** A worker module that keeps copies of views, by name, and takes updates to them. */
interface ReplicaJobs<Update> extends Record<string, (input: never) => unknown> {
  update(input: { view: string; update: Update }): void;
}

interface Replica<Jobs extends ReplicaJobs<never>> {
  readonly lane: Lane<Jobs>;
  /** The version of each view that the worker has. */
  readonly versions: Map<string, Facts>;
}

/**
 * Workers that each keep a copy of the views that they have been asked about. Before a job, a worker gets the
 * difference between its copy and the version that the job names. So a job sees exactly that version, writes
 * cost nothing while nobody asks, and a worker that was killed is simply replaced.
 */
export class ReplicaPool<Update, Jobs extends ReplicaJobs<Update>> {
  private readonly replicas = new Set<Replica<Jobs>>();
  private readonly idle: Replica<Jobs>[] = [];
  private readonly queue: (() => void)[] = [];
  private readonly awaited = new Set<ReadonlyMap<string, Facts>>();
  private closed = false;

  constructor(
    private readonly filename: string,
    private readonly size: number,
    private readonly difference: (earlier: Facts | undefined, later: Facts) => Update,
  ) {}

  /** The stores from which differences will yet be taken. Their facts must not be collected. */
  get retained(): Facts[] {
    const held = [...this.replicas].map(({ versions }) => versions);
    return [...held, ...this.awaited].flatMap((versions) => [...versions.values()]);
  }

  async run<Result>(
    views: ReadonlyMap<string, Facts>,
    work: (lane: Lane<Jobs>) => Promise<Result>,
  ): Promise<Result> {
    this.awaited.add(views);
    const replica = await this.acquire();
    try {
      for (const [view, facts] of views) await this.update(replica, view, facts);
      return await work(replica.lane);
    } finally {
      this.awaited.delete(views);
      this.idle.push(replica);
      this.queue.shift()?.();
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.replicas].map(({ lane }) => lane.close()));
  }

  private async update({ lane, versions }: Replica<Jobs>, view: string, facts: Facts): Promise<void> {
    const earlier = versions.get(view);
    if (earlier === facts) return;
    const input = { view, update: this.difference(earlier, facts) };
    await lane.run("update", input as Parameters<Jobs["update"]>[0]);
    versions.set(view, facts);
  }

  private async acquire(): Promise<Replica<Jobs>> {
    for (;;) {
      const replica = this.idle.pop();
      if (replica && (replica.lane.alive || this.closed)) return replica;
      if (replica) this.replicas.delete(replica);
      else if (this.replicas.size < this.size) return this.spawn();
      else await new Promise<void>((resolve) => this.queue.push(resolve));
    }
  }

  private spawn(): Replica<Jobs> {
    const replica = { lane: new Lane<Jobs>(this.filename), versions: new Map() };
    this.replicas.add(replica);
    return replica;
  }
}
