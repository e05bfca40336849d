import { z } from "zod";
import type { Infeasible } from "../../assessment/index.js";
import { directionTo, distanceBetween, type Point, type Pose } from "../../geometry/index.js";
import type { Spot } from "../schemas.js";
import type { Venue } from "../venue.js";
import { blockedStart } from "./excuses.js";
import { type Reconsidered, reconsider } from "./following.js";
import type { Navigator } from "./navigator.js";
import { noPath, type Path, spoken } from "./path.js";
import { navigatorFor, wayFields } from "./plan-path.js";
import { type Demand, demandOf, PURPOSES } from "./purposes.js";
import { visibleShare } from "./sight.js";

export const standpointRequest = z.strictObject({ ...wayFields, to: z.enum(PURPOSES), target: z.string() });

/** A path that ends where the agent should stand. */
export interface Standpoint extends Reconsidered {
  /** Where to point its eyes once it is there. */
  readonly lookAt?: readonly number[];
  /** The share of the target that is in sight from there. */
  readonly visibility?: number;
}

export function findStandpoint(venue: Venue, request: z.output<typeof standpointRequest>): Standpoint {
  const { from, weights, following } = request;
  const [agent, target] = [venue.agent(request.agent), venue.body(request.target)];
  const demand = demandOf(venue, agent, target, request.to);
  const starting = (start?: Spot): Navigator =>
    navigatorFor(venue, agent, [demand.middle, ...(following ?? [])], start, weights);
  const isFit = (end: Pose): boolean => demand.drawback(end) < Infinity && demand.serves(end);
  const path = following
    ? reconsider(starting(from), following, isFit, (start) => cheapest(starting(start), demand))
    : cheapest(starting(from), demand);
  const end = path.points.at(-1);
  return end && demand.lookAt
    ? { ...path, lookAt: demand.lookAt.toArray(), visibility: visibleShare(venue, agent, end, target) }
    : path;
}

/** Of all the places that are fit for the purpose, the one for which the way there and its drawbacks cost least. */
export function cheapest(navigator: Navigator, demand: Demand): Path {
  const { floor } = navigator;
  const failure = blockedStart(floor);
  if (failure) return noPath(failure);

  const best = { state: -1, cost: Infinity };
  const consider = (state: number, pose: Pose, cost: number): void => {
    const total = cost + demand.drawback(pose);
    if (!(total < best.cost)) return;
    const [x, y, heading = pose[2]] = goalAt(demand, pose);
    if (floor.canTurn(pose, heading) && demand.serves([x, y, heading]))
      Object.assign(best, { state, cost: total });
  };
  consider(-1, floor.start, 0);
  const leastRate = floor.venue.settings.comfort.distanceCost;
  const estimate = (cell: number): number =>
    leastRate * Math.max(0, distanceBetween(floor.pointOf(cell), demand.middle) - demand.range);
  const { search, posesTo } = navigator.explore({
    estimate,
    isGoal(cell, pose, cost, state) {
      if (floor.isOpen(cell)) consider(state, pose, cost);
      return cost + estimate(cell) >= best.cost;
    },
  });
  if (best.cost === Infinity) return noPath(excuse(navigator, demand, search.settled));
  const poses = best.state < 0 ? [floor.start] : posesTo(best.state);
  return navigator.finish(poses, goalAt(demand, poses[poses.length - 1]));
}

function goalAt({ lookAt }: Demand, point: Point): Spot {
  return lookAt ? [point[0], point[1], directionTo(point, [lookAt.x, lookAt.y])] : [point[0], point[1]];
}

function excuse({ floor }: Navigator, demand: Demand, reached: readonly number[]): Infeasible {
  const [x, y] = demand.middle;
  const name = floor.venue.nameOf(floor.agent);
  const isReached = new Set(reached);
  let elsewhere: Point | undefined;
  floor.grid.forEachWithin(
    [x - demand.range, y - demand.range, 0, x + demand.range, y + demand.range, 0],
    (cell) => {
      const point = floor.pointOf(cell);
      if (elsewhere || isReached.has(cell) || demand.drawback(point) === Infinity) return;
      const pose: Pose = [point[0], point[1], goalAt(demand, point)[2] ?? 0];
      if (!floor.obstacleAt(pose) && demand.serves(pose)) elsewhere = point;
    },
  );
  return elsewhere
    ? {
        reason: `${name} cannot get to any place where it could ${demand.wording}: they are unreachable.`,
        advice: [`Clear a way to ${spoken(elsewhere)}.`],
      }
    : {
        reason: `There is no place where ${name} could ${demand.wording}.`,
        advice: ["Make room around the target, or move it into the open."],
      };
}
