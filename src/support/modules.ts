import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { located } from "./errors.js";
import { packagePath } from "./package-path.js";
import { readBytes } from "./text.js";

/** The default export of a user's TypeScript or JavaScript file, in which `deixis` means this very package. */
export async function importDefault(file: string): Promise<unknown> {
  readBytes(file);
  const [{ createJiti }, deixis] = await Promise.all([
    import("jiti"),
    import(pathToFileURL(packagePath("dist/index.js")).href),
  ]);
  try {
    const jiti = createJiti(import.meta.url, { virtualModules: { deixis }, moduleCache: false });
    return await jiti.import(resolve(file), { default: true });
  } catch (error) {
    throw located(file, error);
  }
}
