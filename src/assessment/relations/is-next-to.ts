import { Vector3 } from "three";
import { type Body, gapBetween } from "../../geometry/index.js";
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
    if (subject.centre.distanceTo(object.centre) > subject.radius + object.radius + nextTo + slack)
      return false;
    const [one, other] = subject.id < object.id ? [subject, object] : [object, subject];
    if (gapBetween(one.hull, other.hull) > nextTo + slack) return false;
    return isOutside(one, other) && isOutside(other, one);
  },
};

const levelled = new Vector3();

const isOutside = ({ centre }: Body, other: Body): boolean =>
  other.hull.depthInBox(levelled.set(centre.x, centre.y, other.centre.z)) < 0;
