import {
  actionRequest,
  alternativesOf,
  explain,
  type Outcome,
  Trial,
  type Venue,
} from "../../motion/index.js";
import { badInput, Drawn, obtain, scrambled, validate } from "../../support/index.js";
import type { Call, Handling } from "../domain/calls.js";
import type { MotionOracle } from "../domain/contexts.js";
import type { PlanOptions } from "../domain/options.js";
import { oracleOn } from "./motion.js";

// Symbolic-geometric planning: Gharbi 2015, section 4.3.

/** What all the imagined scenes of one search share. */
export class Studio {
  /** The geometric actions that have been worked out, and those of them that were not the first for their request. */
  readonly counts = { manipulations: 0, alternatives: 0 };
  readonly start: Staging;
  private scenes = 0;

  constructor(
    venueOf: (() => Venue) | undefined,
    readonly options: Pick<PlanOptions, "branching" | "seed">,
  ) {
    this.start = new Staging(this, () => {
      if (venueOf) return venueOf();
      throw badInput("it asks a motion planner, so its domain needs the option `motion: true`.");
    });
  }

  newId(): number {
    return this.scenes++;
  }
}

/** An imagined scene. Scenes form a tree, in which each alternative of a geometric action is a branch. */
export class Staging {
  readonly id: number;
  private readonly projections = new Map<string, Projection>();
  private known: Venue | undefined;
  private oracle: MotionOracle | undefined;

  constructor(
    private readonly studio: Studio,
    private readonly venueOf: () => Venue,
    /** How it came about. */
    readonly origin?: { readonly staging: Staging; readonly call: Call; readonly outcome: Outcome },
  ) {
    this.id = studio.newId();
  }

  get venue(): Venue {
    this.known ??= this.venueOf();
    return this.known;
  }

  get motion(): MotionOracle {
    this.oracle ??= oracleOn(() => this.venue);
    return this.oracle;
  }

  /** Some action on the way here is known to have no motion. */
  get isStuck(): boolean {
    return this.origin !== undefined && (this.origin.outcome.isStuck || this.origin.staging.isStuck);
  }

  project(call: Call, handling: Handling): Projection {
    return obtain(this.projections, `${call.text} ${JSON.stringify(handling)}`, () => {
      const { seed = 0 } = this.studio.options;
      const trial = new Trial(
        this.venue,
        validate(actionRequest, handling),
        scrambled(seed) + scrambled(this.id) + this.projections.size,
      );
      return new Projection(this.studio, this, call, trial);
    });
  }

  /** Motions are dear, so they are searched for only once a plan is otherwise complete. This says which has none. */
  lacksMotion(): string | undefined {
    if (!this.origin) return undefined;
    const { staging, call, outcome } = this.origin;
    const earlier = staging.lacksMotion();
    const failure = earlier ? undefined : outcome.lacksMotion();
    return earlier ?? (failure && `${call.text} has no motion. ${failure.reason.replace(/\.$/, "")}`);
  }
}

/** One geometric action in one scene, with the alternatives that have been drawn of it. */
export class Projection {
  private readonly results: Drawn<Staging>;

  constructor(
    studio: Studio,
    staging: Staging,
    private readonly call: Call,
    private readonly trial: Trial,
  ) {
    const { counts, options } = studio;
    function* results(): Generator<Staging> {
      const outcomes = alternativesOf(trial);
      for (let index = 0; index < (options.branching ?? 3); index++) {
        counts.manipulations++;
        if (index > 0) counts.alternatives++;
        const { done, value: outcome } = outcomes.next();
        if (done) return;
        yield new Staging(studio, () => outcome.venue, { staging, call, outcome });
      }
    }
    this.results = new Drawn(results());
  }

  alternative(index: number): Staging | undefined {
    return this.results.at(index);
  }

  /** For one without any alternative. It is slow, since each piece of advice is tried. */
  explain(): string {
    const { reason, advice } = explain(this.trial);
    return `${this.call.text} cannot be done. ${[reason, ...advice].join(" ").replace(/\.$/, "")}`;
  }
}
