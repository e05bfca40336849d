import type { Budget } from "../../search/index.js";
import { admit, obtain } from "../../support/index.js";
import { ALWAYS, type Formula, type Model, type Task } from "../reader/index.js";
import { guardsOf } from "./guards.js";
import { domainOf, Hierarchy, type Outline } from "./hierarchy.js";
import { Influences } from "./influences.js";
import { type Need, Needs } from "./needs.js";
import { type Change, type Condition, maskOf, operandsOf, type Query, Slots } from "./query.js";
import { narrowFreeVariables } from "./ranges.js";
import { type Bindings, NONE, type Operand, Values } from "./values.js";

/** A task with its methods, of which an action has none. */
export interface Procedure {
  readonly id: number;
  readonly task: Task;
  readonly routines: Routine[];
}

/** A method, or the problem's own tasks. */
export interface Routine {
  readonly outline: Outline;
  readonly head: readonly Operand[];
  readonly initial: Bindings;
  readonly first: Point;
}

/** The point before a subtask, or the end of a routine. */
export interface Point {
  readonly id: number;
  /** Absent at the end, as `next` is. */
  readonly procedure: Procedure | undefined;
  /** Of the subtask, or at the end those of the head. */
  readonly operands: readonly Operand[];
  readonly guard: Query;
  readonly changes: readonly Change[];
  /** What is needed after the subtask, which could spoil it but not restore it. */
  readonly threatened: readonly Condition[];
  /** The slots that are used once the guard is passed. */
  readonly live: readonly Operand[];
  /** Whether only actions come before it. */
  readonly isLeading: boolean;
  /** How many subtasks are left, and the fewest steps that they take. */
  readonly left: number;
  readonly distance: number;
  readonly next: Point | undefined;
}

/** A problem prepared for the search. Nothing is grounded. */
export class Program {
  readonly values: Values;
  readonly influences: Influences;
  readonly root: Routine;
  private readonly hierarchy: Hierarchy;
  private readonly needs: Needs;
  private readonly procedures = new Map<Task, Procedure>();
  private points = 0;

  constructor(
    readonly model: Model,
    readonly budget: Budget,
  ) {
    this.values = new Values(model.objects, budget);
    this.hierarchy = new Hierarchy(model, this.values, budget);
    narrowFreeVariables(model, this.hierarchy);
    this.influences = new Influences(model.tasks, this.hierarchy);
    this.needs = new Needs(model.tasks, this.hierarchy, this.influences);
    for (const outline of this.hierarchy.outlines)
      if (outline.task) this.procedureOf(outline.task).routines.push(this.compile(outline, ALWAYS));
    this.root = this.compile(this.hierarchy.root, model.goal);
  }

  private procedureOf(task: Task): Procedure {
    return obtain(this.procedures, task, () => ({ id: this.procedures.size, task, routines: [] }));
  }

  /** From the end backwards, since a point must know what comes after it. */
  private compile(outline: Outline, goal: Formula): Routine {
    const slots = new Slots(this.values, this.budget);
    const scope = slots.declare(outline.parameters, new Map(), (each) => domainOf(each, outline.domains));
    const guards = guardsOf(outline, this.needs.before(outline), this.influences);
    const head = operandsOf(outline.head, scope);
    const impossible = [...scope.values()].filter((slot) => slots.initial[slot] === NONE);
    const leading = outline.subtasks.findIndex(({ task }) => task.kind === "compound");
    const hintsFor = (needs: readonly Need[]): Condition[] =>
      needs.flatMap(({ literal, owner }) => slots.conditions(literal, scope, owner, true));
    const live = new Set<Operand>();
    let next: Point | undefined;
    for (let index = outline.subtasks.length; index >= 0; index--) {
      this.budget.tick(1 + live.size);
      const { own, needs } = guards[index];
      const call = outline.subtasks.at(index);
      const operands = call ? operandsOf(call.terms, scope) : head;
      const action = call?.task.kind === "action" ? call.task : undefined;
      const inner = new Map(action?.parameters.map((parameter, place) => [parameter, operands[place]]));
      const conditions = distinct([
        ...(action ? slots.conditions(action.precondition, inner, action.name) : []),
        ...(call ? [] : slots.conditions(goal, scope, "the goal")),
        ...own.flatMap((formula) => slots.conditions(formula, scope, outline.name || "the problem")),
        ...hintsFor(needs),
      ]);
      // A compound task takes open arguments, but would not know that two of them are one variable.
      const required = operands.filter((each, place) => action || !call || operands.indexOf(each) < place);
      for (const operand of operands) if (operand >= 0) live.add(operand);
      next = {
        id: this.points++,
        procedure: call && this.procedureOf(call.task),
        operands,
        guard: {
          conditions,
          required: index > 0 ? required : [...impossible, ...required],
          kept: maskOf([...live]),
        },
        changes: action?.effects.map((effect) => slots.change(effect, inner, action.name)) ?? [],
        threatened: hintsFor(needs.filter((need) => need.isThreatened)),
        live: [...live],
        isLeading: index <= leading,
        left: outline.subtasks.length - index,
        distance: (next?.distance ?? 0) + (call ? Math.min(this.hierarchy.sizeOf(call.task), FARTHEST) : 0),
        next,
      };
      for (const slot of conditions.flatMap(({ operands }) => operands))
        if (slot >= 0 && slot < scope.size) live.add(slot);
    }
    return { outline, head, initial: slots.initial, first: next as Point };
  }
}

/** Keeps distances small enough to be compared exactly. */
const FARTHEST = 10_000;

/** Keeps the first of equal literals. */
function distinct(conditions: readonly Condition[]): Condition[] {
  const seen = new Set<string>();
  return conditions.filter(({ kind, predicate, isTrue, operands }) => {
    const key = `${predicate} ${isTrue} ${operands}`;
    return kind === "some" || admit(seen, key);
  });
}
