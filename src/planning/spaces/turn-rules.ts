import { type Call, callOf, isPassing, type Role, SAY, type Subtasks } from "../domain/calls.js";
import { Actor } from "../imagining/actor.js";
import { combined } from "../imagining/change.js";
import {
  afterLooking,
  type Correction,
  observableProperties,
  subjectsOf,
} from "../imagining/false-beliefs.js";
import { History, type Moment, scheduled } from "../imagining/moment.js";
import type { Outlook } from "../imagining/outlook.js";
import { HUMAN, ROBOT } from "../imagining/readings.js";
import type { Scenario } from "../imagining/scenario.js";
import type { Agenda, Agendas, Task } from "../refining/agenda.js";
import { withAgendas } from "../refining/intents.js";
import { type Act, changed, type State } from "./domain-space.js";

/** What becomes of a state when the robot or the person acts. */
export class TurnRules {
  constructor(
    private readonly scenario: Scenario,
    private readonly agendas: Agendas,
  ) {}

  /** The action must already be off its agenda in `state`. */
  after(state: State, { task, agents, cost, staging }: Act): State {
    const { scenario } = this;
    const role = state.turn;
    const turn = role === "robot" && scenario.agents.length > HUMAN ? "human" : "robot";
    if (isPassing(task.call)) return changed(state, { turn, meanwhile: undefined });
    const actor = new Actor(scenario, role, state);
    // Someone who is only just arriving does not see what the robot does meanwhile.
    const isMissed = state.meanwhile && !this.isWitnessed(state.meanwhile.before, task.call);
    const aftermath = actor.perform(task.call, agents, { seen: isMissed ? false : undefined, staging });
    const beliefs = afterLooking(scenario, aftermath.beliefs);
    const moment = {
      beliefs,
      staging: staging ?? state.staging,
      history: this.chronicle(actor, { task, agents, cost }, beliefs, state.meanwhile),
    };

    const { agendas } = this;
    const { adopts, requests } = aftermath.impact;
    const isReacting = aftermath.isWitness[HUMAN] && !scenario.brief.absent.includes(scenario.agents[HUMAN]);
    const own = this.reaction("robot", moment, task.call);
    const theirs = isReacting ? this.reaction("human", moment, task.call) : [];
    const agenda = agendas.prepend(
      own,
      role === "robot" ? agendas.append(state.agenda, adopts, {}) : state.agenda,
    );
    const added = role === "robot" ? requests : adopts;
    const extended = (each: Agenda): Agenda =>
      agendas.prepend(theirs, agendas.append(each, added, { origin: role === "robot" ? task : "reaction" }), {
        origin: "reaction",
      });
    const intents = added.length + theirs.length === 0 ? state.intents : withAgendas(state.intents, extended);
    return {
      beliefs,
      history: moment.history,
      staging: moment.staging,
      agenda,
      intents,
      turn,
      meanwhile: undefined,
    };
  }

  /** A message takes no turn. */
  message(state: State, corrections: readonly Correction[]): { act: Act; to(): State } {
    const { imagination, agents, brief, settings } = this.scenario;
    const subjects = subjectsOf(this.scenario, corrections);
    const task: Task = { call: callOf(SAY, subjects) };
    const cost = Object.hasOwn(brief.costs, SAY.name) ? brief.costs[SAY.name] : settings.messageCost;
    const told = combined(corrections);
    const act = { task, agents: [agents[ROBOT]], cost, told };
    const to = (): State => {
      const beliefs = state.beliefs.with(HUMAN, imagination.outlooks.after(state.beliefs[HUMAN], told));
      return changed(state, {
        beliefs,
        history: this.chronicle(new Actor(this.scenario, "robot", state), act, beliefs),
      });
    };
    return { act, to };
  }

  isWitnessed(moment: Moment, call: Call): boolean {
    const actor = new Actor(this.scenario, "robot", moment);
    return actor.perform(call, actor.performers(call)).isWitness[HUMAN];
  }

  /** Whether the robot's action would leave the person wrong about something that they cannot see later. */
  wouldMislead(moment: Moment, call: Call): boolean {
    if (this.isWitnessed(moment, call)) return false;
    const { add, remove } = new Actor(this.scenario, "robot", moment).impact(call).change;
    const observable = observableProperties(moment.beliefs[ROBOT]);
    return [...add, ...remove].some(([, property]) => !observable.has(property));
  }

  /** Two actions can run at once if they claim nothing in common, and either order is possible and ends the same. */
  areCompatible(before: Moment, theirs: Call, own: Call): boolean {
    const actor = (role: Role, beliefs: readonly Outlook[]): Actor =>
      new Actor(this.scenario, role, { beliefs, history: before.history, staging: before.staging });
    const inOrder = (...acts: [Role, Call][]): readonly Outlook[] | undefined =>
      acts.reduce<readonly Outlook[] | undefined>((beliefs, [role, call]) => {
        const doer = beliefs && actor(role, beliefs);
        return doer?.can(call) ? doer.perform(call, doer.performers(call)).beliefs : undefined;
      }, before.beliefs);
    const claimed = actor("human", before.beliefs).claims(theirs);
    if (
      actor("robot", before.beliefs)
        .claims(own)
        .some((claim) => claimed.includes(claim))
    )
      return false;
    const [one, other] = [
      inOrder(["human", theirs], ["robot", own]),
      inOrder(["robot", own], ["human", theirs]),
    ];
    return one !== undefined && one[ROBOT].key === other?.[ROBOT].key;
  }

  private reaction(role: Role, moment: Moment, call: Call): Subtasks {
    return this.scenario.domain[role].triggers.length === 0
      ? []
      : new Actor(this.scenario, role, moment).reaction(call);
  }

  private chronicle(
    actor: Actor,
    { task, agents, cost }: Act,
    beliefs: readonly Outlook[],
    meanwhile?: State["meanwhile"],
  ): History {
    return new History(actor.moment.history, actor.role, task.call, agents, cost, {
      world: () => this.scenario.imagination.mind(beliefs[ROBOT]),
      timing: (earlier) =>
        scheduled(latestOf(meanwhile ? earlier.slice(0, -1) : earlier), actor.duration(task.call)),
    });
  }
}

/** The last action, and any that ran beside it. */
function latestOf(deeds: readonly History[]): History[] {
  const [before, last] = [deeds.at(-2), deeds.at(-1)];
  if (!last) return [];
  return before && !last.after.includes(before) ? [before, last] : [last];
}
