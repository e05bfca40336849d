import { INITIAL, type State } from "./facts.js";
import type { Debt, Goals } from "./goals.js";
import {
  type Attempt,
  type Derivation,
  derivationOf,
  type Frame,
  type Item,
  isLastCall,
  recursionOf,
  resultOf,
  tasksLeft,
} from "./item.js";
import { type Ground, Join } from "./join.js";
import type { Point, Procedure, Routine } from "./program.js";
import type { Reservations } from "./reservations.js";
import type { TargetSet } from "./targets.js";
import { Tuples } from "./tuples.js";
import { type Bindings, isOpen, read, readAll } from "./values.js";

/** The first parts of keys, beside the ids of points. */
const [CALL, LAST_CALL, END] = [-1, -2, -3];

/**
 * Progression with tabling, as in Earley's parser. A call opens a frame or joins an equal one, and each way in which
 * a frame ends goes on in all its callers. There are finitely many items, so any recursion ends, and so does the
 * search for a plan that does not exist.
 */
export class Chart {
  private readonly keys = new Tuples();
  private readonly frames = new Map<number, Frame>();
  private frameCount = 0;
  private extras = 0;

  constructor(
    private readonly ground: Ground,
    private readonly goals: Goals,
    private readonly reservations: Reservations,
    private readonly routinesOf: (procedure: Procedure) => readonly Routine[],
  ) {}

  /** A measure of all that it keeps alive, in integers: its keys, and the items and states that have none yet. */
  get length(): number {
    return this.keys.length + this.extras;
  }

  begin(routine: Routine): Item {
    const frame = {
      id: 0,
      procedure: undefined,
      isGround: false,
      callers: [],
      answers: undefined,
      later: 0n,
      reserved: undefined,
      sibling: undefined,
      left: 0,
      distance: 0,
      recursion: 0,
    };
    const attempt = { frame, routine, start: INITIAL, heirOf: undefined, result: undefined };
    const { first: point, initial: bindings } = routine;
    return {
      attempt,
      point,
      bindings,
      state: INITIAL,
      debt: this.goals.initial,
      done: undefined,
      penalty: 0,
    };
  }

  /** False if an item with the same future has been here. */
  admit(item: Item): boolean {
    const { attempt, point, bindings, state } = item;
    const { keys } = this;
    const isLast = isLastCall(item);
    keys.begin(isLast ? LAST_CALL : point.next ? point.id : END);
    keys.add(attempt.frame.id).add(state.low).add(state.high);
    if (isLast || !point.next) keys.addAll(resultOf(item));
    else if (attempt.result) keys.addAll(attempt.result);
    if (isLast) keys.add(point.procedure?.id ?? 0);
    if (point.next)
      for (const operand of isLast ? point.operands : point.live) keys.add(read(operand, bindings));
    return keys.isNew();
  }

  /** The unmet targets that no remaining task can meet. */
  lostTargets({ attempt, point, bindings, debt }: Item): TargetSet {
    return this.goals.lost(debt, attempt.routine, point, bindings, attempt.frame.later);
  }

  /** Takes the item's step. What it leads to has yet to pass its guard. Undefined if it must wait for an equal call. */
  advance(item: Item): Item[] | undefined {
    const { procedure, next } = item.point;
    if (!procedure || !next) return this.finish(item);
    if (procedure.task.kind === "action") return [this.act(item, procedure, next)];
    if (!isLastCall(item)) return this.call(item, procedure, next);
    return this.refine(item, procedure, item.attempt.frame, derivationOf(item), resultOf(item));
  }

  private act(item: Item, { task }: Procedure, next: Point): Item {
    const { ground } = this;
    const { facts } = ground;
    const { point, bindings } = item;
    const [removed, added]: number[][] = [[], []];
    facts.moveTo(item.state);
    for (const { predicate, operands, isTrue, query } of point.changes) {
      const join = query && new Join(ground, query, bindings);
      for (let each = join ? join.next() : bindings; each; each = join?.next()) {
        if (isTrue) added.push(facts.intern(predicate, readAll(operands, each)));
        else removed.push(facts.find(predicate, operands, each));
      }
    }
    const state = facts.change(removed, added);
    this.extras += state.flips.length;
    ground.budget.tick(point.changes.length);
    const objects = readAll(point.operands, bindings);
    const action = { task, objects, method: undefined, children: undefined, heirOf: undefined };
    return onwards(item, next, bindings, state, this.goals.after(item.debt, state), action, item.penalty);
  }

  private call(item: Item, procedure: Procedure, next: Point): Item[] | undefined {
    const { attempt, point, bindings, state } = item;
    const given = readAll(point.operands, bindings);
    const reserved = this.reservations.during(item);
    this.keys.begin(CALL).add(procedure.id).add(state.low).add(state.high);
    const key = this.keys
      .add(reserved?.id ?? -1)
      .addAll(given)
      .intern();
    const later = this.goals.reach.from(attempt.routine, next, bindings, attempt.frame.later);
    const sibling = this.frames.get(key);
    // A frame has dropped the ways that lose a target, so it serves only callers that could meet no more.
    for (let known = sibling; known; known = known.sibling) {
      if ((known.later | later) !== known.later) continue;
      known.callers.push(item);
      return known.answers?.map((answer) => this.resume(item, answer));
    }
    const id = ++this.frameCount;
    const frame = {
      id,
      procedure,
      isGround: !given.some(isOpen),
      callers: [item],
      answers: undefined,
      later,
      reserved,
      sibling,
      left: tasksLeft(item),
      distance: attempt.frame.distance + next.distance,
      recursion: recursionOf(item) ?? id,
    };
    this.frames.set(key, frame);
    return this.refine(item, procedure, frame, undefined, undefined);
  }

  private refine(
    item: Item,
    procedure: Procedure,
    frame: Frame,
    heirOf: Attempt["heirOf"],
    result: Attempt["result"],
  ): Item[] {
    const { state, debt, penalty } = item;
    const given = readAll(item.point.operands, item.bindings);
    const items: Item[] = [];
    for (const routine of this.routinesOf(procedure)) {
      const bindings = this.ground.values.unify(routine.head, given, routine.initial);
      this.extras++;
      if (!bindings) continue;
      const attempt = { frame, routine, start: state, heirOf, result };
      items.push({ attempt, point: routine.first, bindings, state, debt, done: undefined, penalty });
    }
    return items;
  }

  private finish(answer: Item): Item[] {
    const { frame } = answer.attempt;
    if (frame.answers) frame.answers.push(answer);
    else frame.answers = [answer];
    return frame.callers.map((caller) => this.resume(caller, answer));
  }

  private resume(caller: Item, answer: Item): Item {
    const { operands, next } = caller.point;
    // The frame was given the caller's own open values, so its answer fits them.
    const bindings = this.ground.values.unify(operands, resultOf(answer), caller.bindings) as Bindings;
    this.extras += 2;
    this.ground.budget.tick();
    const penalty = caller.penalty + answer.penalty - answer.attempt.frame.callers[0].penalty;
    return onwards(caller, next as Point, bindings, answer.state, answer.debt, derivationOf(answer), penalty);
  }
}

function onwards(
  { attempt, done }: Item,
  point: Point,
  bindings: Bindings,
  state: State,
  debt: Debt,
  last: Derivation,
  penalty: number,
): Item {
  return { attempt, point, bindings, state, debt, done: { last, earlier: done }, penalty };
}
