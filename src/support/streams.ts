/** The values of an iterable, each drawn only when it is first asked for, and then kept. */
export class Drawn<Value> implements Iterable<Value> {
  private readonly values: Value[] = [];
  private readonly source: Iterator<Value>;

  constructor(source: Iterable<Value>) {
    this.source = source[Symbol.iterator]();
  }

  /** How many have been drawn. */
  get count(): number {
    return this.values.length;
  }

  at(index: number): Value | undefined {
    while (this.values.length <= index) {
      const next = this.source.next();
      if (next.done) return undefined;
      this.values.push(next.value);
    }
    return this.values[index];
  }

  *[Symbol.iterator](): Iterator<Value> {
    for (let index = 0; this.at(index) !== undefined; index++) yield this.values[index];
  }
}

/** The first few, without drawing one more. */
export function* taken<Value>(values: Iterable<Value>, count: number): Generator<Value> {
  let left = count;
  for (const value of left > 0 ? values : []) {
    yield value;
    if (--left === 0) return;
  }
}

/** Those that can wait when their turn comes go to the end. */
export function* postponing<Value>(
  values: Iterable<Value>,
  canWait: (value: Value) => boolean,
): Generator<Value> {
  const waiting: Value[] = [];
  for (const value of values) {
    if (canWait(value)) waiting.push(value);
    else yield value;
  }
  yield* waiting;
}
