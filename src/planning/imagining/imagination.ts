import {
  core,
  type Facts,
  formatSolution,
  type IdTriple,
  type KnowledgeBase,
  match,
  type Names,
  parsePattern,
  type Term,
  type TermId,
} from "../../knowledge/index.js";
import { type Conversation, describe, type Lexicons, type Reference } from "../../language/index.js";
import { badInput, obtain } from "../../support/index.js";
import type { Changes } from "../domain/calls.js";
import { asTriple, type Mind, type Statement, type Wording } from "../domain/contexts.js";
import { type Change, NO_CHANGE } from "./change.js";
import { Descriptions } from "./descriptions.js";
import { type Outlook, Outlooks } from "./outlook.js";

/** Lets a domain read imagined beliefs and word changes to them, in the notation of the API. */
export class Imagination {
  readonly outlooks: Outlooks;
  private readonly terms = new Map<Term, TermId>();
  private readonly predicates = new Map<Term, TermId>();
  private readonly descriptions = new Map<string, Descriptions>();
  private reads: IdTriple[] | undefined;

  constructor(
    readonly names: Names,
    private readonly lexicons: Lexicons,
    private readonly origin: KnowledgeBase,
    private readonly language: string,
  ) {
    this.outlooks = new Outlooks(origin);
  }

  term(text: Term): TermId {
    return this.terms.get(text) ?? obtain(this.terms, text, () => this.names.parse(checkedText(text)));
  }

  change({ add = [], remove = [] }: Changes = {}): Change {
    if (add.length + remove.length === 0) return NO_CHANGE;
    const parse = ([subject, predicate, object]: Statement): IdTriple => [
      this.term(subject),
      this.predicate(predicate),
      this.term(object),
    ];
    return { add: add.map(parse), remove: remove.map(parse) };
  }

  mind(outlook: Outlook): Mind {
    outlook.mind ??= this.newMind(outlook);
    return outlook.mind;
  }

  /** The patterns that `work` looks up, in anyone's beliefs. 0 stands for any term. */
  readsOf(work: () => void): IdTriple[] {
    const outer = this.reads;
    const reads: IdTriple[] = [];
    this.reads = reads;
    try {
      work();
      return reads;
    } finally {
      this.reads = outer;
    }
  }

  /** The properties that the domain has named and the robot knows nothing of, which may be misspelt. */
  get strangeProperties(): Term[] {
    const { facts } = this.origin;
    return [...this.predicates].filter(([, property]) => isStrange(facts, property)).map(([text]) => text);
  }

  /** Words are judged by the beliefs of `person`, who is the hearer or the speaker. */
  describe(
    target: Term,
    wording: Wording,
    {
      person,
      beliefs,
      truth,
      speaker,
      hearer,
    }: { person: Term; beliefs: Outlook; truth: Outlook; speaker: Term; hearer: Term },
  ): Reference {
    this.reads?.push([0, 0, 0]);
    const { context, properties, language } = wording;
    const usable = properties?.map((property) => this.predicate(property));
    const barred = truth.facts.objects(this.term(person), core.cannotUnderstand);
    const terms = `${speaker} ${hearer} ${barred} ${language} ${usable} ${context}`;
    const descriptions = obtain(this.descriptions, terms, () => {
      const within = (context ?? []).map(([, property]) =>
        property.trim().startsWith("?") ? 0 : this.predicate(property),
      );
      return new Descriptions(usable, within);
    });
    return descriptions.of(beliefs.facts, this.term(target), () => {
      const { facts, lexicon } = this.conversation(person, beliefs, language);
      const conversation = { facts, lexicon, speaker: this.term(speaker), hearer: this.term(hearer) };
      return describe(this.names, conversation, this.term(target), {
        context: context?.map(asTriple),
        properties: usable,
        barred,
      });
    });
  }

  conversation(whose: Term, { facts }: Outlook, language = this.language): Conversation {
    return { facts, lexicon: this.lexicons.of(whose, facts, language) };
  }

  private predicate(text: Term): TermId {
    return (
      this.predicates.get(text) ??
      obtain(this.predicates, text, () => this.names.parsePredicate(checkedText(text)))
    );
  }

  private newMind(outlook: Outlook): Mind {
    const { names } = this;
    const read = (...pattern: IdTriple): IdTriple => {
      this.reads?.push(pattern);
      return pattern;
    };
    const find = (pattern: IdTriple, place: "subject" | "object"): Term[] =>
      outlook.facts.find(...pattern).map((fact) => names.format(outlook.facts.table[place](fact)));
    return {
      holds: (subject, predicate, object) =>
        outlook.facts.has(...read(this.term(subject), this.predicate(predicate), this.term(object))),
      objects: (subject, predicate) => find(read(this.term(subject), this.predicate(predicate), 0), "object"),
      subjects: (predicate, object) => find(read(0, this.predicate(predicate), this.term(object)), "subject"),
      match: (...where) => {
        const pattern = parsePattern(names, where.map(asTriple));
        for (const [subject, predicate, object] of pattern.atoms)
          read(Math.max(subject, 0), Math.max(predicate, 0), Math.max(object, 0));
        return match(outlook.facts, pattern)
          .map((bindings) => formatSolution(names, pattern, bindings))
          .reverse();
      },
    };
  }
}

export const isStrange = (facts: Facts, property: TermId): boolean =>
  !facts.mentions(property) && facts.table.count(0, property, 0) === 0;

export const hintAbout = (strange: readonly Term[]): string | undefined =>
  strange.length > 0 ? `The domain reads ${strange.join(", ")}, of which nothing is known.` : undefined;

function checkedText(text: Term): Term {
  if (typeof text !== "string")
    throw badInput(`${text} is no term. Terms are text, such as "mug", "42" or "true".`);
  return text;
}
