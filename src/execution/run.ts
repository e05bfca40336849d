import type { Term } from "../knowledge/index.js";
import { isPassive, type Plan, type Step } from "../planning/index.js";
import { type Clock, messageOf, type Unsubscribe } from "../support/index.js";
import type { CommandReport, RobotLink } from "./links.js";
import { recognise } from "./recognition.js";
import type { Surroundings } from "./surroundings.js";

export type ExecutionStatus =
  "WAITING_FOR_ROBOT" | "RUNNING" | "WAITING_FOR_HUMAN" | "SUCCEEDED" | "FAILED" | "CANCELLED";

/** An execution at one instant. */
export interface Execution {
  readonly id: string;
  readonly status: ExecutionStatus;
  readonly plan: Plan;
  readonly done: readonly Step[];
  /** The robot's step, or the steps among which the person may choose. */
  readonly current: readonly Step[];
  /** How far the robot says that it is with its step, from 0 to 1. */
  readonly progress?: number;
  readonly message?: string;
}

export const hasEnded = ({ status }: Execution): boolean =>
  status === "SUCCEEDED" || status === "FAILED" || status === "CANCELLED";

export interface Patience {
  /** Seconds after which a person who may do nothing is taken to have chosen that. */
  readonly idleAfter: number;
  /** Seconds after which an execution gives up on a person who has to act. */
  readonly giveUpAfter: number;
}

export interface Means {
  readonly surroundings: Surroundings;
  readonly link: RobotLink;
  readonly clock: Clock;
  readonly patience: Patience;
  publish(execution: Execution): void;
}

/** Takes one plan through its steps: it commands the robot's, and watches for the person's. */
export class Run {
  state: Execution;
  /** The ids of all the commands that it has given. */
  readonly commands = new Set<string>();
  private readonly steps: ReadonlyMap<string, Step>;
  private command: string | undefined;
  /** Ends whatever the run is waiting for. */
  private stopWaiting: Unsubscribe[] = [];

  constructor(
    id: string,
    plan: Plan,
    private readonly means: Means,
  ) {
    this.steps = new Map(plan.steps.map((step) => [step.id, step]));
    this.state = { id, plan, status: "RUNNING", done: [], current: [] };
  }

  start(): void {
    this.begin(this.state.plan.first);
  }

  /** A report on any command but the present one is a repeat, and changes nothing. */
  report({ id: command, status, progress, message }: CommandReport): void {
    if (status === "RUNNING") {
      if (command === this.command && (progress ?? this.state.progress) !== this.state.progress)
        this.update({ progress });
      return;
    }
    this.means.link.settle(command);
    if (command !== this.command) return;
    const [step] = this.state.current;
    if (status === "SUCCEEDED") this.finish([step]);
    else
      this.end(
        status,
        `The robot reported ${step.name} as ${status.toLowerCase()}${message ? `: ${message}` : "."}`,
      );
  }

  /** Whether the action was one that this run was waiting for. */
  hear(agent: Term, name: string, given: readonly Term[] | undefined): boolean {
    const fits = (step: Step): boolean =>
      step.agent === agent &&
      step.name === name &&
      (given === undefined || String(step.arguments) === String(given));
    const steps = this.state.status === "WAITING_FOR_HUMAN" ? this.state.current.filter(fits) : [];
    const isClear = new Set(steps.map((step) => String(step.arguments))).size === 1;
    if (isClear) this.finish(steps.slice(0, 1));
    return isClear;
  }

  cancel(): void {
    if (hasEnded(this.state)) return;
    const { command } = this;
    this.end("CANCELLED");
    if (command) this.means.link.cancel(command);
  }

  private begin(ids: readonly string[]): void {
    const options = ids.map(this.stepOf);
    if (options.length === 0) this.end("SUCCEEDED");
    else if (options.length === 1 && isPassive(options[0])) this.finish(options);
    else if (options[0].agent === this.state.plan.robot) this.commandRobot(options[0]);
    else this.watchPerson(options);
  }

  private commandRobot(step: Step): void {
    const { link } = this.means;
    const { id: execution, done } = this.state;
    const id = `${execution}.${done.length + 1}`;
    const show = (): void =>
      this.update({ status: link.isConnected ? "RUNNING" : "WAITING_FOR_ROBOT", current: [step] });
    this.command = id;
    this.commands.add(id);
    this.stopWaiting = [link.connection.subscribe(show)];
    show();
    const { name, arguments: given, utterance, parameters } = step;
    // A listener may have cancelled on hearing of the new step.
    if (this.command === id)
      link.send({ id, execution, name, arguments: given, utterance, parameters, cancel: false });
  }

  private watchPerson(options: readonly Step[]): void {
    const { surroundings, clock, patience } = this.means;
    const look = (): boolean => {
      const taken = recognise(options, this.stepOf, surroundings);
      if (taken) this.finish(taken);
      return taken !== undefined;
    };
    if (look()) return;
    const idle = options.find(isPassive);
    const expected = options.map(({ name }) => name).join(" or ");
    const giveUp = (): void =>
      this.end("FAILED", `${options[0].agent} did not ${expected} within ${patience.giveUpAfter} s.`);
    this.stopWaiting = [
      surroundings.onChange(look),
      idle
        ? clock.after(patience.idleAfter * 1000, () => this.finish([idle]))
        : clock.after(patience.giveUpAfter * 1000, giveUp),
    ];
    this.update({ status: "WAITING_FOR_HUMAN", current: options });
  }

  private finish(steps: readonly Step[]): void {
    this.stop();
    const last = steps[steps.length - 1];
    this.state = { ...this.state, done: [...this.state.done, ...steps], current: [], progress: undefined };
    try {
      for (const step of steps) this.means.surroundings.record(this.state.plan, step);
    } catch (error) {
      this.end("FAILED", `The effects of ${last.name} could not be recorded: ${messageOf(error)}`);
    }
    if (hasEnded(this.state)) return;
    if (last.deadEnd)
      this.end("FAILED", `${last.agent} chose ${last.name}, after which the plan cannot go on.`);
    else this.begin(last.next);
  }

  private end(status: ExecutionStatus, message?: string): void {
    this.stop();
    this.update({ status, message, current: [] });
  }

  private stop(): void {
    this.command = undefined;
    for (const stop of this.stopWaiting.splice(0)) stop();
  }

  private update(changes: Partial<Execution>): void {
    this.state = { ...this.state, ...changes };
    this.means.publish(this.state);
  }

  private readonly stepOf = (id: string): Step => this.steps.get(id) as Step;
}
