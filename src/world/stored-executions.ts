import {
  type Commissioned,
  type Execution,
  type ExecutionRecord,
  type GraphRun,
  hasEnded,
} from "../execution/index.js";
import { isPassive, type Plan, type Step } from "../planning/index.js";
import type { Deed, Journal } from "../storage/index.js";
import { Executions } from "./executions.js";

const MOST_STORED = 1000;

/** A plan may be large and seldom changes, so it is a record of its own. */
type StoredRecord = Omit<ExecutionRecord, "execution"> & { readonly execution: Omit<Execution, "plan"> };

/** Executions whose records come back after a restart, and whose finished steps go into history. */
export class StoredExecutions extends Executions {
  private journal: Journal | undefined;
  /** Oldest first. */
  private readonly stored = new Set<string>();
  /** How those that have not ended were when they were last noted. */
  private readonly running = new Map<string, Execution>();

  storeIn(journal: Journal): this {
    this.journal = journal;
    const plans = new Map(journal.store.records("plans") as [string, Plan][]);
    const records = journal.store.records("executions") as [string, StoredRecord][];
    this.restore(
      records.map(([id, record]) => ({
        ...record,
        execution: { ...record.execution, plan: plans.get(id) as Plan },
      })),
    );
    for (const [id, record] of records) {
      this.stored.add(id);
      // A robot is told to stop a command after one restart, and not after every later one.
      if (record.outstanding.length > 0)
        journal.note("executions", id, () => ({ ...record, outstanding: [] }));
    }
    const stepsNoted = new Map<string, number>();
    this.onRecord((execution, record) => {
      const { id, done } = execution;
      // A robot may finish its step after the execution has ended.
      for (const step of done.slice(stepsNoted.get(id) ?? 0))
        if (!isPassive(step)) journal.noteDeed(deedOf(step, id));
      stepsNoted.set(id, done.length);
      this.note(journal, execution, record);
      for (const each of this.dropOldest(journal)) stepsNoted.delete(each);
    });
    return this;
  }

  override execute(request: { plan: string; steered?: boolean }): Execution {
    return this.ifStorable(
      () => super.execute(request),
      ({ id }) => id,
    );
  }

  override executeGraph(task: Commissioned): GraphRun {
    return this.ifStorable(
      () => super.executeGraph(task),
      ({ execution }) => execution,
    );
  }

  /** Nothing starts that could not be stored. Stopping, though, must work whatever the state of the disk. */
  private ifStorable<Started>(start: () => Started, idOf: (started: Started) => string): Started {
    this.journal?.flush();
    const started = start();
    try {
      this.journal?.flush();
    } catch (error) {
      this.cancel({ id: idOf(started) });
      throw error;
    }
    return started;
  }

  private note(journal: Journal, execution: Execution, record: () => ExecutionRecord): void {
    const { id, plan } = execution;
    const isNew = !this.stored.has(id);
    if (isNew || (this.running.get(id)?.plan ?? plan) !== plan)
      journal.note("plans", id, () => record().execution.plan);
    journal.note("executions", id, (): StoredRecord => {
      const {
        execution: { plan: _, ...rest },
        outstanding,
      } = record();
      return { execution: rest, outstanding };
    });
    this.stored.add(id);
    if (hasEnded(execution)) this.running.delete(id);
    else this.running.set(id, execution);
    if (isNew || hasEnded(execution)) journal.tryToFlush();
  }

  private dropOldest(journal: Journal): string[] {
    const ended =
      this.stored.size > MOST_STORED ? [...this.stored].filter((id) => !this.running.has(id)) : [];
    const dropped = ended.slice(0, Math.max(0, this.stored.size - MOST_STORED));
    for (const id of dropped) {
      this.stored.delete(id);
      journal.note("executions", id);
      journal.note("plans", id);
    }
    return dropped;
  }
}

function deedOf({ agent, agents, name, arguments: given, utterance }: Step, execution: string): Deed {
  return {
    agents: agents ?? (agent === undefined ? [] : [agent]),
    name,
    arguments: given,
    utterance,
    execution,
  };
}
