import type { Budget } from "../../search/index.js";
import {
  conjuncts,
  type Effect,
  type Formula,
  freeVariables,
  isLiteral,
  negate,
  type Term,
  type Variable,
} from "../reader/index.js";
import type { Operand, Value, Values } from "./values.js";

/** The operand that stands for each variable. */
export type Scope = ReadonlyMap<Variable, Operand>;

/** What a condition was written as, and who asks for it. */
export interface Origin {
  readonly formula: Formula;
  readonly scope: Scope;
  readonly owner: string;
}

export interface Condition {
  /** With "some", one of the alternatives has a solution. */
  readonly kind: "atom" | "equal" | "some";
  readonly isTrue: boolean;
  readonly predicate: number;
  readonly operands: readonly Operand[];
  readonly mask: number;
  readonly alternatives: readonly Query[];
  /** It will be checked again, so no variable is worth binding for its sake alone. */
  readonly isHint: boolean;
  readonly origin: Origin;
}

export interface Query {
  readonly conditions: readonly Condition[];
  /** What a solution must bind, beside the operands of the conditions. */
  readonly required: readonly Operand[];
  /** The mask of the slots that are used afterwards. Solutions that differ only in others may be skipped. */
  readonly kept: number;
}

export interface Change {
  readonly predicate: number;
  readonly operands: readonly Operand[];
  readonly isTrue: boolean;
  /** It is made once for each solution. Absent for a plain effect. */
  readonly query: Query | undefined;
}

/** A set of slots in 32 bits. Slots that share a bit are taken for each other, which only costs time. */
export const maskOf = (operands: readonly Operand[]): number =>
  operands.reduce((mask, operand) => (operand < 0 ? mask : mask | (1 << operand)), 0);

export const operandsOf = (terms: readonly Term[], scope: Scope): Operand[] =>
  terms.map((term) => (typeof term === "number" ? ~term : (scope.get(term) as Operand)));

/** Turns the formulas of one method, and of the actions in it, into queries over one row of slots. */
export class Slots {
  /** What each slot allows at first. */
  readonly initial: Value[] = [];

  constructor(
    private readonly values: Values,
    private readonly budget: Budget,
  ) {}

  declare(
    variables: readonly Variable[],
    outer: Scope,
    domainOf = (variable: Variable): Value => this.values.ofType(variable.type),
  ): Scope {
    this.budget.tick(outer.size + variables.length);
    const scope = new Map(outer);
    for (const variable of variables) scope.set(variable, this.initial.push(domainOf(variable)) - 1);
    return scope;
  }

  conditions(whole: Formula, scope: Scope, owner: string, isHint = false): Condition[] {
    return conjuncts(whole).flatMap((formula) => {
      this.budget.tick();
      if (formula.kind === "exists" && formula.variables.every(({ type }) => type.members.size > 0))
        return this.conditions(formula.body, this.declare(formula.variables, scope), owner);
      const operands = operandsOf(isLiteral(formula) ? formula.terms : freeVariables(formula), scope);
      return {
        kind: isLiteral(formula) ? formula.kind : "some",
        isTrue: isLiteral(formula) ? formula.isTrue : formula.kind !== "forall",
        predicate: formula.kind === "atom" ? formula.predicate.id : -1,
        operands,
        mask: maskOf(operands),
        alternatives: this.alternatives(formula, scope, owner),
        isHint,
        origin: { formula, scope, owner },
      };
    });
  }

  change({ predicate, terms, isTrue, variables, condition }: Effect, outer: Scope, owner: string): Change {
    const scope = variables.length > 0 ? this.declare(variables, outer) : outer;
    this.budget.tick();
    const operands = operandsOf(terms, scope);
    const conditions = this.conditions(condition, scope, owner);
    const required = operandsOf(variables, scope);
    const isPlain = conditions.length + required.length === 0;
    const query = isPlain ? undefined : { conditions, required, kept: maskOf(operands) };
    return { predicate: predicate.id, operands, isTrue, query };
  }

  /** A universal formula holds if there is no counterexample. An existential one comes here only if it has no values. */
  private alternatives(formula: Formula, scope: Scope, owner: string): Query[] {
    if (formula.kind !== "or" && formula.kind !== "forall") return [];
    const parts: readonly Formula[] = "parts" in formula ? formula.parts : [negate(formula)];
    return parts.map((part) => ({ conditions: this.conditions(part, scope, owner), required: [], kept: 0 }));
  }
}
