import type { Vector3 } from "three";
import {
  type AgentBody,
  type Body,
  closureAround,
  pointInside,
  type Scene,
  type Stance,
} from "../geometry/index.js";
import { Probe } from "./sight.js";

/** How far behind the plane of the chest a shoulder lets the hand go. */
export const BEHIND_THE_CHEST = 0.1;
/** How far above a container's rim the wrist passes. */
const OVER_THE_RIM = 0.03;

export function reachProbe(scene: Scene, agent: AgentBody, target: Body): Probe {
  return new Probe(scene, target, (body) => body.id !== target.id && body.id !== agent.id);
}

/** Whether a straight arm, or one bent over the rim of an open container, can touch the target. */
export function canReach(scene: Scene, agent: AgentBody, stance: Stance, target: Body, slack = 0): boolean {
  const length = agent.anatomy.measures.armLength + slack;
  if (stance.shoulders.every((shoulder) => shoulder.distanceTo(target.centre) > length + target.radius))
    return false;
  const probe = reachProbe(scene, agent, target);
  const [forwardX, forwardY] = [Math.cos(stance.yaw), Math.sin(stance.yaw)];

  return stance.shoulders.some((shoulder) => {
    if (target.hull.distanceTo(shoulder) > length) return false;
    const isAhead = ({ x, y }: Vector3, share: number): boolean =>
      ((x - shoulder.x) * forwardX + (y - shoulder.y) * forwardY) * share >= -BEHIND_THE_CHEST - slack;
    const touches = (point: Vector3): boolean => {
      const share = probe.share(shoulder, point);
      return (
        share * shoulder.distanceTo(point) <= length &&
        isAhead(point, share) &&
        probe.isClear(shoulder, point, share)
      );
    };
    // The nearest part of a large body may lie between its samples.
    const nearest = target.solids.map((solid) => solid.nearestInBox(shoulder).lerp(solid.centre, 0.02));
    if (nearest.some((point) => target.distanceTo(point) === 0 && touches(point))) return true;
    if (target.samples.some(touches)) return true;
    const wrist = probe.lastObstacle && wristOver(probe.lastObstacle, target);
    if (!wrist || !isAhead(wrist, 1) || shoulder.distanceTo(wrist) + wrist.z - target.top > length)
      return false;
    return probe.isClear(shoulder, wrist) && probe.isClear(wrist, target.centre);
  });
}

function wristOver(container: Body, target: Body): Vector3 | undefined {
  const point = pointInside(target, container);
  if (!point || closureAround(container, point).above) return undefined;
  return target.centre.clone().setZ(Math.max(container.top, target.top) + OVER_THE_RIM);
}
