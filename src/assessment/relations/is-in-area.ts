import type { PairRelation } from "../relation.js";

/** Its centre is within the area. One area may be in a larger one. */
export const isInArea: PairRelation = {
  name: "isInArea",
  kind: "pair",
  holds: (body, area, { thresholds }, held) =>
    area.isArea &&
    (!body.isArea || body.volume < area.volume) &&
    area.distanceTo(body.centre) <= (held ? thresholds.band : 0),
};
