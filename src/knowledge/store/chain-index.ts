/** A fact's row holds its three terms and then, for each index, the next fact in its chain. */
export const ROW = 8;

export function hash(first: number, second: number): number {
  const mixed = Math.imul(first, 0x9e3779b1) ^ Math.imul(second, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> 4;
}

const RUN_BITS = 5;

/**
 * A hash under which terms with neighbouring ids fall side by side, in short runs. Rules meet terms roughly in the
 * order of their ids, and so find the table in the processor's cache.
 */
export function neighbourlyHash(term: number, rest: number): number {
  return hash(term >>> RUN_BITS, rest) + (term & ((1 << RUN_BITS) - 1));
}

/** From a slot that is taken, a probe leaps over a whole run. Being odd, the leap reaches every slot in the end. */
export const LEAP = (1 << RUN_BITS) + 1;

/**
 * Chains the facts that agree in one column, and keeps each chain's newest fact and its length by term.
 * New facts go in front, so a walk never meets what is added during it.
 */
export class TermIndex {
  private entries = new Int32Array(2 * 256);

  constructor(
    private readonly column: number,
    readonly linkColumn: number,
  ) {}

  head(term: number): number {
    return 2 * term < this.entries.length ? this.entries[2 * term] : 0;
  }

  length(term: number): number {
    return 2 * term < this.entries.length ? this.entries[2 * term + 1] : 0;
  }

  add(rows: Int32Array, fact: number): void {
    const slot = 2 * rows[fact * ROW + this.column];
    if (slot >= this.entries.length) this.entries = enlarged(this.entries, 2 * slot);
    rows[fact * ROW + this.linkColumn] = this.entries[slot];
    this.entries[slot] = fact;
    this.entries[slot + 1]++;
  }

  clear(): void {
    this.entries.fill(0);
  }
}

export function enlarged(old: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length);
  larger.set(old);
  return larger;
}

/** An entry of a PairIndex: its two terms, then its chain's newest fact and length. */
const ENTRY = 4;

/** The same for the facts that agree in two columns, with an open-addressed table. The second is the predicate. */
export class PairIndex {
  private entries = new Int32Array(ENTRY * 16);
  private chains = 0;

  constructor(
    private readonly firstColumn: number,
    private readonly secondColumn: number,
    readonly linkColumn: number,
  ) {}

  head(first: number, second: number): number {
    return this.entries[this.slot(first, second) + 2];
  }

  length(first: number, second: number): number {
    return this.entries[this.slot(first, second) + 3];
  }

  add(rows: Int32Array, fact: number): void {
    if (this.chains * ENTRY * 4 > this.entries.length * 3) this.grow();
    const { entries } = this;
    const first = rows[fact * ROW + this.firstColumn];
    const second = rows[fact * ROW + this.secondColumn];
    const slot = this.slot(first, second);
    rows[fact * ROW + this.linkColumn] = entries[slot + 2];
    entries[slot] = first;
    entries[slot + 1] = second;
    entries[slot + 2] = fact;
    if (entries[slot + 3]++ === 0) this.chains++;
  }

  clear(): void {
    this.entries.fill(0);
    this.chains = 0;
  }

  private slot(first: number, second: number): number {
    const { entries } = this;
    const mask = entries.length - 1;
    for (let slot = (neighbourlyHash(first, second) * ENTRY) & mask; ; slot = (slot + LEAP * ENTRY) & mask) {
      if (entries[slot] === 0 || (entries[slot] === first && entries[slot + 1] === second)) return slot;
    }
  }

  private grow(): void {
    const old = this.entries;
    this.entries = new Int32Array(old.length * 2);
    for (let from = 0; from < old.length; from += ENTRY) {
      if (old[from] === 0) continue;
      const to = this.slot(old[from], old[from + 1]);
      for (let offset = 0; offset < ENTRY; offset++) this.entries[to + offset] = old[from + offset];
    }
  }
}
