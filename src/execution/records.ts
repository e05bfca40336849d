import type { Term } from "../knowledge/index.js";
import { withoutTrajectories } from "../motion/index.js";
import type { Step } from "../planning/index.js";
import { type Execution, hasEnded } from "./execution.js";
import { type Command, directionsOf } from "./links.js";

/** An execution as it is stored: plain JSON, without what it would take to go on. */
export interface ExecutionRecord {
  readonly execution: Execution;
  /** Commands that had not ended, with their deadlines in ISO 8601. */
  readonly outstanding: readonly {
    readonly robot: Term;
    readonly command: Omit<Command, "deadline"> & { readonly deadline: string };
  }[];
}

const bare = (steps: readonly Step[]): Step[] =>
  steps.map(({ script: _, manipulation, ...step }) =>
    manipulation ? { ...step, manipulation: withoutTrajectories(manipulation) } : step,
  );

function withoutMotion(command: Command): Command["parameters"] {
  const { motion: _, ...others } = command.parameters;
  return directionsOf(command) ? others : command.parameters;
}

export function recordOf(
  execution: Execution,
  outstanding: readonly { robot: Term; command: Command }[],
): ExecutionRecord {
  const { tasks: _, ...plan } = execution.plan;
  return {
    execution: {
      ...execution,
      plan: { ...plan, steps: bare(plan.steps) },
      done: bare(execution.done),
      current: bare(execution.current),
      motion: undefined,
    },
    outstanding: outstanding.map(({ robot, command }) => ({
      robot,
      // It is only ever sent again to be cancelled, so its motion is of no use.
      command: { ...command, parameters: withoutMotion(command), deadline: command.deadline.toISOString() },
    })),
  };
}

/** Nobody knows what happened while the server was down, so nothing goes on by itself. */
export function afterRestart({ execution }: ExecutionRecord): Execution {
  if (hasEnded(execution)) return execution;
  return {
    ...execution,
    status: "FAILED",
    current: [],
    progress: undefined,
    message: "The server was restarted.",
  };
}
