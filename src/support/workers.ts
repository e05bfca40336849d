import type { Piscina } from "piscina";
import { DeixisError, type ErrorCode } from "./errors.js";

/** What a worker module can do: functions of one plain value. */
type Jobs = Record<string, (input: never) => unknown>;

/** An error loses its class on the way between threads or machines, so an expected one travels as a value. */
export type Outcome = { value: unknown } | { code: ErrorCode; message: string };

export async function outcomeOf(work: () => unknown): Promise<Outcome> {
  try {
    return { value: await work() };
  } catch (error) {
    if (error instanceof DeixisError) return { code: error.code, message: error.message };
    throw error;
  }
}

export function valueOfOutcome(outcome: Outcome): unknown {
  if ("code" in outcome) throw new DeixisError(outcome.code, outcome.message);
  return outcome.value;
}

/** The default export of a worker module. */
export function serveJobs(jobs: Jobs): (request: { job: string; input: never }) => Promise<Outcome> {
  return ({ job, input }) => outcomeOf(() => jobs[job](input));
}

/** One worker thread, which keeps its state between jobs until it is aborted or crashes. */
export class Lane<Offered extends Jobs> {
  /** False once the thread, and its state with it, is gone. */
  alive = true;
  private readonly thread: Promise<Piscina>;

  constructor(filename: string) {
    this.thread = startThread(filename).then((thread) => thread.on("error", () => void this.close()));
  }

  async run<Job extends keyof Offered>(
    job: Job,
    input: Parameters<Offered[Job]>[0],
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Offered[Job]>>> {
    const thread = await this.thread;
    const outcome: Outcome = await thread.run({ job, input }, { signal }).catch((error: unknown) => {
      void this.close();
      throw error;
    });
    return valueOfOutcome(outcome) as Awaited<ReturnType<Offered[Job]>>;
  }

  async close(): Promise<void> {
    if (!this.alive) return;
    this.alive = false;
    await (await this.thread).destroy();
  }
}

/** Piscina is loaded with the first thread, which spares the start. */
async function startThread(filename: string): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  return new Piscina({ filename, minThreads: 1, maxThreads: 1, resourceLimits: { stackSizeMb: 64 } });
}
