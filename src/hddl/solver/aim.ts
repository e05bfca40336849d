import { append, obtain } from "../../support/index.js";
import { type Topic, topicOf } from "./influences.js";
import type { Item } from "./item.js";
import type { Point, Program, Routine } from "./program.js";
import type { Change } from "./query.js";
import type { Target } from "./targets.js";
import { isOpen, type Operand, read } from "./values.js";

/** An effect, with the targets of its kind. */
interface Shot {
  readonly change: Change;
  readonly targets: readonly Target[];
}

/** Guesses the variables that the state says nothing about, so that a method's actions meet unmet targets. */
export class Aim {
  private readonly byTopic = new Map<Topic, Target[]>();
  private readonly byRoutine = new Map<Routine, Shot[]>();

  constructor(
    private readonly program: Program,
    targets: readonly Target[],
  ) {
    for (const target of targets) append(this.byTopic, topicOf(target.predicate, target.isTrue), target);
  }

  /** Puts a guess before each start of a method for which there is one. The start stays, so nothing is ruled out. */
  withGuesses(items: readonly Item[]): readonly Item[] {
    const [first] = items;
    if (!first || first.done || first.debt.count === 0) return items;
    const all: Item[] = [];
    for (const item of items) {
      const guess = this.guess(item);
      if (guess) all.push(guess);
      all.push(item);
    }
    return all;
  }

  private guess(item: Item): Item | undefined {
    const { values, budget } = this.program;
    let { bindings } = item;
    let unmet = item.debt.targets;
    for (const {
      change: { operands },
      targets,
    } of obtain(this.byRoutine, item.attempt.routine, (each) => this.shotsOf(each))) {
      if (!operands.some((operand) => isOpen(read(operand, bindings)))) continue;
      budget.tick(targets.length);
      for (const { objects, bit } of targets) {
        const aimed = values.unify(operands, objects, bindings);
        if (!aimed || (unmet & bit) === 0n) continue;
        bindings = aimed;
        unmet ^= bit;
        break;
      }
    }
    return bindings === item.bindings ? undefined : { ...item, bindings };
  }

  /** The effects that could meet a target, and have a variable which no fact that changes would bind. */
  private shotsOf({ first }: Routine): Shot[] {
    const { model, influences } = this.program;
    const changes: Change[][] = [];
    const tied = new Set<Operand>();
    for (let point: Point | undefined = first; point; point = point.next) {
      changes.push(point.changes.filter(({ query }) => !query));
      for (const { kind, isTrue, predicate, operands } of point.guard.conditions)
        if (kind === "atom" && isTrue && !influences.isStatic(model.predicates[predicate]))
          for (const operand of operands) tied.add(operand);
    }
    return changes.flat().flatMap((change) => {
      const targets = this.byTopic.get(topicOf(model.predicates[change.predicate], change.isTrue));
      return targets && change.operands.some((operand) => operand >= 0 && !tied.has(operand))
        ? { change, targets }
        : [];
    });
  }
}
