import type { IdTriple, TermId } from "../terms.js";
import { enlarged, hash, LEAP, neighbourlyHash, PairIndex, ROW, TermIndex } from "./chain-index.js";

/** An interned triple. Ids start at 1, so that 0 can end a chain. */
export type FactId = number;

/** Routes that follow no link column: a whole triple has one match, and no terms match every row. */
const SINGLE = -1;
const EVERY = -2;

const FEWEST_WORTH_COLLECTING = 4096;
/** Collecting one row costs about as much as stepping over this many. */
const STEPS_PER_COLLECTED_ROW = 32;

const tripleHash = (subject: TermId, predicate: TermId, object: TermId): number =>
  neighbourlyHash(subject, hash(predicate, object));

/**
 * Interns and indexes the triples of a store and of all its forks, each triple once. Which of them hold is
 * for each store to say. In a lookup, 0 stands for any term.
 */
export class FactTable {
  /** How many facts joins have looked at, by which a runaway one is stopped. */
  steps = 0;
  /** How often walks have stepped over a fact that did not hold. It decides when collecting pays. */
  wastedSteps = 0;
  /** Changes whenever ids are freed, so that whoever keeps a store unpinned can tell that it is spoilt. */
  generation = 0;
  private rows = new Int32Array(ROW * 256);
  private byTriple = new Int32Array(512);
  private last: FactId = 0;
  private freeIds: FactId[] = [];
  private addedSinceCollection = 0;

  private readonly bySubject = new TermIndex(0, 3);
  private readonly byPredicate = new TermIndex(1, 4);
  private readonly byObject = new TermIndex(2, 5);
  private readonly bySubjectPredicate = new PairIndex(0, 1, 6);
  private readonly byObjectPredicate = new PairIndex(2, 1, 7);
  private readonly indexes = [
    this.bySubject,
    this.byPredicate,
    this.byObject,
    this.bySubjectPredicate,
    this.byObjectPredicate,
  ];

  get size(): number {
    return this.last - this.freeIds.length;
  }

  subject(fact: FactId): TermId {
    return this.rows[fact * ROW];
  }

  predicate(fact: FactId): TermId {
    return this.rows[fact * ROW + 1];
  }

  object(fact: FactId): TermId {
    return this.rows[fact * ROW + 2];
  }

  triple(fact: FactId): IdTriple {
    return [this.subject(fact), this.predicate(fact), this.object(fact)];
  }

  /** 0 if the triple is not in the table. */
  find(subject: TermId, predicate: TermId, object: TermId): FactId {
    return this.byTriple[this.slot(subject, predicate, object)];
  }

  intern(subject: TermId, predicate: TermId, object: TermId): FactId {
    const slot = this.slot(subject, predicate, object);
    if (this.byTriple[slot] !== 0) return this.byTriple[slot];
    const fact = this.freeIds.pop() ?? this.newRow();
    this.rows[fact * ROW] = subject;
    this.rows[fact * ROW + 1] = predicate;
    this.rows[fact * ROW + 2] = object;
    this.byTriple[slot] = fact;
    this.link(fact);
    this.addedSinceCollection++;
    if (this.last * 2 > this.byTriple.length) this.rehash(this.byTriple.length * 2);
    return fact;
  }

  /** The start of a walk over all possible matches. Given a subject and an object, it ignores the object. */
  first(subject: TermId, predicate: TermId, object: TermId): FactId {
    if (predicate === 0) {
      if (subject !== 0) return this.bySubject.head(subject);
      return object !== 0 ? this.byObject.head(object) : this.last;
    }
    if (subject === 0) {
      if (object === 0) return this.byPredicate.head(predicate);
      return this.byObjectPredicate.head(object, predicate);
    }
    return object === 0
      ? this.bySubjectPredicate.head(subject, predicate)
      : this.find(subject, predicate, object);
  }

  /** What `next` needs to go on with the walk that `first` starts. */
  route(subject: TermId, predicate: TermId, object: TermId): number {
    if (predicate === 0) {
      if (subject !== 0) return this.bySubject.linkColumn;
      return object !== 0 ? this.byObject.linkColumn : EVERY;
    }
    if (subject === 0) return (object === 0 ? this.byPredicate : this.byObjectPredicate).linkColumn;
    return object === 0 ? this.bySubjectPredicate.linkColumn : SINGLE;
  }

  next(fact: FactId, route: number): FactId {
    if (route >= 0) return this.rows[fact * ROW + route];
    return route === EVERY ? fact - 1 : 0;
  }

  /** The length of that walk, which no store's number of matches exceeds. */
  count(subject: TermId, predicate: TermId, object: TermId): number {
    if (predicate === 0) {
      if (subject !== 0) return this.bySubject.length(subject);
      return object !== 0 ? this.byObject.length(object) : this.last;
    }
    if (subject === 0) {
      if (object === 0) return this.byPredicate.length(predicate);
      return this.byObjectPredicate.length(object, predicate);
    }
    if (object === 0) return this.bySubjectPredicate.length(subject, predicate);
    return this.find(subject, predicate, object) === 0 ? 0 : 1;
  }

  /** True once growth or wasted steps have paid for a collection, which keeps its cost amortised. */
  get needsCollecting(): boolean {
    const worth = Math.max(FEWEST_WORTH_COLLECTING, this.size / 2);
    if (this.addedSinceCollection > worth) return true;
    return this.addedSinceCollection > 0 && this.wastedSteps > 2 * worth * STEPS_PER_COLLECTED_ROW;
  }

  /** Frees every fact that `mark` does not report. The rest keep their ids. */
  collect(mark: (keep: (fact: FactId) => void) => void): void {
    const live = new Uint8Array(this.last + 1);
    mark((fact) => {
      live[fact] = 1;
    });
    this.addedSinceCollection = 0;
    this.wastedSteps = 0;
    const dead: FactId[] = [];
    for (let fact = this.last; fact > 0; fact--) if (live[fact] === 0) dead.push(fact);
    if (dead.length === this.freeIds.length) return;
    this.freeIds = dead;
    this.generation++;
    for (const fact of dead) this.rows.fill(0, fact * ROW, (fact + 1) * ROW);
    this.rehash(this.byTriple.length);
    for (const index of this.indexes) index.clear();
    for (let fact = 1; fact <= this.last; fact++) if (live[fact] === 1) this.link(fact);
  }

  /** Reports each term of each fact. */
  markTerms(keep: (term: TermId) => void): void {
    for (let fact = 1; fact <= this.last; fact++) {
      keep(this.subject(fact));
      keep(this.predicate(fact));
      keep(this.object(fact));
    }
  }

  /** Spelt out, so that each call has one class of receiver and can be inlined. */
  private link(fact: FactId): void {
    const { rows } = this;
    this.bySubject.add(rows, fact);
    this.byPredicate.add(rows, fact);
    this.byObject.add(rows, fact);
    this.bySubjectPredicate.add(rows, fact);
    this.byObjectPredicate.add(rows, fact);
  }

  private slot(subject: TermId, predicate: TermId, object: TermId): number {
    const { rows, byTriple } = this;
    const mask = byTriple.length - 1;
    for (let slot = tripleHash(subject, predicate, object) & mask; ; slot = (slot + LEAP) & mask) {
      const row = byTriple[slot] * ROW;
      if (row === 0) return slot;
      if (rows[row] === subject && rows[row + 1] === predicate && rows[row + 2] === object) return slot;
    }
  }

  private newRow(): FactId {
    if (++this.last * ROW >= this.rows.length)
      this.rows = enlarged(this.rows, Math.ceil(1.5 * this.last) * ROW);
    return this.last;
  }

  /** The triples are distinct, so each takes the first free slot without being compared. */
  private rehash(capacity: number): void {
    const byTriple = new Int32Array(capacity);
    const mask = capacity - 1;
    for (let fact = 1; fact <= this.last; fact++) {
      if (this.subject(fact) === 0) continue;
      let slot = tripleHash(this.subject(fact), this.predicate(fact), this.object(fact)) & mask;
      while (byTriple[slot] !== 0) slot = (slot + LEAP) & mask;
      byTriple[slot] = fact;
    }
    this.byTriple = byTriple;
  }
}
