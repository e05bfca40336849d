import type { ObjectRelation } from "../relation.js";

/** Of the box that holds it, in cubic metres. Two digits are enough to tell the small one from the large one. */
export const volume: ObjectRelation = {
  name: "volume",
  kind: "object",
  values: (body) => (body.state.shape?.mechanism ? [] : [Number(body.volume.toPrecision(2))]),
};
