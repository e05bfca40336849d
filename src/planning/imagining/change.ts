import { formerLocations } from "../../beliefs/index.js";
import {
  displacedBy,
  type Facts,
  type IdTriple,
  type KnowledgeBase,
  restatements,
} from "../../knowledge/index.js";
import { flatMap } from "../../support/index.js";

export interface Change {
  readonly add: readonly IdTriple[];
  readonly remove: readonly IdTriple[];
}

export const NO_CHANGE: Change = { add: [], remove: [] };

export const isEmpty = ({ add, remove }: Change): boolean => add.length + remove.length === 0;

export const combined = (changes: readonly Change[]): Change => ({
  add: flatMap(changes, ({ add }) => add),
  remove: flatMap(changes, ({ remove }) => remove),
});

/** The facts that have to go: those that say the same as a removed one, and old values and locations. */
export function outdatedBy(facts: Facts, { add, remove }: Change): IdTriple[] {
  const outdated: IdTriple[] = [];
  for (const triple of remove) outdated.push(...restatements(facts, triple));
  for (const triple of add) outdated.push(...formerLocations(facts, triple), ...displacedBy(facts, triple));
  return outdated;
}

export function withChange(
  knowledge: KnowledgeBase,
  change: Change,
  source: string,
  outdated = outdatedBy(knowledge.facts, change),
): KnowledgeBase {
  return knowledge.edit((draft) => {
    for (const triple of outdated) draft.retract(triple);
    for (const triple of change.add) draft.assert(triple, source);
  });
}
