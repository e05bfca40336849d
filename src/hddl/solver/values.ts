import type { Budget } from "../../search/index.js";
import { obtain } from "../../support/index.js";
import type { Type } from "../reader/index.js";

/** From 0 up an object. Below 0 a set of objects, from which the choice is still open. */
export type Value = number;

/** The empty set. */
export const NONE: Value = -1;

export const isOpen = (value: Value): boolean => value < 0;

/** The values of a method's variables, by their slots. */
export type Bindings = readonly Value[];

/** From 0 up a slot. Below 0 the complement of an object. */
export type Operand = number;

export const read = (operand: Operand, bindings: Bindings): Value =>
  operand < 0 ? ~operand : bindings[operand];

export const readAll = (operands: readonly Operand[], bindings: Bindings): Value[] =>
  operands.map((operand) => read(operand, bindings));

/** Equal sets are one value, and a set of one object is that object. */
export class Values {
  readonly anything: Value;
  private readonly lists: (readonly number[])[] = [[]];
  private readonly sets: ReadonlySet<number>[] = [new Set()];
  private readonly byContent = new Map<string, Value>([["", NONE]]);
  private readonly byType = new Map<Type, Value>();
  private readonly meetings = new Map<number, Value>();

  constructor(
    objects: readonly string[],
    private readonly budget: Budget,
  ) {
    this.anything = this.of([...objects.keys()]);
  }

  ofType(type: Type): Value {
    return obtain(this.byType, type, () => this.ofObjects(type.members));
  }

  ofObjects(objects: Iterable<number>): Value {
    return this.of([...new Set(objects)].sort((one, other) => one - other));
  }

  /** In the order of their declaration. */
  members(value: Value): readonly number[] {
    return isOpen(value) ? this.lists[~value] : [value];
  }

  allows(value: Value, object: number): boolean {
    return isOpen(value) ? this.sets[~value].has(object) : value === object;
  }

  /** What both allow. */
  meet(one: Value, other: Value): Value {
    if (one === other) return one;
    if (!isOpen(other)) return this.allows(one, other) ? other : NONE;
    if (!isOpen(one)) return this.allows(other, one) ? one : NONE;
    return obtain(this.meetings, ~one * 2 ** 26 + ~other, () => {
      this.budget.tick(this.members(one).length);
      return this.of(this.members(one).filter((object) => this.allows(other, object)));
    });
  }

  /** What either allows. */
  join(one: Value, other: Value): Value {
    const common = this.meet(one, other);
    if (common === one || common === other) return common === one ? other : one;
    return this.ofObjects([...this.members(one), ...this.members(other)]);
  }

  /** Whether some row of objects fits both. */
  overlap(one: readonly Value[], other: readonly Value[]): boolean {
    return one.every((value, place) => this.meet(value, other[place]) !== NONE);
  }

  /** The bindings narrowed so that the operands have these values, if they can. */
  unify(operands: readonly Operand[], values: readonly Value[], bindings: Bindings): Bindings | undefined {
    let narrowed: Value[] | undefined;
    for (let index = 0; index < operands.length; index++) {
      const old = read(operands[index], narrowed ?? bindings);
      const value = this.meet(old, values[index]);
      if (value === NONE) return undefined;
      if (value === old) continue;
      narrowed ??= bindings.slice();
      narrowed[operands[index]] = value;
    }
    return narrowed ?? bindings;
  }

  private of(objects: readonly number[]): Value {
    if (objects.length === 1) return objects[0];
    this.budget.tick(objects.length);
    return obtain(this.byContent, objects.join(), () => {
      this.sets.push(new Set(objects));
      return -this.lists.push(objects);
    });
  }
}
