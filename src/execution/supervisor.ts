import type { Term } from "../knowledge/index.js";
import type { Plan } from "../planning/index.js";
import { badInput, type Clock, DeixisError, notFound, Signal } from "../support/index.js";
import { type CommandReport, RobotLinks } from "./links.js";
import { type Execution, hasEnded, type Patience, Run } from "./run.js";
import type { Surroundings } from "./surroundings.js";

/** Older executions that have ended are forgotten. */
const MOST_KEPT = 1000;

/** Runs plans, one at a time on each robot. */
export class Supervisor {
  readonly links = new RobotLinks();
  readonly changes = new Signal<Execution>();
  private readonly runs = new Map<string, Run>();

  constructor(
    private readonly surroundings: Surroundings,
    private readonly clock: Clock,
    private readonly patience: Patience,
    private readonly newId: () => string,
  ) {}

  find(id: string): Execution | undefined {
    return this.runs.get(id)?.state;
  }

  get(id: string): Execution {
    return this.run(id).state;
  }

  get active(): Execution[] {
    return [...this.runs.values()].map(({ state }) => state).filter((state) => !hasEnded(state));
  }

  execute(plan: Plan): Execution {
    if (plan.status !== "SOLVED" && plan.status !== "RISKY") {
      throw new DeixisError(
        "CONFLICT",
        `The plan ${plan.id} is ${plan.status}, so there is nothing to execute.`,
      );
    }
    const busy = this.active.find((execution) => execution.plan.robot === plan.robot);
    if (busy)
      throw new DeixisError(
        "CONFLICT",
        `${plan.robot} is busy with the execution ${busy.id}. Cancel that first.`,
      );
    const { surroundings, clock, patience } = this;
    const publish = (execution: Execution): void => this.changes.emit(execution);
    const run = new Run(this.newId(), plan, {
      surroundings,
      clock,
      patience,
      publish,
      link: this.links.to(plan.robot),
    });
    this.runs.set(run.state.id, run);
    const oldest = this.runs.size > MOST_KEPT && [...this.runs.values()].find(({ state }) => hasEnded(state));
    if (oldest) this.runs.delete(oldest.state.id);
    run.start();
    return run.state;
  }

  cancel(id: string): Execution {
    this.run(id).cancel();
    return this.get(id);
  }

  reportCommand(report: CommandReport): Execution {
    const { id, progress = 0 } = report;
    if (!(progress >= 0 && progress <= 1)) throw badInput("progress must be from 0 to 1.");
    const run = [...this.runs.values()].find(({ commands }) => commands.has(id));
    if (!run)
      throw notFound(
        "command",
        id,
        [...this.runs.values()].flatMap(({ commands }) => [...commands]),
      );
    run.report(report);
    return run.state;
  }

  /** The executions that were waiting for this action. */
  reportAction(agent: Term, name: string, given?: readonly Term[]): Execution[] {
    return [...this.runs.values()].filter((run) => run.hear(agent, name, given)).map(({ state }) => state);
  }

  private run(id: string): Run {
    const run = this.runs.get(id);
    if (!run) throw notFound("execution", id, this.runs.keys());
    return run;
  }
}
