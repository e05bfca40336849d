import FlatQueue from "flatqueue";
import { overLimit, type TermId } from "../../knowledge/index.js";
import { admit, minBy } from "../../support/index.js";
import { extension, fits, outdoes, witness } from "../phrase.js";
import { bareNoun, type Description, extend, looseNoun, signature } from "./description.js";
import type { Feature, Features } from "./features.js";
import { Mimicry } from "./mimicry.js";

export type Outcome =
  | { readonly description: Description; readonly cost: number }
  | { readonly description?: undefined; readonly distractors: readonly TermId[] };

/** A description to try, not yet put together: most are never needed. */
interface Attempt {
  readonly cost: number;
  /** Settles ties, and is too small to do more. */
  readonly reluctance: number;
  /** Those that its parent left. */
  readonly rivals: readonly TermId[];
  build(): Description;
}

/** For a difference that rests on a rival's not being known to have the property, and for a word that is no label. */
const SOFT_DIFFERENCE = 1e-4;
const MADE_UP_WORD = 1e-5;
/** A search that gets this far first makes sure that it can end. */
const ATTEMPTS_BEFORE_CHECKING = 300;
const RIVALS_BEFORE_CHECKING = 5000;
const MOST_ATTEMPTS = 200_000;

/**
 * The cheapest description that fits the target alone, among `within` if that is given: a uniform-cost search in
 * which each step picks one rival that still fits, and tries every addition that could rule it out.
 */
export function searchDescription(
  features: Features,
  target: TermId,
  within: readonly TermId[] | undefined,
  complete: boolean,
): Outcome {
  return new Search(features, target, within, complete).run();
}

class Search {
  private readonly frontier = new FlatQueue<Attempt>();
  private readonly seen = new Set<string>();
  private attempts = 0;
  private rivalsTested = 0;
  private mimicry: Mimicry | undefined;

  constructor(
    private readonly features: Features,
    private readonly target: TermId,
    private readonly within: readonly TermId[] | undefined,
    private readonly complete: boolean,
  ) {}

  run(): Outcome {
    const { conversation } = this.features;
    const { facts } = conversation;
    for (const root of this.roots()) {
      this.offer({
        cost: this.features.typeCost,
        reluctance: 0,
        rivals: this.rivalsOf(root),
        build: () => root,
      });
    }
    for (let attempt = this.frontier.pop(); attempt; attempt = this.frontier.pop()) {
      const description = attempt.build();
      if (!admit(this.seen, signature(description))) continue;
      const { superlative } = description;
      const rivals = attempt.rivals.filter(
        (rival) =>
          fits(facts, description, rival) &&
          !(superlative && outdoes(conversation, superlative, this.target, rival)),
      );
      const loose =
        rivals.length > 0
          ? ([description, rivals[0]] as const)
          : this.complete && looseNoun(facts, description);
      if (!loose) return { description, cost: attempt.cost };
      this.rivalsTested += attempt.rivals.length;
      const isLong = this.attempts > ATTEMPTS_BEFORE_CHECKING || this.rivalsTested > RIVALS_BEFORE_CHECKING;
      if (!this.mimicry && (isLong || this.complete)) {
        const distractors = this.distractors();
        if (distractors.length > 0) return { distractors };
      }
      const parent = { ...attempt, rivals };
      if (rivals.length > 0 && !superlative) this.offerSuperlatives(parent, description);
      if (rivals.length > 0 || !this.mimicry?.mimics(loose[1], loose[0].topic))
        this.offerFeatures(parent, description, ...loose);
    }
    return { distractors: this.distractors() };
  }

  private roots(): Description[] {
    return this.features.topicsOf(this.target).map(bareNoun);
  }

  private rivalsOf(root: Description): TermId[] {
    const all = this.within ?? extension(this.features.conversation.facts, root);
    return all.filter((entity) => entity !== this.target);
  }

  /** Tries, at `node` and below it, each feature that the rival standing in for it may lack. */
  private offerFeatures(parent: Attempt, root: Description, node: Description, rival: TermId): void {
    const { facts } = this.features.conversation;
    if (rival === node.topic.entity) return;
    for (const feature of this.features.of(node.topic.entity)) {
      if (node.modifiers.some((detail) => detail.feature === feature) || this.isShared(rival, feature))
        continue;
      const kindred = feature.isAdjective ? [feature.property] : feature.properties;
      const isSilent = (other: TermId): boolean => !kindred.some((property) => facts.has(other, property, 0));
      const isSoft = (node === root ? parent.rivals : [rival]).some(isSilent);
      const isMadeUp = !feature.link.isLabel && !feature.isAdjective;
      this.offer({
        cost: parent.cost + feature.cost,
        reluctance: parent.reluctance + (isSoft ? SOFT_DIFFERENCE : 0) + (isMadeUp ? MADE_UP_WORD : 0),
        rivals: parent.rivals,
        build: () => extend(root, node, feature),
      });
    }
    for (const detail of node.modifiers) {
      if (detail.nested) this.offerFeatures(parent, root, detail.nested, witness(facts, detail, rival));
    }
  }

  private isShared(rival: TermId, feature: Feature): boolean {
    const { facts } = this.features.conversation;
    if (this.mimicry) return this.mimicry.shares(rival, feature);
    if (!feature.topic) return witness(facts, feature, rival) !== 0;
    return feature.properties.some((property) => facts.has(rival, property, feature.value));
  }

  private offerSuperlatives(parent: Attempt, description: Description): void {
    for (const { cost, ...superlative } of this.features.superlativesOf(this.target)) {
      if (!outdoes(this.features.conversation, superlative, this.target, parent.rivals[0])) continue;
      this.offer({ ...parent, cost: parent.cost + cost, build: () => ({ ...description, superlative }) });
    }
  }

  private offer(attempt: Attempt): void {
    if (++this.attempts > MOST_ATTEMPTS)
      throw overLimit("The search for a description", MOST_ATTEMPTS, "attempts");
    // Among equals, the one offered first goes first.
    this.frontier.push(attempt, attempt.cost + attempt.reluctance + this.attempts * 1e-11);
  }

  /** The fewest rivals that any description leaves. */
  private distractors(): TermId[] {
    const { conversation } = this.features;
    this.mimicry ??= new Mimicry(this.features);
    const { mimicry, target } = this;
    const outcomes = this.roots().flatMap((root) => {
      const mimics = this.rivalsOf(root).filter((rival) => mimicry.mimics(rival, root.topic));
      const superlatives = this.features.superlativesOf(target);
      return [
        mimics,
        ...superlatives.map((each) => mimics.filter((rival) => !outdoes(conversation, each, target, rival))),
      ];
    });
    return minBy(outcomes, (rivals) => rivals.length) ?? [];
  }
}
