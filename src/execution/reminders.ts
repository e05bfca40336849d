import type { Term } from "../knowledge/index.js";
import type { Post, Result, Waits } from "./activity.js";
import type { Voice } from "./voice.js";

export interface Expectation {
  readonly person: Term;
  /** Each as `name(arguments)`. */
  readonly expected: readonly string[];
  /** What the robot has asked for, which a prompt repeats. */
  readonly request: string | undefined;
  conclude(result: Result): void;
}

/** Prompts a person who has to act, less and less often, and in the end gives up on them. */
export function remind(post: Post, timers: Waits, voice: Voice, expectation: Expectation): void {
  const { person, expected, request, conclude } = expectation;
  const { patience, surroundings } = post.means;
  const { promptAfter, giveUpAfter } = patience;
  const prompt = (): void => {
    const words = [surroundings.rehearsal(post.brief).prompt(person), request];
    voice.say([person], words.filter(Boolean).join(" "));
  };
  for (let seconds = promptAfter; seconds < giveUpAfter; seconds *= 2) timers.after(seconds, prompt);
  const reason = `${person} did not ${expected.join(" or ")} within ${giveUpAfter} s.`;
  timers.after(giveUpAfter, () => conclude({ kind: "setback", reason, absent: person }));
}
