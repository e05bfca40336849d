import { obtain } from "../../support/index.js";
import type { Call } from "../domain/calls.js";
import type { Actor } from "../imagining/actor.js";
import {
  type Agenda,
  type AgendaEntry,
  type Agendas,
  type Fork,
  isTask,
  type Place,
  type Task,
} from "./agenda.js";
import { mix, type Option } from "./options.js";

/** What holds back the refinements of one search. */
export interface Reins {
  readonly agendas: Agendas;
  /** How often a task may be refined within itself with no action in between. */
  readonly unfoldings: number;
  /** Told of each left recursion that is cut short. */
  onCut(call: Call): void;
  /** Called at each step, and may throw. */
  tick(): void;
  /** Why an action is ruled out whatever its precondition says. */
  veto?(call: Call, actor: Actor): string | undefined;
  /** A geometric action must have an alternative. Otherwise its precondition is enough. */
  readonly isGeometric?: boolean;
}

/** One that is slow to word is worded only if it is to be shown. */
export type Obstacle = string | (() => string);

export const worded = (obstacle: Obstacle): string => (typeof obstacle === "string" ? obstacle : obstacle());

/** Ends a recursion that never gets to an action. */
const DEEPEST = 1500;
const FINISHED: readonly Option[] = [{ rest: undefined, weight: 1 }];

/** Refines agendas at one moment, as far as their next action. */
export class Refinement {
  /** What stopped the refinements that led nowhere. */
  readonly obstacles: Obstacle[] = [];
  /** By agenda, apart for each part of an `anyOrder`, since equal tasks in two parts are not the same tasks. */
  private readonly known = new Map<Place | undefined, Map<number, readonly Option[]>>();
  private readonly refined = new Set<Task>();
  private depth = 0;

  constructor(
    readonly actor: Actor,
    private readonly reins: Reins,
  ) {}

  options(agenda: Agenda): readonly Option[] {
    if (!agenda) return FINISHED;
    const { head, id } = agenda;
    const known = obtain(this.known, isTask(head) ? head.place : head.group.place, () => new Map());
    const earlier = known.get(id);
    if (earlier) return earlier;
    this.reins.tick();
    // An agenda that leads back to itself adds nothing.
    known.set(id, []);
    this.depth++;
    const options = !isTask(head)
      ? this.ofFork(head, agenda)
      : head.call.definition.action
        ? this.ofAction(head, agenda)
        : this.ofTask(head, agenda);
    this.depth--;
    known.set(id, options);
    return options;
  }

  private ofAction(task: Task, { rest }: AgendaEntry): readonly Option[] {
    const { actor } = this;
    if (actor.isDone(task.call)) return this.options(rest);
    const veto = this.reins.veto?.(task.call, actor);
    if (veto || !actor.can(task.call))
      return this.blocked(veto ?? `the precondition of ${task.call.text} is false`);
    const projection = this.reins.isGeometric ? actor.projection(task.call) : undefined;
    if (projection && !actor.alternative(task.call, 0)) return this.blocked(() => projection.explain());
    return [{ task, rest, weight: 1 }];
  }

  private ofTask(task: Task, { rest }: AgendaEntry): readonly Option[] {
    const { call, place } = task;
    const isTooDeep = this.depth > DEEPEST;
    if (isTooDeep || this.nestings(task) >= this.reins.unfoldings) {
      if (!isTooDeep) this.reins.onCut(call);
      return this.blocked(`${call.text} recurs without reaching an action`);
    }
    this.refined.add(task);
    const alternatives = this.actor.alternatives(call);
    if (alternatives.length === 0) return this.blocked(`no method of ${call.text} applies`);
    const ways = alternatives.map((subtasks) => ({
      probability: subtasks.probability,
      options: this.options(this.reins.agendas.prepend(subtasks, rest, { parent: task, place })),
    }));
    return mix(call.text, ways);
  }

  private ofFork({ group, threads }: Fork, { rest }: AgendaEntry): readonly Option[] {
    const replacing = (part: number, thread: Agenda): Agenda =>
      this.reins.agendas.push({ group, threads: threads.with(part, thread) }, rest);
    const ready = threads.flatMap((thread, part) =>
      thread && group.waitsFor[part].every((earlier) => !threads[earlier])
        ? [{ part, options: this.options(thread) }]
        : [],
    );
    // A part with nothing to do is over. Keeping it for later would only multiply the states.
    const over = ready.find(({ options }) => options.length === 1 && !options[0].task);
    if (over) return this.options(replacing(over.part, undefined));
    const ways = ready.map(({ part, options }) => ({
      options: options.flatMap((option) =>
        option.task
          ? [{ task: option.task, rest: replacing(part, option.rest), weight: option.weight }]
          : this.options(replacing(part, undefined)).map((next) => ({
              ...next,
              weight: next.weight * option.weight,
            })),
      ),
    }));
    return mix("anyOrder", ways);
  }

  private nestings({ call, parent }: Task): number {
    let count = 0;
    for (let above = parent; above && this.refined.has(above); above = above.parent)
      if (above.call.text === call.text) count++;
    return count;
  }

  private blocked(obstacle: Obstacle): readonly Option[] {
    this.obstacles.push(obstacle);
    return [];
  }
}
