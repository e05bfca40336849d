import { MathUtils } from "three";
import { directionTo, distanceBetween, type Point, type Pose, pointBetween } from "../../geometry/index.js";
import { runningTotals } from "../../support/index.js";

/** The stretch behind and ahead of a place over which a corner is rounded off. */
const [BEHIND, AHEAD] = [0.25, 0.45];
/** How much farther along than their distance explains two neighbouring poses may lie, as when they cut a corner. */
const SHORTCUT = 1;

/** A global path, whose places are named by their mileage: the distance along it. */
export class Route {
  readonly length: number;
  /** Of each corner. */
  readonly mileages: readonly number[];

  /** Each corner has the heading with which the agent arrives there. There is at least one. */
  constructor(readonly corners: readonly Pose[]) {
    this.mileages = runningTotals(corners, distanceBetween);
    this.length = this.mileages[corners.length - 1];
  }

  /** Through the points at which a path turns. */
  static along(points: readonly Pose[]): Route {
    const isCorner = (point: Pose, index: number): boolean => {
      const [before, after] = [points[index - 1], points[index + 1]];
      if (!before || !after) return true;
      const straight = distanceBetween(before, after);
      return distanceBetween(before, point) + distanceBetween(point, after) > straight + 1e-9;
    };
    return new Route(points.filter(isCorner));
  }

  get end(): Pose {
    return this.corners[this.corners.length - 1];
  }

  /** The index of the corner at the end of the leg. */
  legAt(mileage: number): number {
    let leg = Math.min(1, this.corners.length - 1);
    while (leg < this.corners.length - 1 && this.mileages[leg] <= mileage) leg++;
    return leg;
  }

  at(mileage: number): Point {
    const leg = this.legAt(mileage);
    const length = leg > 0 ? this.mileages[leg] - this.mileages[leg - 1] : 0;
    if (length === 0) return this.corners[leg];
    const share = MathUtils.clamp((mileage - this.mileages[leg - 1]) / length, 0, 1);
    return pointBetween(this.corners[leg - 1], this.corners[leg], share);
  }

  directionAt(mileage: number): number {
    return directionTo(this.at(mileage - BEHIND), this.at(mileage + AHEAD));
  }

  /** To the left of the route, by a distance that may be negative. */
  beside(mileage: number, distance: number): Point {
    const [[x, y], direction] = [this.at(mileage), this.directionAt(mileage)];
    return [x - distance * Math.sin(direction), y + distance * Math.cos(direction)];
  }

  /** The mileage of the nearest place between two others. */
  nearest(point: Point, least = 0, most = Infinity): number {
    const { corners, mileages } = this;
    let best = MathUtils.clamp(least, 0, this.length);
    let bestSquare = Infinity;
    for (let leg = this.legAt(least); leg > 0 && leg < corners.length && mileages[leg - 1] <= most; leg++) {
      const from = corners[leg - 1];
      const begins = mileages[leg - 1];
      const length = mileages[leg] - begins;
      if (length === 0) continue;
      const alongX = (corners[leg][0] - from[0]) / length;
      const alongY = (corners[leg][1] - from[1]) / length;
      const offX = point[0] - from[0];
      const offY = point[1] - from[1];
      const along = MathUtils.clamp(
        MathUtils.clamp(offX * alongX + offY * alongY, least - begins, most - begins),
        0,
        length,
      );
      const square = (offX - along * alongX) ** 2 + (offY - along * alongY) ** 2;
      if (square >= bestSquare) continue;
      best = begins + along;
      bestSquare = square;
    }
    return best;
  }

  /** Of each point of a way that sets out near the beginning. It never skips to a stretch that only passes by. */
  mileagesOf(points: readonly Point[]): number[] {
    let mileage = 0;
    return points.map((point, index) => {
      const reach = SHORTCUT + distanceBetween(points[Math.max(0, index - 1)], point);
      mileage = this.nearest(point, mileage - reach, mileage + reach);
      return mileage;
    });
  }

  distanceTo(point: Point): number {
    return distanceBetween(point, this.at(this.nearest(point)));
  }

  /** What is left of it for an agent that is at a point near its beginning. */
  restFrom(point: Point): Route {
    const mileage = this.nearest(point, 0, 2 * SHORTCUT);
    const [[x, y], leg] = [this.at(mileage), this.legAt(mileage)];
    return new Route([[x, y, this.corners[leg][2]], ...this.corners.slice(leg)]);
  }
}
