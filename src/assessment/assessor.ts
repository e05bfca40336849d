import type { Scene } from "../geometry/index.js";
import { type Draft, decimalKey, literalKey, type TermId, type Terms, XSD } from "../knowledge/index.js";
import { obtain } from "../support/index.js";
import { Pass, type Precedent, type Review } from "./pass.js";
import type { Relation, Value } from "./relation.js";
import type { Thresholds } from "./thresholds.js";

/** Keeps a view's spatial facts in line with its scene. The facts are its only memory. */
export class Assessor {
  readonly properties: ReadonlyMap<Relation, TermId>;
  /** How far apart two bodies can be, horizontally, and still have a pair relation. */
  readonly range: number;
  private readonly constants = new Map<Value, TermId>();

  constructor(
    private readonly terms: Terms,
    readonly relations: readonly Relation[],
    readonly thresholds: Thresholds,
  ) {
    this.properties = new Map(relations.map((relation) => [relation, terms.local(relation.name)]));
    terms.pin([...this.properties.values()]);
    const reaches = relations.map((relation) => (relation.kind === "pair" && relation.within) || 0);
    this.range = Math.max(thresholds.nextTo, thresholds.contact, ...reaches) + thresholds.band;
  }

  /** Looks again only at what the difference between the two scenes can have affected. */
  assess(
    draft: Draft,
    before: Scene,
    scene: Scene,
    viewer: TermId,
    precedent?: Precedent,
  ): Review | undefined {
    if (before === scene) return undefined;
    return new Pass(this, draft, before, scene, scene.agent(viewer), precedent).run();
  }

  /** Must follow a collection of terms, after which their ids mean others. */
  forgetIds(): void {
    this.constants.clear();
  }

  termOf(value: Value): TermId {
    if (typeof value === "object") return value.id;
    return obtain(this.constants, value, () => {
      if (typeof value === "string") return this.terms.local(value);
      return this.terms.intern(value === true ? literalKey("true", `${XSD}boolean`) : decimalKey(value));
    });
  }
}
