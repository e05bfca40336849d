import type { Term } from "../knowledge/index.js";
import type { Plan, Step } from "../planning/index.js";
import { badInput, type Clock, DeixisError, notFound, Signal } from "../support/index.js";
import type { Means } from "./activity.js";
import { type Execution, hasEnded } from "./execution.js";
import { type Commissioned, GraphRun } from "./graphs/graph-run.js";
import { executable, robotsOf } from "./itinerary.js";
import { type CommandReport, RobotLinks } from "./links.js";
import { Airspace } from "./manoeuvres/airspace.js";
import type { Patience } from "./patience.js";
import { afterRestart, type ExecutionRecord, recordOf } from "./records.js";
import { Run } from "./run.js";
import type { Sighting } from "./sightings.js";
import type { Surroundings } from "./surroundings.js";
import type { Charter, Undertaking } from "./undertaking.js";

/** Older executions that have ended are forgotten. */
const MOST_KEPT = 1000;

/** Runs plans and task graphs, one at a time on each robot. */
export class Supervisor {
  readonly changes = new Signal<Execution>();
  readonly means: Means;
  private readonly runs = new Map<string, Undertaking>();
  /** Executions from before a restart. */
  private readonly restored = new Map<string, Execution>();
  private readonly unfinished = new Set<Undertaking>();

  constructor(
    surroundings: Surroundings,
    clock: Clock,
    patience: Patience,
    private readonly newId: () => string,
  ) {
    const links = new RobotLinks(clock, patience.stopWithin);
    this.means = {
      surroundings,
      clock,
      patience,
      links,
      airspace: new Airspace(),
      engagementOf: (robot) => this.active(robot)[0]?.id,
    };
  }

  find(id: string): Execution | undefined {
    return this.runs.get(id)?.state ?? this.restored.get(id);
  }

  get(id: string): Execution {
    const execution = this.find(id);
    if (!execution) throw notFound("execution", id, this.runs.keys());
    return execution;
  }

  /** Those that have not ended, or those of them that have this robot. */
  active(robot?: Term): Execution[] {
    return [...this.unfinished]
      .filter(
        ({ brief, execution }) =>
          !robot || robotsOf(brief).includes(robot) || this.means.links.to(robot).borrower === execution,
      )
      .map(({ state }) => state);
  }

  execute(given: Plan): Execution {
    const plan = executable(given);
    return this.launch((charter) => new Run(charter, plan)).state;
  }

  executeGraph(task: Commissioned): GraphRun {
    return this.launch((charter) => new GraphRun(charter, task));
  }

  setPaused(id: string, isPaused: boolean): Execution {
    const { status } = this.get(id);
    if (hasEnded({ status }))
      throw new DeixisError("CONFLICT", `The execution ${id} has already ended as ${status}.`);
    this.runs.get(id)?.setPaused(isPaused);
    return this.get(id);
  }

  cancel(id: string, message?: string): Execution {
    this.runs.get(id)?.cancel(message);
    return this.get(id);
  }

  reportCommand(report: CommandReport): Execution {
    const { id, progress = 0 } = report;
    if (!(progress >= 0 && progress <= 1)) throw badInput("progress must be from 0 to 1.");
    const execution = executionOf(id);
    const commands = this.runs.get(execution)?.commands;
    if (!commands?.has(id) && !this.restored.has(execution))
      throw notFound("command", id, commands?.keys() ?? []);
    this.means.links.report(report);
    return this.get(execution);
  }

  /** The step that a command stands for. A remark of the supervisor's own has none. */
  stepOf(command: string): Step | undefined {
    return this.runs.get(executionOf(command))?.commands.get(command);
  }

  /** The executions to which the action meant anything. */
  reportAction(sighting: Sighting): Execution[] {
    return [...this.unfinished].filter((run) => run.hear(sighting)).map(({ state }) => state);
  }

  record(execution: Execution): ExecutionRecord {
    return recordOf(execution, this.means.links.outstandingIn(execution.id));
  }

  /** A robot that was in the middle of a command is told to stop it when it connects. */
  restore(record: ExecutionRecord): void {
    this.restored.set(record.execution.id, afterRestart(record));
    const sender = { onReport() {}, onSilence() {}, isStillFit: () => false };
    for (const { robot, command } of record.outstanding)
      this.means.links
        .to(robot)
        .send({ ...command, revision: 0, deadline: new Date(command.deadline), cancel: true }, sender);
  }

  private launch<Kind extends Undertaking>(make: (charter: Charter) => Kind): Kind {
    let published: Execution | undefined;
    const run: Kind = make({
      execution: this.newId(),
      means: this.means,
      publish: (execution) => {
        if (hasEnded(execution)) this.unfinished.delete(run);
        if (published && isSame(published, execution)) return;
        published = execution;
        this.changes.emit(execution);
      },
    });
    for (const robot of robotsOf(run.brief)) {
      const [busy] = this.active(robot);
      if (busy)
        throw new DeixisError(
          "CONFLICT",
          `${robot} is busy with the execution ${busy.id}. Cancel that first.`,
        );
    }
    this.runs.set(run.execution, run);
    this.unfinished.add(run);
    const oldest =
      this.runs.size > MOST_KEPT && [...this.runs.values()].find((each) => !this.unfinished.has(each));
    if (oldest) this.runs.delete(oldest.execution);
    run.start();
    return run;
  }
}

const executionOf = (command: string): string => command.slice(0, command.lastIndexOf("."));

function isSame(one: Execution, other: Execution): boolean {
  const fields = ["status", "plan", "done", "progress", "motion", "message", "incidents"] as const;
  const isSameStep = (step: Step, position: number): boolean => step === other.current[position];
  return (
    fields.every((field) => one[field] === other[field]) &&
    one.current.length === other.current.length &&
    one.current.every(isSameStep)
  );
}
