import {
  type Command,
  type CommandReport,
  type Execution,
  hasEnded,
  type Patience,
  Simulator,
  type Stage,
  Supervisor,
} from "../execution/index.js";
import type { Term } from "../knowledge/index.js";
import type { Step } from "../planning/index.js";
import { badInput, type Unsubscribe } from "../support/index.js";
import type { Frames } from "./frames.js";
import type { Ledger } from "./ledger.js";
import type { Planner } from "./planner.js";
import { surroundingsOf } from "./surroundings.js";

/** Running plans on robots, and following the people in them. */
export class Executions {
  private readonly supervisor: Supervisor;

  constructor(
    private readonly ledger: Ledger,
    private readonly planner: Planner,
    private readonly frames: Frames,
    patience: Patience,
    newId: () => string,
  ) {
    this.supervisor = new Supervisor(surroundingsOf(ledger), ledger.clock, patience, newId);
  }

  execute({ plan }: { plan: string }): Execution {
    return this.supervisor.execute(this.planner.get(plan));
  }

  find({ id }: { id: string }): Execution | undefined {
    return this.supervisor.find(id);
  }

  cancel({ id }: { id: string }): Execution {
    return this.supervisor.cancel(id);
  }

  /** Resolves when the execution has ended, in whatever way. */
  ended({ id }: { id: string }): Promise<Execution> {
    return new Promise((resolve) => {
      if (hasEnded(this.supervisor.get(id))) resolve(this.supervisor.get(id));
      else {
        const stop = this.supervisor.changes.subscribe((execution) => {
          if (execution.id !== id || !hasEnded(execution)) return;
          stop();
          resolve(execution);
        });
      }
    });
  }

  /** A robot's word on a command. Repeating a report changes nothing. */
  reportCommand(report: CommandReport): Execution {
    return this.supervisor.reportCommand(report);
  }

  /** A person's action that was recognised elsewhere. Returns the executions that were waiting for it. */
  reportAction({
    agent,
    name,
    arguments: given,
  }: {
    agent: Term;
    name: string;
    arguments?: readonly Term[];
  }): Execution[] {
    const { names } = this.ledger;
    const spelt = given?.map((term) => names.format(names.parse(term)));
    return this.supervisor.reportAction(names.format(this.ledger.agent(agent)), name, spelt);
  }

  /** Connects a robot. Its unfinished commands are sent again, under the same ids. */
  onCommand({ robot }: { robot: Term }, receive: (command: Command) => void): Unsubscribe {
    const id = this.ledger.agent(robot);
    if (this.ledger.beliefs.agents.get(id) !== "ROBOT") throw badInput(`${robot} is not a robot.`);
    return this.supervisor.links.to(this.ledger.names.format(id)).connect(receive);
  }

  /** With an `id`, that execution's present state comes first. */
  onChange({ id }: { id?: string }, listener: (execution: Execution) => void): Unsubscribe {
    if (id !== undefined) listener(this.supervisor.get(id));
    return this.supervisor.changes.subscribe((execution) => {
      if (id === undefined || execution.id === id) listener(execution);
    });
  }

  /** Lets simulated robots and people carry out the plans. Each person takes the option that `choose` picks. */
  simulate(choose: (options: readonly Step[]) => Step = ([first]) => first): Unsubscribe {
    const { ledger } = this;
    const stage: Stage = {
      names: ledger.names,
      truth: () => ledger.beliefs.truth,
      move: (upsert) => this.frames.submit({ upsert }),
    };
    const simulator = new Simulator(stage, this.supervisor, choose);
    const robots = [...ledger.beliefs.agents]
      .filter(([, kind]) => kind === "ROBOT")
      .map(([id]) => ledger.names.format(id));
    const stops = [simulator.playPeople(), ...robots.map((robot) => simulator.playRobot(robot))];
    return () => {
      for (const stop of stops) stop();
    };
  }

  /** @internal */
  close(): void {
    for (const { id } of this.supervisor.active) this.supervisor.cancel(id);
  }
}
