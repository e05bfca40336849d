export function sumOf<Item>(items: Iterable<Item>, term: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += term(item);
  return total;
}

export const sum = (values: readonly number[]): number => sumOf(values, (value) => value);

/** For each place of a way, the sum over the legs before it. */
export function runningTotals<Place>(
  way: readonly Place[],
  ofLeg: (from: Place, to: Place) => number,
): number[] {
  const totals = [0];
  for (let index = 1; index < way.length; index++)
    totals.push(totals[index - 1] + ofLeg(way[index - 1], way[index]));
  return totals;
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => 10 ** power);

/** To at most 15 decimals, and never a negative zero. */
export function rounded(value: number, decimals: number): number {
  return Math.round(value * POWERS_OF_TEN[decimals]) / POWERS_OF_TEN[decimals] + 0;
}
