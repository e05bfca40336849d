import { obtain } from "../../support/index.js";
import type { Action, Call, Effect, Predicate, Task, Term } from "../reader/index.js";
import { domainOf, type Hierarchy, type Outline } from "./hierarchy.js";
import { NONE, type Value, type Values } from "./values.js";

/** Facts that a task may make true or false, somewhere beneath it. */
interface Influence {
  /** What the task's arguments must be for that. */
  readonly head: readonly Value[];
  /** For each place of the fact, which of the task's arguments stands there, or -1. */
  readonly links: readonly number[];
  readonly objects: readonly Value[];
}

/** A predicate and a truth, in one number. */
export type Topic = number;

export const topicOf = ({ id }: Predicate, isTrue: boolean): Topic => 2 * id + Number(isTrue);

/** Beyond this many for one task and topic, one that allows everything takes their place. */
const MOST_INFLUENCES = 64;

/** All that each task may change, and usually more, found without grounding. */
export class Influences {
  private readonly byTask = new Map<Task, Map<Topic, Influence[]>>();
  private readonly changed = new Set<Predicate>();
  private readonly values: Values;

  constructor(
    tasks: readonly Task[],
    private readonly hierarchy: Hierarchy,
  ) {
    this.values = hierarchy.values;
    for (const task of tasks)
      if (task.kind === "action") for (const effect of task.effects) this.noteEffect(task, effect);
    hierarchy.settle((outline, task) => {
      let hasLearnt = false;
      for (const call of outline.subtasks)
        for (const [topic, influences] of this.byTask.get(call.task) ?? [])
          for (const influence of influences) {
            const lifted = this.lift(influence, call, outline);
            if (lifted && this.note(task, topic, lifted)) hasLearnt = true;
          }
      return hasLearnt;
    });
  }

  isStatic(predicate: Predicate): boolean {
    return !this.changed.has(predicate);
  }

  /** Patterns that cover all the facts of a topic which the task may bring about, with such arguments. */
  patterns(task: Task, given: readonly Value[], topic: Topic): Value[][] {
    const { values } = this;
    const influences = this.byTask.get(task)?.get(topic) ?? [];
    this.hierarchy.budget.tick(1 + influences.length);
    return influences
      .filter(({ head }) => values.overlap(head, given))
      .map(({ links, objects }) =>
        objects.map((value, place) => (links[place] < 0 ? value : values.meet(value, given[links[place]]))),
      );
  }

  private noteEffect(action: Action, { predicate, terms, isTrue }: Effect): void {
    const typeOf = (term: Term): Value => (typeof term === "number" ? term : this.values.ofType(term.type));
    const parameters: readonly Term[] = action.parameters;
    this.changed.add(predicate);
    this.note(action, topicOf(predicate, isTrue), {
      head: parameters.map(typeOf),
      links: terms.map((term) => parameters.indexOf(term)),
      objects: terms.map(typeOf),
    });
  }

  /** A subtask's influence, as one of the task that the method refines. */
  private lift(influence: Influence, { terms }: Call, { head, domains }: Outline): Influence | undefined {
    const narrowed = (term: Term): Value =>
      terms.reduce<Value>(
        (value, each, place) => (each === term ? this.values.meet(value, influence.head[place]) : value),
        domainOf(term, domains),
      );
    this.hierarchy.budget.tick(1 + terms.length ** 2);
    if (terms.some((term) => narrowed(term) === NONE)) return undefined;
    return {
      head: head.map(narrowed),
      links: influence.links.map((link) => (link < 0 ? -1 : head.indexOf(terms[link]))),
      objects: influence.links.map((link, place) =>
        link < 0 ? influence.objects[place] : narrowed(terms[link]),
      ),
    };
  }

  /** False if it was known. */
  private note(task: Task, topic: Topic, influence: Influence): boolean {
    const topics = obtain(this.byTask, task, () => new Map<Topic, Influence[]>());
    const known = topics.get(topic) ?? [];
    this.hierarchy.budget.tick(1 + known.length);
    if (known.some((each) => this.covers(each, influence))) return false;
    const kept = [...known.filter((each) => !this.covers(influence, each)), influence];
    topics.set(topic, kept.length <= MOST_INFLUENCES ? kept : [this.widened(influence)]);
    return true;
  }

  private widened({ head, links }: Influence): Influence {
    const anything = (): Value => this.values.anything;
    return { head: head.map(anything), links: links.map(() => -1), objects: links.map(anything) };
  }

  private covers(wide: Influence, narrow: Influence): boolean {
    const includes = (outer: readonly Value[], inner: readonly Value[]): boolean =>
      inner.every((value, place) => this.values.meet(value, outer[place]) === value);
    return (
      wide.links.every((link, place) => link < 0 || link === narrow.links[place]) &&
      includes(wide.objects, narrow.objects) &&
      includes(wide.head, narrow.head)
    );
  }
}
