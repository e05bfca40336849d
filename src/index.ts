export { type Server, type ServerOptions, serve } from "./api/index.js";
export type { Relation, Situation, Thresholds } from "./assessment/index.js";
export type { Behaviour, Command, Execution, Patience } from "./execution/index.js";
export type { Body, BodyInput, ShapeInput } from "./geometry/index.js";
export type { Derivation, Fact, Term, Triple, Truth } from "./knowledge/index.js";
export type { Reference } from "./language/index.js";
export type { CostLayer, Manipulation, Manoeuvre, Path } from "./motion/index.js";
export {
  type AbstractTask,
  type Act,
  type Action,
  type ArcSpecification,
  andOr,
  anyOrder,
  type Call,
  type Context,
  type Course,
  type Deed,
  Domain,
  type DomainOptions,
  type Effects,
  type Event,
  effortBalance,
  type GraphContext,
  type GraphSpecification,
  type Handling,
  type HumanContext,
  type Mind,
  type MotionOracle,
  type Plan,
  type PlanOptions,
  type Repertoire,
  type RobotContext,
  type RobotEffects,
  type SocialRule,
  type Statement,
  type Step,
  type Subtasks,
  type TeamContext,
  undesirableSequence,
  undesirableState,
  WAIT,
  type Wording,
  wastedTime,
  withProbability,
} from "./planning/index.js";
export { type Clock, DeixisError, type ErrorCode } from "./support/index.js";
export {
  type Change,
  type Divergence,
  type LoadReport,
  type Motion,
  type RecordingSummary,
  type Revision,
  type RosNotice,
  type TaskGraph,
  type Understanding,
  World,
  type WorldOptions,
} from "./world/index.js";
