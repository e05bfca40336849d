// `npm run bench`, or `npm run bench -- scene dialogue` for some of it. docs/performance.md gives the method.
import { cpus } from "node:os";
import { isolated } from "./measure.js";

const SUITES = [
  "start",
  "knowledge",
  "scene",
  "dialogue",
  "motion",
  "meeting",
  "arm",
  "manipulation",
  "conventions",
  "bands",
  "planning",
  "hddl",
  "graphs",
  "execution",
  "storage",
  "server",
  "viewer",
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en");

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
for (const suite of chosen) {
  if (!SUITES.includes(suite)) throw new Error(`The suites are ${SUITES.join(", ")}.`);
  console.log(`\n${suite}`);
  for (const { name, value, unit, most, least } of isolated(
    new URL(`${suite}.js`, import.meta.url).href,
    "run",
  )) {
    const target = most !== undefined ? `at most ${most}` : least !== undefined ? `at least ${least}` : "";
    const verdict = target && (value <= (most ?? value) && value >= (least ?? value) ? "met" : "MISSED");
    console.log(
      `  ${name.padEnd(62)}${figure(value).padStart(9)} ${unit.padEnd(4)} ${target.padEnd(14)}${verdict}`.trimEnd(),
    );
  }
}
