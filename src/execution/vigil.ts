import type { Term } from "../knowledge/index.js";
import { isPassive, type Message, type Progress } from "../planning/index.js";
import { type Activity, type Post, type Result, Waits } from "./activity.js";
import { type Action, asPast, type Itinerary, textOf } from "./itinerary.js";
import { evidenceFor, recognise } from "./recognition.js";
import { remind } from "./reminders.js";
import { Voice } from "./voice.js";

export interface Watch {
  readonly options: readonly Action[];
  readonly itinerary: Itinerary;
  progress(): Progress;
  /** What the robot has just asked for, which a prompt repeats. */
  readonly request: string | undefined;
  /** The plan seems not to fit any more, but the person may yet act on it. */
  doubt(reason: string): void;
  conclude(result: Result): void;
}

/** A person's turn: it watches for their action, puts right what would mislead them, and reminds them. */
export class Vigil implements Activity {
  readonly status = "WAITING_FOR_HUMAN";
  readonly isCommitted = false;
  private readonly person: Term;
  private readonly eyes: Waits;
  private readonly timers: Waits;
  private readonly voice: Voice;
  private readonly said = new Set<string>();
  private hasWorldChanged = false;
  /** How many reviews in a row have found that the person can do nothing that the plan expects. */
  private misfits = 0;

  constructor(
    private readonly post: Post,
    private readonly watch: Watch,
  ) {
    [this.person] = watch.options[0].agents;
    this.eyes = new Waits(post);
    this.timers = new Waits(post);
    this.voice = new Voice(post);
    this.eyes.on(post.means.surroundings.onChange, () => {
      this.hasWorldChanged = true;
      this.look();
    });
  }

  /** A paused execution still sees what the person does, but its patience does not run. */
  proceed(): void {
    this.timers.clear();
    if (this.look() || this.post.isPaused) return;
    const { idleAfter } = this.post.means.patience;
    const idle = this.watch.options.find(isPassive);
    if (idle) this.timers.after(idleAfter, () => this.finish([idle]));
    else {
      const { person, expected, watch } = this;
      remind(this.post, this.timers, this.voice, {
        person,
        expected,
        request: watch.request,
        conclude: watch.conclude,
      });
    }
    this.hasWorldChanged = true;
    this.review();
  }

  stop(): void {
    this.eyes.clear();
    this.timers.clear();
    this.voice.hush();
  }

  private finish(steps: readonly Action[]): void {
    this.watch.conclude({ kind: "done", steps: steps.map((step) => ({ step, consequences: step.script })) });
  }

  private get expected(): string[] {
    return this.watch.options.filter((step) => !isPassive(step)).map(textOf);
  }

  private look(): boolean {
    const { brief } = this.post;
    const { surroundings } = this.post.means;
    const doer = { agent: this.person, place: brief.agents.indexOf(this.person) };
    const weigh = (step: Action): number =>
      isPassive(step) ? 0 : evidenceFor(step.script, surroundings, doer);
    const taken = recognise(this.watch.options, this.watch.itinerary, weigh);
    if (taken) this.finish(taken);
    return taken !== undefined;
  }

  /** Frames come far too often to ask the domain at each. */
  private review(): void {
    this.timers.after(this.post.means.patience.settleWithin / 2, () => this.review());
    if (this.voice.isSpeaking || (!this.hasWorldChanged && this.misfits !== 1)) return;
    this.hasWorldChanged = false;
    const { choices, message } = this.forecast();
    const { expected } = this;
    const isAsPlanned =
      choices.length === expected.length && choices.every((choice) => expected.includes(choice));
    const isAllowedFor = isAsPlanned && this.watch.options[0].script.isMisled;
    if (message && !isAllowedFor && !this.said.has(message.utterance)) this.correct(message);
    else if (choices.some((choice) => expected.includes(choice))) this.misfits = 0;
    // In the middle of an action its precondition is often false already, so once is not enough.
    else if (++this.misfits === 2) this.watch.doubt(`${this.person} can no longer ${expected.join(" or ")}.`);
  }

  private forecast(): { choices: readonly string[]; message?: Message } {
    const { brief, past } = this.post;
    const { surroundings } = this.post.means;
    const rehearsal = surroundings.rehearsal(brief);
    if (!brief.isShared) return rehearsal.forecast(this.watch.progress());
    return {
      choices: this.watch.options
        .filter((step) => rehearsal.action(asPast(step), past).isPossible)
        .map(textOf),
    };
  }

  private correct(message: Message): void {
    const { post } = this;
    const isBegun = this.voice.say(message.subjects, message.utterance, () => {
      post.note(`${this.person} was told: ${message.utterance}`);
      post.means.surroundings.record(post.brief, message, true);
    });
    if (isBegun) this.said.add(message.utterance);
    this.hasWorldChanged = true;
  }
}
