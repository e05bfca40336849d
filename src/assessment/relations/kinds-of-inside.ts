import { type Closure, closureAround, pointInside } from "../../geometry/index.js";
import type { PairRelation } from "../relation.js";
import { isIn } from "./is-in.js";

function kindOfInside(name: string, wanted: Closure): PairRelation {
  return {
    name,
    kind: "pair",
    refines: isIn,
    holds(body, container, { thresholds }) {
      const point = pointInside(body, container, thresholds.band) ?? body.centre;
      const { below, above } = closureAround(container, point);
      return below === wanted.below && above === wanted.above;
    },
  };
}

// A body that has the container below it goes where the container goes.
export const isClosedInside = kindOfInside("isClosedInside", { below: true, above: true });
export const isLyingInside = kindOfInside("isLyingInside", { below: true, above: false });
export const isCoveredBy = kindOfInside("isCoveredBy", { below: false, above: true });
export const isEnclosedBy = kindOfInside("isEnclosedBy", { below: false, above: false });
