import { GEOMETRY, SIGHT } from "../assessment/index.js";
import type { Beliefs, Path } from "../beliefs/index.js";
import type { KnowledgeBase } from "../knowledge/index.js";
import { badInput } from "../support/index.js";
import { AGENTS } from "./ledger.js";
import { SCENE } from "./tracks.js";

/** Where a write goes: to one view, or to the common ground and so to all. */
export type Scope = Path | "common";

export function changeIn(
  beliefs: Beliefs,
  scope: Scope,
  change: (knowledge: KnowledgeBase) => KnowledgeBase,
): Beliefs {
  return scope === "common" ? beliefs.changeCommon(change) : beliefs.change(scope, change);
}

/** The view by which a write is judged. For the common ground that is the robot's. */
export function judgedIn(beliefs: Beliefs, scope: Scope): KnowledgeBase {
  return beliefs.view(scope === "common" ? [] : scope).knowledge;
}

/** The name of the document ontology/core.ttl. */
export const CORE = "deixis:core";

export const BUILT_IN_SOURCES: readonly string[] = [GEOMETRY, SIGHT, SCENE, AGENTS, CORE];

export function checkSource(source: string): void {
  if (source.trim() === "") throw badInput("The name of a source or a document cannot be empty.");
  if (BUILT_IN_SOURCES.includes(source)) throw badInput(`The source "${source}" is reserved.`);
}
