import type { Term } from "../../knowledge/index.js";
import type { Chance, Edge, Space } from "../../search/index.js";
import { badInput, obtain, sumOf, unique } from "../../support/index.js";
import type { Call, Role } from "../domain/calls.js";
import type { Course, SocialRule } from "../domain/social-rules.js";
import type { Actor } from "../imagining/actor.js";
import type { Change } from "../imagining/change.js";
import { History, type Moment } from "../imagining/moment.js";
import { Hindsight, type Scenario } from "../imagining/scenario.js";
import type { Staging } from "../imagining/staging.js";
import type { Agenda, Agendas, Task } from "../refining/agenda.js";
import type { Intent } from "../refining/intents.js";
import type { Obstacle, Reins } from "../refining/refinement.js";
import { Setbacks } from "./setbacks.js";

/** A moment with what is still to be done. In a shared plan the agenda is the team's, and nobody has intents. */
export interface State extends Moment {
  readonly agenda: Agenda;
  readonly intents: readonly Intent[];
  readonly turn: Role;
  /** The robot is choosing what to do while the person does this. */
  readonly meanwhile?: { readonly before: State; readonly call: Call };
}

/** Spreading would give states of many shapes, which slows a whole search down. */
export function changed(state: State, changes: Partial<State>): State {
  const { beliefs, history, staging, agenda, intents, turn, meanwhile } = state;
  return Object.assign({ beliefs, history, staging, agenda, intents, turn, meanwhile }, changes);
}

/** Actions that are on an agenda will be done, whatever else comes. */
export function leastCostOf(agenda: Agenda, intents: readonly Intent[]): number {
  const theirs = intents.reduce((least, intent) => Math.min(least, intent.agenda?.leastCost ?? 0), Infinity);
  return (agenda?.leastCost ?? 0) + theirs;
}

/** The step of a plan that an edge stands for. */
export interface Act {
  readonly task: Task;
  readonly agents: readonly Term[];
  readonly cost: number;
  /** What a message of the planner's own says. */
  readonly told?: Change;
  /** The scene that a geometric action leads to. */
  readonly staging?: Staging;
}

/** Its move is a label, by which it is found again when the chosen plan is laid out. */
export interface Move extends Edge<State, string> {
  readonly act?: Act;
  instead?(): Move | undefined;
}

export type Position =
  | { readonly kind: "goal"; readonly cost: number }
  | { readonly kind: "choice"; readonly edges: Iterable<Move> }
  | { readonly kind: "chance"; readonly edges: readonly (Move & Chance<State, string>)[] };

export const DEAD_END: Position = { kind: "choice", edges: [] };

/** Ends a recursion that acts for ever without coming back to the same state. */
export const MOST_TURNS = 10_000;

/** What turn-taking and shared plans have in common. */
export abstract class DomainSpace implements Space<State, string> {
  readonly setbacks = new Setbacks();
  /** A left recursion that was cut short, if any was. */
  cut: Call | undefined;
  protected readonly reins: Reins;
  private readonly growingRules: readonly SocialRule[];
  private readonly traceIds = new Map<string, number>();
  private readonly knownTraces = new WeakMap<History, number>();

  constructor(
    readonly scenario: Scenario,
    protected readonly agendas: Agendas,
    { unfoldings, tick }: Pick<Reins, "unfoldings" | "tick">,
  ) {
    const onCut = (call: Call): void => {
      this.cut = call;
    };
    this.growingRules = scenario.domain.socialRules.filter(({ onlyGrows }) => onlyGrows);
    this.reins = {
      agendas,
      unfoldings,
      tick,
      onCut,
      isGeometric: true,
      veto: (call, actor) => this.veto(call, actor),
    };
  }

  abstract expand(state: State): Position;
  abstract key(state: State): string | undefined;

  past(state: State): string {
    const { domain, guard } = this.scenario;
    if (domain.socialRules.length === 0) return "";
    if (!domain.socialRules.every(({ summary }) => summary)) return this.wholePast(state);
    const course = this.courseOf(state);
    return domain.socialRules
      .map((rule) => guard.run(titleOf(rule), undefined, () => rule.summary?.(course)))
      .join("|");
  }

  estimate(state: State): number {
    return leastCostOf(state.agenda, state.intents) + this.socialCost(state, this.growingRules);
  }

  abandon(state: State, reason: "cycle" | "depth"): void {
    this.setbacks.note(state.history, () =>
      reason === "depth" ? [`the plan is still going after ${MOST_TURNS} turns`] : this.whyItCircles(state),
    );
  }

  protected abstract whyItCircles(state: State): Obstacle[];

  /** Equal only for pasts that no social rule can tell apart. */
  protected wholePast({ history }: State): string {
    return String(this.traceId(history));
  }

  /** A geometric action's alternative of that number, or any other action as it is. */
  protected actOf(actor: Actor, task: Task, agents: readonly Term[], index = 0): Act | undefined {
    const { call } = task;
    if (!call.definition.action?.manipulates) return { task, agents, cost: actor.cost(call) };
    const staging = actor.moment.staging?.isStuck ? undefined : actor.alternative(call, index);
    if (!staging?.origin) return undefined;
    const { trial, attempt, cost } = staging.origin.outcome;
    // A robot that takes something from another is directed by that one's routine.
    const partners = attempt.legs
      .map(({ agent }) => agent)
      .filter((each) => trial.venue.isPerson(each) || trial.venue.isPerson(trial.agent));
    const members =
      actor.role === "team"
        ? partners.map((each) => trial.nameOf(each)).filter((each) => this.scenario.agents.includes(each))
        : [];
    return { task, agents: unique([...agents, ...members]), cost: actor.cost(call) + cost, staging };
  }

  /** The move for an action of the planner's choosing, with the further alternatives of a geometric one behind it. */
  protected moveFor(
    actor: Actor,
    task: Task,
    label: string,
    after: (act: Act) => State,
    index = 0,
  ): Move | undefined {
    const act = this.actOf(actor, task, actor.performers(task.call), index);
    if (!act) return undefined;
    const instead = act.staging && (() => this.moveFor(actor, task, label, after, index + 1));
    return {
      move: index > 0 ? `${label} ${index}` : label,
      cost: act.cost,
      act,
      to: () => after(act),
      instead,
    };
  }

  protected goal(state: State): Position {
    const stuck = state.staging?.lacksMotion();
    if (stuck) {
      this.setbacks.note(state.history, () => [stuck]);
      return DEAD_END;
    }
    return { kind: "goal", cost: this.socialCost(state, this.scenario.domain.socialRules) };
  }

  /** The beliefs, the scene, and as much of the past as the domain's functions read. */
  protected keyOfMoment({ beliefs, history, staging }: Moment): string {
    const { hindsight } = this.scenario;
    const key = beliefs.reduce((text, { key }) => text + key, staging ? `${staging.id} ` : "");
    if (hindsight === Hindsight.None) return key;
    if (hindsight === Hindsight.Trace) return key + this.traceId(history);
    let own = history;
    while (own?.role === "robot") own = own.previous;
    return `${key}${history?.role} ${history?.call.text} ${own?.call.text}`;
  }

  protected veto(call: Call, actor: Actor): string | undefined {
    const { shunned, absent } = this.scenario.brief;
    if (!call.definition.role) return undefined;
    if (actor.role !== "human" && shunned.includes(call.text)) return `${call.text} keeps failing`;
    const missing = absent.length > 0 && actor.performers(call).find((agent) => absent.includes(agent));
    return missing ? `${missing} does not respond` : undefined;
  }

  private traceId(history: History | undefined): number {
    if (!history) return 0;
    return obtain(this.knownTraces, history, ({ previous, role, call }) =>
      obtain(this.traceIds, `${this.traceId(previous)} ${role} ${call.text}`, () => this.traceIds.size + 1),
    );
  }

  private courseOf({ history }: State): Course {
    const { agents, people } = this.scenario.brief;
    return { trace: History.entries(history), agents, people };
  }

  private socialCost(state: State, rules: readonly SocialRule[]): number {
    if (rules.length === 0) return 0;
    const course = this.courseOf(state);
    const costOf = (rule: SocialRule): number =>
      this.scenario.guard.run(titleOf(rule), undefined, () => {
        const cost = rule.cost(course);
        if (Number.isFinite(cost) && cost >= 0) return cost;
        throw badInput(`its cost is ${cost}, and must be a number from 0 up.`);
      });
    return sumOf(rules, costOf);
  }
}

const titleOf = ({ name }: SocialRule): string => `The social rule "${name}"`;
