import FlatQueue from "flatqueue";
import { type IdTriple, revise } from "../knowledge/index.js";
import type { Ledger } from "./ledger.js";
import { changeIn, type Scope } from "./scope.js";

interface Lease {
  readonly key: string;
  readonly scope: Scope;
  readonly triple: IdTriple;
  readonly source: string;
  readonly ends: number;
}

/** Withdraws a source's word for a fact when its time is up. Saying it again starts the time anew. */
export class Expiry {
  private readonly leases = new Map<string, Lease>();
  /** It may hold leases that have since been replaced. */
  private readonly queue = new FlatQueue<Lease>();
  private cancelTimer = (): void => {};

  constructor(private readonly ledger: Ledger) {}

  /** Without `seconds`, the facts are there to stay. */
  set(scope: Scope, triples: readonly IdTriple[], source: string, seconds: number | undefined): void {
    if (seconds === undefined && this.leases.size === 0) return;
    for (const triple of triples) {
      const key = `${scope} ${triple} ${source}`;
      this.leases.delete(key);
      if (seconds === undefined) continue;
      const lease = { key, scope, triple, source, ends: this.ledger.clock.now() + seconds * 1000 };
      this.leases.set(key, lease);
      this.queue.push(lease, lease.ends);
    }
    this.schedule();
  }

  close(): void {
    this.cancelTimer();
  }

  private schedule(): void {
    const { clock } = this.ledger;
    this.cancelTimer();
    const next = this.queue.peekValue();
    if (next !== undefined)
      this.cancelTimer = clock.after(Math.max(0, next - clock.now()), () => this.lapse());
  }

  private lapse(): void {
    const { ledger, queue, leases } = this;
    const due: Lease[] = [];
    while ((queue.peekValue() ?? Infinity) <= ledger.clock.now()) {
      const lease = queue.pop() as Lease;
      if (leases.get(lease.key) === lease && leases.delete(lease.key)) due.push(lease);
    }
    this.schedule();
    if (due.length === 0) return;
    try {
      ledger.commit((beliefs) =>
        due.reduce(
          (each, { scope, triple, source }) =>
            changeIn(each, scope, (knowledge) => revise(knowledge, { remove: [triple], source })),
          beliefs,
        ),
      );
    } catch (error) {
      // A rule may refuse even a removal, and a timer has no caller to tell.
      process.emitWarning(`Facts could not lapse: ${String(error)}`);
    }
  }
}
