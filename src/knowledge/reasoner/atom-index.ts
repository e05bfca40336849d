import { append, obtain } from "../../support/index.js";
import type { Atom } from "../store/join.js";
import type { TermId } from "../terms.js";

interface Bucket<Item> {
  anyObject: Item[];
  readonly byObject: Map<TermId, Item[]>;
}

/** Finds the items whose atom may match a fact, by its predicate and object. */
export class AtomIndex<Item extends { readonly atom: Atom }> {
  private readonly byPredicate = new Map<TermId, Bucket<Item>>();
  readonly anyPredicate: Item[] = [];

  constructor(items: readonly Item[]) {
    for (const item of items) {
      const [, predicate, object] = item.atom;
      if (predicate < 0) {
        this.anyPredicate.push(item);
        continue;
      }
      const bucket = obtain(this.byPredicate, predicate, () => ({ anyObject: [], byObject: new Map() }));
      if (object < 0) bucket.anyObject.push(item);
      else append(bucket.byObject, object, item);
    }
    // Each list takes in the more general ones now, so that a lookup allocates nothing.
    for (const bucket of this.byPredicate.values()) {
      bucket.anyObject = bucket.anyObject.concat(this.anyPredicate);
      for (const [object, own] of bucket.byObject) bucket.byObject.set(object, own.concat(bucket.anyObject));
    }
  }

  /** Those for any predicate come last. */
  matching(predicate: TermId, object: TermId): readonly Item[] {
    const bucket = this.byPredicate.get(predicate);
    if (bucket === undefined) return this.anyPredicate;
    return (bucket.byObject.size > 0 && bucket.byObject.get(object)) || bucket.anyObject;
  }
}
