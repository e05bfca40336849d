import { scrambled } from "../../support/index.js";
import type { Venue } from "../venue.js";
import { alternativesOf } from "./alternatives.js";
import type { Outcome } from "./outcome.js";
import type { CheckedRequest } from "./request.js";
import { Trial } from "./trial.js";

export interface SequenceOptions {
  readonly seed: number;
  /** How many alternatives of an action are tried, before the one before it is done otherwise. */
  readonly branching: number;
  readonly trajectories: boolean;
}

/** Actions one after another, with backtracking: Gharbi 2015, section 3.3.4.5. */
export class Sequence {
  /** The trial of the latest action that had no alternative at all, with that action's place. */
  deadEnd: { readonly index: number; readonly trial: Trial } | undefined;
  private trials = 0;

  constructor(
    private readonly requests: readonly CheckedRequest[],
    private readonly options: SequenceOptions,
  ) {}

  /** Motions are searched for only once all key configurations have been found. */
  *solutions(venue: Venue, done: readonly Outcome[] = []): Generator<readonly Outcome[]> {
    const { seed, branching, trajectories } = this.options;
    const index = done.length;
    if (index === this.requests.length) {
      if (!trajectories || !done.some((outcome) => outcome.lacksMotion())) yield done;
      return;
    }
    const trial = new Trial(venue, this.requests[index], seed + scrambled(this.trials++));
    let [left, hasSolved] = [branching, false];
    for (const outcome of alternativesOf(trial)) {
      left--;
      for (const solution of this.solutions(outcome.venue, [...done, outcome])) {
        [left, hasSolved] = [branching, true];
        yield solution;
      }
      if (left === 0 || done.some(({ isStuck }) => isStuck)) break;
    }
    const isCause = !hasSolved && !done.some(({ isStuck }) => isStuck) && index > (this.deadEnd?.index ?? -1);
    if (isCause) this.deadEnd = { index, trial };
  }
}
