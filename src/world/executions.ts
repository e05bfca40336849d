import {
  type Behaviour,
  type Command,
  type CommandReport,
  type Commissioned,
  type Execution,
  type ExecutionRecord,
  type GraphRun,
  hasEnded,
  type Patience,
  type Sighting,
  type Stage,
  Supervisor,
  simulate,
} from "../execution/index.js";
import type { Term } from "../knowledge/index.js";
import type { Unsubscribe } from "../support/index.js";
import type { Frames } from "./frames.js";
import type { Ledger } from "./ledger.js";
import type { Mobility } from "./motion.js";
import type { Planner } from "./planner.js";
import { Steering } from "./steering.js";
import { surroundingsOf } from "./surroundings.js";

/** Running plans on robots, and following the people in them. */
export class Executions {
  private readonly supervisor: Supervisor;
  private readonly steering: Steering;

  constructor(
    private readonly ledger: Ledger,
    private readonly planner: Planner,
    private readonly frames: Frames,
    mobility: Mobility,
    patience: Patience,
    newId: () => string,
  ) {
    this.supervisor = new Supervisor(
      surroundingsOf(ledger, planner, mobility),
      ledger.clock,
      patience,
      newId,
    );
    this.steering = new Steering(this.supervisor);
  }

  /** If `steered`, it pauses wherever a person has several options, until one is taken or given to `chooseStep`. */
  execute({ plan: id, steered }: { plan: string; steered?: boolean }): Execution {
    const plan = this.planner.get(id);
    return steered ? this.steering.start(plan) : this.supervisor.execute(plan);
  }

  /** @internal */
  executeGraph(task: Commissioned): GraphRun {
    return this.supervisor.executeGraph(task);
  }

  /** A simulated person carries the step out, and a real one is taken to have done so. */
  chooseStep({ execution, step }: { execution: string; step: string }): Execution {
    return this.steering.choose(execution, step);
  }

  find({ id }: { id: string }): Execution | undefined {
    return this.supervisor.find(id);
  }

  /** Those that have not ended. */
  active(): Execution[] {
    return this.supervisor.active();
  }

  /** Commands that are under way run to their end, and no others are sent. */
  pause({ id }: { id: string }): Execution {
    return this.steering.setPaused(id, true);
  }

  resume({ id }: { id: string }): Execution {
    return this.steering.setPaused(id, false);
  }

  /** Also asks its robots to stop their commands. */
  cancel({ id }: { id: string }): Execution {
    return this.supervisor.cancel(id);
  }

  /** Cancels every execution, or one robot's. */
  stopAll({ robot }: { robot?: Term } = {}): Execution[] {
    const executions = this.supervisor.active(robot === undefined ? undefined : this.ledger.robot(robot));
    return executions.map(({ id }) => this.supervisor.cancel(id));
  }

  /** Resolves when the execution has ended, in whatever way. The process stays alive for it. */
  ended({ id }: { id: string }): Promise<Execution> {
    return new Promise((resolve) => {
      if (hasEnded(this.supervisor.get(id))) resolve(this.supervisor.get(id));
      else {
        const anchor = setInterval(() => {}, 60_000);
        const stop = this.supervisor.changes.subscribe((execution) => {
          if (execution.id !== id || !hasEnded(execution)) return;
          stop();
          clearInterval(anchor);
          resolve(execution);
        });
      }
    });
  }

  /** A robot's word on a command. Repeating a report changes nothing. */
  reportCommand(report: CommandReport): Execution {
    return this.supervisor.reportCommand(report);
  }

  /** A person's action that was recognised elsewhere. Returns the executions to which it meant anything. */
  reportAction({ agent, name, arguments: given }: Sighting): Execution[] {
    const { names } = this.ledger;
    const planned = this.supervisor.active().flatMap(({ plan, current }) => [...plan.steps, ...current]);
    // An unforeseen action's effects are recorded, so a misspelt name must not get that far.
    const spelt = given?.map((term) => {
      const text = names.format(names.parse(term));
      const isFamiliar =
        names.terms.isLiteral(names.parse(term)) || planned.some((step) => step.arguments.includes(text));
      return isFamiliar ? text : names.format(this.ledger.entity(term));
    });
    return this.supervisor.reportAction({
      agent: names.format(this.ledger.agent(agent)),
      name,
      arguments: spelt,
    });
  }

  /** Connects a robot. Its unfinished command is sent again, under the same id. */
  onCommand({ robot }: { robot: Term }, receive: (command: Command) => void): Unsubscribe {
    return this.supervisor.means.links.to(this.ledger.robot(robot)).connect(receive);
  }

  /** With an `id`, that execution's present state comes first. */
  onChange({ id }: { id?: string }, listener: (execution: Execution) => void): Unsubscribe {
    if (id !== undefined) listener(this.supervisor.get(id));
    return this.supervisor.changes.subscribe((execution) => {
      if (id === undefined || execution.id === id) listener(execution);
    });
  }

  /** Lets simulated robots and people carry out the plans. */
  simulate(behaviour: Behaviour = {}): Unsubscribe {
    const { ledger } = this;
    const stage: Stage = {
      names: ledger.names,
      truth: () => ledger.beliefs.truth,
      move: (upsert) => this.frames.submit({ upsert }),
      isSteered: (execution) => this.steering.isSteered(execution),
      choices: this.steering.choices,
    };
    const robots = [...ledger.beliefs.agents]
      .filter(([, kind]) => kind === "ROBOT")
      .map(([id]) => ledger.names.format(id));
    return simulate(stage, this.supervisor, robots, behaviour);
  }

  /**
   * Tells of every change, with a way to get what is to be stored.
   * @internal
   */
  onRecord(listener: (execution: Execution, record: () => ExecutionRecord) => void): Unsubscribe {
    return this.supervisor.changes.subscribe((execution) =>
      listener(execution, () => this.supervisor.record(execution)),
    );
  }

  /**
   * Oldest first.
   * @internal
   */
  restore(records: readonly ExecutionRecord[]): void {
    for (const record of records) this.supervisor.restore(record);
  }

  /** @internal */
  close(): void {
    for (const { id } of this.supervisor.active()) this.supervisor.cancel(id, "The server was shut down.");
  }
}
