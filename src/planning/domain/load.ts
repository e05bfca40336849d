import { resolve } from "node:path";
import { badInput, importDefault, packageVersion, versionOfModule } from "../../support/index.js";
import transfers from "../transfers.js";
import type { Domain } from "./domain.js";

export interface LoadedDomain {
  readonly domain: Domain;
  readonly file: string;
  /** Equal wherever the same source is run by the same release. */
  readonly version: string;
}

/** The server's own domain, which every worker has. */
export const TRANSFERS: LoadedDomain = { domain: transfers, file: "<transfers>", version: packageVersion() };

export async function loadDomain(file: string): Promise<LoadedDomain> {
  if (file === TRANSFERS.file) return TRANSFERS;
  // The file may have been given another copy of the class, so `instanceof` would not do.
  const domain = (await importDefault(file)) as Domain | undefined;
  if (!(domain?.robot?.definitions instanceof Map))
    throw badInput(`${file}: its default export must be a Domain.`);
  const unfinished = domain.definitions.find(({ action, methods }) => !action && methods.length === 0);
  if (unfinished) throw badInput(`${file}: the task ${unfinished.name} has no method.`);
  return { domain, file: resolve(file), version: await versionOfModule(file) };
}
