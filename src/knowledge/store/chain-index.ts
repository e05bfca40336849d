/** A fact's row holds its three terms and then, for each index, the next fact in its chain. */
export const ROW = 8;

export function hash(first: number, second: number): number {
  const mixed = Math.imul(first, 0x9e3779b1) ^ Math.imul(second, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> 4;
}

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

/** The same for the facts that agree in two columns, with an open-addressed table. */
export class PairIndex {
  private entries = new Int32Array(2 * 16);
  private chains = 0;

  constructor(
    private readonly firstColumn: number,
    private readonly secondColumn: number,
    readonly linkColumn: number,
  ) {}

  head(rows: Int32Array, first: number, second: number): number {
    return this.entries[this.slot(rows, first, second)];
  }

  length(rows: Int32Array, first: number, second: number): number {
    return this.entries[this.slot(rows, first, second) + 1];
  }

  add(rows: Int32Array, fact: number): void {
    if (this.chains * 3 > this.entries.length) this.grow(rows);
    const slot = this.slotOf(rows, fact);
    rows[fact * ROW + this.linkColumn] = this.entries[slot];
    this.entries[slot] = fact;
    if (this.entries[slot + 1]++ === 0) this.chains++;
  }

  clear(): void {
    this.entries.fill(0);
    this.chains = 0;
  }

  private slotOf(rows: Int32Array, fact: number): number {
    return this.slot(rows, rows[fact * ROW + this.firstColumn], rows[fact * ROW + this.secondColumn]);
  }

  private slot(rows: Int32Array, first: number, second: number): number {
    const { entries, firstColumn, secondColumn } = this;
    const mask = entries.length - 1;
    for (let slot = (hash(first, second) << 1) & mask; ; slot = (slot + 2) & mask) {
      const row = entries[slot] * ROW;
      if (row === 0 || (rows[row + firstColumn] === first && rows[row + secondColumn] === second))
        return slot;
    }
  }

  private grow(rows: Int32Array): void {
    const old = this.entries;
    this.entries = new Int32Array(old.length * 2);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      const to = this.slotOf(rows, old[from]);
      this.entries[to] = old[from];
      this.entries[to + 1] = old[from + 1];
    }
  }
}
