import { core, overLimit, type TermId } from "../../knowledge/index.js";
import { obtain, unique } from "../../support/index.js";
import { type Conversation, extension, fits, type Modifier, outdoes, type Phrase } from "../phrase.js";
import type { Tree } from "./attachment.js";
import type { Group } from "./parser.js";

/** What "it" and "that one" may mean. */
export interface Salience {
  readonly mentioned: readonly TermId[];
  readonly pointedAt: readonly TermId[];
  readonly lookedAt: readonly TermId[];
}

export interface Grounded {
  /** What the words say, without what was settled by pointing, comparing or counting. */
  readonly phrase: Phrase;
  readonly candidates: readonly TermId[];
  /** The property of the speaker by which the candidates stood out, if one did. */
  readonly gesture?: TermId;
}

/** Over all readings of one sentence, whose number grows exponentially with its phrases. */
const MOST_NOUNS = 100_000;

/** Finds what a noun phrase can mean among the speaker's beliefs. */
export class Grounder {
  private readonly adjectives = new Map<readonly TermId[], Modifier>();
  private nouns = 0;

  constructor(
    private readonly conversation: Conversation,
    private readonly salience: Salience,
  ) {}

  /** `within` is what the context allows, in the order in which a question offered it. */
  ground(tree: Tree, within?: readonly TermId[]): Grounded {
    const { facts } = this.conversation;
    const { superlative, ordinal, pointer } = tree.group;
    const phrase = this.phraseOf(tree);
    const isBare = !phrase.among && !phrase.classes && phrase.modifiers.length === 0;
    const everything = isBare && superlative ? facts.subjects(core.volume, 0) : [];
    const possible =
      within ?? (isBare ? everything : extension(facts, phrase).sort((one, other) => one - other));
    const isAllowed = (entity: TermId): boolean =>
      fits(facts, phrase, entity) && (within?.includes(entity) ?? true);
    const salient = pointer && this.salient(pointer, isAllowed);
    let candidates = salient?.entities ?? (pointer === "it" ? [] : possible.filter(isAllowed));
    if (superlative) {
      const all = candidates;
      candidates = all.filter(
        (entity) => !all.some((other) => outdoes(this.conversation, superlative, other, entity)),
      );
    }
    if (ordinal !== undefined) candidates = within ? candidates.slice(ordinal).slice(0, 1) : [];
    return { phrase, candidates, gesture: salient?.gesture };
  }

  private phraseOf({ group, branches }: Tree): Phrase {
    if (++this.nouns > MOST_NOUNS) throw overLimit("Reading this sentence", MOST_NOUNS, "nouns tried");
    const adjectives = group.adjectives.map((among) =>
      obtain(this.adjectives, among, () => this.adjective(among)),
    );
    const links = branches.map(({ properties, tree }) => ({ properties, phrase: this.nested(tree) }));
    return { among: this.named(group), classes: group.classes, modifiers: [...adjectives, ...links] };
  }

  private nested(tree: Tree): Phrase {
    const { superlative, ordinal, pointer } = tree.group;
    if (!superlative && !pointer && ordinal === undefined) return this.phraseOf(tree);
    return { among: this.ground(tree).candidates, modifiers: [] };
  }

  private named({ among, person }: Group): readonly TermId[] | undefined {
    const who = this.conversation[person === "me" ? "speaker" : "hearer"];
    return person ? (who ? [who] : []) : among;
  }

  /** A word that no quality goes by may stand for any link, as in "the kitchen lamp". */
  private adjective(among: readonly TermId[]): Modifier {
    const { facts, lexicon } = this.conversation;
    const used = unique(
      among.flatMap((value) => facts.find(0, 0, value)).map((fact) => facts.table.predicate(fact)),
    );
    const qualities = used.filter((property) => lexicon.adjectiveRanks.has(property));
    const links = used.filter((property) => lexicon.word("link", property));
    return { properties: qualities.length > 0 ? qualities : links, phrase: { among, modifiers: [] } };
  }

  /** "It" is first what was last mentioned, and "that" what is pointed at. */
  private salient(
    pointer: "it" | "that",
    isAllowed: (entity: TermId) => boolean,
  ): { entities: TermId[]; gesture?: TermId } | undefined {
    const mention = { entities: this.salience.mentioned };
    const gestures = [
      { entities: this.salience.pointedAt, gesture: core.isPointingAt },
      { entities: this.salience.lookedAt, gesture: core.isLookingAt },
    ];
    return (pointer === "it" ? [mention, ...gestures] : [...gestures, mention])
      .map((tier) => ({ ...tier, entities: this.foreground(tier.entities.filter(isAllowed)) }))
      .find(({ entities }) => entities.length > 0);
  }

  /** Someone who points at a mug points at the table under it too, but does not mean it. */
  private foreground(entities: readonly TermId[]): TermId[] {
    const { facts, hearer } = this.conversation;
    const bears = (one: TermId, other: TermId): boolean =>
      facts.has(other, core.isOnTopOf, one) || facts.has(other, core.isIn, one);
    return entities.filter((one) => one !== hearer && !entities.some((other) => bears(one, other)));
  }
}
