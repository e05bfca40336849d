import type { Term } from "../knowledge/index.js";
import type { Prospect } from "../planning/index.js";
import { type Activity, type Post, type Result, Waits } from "./activity.js";
import { Dispatch, type Ending } from "./dispatch.js";
import type { ExecutionStatus } from "./execution.js";
import { type Action, asPast, robotsOf, textOf } from "./itinerary.js";
import type { Directions, RobotLink } from "./links.js";
import { Performer } from "./manoeuvres/performer.js";
import { routineFor } from "./manoeuvres/routines.js";
import { evidenceFor, isSo, lacking, perceivedPart, sentence } from "./recognition.js";

/** A robot's step: it waits for the robot, checks the precondition, commands, and then checks the effects. */
export class Errand implements Activity {
  private readonly robots: readonly Term[];
  private readonly links: readonly RobotLink[];
  private readonly waits: Waits;
  private dispatches: (Dispatch | Performer)[] = [];
  private readonly endings: Ending[] = [];
  /** How it was expected to go when it was commanded. */
  private prospect: Prospect | undefined;
  private performer: Performer | undefined;
  private isDoubting = false;
  private isStopped = false;

  constructor(
    private readonly post: Post,
    private readonly step: Action,
    private readonly conclude: (result: Result) => void,
  ) {
    this.robots = robotsOf(post.brief, step.agents);
    this.links = this.robots.map((robot) => post.means.links.to(robot));
    this.waits = new Waits(post);
  }

  get status(): ExecutionStatus {
    const isReady = (link: RobotLink): boolean => (this.isCommitted ? link.isConnected : link.isFree);
    return this.links.every(isReady) || this.endings.length === this.links.length
      ? "RUNNING"
      : "WAITING_FOR_ROBOT";
  }

  get progress(): number | undefined {
    return this.dispatches[0]?.progress;
  }

  get motion(): Directions | undefined {
    return this.performer?.motion;
  }

  get isCommitted(): boolean {
    return this.prospect !== undefined;
  }

  proceed(): void {
    this.performer?.nudge();
    if (this.isCommitted) return;
    const { post, waits } = this;
    waits.clear();
    this.isDoubting = false;
    if (post.isPaused) return;
    const { deadline } = post.means.patience;
    for (const link of this.links)
      waits.on(
        (listener) => link.changes.subscribe(listener),
        () => this.attempt(),
      );
    waits.after(deadline, () =>
      this.conclude({
        kind: "end",
        status: "FAILED",
        reason: `${this.robots.join(" or ")} was not ready for ${textOf(this.step)} within ${deadline} s.`,
      }),
    );
    this.attempt();
  }

  stop(): void {
    this.isStopped = true;
    this.waits.clear();
    for (const dispatch of this.dispatches) dispatch.cancel(`${this.step.name} was cancelled`);
  }

  /** Nothing can change between the check and the command, since both happen in this one call. */
  private attempt(): void {
    if (this.isCommitted || !this.links.every(({ isFree }) => isFree)) return;
    const prospect = this.rehearse();
    if (prospect.isDone) this.conclude({ kind: "done", steps: [{ step: this.step }] });
    else if (prospect.isPossible) this.command(prospect);
    else if (!this.isDoubting) {
      // Perception flickers, and people walk past.
      this.isDoubting = true;
      this.waits.on(this.post.means.surroundings.onChange, () => this.attempt());
      this.waits.after(this.post.means.patience.settleWithin, () =>
        this.conclude({ kind: "setback", reason: `The precondition of ${textOf(this.step)} is false.` }),
      );
    }
  }

  private rehearse(): Prospect {
    const { brief, past } = this.post;
    const { surroundings } = this.post.means;
    const { script, utterance } = this.step;
    if (script.isGiven) return { ...script, utterance, isPossible: true, isDone: false };
    if (!script.isMessage) {
      const prospect = surroundings.rehearsal(brief).action(asPast(this.step), past);
      const { handling, news, beliefs } = script;
      // What a geometric action promises was worked out with the plan.
      return handling
        ? { ...prospect, news, beliefs, moves: { planner: "manipulate", request: { actions: [handling] } } }
        : prospect;
    }
    const [, told] = script.beliefs;
    const isPossible = isSo(told, surroundings);
    return {
      ...script,
      utterance,
      isPossible,
      isDone: isPossible && isSo(told, surroundings, brief.agents[1]),
    };
  }

  private command(prospect: Prospect): void {
    const { post, step } = this;
    this.prospect = prospect;
    this.waits.clear();
    // The status depends on the connection, and every event that is handled publishes it.
    for (const link of this.links)
      this.waits.on(
        (listener) => link.changes.subscribe(listener),
        () => {},
      );
    const order = {
      name: step.name,
      arguments: step.arguments,
      parameters: step.parameters ?? {},
      utterance: prospect.utterance,
    };
    const terms = {
      step,
      isStillFit: () => this.isStillFit(prospect),
      onEnd: (ending: Ending) => this.hear(ending, prospect),
    };
    const [first, ...others] = this.robots;
    // In a joint action, the motion is the first robot's.
    this.performer = prospect.moves && new Performer(post, first, order, terms, routineFor(prospect.moves));
    this.dispatches = [
      this.performer ?? new Dispatch(post, first, order, terms),
      ...others.map((robot) => new Dispatch(post, robot, order, terms)),
    ];
  }

  /** If its effects show, the robot has evidently got the command, and only has to repeat its report. */
  private isStillFit(prospect: Prospect): boolean {
    try {
      return evidenceFor(prospect, this.post.means.surroundings) > 0 || this.rehearse().isPossible;
    } catch {
      // The domain's error comes to light when the step is tried again.
      return false;
    }
  }

  private hear(ending: Ending, prospect: Prospect): void {
    this.endings.push(ending);
    const failure = this.endings.find(({ status }) => status !== "SUCCEEDED");
    if (ending.status === "LOST" || ending.status === "CANCELLED") {
      this.endings.pop();
      this.conclude({
        kind: "end",
        status: ending.status === "LOST" ? "FAILED" : "CANCELLED",
        reason: ending.reason,
      });
    } else if (this.endings.length < this.robots.length) {
      if (failure)
        for (const dispatch of this.dispatches) dispatch.cancel(`Another robot failed at ${this.step.name}`);
    } else if (failure && "reason" in failure)
      this.conclude({ kind: "setback", reason: failure.reason, failed: this.step, isFinal: failure.isFinal });
    else this.checkEffects(prospect);
  }

  private checkEffects(prospect: Prospect): void {
    const { step, waits } = this;
    const { surroundings, patience } = this.post.means;
    const expected = () => perceivedPart(prospect.news, surroundings);
    const look = (): boolean => {
      const hasShown = isSo(expected(), surroundings);
      if (hasShown)
        this.conclude({
          kind: "done",
          steps: [{ step, consequences: prospect, utterance: prospect.utterance }],
        });
      return hasShown;
    };
    if (look() || this.isStopped) return;
    waits.on(surroundings.onChange, look);
    waits.after(patience.settleWithin, () => {
      const { added, removed } = lacking(expected(), surroundings);
      const faults = [
        ...added.map((fact) => `${sentence(fact)} does not hold`),
        ...removed.map((fact) => `${sentence(fact)} still holds`),
      ];
      if (!look())
        this.conclude({
          kind: "setback",
          reason: `${textOf(step)} was reported as done, but ${faults.join(" and ")}.`,
          failed: step,
        });
    });
  }
}
