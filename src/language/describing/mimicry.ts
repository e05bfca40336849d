import { rdf, type TermId } from "../../knowledge/index.js";
import { obtain } from "../../support/index.js";
import { witness } from "../phrase.js";
import type { Feature, Features, Topic } from "./features.js";

/** The claim that all that can be said of a topic is true of a rival too. It stands until it is refuted. */
interface Claim {
  readonly topic: Topic;
  readonly rival: TermId;
  stands: boolean;
  readonly dependants: Need[];
}

/** For a claim to stand, one of the rival's values must in turn mimic the topic's. */
interface Need {
  readonly claim: Claim;
  readonly topic: Topic;
  readonly options: TermId[];
}

/**
 * Decides whether any description at all, however long, can rule out a rival. This is simulation between graphs,
 * which takes polynomial time and looks only at the pairs that it needs, where searching would never end.
 */
export class Mimicry {
  private readonly claims = new Map<Topic, Map<TermId, Claim>>();
  private readonly unexamined: Claim[] = [];
  private readonly unmet: Need[] = [];

  constructor(private readonly features: Features) {}

  mimics(rival: TermId, topic: Topic): boolean {
    const claim = this.claim(topic, rival);
    while (claim.stands && this.unexamined.length + this.unmet.length > 0) {
      const need = this.unmet.pop();
      if (need) this.meet(need);
      else this.examine(this.unexamined.pop() as Claim);
    }
    return claim.stands;
  }

  /** Whether the rival shares the feature, whatever is added to it. */
  shares(rival: TermId, feature: Feature): boolean {
    const { topic } = feature;
    if (!topic) return witness(this.features.conversation.facts, feature, rival) !== 0;
    return this.valuesOf(rival, feature).some((value) => this.mimics(value, topic));
  }

  private claim(topic: Topic, rival: TermId): Claim {
    return obtain(
      obtain(this.claims, topic, () => new Map<TermId, Claim>()),
      rival,
      () => {
        const { facts } = this.features.conversation;
        const stands = topic.noun.meanings.some((type) => facts.has(rival, rdf.type, type));
        const claim = { topic, rival, stands, dependants: [] };
        if (stands && rival !== topic.entity) this.unexamined.push(claim);
        return claim;
      },
    );
  }

  private examine(claim: Claim): void {
    const { facts } = this.features.conversation;
    const features = this.features.of(claim.topic.entity);
    if (features.some((feature) => !feature.topic && witness(facts, feature, claim.rival) === 0)) {
      this.refute(claim);
      return;
    }
    for (const feature of features) {
      const { topic, properties, value } = feature;
      if (!topic || properties.some((property) => facts.has(claim.rival, property, value))) continue;
      this.unmet.push({ claim, topic, options: this.valuesOf(claim.rival, feature) });
    }
  }

  private meet(need: Need): void {
    while (need.claim.stands) {
      const option = need.options.pop();
      if (option === undefined) this.refute(need.claim);
      else if (this.claim(need.topic, option).stands) {
        this.claim(need.topic, option).dependants.push(need);
        return;
      }
    }
  }

  private refute(claim: Claim): void {
    claim.stands = false;
    for (const need of claim.dependants) this.unmet.push(need);
  }

  private valuesOf(entity: TermId, { properties }: Feature): TermId[] {
    return properties.flatMap((property) => this.features.conversation.facts.objects(entity, property));
  }
}
