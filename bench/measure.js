import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

/** Milliseconds. */
export function time(work) {
  const began = performance.now();
  work();
  return performance.now() - began;
}

export async function timeAsync(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** The median of `runs` timings, after as many untimed runs for the compiler. `work` gets a new number each time. */
export function medianTime(runs, work) {
  return median(Array.from({ length: 2 * runs }, (_, run) => time(() => work(run))).slice(runs));
}

/** Bytes in use after a collection, in the heap and in typed arrays. */
export async function memory() {
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    await new Promise(setImmediate);
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Calls an exported function in a process of its own, so that no other's heap or compiled code counts. */
export function isolated(module, name, ...given) {
  const script = `console.log(JSON.stringify(await (await import(${JSON.stringify(module)})).${name}(...${JSON.stringify(given)})))`;
  const flags = ["--expose-gc", "--max-old-space-size=8192", "--input-type=module", "--eval", script];
  return JSON.parse(execFileSync(process.execPath, flags, { stdio: ["ignore", "pipe", "inherit"] }));
}

export const DATA = process.env.DEIXIS_DATA ?? fileURLToPath(new URL("../../shared/data", import.meta.url));

/** One line of the report. `most` or `least` is its target, if it has one. */
export const row = (name, value, unit, target = {}) => ({ name, value, unit, ...target });
