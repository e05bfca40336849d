export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  /** Returns a function that cancels the call. A pending call does not keep the process alive. */
  after(milliseconds: number, callback: () => void): () => void;
}

/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export const systemClock: Clock = {
  now: () => Date.now(),
  after(milliseconds, callback) {
    let timer: NodeJS.Timeout;
    const wait = (left: number): void => {
      const next = left > LONGEST_TIMER ? () => wait(left - LONGEST_TIMER) : callback;
      timer = setTimeout(next, Math.min(left, LONGEST_TIMER)).unref();
    };
    wait(milliseconds);
    return () => clearTimeout(timer);
  },
};
