import type { Term } from "../../knowledge/index.js";
import { type Commission, commissionOf } from "../../motion/index.js";
import { badInput, flatMap, notFound, unique, within } from "../../support/index.js";
import {
  type Call,
  checkSubtasks,
  type Reader,
  type RobotEffects,
  type Role,
  type Subtasks,
} from "../domain/calls.js";
import type { Context } from "../domain/contexts.js";
import { type Change, combined, isEmpty, NO_CHANGE } from "./change.js";
import type { Moment } from "./moment.js";
import type { Outlook } from "./outlook.js";
import { areTogether } from "./presence.js";
import { promised, ramifications } from "./ramifications.js";
import { contextFor, HUMAN, ROBOT } from "./readings.js";
import type { Scenario } from "./scenario.js";
import type { Projection, Staging } from "./staging.js";

/** What an action does, in one state. */
export interface Impact {
  readonly change: Change;
  readonly believed: Change;
  readonly adopts: Subtasks;
  readonly requests: Subtasks;
}

export interface Aftermath {
  readonly impact: Impact;
  readonly beliefs: readonly Outlook[];
  /** As they would be by the action's effects alone, without all else that changes with the scene. */
  readonly intended: readonly Outlook[];
  /** For each of the scenario's agents. */
  readonly isWitness: readonly boolean[];
}

const EFFECTS = ["add", "remove", "believed", "adopts", "requests"];
const THE_SCENE = "<scene>";
const NO_TASKS: Subtasks = [];
const NO_IMPACT: Impact = { change: NO_CHANGE, believed: NO_CHANGE, adopts: NO_TASKS, requests: NO_TASKS };

/** Answers, by the domain's functions, what one side can do at one moment. */
export class Actor {
  private readonly context: Context;

  constructor(
    readonly scenario: Scenario,
    readonly role: Role,
    readonly moment: Moment,
  ) {
    this.context = contextFor(role, scenario, moment);
  }

  alternatives(call: Call): Subtasks[] {
    return flatMap(call.definition.methods, ({ title, alternatives }) =>
      this.scenario.guard.run(title, call, () => {
        const ways = alternatives(this.context, ...call.arguments);
        if (!Array.isArray(ways)) throw badInput("it must give a list of ways, each a list of tasks.");
        if (this.role !== "human" && ways.some((way) => way?.probability !== undefined))
          throw badInput("only a person's choices have probabilities.");
        return ways.map((way) => checkSubtasks(way, this.role));
      }),
    );
  }

  isDone(call: Call): boolean {
    return Boolean(this.ask(call, call.definition.action?.done, false));
  }

  can(call: Call): boolean {
    return Boolean(this.ask(call, call.definition.action?.when, true));
  }

  cost(call: Call): number {
    const { costs } = this.scenario.brief;
    const { name, action } = call.definition;
    return Object.hasOwn(costs, name) ? costs[name] : this.amount(call, "cost", action?.cost);
  }

  duration(call: Call): number {
    return this.amount(call, "duration", call.definition.action?.duration);
  }

  utterance(call: Call): string | undefined {
    const text = this.ask(call, call.definition.action?.says, undefined);
    return text ? String(text) : undefined;
  }

  moves(call: Call): Commission | undefined {
    const reader = call.definition.action?.moves;
    return (
      reader && this.ask(call, (context, ...given) => commissionOf(reader(context, ...given)), undefined)
    );
  }

  /** Of a geometric action whose precondition holds. */
  projection(call: Call): Projection | undefined {
    const reader = call.definition.action?.manipulates;
    if (!reader) return undefined;
    const staging = this.moment.staging ?? this.scenario.studio.start;
    const [agent] = this.performers(call);
    return this.ask(
      call,
      (context, ...given) => staging.project(call, { agent, ...reader(context, ...given) }),
      undefined,
    );
  }

  /** The scene that an alternative of a geometric action leads to. */
  alternative(call: Call, index: number): Staging | undefined {
    const projection = this.projection(call);
    return projection && within(call.text, () => projection.alternative(index));
  }

  /** Geometric actions are planned one after another, and so are done that way. */
  claims(call: Call): readonly Term[] {
    const { action } = call.definition;
    return [...this.terms(call, "claims", action?.claims, []), ...(action?.manipulates ? [THE_SCENE] : [])];
  }

  performers(call: Call): readonly Term[] {
    if (this.role !== "team" || !call.definition.role) return [this.context.self];
    return unique(this.terms(call, "by", call.definition.action?.by, call.arguments.slice(0, 1)));
  }

  impact(call: Call): Impact {
    const { scenario, role, moment } = this;
    const { imagination } = scenario;
    const reader = call.definition.action?.effects;
    if (!reader) return NO_IMPACT;
    return scenario.guard.run("The action", call, () => {
      const world = imagination.mind(moment.beliefs[ROBOT]);
      const context = Object.assign(contextFor(role, scenario, moment), { world });
      const effects = checkEffects(reader(context, ...call.arguments) ?? {}, role);
      return {
        change: imagination.change(effects),
        believed: imagination.change(effects.believed),
        adopts: checkSubtasks(effects.adopts ?? NO_TASKS, role),
        requests: checkSubtasks(effects.requests ?? NO_TASKS, "human"),
      };
    });
  }

  /** The world changes, and with it the beliefs of those who do the action and of whoever is with them before or after. */
  perform(
    call: Call,
    performers: readonly Term[],
    { seen = call.definition.action?.seen, staging }: { seen?: boolean; staging?: Staging } = {},
  ): Aftermath {
    const { imagination, agents } = this.scenario;
    const { outlooks } = imagination;
    const outcome = staging?.origin?.outcome;
    const declared = this.impact(call);
    const impact = outcome ? { ...declared, change: promised(declared.change, outcome) } : declared;
    const before = this.moment.beliefs;
    const truth = outlooks.after(before[ROBOT], impact.change);
    const isWith = (agent: Term, { facts }: Outlook): boolean =>
      performers.some((performer) =>
        areTogether(facts, imagination.term(performer), imagination.term(agent)),
      );
    const isWitness = agents.map(
      (agent, place) =>
        place === ROBOT ||
        performers.includes(agent) ||
        (seen ?? (isWith(agent, before[ROBOT]) || isWith(agent, truth))),
    );
    const told = (known: Outlook, place: number): Outlook => {
      const isConcerned =
        this.role === "team" ? place !== ROBOT && performers.includes(agents[place]) : place === HUMAN;
      return isConcerned && !isEmpty(impact.believed) ? outlooks.after(known, impact.believed) : known;
    };
    const intended = before.map((outlook, place) =>
      told(
        !isWitness[place]
          ? outlook
          : outlook === before[ROBOT]
            ? truth
            : outlooks.after(outlook, impact.change),
        place,
      ),
    );
    if (!outcome) return { impact, beliefs: intended, intended, isWitness };
    const beliefs = before.map((outlook, place) => {
      const others = place === ROBOT ? undefined : outlook.facts;
      return told(
        isWitness[place]
          ? outlooks.after(outlook, combined([impact.change, ramifications(outcome, others)]))
          : outlook,
        place,
      );
    });
    return { impact, beliefs, intended, isWitness };
  }

  /** The tasks of the first trigger that an action sets off. */
  reaction(call: Call): Subtasks {
    const { role, scenario } = this;
    const isOthers = role === "team" || call.definition.role !== role;
    for (const { title, cause, reaction } of scenario.domain[role].triggers) {
      if (cause ? cause !== call.definition : !isOthers) continue;
      const tasks = scenario.guard.run(title, call, () =>
        checkSubtasks(reaction(this.context, ...(cause ? call.arguments : [])) || NO_TASKS, role),
      );
      if (tasks.length > 0) return tasks;
    }
    return NO_TASKS;
  }

  private ask<Result>(
    call: Call,
    reader: Reader<Context, Term[], Result> | undefined,
    fallback: Result,
  ): Result {
    return reader
      ? this.scenario.guard.run("The action", call, () => reader(this.context, ...call.arguments))
      : fallback;
  }

  private amount(call: Call, what: string, given: number | Reader<Context, Term[], number> = 1): number {
    const amount = typeof given === "number" ? given : this.ask(call, given, 1);
    if (Number.isFinite(amount) && amount >= 0) return amount;
    throw badInput(`The ${what} of ${call.text} is ${amount}, and must be a number from 0 up.`);
  }

  private terms(
    call: Call,
    what: string,
    reader: Reader<Context, Term[], readonly Term[]> | undefined,
    fallback: readonly Term[],
  ): readonly Term[] {
    const terms = this.ask(call, reader, fallback);
    if (Array.isArray(terms) && terms.every((term) => typeof term === "string")) return terms;
    throw badInput(`In ${call.text}, "${what}" must give a list of terms.`);
  }
}

function checkEffects(effects: RobotEffects, role: Role): RobotEffects {
  if (typeof effects !== "object" || Array.isArray(effects) || effects instanceof Promise)
    throw badInput("its effects must be an object, such as { add: [[subject, predicate, object]] }.");
  for (const key in effects) if (!EFFECTS.includes(key)) throw notFound("effect", key, EFFECTS);
  if (effects.requests && role !== "robot") throw badInput("only the robot can add to the person's agenda.");
  return effects;
}
