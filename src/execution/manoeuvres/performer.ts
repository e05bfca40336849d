import type { Term } from "../../knowledge/index.js";
import type { AnswerOf, PlannerName, RequestOf, Venue } from "../../motion/index.js";
import { DeixisError, messageOf, rounded, Signal } from "../../support/index.js";
import { type Post, Waits } from "../activity.js";
import { Dispatch, type Ending, type Order, type Terms } from "../dispatch.js";
import type { Directions } from "../links.js";

/** Leaves a routine from wherever it is. */
export class Ended extends Error {
  constructor(readonly ending: Ending) {
    super(ending.status);
  }
}

export const failure = (reason: string): Ended => new Ended({ status: "FAILED", reason });
export const finalFailure = (reason: string): Ended => new Ended({ status: "FAILED", reason, isFinal: true });

/** One of the commands of a routine. By default it has the action's name. */
export interface Cue {
  readonly motion?: Directions;
  readonly name?: string;
  readonly utterance?: string;
  /** Checked in the very call that sends it. */
  isFit?(): boolean;
}

/**
 * Carries out an action that takes searches, and perhaps several commands. Its routine reads as a plain sequence:
 * every wait in it is one of this class's, and ends it if the action has been stopped meanwhile.
 */
export class Performer {
  /** What the robot was last told. */
  motion: Directions | undefined;
  /** How the latest command ended, once it has. */
  ending: Ending | undefined;
  /** Counts the changes of the world, so that a routine can tell whether there is anything new. */
  changes = 0;
  private dispatch: Dispatch | undefined;
  private stopping: string | undefined;
  /** Since the latest cue was asked for. */
  private hasBeenPaused = false;
  private deadline: number;
  private readonly seconds: number;
  private readonly nudges = new Signal<void>();
  private readonly helpers: Performer[] = [];

  constructor(
    readonly post: Post,
    readonly robot: Term,
    readonly order: Order,
    private readonly terms: Terms,
    routine: (performer: Performer) => Promise<void>,
  ) {
    this.seconds = terms.step?.script.deadline ?? post.means.patience.deadline;
    this.deadline = this.now + this.seconds;
    void this.perform(routine);
  }

  get progress(): number | undefined {
    return this.dispatch?.progress;
  }

  /** Seconds. */
  get now(): number {
    return this.post.means.clock.now() / 1000;
  }

  get venue(): Venue {
    return this.post.means.surroundings.venue();
  }

  /** Of what the robot says. */
  get language(): string {
    return this.post.means.surroundings.rehearsal(this.post.brief).language;
  }

  get isCommanding(): boolean {
    return this.dispatch !== undefined && this.ending === undefined;
  }

  cancel(reason: string): void {
    this.stopping ??= reason;
    this.dispatch?.cancel(reason);
    for (const helper of this.helpers) helper.cancel(reason);
    this.nudges.emit();
  }

  /** The execution has been paused or resumed. */
  nudge(): void {
    this.hasBeenPaused = true;
    for (const helper of this.helpers) helper.nudge();
    this.nudges.emit();
  }

  /** Something that the helpers may be waiting for has happened. */
  wakeHelpers(): void {
    for (const helper of this.helpers) helper.nudges.emit();
  }

  /** False while the robot is in another execution. */
  mayEnlist(robot: Term): boolean {
    return [undefined, this.post.execution].includes(this.post.means.engagementOf(robot));
  }

  /** Has a robot play a part of this action. It is paused and stopped with the whole. */
  async enlist(robot: Term, routine: (helper: Performer) => Promise<void>): Promise<Ending> {
    const { post, order, terms, helpers } = this;
    this.leaveIfStopped();
    const link = post.means.links.to(robot);
    link.borrower = post.execution;
    const own = robot === this.robot ? order : { ...order, utterance: undefined };
    // The precondition is that of the whole action, so it need only hold for the very first command.
    const isStillFit = (): boolean => helpers.some(({ dispatch }) => dispatch) || terms.isStillFit();
    const ending = await new Promise<Ending>((onEnd) => {
      helpers.push(new Performer(post, robot, own, { step: terms.step, isStillFit, onEnd }, routine));
    });
    if (link.borrower === post.execution) link.borrower = undefined;
    return ending;
  }

  note(incident: string): void {
    this.post.serially(() => this.post.note(incident));
  }

  ask<Name extends PlannerName>(planner: Name, request: RequestOf<Name>): Promise<AnswerOf<Name>> {
    return this.post.means.surroundings.planMotion(planner, request);
  }

  /** Whether `test` came to pass within so many seconds. It is tried whenever anything happens. */
  until(test: () => boolean, seconds = Infinity): Promise<boolean> {
    return this.wait(() => {
      this.leaveIfStopped();
      return test();
    }, seconds);
  }

  /** Of the command that is under way. */
  endsWithin(seconds: number): Promise<boolean> {
    return this.wait(() => !this.isCommanding, seconds);
  }

  /**
   * Sends a command. It is false instead if the cue is no longer fit, or if the robot had to be waited for or the
   * execution was paused, since the cue is then out of date.
   */
  async begin({ motion, name = this.order.name, utterance, isFit }: Cue): Promise<boolean> {
    const { post, robot, order, terms } = this;
    const isFirst = this.dispatch === undefined;
    this.leaveIfStopped();
    if (this.hasBeenPaused || post.isPaused || !post.means.links.to(robot).isFree) {
      await this.awaitRobot(name);
      this.hasBeenPaused = false;
      return false;
    }
    this.checkDeadline();
    // The search took time, and so the precondition is checked again.
    if (isFirst && !terms.isStillFit()) throw failure(`The precondition of ${order.name} ceased to hold.`);
    if (isFit && !isFit()) return false;
    const spoken = [isFirst ? order.utterance : undefined, utterance].filter(Boolean).join(" ") || undefined;
    const command = {
      ...order,
      name,
      utterance: spoken,
      parameters: { ...order.parameters, ...(motion && { motion }) },
    };
    post.serially(() => {
      [this.motion, this.ending] = [motion, undefined];
      const dispatch: Dispatch = new Dispatch(post, robot, command, {
        step: terms.step,
        seconds: rounded(this.deadline - this.now, 3),
        isStillFit: () => (!isFirst || terms.isStillFit()) && (isFit?.() ?? true),
        onEnd: (ending) => {
          if (this.dispatch === dispatch) this.ending ??= ending;
          this.nudges.emit();
        },
      });
      this.dispatch = dispatch;
    });
    return true;
  }

  /** A command that is under way has a deadline of its own. */
  checkDeadline(): void {
    if (this.now >= this.deadline && !this.isCommanding && !this.post.isPaused)
      throw failure(`${this.robot} did not finish ${this.order.name} within ${this.seconds} s.`);
  }

  /** Sends the command that is under way again, with other directions. */
  revise(motion: Directions): void {
    this.post.serially(() => {
      if (!this.isCommanding || this.stopping) return;
      this.motion = motion;
      this.dispatch?.revise({ ...this.order.parameters, motion });
    });
  }

  /** Waits for the command that is under way, and leaves the routine unless it succeeds. */
  async finish(): Promise<void> {
    await this.endsWithin(Infinity);
    if (this.ending && this.ending.status !== "SUCCEEDED") throw new Ended(this.ending);
  }

  /** From its sending to its end. `cueFor` is asked again whenever its cue has gone out of date. */
  async command(cueFor: () => Cue | Promise<Cue>): Promise<void> {
    while (!(await this.begin(await cueFor())));
    await this.finish();
  }

  /** Stops the command that is under way, so as to go on otherwise. True if the robot had finished it all the same. */
  async interrupt(reason: string): Promise<boolean> {
    if (!this.isCommanding) return this.finish().then(() => true);
    this.post.serially(() => this.dispatch?.cancel(reason));
    await this.endsWithin(Infinity);
    if (this.ending?.status === "LOST") throw new Ended(this.ending);
    return this.ending?.status === "SUCCEEDED";
  }

  /** Patience does not run out during a pause. */
  private async awaitRobot(command: string): Promise<void> {
    const { post, robot } = this;
    const pausedAt = this.now;
    await this.until(() => !post.isPaused);
    this.deadline += this.now - pausedAt;
    if (await this.until(() => post.means.links.to(robot).isFree, this.deadline - this.now)) return;
    throw new Ended({
      status: "LOST",
      reason: `${robot} was not ready for ${command} within ${this.seconds} s.`,
    });
  }

  private async wait(test: () => boolean, seconds: number): Promise<boolean> {
    let isLate = false;
    const stopTimer = this.post.means.clock.after(Math.max(0, seconds) * 1000, () => {
      isLate = true;
      this.nudges.emit();
    });
    try {
      while (!test()) {
        if (isLate) return false;
        await this.nudges.next();
      }
      return true;
    } finally {
      stopTimer();
    }
  }

  /** While a command is under way, its end says what came of the stop. */
  private leaveIfStopped(): void {
    if (!this.stopping || this.isCommanding) return;
    throw this.ending?.status === "LOST" ? new Ended(this.ending) : failure(`${this.stopping}.`);
  }

  private async perform(routine: (performer: Performer) => Promise<void>): Promise<void> {
    const { post, robot } = this;
    const waits = new Waits(post);
    waits.on(post.means.surroundings.onChange, () => {
      this.changes++;
      this.nudges.emit();
    });
    for (const { changes } of [post.means.links.to(robot), post.means.airspace])
      waits.on(
        (listener) => changes.subscribe(listener),
        () => this.nudges.emit(),
      );
    let ending: Ending = { status: "SUCCEEDED" };
    try {
      // The routine never runs within the handling of an event.
      await Promise.resolve(this).then(routine);
    } catch (error) {
      ending = endingOf(error, this.order.name);
      if (this.isCommanding)
        await this.interrupt(`${this.order.name} could not go on`).catch(
          (lost: Ended) => (ending = lost.ending),
        );
    }
    waits.clear();
    post.serially(() => this.terms.onEnd(ending));
  }
}

/** A slip in the request would only happen again, so it ends the execution. */
function endingOf(error: unknown, action: string): Ending {
  if (error instanceof Ended) return error.ending;
  const isPassing = error instanceof DeixisError && error.code !== "BAD_INPUT";
  return { status: isPassing ? "FAILED" : "LOST", reason: `The motion of ${action}: ${messageOf(error)}` };
}
