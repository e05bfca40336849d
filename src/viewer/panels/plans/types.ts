import type { Term } from "../../api/types.js";
import type { Motion } from "../motion/types.js";

export interface Signature {
  readonly name: string;
  readonly role: "ROBOT" | "HUMAN" | "TEAM";
  readonly parameters: readonly string[];
  readonly primitive: boolean;
}

export interface Domain {
  readonly name: string;
  readonly actions: readonly string[];
  readonly signatures: readonly Signature[];
}

export interface Call {
  readonly name: string;
  readonly arguments: readonly Term[];
}

export interface Step extends Call {
  readonly id: string;
  readonly agents: readonly Term[] | null;
  readonly primitive: boolean;
  readonly parent: string | null;
  readonly utterance: string | null;
  readonly next: readonly string[];
  readonly probability: number | null;
  readonly deadEnd: boolean | null;
  readonly concurrent: boolean | null;
}

export interface Plan {
  readonly id: string;
  readonly status: "SOLVED" | "RISKY" | "UNSOLVABLE" | "TIMEOUT" | "CANCELLED";
  readonly cost: number | null;
  readonly branches: number;
  readonly first: readonly string[];
  readonly steps: readonly Step[];
  readonly streams: readonly unknown[] | null;
  readonly failure: string | null;
  readonly warnings: readonly string[];
}

export interface Execution {
  readonly id: string;
  readonly status:
    | "WAITING_FOR_ROBOT"
    | "RUNNING"
    | "WAITING_FOR_HUMAN"
    | "REPLANNING"
    | "PAUSED"
    | "SUCCEEDED"
    | "FAILED"
    | "CANCELLED";
  readonly plan: Pick<Plan, "id">;
  readonly taskGraph: string | null;
  readonly done: readonly Step[];
  readonly current: readonly Step[];
  readonly progress: number | null;
  readonly motion: Motion | null;
  readonly message: string | null;
  readonly incidents: readonly string[];
}

const STEP = "{ id agents name arguments primitive parent utterance next probability deadEnd concurrent }";
export const PLAN = `{ id status cost branches first steps ${STEP} streams { agent } failure warnings }`;
export const EXECUTION = `{ id status plan { id } taskGraph done ${STEP} current ${STEP} progress motion message incidents }`;

export const hasEnded = ({ status }: Execution): boolean =>
  ["SUCCEEDED", "FAILED", "CANCELLED"].includes(status);
export const isPassive = ({ name }: Call): boolean => name === "IDLE" || name === "WAIT";
