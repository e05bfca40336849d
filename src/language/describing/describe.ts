import {
  core,
  decimalKey,
  LABEL_PROPERTIES,
  type Names,
  parseLiteral,
  propertiesOfKind,
  rdf,
  type Term,
  type TermId,
  type Triple,
  withSubProperties,
} from "../../knowledge/index.js";
import { rounded } from "../../support/index.js";
import { contextCandidates, variableSupply } from "../context.js";
import { type Conversation, measure } from "../phrase.js";
import { bareNoun, type Description, looseNoun } from "./description.js";
import { Features, type Tariff } from "./features.js";
import { searchDescription } from "./search.js";
import { say, sayName } from "./wording.js";

export interface Reference {
  readonly found: boolean;
  /** The description without the context. `?0` is the target, and each variable has one `rdf:type` triple. */
  readonly triples: readonly Triple[];
  readonly text?: string;
  readonly cost?: number;
  /** Every variable, and not only `?0`, has a single match. */
  readonly complete: boolean;
  /** When not found: the entities that cannot be told from the target. */
  readonly distractors: readonly Term[];
}

export interface DescribeOptions {
  /** What goes without saying, about `?0`. */
  readonly context?: readonly Triple[];
  /** With their sub-properties. By default, the speakable ones. */
  readonly properties?: readonly TermId[];
  /** Properties that the hearer does not understand, with their sub-properties. */
  readonly barred?: readonly TermId[];
  readonly complete?: boolean;
}

/** The cheapest description that singles out the target among what the hearer knows. */
export function describe(
  names: Names,
  conversation: Conversation,
  target: TermId,
  options: DescribeOptions = {},
): Reference {
  const { facts } = conversation;
  const { context = [], complete = false } = options;
  const within = contextCandidates(names, facts, context);
  const missing = (distractors: readonly TermId[]): Reference => ({
    found: false,
    triples: [],
    complete: false,
    distractors: distractors.map((each) => names.format(each)),
  });
  if (within && !within.includes(target)) return missing([]);

  const features = new Features(conversation, tariffOf(conversation, options));
  const named = byName(names, features, target, within);
  if (named) return named;
  const outcome = searchDescription(features, target, within, complete);
  if (!outcome.description) return missing(outcome.distractors);
  return {
    found: true,
    triples: triplesOf(names, conversation, outcome.description, "?0", variableSupply(context)),
    text: say(conversation, outcome.description),
    cost: rounded(outcome.cost, 9),
    complete: !looseNoun(facts, outcome.description),
    distractors: [],
  };
}

function tariffOf(
  { facts, lexicon, hearer }: Conversation,
  { properties, barred = [] }: DescribeOptions,
): Tariff {
  const unknown = withSubProperties(facts, [
    ...barred,
    ...(hearer ? facts.objects(hearer, core.cannotUnderstand) : []),
  ]);
  return {
    usable: properties
      ? withSubProperties(facts, properties)
      : propertiesOfKind(facts, core.SpeakableProperty),
    costOf: (property) => (unknown.has(property) ? Infinity : lexicon.cost(property)),
  };
}

/** What has a name of its own needs no description. */
function byName(
  names: Names,
  features: Features,
  target: TermId,
  within: readonly TermId[] | undefined,
): Reference | undefined {
  const { conversation } = features;
  const { facts, lexicon } = conversation;
  const name = lexicon.word("name", target);
  if (!name || name.meanings.some((other) => other !== target && (within?.includes(other) ?? true)))
    return undefined;
  const [label] = LABEL_PROPERTIES.flatMap((property) => facts.find(target, property, 0))
    .map((fact) => facts.table.triple(fact))
    .filter(([, , text]) => parseLiteral(facts.terms.key(text)).text.trim() === name.text);
  const [topic] = features.topicsOf(target);
  const typed = topic ? triplesOf(names, conversation, bareNoun(topic), "?0", variableSupply([])) : [];
  const triples = [...typed, { ...names.formatTriple(label), subject: "?0" }];
  const text = sayName({ ...conversation, speaker: undefined, hearer: undefined }, target);
  return { found: true, triples, text, cost: features.typeCost, complete: true, distractors: [] };
}

function triplesOf(
  names: Names,
  conversation: Conversation,
  description: Description,
  subject: Term,
  fresh: () => Term,
): Triple[] {
  const { topic, modifiers, superlative } = description;
  const triple = (predicate: TermId, object: Term): Triple => ({
    subject,
    predicate: names.format(predicate),
    object,
  });
  const triples = [triple(rdf.type, names.format(topic.type))];
  if (superlative) {
    const { property } = superlative;
    const [stored] = conversation.facts.objects(topic.entity, property);
    const value =
      stored ??
      names.terms.intern(decimalKey(rounded(measure(conversation, property, topic.entity) ?? Number.NaN, 2)));
    triples.push(triple(property, names.format(value)));
  }
  for (const { feature, nested } of modifiers) {
    const object = nested ? fresh() : names.format(feature.value);
    triples.push(
      triple(feature.property, object),
      ...(nested ? triplesOf(names, conversation, nested, object, fresh) : []),
    );
  }
  return triples;
}
