import { type Finding, isBetter, type Pass, type Policy, Search } from "../search/index.js";
import { sumOf } from "../support/index.js";
import { type DomainSpace, MOST_TURNS, type State } from "./spaces/domain-space.js";

export interface Attempt {
  readonly space: DomainSpace;
  readonly policy?: Policy<string>;
}

/** A left recursion is unfolded twice as deep again for as long as that helps, up to this depth. */
const UNFOLDINGS = [2, 4, 8, 16, 32, 64];
/** The states that the first dive may take before cheap plans get their turn. */
const FIRST_BUDGET = 5000;

/** Decides which passes the search makes: first for any plan, so that a timeout has one to give, and then for the best. */
export class Strategy {
  /** The complete traces that the last search came to. */
  leaves = 0;
  /** The best so far. Without a policy, its space tells what failed. */
  best: Attempt | undefined;
  private readonly tallies: { readonly states: number }[] = [];

  constructor(
    readonly start: State,
    private readonly makeSpace: (unfoldings: number) => DomainSpace,
    private readonly isOver: () => boolean,
  ) {}

  get states(): number {
    return sumOf(this.tallies, ({ states }) => states);
  }

  run(): void {
    for (const unfoldings of UNFOLDINGS) {
      const earlier = this.best?.policy;
      const space = this.settle(unfoldings);
      const isStale = earlier?.risk === 0 && this.best?.policy === earlier;
      if (!space.cut || isStale || this.isOver()) return;
    }
  }

  /** States that were merged before the domain was seen to read the past may differ, so the search then starts again. */
  private settle(unfoldings: number): DomainSpace {
    const space = this.makeSpace(unfoldings);
    const { scenario } = space;
    const { hindsight } = scenario;
    const { selection, exhaustive } = scenario.settings;
    const search = new Search(space, { selection, exhaustive, deepest: MOST_TURNS });
    this.tallies.push(search.counts);
    const isVoid = (): boolean => scenario.hindsight !== hindsight;
    if (!this.best?.policy) this.best = { space };
    const pass = (terms: Omit<Pass, "shouldStop">, budget = Infinity): Finding<string> => {
      const last = search.counts.states + budget;
      const shouldStop = (): boolean => search.counts.states >= last || isVoid() || this.isOver();
      const finding = search.run(this.start, { ...terms, shouldStop });
      if (!isVoid()) this.offer({ space, policy: finding.policy });
      return finding;
    };
    if (exhaustive) pass({});
    else this.makePasses(pass, () => isVoid() || this.isOver(), scenario.settings.firstPlan);
    if (!isVoid()) {
      this.leaves = search.counts.leaves;
      return space;
    }
    this.best = undefined;
    return this.settle(unfoldings);
  }

  private makePasses(
    pass: (terms: Omit<Pass, "shouldStop">, budget?: number) => Finding<string>,
    shouldEnd: () => boolean,
    takesFirst = false,
  ): void {
    // A dive can get lost in a recursion that never ends, so it takes turns with searches below a rising cost.
    const findAny = (safeBelow: number | undefined): Policy<string> | undefined => {
      for (let [budget, bound] = [FIRST_BUDGET, 1]; !shouldEnd(); budget *= 2) {
        const dive = pass({ takesFirst: true, safeBelow }, budget);
        if (dive.policy || dive.isComplete) return dive.policy;
        while (bound < Infinity) {
          const { policy, isComplete, floor } = pass({ safeBelow: bound }, budget / 4);
          if (policy) return policy;
          if (!isComplete) break;
          bound = Math.max(1.5 * bound, floor + 1);
        }
      }
      return undefined;
    };
    const any = findAny(undefined);
    const safe = any && any.risk > 0 ? findAny(Infinity) : any;
    if (any && !takesFirst && !shouldEnd()) pass({ safeBelow: safe?.value });
  }

  private offer(attempt: Attempt): void {
    if (attempt.policy && isBetter(attempt.policy, this.best?.policy)) this.best = attempt;
  }
}
