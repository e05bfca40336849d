import { type Body, enclose } from "../geometry/index.js";
import type { Trace } from "./relation.js";

/** A body that has moved a little leaves one trace, which halves the searching. An area leaves none. */
export function tracesOf(before: Body | undefined, after: Body | undefined): Trace[] {
  if (!before || before.isArea) return after && !after.isArea ? [traceOf(after)] : [];
  if (!after || after.isArea) return [traceOf(before)];
  const step = before.centre.distanceTo(after.centre);
  if (step > after.radius) return [traceOf(before), traceOf(after)];
  return [
    {
      bounds: enclose([before, after]),
      centre: before.centre.clone().lerp(after.centre, 0.5),
      radius: Math.max(before.radius, after.radius) + step / 2,
      isOpaque: !before.state.transparent || !after.state.transparent,
    },
  ];
}

function traceOf({ bounds, centre, radius, state }: Body): Trace {
  return { bounds, centre, radius, isOpaque: !state.transparent };
}
