export { type Server, type ServerOptions, serve } from "./api/index.js";
export type { Relation, Situation, Thresholds } from "./assessment/index.js";
export type { Command, Execution } from "./execution/index.js";
export type { Body, BodyInput, ShapeInput } from "./geometry/index.js";
export type { Derivation, Fact, Term, Triple, Truth } from "./knowledge/index.js";
export type { Reference } from "./language/index.js";
export {
  type Call,
  type Context,
  Domain,
  type Effects,
  type HumanContext,
  type Mind,
  type Plan,
  type Repertoire,
  type RobotContext,
  type Statement,
  type Step,
  WAIT,
  type Wording,
} from "./planning/index.js";
export { type Clock, DeixisError, type ErrorCode } from "./support/index.js";
export {
  type Change,
  type Divergence,
  type LoadReport,
  type Revision,
  type Understanding,
  World,
  type WorldOptions,
} from "./world/index.js";
