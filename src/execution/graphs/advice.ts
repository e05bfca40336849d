import { type Activity, type Post, type Result, Waits } from "../activity.js";
import { type Action, textOf } from "../itinerary.js";
import { remind } from "../reminders.js";
import { Voice } from "../voice.js";

/** Asks a person for their step, and reminds them. What they then do is for the graph to recognise. */
export class Advice implements Activity {
  readonly status = "WAITING_FOR_HUMAN";
  readonly isCommitted = false;
  private readonly timers: Waits;
  private readonly voice: Voice;
  private hasAsked = false;

  constructor(
    private readonly post: Post,
    private readonly step: Action,
    private readonly conclude: (result: Result) => void,
  ) {
    this.timers = new Waits(post);
    this.voice = new Voice(post);
  }

  proceed(): void {
    const { post, step, timers, voice, conclude } = this;
    const [person] = step.agents;
    timers.clear();
    if (post.isPaused) return;
    if (step.utterance && !this.hasAsked) this.hasAsked = voice.say([person], step.utterance);
    remind(post, timers, voice, { person, expected: [textOf(step)], request: step.utterance, conclude });
  }

  stop(): void {
    this.timers.clear();
    this.voice.hush();
  }
}
