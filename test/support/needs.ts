import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "vitest";

export const ROOT = join(import.meta.dirname, "../..");
export const DATA = process.env.DEIXIS_DATA ?? join(ROOT, "../shared/data");
const onPath = (...names) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .filter((path) => existsSync(path));
export const [CHROMIUM] = onPath("chromium", "chromium-browser", "google-chrome");
export const [REDIS] = onPath("redis-server");
/** The first Python that has these modules. */
export const pythonWith = (modules) =>
  onPath("python3").find((python) => spawnSync(python, ["-c", `import ${modules}`]).status === 0);

/** A `test` that skips, with the reason, when something is absent, unless DEIXIS_TESTS_NEED names it. */
export function testNeeding(what, isPresent, reason) {
  return (name, body, timeout?) =>
    test(name, { timeout }, (context) => {
      if (isPresent) return body();
      if (process.env.DEIXIS_TESTS_NEED?.split(" ").includes(what)) throw new Error(reason);
      context.skip(reason);
    });
}

/** With DEIXIS_TESTS_THOROUGH set, tests that sample a range take all of it. */
export const sampled = (usual, all) => (process.env.DEIXIS_TESTS_THOROUGH ? all : usual);

export const dataTest = testNeeding("data", existsSync(DATA), `the public data sets are not in ${DATA}`);
export const browserTest = testNeeding("chromium", CHROMIUM, "Chromium is not on the PATH");
export const redisTest = testNeeding("redis", REDIS, "redis-server is not on the PATH");
export const data = (...parts) => join(DATA, ...parts);

export const APARTMENT = [
  "reg-base/expe_ontology",
  "reg-scenes/bedroom",
  "reg-scenes/living_room",
  "reg-scenes/office",
].map((name) => data("ontologies", `${name}.owl`));
export const DIRECTOR_SETUP = [
  data("ontologies/common-ground"),
  data("ontologies/director-task/dt_setup_1.owl"),
];
