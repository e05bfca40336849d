import { Worker } from "bullmq";
import { Redis } from "ioredis";
import type { MotionFiles } from "../../motion/index.js";
import { messageOf, type Outcome, outcomeOf } from "../../support/index.js";
import { type LoadedDomain, TRANSFERS } from "../domain/load.js";
import {
  CANCELLATIONS,
  CONNECTION,
  claim,
  HEARTBEAT_MILLISECONDS,
  hddlSkill,
  type Job,
  PREFIX,
  placeOf,
  queueOf,
  REFUSALS,
  type Skill,
} from "./protocol.js";
import { ReplicaThread } from "./replica-thread.js";

export interface SearchWorkerOptions {
  readonly redis: string;
  readonly domains: readonly LoadedDomain[];
  readonly files: MotionFiles;
  /** How many searches of one domain it runs at once. */
  readonly concurrency: number;
  notify(message: string): void;
}

/** The search of a worker that dies goes to another after a few seconds, and is given up if that happens three times. */
const STALLING = {
  lockDuration: 4 * HEARTBEAT_MILLISECONDS,
  stalledInterval: 2 * HEARTBEAT_MILLISECONDS,
  maxStalledCount: 2,
};

/** Takes searches from Redis and runs them in threads, which leaves this one free to show that it is alive. */
export class SearchWorker {
  /** Resolves once servers can find it. */
  readonly ready: Promise<void>;
  private readonly redis: Redis;
  private readonly listener: Redis;
  private readonly skills: readonly (Skill & { readonly file: string })[];
  private readonly workers: Worker<Job, Outcome>[];
  private readonly idle: ReplicaThread[] = [];
  private readonly running = new Map<string, AbortController>();
  private readonly heartbeat: NodeJS.Timeout;

  constructor(private readonly options: SearchWorkerOptions) {
    const { redis: url, domains, concurrency, notify } = options;
    const place = placeOf(url);
    this.skills = [
      ...[...domains, TRANSFERS].map(({ domain: { name }, version, file }) => ({ name, version, file })),
      { ...hddlSkill(), file: "" },
    ];
    let isAway = false;
    this.redis = new Redis(url, CONNECTION)
      .on("ready", () => {
        isAway = false;
      })
      .on("error", (error) => {
        if (!isAway) notify(`${place} cannot be reached, and will be tried again: ${messageOf(error)}`);
        isAway = true;
      });
    this.listener = new Redis(url, CONNECTION)
      .on("error", () => {})
      .on("message", (channel, text) => this.hear(channel, text));
    const settings = { ...STALLING, prefix: PREFIX, connection: { url, ...CONNECTION }, concurrency };
    this.workers = this.skills.map((skill) =>
      new Worker<Job, Outcome>(
        queueOf(skill),
        ({ id = "", data }) => this.search(id, data, skill),
        settings,
      ).on("error", () => {}),
    );
    const beat = (): Promise<void> =>
      claim(
        this.redis,
        this.skills.map(({ name, version }) => ({ name, version })),
      );
    this.heartbeat = setInterval(
      () => this.redis.status === "ready" && beat().catch(() => {}),
      HEARTBEAT_MILLISECONDS,
    );
    this.ready = Promise.all([this.listener.subscribe(CANCELLATIONS, REFUSALS), beat()]).then(() => {});
  }

  /** A search that it leaves unfinished goes to another worker. */
  async close(): Promise<void> {
    clearInterval(this.heartbeat);
    await Promise.all(this.workers.map((worker) => worker.close(true)));
    for (const search of this.running.values()) search.abort();
    await Promise.all(this.idle.map((thread) => thread.close()));
    for (const connection of [this.redis, this.listener]) connection.disconnect();
  }

  private async search(
    id: string,
    job: Job,
    { name, file, version }: Skill & { file: string },
  ): Promise<Outcome> {
    const thread = this.idle.pop() ?? new ReplicaThread(this.redis, this.options.files);
    const cancellation = new AbortController();
    this.running.set(id, cancellation);
    this.options.notify(`Searching in ${name}.`);
    try {
      return await outcomeOf(() => thread.run(job, { file, version }, cancellation.signal));
    } finally {
      this.running.delete(id);
      this.idle.push(thread);
    }
  }

  private hear(channel: string, text: string): void {
    if (channel === CANCELLATIONS) this.running.get(text)?.abort();
    else {
      const wanted: Skill = JSON.parse(text);
      const own = this.skills.find(({ name, version }) => name === wanted.name && version !== wanted.version);
      if (own)
        this.options.notify(
          `Refused by a server: it has ${own.name} in version ${wanted.version}, and this worker in ${own.version}.`,
        );
    }
  }
}
