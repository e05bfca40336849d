import type { Facts } from "../../knowledge/index.js";
import type { Superlative } from "../lexicon.js";
import { type Modifier, type Phrase, witness } from "../phrase.js";
import type { Feature, Topic } from "./features.js";

/** A phrase that is known to fit one entity. It is a tree, because that is what a sentence can say. */
export interface Description extends Phrase {
  readonly topic: Topic;
  readonly modifiers: readonly Detail[];
  /** Only on the outermost noun. */
  readonly superlative?: Superlative;
}

export interface Detail extends Modifier {
  readonly feature: Feature;
  /** The same object as `phrase`, where the value has to be described in its turn. */
  readonly nested?: Description;
}

export function bareNoun(topic: Topic): Description {
  return { topic, classes: topic.noun.meanings, modifiers: [] };
}

function detailOf(feature: Feature, nested = feature.topic && bareNoun(feature.topic)): Detail {
  return { feature, properties: feature.properties, phrase: nested ?? feature.phrase, nested };
}

/** `root` with a feature added to one of its nouns. */
export function extend(root: Description, node: Description, feature: Feature): Description {
  if (root === node) return { ...root, modifiers: [...root.modifiers, detailOf(feature)] };
  const modifiers = root.modifiers.map((detail) =>
    detail.nested ? detailOf(detail.feature, extend(detail.nested, node, feature)) : detail,
  );
  return { ...root, modifiers };
}

/** Equal for descriptions that differ only in the order in which they were put together. */
export function signature({ topic, modifiers, superlative }: Description): string {
  const parts = modifiers.map(({ feature, nested }) =>
    nested ? `${feature.id}(${signature(nested)})` : `${feature.id}`,
  );
  return `${topic.type}${superlative ? `${superlative.end}${superlative.property}` : ""}:${parts.sort()}`;
}

/** A nested noun that fits more than its own entity, with one of the others, if there is such a noun. */
export function looseNoun(
  facts: Facts,
  { topic, modifiers }: Description,
): [Description, number] | undefined {
  for (const detail of modifiers) {
    if (!detail.nested) continue;
    const rival = witness(facts, detail, topic.entity, detail.feature.value);
    const loose = rival ? ([detail.nested, rival] as [Description, number]) : looseNoun(facts, detail.nested);
    if (loose) return loose;
  }
  return undefined;
}
