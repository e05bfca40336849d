import { core, type Facts, numberIn, rdf, type TermId } from "../knowledge/index.js";
import { flatMap, obtain } from "../support/index.js";
import type { Lexicon, Superlative } from "./lexicon.js";

/** Who talks to whom, and the beliefs by which words are judged: those of the person. */
export interface Conversation {
  readonly facts: Facts;
  readonly lexicon: Lexicon;
  readonly speaker?: TermId;
  readonly hearer?: TermId;
  /** The angle, leftwards, at which the person finds a body. */
  readonly bearingOf?: (body: TermId) => number | undefined;
}

/**
 * What a noun phrase means. Describing and understanding share this one meaning, so each undoes the other.
 * Every list holds all that one word may stand for.
 */
export interface Phrase {
  /** For a name or a value. */
  readonly among?: readonly TermId[];
  readonly classes?: readonly TermId[];
  readonly modifiers: readonly Modifier[];
}

export interface Modifier {
  readonly properties: readonly TermId[];
  readonly phrase: Phrase;
}

/** What is known of the nested phrases. Without it, "next to the cup next to..." would take exponential time. */
type Verdicts = Map<Phrase, Map<TermId, boolean>>;

export function fits(facts: Facts, phrase: Phrase, entity: TermId, verdicts?: Verdicts): boolean {
  const { among, classes, modifiers } = phrase;
  if (among && !among.includes(entity)) return false;
  if (classes && !classes.some((type) => facts.has(entity, rdf.type, type))) return false;
  if (modifiers.length === 0) return true;
  const known = verdicts && obtain(verdicts, phrase, () => new Map<TermId, boolean>());
  const verdict =
    known?.get(entity) ?? modifiers.every((modifier) => witness(facts, modifier, entity, 0, verdicts) !== 0);
  known?.set(entity, verdict);
  return verdict;
}

/** A value, other than `except`, by which the entity satisfies the modifier, or 0. */
export function witness(
  facts: Facts,
  { properties, phrase }: Modifier,
  entity: TermId,
  except: TermId = 0,
  verdicts: Verdicts | undefined = phrase.modifiers.length > 0 ? new Map() : undefined,
): TermId {
  for (const property of properties) {
    for (const value of phrase.among ?? facts.objects(entity, property)) {
      if (value !== except && facts.has(entity, property, value) && fits(facts, phrase, value, verdicts))
        return value;
    }
  }
  return 0;
}

/** Everything that fits a phrase, which must have a name, a noun or a modifier. */
export function extension(facts: Facts, phrase: Phrase): TermId[] {
  const [first] = phrase.modifiers;
  const possible =
    phrase.among ??
    (phrase.classes && flatMap(phrase.classes, (type) => facts.subjects(rdf.type, type))) ??
    first?.properties.flatMap((property) => facts.subjects(property, 0)) ??
    [];
  return [...new Set(possible)].filter((entity) => fits(facts, phrase, entity));
}

/** Unless the ontology says otherwise, people notice a difference of this share. */
const NOTICEABLE_SHARE = 0.2;

export function measure(
  { facts, bearingOf }: Conversation,
  property: TermId,
  entity: TermId,
): number | undefined {
  if (property === core.bearing) return bearingOf?.(entity);
  const [value] = facts.objects(entity, property);
  return value ? numberIn(facts.terms.key(value)) : undefined;
}

/** Whether anyone would say that `entity` is nearer to that end than `rival`. Nothing beats an unknown value. */
export function outdoes(
  conversation: Conversation,
  { property, end }: Superlative,
  entity: TermId,
  rival: TermId,
): boolean {
  const [own, other] = [measure(conversation, property, entity), measure(conversation, property, rival)];
  if (own === undefined || other === undefined) return false;
  const least =
    measure(conversation, core.noticeableDifference, property) ??
    NOTICEABLE_SHARE * Math.min(Math.abs(own), Math.abs(other));
  const lead = end === "least" ? other - own : own - other;
  return lead > 0 && lead >= least;
}
