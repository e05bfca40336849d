import type { Relation } from "../relation.js";
import { isAtLeftOf, isInFrontOf } from "./directions.js";
import { hasLeftHandMode, hasRightHandMode, isRestingHandOn } from "./hand-modes.js";
import { hasJustMoved } from "./has-just-moved.js";
import { hasPosture } from "./has-posture.js";
import { isAbove } from "./is-above.js";
import { isFacing } from "./is-facing.js";
import { isHolding } from "./is-holding.js";
import { isIn } from "./is-in.js";
import { isInArea } from "./is-in-area.js";
import { isInTheAir } from "./is-in-the-air.js";
import { isLookingAt } from "./is-looking-at.js";
import { isNextTo } from "./is-next-to.js";
import { isOnTopOf } from "./is-on-top-of.js";
import { isPointingAt } from "./is-pointing-at.js";
import { isReachableBy } from "./is-reachable-by.js";
import { isVisibleBy } from "./is-visible-by.js";
import { isClosedInside, isCoveredBy, isEnclosedBy, isLyingInside } from "./kinds-of-inside.js";
import { isMoving, partMotions } from "./motion.js";
import { proxemicZones } from "./proxemic-zones.js";
import { volume } from "./volume.js";

/** In the order of assessment: each may ask about those before it. */
export const BUILT_IN_RELATIONS: readonly Relation[] = [
  isIn,
  isClosedInside,
  isLyingInside,
  isCoveredBy,
  isEnclosedBy,
  isInArea,
  isOnTopOf,
  isAbove,
  isNextTo,
  isAtLeftOf,
  isInFrontOf,
  isHolding,
  hasJustMoved,
  isInTheAir,
  volume,
  isMoving,
  ...partMotions,
  hasPosture,
  isRestingHandOn,
  hasLeftHandMode,
  hasRightHandMode,
  isVisibleBy,
  isReachableBy,
  isLookingAt,
  isPointingAt,
  isFacing,
  ...proxemicZones,
];
