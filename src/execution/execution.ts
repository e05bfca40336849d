import type { Plan, Step } from "../planning/index.js";
import type { Directions } from "./links.js";

export type ExecutionStatus =
  | "WAITING_FOR_ROBOT"
  | "RUNNING"
  | "WAITING_FOR_HUMAN"
  | "REPLANNING"
  | "PAUSED"
  | "SUCCEEDED"
  | "FAILED"
  | "CANCELLED";

/** An execution at one instant. */
export interface Execution {
  readonly id: string;
  readonly status: ExecutionStatus;
  /** The latest, once it has replanned. */
  readonly plan: Plan;
  /** The one that it carries out. Its plan is then what was last simulated of that. */
  readonly taskGraph?: string;
  /** Of all its plans. */
  readonly done: readonly Step[];
  /** The robots' steps, and those among which people may choose. */
  readonly current: readonly Step[];
  /** How far the robot says that it is with its step, from 0 to 1. */
  readonly progress?: number;
  /** What the robot was last told of how to move, while its step lasts. */
  readonly motion?: Directions;
  /** Why it has failed, or is replanning. */
  readonly message?: string;
  /** All that went otherwise than planned, in order. */
  readonly incidents: readonly string[];
  readonly replans: number;
}

export const hasEnded = ({ status }: Pick<Execution, "status">): boolean =>
  status === "SUCCEEDED" || status === "FAILED" || status === "CANCELLED";
