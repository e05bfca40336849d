import { badInput, INTERRUPTED, interruptAfter, located } from "../../support/index.js";
import type { Call } from "../domain/calls.js";

const MOST_MILLISECONDS = 1000;

/** Runs a domain's own functions, so that one which throws or never returns can be named. */
export class Guard {
  private title: string | undefined;
  private call: Call | undefined;

  /** The function that is running, or was when it was interrupted. */
  get culprit(): string | undefined {
    return this.title && [this.title, this.call?.text].filter(Boolean).join(" ");
  }

  /** For a function that runs beside the server's other work, which it must not hold up for long. */
  briefly<Result>(work: () => Result): Result {
    const result = interruptAfter(MOST_MILLISECONDS, work);
    if (result !== INTERRUPTED) return result;
    throw badInput(`${this.culprit ?? "Asking the domain"} did not end within ${MOST_MILLISECONDS} ms.`);
  }

  run<Result>(title: string, call: Call | undefined, work: () => Result): Result {
    const [outerTitle, outerCall] = [this.title, this.call];
    this.title = title;
    this.call = call;
    try {
      const result = work();
      if (!(result instanceof Promise)) return result;
      result.catch(() => {});
      throw badInput("it is async, but the planner needs its answer at once.");
    } catch (error) {
      throw located(`${this.culprit} failed`, error);
    } finally {
      this.title = outerTitle;
      this.call = outerCall;
    }
  }
}
