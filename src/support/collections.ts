/** The value under `key`, made and stored on first use. */
export function obtain<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: (key: Key) => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = make(key);
    map.set(key, value);
  }
  return value;
}

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

export function unique<Value>(values: Iterable<Value>): Value[] {
  return [...new Set(values)];
}

/** Adds a value, and says whether it is new. */
export function admit<Value>(seen: Set<Value>, value: Value): boolean {
  return seen.size < seen.add(value).size;
}

/** The first of the values with the least score. */
export function minBy<Value>(values: Iterable<Value>, score: (value: Value) => number): Value | undefined {
  let best: Value | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const value of values) {
    const current = score(value);
    if (best === undefined || current < least) [best, least] = [value, current];
  }
  return best;
}

/** For hot paths: V8's own `flatMap` takes several times as long. */
export function flatMap<Item, Part>(items: Iterable<Item>, partsOf: (item: Item) => readonly Part[]): Part[] {
  const parts: Part[] = [];
  for (const item of items) for (const part of partsOf(item)) parts.push(part);
  return parts;
}
