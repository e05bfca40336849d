import { getHeapStatistics } from "node:v8";

export class OutOfBudget extends Error {}

/** Asking for the size of the heap is slow, so it is asked once in this many looks at the clock. */
const LOOKS_PER_WEIGHING = 4096;
const TICKS_PER_LOOK = 256;

/** The time and memory that a search may take. */
export class Budget {
  /** What it has run out of. */
  shortage: "time" | "memory" | undefined;
  /** The search is over, and what is left is to report on it. */
  isClosed = false;
  private readonly began: number;
  private looks = 0;
  private untilLook = TICKS_PER_LOOK;

  constructor(
    private readonly seconds: number,
    /** Milliseconds on any steady clock. */
    private readonly now: () => number,
    private readonly mostBytes = Infinity,
  ) {
    this.began = now();
  }

  get milliseconds(): number {
    return this.now() - this.began;
  }

  readonly isSpent = (): boolean => {
    if (this.milliseconds > this.seconds * 1000) this.shortage ??= "time";
    if (++this.looks % LOOKS_PER_WEIGHING === 0 && getHeapStatistics().used_heap_size > this.mostBytes)
      this.shortage ??= "memory";
    return this.shortage !== undefined;
  };

  /** For loops whose length depends on the input, and that have no way to give a partial answer. */
  tick(work = 1): void {
    this.untilLook -= work;
    if (this.untilLook > 0 || this.isClosed) return;
    this.untilLook = TICKS_PER_LOOK;
    if (this.isSpent()) throw new OutOfBudget();
  }

  close(): void {
    this.isClosed = true;
  }
}
