import { obtain, sumOf } from "../../support/index.js";
import { type Call, isCall, type Subtask, type Unordered } from "../domain/calls.js";

/** Where a task came from. */
export interface Lineage {
  /** The abstract task that it refines. */
  readonly parent?: Task;
  /** The innermost `anyOrder` that it is in, and in which part. */
  readonly place?: Place;
  /** For a task without a parent that the request did not give: the robot's action that asked for it, or "reaction". */
  readonly origin?: Task | "reaction";
}

/** One occurrence of a call. */
export interface Task extends Lineage {
  readonly call: Call;
}

/** One occurrence of an `anyOrder`. */
export interface Group extends Lineage, Pick<Unordered, "waitsFor"> {}

export interface Place {
  readonly group: Group;
  readonly part: number;
}

/** What is left of each part of a group. */
export interface Fork {
  readonly group: Group;
  readonly threads: readonly Agenda[];
}

export type Item = Task | Fork;

/** A list that states share. Undefined is the empty agenda. */
export type Agenda = AgendaEntry | undefined;

export interface AgendaEntry {
  readonly head: Item;
  readonly rest: Agenda;
  /** Equal for agendas with the same tasks, wherever they came from. */
  readonly id: number;
  /** What its actions cost at the least. */
  readonly leastCost: number;
}

export const isTask = (item: Item): item is Task => "call" in item;
export const idOf = (agenda: Agenda): number => agenda?.id ?? 0;
export const lineageOf = (item: Item): Lineage => (isTask(item) ? item : item.group);

export function itemsOf(agenda: Agenda): Item[] {
  const items: Item[] = [];
  for (let entry = agenda; entry; entry = entry.rest) items.push(entry.head);
  return items;
}

/** Whether the methods let two tasks come in either order. */
export function areUnordered(one: Task, other: Task): boolean {
  for (let own = one.place; own; own = own.group.place) {
    for (let theirs = other.place; theirs; theirs = theirs.group.place) {
      if (own.group !== theirs.group) continue;
      const { waitsFor } = own.group;
      return (
        own.part !== theirs.part &&
        !waitsFor[own.part].includes(theirs.part) &&
        !waitsFor[theirs.part].includes(own.part)
      );
    }
  }
  return false;
}

/** Makes the agendas of one search. */
export class Agendas {
  private readonly ids = new Map<string, number>();

  constructor(private readonly costs: Readonly<Record<string, number>>) {}

  /** A fork with nothing left in it is dropped. */
  push(head: Item, rest: Agenda): Agenda {
    if (!isTask(head) && head.threads.every((thread) => !thread)) return rest;
    const text = isTask(head) ? head.call.text : `${head.threads.map(idOf)} ${head.group.waitsFor.join(";")}`;
    const id = obtain(this.ids, `${idOf(rest)} ${text}`, () => this.ids.size + 1);
    return { head, rest, id, leastCost: this.leastCostOf(head) + (rest?.leastCost ?? 0) };
  }

  of(items: readonly Item[], rest?: Agenda): Agenda {
    return items.reduceRight<Agenda>((tail, head) => this.push(head, tail), rest);
  }

  prepend(subtasks: readonly Subtask[], rest: Agenda, lineage: Lineage = {}): Agenda {
    return subtasks.reduceRight<Agenda>(
      (tail, subtask) => this.push(this.itemFor(subtask, lineage), tail),
      rest,
    );
  }

  append(agenda: Agenda, subtasks: readonly Subtask[], lineage: Lineage): Agenda {
    return subtasks.length === 0
      ? agenda
      : this.of(itemsOf(agenda), this.prepend(subtasks, undefined, lineage));
  }

  private itemFor(subtask: Subtask, { parent, place, origin }: Lineage): Item {
    if (isCall(subtask)) return { call: subtask, parent, place, origin };
    const group = { waitsFor: subtask.waitsFor, parent, place, origin };
    const threads = subtask.parts.map((tasks, part) =>
      this.prepend(tasks, undefined, { parent, origin, place: { group, part } }),
    );
    return { group, threads };
  }

  private leastCostOf(item: Item): number {
    if (!isTask(item)) return sumOf(item.threads, (thread) => thread?.leastCost ?? 0);
    const { name, action } = item.call.definition;
    if (!action || action.done) return 0;
    if (Object.hasOwn(this.costs, name)) return this.costs[name];
    return typeof action.cost === "function" ? 0 : (action.cost ?? 1);
  }
}
