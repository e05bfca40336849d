import type { Term } from "../knowledge/index.js";
import { sayRemark } from "../language/index.js";
import type { Commission } from "../motion/index.js";
import { consequencesOf } from "./consequences.js";
import { accepts, type Call, isPassing, type Role } from "./domain/calls.js";
import type { Domain } from "./domain/domain.js";
import { Actor } from "./imagining/actor.js";
import { combined } from "./imagining/change.js";
import { afterLooking, type Correction, sayCorrections, subjectsOf } from "./imagining/false-beliefs.js";
import { HUMAN, ROBOT } from "./imagining/readings.js";
import { Scenario, type Setting } from "./imagining/scenario.js";
import type { Consequences } from "./plan.js";
import type { Brief, PastAction, Progress } from "./problem.js";
import { Agendas } from "./refining/agenda.js";
import { behavioursOf } from "./refining/intents.js";
import { Refinement, type Reins } from "./refining/refinement.js";
import { messageBeforeChoice } from "./spaces/relevance.js";
import { historyOf, resumed } from "./starts.js";

/** How an action would go if it were done now. */
export interface Prospect extends Consequences {
  readonly isPossible: boolean;
  /** There is no need for it any more. */
  readonly isDone: boolean;
  readonly utterance?: string;
  readonly moves?: Commission;
}

export interface Message extends Consequences {
  readonly subjects: readonly Term[];
  readonly utterance: string;
}

/** What a person would do if their turn came now. */
export interface Forecast {
  /** The actions that they may choose, each as `name(arguments)`. */
  readonly choices: readonly string[];
  /** What they should be told first, if a false belief would mislead them. */
  readonly message?: Message;
}

const UNFOLDINGS = 8;

/** Asks a domain about the present, as a plan is carried out. */
export class Rehearsal {
  private readonly scenario: Scenario;

  constructor(domain: Domain, brief: Brief, setting: Setting) {
    this.scenario = new Scenario(domain, brief, setting);
  }

  get language(): string {
    return this.scenario.settings.language;
  }

  knows({ role, name, arguments: given }: PastAction): boolean {
    const definition = this.scenario.domain[role].definitions.get(name);
    return definition?.action !== undefined && accepts(definition, given);
  }

  /** With `regardless`, it also says what would come of an action that is not possible. */
  action(action: PastAction, past: readonly PastAction[], regardless = false): Prospect {
    const { scenario } = this;
    return scenario.guard.briefly(() => {
      const call = scenario.domain[action.role].call(action.name, action.arguments);
      const actor = this.actor(action.role, past);
      const isDone = actor.isDone(call);
      const isPossible = !isDone && actor.can(call);
      if (!isPossible && !regardless)
        return { isPossible, isDone, ...consequencesOf(scenario, scenario.start, scenario.start) };
      const { beliefs, impact } = actor.perform(call, action.agents);
      const after = scenario.brief.isShared ? beliefs : afterLooking(scenario, beliefs);
      const utterance = isPossible ? actor.utterance(call) : undefined;
      return {
        isPossible,
        isDone,
        utterance,
        moves: isPossible ? actor.moves(call) : undefined,
        ...consequencesOf(scenario, scenario.start, after, impact.change),
      };
    });
  }

  forecast(progress: Progress): Forecast {
    const { scenario } = this;
    return scenario.guard.briefly(() => {
      const agendas = new Agendas(scenario.brief.costs);
      const reins: Reins = { agendas, unfoldings: UNFOLDINGS, onCut() {}, tick() {} };
      const state = {
        ...resumed(scenario, agendas, progress),
        beliefs: afterLooking(scenario, scenario.start),
      };
      const behaviours = behavioursOf(
        new Refinement(new Actor(scenario, "human", state), reins),
        state.intents,
      );
      const calls: Call[] = behaviours.map(({ task }) => task.call);
      const corrections = messageBeforeChoice(scenario, reins, state, state.intents);
      return {
        choices: calls.filter((call) => !isPassing(call)).map(({ text }) => text),
        message: corrections.length > 0 ? this.message(corrections) : undefined,
      };
    });
  }

  /** Words that remind a person of their turn. */
  prompt(person: Term): string {
    const { imagination, start } = this.scenario;
    return sayRemark(
      { facts: start[ROBOT].facts, names: imagination.names },
      this.language,
      "yourTurn",
      person,
    );
  }

  private message(corrections: readonly Correction[]): Message {
    const { scenario } = this;
    const { start, imagination } = scenario;
    const told = combined(corrections);
    return {
      subjects: subjectsOf(scenario, corrections),
      utterance: sayCorrections(scenario, start, told),
      ...consequencesOf(scenario, start, start.with(HUMAN, imagination.outlooks.after(start[HUMAN], told))),
    };
  }

  private actor(role: Role, past: readonly PastAction[]): Actor {
    return new Actor(this.scenario, role, {
      beliefs: this.scenario.start,
      history: historyOf(this.scenario, past),
    });
  }
}
