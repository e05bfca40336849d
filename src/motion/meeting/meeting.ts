import type { Grid } from "../../geometry/index.js";
import { sumOf } from "../../support/index.js";
import type { Venue } from "../venue.js";
import { Couple } from "./couple.js";
import type { Parcel } from "./parcel.js";
import type { Party } from "./party.js";
import { Passage } from "./passage.js";
import { Range } from "./range.js";

/** What makes one plan dearer than another. */
export interface Prices {
  /** Of each second until the object has arrived. */
  readonly time: number;
  /** Of discomfort: the sum of all exchanges', or else the worst. */
  readonly comfort: number;
  readonly isSum: boolean;
  /** Whether a giver's way back is paid for. */
  readonly goesBack: boolean;
  /** Of each second for which a party is busy. */
  busy(party: Party): number;
  /** In seconds, without stretching. */
  exchangeTime(giver: Party, receiver: Party): number;
}

/** An object is to get from one party to another. A handover is such a task without helpers. */
export interface Task {
  readonly venue: Venue;
  readonly grid: Grid;
  /** Between the places on the open floor at which an exchange is tried. */
  readonly spacing: number;
  readonly parcel: Parcel;
  readonly source: Party;
  readonly target: Party;
  readonly helpers: readonly Party[];
  /** The agents that would make way, and so are no obstacles. */
  readonly yielding: readonly Party[];
  /** One who will neither walk nor stand up. */
  readonly staying?: Party;
  readonly prices: Prices;
  /** From 1 up: how much dearer than the best a plan may be. */
  readonly epsilon: number;
}

/** A task laid out on the floor: where each party can be, and who might hand the object to whom. */
export class Meeting {
  /** The source's first, and the target's last. */
  readonly ranges: readonly Range[];
  readonly source: Range;
  readonly target: Range;
  readonly passage: Passage;
  /** A plan that goes beyond the ranges costs more than this. */
  readonly horizon: number;

  /** Each range has at most so many cells. */
  constructor(
    readonly task: Task,
    cells = Infinity,
  ) {
    const { venue, grid, parcel, source, helpers, target, yielding, staying, prices, spacing } = task;
    const parties = [source, ...helpers, target];
    const ignoring = yielding.map(({ agent }) => agent);
    this.ranges = parties.map(
      (party) => new Range(venue, party, grid, { stays: party === staying, ignoring, cells, spacing }),
    );
    [this.source, this.target] = [this.ranges[0], this.ranges[parties.length - 1]];
    this.passage = new Passage(venue, parcel, parties, ignoring);
    const cut = this.ranges.filter(({ horizon }) => horizon < Infinity);
    this.horizon = Math.min(...cut.map(({ party, horizon }) => horizon * (prices.time + prices.busy(party))));
  }

  get states(): number {
    return sumOf(this.ranges, ({ homes, cells }) => homes.length + cells.length);
  }

  couple(giver: Range, receiver: Range): Couple {
    return new Couple(this.task.venue, giver, receiver, this.task.parcel, this.passage);
  }
}
