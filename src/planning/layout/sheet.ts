import { pinned, reportOf } from "../../motion/index.js";
import { badInput, obtain } from "../../support/index.js";
import { consequencesOf } from "../consequences.js";
import { parametersOf, type Role } from "../domain/calls.js";
import { Actor } from "../imagining/actor.js";
import { sayCorrections } from "../imagining/false-beliefs.js";
import type { Scenario } from "../imagining/scenario.js";
import type { Script, Step } from "../plan.js";
import type { Task } from "../refining/agenda.js";
import { AgendaWriter, type OpenTasks } from "../refining/saved.js";
import type { Act, Move, State } from "../spaces/domain-space.js";

/** A step whose successors are still being filled in. */
export type Draft = Step & { readonly next: string[] };

/** Collects the steps of a plan, each action with the abstract tasks above it. */
export class Sheet {
  readonly steps: Draft[] = [];
  readonly agendas = new AgendaWriter();
  private readonly tasks = new Map<Task, string>();

  constructor(private readonly scenario: Scenario) {}

  openIn({ turn, agenda, intents }: State): OpenTasks {
    const own = this.agendas.agenda(agenda);
    return {
      turn,
      agenda: own === null ? [] : [own],
      intents: intents.map(({ agenda, probability }) => ({
        agenda: this.agendas.agenda(agenda),
        probability,
      })),
    };
  }

  addAction(
    act: Act,
    before: State,
    after: State,
    own: Partial<Step>,
    script: Pick<Script, "open" | "isMisled">,
  ): Draft {
    const { scenario } = this;
    const { task, agents, cost, told, staging } = act;
    const { call } = task;
    const role: Role = told ? "robot" : before.turn;
    const actor = new Actor(scenario, role, before);
    const outcome = staging?.origin?.outcome;
    // Perception will report all that changes with the scene, so only what is promised has to be looked for.
    const { intended, impact } = outcome
      ? actor.perform(call, agents, { staging })
      : { intended: after.beliefs, impact: actor.impact(call) };
    const consequences = consequencesOf(scenario, before.beliefs, intended, impact.change);
    return this.add(task, role === "team" ? undefined : agents[0], {
      agent: agents[0],
      agents,
      primitive: true,
      cost,
      manipulation: outcome && reportOf(outcome),
      utterance: told ? sayCorrections(scenario, before.beliefs, told) : actor.utterance(call),
      script: {
        role,
        handling: outcome && pinned(outcome),
        isMessage: told !== undefined,
        deadline: call.definition.action?.deadline,
        ...consequences,
        ...script,
      },
      ...own,
    });
  }

  private add({ call, parent }: Task, agent: Step["agent"], own: Partial<Step>): Draft {
    const above = parent && obtain(this.tasks, parent, () => this.add(parent, agent, {}).id);
    const id = String(this.steps.length + 1);
    const named = { name: call.definition.name, arguments: call.arguments, parameters: parametersOf(call) };
    const step = { id, agent, ...named, primitive: false, parent: above, ...own, next: [] };
    this.steps.push(step);
    return step;
  }
}

/** A policy keeps only labels, so the chosen moves are made once more to lay it out. */
export function moveLabelled<Found extends Move>(label: string, moves: Iterable<Found>): Found {
  for (const first of moves) {
    // The label of a further alternative begins with that of the first.
    let move: Move | undefined = first;
    while (move && move.move !== label && label.startsWith(`${first.move} `)) move = move.instead?.();
    if (move?.move === label) return move as Found;
  }
  throw badInput(
    "A function of the domain gave two different answers in the same state, so its plan cannot be trusted.",
  );
}
