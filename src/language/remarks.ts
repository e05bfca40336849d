import { core, type Facts, type Names, rdf, type Term } from "../knowledge/index.js";
import { unique } from "../support/index.js";
import { wordsFor } from "./describing/mention.js";
import { grammarFor } from "./grammars/all.js";
import type { Remark } from "./grammars/grammar.js";
import { Lexicon } from "./lexicon.js";

/** Whom and what a remark speaks of, beside the person. */
export interface Mentions {
  readonly other?: Term;
  readonly thing?: Term;
}

/** Agents are called by their label, or else by their name. Things are singled out by what the person has `heard` of, or else by the facts. */
export function sayRemark(
  { facts, names, heard = facts }: { readonly facts: Facts; readonly names: Names; readonly heard?: Facts },
  language: string,
  remark: Remark,
  person: Term,
  { other, thing }: Mentions = {},
): string {
  const grammar = grammarFor(language);
  const [conversation, theirs = conversation] = unique([facts, heard]).map((each) => ({
    facts: each,
    lexicon: new Lexicon(each, grammar),
  }));
  const called = (name: Term): string =>
    conversation.lexicon.word("name", names.parseResource(name))?.text ?? name;
  const mentioned = (name: Term | undefined): string | undefined => {
    if (name === undefined) return undefined;
    const id = names.parseResource(name);
    return facts.has(id, rdf.type, core.Agent)
      ? called(name)
      : (wordsFor(names, theirs, id, {}) ?? wordsFor(names, conversation, id, {}) ?? called(name));
  };
  return grammar.remarks[remark](called(person), mentioned(other), mentioned(thing));
}
