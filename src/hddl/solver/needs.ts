import {
  type Atom,
  conjuncts,
  type Formula,
  isLiteral,
  type Literal,
  type Task,
  type Term,
} from "../reader/index.js";
import { domainOf, type Hierarchy, type Outline } from "./hierarchy.js";
import { type Influences, topicOf } from "./influences.js";

/** What must hold before a task, or else no refinement of it can be carried out. */
export interface Need {
  readonly literal: Literal;
  /** The action or method that asks for it. */
  readonly owner: string;
  /** It was pulled up over a subtask that may spoil it. */
  readonly isThreatened?: boolean;
}

/** Only the nearest are pulled up, or a long list of tasks would take quadratic time. */
const MOST_PULLED = 32;

const needsIn = (formula: Formula, owner: string): Need[] =>
  conjuncts(formula)
    .filter(isLiteral)
    .map((literal) => ({ literal, owner }));

const isSame = ({ literal: one }: Need, { literal: other }: Need): boolean =>
  one.isTrue === other.isTrue &&
  (one.kind === "atom"
    ? other.kind === "atom" && one.predicate === other.predicate
    : other.kind === "equal") &&
  one.terms.every((term, place) => term === other.terms[place]);

/** The needs with each of `from` replaced by its counterpart in `to`. Those with any other variable are left out. */
function renamed(needs: readonly Need[], from: readonly Term[], to: readonly Term[]): Need[] {
  return needs.flatMap(({ literal, owner }) => {
    const terms = literal.terms.map((term) => (typeof term === "number" ? term : to[from.indexOf(term)]));
    return terms.every((term) => term !== undefined) ? [{ literal: { ...literal, terms }, owner }] : [];
  });
}

/**
 * Pulls preconditions up: over an earlier subtask that cannot bring them about, and to a task if all its methods have
 * them. A task starts out needing everything, and each method takes away from that.
 */
export class Needs {
  private readonly byTask = new Map<Task, readonly Need[]>();

  constructor(
    tasks: readonly Task[],
    private readonly hierarchy: Hierarchy,
    private readonly influences: Influences,
  ) {
    for (const task of tasks)
      if (task.kind === "action")
        this.byTask.set(task, needsIn(task.precondition, task.name).slice(0, MOST_PULLED));
    hierarchy.settle((outline, task) => {
      if (!outline.subtasks.every((call) => this.byTask.has(call.task))) return false;
      const all = [
        ...needsIn(outline.precondition, outline.name).slice(0, MOST_PULLED),
        ...this.before(outline)[0],
      ];
      const own = renamed(all, outline.head, task.parameters);
      const known = this.byTask.get(task);
      const common = known?.filter((need) => own.some((each) => isSame(each, need))) ?? own;
      this.byTask.set(task, common);
      return common.length !== known?.length;
    });
  }

  /** For each subtask, and for the end, what it and those after it need at that point. */
  before({ subtasks, domains }: Outline): Need[][] {
    const valuesOf = (terms: readonly Term[]): number[] => terms.map((term) => domainOf(term, domains));
    const points: Need[][] = [[]];
    for (const { task, terms } of subtasks.toReversed()) {
      this.hierarchy.budget.tick(MOST_PULLED);
      const own = renamed(this.byTask.get(task) ?? [], task.parameters, terms);
      const mayMake = ({ predicate, terms: wanted }: Atom, isTrue: boolean): boolean =>
        this.influences
          .patterns(task, valuesOf(terms), topicOf(predicate, isTrue))
          .some((pattern) => this.hierarchy.values.overlap(pattern, valuesOf(wanted)));
      const pulled = points[points.length - 1].flatMap(({ literal, owner }) => {
        if (literal.kind === "equal") return { literal, owner };
        if (mayMake(literal, literal.isTrue)) return [];
        return { literal, owner, isThreatened: mayMake(literal, !literal.isTrue) };
      });
      const all = [...own.filter((need) => !pulled.some((each) => isSame(each, need))), ...pulled];
      points.push(all.slice(0, MOST_PULLED));
    }
    return points.reverse();
  }
}
