import { functionalClaims, rivalValues } from "./functional.js";
import type { KnowledgeBase } from "./knowledge-base.js";
import { sameValue } from "./literals.js";
import { isReflexiveIdentity } from "./pattern.js";
import type { IdTriple } from "./terms.js";

export type Truth = "TRUE" | "FALSE" | "UNKNOWN";

/** A fact is false if it is denied, or if supposing it would bring a conflict. */
export function truthOf(knowledge: KnowledgeBase, triple: IdTriple): Truth {
  const { facts } = knowledge;
  const [subject, predicate, object] = triple;
  const hasValue = (other: number): boolean => sameValue(facts.terms.key(other), facts.terms.key(object));
  if (facts.has(...triple) || isReflexiveIdentity(triple)) return "TRUE";
  if (facts.terms.isLiteral(object) && facts.objects(subject, predicate).some(hasValue)) return "TRUE";
  if (facts.isDenied(facts.table.find(...triple))) return "FALSE";
  if (functionalClaims(facts, triple).some((claim) => rivalValues(facts, claim).length > 0)) return "FALSE";
  const supposed = knowledge.edit((draft) => draft.assert(triple, "supposition"));
  return supposed.conflictsSince(knowledge).length > 0 ? "FALSE" : "UNKNOWN";
}
