import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/needs.js";
import { run } from "./support/processes.js";
import { folderWith } from "./support/worlds.js";

function checkLayers(files) {
  const folder = folderWith({
    ".dependency-cruiser.cjs": readFileSync(join(ROOT, ".dependency-cruiser.cjs")),
    "src/knowledge/index.ts": 'export * from "./store.js";',
    "src/knowledge/store.ts": "export interface Store {}",
    "src/world/index.ts": 'export * from "../knowledge/index.js";',
    ...files,
  });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  return run(join(ROOT, "node_modules/.bin/depcruise"), ["src"], { cwd: folder });
}

test("the layer check passes a clean tree", async () => {
  expect(await checkLayers({})).toMatchObject({ code: 0, stdout: expect.stringContaining("3 modules") });
});

test.each([
  ["no-cycle", { "src/knowledge/store.ts": 'export type { Store } from "./index.js";' }],
  ["knowledge-imports-only-lower-layers", { "src/knowledge/up.ts": 'import "../world/index.js";' }],
  ["only-through-index", { "src/world/inside.ts": 'import "../knowledge/store.js";' }],
  ["viewer-imports-nothing-from-the-server", { "src/viewer/page.ts": 'import "../world/index.js";' }],
  ["every-folder-is-a-layer", { "src/stray/index.ts": 'import "../knowledge/index.js";' }],
])("a planted breach of %s fails it", async (rule, files) => {
  const { code, stdout } = await checkLayers(files);
  expect([code > 0, stdout]).toEqual([true, expect.stringContaining(rule)]);
});
