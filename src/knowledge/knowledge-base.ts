import { allConflicts, type Conflict, newConflicts } from "./reasoner/conflicts.js";
import { maintain, start } from "./reasoner/maintenance.js";
import { Program } from "./reasoner/program.js";
import { type Proof, prove } from "./reasoner/proof.js";
import { owlSchema } from "./rules/schema.js";
import type { FactId } from "./store/fact-table.js";
import { type Draft, type Facts, Store } from "./store/store.js";

/**
 * Asserted facts and all that follows from them. It never changes: an edit gives a new one that shares
 * whatever was left alone. So keeping the old one is all there is to a fork, a snapshot or a rollback.
 */
export class KnowledgeBase {
  private constructor(
    private readonly store: Store,
    readonly program: Program,
  ) {}

  static empty(): KnowledgeBase {
    const store = Store.empty();
    return new KnowledgeBase(store, start(store, new Program(new Map()), owlSchema));
  }

  get facts(): Facts {
    return this.store;
  }

  /** Until `write` returns, the draft's lookups give what held before. */
  edit(write: (draft: Draft) => void): KnowledgeBase {
    const store = this.store.fork();
    write(store);
    if (store.states.isSameAs(this.store.states)) return this;
    return new KnowledgeBase(store, maintain(this.store, store, this.program, owlSchema));
  }

  explain(fact: FactId): Proof | undefined {
    return this.store.holds(fact) ? prove(this.store, this.program, fact) : undefined;
  }

  conflicts(): Conflict[] {
    return allConflicts(this);
  }

  conflictsSince(earlier: KnowledgeBase): Conflict[] {
    return earlier === this ? [] : newConflicts(earlier, this);
  }
}
