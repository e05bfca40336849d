import { append } from "../../support/index.js";
import { type Topic, topicOf } from "./influences.js";
import type { Point, Program, Routine } from "./program.js";
import { type Target, type TargetSet, union } from "./targets.js";
import { Tuples } from "./tuples.js";
import { type Bindings, read, readAll, type Value } from "./values.js";

/** In a routine with more subtasks than this to go, what they can meet is worked out once, for any bindings. */
const NEAR = 16;

const [CALL, PLACE] = [0, 1];

/** The targets that tasks could meet. */
export class Reach {
  readonly all: TargetSet;
  private readonly byTopic = new Map<Topic, Target[]>();
  private readonly byPoint = new Map<Point, TargetSet>();
  private readonly questions = new Tuples();
  private readonly answers: TargetSet[] = [];

  constructor(
    private readonly program: Program,
    targets: readonly Target[],
  ) {
    this.all = union(targets);
    for (const target of targets) append(this.byTopic, topicOf(target.predicate, target.isTrue), target);
  }

  /** How many answers it has cached. */
  get size(): number {
    return this.questions.size;
  }

  /** `known`, and all that the subtasks from this point on could meet. */
  from(routine: Routine, start: Point, bindings: Bindings, known: TargetSet): TargetSet {
    if (known === this.all) return known;
    if (start.left > NEAR) return known | this.fromAfar(routine, start);
    let targets = known;
    for (let point = start; point.next; point = point.next) {
      const more = this.ofCall(point, bindings);
      if (more !== 0n) targets = targets === 0n ? more : targets | more;
    }
    return targets;
  }

  private fromAfar({ first, initial }: Routine, from: Point): TargetSet {
    if (!this.byPoint.has(from)) {
      const points: Point[] = [];
      for (let point = first; point.next; point = point.next) points.push(point);
      let targets = 0n;
      for (const point of points.reverse()) {
        targets |= this.ofCall(point, initial);
        this.byPoint.set(point, targets);
      }
    }
    return this.byPoint.get(from) ?? 0n;
  }

  ofCall({ procedure, operands }: Point, bindings: Bindings): TargetSet {
    if (!procedure) return 0n;
    const { questions } = this;
    questions.begin(CALL).add(procedure.id);
    for (const operand of operands) questions.add(read(operand, bindings));
    const question = questions.intern();
    if (question < this.answers.length) return this.answers[question];
    this.answers.push(0n);
    const given = readAll(operands, bindings);
    for (const [topic, targets] of this.byTopic)
      for (const pattern of this.program.influences.patterns(procedure.task, given, topic))
        this.answers[question] |= pattern.reduce(
          (matches, value, place) => matches & this.withArgument(topic, targets, place, value),
          this.withArgument(topic, targets, -1, 0),
        );
    return this.answers[question];
  }

  /** Those of a topic's targets that have such an object in that place. For the place -1, all of them. */
  private withArgument(topic: Topic, targets: readonly Target[], place: number, value: Value): TargetSet {
    const { values, budget } = this.program;
    const question = this.questions.begin(PLACE).add(topic).add(place).add(value).intern();
    if (question === this.answers.length) {
      budget.tick(targets.length);
      this.answers.push(
        union(targets.filter(({ objects }) => place < 0 || values.allows(value, objects[place]))),
      );
    }
    return this.answers[question];
  }
}
