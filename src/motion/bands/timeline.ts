import type { Point } from "../../geometry/index.js";

/** A point or a pose, with each coordinate changed. */
export const changed = <Place extends Point>(
  place: Place,
  change: (value: number, axis: number) => number,
): Place => place.map(change) as readonly number[] as Place;

/**
 * The instants at which every band has a pose, so that poses with one index are simultaneous. The first interval is
 * the control period: it is the part that the robot drives before the next cycle.
 */
export class Timeline {
  /** Of intervals. There is one more pose. */
  readonly count: number;
  readonly times: readonly number[];

  constructor(
    readonly period: number,
    readonly interval: number,
    horizon: number,
  ) {
    this.count = 1 + Math.round(horizon / interval);
    this.times = Array.from({ length: this.count + 1 }, (_, step) => this.timeOf(step));
  }

  timeOf(step: number): number {
    return step === 0 ? 0 : this.period + (step - 1) * this.interval;
  }

  /** From a pose to the next. */
  lengthOf(step: number): number {
    return step <= 0 ? this.period : this.interval;
  }

  /** The time in which one interval's velocity becomes the next's: from the middle of that before to that of this. */
  spanOf(step: number): number {
    return (this.lengthOf(step - 1) + this.lengthOf(step)) / 2;
  }

  /** Where a band is at any time, in each of its coordinates. It stays at its end. */
  sample<Place extends Point>(places: readonly Place[], time: number): Place {
    const steps = time < this.period ? time / this.period : 1 + (time - this.period) / this.interval;
    const step = Math.floor(steps);
    if (step >= places.length - 1) return places[places.length - 1];
    const next = places[step + 1];
    return changed(places[step], (each, axis) => each + (steps - step) * (next[axis] - each));
  }
}
