export {
  type Call,
  type Effects,
  type Handling,
  type RobotEffects,
  type Role,
  SAY,
  type Subtask,
  type Subtasks,
  WAIT,
} from "./domain/calls.js";
export { anyOrder, withProbability } from "./domain/combinators.js";
export type {
  Context,
  Deed,
  Event,
  HumanContext,
  Mind,
  MotionOracle,
  RobotContext,
  Statement,
  TeamContext,
  Wording,
} from "./domain/contexts.js";
export { asTriple } from "./domain/contexts.js";
export { Domain, NO_DOMAIN } from "./domain/domain.js";
export { type LoadedDomain, loadDomain, TRANSFERS } from "./domain/load.js";
export { type DomainOptions, type PlanOptions, planOptionsSchema } from "./domain/options.js";
export type { AbstractTask, Action, Repertoire } from "./domain/repertoire.js";
export {
  type Course,
  effortBalance,
  type SocialRule,
  undesirableSequence,
  undesirableState,
  wastedTime,
} from "./domain/social-rules.js";
export { Drawer } from "./drawing/drawer.js";
export type { Act, GraphContext, Performer } from "./graphs/acts.js";
export { type Branch, type BranchKind, Collaboration } from "./graphs/collaboration.js";
export { Consultant } from "./graphs/consultant.js";
export { type GraphFiles, readGraphFiles } from "./graphs/files.js";
export { taskFromDefinition } from "./graphs/from-specifications.js";
export { type GraphTexts, taskFromTexts } from "./graphs/from-texts.js";
export { RETRIEVAL, type Retrieval, retrievalTask } from "./graphs/retrieval.js";
export {
  type ArcSpecification,
  andOr,
  type GraphSpecification,
} from "./graphs/specification.js";
export type { GraphStatus, Strand } from "./graphs/strand.js";
export type { Task } from "./graphs/task.js";
export { arcOf, areRivals, isSameTrail, type Trail } from "./graphs/traversal.js";
export type { Assignment } from "./graphs/utility.js";
export { withChange } from "./imagining/change.js";
export type { Setting } from "./imagining/scenario.js";
export {
  type Consequences,
  type Difference,
  isPassive,
  noPlan,
  type Plan,
  type PlanStatus,
  type Script,
  type SearchResult,
  type Step,
} from "./plan.js";
export type { Brief, PastAction, Problem, Progress, TaskInput } from "./problem.js";
export type { OpenTasks } from "./refining/saved.js";
export { type Forecast, type Message, type Prospect, Rehearsal } from "./rehearsal.js";
export { connectSearcher, startSearchWorker } from "./remote/index.js";
export { SearchPool } from "./workers/pool.js";
export type { Searcher } from "./workers/searcher.js";
