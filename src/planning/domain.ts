import type { Term } from "../knowledge/index.js";
import { badInput } from "../support/index.js";
import type { Context, HumanContext, Outcome, RobotContext, Statement } from "./contexts.js";

export type Role = "robot" | "human";

/** A task or an action with its arguments, as found in an agenda. */
export interface Call {
  readonly definition: Definition;
  readonly arguments: readonly Term[];
}

export interface Effects {
  /** A new location, or a new value of a functional property, replaces the old one. */
  readonly add?: readonly Statement[];
  readonly remove?: readonly Statement[];
  /** Tasks that join the end of the person's agenda. */
  readonly requests?: readonly Call[];
}

/** One term for each parameter, and any number for a last one that starts with `...`. */
type Arguments<Parameters extends readonly string[]> = Parameters extends readonly [
  ...infer Fixed,
  `...${string}`,
]
  ? [...{ [Position in keyof Fixed]: Term }, ...Term[]]
  : { -readonly [Position in keyof Parameters]: Term };

type Reader<Reads, Given extends readonly Term[], Result> = (context: Reads, ...given: Given) => Result;

export interface ActionSpecification<Reads, Given extends readonly Term[]> {
  readonly when?: Reader<Reads, Given, boolean>;
  readonly effects?: Reader<Reads & Outcome, Given, Effects>;
  /** 1 by default. */
  readonly cost?: number | Reader<Reads, Given, number>;
  readonly says?: Reader<Reads, Given, string | undefined>;
}

export interface Task<Reads, Given extends readonly Term[]> {
  (...given: Given): Call;
  /** One way to do the task. Giving `false` means that it does not apply. */
  method(name: string, subtasks: Reader<Reads, Given, readonly Call[] | false>): this;
  /** As many ways as the state allows, such as one for each mug. */
  methods(name: string, alternatives: Reader<Reads, Given, readonly (readonly Call[])[]>): this;
}

/** The action that another agent has just done. */
export interface Event {
  readonly name: string;
  readonly arguments: readonly Term[];
}

export interface Method {
  readonly name: string;
  readonly alternatives: Reader<Context, Term[], readonly (readonly Call[])[]>;
}

export interface Definition {
  readonly name: string;
  readonly parameters: readonly string[];
  /** Absent where anyone may do it. */
  readonly role?: Role;
  /** An action has this, and an abstract task has methods. */
  readonly action?: ActionSpecification<Context, Term[]>;
  readonly methods: Method[];
}

export interface Trigger {
  readonly name: string;
  readonly reaction: (context: Context, event: Event) => readonly Call[] | false;
}

const passive = (name: string): Call => ({
  definition: { name, parameters: [], action: { cost: 0 }, methods: [] },
  arguments: [],
});

/** An agent with nothing to do. */
export const IDLE = passive("IDLE");
/** An agent that lets a turn pass: a person who cannot act yet, or whoever has this in their agenda. */
export const WAIT = passive("WAIT");

/** What one side can do. Defining a task gives a function that puts it in an agenda, so a misspelt one cannot run. */
export class Repertoire<Reads extends Context> {
  /** @internal */
  readonly definitions = new Map<string, Definition>();
  /** @internal */
  readonly triggers: Trigger[] = [];

  constructor(private readonly role: Role) {}

  action<const Parameters extends readonly string[]>(
    name: string,
    parameters: Parameters,
    specification: ActionSpecification<Reads, Arguments<Parameters>> = {},
  ): (...given: Arguments<Parameters>) => Call {
    const action = specification as unknown as Definition["action"];
    const definition = this.define({ name, parameters, action, methods: [] });
    return (...given) => callOf(definition, given);
  }

  task<const Parameters extends readonly string[]>(
    name: string,
    parameters: Parameters,
  ): Task<Reads, Arguments<Parameters>> {
    type Given = Arguments<Parameters>;
    const definition = this.define({ name, parameters, methods: [] });
    const task: Task<Reads, Given> = Object.assign((...given: Given) => callOf(definition, given), {
      methods(name: string, alternatives: Reader<Reads, Given, readonly (readonly Call[])[]>) {
        definition.methods.push({ name, alternatives: alternatives as unknown as Method["alternatives"] });
        return task;
      },
      method: (name: string, subtasks: Reader<Reads, Given, readonly Call[] | false>) =>
        task.methods(name, (context, ...given) => {
          const result = subtasks(context, ...given);
          return result === false ? [] : [result];
        }),
    });
    return task;
  }

  /** Runs after each action of the other agent. The first trigger that gives tasks puts them first in the agenda. */
  trigger(name: string, reaction: (context: Reads, event: Event) => readonly Call[] | false): void {
    this.triggers.push({ name, reaction: reaction as Trigger["reaction"] });
  }

  private define(definition: Definition): Definition {
    const { name } = definition;
    if (this.definitions.has(name) || name === "IDLE" || name === "WAIT") {
      throw badInput(`The ${this.role} already has a task or an action called ${name}.`);
    }
    const owned = { ...definition, role: this.role };
    this.definitions.set(name, owned);
    return owned;
  }
}

export function callOf(definition: Definition, given: readonly Term[]): Call {
  const { name, parameters } = definition;
  const hasRest = parameters.at(-1)?.startsWith("...") === true;
  if (hasRest ? given.length < parameters.length - 1 : given.length !== parameters.length) {
    throw badInput(`${name}(${parameters.join(", ")}) cannot take the arguments (${given.join(", ")}).`);
  }
  const wrong = given.findIndex((term) => typeof term !== "string");
  if (wrong >= 0) throw badInput(`Argument ${wrong + 1} of ${name} is ${given[wrong]}, which is no term.`);
  return { definition, arguments: given };
}

export const callText = ({ definition, arguments: given }: Call): string =>
  `${definition.name}(${given.join(", ")})`;

/** A planning domain: how the robot can do its tasks, and how a person is expected to do theirs. */
export class Domain {
  readonly robot = new Repertoire<RobotContext>("robot");
  readonly human = new Repertoire<HumanContext>("human");

  constructor(readonly name: string) {}
}
