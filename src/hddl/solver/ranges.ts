import { append, obtain } from "../../support/index.js";
import {
  conjuncts,
  type Fact,
  type Formula,
  type Model,
  type Predicate,
  type Task,
  type Term,
} from "../reader/index.js";
import type { Hierarchy, Outline } from "./hierarchy.js";
import { NONE, type Value } from "./values.js";

/**
 * Narrows the free variables of methods to the objects that their subtasks could accept, by any of their own methods.
 * What limits those is a precondition on a predicate that no action adds, since it can hold only for initial facts.
 */
export function narrowFreeVariables(model: Model, hierarchy: Hierarchy): void {
  const { values, budget } = hierarchy;
  const actions = model.tasks.filter((task) => task.kind === "action");
  const added = new Set(
    actions.flatMap(({ effects }) =>
      effects.filter(({ isTrue }) => isTrue).map(({ predicate }) => predicate),
    ),
  );
  const facts = new Map<Predicate, Fact[]>();
  for (const fact of model.init) append(facts, fact.predicate, fact);
  const columns = new Map<Predicate, Value[]>();
  const columnsOf = (predicate: Predicate): Value[] =>
    predicate.parameters.map((_, place) =>
      values.ofObjects(facts.get(predicate)?.map(({ terms }) => terms[place]) ?? []),
    );
  const accepted = new Map<Task, Value[]>();

  const rangesIn = ({ precondition, subtasks = [], domains }: Limits): ((term: Term) => Value) => {
    const ranges = new Map<Term, Value>(domains);
    const rangeOf = (term: Term): Value =>
      ranges.get(term) ?? (typeof term === "number" ? term : values.ofType(term.type));
    const narrow = (terms: readonly Term[], allowed: readonly Value[] | undefined): void => {
      budget.tick(1 + terms.length);
      for (const [place, term] of terms.entries())
        ranges.set(term, values.meet(rangeOf(term), allowed?.[place] ?? NONE));
    };
    for (const part of conjuncts(precondition))
      if (part.kind === "atom" && part.isTrue && !added.has(part.predicate))
        narrow(part.terms, obtain(columns, part.predicate, columnsOf));
    for (const { task, terms } of subtasks) narrow(terms, accepted.get(task));
    return rangeOf;
  };

  for (const action of actions) accepted.set(action, action.parameters.map(rangesIn(action)));
  hierarchy.settle((outline, task) => {
    const known = accepted.get(task) ?? [];
    const wider = outline.head
      .map(rangesIn(outline))
      .map((range, place) => values.join(range, known[place] ?? NONE));
    accepted.set(task, wider);
    return wider.some((range, place) => range !== known[place]);
  });
  for (const outline of [...hierarchy.outlines, hierarchy.root]) {
    const rangeOf = rangesIn(outline);
    // A hopeless method is left to fail in the search, which can say why.
    for (const variable of outline.parameters)
      if (!outline.head.includes(variable) && rangeOf(variable) !== NONE)
        outline.domains.set(variable, rangeOf(variable));
  }
}

type Limits = { readonly precondition: Formula } & Partial<Pick<Outline, "subtasks" | "domains">>;
