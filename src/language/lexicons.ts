import { core, type FactId, type Facts, rdf } from "../knowledge/index.js";
import { grammarFor } from "./grammars/all.js";
import { LEXICAL_PROPERTIES, Lexicon } from "./lexicon.js";

interface Entry {
  readonly lexicon: Lexicon;
  /** The latest facts that it is known to fit, which can be compared only within their generation. */
  readonly facts: Facts;
  readonly generation: number;
}

/** Keeps each view's lexicon while the world moves, and makes a new one when the vocabulary changes. */
export class Lexicons {
  private readonly entries = new Map<string, Entry>();

  of(view: string, facts: Facts, language: string): Lexicon {
    const grammar = grammarFor(language);
    const key = `${grammar.language} ${view}`;
    const entry = this.entries.get(key);
    if (entry?.facts === facts) return entry.lexicon;
    const lexicon = entry && stillFits(entry, facts) ? entry.lexicon : new Lexicon(facts, grammar);
    this.entries.set(key, { lexicon, facts, generation: facts.table.generation });
    return lexicon;
  }
}

function stillFits({ lexicon, facts: earlier, generation }: Entry, facts: Facts): boolean {
  const { table } = facts;
  if (generation !== table.generation) return false;
  const isLexical = (fact: FactId): boolean => {
    const [, predicate, object] = table.triple(fact);
    if (predicate !== rdf.type)
      return LEXICAL_PROPERTIES.has(predicate) || !lexicon.properties.has(predicate);
    return !lexicon.classes.has(object) || object === core.Verb || object === core.SpeakableProperty;
  };
  const { added, removed } = facts.changesSince(earlier);
  return !added.some(isLexical) && !removed.some(isLexical);
}
