import type { Unsubscribe } from "../../support/index.js";

/** The resolver of a subscription whose events come from a listener. */
export function subscription<Arguments, Context, Event>(
  listen: (context: Context, given: Arguments, push: (event: Event) => void) => Unsubscribe,
): {
  subscribe(parent: unknown, given: Arguments, context: Context): AsyncIterableIterator<Event>;
  resolve(event: Event): Event;
} {
  return {
    subscribe: (_, given, context) => streamOf((push) => listen(context, given, push)),
    resolve: (event) => event,
  };
}

/** An async generator would only notice that its reader has gone at the next event, and a robot would seem connected. */
function streamOf<Event>(
  listen: (push: (event: Event) => void) => Unsubscribe,
): AsyncIterableIterator<Event> {
  const backlog: Event[] = [];
  let wake: ((result: IteratorResult<Event>) => void) | undefined;
  let isOpen = true;
  const unsubscribe = listen((value) => {
    if (wake) wake({ value, done: false });
    else backlog.push(value);
    wake = undefined;
  });
  const end = { value: undefined, done: true } as const;
  return {
    async next() {
      if (!isOpen) return end;
      if (backlog.length > 0) return { value: backlog.shift() as Event, done: false };
      return new Promise((resolve) => {
        wake = resolve;
      });
    },
    async return() {
      if (isOpen) unsubscribe();
      isOpen = false;
      wake?.(end);
      return end;
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
