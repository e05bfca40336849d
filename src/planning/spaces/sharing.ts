import { obtain } from "../../support/index.js";
import { type Call, isPassing } from "../domain/calls.js";
import type { Deed } from "../domain/contexts.js";
import { Actor } from "../imagining/actor.js";
import { History, scheduled } from "../imagining/moment.js";
import { ROBOT } from "../imagining/readings.js";
import { type Agenda, idOf } from "../refining/agenda.js";
import { keyOf } from "../refining/options.js";
import { Refinement } from "../refining/refinement.js";
import { type Footprint, footprintOf, mustFollow } from "./causal-links.js";
import {
  type Act,
  changed,
  DEAD_END,
  DomainSpace,
  type Move,
  type Position,
  type State,
} from "./domain-space.js";

/**
 * HATP (Gharbi 2015, section 4.3.2). The planner chooses every agent's actions. It finds them one after another, and
 * then orders only those that have to be ordered.
 */
export class Sharing extends DomainSpace {
  private readonly footprints = new WeakMap<History, Footprint>();

  key(state: State): string {
    return `${this.keyOfMoment(state)} ${idOf(state.agenda)}`;
  }

  expand(state: State): Position {
    if (state.staging?.isStuck) return DEAD_END;
    return state.agenda ? { kind: "choice", edges: this.moves(state) } : this.goal(state);
  }

  protected whyItCircles(): string[] {
    return ["the actions go round in circles"];
  }

  /** Actions that need not wait for each other are the same plan in whichever order they were found. */
  protected override wholePast({ history }: State): string {
    const nameOf = ({ name, arguments: given, start }: Deed): string => `${name}(${given})@${start}`;
    return History.entries(history)
      .map((deed) => `${nameOf(deed)} ${deed.cost} ${deed.end} ${deed.after.map(nameOf).sort()}`)
      .sort()
      .join(";");
  }

  protected override veto(call: Call, actor: Actor): string | undefined {
    const performers = actor.performers(call);
    const stranger = performers.find((agent) => !this.scenario.agents.includes(agent));
    if (stranger) return `${call.text} needs ${stranger}, who is not in the team`;
    return performers.length === 0 ? `nobody does ${call.text}` : super.veto(call, actor);
  }

  private *moves(state: State): Generator<Move> {
    const actor = new Actor(this.scenario, "team", state);
    const refinement = new Refinement(actor, this.reins);
    const options = refinement.options(state.agenda);
    if (options.length === 0) this.setbacks.note(state.history, () => refinement.obstacles);
    for (const option of options) {
      const { task, rest } = option;
      const move = keyOf(option);
      if (!task || isPassing(task.call)) yield { move, cost: 0, to: () => changed(state, { agenda: rest }) };
      else {
        const chosen = this.moveFor(actor, task, move, (act) => this.after(state, actor, act, rest));
        if (chosen) yield chosen;
      }
    }
  }

  private after(state: State, actor: Actor, { task, agents, cost, staging }: Act, rest: Agenda): State {
    const { scenario, agendas, footprints } = this;
    const aftermath = actor.perform(task.call, agents, { staging });
    const { beliefs } = aftermath;
    const history: History = new History(state.history, "team", task.call, agents, cost, {
      world: () => scenario.imagination.mind(beliefs[ROBOT]),
      timing(earlier) {
        const own = obtain(footprints, history, () => footprintOf(actor, task, agents, aftermath));
        const after = earlier.filter((entry) => {
          // What was done before this plan was made has no footprint, and is over.
          const theirs = footprints.get(entry);
          return theirs !== undefined && mustFollow(theirs, own);
        });
        return scheduled(after, actor.duration(task.call));
      },
    });
    const moment = { beliefs, history, staging: staging ?? state.staging };
    const reaction = new Actor(scenario, "team", moment).reaction(task.call);
    const agenda = agendas.prepend(reaction, agendas.append(rest, aftermath.impact.adopts, {}));
    return changed(state, { ...moment, agenda });
  }
}
