import type { Term } from "../../knowledge/index.js";
import type { ActionRequest, Manoeuvre } from "../../motion/index.js";
import { badInput } from "../../support/index.js";
import type { Context, Outcome, Statement } from "./contexts.js";

export type Role = "robot" | "human" | "team";

export type Reader<Reads, Given extends readonly Term[], Result> = (
  context: Reads,
  ...given: Given
) => Result;

/** A task or an action with its arguments. */
export interface Call {
  readonly definition: Definition;
  readonly arguments: readonly Term[];
  /** Such as `pick(mug)`. */
  readonly text: string;
}

/** Sequences of tasks whose actions may interleave. */
export interface Unordered {
  readonly parts: readonly (readonly Subtask[])[];
  /** For each part, all those that must be over before it begins. */
  readonly waitsFor: readonly (readonly number[])[];
}

export type Subtask = Call | Unordered;

/** One way to do a task. */
export type Subtasks = readonly Subtask[] & { readonly probability?: number };

export interface Changes {
  /** A new location, or a new value of a functional property, replaces the old one. */
  readonly add?: readonly Statement[];
  readonly remove?: readonly Statement[];
}

/** `add` and `remove` change the world, and the beliefs of whoever witnesses the action. */
export interface Effects extends Changes {
  /** What changes in a person's beliefs alone: the robot has told them, or they have found out. */
  readonly believed?: Changes;
  /** Tasks that join the end of the agent's own agenda. */
  readonly adopts?: readonly Subtask[];
}

export interface RobotEffects extends Effects {
  /** Tasks that join the end of the person's agenda. */
  readonly requests?: readonly Subtask[];
}

/** A geometric action. By default its agent is the action's. */
export type Handling = Omit<ActionRequest, "agent"> & { readonly agent?: Term };

export interface ActionSpecification<Reads, Given extends readonly Term[], Writes = RobotEffects> {
  readonly when?: Reader<Reads, Given, boolean>;
  /** Where this is true the action is left out, since there is no need for it. */
  readonly done?: Reader<Reads, Given, boolean>;
  readonly effects?: Reader<Reads & Outcome, Given, Writes>;
  /** 1 by default. */
  readonly cost?: number | Reader<Reads, Given, number>;
  /** For the timing of a shared plan, in any unit. 1 by default. */
  readonly duration?: number | Reader<Reads, Given, number>;
  readonly says?: Reader<Reads, Given, string | undefined>;
  /** The motion that the supervisor plans when it is carried out, and gives the robot with the command. */
  readonly moves?: Reader<Reads, Given, Manoeuvre>;
  /** The geometric action that it stands for. It is possible only if that is, and has that one's effects and cost too. */
  readonly manipulates?: Reader<Reads, Given, Handling>;
  /** What no other action may use at the same time. */
  readonly claims?: Reader<Reads, Given, readonly Term[]>;
  /** Whether others witness it. By default they do, unless they are in another area. */
  readonly seen?: boolean;
  /** For a team's action: who does it. By default its first argument does. */
  readonly by?: Reader<Reads, Given, readonly Term[]>;
  /** The seconds that its agent is given when it is carried out, where the world's patience does not fit. */
  readonly deadline?: number;
}

export interface Method {
  /** How an error names it. */
  readonly title: string;
  readonly alternatives: Reader<Context, Term[], readonly Subtasks[]>;
}

export interface Definition {
  readonly name: string;
  readonly parameters: readonly string[];
  /** Absent for what the planner itself provides. */
  readonly role?: Role;
  /** An action has this, and an abstract task has methods. */
  readonly action?: ActionSpecification<Context, Term[]>;
  readonly methods: Method[];
}

export function accepts({ parameters }: Definition, { length }: readonly Term[]): boolean {
  return parameters.at(-1)?.startsWith("...")
    ? length >= parameters.length - 1
    : length === parameters.length;
}

export function callOf(definition: Definition, given: readonly Term[]): Call {
  const { name, parameters } = definition;
  if (!accepts(definition, given)) {
    throw badInput(`${name}(${parameters.join(", ")}) cannot take the arguments (${given.join(", ")}).`);
  }
  const wrong = given.findIndex((term) => typeof term !== "string");
  if (wrong >= 0) throw badInput(`Argument ${wrong + 1} of ${name} is ${given[wrong]}, which is no term.`);
  return { definition, arguments: given, text: `${name}(${given.join(", ")})` };
}

/** The arguments by the names of the parameters. A `...rest` parameter has a list. */
export function parametersOf({ definition, arguments: given }: Call): Record<string, Term | readonly Term[]> {
  const entries = definition.parameters.map((parameter, position) =>
    parameter.startsWith("...")
      ? [parameter.slice("...".length), given.slice(position)]
      : [parameter, given[position]],
  );
  return Object.fromEntries(entries);
}

const builtIn = (name: string): Call =>
  callOf({ name, parameters: [], action: { cost: 0 }, methods: [] }, []);

/** An agent with nothing to do. */
export const IDLE = builtIn("IDLE");
/** An agent that lets a turn pass: one who cannot act yet, or whoever has this in their agenda. */
export const WAIT = builtIn("WAIT");
/** The robot mends a person's beliefs. The arguments are the subjects that it speaks of. */
export const SAY: Definition = { name: "say", parameters: ["...subjects"], action: {}, methods: [] };

export const isCall = (subtask: Subtask): subtask is Call => "definition" in subtask;
export const isPassing = ({ definition }: Call): boolean =>
  definition === WAIT.definition || definition === IDLE.definition;

/** Checks what a domain gave, which the compiler may never have seen. */
export function checkSubtasks<Given extends readonly Subtask[]>(subtasks: Given, role: Role): Given {
  const complaint = "it must give a list of tasks, each called with its arguments.";
  if (!Array.isArray(subtasks)) throw badInput(complaint);
  for (const subtask of subtasks) {
    if (subtask?.parts) for (const part of subtask.parts) checkSubtasks(part, role);
    else if (!subtask?.text) throw badInput(complaint);
    else if ((subtask.definition.role ?? role) !== role)
      throw badInput(`${subtask.text} is not a task of the ${role}.`);
  }
  return subtasks;
}
