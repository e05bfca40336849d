import type { Budget } from "../../search/index.js";
import { scrambled } from "../../support/index.js";
import type { Model } from "../reader/index.js";
import { ABSENT, Tuples } from "./tuples.js";
import { type Bindings, isOpen, type Operand, read } from "./values.js";

/** A state is its difference from the one before it. */
export interface State {
  readonly parent: State | undefined;
  /** The facts that changed. */
  readonly flips: readonly number[];
  /** The number of actions that led to it. */
  readonly depth: number;
  /** Two halves of a hash of all that holds, by which states are told apart. */
  readonly low: number;
  readonly high: number;
}

export const INITIAL: State = { parent: undefined, flips: [], depth: 0, low: 0, high: 0 };

/** The facts of a predicate, or those with one object in one place. It only grows, so a reader can keep its place. */
export interface Bucket {
  readonly facts: number[];
  /** How many of them hold. */
  holding: number;
  /** The exclusive or of those, which is the fact itself if just one holds. */
  only: number;
}

const emptyBucket = (): Bucket => ({ facts: [], holding: 0, only: 0 });
const NO_FACTS = emptyBucket();

/** Every fact that has ever held, with its truth in one state. Moving to another costs the way between the two. */
export class Facts {
  private readonly tuples = new Tuples();
  private readonly truths: boolean[] = [];
  private readonly byPredicate: Bucket[];
  /** By predicate, place and object. */
  private readonly byArgument: (Bucket | undefined)[][][];
  private state = INITIAL;

  constructor({ predicates, init }: Model, budget: Budget) {
    this.byPredicate = predicates.map(emptyBucket);
    this.byArgument = predicates.map(({ parameters }) => parameters.map(() => []));
    for (const { predicate, terms } of init) {
      budget.tick();
      const fact = this.intern(predicate.id, terms);
      if (!this.truths[fact]) this.flip(fact);
    }
  }

  get size(): number {
    return this.tuples.size;
  }

  intern(predicate: number, objects: readonly number[]): number {
    const fact = this.tuples.begin(predicate).addAll(objects).intern();
    if (fact < this.truths.length) return fact;
    this.truths.push(false);
    this.byPredicate[predicate].facts.push(fact);
    for (const [place, buckets] of this.byArgument[predicate].entries()) {
      const bucket = buckets[objects[place]] ?? emptyBucket();
      buckets[objects[place]] = bucket;
      bucket.facts.push(fact);
    }
    return fact;
  }

  /** ABSENT if it has never held. */
  find(predicate: number, operands: readonly Operand[], bindings: Bindings): number {
    const { tuples } = this;
    tuples.begin(predicate);
    for (const operand of operands) tuples.add(read(operand, bindings));
    return tuples.find();
  }

  holds(fact: number): boolean {
    return fact !== ABSENT && this.truths[fact];
  }

  argument(fact: number, place: number): number {
    return this.tuples.part(fact, place + 1);
  }

  /** The bucket with the fewest true facts that has all which could match. */
  candidates(predicate: number, operands: readonly Operand[], bindings: Bindings): Bucket {
    let best = this.byPredicate[predicate];
    for (let place = 0; place < operands.length; place++) {
      const value = read(operands[place], bindings);
      if (isOpen(value)) continue;
      const bucket = this.byArgument[predicate][place][value] ?? NO_FACTS;
      if (bucket.holding <= best.holding) best = bucket;
    }
    return best;
  }

  /** Moves on to a new state. A fact that is both removed and added holds in it. */
  change(removed: readonly number[], added: readonly number[]): State {
    const parent = this.state;
    const flips: number[] = [];
    const set = (fact: number, truth: boolean): void => {
      if (this.holds(fact) === truth) return;
      this.flip(fact);
      flips.push(fact);
    };
    for (const fact of removed) set(fact, false);
    for (const fact of added) set(fact, true);
    let { low, high } = parent;
    for (const fact of flips) {
      low ^= scrambled(2 * fact + 1);
      high ^= scrambled(2 * fact + 2);
    }
    // A copy has no spare room, of which a long plan would keep much.
    this.state = { parent, flips: flips.slice(), depth: parent.depth + 1, low, high };
    return this.state;
  }

  /** Returns the length of the way. */
  moveTo(target: State): number {
    let [one, other, steps] = [this.state, target, 0];
    // Flips commute, so both ends of the way can be walked towards where they meet.
    for (; one !== other; steps++) {
      if (one.depth < other.depth) [one, other] = [other, one];
      for (const fact of one.flips) this.flip(fact);
      one = one.parent ?? INITIAL;
    }
    this.state = target;
    return steps;
  }

  private flip(fact: number): void {
    this.truths[fact] = !this.truths[fact];
    const predicate = this.tuples.part(fact, 0);
    const places = this.byArgument[predicate];
    this.recount(this.byPredicate[predicate], fact);
    for (let place = 0; place < places.length; place++)
      this.recount(places[place][this.argument(fact, place)] as Bucket, fact);
  }

  private recount(bucket: Bucket, fact: number): void {
    bucket.holding += this.truths[fact] ? 1 : -1;
    bucket.only ^= fact;
  }
}

/** A list with all that hold. Something that moves leaves many false facts behind, which this spares a reader. */
export const worthReading = ({ facts, holding, only }: Bucket): readonly number[] =>
  holding > 1 ? facts : holding === 1 ? [only] : [];
