import type { Budget } from "../../search/index.js";
import {
  ALWAYS,
  type Atom,
  type Call,
  type Effect,
  type Formula,
  negate,
  type Predicate,
  type Signature,
  type Task,
  type Term,
  type Variable,
} from "./model.js";
import { Names } from "./names.js";
import {
  asList,
  asWord,
  type Expression,
  fault,
  isList,
  keyOf,
  type List,
  members,
  operands,
  refuseUnsupported,
  unsupported,
  wordAt,
} from "./syntax.js";
import { typedList, type Universe } from "./universe.js";

export interface Vocabulary {
  readonly universe: Universe;
  readonly predicates: Names<Predicate>;
  readonly tasks: Names<Task>;
  readonly budget: Budget;
}

/** Reads terms, formulas and effects where certain variables are declared. */
export class Scope {
  readonly variables: readonly Variable[];
  private readonly names: Names<Variable>;

  constructor(
    private readonly vocabulary: Vocabulary,
    declarations: readonly Expression[] = [],
    outer?: Scope,
  ) {
    this.names = new Names("variable", outer?.names);
    this.variables = typedList(declarations).map(({ word, type }) => {
      vocabulary.budget.tick();
      if (!word.text.startsWith("?")) throw fault(word, `a variable begins with "?", unlike "${word.text}".`);
      return this.names.declare(word, { name: word.text, type: vocabulary.universe.type(type) });
    });
  }

  with(declarations: Expression | undefined): Scope {
    return new Scope(
      this.vocabulary,
      declarations && asList(declarations, "a list of variables").items,
      this,
    );
  }

  call(list: List): Call {
    const task = this.vocabulary.tasks.get(wordAt(list, 0, "a task"));
    return { task, terms: this.arguments(list, task) };
  }

  atom(list: List): Atom {
    const { predicates } = this.vocabulary;
    const word = wordAt(list, 0, "a predicate");
    if (!predicates.find(word)) refuseUnsupported(word);
    const predicate = predicates.get(word);
    return { predicate, terms: this.arguments(list, predicate) };
  }

  formula(expression: Expression | undefined): Formula {
    if (!expression) return ALWAYS;
    const list = asList(expression, "a condition in parentheses");
    const kind = keyOf(list.items[0]);
    if (list.items.length === 0) return ALWAYS;
    switch (kind) {
      case "and":
      case "or":
        return { kind, parts: list.items.slice(1).map((item) => this.formula(item)) };
      case "not":
        return negate(this.formula(operands(list, 1)[0]));
      case "imply": {
        const [premise, conclusion] = operands(list, 2).map((item) => this.formula(item));
        return { kind: "or", parts: [negate(premise), conclusion] };
      }
      case "forall":
      case "exists": {
        const [declarations, body] = operands(list, 2);
        const inner = this.with(declarations);
        return { kind, variables: inner.variables, body: inner.formula(body) };
      }
      case "=":
        if (list.items.some(isList)) throw unsupported(list, "numeric fluents", "=");
        return { kind: "equal", isTrue: true, terms: operands(list, 2).map((item) => this.term(item)) };
      default:
        return this.typeTest(list) ?? { kind: "atom", isTrue: true, ...this.atom(list) };
    }
  }

  effects(expression: Expression | undefined, variables: Variable[] = [], condition = ALWAYS): Effect[] {
    return members(expression, "an effect in parentheses").flatMap((list) => {
      const kind = keyOf(list.items[0]);
      if (kind === "forall") {
        const [declarations, body] = operands(list, 2);
        const inner = this.with(declarations);
        return inner.effects(body, [...variables, ...inner.variables], condition);
      }
      if (kind === "when") {
        const [premise, body] = operands(list, 2);
        return this.effects(body, variables, { kind: "and", parts: [condition, this.formula(premise)] });
      }
      if (["or", "exists", "imply", "="].includes(kind)) throw fault(list, `an effect cannot use "${kind}".`);
      const atom = this.atom(kind === "not" ? asList(operands(list, 1)[0], "an atom") : list);
      return [{ ...atom, isTrue: kind !== "not", variables, condition }];
    });
  }

  /** `(sortof term - type)` says that some member of the type is the term. */
  private typeTest(list: List): Formula | undefined {
    const [name, term, dash, type] = list.items;
    if (keyOf(name) !== "sortof" || keyOf(dash) !== "-") return undefined;
    operands(list, 3);
    const member = { name: "?it", type: this.vocabulary.universe.type(type) };
    const body: Formula = { kind: "equal", isTrue: true, terms: [member, this.term(term)] };
    return { kind: "exists", variables: [member], body };
  }

  private arguments(list: List, { parameters }: Signature): Term[] {
    this.vocabulary.budget.tick(list.items.length);
    return operands(list, parameters.length).map((item) => this.term(item));
  }

  private term(expression: Expression): Term {
    const word = asWord(expression, "a variable or an object");
    return word.text.startsWith("?") ? this.names.get(word) : this.vocabulary.universe.objects.get(word).id;
  }
}
