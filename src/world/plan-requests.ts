import { z } from "zod";
import type { Term, TermId } from "../knowledge/index.js";
import {
  type Domain,
  type PlanOptions,
  type Problem,
  planOptionsSchema,
  type Role,
  SAY,
  type TaskInput,
} from "../planning/index.js";
import { badInput, notFound, unique, validate, within, withoutNulls } from "../support/index.js";
import type { Ledger } from "./ledger.js";

export interface PlanRequest {
  readonly domain: string;
  readonly robot?: Term;
  /** The robot's tasks, or for a shared plan the team's. */
  readonly robotTasks: readonly TaskInput[];
  /** By default the one person, if there is just one or the tasks name just one. */
  readonly human?: Term;
  readonly humanTasks?: readonly TaskInput[];
  /** Further agents among whom a shared plan may divide the work. */
  readonly team?: readonly Term[];
  /** Chosen by the caller, so that the search can be cancelled. */
  readonly id?: string;
  /** Cost by action name, overriding the domain's. */
  readonly costs?: unknown;
  readonly options?: PlanOptions;
  /** Seconds. */
  readonly timeout?: number;
}

const costsSchema = z.record(
  z.string(),
  z.number("must be a number").nonnegative("cannot be negative"),
  "must give a cost for each action's name",
);
const LONGEST_TIMEOUT = 86_400;

export function checkedTimeout(timeout = 10): number {
  if (timeout > 0 && timeout <= LONGEST_TIMEOUT) return timeout;
  throw badInput(`timeout must be above 0 and at most ${LONGEST_TIMEOUT} seconds.`);
}

export function namesIn(domain: Domain, kind: "action" | "task"): string[] {
  const definitions = domain.definitions.filter(({ action }) => (action ? "action" : "task") === kind);
  return unique(definitions.map(({ name }) => name));
}

/** Checks a request, and spells each term as the domain will meet it in answers. */
export function problemOf(ledger: Ledger, domain: Domain, request: PlanRequest): Problem {
  const { names, beliefs } = ledger;
  const isShared = asksForSharedPlan(domain, request);
  const goal = {
    robotTasks: checkedTasks(ledger, domain, isShared ? "team" : "robot", request.robotTasks),
    humanTasks: checkedTasks(ledger, domain, "human", request.humanTasks ?? []),
  };
  const robot = request.robot === undefined ? beliefs.self : ledger.agent(request.robot);
  if (beliefs.agents.get(robot) !== "ROBOT") throw badInput(`${request.robot} is not a robot.`);
  const team = (request.team ?? []).map((agent) => ledger.agent(agent));
  const isChosen = request.human !== undefined || request.team?.length;
  const human = request.human === undefined ? undefined : ledger.agent(request.human);
  const partner = isChosen ? human : obviousPartner(ledger, [...goal.robotTasks, ...goal.humanTasks]);
  if (partner === robot || partner === beliefs.self)
    throw badInput("The human must be another agent than the robot.");
  if (goal.humanTasks.length > 0 && (isShared || !partner))
    throw badInput(
      isShared
        ? "A shared plan takes no humanTasks: all its tasks go in robotTasks."
        : "humanTasks needs a human to do them.",
    );

  const agents = unique([robot, ...(partner ? [partner] : []), ...team]);
  const isPerson = (agent: TermId): boolean =>
    isShared ? beliefs.agents.get(agent) === "HUMAN" : agent === partner;
  const brief = {
    domain: domain.name,
    agents: agents.map((agent) => names.format(agent)),
    people: agents.filter(isPerson).map((agent) => names.format(agent)),
    isShared,
    costs: checkedCosts(domain, request.costs ?? {}),
    options: within("options", () => validate(planOptionsSchema, withoutNulls(request.options ?? {}))),
    seconds: checkedTimeout(request.timeout),
    shunned: [],
    absent: [],
  };
  return { brief, goal };
}

function asksForSharedPlan({ name, robot, team }: Domain, request: PlanRequest): boolean {
  const isTeams = (task: TaskInput): boolean =>
    team.definitions.has(task.name) && !robot.definitions.has(task.name);
  if (!request.team?.length)
    return request.robotTasks.some(isTeams) || (robot.definitions.size === 0 && team.definitions.size > 0);
  if (team.definitions.size === 0) throw badInput(`The domain ${name} has no tasks for a team.`);
  return true;
}

function obviousPartner({ beliefs, names }: Ledger, tasks: readonly TaskInput[]): TermId | undefined {
  const people = [...beliefs.agents].filter(([, kind]) => kind === "HUMAN").map(([id]) => id);
  const named = people.filter((person) =>
    tasks.some((task) => task.arguments?.includes(names.format(person))),
  );
  return [people, named].find(({ length }) => length === 1)?.[0];
}

/** A literal, or a thing that somebody knows of. */
export function speltTerm(ledger: Ledger, term: Term): Term {
  const { names } = ledger;
  return names.format(names.terms.isLiteral(names.parse(term)) ? names.parse(term) : ledger.entity(term));
}

function checkedTasks(ledger: Ledger, domain: Domain, role: Role, tasks: readonly TaskInput[]): TaskInput[] {
  return tasks.map(({ name, arguments: given }) => ({
    name,
    arguments: domain[role].call(name, given ?? []).arguments.map((term) => speltTerm(ledger, term)),
  }));
}

function checkedCosts(domain: Domain, given: unknown): Record<string, number> {
  const costs = within("costs", () => validate(costsSchema, given));
  const actions = [...namesIn(domain, "action"), ...(domain.settings.falseBeliefs ? [SAY.name] : [])];
  const unknown = Object.keys(costs).find((name) => !actions.includes(name));
  if (unknown !== undefined) throw notFound("action", unknown, actions);
  return costs;
}
