import { Budget, OutOfBudget } from "../../search/index.js";
import { formulaText, listText, type Task, type Term } from "../reader/index.js";
import type { Facts } from "./facts.js";
import type { Goals } from "./goals.js";
import type { Item, Reservation } from "./item.js";
import { Join } from "./join.js";
import type { Program } from "./program.js";
import type { Condition } from "./query.js";
import type { TargetSet } from "./targets.js";
import { isOpen, NONE, read, readAll, type Value } from "./values.js";

const MOST_METHODS = 4;

/** Explaining may come after the time is up, so it has a clock of its own, which gains a second with each look. */
const MOST_LOOKS = 800;

/** Puts items into words. */
export class Explainer {
  constructor(
    private readonly program: Program,
    private readonly facts: Facts,
    private readonly goals: Goals,
  ) {}

  /** Which of the problem's tasks the item belongs to. */
  stage(item: Item): string {
    let top = item;
    while (top.attempt.frame.procedure) [top] = top.attempt.frame.callers;
    const total = this.program.root.first.left;
    if (!top.point.next) return "the end of the problem's tasks";
    return `task ${total - top.point.left + 1} of ${total}, ${this.subtask(top)}`;
  }

  deadEnd(item: Item, candidates: readonly Item[]): string {
    if (candidates.length === 0)
      return `No method of ${this.subtask(item)} fits its arguments and can end in actions.`;
    const [first] = candidates;
    if (first.done || !first.attempt.frame.procedure)
      return `${this.setting(first)}, ${this.obstacle(first)}.`;
    const reasons = candidates.slice(0, MOST_METHODS).map((each) => {
      const { name } = each.attempt.routine.outline;
      const obstacle = this.obstacle(each);
      return obstacle.startsWith(`${name} `) ? obstacle : `in ${name}, ${obstacle}`;
    });
    if (candidates.length > MOST_METHODS) reasons.push(`and ${candidates.length - MOST_METHODS} more fail`);
    return `No method applies to ${this.subtask(item)}: ${reasons.join("; ")}.`;
  }

  loss(item: Item, targets: TargetSet): string {
    const target = this.goals.first(targets);
    if (!target) return "";
    const fact = formulaText({ kind: "atom", ...target, terms: target.objects }, (term) =>
      this.valueText(term, term as number),
    );
    const role = target.isGoal ? `the goal ${fact}` : `${fact}, on which the goal depends`;
    return `${this.setting(item)}, no remaining task can bring about ${role}.`;
  }

  breach(item: Item, { condition, holder }: Reservation): string {
    const need = `${this.conditionText(condition, holder)}, which ${condition.origin.owner} needs later`;
    return `${this.setting(item)}, an action would undo ${need}.`;
  }

  private setting({ attempt: { routine }, bindings, point }: Item): string {
    const { task, name, head } = routine.outline;
    if (task) return `In the method ${name} of ${this.callText(task, head, readAll(routine.head, bindings))}`;
    return point.next ? `Before task ${routine.first.left - point.left + 1}` : "At the end";
  }

  private subtask({ attempt: { routine }, point, bindings }: Item): string {
    const { task, terms } = routine.outline.subtasks[routine.first.left - point.left];
    return this.callText(task, terms, readAll(point.operands, bindings));
  }

  /** The first condition of the item's guard that cannot hold together with those before it. */
  private obstacle(item: Item): string {
    const { conditions } = item.point.guard;
    const { parameters, domains } = item.attempt.routine.outline;
    const empty = parameters.find((variable) => domains.get(variable) === NONE);
    if (empty) return `no object has the types that ${empty.name} needs`;
    this.facts.moveTo(item.state);
    let looks = 0;
    const budget = new Budget(MOST_LOOKS, () => 1000 * looks++);
    const ground = { facts: this.facts, values: this.program.values, budget, offset: () => 0 };
    const fails = (some: readonly Condition[]): boolean =>
      !new Join(
        ground,
        { conditions: some, required: item.point.guard.required, kept: 0 },
        item.bindings,
      ).next();
    try {
      const alone = conditions.find((condition) => fails([condition]));
      if (alone) return `${alone.origin.owner} needs ${this.conditionText(alone, item)}, which does not hold`;
      const count = conditions.findIndex((_, index) => fails(conditions.slice(0, index + 1))) + 1;
      return this.clash(conditions.slice(0, count || undefined), item);
    } catch (error) {
      if (error instanceof OutOfBudget) return this.clash(conditions, item);
      throw error;
    }
  }

  private clash(conditions: readonly Condition[], item: Item): string {
    const open = conditions.filter(({ operands }) => readAll(operands, item.bindings).some(isOpen));
    const texts = (open.length > 0 ? open : conditions)
      .slice(-8)
      .map((each) => this.conditionText(each, item));
    return `${conditions.at(-1)?.origin.owner} needs ${texts.join(" and ")}, which never hold together there`;
  }

  private conditionText({ origin: { formula, scope } }: Condition, { bindings }: Item): string {
    return formulaText(formula, (term) => {
      const operand = typeof term === "number" ? ~term : scope.get(term);
      return this.valueText(term, operand === undefined ? NONE : read(operand, bindings));
    });
  }

  private callText({ name }: Task, terms: readonly Term[], values: readonly Value[]): string {
    const words = terms.map((term, place) => this.valueText(term, values[place]));
    return listText(name, words);
  }

  private valueText(term: Term, value: Value): string {
    return isOpen(value) && typeof term !== "number" ? term.name : this.program.model.objects[value];
  }
}
