import type { Budget } from "../../search/index.js";
import { type Bucket, type Facts, worthReading } from "./facts.js";
import type { Condition, Query } from "./query.js";
import { type Bindings, isOpen, type Operand, read, type Value, type Values } from "./values.js";

export interface Ground {
  readonly facts: Facts;
  readonly values: Values;
  readonly budget: Budget;
  /** Where to start among so many candidates. */
  offset(count: number): number;
}

/** One choice: of a fact for an atom, or of an object for a variable. */
interface Level {
  readonly bindings: Bindings;
  readonly operands: readonly Operand[];
  readonly isAtom: boolean;
  readonly candidates: readonly number[];
  readonly count: number;
  readonly offset: number;
  drawn: number;
  /** The mask of the slots that it binds. */
  readonly binds: number;
  /** The mask of the slots whose values are to blame for the candidates that failed. */
  conflict: number;
}

/**
 * The solutions of a query, one by one. Each choice is made where there are fewest candidates, and a failure jumps
 * back to the last choice that had a part in it. The facts must be in the same state at each call.
 */
export class Join {
  private readonly levels: Level[] = [];
  private hasBegun = false;

  constructor(
    private readonly ground: Ground,
    private readonly query: Query,
    private readonly given: Bindings,
  ) {}

  next(): Bindings | undefined {
    const { levels } = this;
    if (this.hasBegun) this.retreat(this.query.kept);
    else {
      this.hasBegun = true;
      if (this.enter(this.given, undefined)) return this.given;
    }
    while (levels.length > 0) {
      const level = levels[levels.length - 1];
      const bindings = this.draw(level);
      if (!bindings) {
        levels.pop();
        this.retreat(level.conflict);
      } else if (this.enter(bindings, level.bindings)) return bindings;
    }
    return undefined;
  }

  /** Checks what has become ground since `before`. True for a solution; otherwise it retreats, or opens a choice. */
  private enter(bindings: Bindings, before: Bindings | undefined): boolean {
    const { facts, budget } = this.ground;
    const { conditions, required } = this.query;
    budget.tick(1 + conditions.length);
    let atom: Condition | undefined;
    let best: Bucket | undefined;
    let equality: Condition | undefined;
    let open = firstOpen(required, bindings);
    for (const condition of conditions) {
      const { kind, operands, isTrue } = condition;
      const slot = firstOpen(operands, bindings);
      if (slot === undefined) {
        if ((before && firstOpen(operands, before) === undefined) || this.holds(condition, bindings))
          continue;
        this.retreat(condition.mask);
        return false;
      }
      if (kind === "atom" && isTrue) {
        const bucket = facts.candidates(condition.predicate, operands, bindings);
        if (best && best.holding <= bucket.holding) continue;
        best = bucket;
        atom = condition;
      } else if (kind === "equal" && isTrue && known(operands, bindings) >= 0) equality = condition;
      else if (!condition.isHint) open = slot;
    }
    if (equality) this.choose(bindings, equality.operands, [known(equality.operands, bindings)], equality);
    else if (atom && best) this.choose(bindings, atom.operands, worthReading(best), atom);
    else if (open !== undefined) this.choose(bindings, [open], this.ground.values.members(bindings[open]));
    else return true;
    return false;
  }

  private choose(
    bindings: Bindings,
    operands: readonly Operand[],
    candidates: readonly number[],
    source?: Condition,
  ): void {
    let binds = 0;
    for (const operand of operands) if (isOpen(read(operand, bindings))) binds |= 1 << operand;
    const count = candidates.length;
    this.levels.push({
      bindings,
      operands,
      isAtom: source?.kind === "atom",
      candidates,
      count,
      offset: this.ground.offset(count) || (source ? 0 : this.familiar(candidates, bindings[operands[0]])),
      drawn: 0,
      binds,
      conflict: source?.mask ?? 0,
    });
  }

  /** Where nothing suggests an object, one that the task already names is the best guess: it may be the destination. */
  private familiar(objects: readonly number[], domain: Value): number {
    const object = this.given.find((value) => !isOpen(value) && this.ground.values.allows(domain, value));
    return object === undefined ? 0 : objects.indexOf(object);
  }

  private draw(level: Level): Bindings | undefined {
    const { facts, budget } = this.ground;
    const { candidates, count, offset, isAtom, drawn } = level;
    let bindings: Bindings | undefined;
    while (!bindings && level.drawn < count) {
      const index = offset + level.drawn++;
      const candidate = candidates[index < count ? index : index - count];
      if (!isAtom || facts.holds(candidate)) bindings = this.match(level, candidate);
    }
    budget.tick(level.drawn - drawn);
    return bindings;
  }

  private match({ bindings, operands, isAtom }: Level, candidate: number): Bindings | undefined {
    const { facts, values } = this.ground;
    let bound: number[] | undefined;
    for (let place = 0; place < operands.length; place++) {
      const object = isAtom ? facts.argument(candidate, place) : candidate;
      const value = read(operands[place], bound ?? bindings);
      if (value === object) continue;
      if (!values.allows(value, object)) return undefined;
      bound ??= bindings.slice();
      bound[operands[place]] = object;
    }
    return bound;
  }

  private retreat(conflict: number): void {
    const { levels } = this;
    while (levels.length > 0 && (levels[levels.length - 1].binds & conflict) === 0) levels.pop();
    if (levels.length > 0) levels[levels.length - 1].conflict |= conflict;
  }

  private holds({ kind, predicate, operands, alternatives, isTrue }: Condition, bindings: Bindings): boolean {
    const { ground } = this;
    if (kind === "atom")
      return ground.facts.holds(ground.facts.find(predicate, operands, bindings)) === isTrue;
    if (kind === "equal") return (read(operands[0], bindings) === read(operands[1], bindings)) === isTrue;
    return alternatives.some((query) => new Join(ground, query, bindings).next()) === isTrue;
  }
}

function firstOpen(operands: readonly Operand[], bindings: Bindings): Operand | undefined {
  for (const operand of operands) if (operand >= 0 && isOpen(bindings[operand])) return operand;
  return undefined;
}

/** The side of an equality that is an object, if either is. */
const known = (sides: readonly Operand[], bindings: Bindings): number =>
  Math.max(read(sides[0], bindings), read(sides[1], bindings));
