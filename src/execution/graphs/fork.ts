import { type Act, areRivals, isSameTrail, type Trail } from "../../planning/index.js";
import { textOf } from "../itinerary.js";

/** One list of actions that would solve an arc, and how far it has been followed. */
export interface Way {
  readonly trail: Trail;
  readonly acts: readonly Act[];
  done: number;
  /** The actions whose effects have been seen to be lacking. Only so can their showing mean that someone did them. */
  readonly lacked: Set<Act>;
}

export const nextOf = ({ acts, done }: Way): Act | undefined => acts[done];
export const callOf = ({ name, arguments: given = [] }: Act): string => textOf({ name, arguments: given });

const isBegun = ({ done }: Way): boolean => done > 0;

/**
 * The ways on from where a graph stands. An action may fit several, and they all stay candidates until later actions
 * tell them apart.
 */
export class Fork {
  ways: readonly Way[] = [];

  get begun(): Way[] {
    return this.ways.filter(isBegun);
  }

  /** Ways that are under way stay while their arcs are open. Any other arc gets those that `waysFor` now gives. */
  renew(
    open: readonly Trail[],
    waysFor: (trail: Trail) => readonly (readonly Act[])[],
    taken: Way | undefined,
  ): void {
    const kept = this.ways.filter((way) => isBegun(way) || way === taken);
    this.ways = open.flatMap((trail) => {
      const own = kept.filter((way) => isSameTrail(way.trail, trail));
      return own.length > 0
        ? own
        : waysFor(trail).map((acts) => ({ trail, acts, done: 0, lacked: new Set<Act>() }));
    });
  }

  /** The ways of the arc to go on with: the cheapest of those that have been begun, or else of all. */
  best(): Way[] {
    const { begun } = this;
    const [first, ...others] = begun.length > 0 ? begun : this.ways;
    return first ? [first, ...others.filter(({ trail }) => isSameTrail(trail, first.trail))] : [];
  }

  /** A way that has been followed to its end, unless a cheaper one fits all that was done and has more to it. */
  finished(): Way | undefined {
    const { begun } = this;
    return begun.find(
      (way, rank) => !nextOf(way) && !begun.slice(0, rank).some(({ trail }) => areRivals(trail, way.trail)),
    );
  }

  /** Those that an action would take a step further. It goes on with what has been begun, if it can. */
  fitting(fits: (act: Act, way: Way) => boolean): Way[] {
    const all = this.ways.filter((way) => {
      const act = nextOf(way);
      return act !== undefined && fits(act, way);
    });
    return all.some(isBegun) ? all.filter(isBegun) : all;
  }

  /** These go a step further, and their rivals back to their start. */
  advance(moved: readonly Way[]): void {
    for (const way of this.begun)
      if (!moved.includes(way) && moved.some(({ trail }) => areRivals(trail, way.trail))) way.done = 0;
    for (const way of moved) way.done++;
  }

  forget(isMeant: (way: Way) => boolean = () => true): void {
    this.ways = this.ways.filter((way) => !isMeant(way));
  }
}
