import { type Brief, isPassive, type PastAction, type Step } from "../planning/index.js";
import { messageOf } from "../support/index.js";
import type { Activity, Finished, Means, Post } from "./activity.js";
import type { Execution, ExecutionStatus } from "./execution.js";
import { type Action, asPast } from "./itinerary.js";
import type { Sighting } from "./sightings.js";

/** Where several things go on at once, the first of these that applies is the execution's status. */
const URGENCY: readonly ExecutionStatus[] = ["WAITING_FOR_ROBOT", "RUNNING", "WAITING_FOR_HUMAN"];

/** What the supervisor gives to each execution. */
export interface Charter {
  readonly execution: string;
  readonly means: Means;
  publish(execution: Execution): void;
}

/** An activity, with the step that it sees through, or those among which a person chooses. */
export interface Occupation {
  readonly options: readonly Action[];
  readonly activity: Activity;
}

export type Standing = Pick<Execution, "plan" | "taskGraph" | "replans" | "message"> & {
  readonly isReplanning?: boolean;
};

/** What an execution does whether it follows a plan or a task graph: it handles events in turn, and keeps the record. */
export abstract class Undertaking implements Post {
  readonly execution: string;
  readonly means: Means;
  readonly past: PastAction[] = [];
  /** Every command that it has given, with its step unless it was a remark. */
  readonly commands = new Map<string, Action | undefined>();
  isPaused = false;
  protected ending: Pick<Execution, "status" | "message"> | undefined;
  private readonly queue: (() => void)[] = [];
  private finished: readonly Step[] = [];
  private incidents: readonly string[] = [];

  constructor(private readonly charter: Charter) {
    this.execution = charter.execution;
    this.means = charter.means;
  }

  abstract get brief(): Brief;

  get state(): Execution {
    const { execution: id, done, incidents, occupations } = this;
    const activities = occupations.map(({ activity }) => activity);
    const { isReplanning, ...standing } = this.standing;
    const urgent = URGENCY.find((each) => activities.some(({ status }) => status === each)) ?? "RUNNING";
    return {
      id,
      done,
      incidents,
      current: occupations.flatMap(({ options }) => options),
      progress: activities.find(({ progress }) => progress !== undefined)?.progress,
      motion: activities.find(({ motion }) => motion)?.motion,
      status: this.isPaused ? "PAUSED" : isReplanning ? "REPLANNING" : urgent,
      ...standing,
      ...this.ending,
    };
  }

  serially(work: () => void): void {
    if (this.queue.push(work) > 1) return;
    for (const each of this.queue) {
      try {
        each();
        if (!this.ending) this.advance();
      } catch (error) {
        this.end("FAILED", messageOf(error));
      }
    }
    this.queue.length = 0;
    this.charter.publish(this.state);
  }

  newCommandId(step?: Action): string {
    const id = `${this.execution}.${this.commands.size + 1}`;
    this.commands.set(id, step);
    return id;
  }

  note(incident: string): void {
    this.incidents = [...this.incidents, incident];
  }

  start(): void {
    this.serially(() => {});
  }

  setPaused(isPaused: boolean): void {
    this.serially(() => {
      if (this.isPaused === isPaused) return;
      this.isPaused = isPaused;
      for (const { activity } of this.occupations) activity.proceed();
    });
  }

  cancel(message?: string): void {
    this.serially(() => this.end("CANCELLED", message));
  }

  record({ step, consequences, utterance }: Finished): void {
    this.finished = [...this.finished, utterance === undefined ? step : { ...step, utterance }];
    if (!isPassive(step)) this.past.push(asPast(step));
    if (consequences) this.means.surroundings.record(this.brief, consequences, utterance !== undefined);
  }

  end(status: ExecutionStatus, message?: string): void {
    this.ending ??= { status, message };
    this.stop();
  }

  /** Whether the action means anything to this execution. */
  abstract hear(sighting: Sighting): boolean;

  protected get done(): readonly Step[] {
    return this.finished;
  }

  protected abstract get occupations(): readonly Occupation[];

  protected abstract get standing(): Standing;

  /** Begins whatever is due, until all that is left is to wait. */
  protected abstract advance(): void;

  protected abstract stop(): void;
}
