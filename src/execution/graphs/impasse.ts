import type { Strand } from "../../planning/index.js";
import { Waits } from "../activity.js";
import type { Crew } from "./crew.js";

/** What a graph does when none of its arcs can be done: it waits a little, since things may change, and tries again. */
export class Impasse {
  private readonly waits: Waits;
  private isWaiting = false;

  constructor(
    private readonly crew: Crew,
    private readonly strand: Strand,
    private readonly lookAgain: () => void,
  ) {
    this.waits = new Waits(crew);
  }

  /** Another graph may clear the way, so a try does not count while one is at work. */
  endure(): void {
    const { crew, strand } = this;
    const { settleWithin, blockedFor } = crew.means.patience;
    if (this.isWaiting) return;
    this.isWaiting = true;
    const wasAlone = !crew.isBusyBeside(strand);
    const excuses = strand.discarded.map(({ arc, reason }) => `${arc}: ${reason}`).join(" ");
    const reason = excuses || "None of its feasible arcs is allowed, or has anything to do.";
    // What stops a network in the middle of a graph may be no more than a hand on its way back.
    const withNewGraph = strand.isNetwork && (strand.isFresh || strand.retries > 0);
    this.waits.after(excuses || !wasAlone ? settleWithin : blockedFor, () => {
      if (wasAlone && !crew.isBusyBeside(strand) && !crew.isPaused)
        crew.collaboration.retryOrFail(strand, reason, withNewGraph);
      else strand.restore();
      this.lookAgain();
    });
  }

  interrupt(): void {
    this.waits.clear();
    this.isWaiting = false;
  }
}
