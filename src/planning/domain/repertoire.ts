import type { Term } from "../../knowledge/index.js";
import { badInput, notFound } from "../../support/index.js";
import {
  type ActionSpecification,
  type Call,
  callOf,
  type Definition,
  type Effects,
  IDLE,
  type Method,
  type Reader,
  type Role,
  type Subtasks,
  WAIT,
} from "./calls.js";
import type { Context } from "./contexts.js";

/** One term for each parameter, and any number for a last one that starts with `...`. */
export type Arguments<Parameters extends readonly string[]> = Parameters extends readonly [
  ...infer Fixed,
  `...${string}`,
]
  ? [...{ [Position in keyof Fixed]: Term }, ...Term[]]
  : { -readonly [Position in keyof Parameters]: Term };

export interface Action<Given extends readonly Term[]> {
  (...given: Given): Call;
  readonly definition: Definition;
}

export interface AbstractTask<Reads, Given extends readonly Term[]> {
  (...given: Given): Call;
  /** One way to do the task. Giving `false` means that it does not apply. */
  method(name: string, subtasks: Reader<Reads, Given, Subtasks | false>): this;
  /** As many ways as the state allows, such as one for each mug. */
  methods(name: string, alternatives: Reader<Reads, Given, readonly Subtasks[]>): this;
}

export interface Trigger {
  /** How an error names it. */
  readonly title: string;
  /** The action that sets it off. Without one, any action of the other agent does. */
  readonly cause?: Definition;
  readonly reaction: Reader<Context, Term[], Subtasks | false>;
}

const SPECIFICATION: Readonly<Record<keyof ActionSpecification<never, []>, readonly string[]>> = {
  when: ["function"],
  done: ["function"],
  effects: ["function"],
  cost: ["number", "function"],
  duration: ["number", "function"],
  says: ["function"],
  moves: ["function"],
  manipulates: ["function"],
  claims: ["function"],
  seen: ["boolean"],
  by: ["function"],
  deadline: ["number"],
};

/** What one side can do. Defining a task gives a function that puts it in an agenda, so a misspelt one cannot run. */
export class Repertoire<Reads extends Context, Writes extends Effects = Effects> {
  /** @internal */
  readonly definitions = new Map<string, Definition>();
  /** @internal */
  readonly triggers: Trigger[] = [];

  constructor(private readonly role: Role) {}

  action<const Parameters extends readonly string[]>(
    name: string,
    parameters: Parameters,
    specification: ActionSpecification<Reads, Arguments<Parameters>, Writes> = {},
  ): Action<Arguments<Parameters>> {
    const action = specification as unknown as ActionSpecification<Context, Term[]>;
    const definition = this.define({ name, parameters, action, methods: [] });
    checkSpecification(definition, action);
    return Object.assign((...given: Arguments<Parameters>) => callOf(definition, given), { definition });
  }

  task<const Parameters extends readonly string[]>(
    name: string,
    parameters: Parameters,
  ): AbstractTask<Reads, Arguments<Parameters>> {
    type Given = Arguments<Parameters>;
    const definition = this.define({ name, parameters, methods: [] });
    const task: AbstractTask<Reads, Given> = Object.assign((...given: Given) => callOf(definition, given), {
      methods(name: string, reader: Reader<Reads, Given, readonly Subtasks[]>) {
        const alternatives = reader as unknown as Method["alternatives"];
        definition.methods.push({ title: `The method "${name}" of`, alternatives });
        return task;
      },
      method: (name: string, subtasks: Reader<Reads, Given, Subtasks | false>) =>
        task.methods(name, (context, ...given) => {
          const result = subtasks(context, ...given);
          return result === false ? [] : [result];
        }),
    });
    return task;
  }

  /**
   * A reaction to one action, with that action's arguments, or under a name to every action of the other agent.
   * The first trigger that gives tasks puts them first in the agenda. A person reacts only to what they witness.
   */
  trigger<Given extends readonly Term[] = []>(
    cause: Action<Given> | string,
    reaction: Reader<Reads, Given, Subtasks | false>,
  ): void {
    const isNamed = typeof cause === "string";
    if (!isNamed && !cause?.definition?.action)
      throw badInput("A trigger needs a name, or an action to react to.");
    this.triggers.push({
      title: isNamed ? `The trigger "${cause}" after` : `The ${this.role}'s trigger on`,
      cause: isNamed ? undefined : cause.definition,
      reaction: reaction as unknown as Trigger["reaction"],
    });
  }

  /** @internal */
  call(name: string, given: readonly Term[]): Call {
    if (name === WAIT.definition.name) return WAIT;
    const definition = this.definitions.get(name);
    if (!definition) throw notFound(`${this.role} task`, name, this.definitions.keys());
    return callOf(definition, given);
  }

  private define(definition: Definition): Definition {
    const { name, parameters } = definition;
    if (this.definitions.has(name) || [IDLE, WAIT].some((call) => call.definition.name === name))
      throw badInput(`The ${this.role} already has a task or an action called ${name}.`);
    if (!Array.isArray(parameters)) throw badInput(`${name} needs a list of parameters, which may be empty.`);
    const owned = { ...definition, role: this.role };
    this.definitions.set(name, owned);
    return owned;
  }
}

function checkSpecification(
  { name, role, parameters }: Definition,
  specification: ActionSpecification<Context, Term[]>,
): void {
  for (const [key, value] of Object.entries(specification)) {
    if (!Object.hasOwn(SPECIFICATION, key))
      throw notFound(`part of the action ${name}:`, key, Object.keys(SPECIFICATION));
    const kinds = SPECIFICATION[key as keyof typeof SPECIFICATION];
    if (value !== undefined && !kinds.includes(typeof value))
      throw badInput(`In the action ${name}, ${key} must be a ${kinds.join(" or a ")}.`);
    if (typeof value === "number" && !(value >= 0 && Number.isFinite(value)))
      throw badInput(`In the action ${name}, ${key} is ${value}, and must be a number from 0 up.`);
  }
  if (specification.moves && role === "human")
    throw badInput(`${name} is a person's action, so it takes no "moves".`);
  if (specification.moves && specification.manipulates)
    throw badInput(`${name} takes either "moves" or "manipulates", not both.`);
  if ((specification.moves || specification.manipulates) && parameters.includes("motion"))
    throw badInput(`${name} moves its robot, so none of its parameters can be called motion.`);
  if (role !== "team" && specification.by)
    throw badInput(`${name} is no action of a team, so it takes no "by".`);
  if (role === "team" && !specification.by && parameters.length === 0)
    throw badInput(`The team's action ${name} needs its agent as its first parameter, or a "by".`);
}
