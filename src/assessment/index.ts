export { Assessor } from "./assessor.js";
export { allRelations } from "./custom-relations.js";
export { type AbilityKind, abilityOf, isPortable } from "./mightability/ability.js";
export { explainNoPlace, type Infeasible } from "./mightability/advice.js";
export {
  DISPLACEMENT,
  EFFORTS,
  type Effort,
  IMPOSSIBLE,
  type Level,
  LIMB,
  levelOf,
  NONE,
  TORSO,
  WHOLE_BODY,
} from "./mightability/effort.js";
export { EffortMaps } from "./mightability/effort-maps.js";
export { Mightability } from "./mightability/mightability.js";
export {
  candidatesNear,
  DEMANDS,
  findPlaces,
  judgePlace,
  type Place,
  type PlaceRequest,
  type PlaceTask,
} from "./mightability/places.js";
export { GEOMETRY } from "./pass.js";
export { SIGHT } from "./perception/appearance.js";
export { perceive } from "./perception/perceive.js";
export { applyReport, type Report } from "./perception/report.js";
export type { Track } from "./perception/track-table.js";
export { type Frame, Tracker } from "./perception/tracker.js";
export { canReach } from "./reach.js";
export type {
  Relation,
  Situation,
} from "./relation.js";
export { FieldOfView, Probe, visibilityScore } from "./sight.js";
export { type Standing, standingOf } from "./standing.js";
export { type Thresholds, thresholdsSchema } from "./thresholds.js";
