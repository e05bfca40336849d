import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { defineConfig, type Plugin } from "vitest/config";

const [SOURCE, BUILD] = ["src", "dist"].map((folder) => join(import.meta.dirname, folder));

/** A module that the build has as an entry is taken from there. That is what ships, and it runs far faster than under the test runner. */
const builtEntries: Plugin = {
  name: "built-entries",
  enforce: "pre",
  resolveId(path, importer) {
    const within =
      importer && path.startsWith(".") ? relative(SOURCE, resolve(dirname(importer), path)) : "..";
    return !within.startsWith("..") && existsSync(join(BUILD, within)) ? join(BUILD, within) : undefined;
  },
};

export default defineConfig({
  plugins: [builtEntries],
  // Mercurius requires the CommonJS build of graphql, and two builds reject each other's schemas.
  resolve: { alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }] },
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/build.ts",
    server: { deps: { external: [/\/dist\//] } },
    // Files share their compiled code.
    isolate: false,
    restoreMocks: true,
    maxWorkers: 2,
    testTimeout: 240_000,
    hookTimeout: 120_000,
  },
});
