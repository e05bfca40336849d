import type { Budget } from "../../search/index.js";
import { append, sumOf } from "../../support/index.js";
import {
  type Call,
  conjuncts,
  type Method,
  type Model,
  type Task,
  type Term,
  type Variable,
} from "../reader/index.js";
import { NONE, type Value, type Values } from "./values.js";

/** What each variable of a method can be. */
export type Domains = ReadonlyMap<Variable, Value>;

export const domainOf = (term: Term, domains: Domains): Value =>
  typeof term === "number" ? term : (domains.get(term) as Value);

/** A method whose variables are narrowed to what its task and its subtasks accept. */
export interface Outline extends Method {
  /** The problem's own tasks refine none. */
  readonly task: Task | undefined;
  readonly domains: Map<Variable, Value>;
}

/** The methods that can be part of a plan: their types fit, and all their subtasks can end in actions. */
export class Hierarchy {
  readonly root: Outline;
  readonly outlines: readonly Outline[];
  private readonly callers = new Map<Task, Outline[]>();
  private readonly sizes = new Map<Task, number>();

  constructor(
    model: Model,
    readonly values: Values,
    readonly budget: Budget,
  ) {
    this.root = this.outline({ ...model.root, name: "", head: [] }, undefined);
    this.outlines = model.tasks
      .flatMap((task) =>
        task.kind === "compound" ? task.methods.map((method) => this.outline(method, task)) : [],
      )
      .filter((outline) => this.isWellTyped(outline));
    for (const outline of this.outlines)
      for (const task of new Set(outline.subtasks.map(({ task }) => task)))
        append(this.callers, task, outline);
    this.settle((outline, task) => {
      const size = this.sizeOfAll(outline.subtasks) + 1;
      if (size >= this.sizeOf(task)) return false;
      this.sizes.set(task, Math.min(size, Number.MAX_SAFE_INTEGER));
      return true;
    });
    this.outlines = this.outlines.filter(({ subtasks }) => this.sizeOfAll(subtasks) < Infinity);
  }

  /** The fewest steps that it takes, itself included. */
  sizeOf(task: Task): number {
    return task.kind === "action" ? 1 : (this.sizes.get(task) ?? Infinity);
  }

  /** Visits every method, and again whenever a visit has learnt something of one of its subtasks. */
  settle(learn: (outline: Outline, task: Task) => boolean): void {
    const usable = new Set(this.outlines);
    const pending = new Set(usable);
    for (const outline of pending) {
      pending.delete(outline);
      this.budget.tick(1 + outline.subtasks.length);
      if (!outline.task || !usable.has(outline) || !learn(outline, outline.task)) continue;
      for (const caller of this.callers.get(outline.task) ?? []) pending.add(caller);
    }
  }

  private sizeOfAll(calls: readonly Call[]): number {
    return sumOf(calls, ({ task }) => this.sizeOf(task));
  }

  private outline(method: Method, task: Task | undefined): Outline {
    const { values } = this;
    const domains = new Map(method.parameters.map((variable) => [variable, values.ofType(variable.type)]));
    const narrow = (term: Term, value: Value): void => {
      this.budget.tick();
      if (typeof term !== "number") domains.set(term, values.meet(domainOf(term, domains), value));
    };
    for (const { task: called, terms } of callsOf(method, task))
      for (const [place, term] of terms.entries()) narrow(term, values.ofType(called.parameters[place].type));
    for (const formula of conjuncts(method.precondition)) {
      if (formula.kind !== "equal" || !formula.isTrue) continue;
      const [one, other] = formula.terms;
      narrow(one, domainOf(other, domains));
      narrow(other, domainOf(one, domains));
    }
    return { ...method, task, domains };
  }

  private isWellTyped(outline: Outline): boolean {
    const fits = ({ task, terms }: Call): boolean =>
      terms.every((term, place) => typeof term !== "number" || task.parameters[place].type.members.has(term));
    return ![...outline.domains.values()].includes(NONE) && callsOf(outline, outline.task).every(fits);
  }
}

const callsOf = ({ head, subtasks }: Method, task: Task | undefined): readonly Call[] =>
  task ? [{ task, terms: head }, ...subtasks] : subtasks;
