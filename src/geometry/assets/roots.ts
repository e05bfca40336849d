import { realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { badInput, DeixisError } from "../../support/index.js";

const PACKAGE = "package://";

/** The folders from which shapes may be read. Paths come through the API, so nothing else can be. */
export class AssetRoots {
  private readonly roots: readonly string[];

  constructor(roots: readonly string[]) {
    const missing = roots.find((root) => !statSync(root, { throwIfNoEntry: false })?.isDirectory());
    if (missing !== undefined)
      throw new DeixisError("NOT_FOUND", `${missing}: there is no such asset folder.`);
    this.roots = roots.flatMap((root) => [resolve(root), realpathSync(root)]);
  }

  /** The real path of the file that `reference` means, as written in the file `origin` if there is one. */
  locate(reference: string, origin?: string): string {
    const path = reference.replaceAll("\\", "/").replace(/^file:\/\//, "");
    const isRemote = !path.startsWith(PACKAGE) && /^[a-z][\w+.-]+:\/\//i.test(path);
    const candidates = isRemote || path.includes("\0") ? [] : this.candidates(path, origin);
    const allowed = candidates.filter((candidate) => this.contains(candidate));
    const found = allowed.find(isFile);
    // A link inside a root may lead out of it.
    if (found && this.contains(realpathSync(found))) return realpathSync(found);
    if (found || allowed.length === 0)
      throw badInput(`${reference} is outside the world's folder and asset roots.`);
    throw new DeixisError("NOT_FOUND", `${reference} is not in the world's folder or its asset roots.`);
  }

  /** A package may have been copied anywhere under any name, so ever shorter ends of its path are tried. */
  private candidates(path: string, origin: string | undefined): string[] {
    if (!path.startsWith(PACKAGE))
      return (origin ? [dirname(origin)] : this.roots).map((base) => resolve(base, path));
    const bases = [...this.foldersAbove(origin), ...this.roots];
    const segments = path.slice(PACKAGE.length).split("/").filter(Boolean);
    const ends = segments
      .slice(0, Math.max(2, segments.length - 1))
      .map((_, skip) => segments.slice(skip).join("/"));
    return ends.flatMap((end) => bases.map((base) => resolve(base, end)));
  }

  private foldersAbove(path: string | undefined): string[] {
    const folder = path && dirname(path);
    return folder && folder !== path && this.contains(folder) ? [folder, ...this.foldersAbove(folder)] : [];
  }

  private contains(path: string): boolean {
    return this.roots.some((root) => {
      const inner = relative(root, path);
      return inner.split(sep)[0] !== ".." && !isAbsolute(inner);
    });
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
