import type { Body } from "../../geometry/index.js";
import type { TermId } from "../../knowledge/index.js";
import { obtain } from "../../support/index.js";

/** What can go wrong with a candidate, in the order in which it would be met. */
export enum Snag {
  Start,
  NoGrasp,
  ObjectOutOfReach,
  ObjectObstructed,
  NoSupport,
  PlaceOutOfReach,
  NoRoom,
  Unsuitable,
  PlaceAwkward,
  PlaceObstructed,
  Partner,
  Unmet,
  NoMotion,
  /** An arm that starts in collision can do nothing, whatever else went wrong. */
  Unfit,
}

/** Remembers the farthest that any candidate of an action came, and what was in the way. */
export class Snags {
  private farthest: { readonly snag: Snag; readonly reason: () => string } | undefined;
  private readonly counts = new Map<TermId, number[]>();

  note(snag: Snag, reason: () => string, blockers: readonly Body[] = []): undefined {
    if (!this.farthest || snag > this.farthest.snag) this.farthest = { snag, reason };
    for (const { id } of blockers) {
      const counts = obtain(this.counts, id, () => [0, 0]);
      counts[Number(snag > Snag.ObjectObstructed)] += 1 / blockers.length ** 2;
    }
    return undefined;
  }

  get snag(): Snag {
    return this.farthest?.snag ?? Snag.Start;
  }

  /** No candidate came as far as holding the object. */
  get isAboutPicking(): boolean {
    return this.snag <= Snag.ObjectObstructed;
  }

  get reason(): string | undefined {
    return this.farthest?.reason();
  }

  /** The likeliest to be to blame first: those that alone stopped many candidates, where the action came to a halt. */
  get blockers(): TermId[] {
    const phase = Number(!this.isAboutPicking);
    return [...this.counts]
      .sort(([, one], [, other]) => other[phase] - one[phase] || other[1 - phase] - one[1 - phase])
      .map(([id]) => id);
  }
}
