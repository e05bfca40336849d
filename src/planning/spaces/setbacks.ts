import { unique } from "../../support/index.js";
import { History } from "../imagining/moment.js";
import { type Obstacle, worded } from "../refining/refinement.js";

/** Enough of a long run, and of many obstacles, to recognise them by. */
const SHOWN_ACTIONS = 12;
const SHOWN_OBSTACLES = 8;
/** Of those that are slow to word. */
const EXPLAINED = 2;

/** Remembers the longest run of actions that came to a dead end, and what failed there. */
export class Setbacks {
  private furthest: { readonly history?: History; readonly obstacles: readonly Obstacle[] } | undefined;

  note(history: History | undefined, obstacles: () => readonly Obstacle[]): void {
    const { furthest } = this;
    if (!furthest || (history?.length ?? 0) > (furthest.history?.length ?? 0))
      this.furthest = { history, obstacles: obstacles() };
    else if (history === furthest.history)
      this.furthest = { history, obstacles: unique([...furthest.obstacles, ...obstacles()]) };
  }

  /** Leaves out what had really been done before the search began. */
  storyAfter(past: History | undefined): string | undefined {
    if (!this.furthest) return undefined;
    const actions = History.entries(this.furthest.history)
      .slice(past?.length)
      .map(({ call }) => call.text);
    const shown = actions.length > SHOWN_ACTIONS ? ["…", ...actions.slice(-SHOWN_ACTIONS)] : actions;
    const all = unique(this.furthest.obstacles);
    const explained = all.filter((each) => typeof each !== "string").slice(0, EXPLAINED);
    const obstacles = unique(
      all.filter((each) => typeof each === "string" || explained.includes(each)).map(worded),
    );
    const more = obstacles.length > SHOWN_OBSTACLES ? [`and ${obstacles.length - SHOWN_OBSTACLES} more`] : [];
    const reasons =
      [...obstacles.slice(0, SHOWN_OBSTACLES), ...more].join("; ") ||
      "the tasks only lead back to themselves";
    return `${shown.length > 0 ? `After ${shown.join(", ")}` : "At the start"}: ${reasons}.`;
  }
}
