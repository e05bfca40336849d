import {
  type Conflict,
  type FactId,
  grounds,
  type IdTriple,
  isAboutVocabulary,
  type KnowledgeBase,
  revise,
  type TermId,
} from "../knowledge/index.js";
import type { Beliefs, Path, View } from "./beliefs.js";
import { formerLocations, locationProperties, relocated } from "./locations.js";

export interface Telling {
  readonly hearer: TermId;
  readonly speaker: TermId;
  readonly facts: readonly IdTriple[];
  readonly source: string;
}

/** The hearer believes the facts and that the speaker does, and the speaker knows that the hearer believes them. */
export function tell(beliefs: Beliefs, telling: Telling): Beliefs {
  const { hearer, speaker } = telling;
  const paths: Path[] =
    speaker === beliefs.self ? [[hearer]] : [[hearer], [hearer, speaker], [speaker, hearer]];
  return paths
    .map((path) => beliefs.normalise(path))
    .reduce(
      (told, path) => told.withView(accept(told.view(path), told.view(path.slice(0, -1)), telling)),
      beliefs,
    );
}

function accept(view: View, above: View, { facts: add, source }: Telling): View {
  const isTruth = view.path.length === 0;
  // Words move no real body, so in the truth what is perceived stays.
  const remove = add
    .filter(([thing]) => !isTruth || !view.scene.get(thing))
    .flatMap((triple) => formerLocations(view.knowledge.facts, triple));
  const knowledge = yieldTo(view.knowledge, revise(revise(view.knowledge, { remove }), { add, source }), add);
  const located = isTruth ? view : add.reduce((moved, triple) => moveBody(moved, above, triple), view);
  return { ...located, knowledge };
}

/** Drops the older side of each new conflict. What is left then is a conflict among the new facts themselves. */
function yieldTo(before: KnowledgeBase, after: KnowledgeBase, told: readonly IdTriple[]): KnowledgeBase {
  const { table } = after.facts;
  const isTold = new Set(told.map((triple) => table.find(...triple)));
  const olderSide = ({ facts }: Conflict): FactId[] =>
    facts.flatMap((fact) => {
      if (after.facts.isDenied(fact)) return [fact];
      const proof = after.explain(fact);
      const causes = grounds(proof ? [proof] : []).filter((cause) => !isAboutVocabulary(after.facts, cause));
      return causes.some((cause) => isTold.has(cause)) ? [] : causes;
    });
  const remove = after.conflictsSince(before).flatMap(olderSide);
  if (remove.length === 0) return after;
  return yieldTo(before, revise(after, { remove: remove.map((fact) => table.triple(fact)) }), told);
}

function moveBody(view: View, above: View, triple: IdTriple): View {
  const [thing, property, placeId] = triple;
  const { facts } = view.knowledge;
  const body = view.scene.get(thing) ?? above.scene.get(thing);
  if (!body || !locationProperties(facts).has(property)) return view;
  if (view.scene.get(thing) && facts.has(...triple)) return view;
  const place = view.scene.get(placeId);
  const isTrue =
    place && !place.isArea && place === above.scene.get(placeId) && above.knowledge.facts.has(...triple);
  // Told of a place that they cannot locate, they can no longer locate the thing either.
  const moved =
    (isTrue && above.scene.get(thing)) || (place && relocated(facts, view.scene, body, property, place));
  return {
    ...view,
    scene: view.scene.with(new Map([[thing, moved]])),
    ghosts: new Set(view.ghosts).add(thing),
  };
}
