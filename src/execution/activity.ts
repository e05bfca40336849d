import type { Term } from "../knowledge/index.js";
import type { Brief, Consequences, PastAction } from "../planning/index.js";
import type { Clock, Unsubscribe } from "../support/index.js";
import type { ExecutionStatus } from "./execution.js";
import type { Action } from "./itinerary.js";
import type { Directions, RobotLinks } from "./links.js";
import type { Airspace } from "./manoeuvres/airspace.js";
import type { Patience } from "./patience.js";
import type { Surroundings } from "./surroundings.js";

/** What all executions share. */
export interface Means {
  readonly surroundings: Surroundings;
  readonly links: RobotLinks;
  readonly airspace: Airspace;
  readonly clock: Clock;
  readonly patience: Patience;
  /** The execution that a robot is in, if any. */
  engagementOf(robot: Term): string | undefined;
}

/** What an activity has of the execution that it serves. */
export interface Post {
  readonly means: Means;
  readonly execution: string;
  readonly brief: Brief;
  readonly past: readonly PastAction[];
  readonly isPaused: boolean;
  newCommandId(step?: Action): string;
  /** Everything that happens to an execution goes through here, so that no event is handled in the middle of another. */
  serially(work: () => void): void;
  note(incident: string): void;
}

/** Why the plan cannot simply go on. */
export interface Setback {
  readonly reason: string;
  /** The action that failed. */
  readonly failed?: Action;
  /** It is not to be tried again. */
  readonly isFinal?: boolean;
  /** The person who does not respond. */
  readonly absent?: Term;
}

export interface Finished {
  readonly step: Action;
  /** What is to be recorded of it. */
  readonly consequences?: Consequences;
  /** What a robot really said, which may differ from what was planned. */
  readonly utterance?: string;
}

export type Result =
  | {
      readonly kind: "done";
      readonly steps: readonly Finished[];
    }
  | ({ readonly kind: "setback" } & Setback)
  /** Going on could be unsafe. */
  | { readonly kind: "end"; readonly status: "FAILED" | "CANCELLED"; readonly reason: string };

/** Seeing one duty through. It gives its result at most once. */
export interface Activity {
  readonly status: ExecutionStatus;
  readonly progress?: number;
  readonly motion?: Directions;
  /** A robot has been given a command, whose end has to be waited for. */
  readonly isCommitted: boolean;
  /** Begins, or goes on after the execution was paused or resumed. */
  proceed(): void;
  stop(): void;
}

/** Timers and subscriptions that end together. */
export class Waits {
  private stops: Unsubscribe[] = [];

  constructor(private readonly post: Post) {}

  after(seconds: number, work: () => void): void {
    this.on((listener) => this.post.means.clock.after(seconds * 1000, listener), work);
  }

  /** An event that was already queued when the waits were cleared is dropped. */
  on(subscribe: (listener: () => void) => Unsubscribe, work: () => void): void {
    const { stops } = this;
    stops.push(subscribe(() => this.post.serially(() => stops === this.stops && work())));
  }

  clear(): void {
    for (const stop of this.stops) stop();
    this.stops = [];
  }
}
