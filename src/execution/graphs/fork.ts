import { type Act, arcOf, areRivals, isSameTrail, type Strand, type Trail } from "../../planning/index.js";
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

const wayOf = (trail: Trail, acts: readonly Act[]): Way => ({ trail, acts, done: 0, lacked: new Set() });
const isBegun = ({ done }: Way): boolean => done > 0;

/**
 * The ways on from where a graph stands. An action may fit several, and they all stay candidates until later actions
 * tell them apart.
 */
export class Fork {
  ways: readonly Way[] = [];
  /** The arcs that it was made for, cheapest first. */
  private allowed: readonly Trail[] | undefined;

  constructor(
    private readonly strand: Strand,
    /** People may take any arc. Without them, only the ways of the cheapest are needed. */
    private readonly hasPeople: boolean,
  ) {}

  get isSurveyed(): boolean {
    return this.allowed !== undefined;
  }

  get begun(): Way[] {
    return this.ways.filter(isBegun);
  }

  /** Ways that have been begun or `taken` stay while their arcs are open. Any other arc is asked for its ways afresh. */
  survey(taken: Way | undefined): void {
    const kept = this.ways.filter((way) => isBegun(way) || way === taken);
    const ways: Way[] = [];
    this.allowed = this.allowedArcs(kept);
    for (const trail of this.allowed) {
      const own = kept.filter((way) => isSameTrail(way.trail, trail));
      const isWanted = own.length === 0 && (this.hasPeople || ways.length === 0);
      const lists = isWanted ? (arcOf(trail).work?.ways() ?? [[]]) : [];
      ways.push(...own, ...lists.map((acts) => wayOf(trail, acts)));
    }
    this.ways = ways;
  }

  /** Other arcs are allowed by now, or in another order. */
  isOutOfDate(): boolean {
    const [then = [], now] = [this.allowed, this.allowedArcs([])];
    return then.length !== now.length || now.some((trail, rank) => !isSameTrail(trail, then[rank]));
  }

  /** Nothing else is open while these actions are. */
  narrowTo(trail: Trail, acts: readonly Act[], done = 0): void {
    [this.allowed, this.ways] = [[trail], [{ ...wayOf(trail, acts), done }]];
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

  /** The way itself, and those of its rivals that have come as far and go on alike. */
  twinsOf(way: Way): Way[] {
    const isAlike = ({ acts, done }: Way): boolean =>
      done === way.done && done < acts.length && callOf(acts[done]) === callOf(way.acts[done]);
    return this.ways.filter((other) => areRivals(other.trail, way.trail) && isAlike(other));
  }

  /** These go a step further, and their rivals back to their start. */
  advance(moved: readonly Way[]): void {
    for (const way of this.begun)
      if (!moved.includes(way) && moved.some(({ trail }) => areRivals(trail, way.trail))) way.done = 0;
    for (const way of moved) way.done++;
  }

  /** It has to be surveyed again. */
  forget(isMeant: (way: Way) => boolean = () => true): void {
    this.ways = this.ways.filter((way) => !isMeant(way));
    this.allowed = undefined;
  }

  private allowedArcs(underWay: readonly Way[]): Trail[] {
    const trails = this.strand.openings.map(({ trail }) => trail);
    return trails.filter((trail) => {
      const { lower, work } = arcOf(trail);
      return (
        !lower && (underWay.some((way) => isSameTrail(way.trail, trail)) || (work?.isAllowed?.() ?? true))
      );
    });
  }
}
