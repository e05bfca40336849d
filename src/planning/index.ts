export type { Context, HumanContext, Mind, RobotContext, Statement, Wording } from "./contexts.js";
export { type Call, Domain, type Effects, type Repertoire, WAIT } from "./domain.js";
export { withEffects } from "./imagination.js";
export { definitionsOf, loadDomain } from "./load-domain.js";
export { type Difference, isPassive, type Plan, type PlanStatus, type Step, type TaskInput } from "./plan.js";
export { SearchPool } from "./pool.js";
export { callsFor } from "./solve.js";
