import { Cone, EVERYWHERE } from "../../geometry/index.js";
import type { AccessRelation } from "../relation.js";
import { canSee } from "../sight.js";

/** Some part of it is in the agent's field of view, with nothing opaque in between. */
export const isVisibleBy: AccessRelation = {
  name: "isVisibleBy",
  kind: "access",
  holds(body, agent, situation, held) {
    const view = situation.mightability(agent).view(held ? situation.thresholds.angularBand : 0);
    return canSee(situation.scene, view, body, held && situation.thresholds.band > 0);
  },
  shadow({ centre, radius, isOpaque }, agent, situation) {
    const view = situation.mightability(agent).view(situation.thresholds.angularBand);
    if (!isOpaque || view.outside(centre) > radius) return undefined;
    const distance = centre.distanceTo(view.eye);
    if (distance <= radius) return EVERYWHERE;
    return new Cone(
      view.eye,
      centre.clone().sub(view.eye).divideScalar(distance),
      Math.asin(radius / distance),
    );
  },
};
