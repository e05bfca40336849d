import {
  type Facts,
  mostSpecific,
  type Names,
  rdf,
  rdfs,
  type Term,
  type TermId,
  type Triple,
  typesOf,
} from "../../knowledge/index.js";
import { unique } from "../../support/index.js";
import { fits, type Modifier, type Phrase } from "../phrase.js";

/**
 * A phrase as triples. A word may have several meanings and a triple has one, so each gets the meaning that all of
 * `entities` share. Where they share none the triple is left out, and so the triples never exclude one of them.
 */
export function phraseTriples(
  names: Names,
  facts: Facts,
  phrase: Phrase,
  entities: readonly TermId[],
  subject: Term,
  fresh: () => Term,
): Triple[] {
  const triples: Triple[] = [];
  const type = phrase.classes && sharedType(facts, phrase.classes, entities);
  if (type) triples.push({ subject, predicate: names.format(rdf.type), object: names.format(type) });
  for (const modifier of phrase.modifiers) {
    const valuesBy = (property: TermId, entity: TermId): TermId[] =>
      facts.objects(entity, property).filter((value) => fits(facts, modifier.phrase, value));
    const property = sharedProperty(facts, modifier, (each) =>
      entities.every((entity) => valuesBy(each, entity).length > 0),
    );
    if (!property) continue;
    const predicate = names.format(property);
    const { among } = modifier.phrase;
    const value = among?.find((each) => entities.every((entity) => facts.has(entity, property, each)));
    if (value) triples.push({ subject, predicate, object: names.format(value) });
    if (among) continue;
    const object = fresh();
    const values = unique(entities.flatMap((entity) => valuesBy(property, entity)));
    triples.push(
      { subject, predicate, object },
      ...phraseTriples(names, facts, modifier.phrase, values, object, fresh),
    );
  }
  return triples;
}

function sharedType(
  facts: Facts,
  meanings: readonly TermId[],
  entities: readonly TermId[],
): TermId | undefined {
  const isShared = (type: TermId): boolean => entities.every((entity) => facts.has(entity, rdf.type, type));
  return meanings.find(isShared) ?? mostSpecific(facts, typesOf(facts, entities[0]).filter(isShared))[0];
}

/** The most general one, since that is all that the word said. */
function sharedProperty(
  facts: Facts,
  { properties }: Modifier,
  isShared: (property: TermId) => boolean,
): TermId | undefined {
  const shared = properties.filter(isShared);
  return (
    shared.find(
      (one) => !shared.some((other) => other !== one && facts.has(one, rdfs.subPropertyOf, other)),
    ) ?? shared[0]
  );
}
