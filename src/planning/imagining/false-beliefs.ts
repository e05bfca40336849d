import { divergencesBetween, locationProperties } from "../../beliefs/index.js";
import {
  core,
  type IdTriple,
  isAboutVocabulary,
  propertiesOfKind,
  type Term,
  type TermId,
} from "../../knowledge/index.js";
import { sayFact } from "../../language/index.js";
import { obtain, unique } from "../../support/index.js";
import { type Change, combined, outdatedBy } from "./change.js";
import type { Outlook } from "./outlook.js";
import { areTogether } from "./presence.js";
import { HUMAN, ROBOT } from "./readings.js";
import type { Scenario } from "./scenario.js";

/** What it takes to put a person right about one property of one thing, or about where it is. */
export interface Correction extends Change {
  readonly subject: TermId;
}

function correctionsOf(
  believed: Outlook,
  truth: Outlook,
  isWanted: (property: TermId) => boolean,
): Correction[] {
  if (believed === truth) return [];
  const { table } = truth.facts;
  const locations = locationProperties(truth.facts);
  const corrections = new Map<string, { subject: TermId; add: IdTriple[]; remove: IdTriple[] }>();
  const divergences = divergencesBetween(
    believed.knowledge,
    truth.knowledge,
    (fact, { facts }) =>
      facts.isAsserted(fact) && isWanted(table.predicate(fact)) && !isAboutVocabulary(facts, fact),
  );
  for (const { kind, fact } of divergences) {
    const triple = table.triple(fact);
    const [subject, property] = triple;
    const variable = `${subject} ${locations.has(property) && property !== core.isInArea ? "place" : property}`;
    const correction = obtain(corrections, variable, () => ({ subject, add: [], remove: [] }));
    correction[kind === "UNAWARE" ? "add" : "remove"].push(triple);
  }
  return [...corrections.values()];
}

/** Who and what is in an area shows, and so does whatever the ontology calls observable. The rest can only be inferred. */
export function observableProperties({ facts }: Outlook): Set<TermId> {
  return propertiesOfKind(facts, core.ObservableProperty).add(core.isInArea);
}

/** Everyone's beliefs once the person has looked around where they stand. */
export function afterLooking(
  { imagination, agents, settings }: Scenario,
  beliefs: readonly Outlook[],
): readonly Outlook[] {
  if (!settings.falseBeliefs || agents.length <= HUMAN) return beliefs;
  const [truth, believed] = beliefs;
  const person = imagination.term(agents[HUMAN]);
  const observable = observableProperties(truth);
  const isHere = (thing: TermId): boolean => areTogether(truth.facts, person, thing);
  const seen = correctionsOf(believed, truth, (property) => observable.has(property)).map(
    (correction): Change => {
      if (isHere(correction.subject)) return correction;
      // They see that a thing is not here, but not where it is.
      return {
        add: [],
        remove: correction.remove.filter(([, property, area]) => property === core.isInArea && isHere(area)),
      };
    },
  );
  return [truth, imagination.outlooks.after(believed, combined(seen))];
}

/** Beyond this many tries, a message from which nothing can be left out passes for the smallest. */
const MOST_TRIES = 2000;

/**
 * The fewest corrections after which `behaviour` is as it would be if the person knew the truth.
 * There are none if what they are wrong about makes no difference to it.
 */
export function smallestMessage(
  { imagination: { outlooks } }: Scenario,
  beliefs: readonly Outlook[],
  behaviour: (believed: Outlook) => string,
): Correction[] {
  const [truth, believed] = beliefs;
  if (believed === truth) return [];
  const mistaken = behaviour(believed);
  if (mistaken === behaviour(truth)) return [];
  const all = correctionsOf(believed, truth, () => true);
  const given = (told: readonly Correction[]): string => behaviour(outlooks.after(believed, combined(told)));
  // What only the robot's viewpoint decides cannot be told, so the aim is what telling everything would achieve.
  const informed = given(all);
  if (informed === mistaken) return [];
  const suffices = (told: readonly Correction[]): boolean => given(told) === informed;
  const needed = irreducible([], all, suffices);
  let tries = 0;
  for (let size = 1; size < needed.length; size++) {
    for (const told of subsets(all, size)) {
      if (++tries > MOST_TRIES) return needed;
      if (suffices(told)) return told;
    }
  }
  return needed;
}

/** Of `candidates`, which suffice together with `kept`, a part from which none can be dropped. It halves, and so needs few tries. */
function irreducible<Item>(kept: Item[], candidates: Item[], suffices: (items: Item[]) => boolean): Item[] {
  if (suffices(kept)) return [];
  if (candidates.length <= 1) return candidates;
  const [first, second] = [
    candidates.slice(0, candidates.length >> 1),
    candidates.slice(candidates.length >> 1),
  ];
  const late = irreducible([...kept, ...first], second, suffices);
  return [...irreducible([...kept, ...late], first, suffices), ...late];
}

function* subsets<Item>(items: readonly Item[], size: number, from = 0): Generator<Item[]> {
  if (size === 0) yield [];
  else
    for (let first = from; first < items.length; first++)
      for (const rest of subsets(items, size - 1, first + 1)) yield [items[first], ...rest];
}

export function subjectsOf({ imagination }: Scenario, corrections: readonly Correction[]): Term[] {
  return unique(corrections.map(({ subject }) => imagination.names.format(subject)));
}

/** A false belief that a new value rules out goes without saying, and so does that a thing rests on what it is in. */
export function sayCorrections(
  { imagination, agents }: Scenario,
  beliefs: readonly Outlook[],
  told: Change,
): string {
  const [truth, heard] = [ROBOT, HUMAN].map((place) =>
    imagination.conversation(agents[place], beliefs[place]),
  );
  const implied = new Set(outdatedBy(heard.facts, { add: told.add, remove: [] }).map(String));
  const sentence = (holds: boolean) => (triple: IdTriple) =>
    sayFact(imagination.names, heard, truth, triple, holds);
  const denials = told.remove.filter((triple) => !implied.has(String(triple)));
  const worthSaying = (facts: readonly IdTriple[]): IdTriple[] =>
    facts.filter(
      ([thing, property, place]) =>
        property !== core.isOnTopOf || !facts.map(String).includes(String([thing, core.isIn, place])),
    );
  return [...worthSaying(denials).map(sentence(false)), ...worthSaying(told.add).map(sentence(true))].join(
    " ",
  );
}
