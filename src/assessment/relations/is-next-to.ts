import { gapBetween } from "../../geometry/index.js";
import type { PairRelation } from "../relation.js";

/** Near, at about the same height, and with neither over or within the other. It holds both ways. */
export const isNextTo: PairRelation = {
  name: "isNextTo",
  kind: "pair",
  holds(subject, object, { thresholds: { nextTo, contact, band } }, held) {
    if (subject.isArea || object.isArea) return false;
    const slack = held ? band : 0;
    const sharedHeight = Math.min(subject.top, object.top) - Math.max(subject.bottom, object.bottom);
    const isLevel =
      sharedHeight > contact - slack / 2 || Math.abs(subject.bottom - object.bottom) <= contact + slack;
    if (!isLevel) return false;
    const [one, other] = subject.id < object.id ? [subject, object] : [object, subject];
    if (gapBetween(one.hull, other.hull) > nextTo + slack) return false;
    return [one, other].every((body) => {
      const rest = body === one ? other : one;
      return body.hull.depthInBox(rest.centre.clone().setZ(body.centre.z)) < 0;
    });
  },
};
