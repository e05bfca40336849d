import { isPortable } from "../assessment/index.js";
import { pathKey, type View } from "../beliefs/index.js";
import { bearing, wrapped } from "../geometry/index.js";
import { core, type Term, type TermId, type Triple } from "../knowledge/index.js";
import {
  type Conversation,
  describe,
  type Interpretation,
  Lexicons,
  type Reference,
  sayWhere,
  understand,
} from "../language/index.js";
import { storedTerm, termKey } from "../storage/index.js";
import { notFound } from "../support/index.js";
import type { Ledger } from "./ledger.js";
import { meantByEffort } from "./meaning.js";

export interface DescribeRequest {
  readonly target: Term;
  /** By default the description is for someone who knows all that the robot does. */
  readonly hearer?: Term;
  /** What goes without saying, about `?0`, the target. */
  readonly context?: readonly Triple[];
  /** Usable properties, with their sub-properties. By default, the speakable ones. */
  readonly properties?: readonly Term[];
  readonly language?: string;
  /** Every noun in it, and not only the first, must have a single match. */
  readonly complete?: boolean;
}

export interface UnderstandRequest {
  readonly text: string;
  readonly speaker?: Term;
  readonly context?: readonly Triple[];
  readonly language?: string;
  /** What a question may use, with sub-properties. By default, the speakable ones. */
  readonly properties?: readonly Term[];
  /** What "it" means. By default, the last thing that this speaker referred to. */
  readonly mentioned?: Term;
  /** Whether what was meant becomes this speaker's "it", as it does by default. */
  readonly remember?: boolean;
}

export interface Understanding extends Interpretation {
  /** The reply to a where-question about one thing. */
  readonly answer?: string;
  /** What the words fit as well, but effort speaks against. */
  readonly passedOver?: readonly Term[];
}

/** Words for things and things for words, by the beliefs of the person concerned. */
export class Dialogue {
  private lexicons = new Lexicons();
  /** By speaker, as they are stored. */
  private readonly lastMentions: Map<string, string>;

  constructor(private readonly ledger: Ledger) {
    this.lastMentions = new Map(ledger.journal.store.records("mentions") as [string, string][]);
    ledger.commits.subscribe(({ before, after }) => {
      if (before.agents === after.agents) return;
      for (const agent of before.agents.keys()) if (!after.agents.has(agent)) this.forget(agent);
    });
  }

  describe({ target, hearer, context, properties, language = "en", complete }: DescribeRequest): Reference {
    const { names, beliefs } = this.ledger;
    const view = this.ledger.view(hearer);
    const [person] = view.path;
    const conversation = this.conversation(view, language, beliefs.self, person);
    const usable = properties?.map((name) => this.property(name, conversation));
    return describe(names, conversation, this.ledger.entity(target), {
      context,
      properties: usable,
      complete,
      barred: this.barred(person),
    });
  }

  understand({
    text,
    speaker,
    context,
    language = "en",
    mentioned,
    properties,
    remember = true,
  }: UnderstandRequest): Understanding {
    const { names, beliefs } = this.ledger;
    const view = this.ledger.view(speaker);
    const [person] = view.path;
    const conversation = this.conversation(view, language, person, beliefs.self);
    const last = mentioned === undefined ? this.lastMention(person) : this.ledger.entity(mentioned);
    const aimedAt = (gesture: TermId): TermId[] =>
      person
        ? beliefs.truth.knowledge.facts
            .objects(person, gesture)
            .filter((each) => conversation.facts.mentions(each))
        : [];
    const salience = {
      mentioned: last ? [last] : [],
      pointedAt: aimedAt(core.isPointingAt),
      lookedAt: aimedAt(core.isLookingAt),
    };
    const barred = this.barred(person);
    const usable = properties?.map((name) => this.property(name, conversation));
    const literal = understand(names, conversation, text, {
      context,
      salience,
      barred,
      properties: usable,
    });
    const interpretation = person && !context?.length ? this.settled(literal, view) : literal;
    if (interpretation.candidates.length !== 1) return interpretation;

    const thing = names.parse(interpretation.candidates[0]);
    if (remember) this.noteMention(person, thing);
    if (interpretation.action !== "where") return interpretation;
    const truth = this.conversation(beliefs.truth, language, person, beliefs.self);
    return { ...interpretation, answer: sayWhere(names, conversation, truth, thing, barred) };
  }

  /** A bare "that" or "it", with nothing to point to, may be any portable thing that the speaker knows of. */
  private settled(literal: Interpretation, { path: [speaker], scene }: View): Understanding {
    const { names, beliefs } = this.ledger;
    const { action, recipient, candidates, triples, unknownWords } = literal;
    const isForSpeaker = recipient !== undefined && names.parse(recipient) === speaker;
    const need =
      action === "where"
        ? "finding"
        : isForSpeaker && (action === "give" || action === "bring")
          ? "getting"
          : undefined;
    const isBare = candidates.length + triples.length + unknownWords.length === 0;
    if (!need || (candidates.length < 2 && !isBare)) return literal;
    const known = scene.bodies().filter((body) => isPortable(body) && beliefs.truth.scene.get(body.id));
    const options = isBare ? known.map(({ id }) => id) : candidates.map((each) => names.parse(each));
    // Effort says nothing of what the speaker has never seen.
    if (!options.every((id) => scene.get(id))) return literal;
    const meant = meantByEffort(beliefs.truth, need, { speaker, robot: beliefs.self }, options);
    if (meant === undefined) return literal;
    const passedOver = options.filter((each) => each !== meant).map((each) => names.format(each));
    return { ...literal, candidates: [names.format(meant)], question: undefined, passedOver };
  }

  private speakerKey(person: TermId | undefined): string {
    return storedTerm(this.ledger.names.terms.key(person ?? this.ledger.beliefs.self));
  }

  private lastMention(person: TermId | undefined): TermId | undefined {
    const thing = this.lastMentions.get(this.speakerKey(person));
    return thing === undefined ? undefined : this.ledger.names.terms.intern(termKey(thing));
  }

  private noteMention(person: TermId | undefined, thing: TermId): void {
    const [speaker, stored] = [this.speakerKey(person), storedTerm(this.ledger.names.terms.key(thing))];
    if (this.lastMentions.get(speaker) === stored) return;
    this.lastMentions.set(speaker, stored);
    this.ledger.journal.note("mentions", speaker, () => stored);
  }

  private forget(person: TermId): void {
    const speaker = this.speakerKey(person);
    if (this.lastMentions.delete(speaker)) this.ledger.journal.note("mentions", speaker);
    this.lexicons = new Lexicons();
  }

  private conversation(
    { path, knowledge: { facts }, scene }: View,
    language: string,
    speaker: TermId | undefined,
    hearer: TermId | undefined,
  ): Conversation {
    const viewer = scene.agent(path[0] ?? this.ledger.beliefs.self);
    const bearingOf = (id: TermId): number | undefined => {
      const body = scene.get(id);
      if (!viewer || !body || body === viewer) return undefined;
      return wrapped(bearing(viewer.anatomy.stance.eye, body.centre) - viewer.anatomy.stance.yaw);
    };
    return { facts, lexicon: this.lexicons.of(pathKey(path), facts, language), speaker, hearer, bearingOf };
  }

  /** The robot may know that someone is colour-blind without their knowing it themselves. */
  private barred(person: TermId | undefined): TermId[] {
    return person ? this.ledger.beliefs.truth.knowledge.facts.objects(person, core.cannotUnderstand) : [];
  }

  private property(name: Term, { lexicon }: Conversation): TermId {
    const { names, beliefs } = this.ledger;
    const property = names.parsePredicate(name);
    if (lexicon.properties.has(property) || beliefs.truth.knowledge.facts.mentions(property)) return property;
    throw notFound(
      "property",
      name,
      [...lexicon.properties].map((each) => names.format(each)),
    );
  }
}
