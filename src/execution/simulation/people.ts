import type { Term } from "../../knowledge/index.js";
import { type Brief, isPassive, type Step } from "../../planning/index.js";
import { messageOf, obtain, sumOf, type Unsubscribe } from "../../support/index.js";
import { type Execution, hasEnded } from "../execution.js";
import { CUFF } from "../graphs/teaching.js";
import { type Action, asPast, textOf } from "../itinerary.js";
import type { Supervisor } from "../supervisor.js";
import type { Temper } from "./behaviour.js";
import { enact, type Stage, walkAway } from "./stage.js";

/** Nobody can guess where a teacher would lead an arm. */
const LEADING: readonly string[] = Object.values(CUFF);

interface Habits {
  /** The first option of the turn that each person has answered. */
  readonly answered: Map<Term, Step>;
  readonly gone: Set<Term>;
}

/**
 * Plays the people in every execution. They move bodies where a step does, and tell the supervisor nothing that
 * perception could, so it has to learn what they did from assessed facts.
 */
export class SimulatedPeople {
  readonly stop: Unsubscribe;
  private readonly habits = new Map<string, Habits>();

  constructor(
    private readonly stage: Stage,
    private readonly supervisor: Supervisor,
    private readonly temper: Temper,
  ) {
    const stops = [
      supervisor.changes.subscribe((execution) => this.follow(execution)),
      stage.choices.subscribe(({ execution, step }) => this.obey(execution, step as Action)),
    ];
    this.stop = () => {
      for (const stop of stops) stop();
    };
    for (const execution of supervisor.active()) this.follow(execution);
  }

  private follow(execution: Execution): void {
    const { id, plan, current, status } = execution;
    const habits = obtain(this.habits, id, () => ({ answered: new Map(), gone: new Set<Term>() }));
    if (hasEnded(execution)) this.habits.delete(id);
    const people = plan.brief?.people ?? [];
    for (const person of people) {
      const options = current.filter(
        ({ agent, agents, name }) =>
          agent === person && agents?.every((each) => people.includes(each)) && !LEADING.includes(name),
      ) as Action[];
      if (options.length === 0) habits.answered.delete(person);
      if (
        options.length === 0 ||
        status === "PAUSED" ||
        (options.length > 1 && this.stage.isSteered(execution)) ||
        habits.gone.has(person) ||
        habits.answered.get(person) === options[0]
      )
        continue;
      habits.answered.set(person, options[0]);
      this.play(id, person, this.takeTurn(execution, person, options, habits));
    }
  }

  private obey({ id }: Execution, step: Action): void {
    const [person] = step.agents;
    this.play(id, person, this.act(person, step));
  }

  private play(execution: string, person: Term, part: Promise<void>): void {
    part.catch((error: unknown) =>
      this.supervisor.cancel(execution, `${person} could not be simulated: ${messageOf(error)}`),
    );
  }

  private async takeTurn(
    execution: Execution,
    person: Term,
    options: readonly Action[],
    { gone, answered }: Habits,
  ): Promise<void> {
    const { temper, supervisor } = this;
    const isStillDue = (): boolean => supervisor.get(execution.id).current.includes(options[0]);
    if (temper.pace > 0) {
      await new Promise<void>((resolve) => supervisor.means.clock.after(1000 * temper.pace, resolve));
      if (!isStillDue()) return;
    }
    if (temper.random() < temper.walksAway) {
      gone.add(person);
      return walkAway(this.stage, person);
    }
    const isStraying = temper.random() < temper.strays;
    const others = isStraying
      ? this.possible(
          execution,
          execution.plan.steps.filter(
            (step) => step.primitive && step.agent === person && !isPassive(step),
          ) as Action[],
        )
      : [];
    const whims = others.filter((step) => !options.some((option) => textOf(option) === textOf(step)));
    if (whims.length > 0) await this.act(person, whims[Math.floor(temper.random() * whims.length)]);
    // After a whim they come back to what they were doing, if that is still wanted.
    const possible = isStillDue() ? this.possible(execution, options) : [];
    if (possible.length > 0) await this.act(person, temper.choose?.(possible) ?? this.pick(possible));
    // They may yet be told what they lack.
    else if (answered.get(person) === options[0]) answered.delete(person);
  }

  private possible({ plan, done }: Execution, steps: readonly Action[]): Action[] {
    const rehearsal = this.supervisor.means.surroundings.rehearsal(plan.brief as Brief);
    const past = (done as Action[]).filter((step) => !isPassive(step)).map(asPast);
    return steps.filter(
      (step) => isPassive(step) || step.script.isGiven || rehearsal.action(asPast(step), past).isPossible,
    );
  }

  private pick(options: readonly Step[]): Step {
    if (this.temper.seed === undefined) return options[0];
    let left = this.temper.random() * sumOf(options, ({ probability = 1 }) => probability);
    for (const option of options) {
      left -= option.probability ?? 1;
      if (left < 0) return option;
    }
    return options[0];
  }

  private async act(agent: Term, step: Step): Promise<void> {
    if (!(await enact(this.stage, step)))
      this.supervisor.reportAction({ agent, name: step.name, arguments: step.arguments });
  }
}
