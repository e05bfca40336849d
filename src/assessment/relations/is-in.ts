import { pointInside } from "../../geometry/index.js";
import type { PairRelation } from "../relation.js";

/** Among a container's walls, or within a plain solid, which stands for a closed box. */
export const isIn: PairRelation = {
  name: "isIn",
  kind: "pair",
  holds: (body, container, { thresholds }, held) =>
    pointInside(body, container, held ? thresholds.band : 0) !== undefined,
};
