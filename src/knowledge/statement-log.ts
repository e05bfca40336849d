import type { KnowledgeBase } from "./knowledge-base.js";
import type { Facts } from "./store/store.js";
import type { KeyTriple } from "./terms.js";

/** How one version of a view differs from another. Only statements travel, and the worker reasons for itself. */
export type StatementLog = readonly (readonly [triple: KeyTriple, sources: readonly string[] | "denied"])[];

export function statementsSince(earlier: Facts | undefined, later: Facts): StatementLog {
  return later
    .statedSince(earlier)
    .map((fact) => [
      later.terms.keyTriple(later.table.triple(fact)),
      later.isDenied(fact) ? "denied" : later.sources(fact),
    ]);
}

export function withStatements(knowledge: KnowledgeBase, statements: StatementLog): KnowledgeBase {
  return knowledge.edit((draft) => {
    for (const [keys, sources] of statements) {
      const triple = draft.terms.internTriple(keys);
      draft.retract(triple);
      if (sources === "denied") draft.deny(triple);
      else for (const source of sources) draft.assert(triple, source);
    }
  });
}
