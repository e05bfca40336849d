export type { Allotment } from "./allocation/allocate.js";
export type { Candidate } from "./allocation/rehearsing.js";
export { withJoints } from "./arm/hands.js";
export { jointsAt, type Trajectory } from "./arm/trajectory.js";
export { layerNames } from "./comfort/comfort.js";
export type { CostLayer } from "./comfort/layer.js";
export { loadLayers } from "./comfort/load-layers.js";
export type { ComparisonName, FindingOf, QuestionOf } from "./comparisons.js";
export { poseOf } from "./floor/silhouette.js";
export { displaced } from "./manipulation/actions/navigate.js";
export { explain } from "./manipulation/advice.js";
export { alternativesOf } from "./manipulation/alternatives.js";
export { armsOf, Limb } from "./manipulation/hands/limb.js";
export { carryingPoint } from "./manipulation/hands/plain.js";
export { poseInput } from "./manipulation/legs.js";
export { branchingSchema } from "./manipulation/manipulate.js";
export { namingPose, PUTTING, TAKING } from "./manipulation/named-poses.js";
export type { Outcome } from "./manipulation/outcome.js";
export {
  type Manipulation,
  type Placement,
  pinned,
  reportOf,
  type Stage,
  withoutTrajectories,
} from "./manipulation/report.js";
export { type ActionRequest, actionRequest } from "./manipulation/request.js";
export { sweepOf } from "./manipulation/sweep.js";
export { Trial } from "./manipulation/trial.js";
export { type Commission, commissionOf, type Manoeuvre } from "./manoeuvre.js";
export { occupancyOf, readMap } from "./maps/map-file.js";
export type { Path } from "./navigation/path.js";
export { type AnswerOf, PLANNERS, type PlannerName, type RequestOf, runPlanner } from "./planners.js";
export { type Cues, cuesOf, gazePlanOf, type Parties } from "./protocol/cues.js";
export { type MotionSettings, type MotionTuning, motionSettingsSchema } from "./settings.js";
export { Venue } from "./venue.js";
export { MotionPool } from "./workers/pool.js";
export { Replica } from "./workers/replica.js";
export {
  isFacts,
  type MotionFiles,
  SITE,
  type Site,
  type SiteUpdate,
  siteSince,
  type Update,
  updateSince,
  type Version,
} from "./workers/site.js";
export type { Variant } from "./workers/variants.js";
export type { Query } from "./workers/worker.js";
