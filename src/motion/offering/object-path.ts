import type { Vector3 } from "three";
import { BoxRegion, type Grid, GridSearch } from "../../geometry/index.js";
import { runningTotals } from "../../support/index.js";
import type { Giver } from "./giver.js";
import type { Receiver } from "./receiver.js";

/** How far to the side of its ends the object may go. */
const ROOM = 0.7;

/** The cheapest ways for the object to fly to one point, by safety and visibility: Sisbot 2008, section 4.4. */
export class ObjectPaths {
  private readonly grid: Grid;
  /** Per metre: 0 until it is first asked for, and infinite where the object may not be. */
  private readonly rates: Float64Array;
  private readonly start: Vector3;

  constructor(
    private readonly giver: Giver,
    private readonly receiver: Receiver,
    private readonly goal: Vector3,
  ) {
    this.start = giver.object.centre;
    this.grid = receiver.gridAround([this.start, goal], ROOM);
    this.rates = new Float64Array(this.grid.size);
  }

  /** Keeps later paths out of the cell of a point. */
  block(point: Vector3): void {
    this.rates[this.cellOf(point)] = Infinity;
  }

  /** Its points are at most a cell apart. */
  cheapest(): Vector3[] | undefined {
    const { grid, start, goal } = this;
    const sources: [number, number][] = [];
    grid.forEachWithin(BoxRegion.around(this.receiver.own(start), grid.cell).bounds, (cell) => {
      const point = this.pointOf(cell);
      if (this.isClear(start, point)) sources.push([cell, start.distanceTo(point) * this.rateOf(cell)]);
    });
    const target = this.cellOf(goal);
    const isBeside = (cell: number): boolean => this.pointOf(cell).distanceTo(goal) < grid.cell * 0.99;
    const search = new GridSearch(grid, {
      sources,
      stepCost: (_, to, length) => length * this.rateOf(to),
      allows: (from, to) => this.isClear(this.pointOf(from), this.pointOf(to)),
      estimate: (cell) => this.receiver.venue.settings.offer.distanceCost * grid.stepsBetween(cell, target),
      isGoal: (cell) => isBeside(cell) && this.isClear(this.pointOf(cell), goal),
    });
    if (search.goal === undefined) return undefined;
    const corners = this.straightened([
      start,
      ...search.wayTo(search.goal).map((cell) => this.pointOf(cell)),
      goal,
    ]);
    return [start, ...corners.slice(1).flatMap((to, index) => this.stepsFrom(corners[index], to))];
  }

  /** A way over cells zigzags. This takes straight legs wherever they are clear, and cost little more. */
  private straightened(points: readonly Vector3[]): Vector3[] {
    const sums = runningTotals(points, (from, to) => this.costOf(from, to));
    const kept = [points[0]];
    for (let from = 0; from < points.length - 1; ) {
      const isNoWorse = (to: number): boolean =>
        this.costOf(points[from], points[to]) <= (sums[to] - sums[from]) * 1.01 &&
        this.stepsFrom(points[from], points[to]).every(
          (point) => this.rateOf(this.cellOf(point)) < Infinity,
        ) &&
        this.isClear(points[from], points[to]);
      let to = points.length - 1;
      while (to > from + 1 && !isNoWorse(to)) to--;
      kept.push(points[to]);
      from = to;
    }
    return kept;
  }

  /** Without the first end. */
  private stepsFrom(from: Vector3, to: Vector3): Vector3[] {
    const steps = Math.ceil(from.distanceTo(to) / this.grid.cell - 1e-6);
    return Array.from({ length: steps }, (_, step) => from.clone().lerp(to, (step + 1) / steps));
  }

  private costOf(from: Vector3, to: Vector3): number {
    const length = from.distanceTo(to);
    const steps = Math.ceil((2 * length) / this.grid.cell);
    let cost = 0;
    for (let step = 0; step < steps; step++)
      cost += (this.rateAt(from.clone().lerp(to, (step + 0.5) / steps)) * length) / steps;
    return cost;
  }

  private rateAt(point: Vector3): number {
    const { receiver } = this;
    const { safety, visibility } = receiver.weights;
    const { distanceCost, passingDistance, passingWeight } = receiver.venue.settings.offer;
    const danger = passingWeight * receiver.danger(point, passingDistance);
    return distanceCost + safety * danger + visibility * receiver.obscurity(point);
  }

  private rateOf(cell: number): number {
    if (this.rates[cell] === 0) {
      const point = this.pointOf(cell);
      this.rates[cell] = this.giver.mayReach(point) ? this.rateAt(point) : Infinity;
    }
    return this.rates[cell];
  }

  private isClear(from: Vector3, to: Vector3): boolean {
    return !this.giver.flight.obstacleBetween(from.toArray(), to.toArray());
  }

  private cellOf(point: Vector3): number {
    return this.grid.indexAt(this.receiver.own(point));
  }

  private pointOf(cell: number): Vector3 {
    return this.receiver.pointOf(this.grid, cell);
  }
}
