import type { Path } from "../beliefs/index.js";
import type { Surroundings } from "../execution/index.js";
import { type IdTriple, inverses, type Triple } from "../knowledge/index.js";
import { type Difference, withEffects } from "../planning/index.js";
import type { Ledger } from "./ledger.js";

/** The source of what finished steps are taken to have brought about. */
const EXECUTION = "execution";

/** The world as the supervisor meets it. */
export function surroundingsOf(ledger: Ledger): Surroundings {
  const { names } = ledger;
  const assessed = new Set(ledger.assessor.properties.values());

  const isPerceived = ([subject, property, object]: IdTriple): boolean => {
    const { scene, knowledge } = ledger.beliefs.truth;
    const isAssessed =
      assessed.has(property) || inverses(knowledge.facts, property).some((each) => assessed.has(each));
    return isAssessed && scene.get(subject) !== undefined && scene.get(object) !== undefined;
  };
  const unperceived = (facts: readonly Triple[]): IdTriple[] =>
    facts.map((fact) => names.parseTriple(fact)).filter((each) => !isPerceived(each));

  return {
    holds: (fact) => ledger.beliefs.truth.knowledge.facts.has(...names.parseTriple(fact)),
    isPerceived: (fact) => isPerceived(names.parseTriple(fact)),
    onChange: (listener) => ledger.commits.subscribe(listener),
    record({ human }, step) {
      const views: [Path, Difference][] = [[[], step]];
      if (human !== undefined) views.push([ledger.path(human), step.believed]);
      const changes = views
        .map(([path, { added, removed }]) => ({
          path,
          add: unperceived(added),
          remove: unperceived(removed),
        }))
        .filter(({ add, remove }) => add.length + remove.length > 0);
      if (changes.length === 0) return;
      ledger.commit((beliefs) =>
        changes.reduce(
          (each, { path, add, remove }) =>
            each.change(path, (knowledge) => withEffects(knowledge, add, remove, EXECUTION)),
          beliefs,
        ),
      );
    },
  };
}
