import type { FactId } from "../store/fact-table.js";
import type { Facts } from "../store/store.js";
import type { TermId } from "../terms.js";
import { rdf } from "../vocabulary.js";

/**
 * Reads a structure, such as a list, out of asserted facts, and remembers which ones it read.
 * Inferred facts are left out, because equality would give a list's cell several items.
 */
export class StructureReader {
  readonly used: FactId[] = [];

  constructor(protected readonly facts: Facts) {}

  /** 0 if there is none. */
  value(subject: TermId, predicate: TermId): TermId {
    const fact = this.facts.find(subject, predicate, 0).find((fact) => this.facts.isAsserted(fact));
    if (fact === undefined) return 0;
    this.used.push(fact);
    return this.facts.table.object(fact);
  }

  isA(subject: TermId, type: TermId): boolean {
    const fact = this.facts.table.find(subject, rdf.type, type);
    return this.facts.holds(fact) && this.used.push(fact) > 0;
  }

  /** Undefined for a list that is broken or circular. */
  list(head: TermId): TermId[] | undefined {
    const items: TermId[] = [];
    const seen = new Set<TermId>();
    for (let cell = head; cell !== rdf.nil; cell = this.value(cell, rdf.rest)) {
      const item = cell === 0 || seen.has(cell) ? 0 : this.value(cell, rdf.first);
      if (item === 0) return undefined;
      seen.add(cell);
      items.push(item);
    }
    return items;
  }
}
