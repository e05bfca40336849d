import { distanceBetween, type Point, type Pose, wrapped } from "../../geometry/index.js";
import { runningTotals } from "../../support/index.js";
import { Comfort } from "../comfort/comfort.js";
import type { Exploration, Floor, Ways } from "../floor/floor.js";
import type { Spot } from "../schemas.js";
import { blockedGoal, blockedStart, noWay } from "./excuses.js";
import { densified, lengthOf, noPath, type Path } from "./path.js";
import { straightened } from "./straightening.js";

/** Finds one agent's cheapest paths, after Sisbot 2008, section 3.7. A metre costs a little everywhere, and more where someone minds. */
export class Navigator {
  private readonly leastRate: number;
  /** 0 until it is first asked for. */
  private readonly rates: Float64Array;

  constructor(
    readonly floor: Floor,
    readonly comfort = new Comfort(floor.venue, floor.agent),
  ) {
    this.leastRate = floor.venue.settings.comfort.distanceCost;
    this.rates = new Float64Array(floor.grid.size);
  }

  /** The goal must lie on the floor's grid. */
  pathTo(goal: Spot): Path {
    const { floor } = this;
    const { grid } = floor;
    const failure = blockedStart(floor) ?? blockedGoal(floor, goal);
    if (failure) return noPath(failure);
    const [target, approach] = [grid.indexOn(goal[0], goal[1]), floor.approachOf(goal)];
    if (distanceBetween(floor.start, goal) <= approach && this.arrival(floor.start, goal))
      return this.finish([floor.start], goal);
    const { search, posesTo } = this.explore({
      estimate: (cell) => this.leastRate * grid.stepsBetween(cell, target),
      isGoal: (_, pose) => distanceBetween(pose, goal) <= approach && this.arrival(pose, goal) !== undefined,
    });
    if (search.goal === undefined) return noPath(noWay(floor, goal, search.settled));
    return this.finish(posesTo(search.goal), goal);
  }

  /** The cheapest ways from the start: to every cell, or until a goal. */
  explore(exploration: Omit<Exploration, "rate"> = {}): Ways {
    return this.floor.explore({ ...exploration, rate: this.rateOf });
  }

  /** The last straight leg, if it is possible and the agent can then turn to the goal's heading. */
  arrival(from: Pose, goal: Spot): Pose | undefined {
    const [x, y, wanted] = goal;
    const heading = this.floor.headingFor(from, [x, y]);
    if (heading === undefined) return undefined;
    return wanted === undefined || this.floor.canTurn([x, y, heading], wanted) ? [x, y, heading] : undefined;
  }

  /** Makes a path of a way over cells, from whose end there is an `arrival` at the goal. */
  finish(poses: readonly Pose[], goal: Spot): Path {
    const { floor } = this;
    const end = poses[poses.length - 1];
    const arrival = distanceBetween(end, goal) > 1e-9 ? this.arrival(end, goal) : undefined;
    const legs = straightened(floor, arrival ? [...poses, arrival] : poses, this.costOf, goal[2]);
    const points = densified(legs, floor.grid.cell);
    const [, , heading] = points[points.length - 1];
    const last: Pose = [goal[0], goal[1], goal[2] === undefined ? heading : wrapped(goal[2])];
    // An agent that only turns still has a pose to begin with.
    points[Math.max(1, points.length - 1)] = last;
    return { points, length: lengthOf(legs), cost: this.costAlong(legs) };
  }

  costAlong(points: readonly Point[]): number {
    return runningTotals(points, this.costOf).at(-1) ?? 0;
  }

  /** Of a straight leg. */
  readonly costOf = (from: Point, to: Point): number => {
    const length = distanceBetween(from, to);
    if (this.comfort.isIndifferent) return length * this.leastRate;
    const steps = Math.ceil(length / this.floor.grid.cell - 1e-9);
    let sum = 0;
    for (let step = 0; step < steps; step++) {
      const share = (step + 0.5) / steps;
      sum += this.rateAt(from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1]));
    }
    return steps > 0 ? (sum * length) / steps : 0;
  };

  private readonly rateOf = (cell: number): number => {
    const { grid } = this.floor;
    if (this.rates[cell] === 0)
      this.rates[cell] = this.leastRate + this.comfort.at(grid.x(cell), grid.y(cell));
    return this.rates[cell];
  };

  /** Between the four cells around the point. One that is barred bars only the points in itself. */
  private rateAt(x: number, y: number): number {
    const { grid } = this.floor;
    const { origin, cell, columns, rows } = grid;
    const column = Math.max(0, Math.min(columns - 1.000001, (x - origin.x) / cell - 0.5));
    const row = Math.max(0, Math.min(rows - 1.000001, (y - origin.y) / cell - 0.5));
    const first = Math.floor(column) + columns * Math.floor(row);
    const along = column % 1;
    const back = this.rateOf(first) * (1 - along) + this.rateOf(first + 1) * along;
    const front = this.rateOf(first + columns) * (1 - along) + this.rateOf(first + columns + 1) * along;
    const rate = back + (front - back) * (row % 1);
    return Number.isFinite(rate) ? rate : this.rateOf(Math.round(column) + columns * Math.round(row));
  }
}
