import { setImmediate as nextTurn } from "node:timers/promises";
import { type Fact, type KeyTriple, LIMITS, overLimit, type Term, type Triple } from "../knowledge/index.js";
import { DEEDS, type Deed, identityOf, type PastCommit, pastCommits } from "../storage/index.js";
import { badInput, DeixisError } from "../support/index.js";
import type { Change } from "./changes.js";
import { Episodes } from "./episodes.js";
import { checkCounts, type Filter } from "./filters.js";
import type { Ledger } from "./ledger.js";
import { changeFilterOf, heldNow, reportCommit, reportHeld } from "./past.js";

/** A span of time for which a fact held. */
export interface Episode {
  readonly fact: Triple;
  readonly from: Date;
  /** Absent while it still holds. */
  readonly to?: Date;
  /** All that asserted it in that time. */
  readonly sources: readonly string[];
  /** It already held at `from`, which is as far back as history is retained. */
  readonly beganEarlier: boolean;
}

export interface ActionReport extends Omit<Deed, "facts"> {
  /** When it was finished. */
  readonly time: Date;
  /** What was told. */
  readonly facts: readonly Triple[];
}

interface Period {
  readonly from?: Date;
  readonly to?: Date;
}

/** A long read gives way to other work this often. */
const TURN_MILLISECONDS = 2;
const OVERTAKEN = new Error("The log was trimmed while it was being read.");

/** What held when, in any agent's view, and who did what. An answer is as of the moment of asking. */
export class History {
  constructor(private readonly ledger: Ledger) {}

  /** Where the log of changes now ends. */
  get cursor(): string {
    return this.ledger.cursor;
  }

  /** The facts that held at a time: the present ones, with all later changes undone. */
  async facts(
    request: Filter & { at: Date; inferred?: boolean; limit?: number; offset?: number },
  ): Promise<Fact[]> {
    const { inferred = true, limit, offset = 0 } = request;
    const { log, began } = this.ledger.journal;
    checkCounts({ limit, offset });
    const at = this.retained("at", request.at);
    const held = new Map(heldNow(this.ledger, request).map((each) => [identityOf(each.triple), each]));
    const range = [log.seek(({ time }) => time > at), log.end] as const;
    const later = pastCommits(log, changeFilterOf(this.ledger, request), range, "backwards", () =>
      this.tooEarly("at"),
    );
    await eachInTurns(later, ({ changes }) => {
      for (const [subject, predicate, object, sources] of changes) {
        const triple: KeyTriple = [subject, predicate, object];
        if (sources) held.set(identityOf(triple), { triple, sources });
        else held.delete(identityOf(triple));
      }
    });
    return (at < began ? [] : [...held])
      .filter(([, { sources }]) => inferred || sources.length > 0)
      .sort(([one], [other]) => (one < other ? -1 : 1))
      .slice(offset, offset + (limit ?? Infinity))
      .map(([, each]) => reportHeld(this.ledger.names, each));
  }

  /** Those that overlap the period, oldest first. */
  async episodes(request: Filter & Period = {}): Promise<Episode[]> {
    const {
      names,
      journal: { log, began },
    } = this.ledger;
    const episodes = new Episodes(heldNow(this.ledger, request), ...this.bounds(request));
    let horizon = log.horizon();
    const range = [log.seek(({ position }) => position > (horizon?.position ?? -1)), log.end] as const;
    // The oldest changes may be dropped while it reads towards them, and then history starts later.
    const commits = pastCommits(
      log,
      changeFilterOf(this.ledger, request),
      range,
      "backwards",
      () => OVERTAKEN,
    );
    await eachInTurns(
      commits,
      (commit: PastCommit) => episodes.undo(commit),
      () => episodes.isComplete,
    ).catch((error: unknown) => {
      if (error !== OVERTAKEN) throw error;
      this.bounds(request);
      horizon = log.horizon();
    });
    return episodes
      .finish(horizon?.time ?? began, horizon !== undefined)
      .map(({ triple, from, to, sources, beganEarlier }) => ({
        fact: names.formatKeys(triple),
        from: new Date(from),
        to: to === undefined ? undefined : new Date(to),
        sources: [...sources].sort(),
        beganEarlier,
      }));
  }

  /** The latest, oldest first, with at most `limit` facts in all. */
  async changes({ limit = 1000, ...filter }: Filter & { limit?: number } = {}): Promise<Change[]> {
    const { ledger } = this;
    const { log } = ledger.journal;
    checkCounts({ limit });
    const agent = ledger.path(filter.agent).map((each) => ledger.names.format(each));
    const horizon = log.horizon()?.position ?? -1;
    const range = [log.seek(({ position }) => position > horizon), log.end] as const;
    // What is dropped while it reads is no longer history.
    const changes: Change[] = [];
    let room = limit;
    await eachInTurns(
      pastCommits(log, changeFilterOf(ledger, filter), range, "backwards", () => OVERTAKEN),
      (commit) => {
        const change = reportCommit(ledger, agent, commit, room);
        if (!change) return;
        changes.push(change);
        room -= change.added.length + change.removed.length;
      },
      () => room === 0,
    ).catch((error: unknown) => {
      if (error !== OVERTAKEN) throw error;
    });
    return changes.reverse();
  }

  /** The finished steps of executions, and tellings, oldest first. */
  async actions(
    request: Period & { by?: Term; name?: string; argument?: Term } = {},
  ): Promise<ActionReport[]> {
    const { names, journal } = this.ledger;
    const { log } = journal;
    journal.tryToFlush(true);
    const [from, to] = this.bounds(request);
    const [by, argument] = [request.by, request.argument].map((term) =>
      term === undefined ? term : names.format(names.parse(term)),
    );
    const isWanted = ({ agents, name, arguments: given }: Deed): boolean =>
      (by === undefined || agents.includes(by)) &&
      (request.name ?? name) === name &&
      (argument === undefined || given.includes(argument));
    const horizon = log.horizon()?.id ?? -1;
    const range = [
      log.seek(({ id, time }) => id > horizon && time >= from),
      log.seek(({ time }) => time > to),
    ] as const;
    const actions: ActionReport[] = [];
    const chapters = log.chapters(range, { topics: [DEEDS], terms: [] }, "forwards", () =>
      this.tooEarly("from"),
    );
    await eachInTurns(chapters, ({ deed, time }) => {
      if (!deed || !isWanted(deed)) return;
      const facts = (deed.facts ?? []).map((triple) => names.formatKeys(triple));
      if (actions.push({ ...deed, time: new Date(time), facts }) > LIMITS.solutions)
        throw overLimit("The history", LIMITS.solutions, "actions");
    });
    return actions;
  }

  private bounds({ from, to }: Period): [from: number, to: number] {
    const [first, last] = [
      from ? this.retained("from", from) : -Infinity,
      to ? this.retained("to", to) : Infinity,
    ];
    if (first > last) throw badInput("from is later than to.");
    return [first, last];
  }

  private retained(name: string, date: Date): number {
    const time = date instanceof Date ? date.getTime() : Number.NaN;
    if (Number.isNaN(time)) throw badInput(`${name} is not a valid date.`);
    if (time < (this.ledger.journal.log.horizon()?.time ?? -Infinity)) throw this.tooEarly(name);
    return time;
  }

  private tooEarly(name: string): DeixisError {
    const earliest = new Date(this.ledger.journal.log.horizon()?.time ?? 0).toISOString();
    return new DeixisError("NOT_FOUND", `${name} is too early: history is retained from ${earliest} on.`);
  }
}

async function eachInTurns<Item>(
  batches: Iterable<Item[]>,
  visit: (item: Item) => void,
  isDone = (): boolean => false,
): Promise<void> {
  let began = performance.now();
  for (const batch of batches) {
    for (const item of batch) visit(item);
    if (isDone()) return;
    if (performance.now() - began < TURN_MILLISECONDS) continue;
    await nextTurn();
    began = performance.now();
  }
}
