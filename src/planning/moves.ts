import type { Term } from "../knowledge/index.js";
import { badInput, located } from "../support/index.js";
import { type Call, callText, type Domain, IDLE, type Role, WAIT } from "./domain.js";
import type { Consequences, Imagination } from "./imagination.js";
import { NO_DIFFERENCE } from "./plan.js";
import { type Agenda, type Ancestor, appendTo, prepend, type State } from "./state.js";

/** An action that an agent can do next, and where it leads. */
export interface Move {
  readonly agent: Term | undefined;
  readonly call: Call;
  readonly parent?: Ancestor;
  readonly cost: number;
  readonly utterance?: string;
  readonly news: Consequences["news"];
  readonly after: State;
}

export interface Choices {
  /** IDLE is among them if the agenda can be refined to nothing. */
  readonly moves: readonly Move[];
  /** What stopped the refinements that led to no move. */
  readonly obstacles: readonly string[];
}

/** Ends a recursion that never gets to an action. */
const DEEPEST_REFINEMENT = 500;

/** Runs a domain's functions to find what an agent can do in a state. */
export class Moves {
  constructor(
    private readonly domain: Domain,
    private readonly imagination: Imagination,
    private readonly agents: Readonly<Record<Role, Term | undefined>>,
    private readonly costs: Readonly<Record<string, number>>,
    private readonly checkTime: () => void,
  ) {}

  of(role: Role, state: State): Choices {
    const moves: Move[] = [];
    const obstacles: string[] = [];
    const seen = new Set<string | undefined>();
    const refine = (agenda: Agenda | undefined, depth: number): void => {
      this.checkTime();
      if (seen.size === seen.add(agenda?.key).size) return;
      if (!agenda) moves.push(this.pass(role, state, IDLE, undefined));
      else if (agenda.call.definition.action) {
        const move = this.perform(role, state, agenda);
        if (move) moves.push(move);
        else obstacles.push(`the precondition of ${callText(agenda.call)} is false`);
      } else if (depth > DEEPEST_REFINEMENT)
        obstacles.push(`${callText(agenda.call)} recurs without reaching an action`);
      else {
        const alternatives = this.alternatives(role, state, agenda.call);
        if (alternatives.length === 0) obstacles.push(`no method of ${callText(agenda.call)} applies`);
        for (const subtasks of alternatives) refine(prepend(subtasks, agenda.rest, agenda), depth + 1);
      }
    };
    refine(state.agendas[role], 0);
    if (moves.length === 0 && role === "human") moves.push(this.pass(role, state, WAIT, state.agendas.human));
    return { moves, obstacles };
  }

  private pass(role: Role, state: State, call: Call, agenda: Agenda | undefined): Move {
    const after = { ...state, agendas: { ...state.agendas, [role]: agenda } };
    return {
      agent: this.agents[role],
      call,
      cost: 0,
      news: { robot: NO_DIFFERENCE, human: NO_DIFFERENCE },
      after,
    };
  }

  private alternatives(role: Role, state: State, call: Call): (readonly Call[])[] {
    return call.definition.methods.flatMap(({ name, alternatives }) =>
      blame(`The method "${name}" of ${callText(call)}`, () =>
        alternatives(this.imagination.context(role, state), ...call.arguments).map((calls) =>
          checkCalls(calls, role),
        ),
      ),
    );
  }

  private perform(role: Role, state: State, { call, parent, rest }: Agenda): Move | undefined {
    const { name, action: { when, effects, cost = 1, says } = {} } = call.definition;
    if (call.definition.role === undefined) return { ...this.pass(role, state, call, rest), parent };
    const { imagination } = this;
    const move = blame(`The action ${callText(call)}`, (): Move | undefined => {
      const context = imagination.context(role, state);
      if (when && !when(context, ...call.arguments)) return undefined;
      const own = typeof cost === "number" ? cost : cost(context, ...call.arguments);
      const price = Object.hasOwn(this.costs, name) ? this.costs[name] : own;
      if (!(price >= 0 && Number.isFinite(price)))
        throw badInput(`its cost is ${price}, and must be a number from 0 up.`);
      const outcome = effects?.(imagination.outcomeContext(role, state), ...call.arguments) ?? {};
      const { beliefs, news } = imagination.apply(role, state, outcome);
      const agendas = { ...state.agendas, [role]: rest };
      agendas.human = appendTo(agendas.human, checkCalls(outcome.requests ?? [], "human"));
      const utterance = says?.(context, ...call.arguments);
      return {
        agent: this.agents[role],
        call,
        parent,
        cost: price,
        utterance,
        news,
        after: { beliefs, agendas },
      };
    });
    return move && { ...move, after: this.react(role === "robot" ? "human" : "robot", move.after, call) };
  }

  private react(role: Role, state: State, { definition: { name }, arguments: given }: Call): State {
    if (this.agents[role] === undefined) return state;
    for (const trigger of this.domain[role].triggers) {
      const calls = blame(`The trigger "${trigger.name}"`, () =>
        checkCalls(
          trigger.reaction(this.imagination.context(role, state), { name, arguments: given }) || [],
          role,
        ),
      );
      if (calls.length > 0)
        return { ...state, agendas: { ...state.agendas, [role]: prepend(calls, state.agendas[role]) } };
    }
    return state;
  }
}

/** A domain's mistake fails its own request, and says where it is. */
function blame<Result>(culprit: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw located(`${culprit} failed`, error);
  }
}

function checkCalls(calls: readonly Call[], role: Role): readonly Call[] {
  if (!Array.isArray(calls) || !calls.every((call) => call?.definition)) {
    throw badInput("it must give a list of tasks, each called with its arguments.");
  }
  const foreign = calls.find(({ definition }) => (definition.role ?? role) !== role);
  if (foreign) throw badInput(`${callText(foreign)} is not a task of the ${role}.`);
  return calls;
}
