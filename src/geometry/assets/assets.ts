import { statSync } from "node:fs";
import { located } from "../../support/index.js";
import type { KinematicTree } from "../kinematics.js";
import type { Solid } from "../solid.js";
import { AssetRoots } from "./roots.js";

/** Meshes and URDFs, each read once for as long as its file stays the same. */
export class Assets {
  private readonly roots: AssetRoots;
  private readonly cache = new Map<string, { version: string; value: unknown }>();

  constructor(roots: readonly string[]) {
    this.roots = new AssetRoots(roots);
  }

  mesh(reference: string): Promise<Solid> {
    // The loaders are large, and most scenes are made of primitives.
    return this.cached("mesh", reference, async (file) =>
      (await import("./mesh.js")).readMesh(file, this.roots),
    );
  }

  async urdf(reference: string, warnings: string[]): Promise<KinematicTree> {
    const robot = await this.cached("urdf", reference, async (file) =>
      (await import("./urdf.js")).readUrdf(file, this.roots),
    );
    warnings.push(...robot.warnings);
    return robot.tree;
  }

  private async cached<Value>(
    kind: string,
    reference: string,
    read: (file: string) => Promise<Value>,
  ): Promise<Value> {
    const file = this.roots.locate(reference);
    const { mtimeMs, size } = statSync(file);
    const [key, version] = [`${kind} ${file}`, `${mtimeMs} ${size}`];
    const entry = this.cache.get(key);
    if (entry?.version === version) return entry.value as Value;
    const value = await read(file).catch((error: unknown) => {
      throw located(reference, error);
    });
    this.cache.set(key, { version, value });
    return value;
  }
}
