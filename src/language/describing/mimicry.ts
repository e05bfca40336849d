import { type Facts, rdf, SharedIntegers, type TermId } from "../../knowledge/index.js";
import { obtain } from "../../support/index.js";
import { witness } from "../phrase.js";
import type { Feature, Features, Topic } from "./features.js";
import { Walks } from "./walks.js";

// The state of a claim that a rival mimics a topic. It stands until it is refuted.
const UNSEEN = 0;
const STANDS = 1;
const REFUTED = 2;

/** All the claims about one topic. There can be as many as topics times rivals, so each is a mere integer. */
interface Claims {
  readonly topic: Topic;
  readonly byRival: SharedIntegers;
  readonly plainFeatures: readonly Feature[];
  /** Made when the first claim is examined. */
  needs?: readonly Need[];
  readonly neededBy: Need[];
}

/** For a rival to mimic `from`, one of its values along the link must in turn mimic `to`. */
interface Need {
  readonly from: Claims;
  readonly to: Claims;
  readonly link: Link;
}

/** The facts that one linking word can stand for, both ways. */
class Link {
  private readonly values = new Map<TermId, TermId[]>();
  private readonly holders = new Map<TermId, TermId[]>();
  private readonly throughFacts = new Walks<TermId>((holder) => this.valuesOf(holder));
  private readonly throughNeeds = new Walks<Claims>((claims) =>
    this.needsOf(claims)
      .filter(({ link }) => link === this)
      .map(({ to }) => to),
  );

  constructor(
    private readonly facts: Facts,
    private readonly properties: readonly TermId[],
    private readonly needsOf: (claims: Claims) => readonly Need[],
  ) {}

  /** A mimic can follow the link as far as the topic can. This spares following each pair in a row to its end. */
  leadsFarEnough(rival: TermId, claims: Claims): boolean {
    return this.throughFacts.longestFrom(rival) >= this.throughNeeds.longestFrom(claims);
  }

  valuesOf(holder: TermId): TermId[] {
    return this.values.get(holder) ?? obtain(this.values, holder, this.findValues);
  }

  holdersOf(value: TermId): TermId[] {
    return this.holders.get(value) ?? obtain(this.holders, value, this.findHolders);
  }

  joins(holder: TermId, value: TermId): boolean {
    return this.properties.some((property) => this.facts.has(holder, property, value));
  }

  private readonly findValues = (holder: TermId): TermId[] =>
    this.properties.flatMap((property) => this.facts.objects(holder, property));

  private readonly findHolders = (value: TermId): TermId[] =>
    this.properties.flatMap((property) => this.facts.subjects(property, value));
}

/**
 * Decides whether any description at all, however long, can rule out a rival. This is simulation between graphs,
 * which takes polynomial time and looks only at the pairs that it needs, where searching would never end.
 */
export class Mimicry {
  private readonly facts: Facts;
  private readonly claims = new Map<Topic, Claims>();
  private readonly links = new Map<readonly TermId[], Link>();
  /** The needs still to be checked, and beside each the rival to check it for. */
  private readonly pendingNeeds: Need[] = [];
  private readonly pendingRivals: TermId[] = [];

  constructor(private readonly features: Features) {
    this.facts = features.conversation.facts;
  }

  mimics(rival: TermId, topic: Topic): boolean {
    const claims = this.claimsAbout(topic);
    while (this.stands(claims, rival)) {
      const [need, other] = [this.pendingNeeds.pop(), this.pendingRivals.pop()];
      if (need === undefined || other === undefined) return true;
      if (need.from.byRival.get(other) === STANDS && !this.isMet(need, other)) this.refute(need.from, other);
    }
    return false;
  }

  /** Whether the rival shares the feature, whatever is added to it. */
  shares(rival: TermId, feature: Feature): boolean {
    const { topic } = feature;
    if (!topic) return witness(this.facts, feature, rival) !== 0;
    return this.linkOf(feature)
      .valuesOf(rival)
      .some((value) => this.mimics(value, topic));
  }

  /** A new claim is tested at once for all that needs no other claim. */
  private stands(claims: Claims, rival: TermId): boolean {
    const state = claims.byRival.get(rival);
    if (state !== UNSEEN) return state === STANDS;
    const isPlausible = this.hasPlainFeatures(rival, claims);
    const needs = isPlausible && rival !== claims.topic.entity ? this.needsOf(claims) : [];
    const stands = isPlausible && needs.every(({ link }) => link.leadsFarEnough(rival, claims));
    claims.byRival.set(rival, stands ? STANDS : REFUTED);
    if (stands) for (const need of needs) this.check(need, rival);
    return stands;
  }

  private hasPlainFeatures(rival: TermId, { topic, plainFeatures }: Claims): boolean {
    const { facts } = this;
    for (const feature of plainFeatures) if (witness(facts, feature, rival) === 0) return false;
    for (const type of topic.noun.meanings) if (facts.has(rival, rdf.type, type)) return true;
    return false;
  }

  private isMet({ to, link }: Need, rival: TermId): boolean {
    const values = link.valuesOf(rival);
    if (values.length > 1 && link.joins(rival, to.topic.entity)) return true;
    for (const value of values) if (this.stands(to, value)) return true;
    return false;
  }

  private refute(claims: Claims, rival: TermId): void {
    claims.byRival.set(rival, REFUTED);
    for (const need of claims.neededBy) {
      for (const holder of need.link.holdersOf(rival)) {
        if (need.from.byRival.get(holder) === STANDS) this.check(need, holder);
      }
    }
  }

  private check(need: Need, rival: TermId): void {
    this.pendingNeeds.push(need);
    this.pendingRivals.push(rival);
  }

  private claimsAbout(topic: Topic): Claims {
    return obtain(this.claims, topic, () => ({
      topic,
      byRival: new SharedIntegers(),
      plainFeatures: this.features.of(topic.entity).filter((feature) => !feature.topic),
      needs: undefined,
      neededBy: [],
    }));
  }

  private needsOf(from: Claims): readonly Need[] {
    from.needs ??= this.features.of(from.topic.entity).flatMap((feature) => {
      if (!feature.topic) return [];
      const need = { from, to: this.claimsAbout(feature.topic), link: this.linkOf(feature) };
      need.to.neededBy.push(need);
      return [need];
    });
    return from.needs;
  }

  private linkOf({ properties }: Feature): Link {
    return obtain(
      this.links,
      properties,
      () => new Link(this.facts, properties, (claims) => this.needsOf(claims)),
    );
  }
}
