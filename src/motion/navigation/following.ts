import { z } from "zod";
import { distanceBetween, type Pose } from "../../geometry/index.js";
import { minBy } from "../../support/index.js";
import { spotSchema } from "../schemas.js";
import type { Navigator } from "./navigator.js";
import { lengthOf, type Path } from "./path.js";

export const followingSchema = z
  .array(
    spotSchema
      .refine(({ length }) => length === 3, "needs 3 numbers: x, y, heading")
      .transform((spot) => spot as Pose),
  )
  .readonly()
  .refine(({ length }) => length > 0, "needs the points of a path");

export interface Reconsidered extends Path {
  /** Given `following`: false if the answer is just what is left of it. */
  readonly revised?: boolean;
}

/**
 * Plans again for an agent that is under way, after Sisbot 2008, section 5.2. A new path branches off a little
 * ahead, so that the agent need not swerve, and is taken only if it is clearly better, so that it does not dither.
 */
export function reconsider<Answer extends Path>(
  navigator: Navigator,
  following: readonly Pose[],
  isGoal: (end: Pose) => boolean,
  planFrom: (start: Pose) => Answer,
): Answer & Reconsidered {
  const { floor } = navigator;
  const { lookAhead, strayDistance, improvement } = floor.venue.settings.replanning;
  const nearest = minBy(following.keys(), (index) => distanceBetween(following[index], floor.start)) ?? 0;
  const rest = following.slice(nearest);
  const blocked = rest.findIndex((pose, index) => {
    const [x, y] = rest[Math.max(0, index - 1)];
    return index > 0 && floor.obstacleOn([x, y, pose[2]], pose) !== undefined;
  });
  const isOnIt = distanceBetween(rest[0], floor.start) <= strayDistance;
  const speed = Math.hypot(...floor.venue.velocityOf(floor.agent));
  const ahead = rest.findIndex((_, index) => lengthOf(rest.slice(0, index + 1)) >= speed * lookAhead);
  const fork = ahead < 0 ? rest.length - 1 : ahead;
  const canKeepTo = isOnIt && fork > 0 && (blocked < 0 || blocked > fork);
  const lead = canKeepTo ? rest.slice(0, fork) : [];
  const fresh = planFrom(canKeepTo ? rest[fork] : floor.start);
  const points = fresh.failure ? [] : [...lead, ...fresh.points];
  const [cost, present] = [navigator.costAlong(points), navigator.costAlong(rest)];

  const isStillGood = isOnIt && blocked < 0 && present < Infinity && isGoal(rest[rest.length - 1]);
  if (isStillGood && (fresh.failure || cost >= (1 - improvement) * present))
    return {
      ...fresh,
      failure: undefined,
      points: rest,
      length: lengthOf(rest),
      cost: present,
      revised: false,
    };
  return fresh.failure ? fresh : { ...fresh, points, length: lengthOf(points), cost, revised: true };
}
