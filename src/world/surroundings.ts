import { type Beliefs, type Path, tell } from "../beliefs/index.js";
import type { Surroundings } from "../execution/index.js";
import { HANDS } from "../geometry/index.js";
import { core, type IdTriple, inverses, propertiesOfKind, revise, type Triple } from "../knowledge/index.js";
import { type Difference, withChange } from "../planning/index.js";
import type { Ledger } from "./ledger.js";
import type { Mobility } from "./motion.js";
import type { Planner } from "./planner.js";

/** The source of what finished steps are taken to have brought about. */
const EXECUTION = "execution";

/** The world as the supervisor meets it. */
export function surroundingsOf(ledger: Ledger, planner: Planner, { motion, sites }: Mobility): Surroundings {
  const { names } = ledger;
  const assessed = new Set(ledger.assessor.properties.values());
  const parse = (facts: readonly Triple[]): IdTriple[] => facts.map((fact) => names.parseTriple(fact));

  const isAssessed = ([subject, property, object]: IdTriple): boolean => {
    const { scene } = ledger.beliefs.truth;
    const hasHand = (): boolean => HANDS.some((hand) => scene.agent(subject)?.anatomy[hand]);
    return (
      assessed.has(property) &&
      !!scene.get(subject) &&
      !!scene.get(object) &&
      (property !== core.isHolding || hasHand())
    );
  };
  const isSeen = (triple: IdTriple): boolean => {
    const [subject, property, object] = triple;
    const { facts } = ledger.beliefs.truth.knowledge;
    return (
      isAssessed(triple) ||
      inverses(facts, property).some((inverse) => isAssessed([object, inverse, subject]))
    );
  };
  const isPerceived = (triple: IdTriple): boolean =>
    isSeen(triple) ||
    propertiesOfKind(ledger.beliefs.truth.knowledge.facts, core.SensedProperty).has(triple[1]);

  /** A sensor speaks for the robot alone, whereas geometry also decides what people believe. */
  const assume = (beliefs: Beliefs, path: Path, { added, removed }: Difference): Beliefs => {
    const isAssumed = (triple: IdTriple): boolean =>
      !(path.length === 0 ? isPerceived(triple) : isSeen(triple));
    const change = { add: parse(added).filter(isAssumed), remove: parse(removed).filter(isAssumed) };
    // A fact may have been assumed while it could not be perceived.
    const lapsed = { remove: parse(removed), source: EXECUTION };
    return beliefs.change(path, (knowledge) => withChange(revise(knowledge, lapsed), change, EXECUTION));
  };

  return {
    holds: (fact, agent) => ledger.view(agent).knowledge.facts.has(...names.parseTriple(fact)),
    isPerceived: (fact) => isPerceived(names.parseTriple(fact)),
    onChange(listener) {
      const stops = [ledger.commits.subscribe(listener), sites.mapChanges.subscribe(listener)];
      return () => {
        for (const stop of stops) stop();
      };
    },
    rehearsal: (brief) => planner.rehearsal(brief),
    search: (problem) => planner.begin(problem),
    planMotion: (name, request) => motion[name](request),
    agentNamed: (name) => names.format(ledger.agent(name)),
    venue: () => sites.venue(),
    record({ agents }, { beliefs: differences }, wasSpoken) {
      if (differences.every(({ added, removed }) => added.length + removed.length === 0)) return;
      const done = new Set(parse(differences[0].added).map(String));
      const takeIn = (beliefs: Beliefs, difference: Difference, place: number): Beliefs => {
        const path = place === 0 ? [] : ledger.path(agents[place]);
        const assumed = assume(beliefs, path, difference);
        // Only a telling moves a body in someone's believed scene.
        const facts = parse(difference.added).filter((triple) => isSeen(triple) && !done.has(String(triple)));
        if (!wasSpoken || path.length === 0 || facts.length === 0) return assumed;
        return tell(assumed, {
          hearer: path[0],
          speaker: beliefs.self,
          facts,
          source: `told by ${agents[0]}`,
        });
      };
      ledger.commit((beliefs) => differences.reduce(takeIn, beliefs));
    },
  };
}
