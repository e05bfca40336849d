import { type Call, IDLE, isPassing, WAIT } from "../domain/calls.js";
import { Actor } from "../imagining/actor.js";
import type { Correction } from "../imagining/false-beliefs.js";
import { HUMAN } from "../imagining/readings.js";
import { idOf, type Task } from "../refining/agenda.js";
import { behavioursOf, hasNothingToDo, keyOfIntents } from "../refining/intents.js";
import { keyOf, type Option } from "../refining/options.js";
import { type Obstacle, Refinement, worded } from "../refining/refinement.js";
import {
  type Act,
  changed,
  DEAD_END,
  DomainSpace,
  leastCostOf,
  type Move,
  type Position,
  type State,
} from "./domain-space.js";
import { messageBeforeAction, messageBeforeChoice } from "./relevance.js";
import { TurnRules } from "./turn-rules.js";

/** Too little to outweigh any real cost, so that of equally dear concurrent plans the shortest wins. */
const COST_OF_A_ROUND = 1e-6;

/**
 * HATP/EHDA (Buisan 2021, section 4.3). The robot and the person take turns: the robot's action is chosen, and each of
 * the person's is provided for. It is over when neither has anything left to do.
 */
export class Turns extends DomainSpace {
  private readonly rules = new TurnRules(this.scenario, this.agendas);

  key(state: State): string | undefined {
    if (!this.beginsRound(state)) return undefined;
    return `${this.keyOfMoment(state)} ${idOf(state.agenda)} ${keyOfIntents(state.intents)}`;
  }

  expand(state: State): Position {
    if (state.staging?.isStuck) return DEAD_END;
    if (this.beginsRound(state) && !state.agenda && hasNothingToDo(state.intents)) return this.goal(state);
    return state.turn === "robot"
      ? { kind: "choice", edges: this.robotMoves(state) }
      : this.humanMoves(state);
  }

  /** Whether a false belief bears on what the person does next. */
  isMisled(state: State): boolean {
    return this.messageBeforeChoice(state).length > 0;
  }

  protected whyItCircles(state: State): Obstacle[] {
    const circles = "the agents go round in circles or wait for each other";
    if (!this.hasHuman) return [circles];
    if (this.isHumanAbsent) return [`${this.scenario.agents[HUMAN]} does not respond`];
    const refinement = this.refinement("human", state);
    behavioursOf(refinement, state.intents);
    return [
      circles,
      ...refinement.obstacles.map((each) =>
        typeof each === "string" ? `for the person ${each}` : () => `for the person ${worded(each)}`,
      ),
    ];
  }

  protected override veto(call: Call, actor: Actor): string | undefined {
    const person = this.scenario.agents[HUMAN];
    const asksInVain =
      actor.role === "robot" &&
      this.isHumanAbsent &&
      actor.can(call) &&
      actor.impact(call).requests.length > 0;
    return asksInVain ? `${person} does not respond` : super.veto(call, actor);
  }

  private get hasHuman(): boolean {
    return this.scenario.agents.length > HUMAN;
  }

  private get isHumanAbsent(): boolean {
    return this.scenario.brief.absent.includes(this.scenario.agents[HUMAN]);
  }

  private get isConcurrent(): boolean {
    return this.hasHuman && this.scenario.settings.concurrent === true;
  }

  /** A round begins with the robot's turn, or with concurrency with the person's choice. */
  private beginsRound({ turn }: State): boolean {
    return (turn === "human") === this.isConcurrent;
  }

  private refinement(role: "robot" | "human", state: State): Refinement {
    return new Refinement(new Actor(this.scenario, role, state), this.reins);
  }

  private *robotMoves(state: State): Generator<Move> {
    const refinement = this.refinement("robot", state);
    const all = refinement.options(state.agenda);
    if (all.length === 0) this.setbacks.note(state.history, () => refinement.obstacles);
    const options = state.meanwhile ? this.possibleMeanwhile(state.meanwhile, all) : all;
    for (const option of options) {
      const move = this.robotMove(state, refinement.actor, option);
      if (move) yield move;
    }
    const waiting =
      this.mayWait(state, options) &&
      this.robotMove(state, refinement.actor, { task: { call: WAIT }, rest: state.agenda, weight: 1 });
    if (waiting) yield waiting;
  }

  private robotMove(state: State, actor: Actor, option: Option): Move | undefined {
    const { task = { call: IDLE }, rest } = option;
    const label = keyOf(option);
    if (!option.task && hasNothingToDo(state.intents))
      return {
        move: label,
        cost: 0,
        to: () => changed(state, { agenda: undefined, turn: this.isConcurrent ? "human" : "robot" }),
      };
    const message = this.messageBefore(state, task);
    if (message.length > 0)
      return this.message(
        changed(state, { agenda: this.agendas.push(task, rest), meanwhile: undefined }),
        message,
        label,
      );
    return this.moveFor(actor, task, label, (act) => this.rules.after(changed(state, { agenda: rest }), act));
  }

  /** The robot cannot count on what the person is still doing. */
  private possibleMeanwhile(
    { before, call }: NonNullable<State["meanwhile"]>,
    options: readonly Option[],
  ): Option[] {
    const earlier = new Set(
      this.refinement("robot", before)
        .options(before.agenda)
        .map(({ task }) => task?.call.text),
    );
    return options.filter(
      ({ task }) =>
        !task ||
        isPassing(task.call) ||
        (earlier.has(task.call.text) && this.rules.areCompatible(before, call, task.call)),
    );
  }

  private mayWait(state: State, options: readonly Option[]): boolean {
    const { delay, falseBeliefs } = this.scenario.settings;
    if (!state.agenda) return false;
    if (state.meanwhile) return true;
    if (hasNothingToDo(state.intents)) return false;
    if (options.length === 0) return true;
    return (
      Boolean(delay && falseBeliefs) &&
      options.some(({ task }) => task && this.rules.wouldMislead(state, task.call))
    );
  }

  private humanMoves(state: State): Position {
    const { scenario, isConcurrent } = this;
    const message = scenario.settings.falseBeliefs ? this.messageBeforeChoice(state) : [];
    if (message.length > 0) return { kind: "choice", edges: [this.message(state, message, "")] };
    const refinement = this.refinement("human", state);
    const edges = behavioursOf(refinement, state.intents).map(({ task, probability, intents }) => {
      const { call } = task;
      // A person does it their own way, of which the first alternative is the likeliest.
      const act = this.actOf(refinement.actor, task, [scenario.agents[HUMAN]]) as Act;
      const to = (): State => {
        const after = this.rules.after(changed(state, { intents }), act);
        return isConcurrent && !isPassing(call)
          ? changed(after, { meanwhile: { before: state, call } })
          : after;
      };
      return {
        move: call.text,
        cost: act.cost + (isConcurrent ? COST_OF_A_ROUND : 0),
        probability,
        least: leastCostOf(state.agenda, intents),
        act,
        to,
      };
    });
    return { kind: "chance", edges };
  }

  private messageBeforeChoice(state: State): Correction[] {
    return hasNothingToDo(state.intents)
      ? []
      : messageBeforeChoice(this.scenario, this.reins, state, state.intents);
  }

  private messageBefore(state: State, { call }: Task): Correction[] {
    const isAtStake = this.scenario.settings.falseBeliefs && this.hasHuman && !isPassing(call);
    const message = isAtStake ? messageBeforeAction(this.scenario, state, call) : [];
    return message.length > 0 && this.rules.isWitnessed(state, call) ? message : [];
  }

  private message(state: State, corrections: readonly Correction[], label: string): Move {
    const { act, to } = this.rules.message(state, corrections);
    return { move: label, cost: act.cost, act, to };
  }
}
