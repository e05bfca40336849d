import { append } from "../../support/index.js";
import type { Facts, State } from "./facts.js";
import type { Point, Program, Routine } from "./program.js";
import { Reach } from "./reach.js";
import { type Target, type TargetSet, targetsOf, union } from "./targets.js";
import { type Bindings, readAll, type Value } from "./values.js";

/** The targets that are still to be met. */
export interface Debt {
  readonly targets: TargetSet;
  readonly count: number;
  /** The lowest that the count has been. */
  readonly least: number;
}

/** Tracks which targets are unmet. */
export class Goals {
  readonly initial: Debt;
  readonly reach: Reach;
  readonly targets: readonly Target[];
  private readonly byFact = new Map<number, Target[]>();
  private readonly due = new Map<Point, Target[]>();

  constructor(
    private readonly program: Program,
    private readonly facts: Facts,
  ) {
    this.targets = targetsOf(program, facts);
    for (const target of this.targets) append(this.byFact, target.fact, target);
    this.reach = new Reach(program, this.targets);
    const unmet = this.targets.filter(({ fact, isTrue }) => facts.holds(fact) !== isTrue);
    this.initial = { targets: union(unmet), count: unmet.length, least: unmet.length };
    for (const [goal, point] of this.dueDates()) append(this.due, point, goal);
  }

  /** The facts must be in the new state. */
  after(debt: Debt, { flips }: State): Debt {
    let { targets, count } = debt;
    let hasChanged = false;
    for (const fact of flips)
      for (const { bit, isTrue, isGoal } of this.byFact.get(fact) ?? NO_TARGETS) {
        const wasOwed = (targets & bit) !== 0n;
        const isMet = this.facts.holds(fact) === isTrue;
        if (isMet ? !wasOwed : wasOwed || !isGoal) continue;
        targets ^= bit;
        count += isMet ? -1 : 1;
        hasChanged = true;
      }
    return hasChanged ? { targets, count, least: Math.min(count, debt.least) } : debt;
  }

  /** The unmet targets that nothing from this point on could meet, nor anything `later`. */
  lost(debt: Debt, routine: Routine, from: Point, bindings: Bindings, later: TargetSet): TargetSet {
    if (debt.count === 0 || later === this.reach.all) return 0n;
    return debt.targets & ~this.reach.from(routine, from, bindings, later);
  }

  /** How many goals are unmet although the task that seemed meant for them has just ended. */
  overdue(debt: Debt, point: Point): number {
    return this.due.get(point)?.filter(({ bit }) => (debt.targets & bit) !== 0n).length ?? 0;
  }

  first(targets: TargetSet): Target | undefined {
    return this.targets.find(({ bit }) => (targets & bit) !== 0n);
  }

  /** A goal is due after the last of the problem's tasks that could meet it and names most of its objects. */
  private dueDates(): Map<Target, Point> {
    const { root, budget } = this.program;
    const byObject = new Map<Value, Target[]>();
    for (const target of this.targets)
      if (target.isGoal) for (const object of target.objects) append(byObject, object, target);
    const rarity = (object: number): number => 1 / (byObject.get(object)?.length ?? 1);
    const [dates, scores] = [new Map<Target, Point>(), new Map<Target, number>()];
    for (let point = root.first; point.next; point = point.next) {
      const given = readAll(point.operands, root.initial);
      for (const goal of given.flatMap((value) => byObject.get(value) ?? [])) {
        budget.tick();
        const score = goal.objects.reduce(
          (sum, object) => sum + (given.includes(object) ? rarity(object) : 0),
          0,
        );
        if (score < (scores.get(goal) ?? 0) || (this.reach.ofCall(point, root.initial) & goal.bit) === 0n)
          continue;
        scores.set(goal, score);
        dates.set(goal, point.next);
      }
    }
    return dates;
  }
}

const NO_TARGETS: readonly Target[] = [];
