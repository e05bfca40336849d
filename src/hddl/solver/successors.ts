import type { Item } from "./item.js";
import { type Ground, Join } from "./join.js";

/** Each way in which the items pass their guards, found only when it is asked for. */
export class Successors {
  private index = -1;
  private join: Join | undefined;
  private ahead: Item | undefined;

  constructor(
    private readonly ground: Ground,
    private readonly candidates: readonly Item[],
  ) {}

  peek(): Item | undefined {
    this.ahead ??= this.find();
    return this.ahead;
  }

  take(): Item | undefined {
    const item = this.peek();
    this.ahead = undefined;
    return item;
  }

  private find(): Item | undefined {
    const { ground, candidates } = this;
    while (this.join || this.index + 1 < candidates.length) {
      if (!this.join) this.index++;
      const { attempt, point, bindings: given, state, debt, done, penalty } = candidates[this.index];
      ground.budget.tick(ground.facts.moveTo(state));
      this.join ??= new Join(ground, point.guard, given);
      const bindings = this.join.next();
      if (bindings) return { attempt, point, bindings, state, debt, done, penalty };
      this.join = undefined;
    }
    return undefined;
  }
}
