import { resolve } from "node:path";
import { z } from "zod";
import type { Term, TermId } from "../knowledge/index.js";
import {
  callsFor,
  type Domain,
  definitionsOf,
  loadDomain,
  type Plan,
  SearchPool,
  type TaskInput,
} from "../planning/index.js";
import { badInput, DeixisError, notFound, unique, within } from "../support/index.js";
import type { Ledger } from "./ledger.js";
import { validate } from "./validation.js";

export interface DomainSummary {
  readonly name: string;
  readonly tasks: readonly string[];
  readonly actions: readonly string[];
}

export interface PlanRequest {
  readonly domain: string;
  readonly robot?: Term;
  readonly robotTasks: readonly TaskInput[];
  /** By default the one person, if there is just one. */
  readonly human?: Term;
  readonly humanTasks?: readonly TaskInput[];
  /** Chosen by the caller, so that the search can be cancelled. */
  readonly id?: string;
  /** Cost by action name, overriding the domain's. */
  readonly costs?: unknown;
  /** Seconds. */
  readonly timeout?: number;
}

const costsSchema = z.record(
  z.string(),
  z.number("must be a number").nonnegative("cannot be negative"),
  "must give a cost for each action's name",
);
const LONGEST_TIMEOUT = 86_400;
/** Older plans are forgotten, and can no longer be executed. */
const MOST_KEPT = 1000;

/** Plans from the agents' present beliefs. */
export class Planner {
  private readonly loaded = new Map<string, { file: string; domain: Domain }>();
  private readonly plans = new Map<string, Plan>();
  private readonly searches = new Map<string, AbortController>();
  private readonly pool = new SearchPool();

  constructor(
    private readonly ledger: Ledger,
    private readonly newId: () => string,
  ) {
    ledger.keepers.push(this.pool);
  }

  /** Runs the file. No route of the server leads here. */
  async loadDomain(file: string): Promise<void> {
    const domain = await loadDomain(file);
    const other = this.loaded.get(domain.name)?.file;
    if (other && other !== resolve(file))
      throw badInput(`${file}: the domain ${domain.name} is already loaded from ${other}.`);
    this.loaded.set(domain.name, { file: resolve(file), domain });
  }

  domains(): DomainSummary[] {
    return [...this.loaded.values()].map(({ domain }) => summarise(domain));
  }

  async plan(request: PlanRequest): Promise<Plan> {
    const { names, beliefs } = this.ledger;
    const { id = this.newId(), timeout = 10 } = request;
    const { file, domain } = this.loaded.get(request.domain) ?? this.missing(request.domain);
    if (!(timeout > 0 && timeout <= LONGEST_TIMEOUT))
      throw badInput(`timeout must be above 0 and at most ${LONGEST_TIMEOUT} seconds.`);
    if (this.searches.has(id))
      throw new DeixisError("CONFLICT", `A search with the id ${id} is already running.`);
    const robot = request.robot === undefined ? beliefs.self : this.ledger.agent(request.robot);
    const human = this.partner(request, robot);
    const problem = {
      domainFile: file,
      robot: names.format(robot),
      human: human ? names.format(human) : undefined,
      robotTasks: this.checked(domain, "robot", request.robotTasks),
      humanTasks: this.checked(domain, "human", request.humanTasks ?? []),
      costs: costsFor(domain, request.costs ?? {}),
      seconds: timeout,
    };
    if (!human && problem.humanTasks.length > 0) throw badInput("humanTasks needs a human to do them.");

    const search = new AbortController();
    this.searches.set(id, search);
    try {
      const person = beliefs.view(human ? [human] : []);
      const result = await this.pool.search(problem, beliefs.truth, person, names.prefixes, search.signal);
      return this.keep({ ...result, id, robot: problem.robot, human: problem.human });
    } finally {
      this.searches.delete(id);
    }
  }

  /** True if a search was running. */
  cancel({ id }: { id: string }): boolean {
    this.searches.get(id)?.abort();
    return this.searches.has(id);
  }

  get(id: string): Plan {
    const plan = this.plans.get(id);
    if (!plan) throw notFound("plan", id, this.plans.keys());
    return plan;
  }

  /** @internal */
  close(): Promise<void> {
    for (const search of this.searches.values()) search.abort();
    return this.pool.close();
  }

  private missing(name: string): never {
    throw notFound("domain", name, this.loaded.keys());
  }

  private partner({ human }: PlanRequest, robot: TermId): TermId | undefined {
    const { agents, self } = this.ledger.beliefs;
    const people = [...agents].filter(([, kind]) => kind === "HUMAN").map(([id]) => id);
    const partner =
      human !== undefined ? this.ledger.agent(human) : people.length === 1 ? people[0] : undefined;
    if (partner === robot || partner === self)
      throw badInput("The human must be another agent than the robot.");
    return partner;
  }

  /** Spells each argument as the domain will meet it in answers. */
  private checked(domain: Domain, role: "robot" | "human", tasks: readonly TaskInput[]): TaskInput[] {
    const { names } = this.ledger;
    const spell = (term: Term): Term =>
      names.format(names.terms.isLiteral(names.parse(term)) ? names.parse(term) : this.ledger.entity(term));
    return callsFor(domain, role, tasks).map((call) => ({
      name: call.definition.name,
      arguments: call.arguments.map(spell),
    }));
  }

  private keep(plan: Plan): Plan {
    this.plans.delete(plan.id);
    this.plans.set(plan.id, plan);
    const [oldest] = this.plans.keys();
    if (this.plans.size > MOST_KEPT) this.plans.delete(oldest);
    return plan;
  }
}

function summarise(domain: Domain): DomainSummary {
  const names = (isAction: boolean): string[] =>
    unique(
      definitionsOf(domain)
        .filter(({ action }) => (action !== undefined) === isAction)
        .map(({ name }) => name),
    );
  return { name: domain.name, tasks: names(false), actions: names(true) };
}

function costsFor(domain: Domain, given: unknown): Record<string, number> {
  const costs = within("costs", () => validate(costsSchema, given));
  const { actions } = summarise(domain);
  const unknown = Object.keys(costs).find((name) => !actions.includes(name));
  if (unknown !== undefined) throw notFound("action", unknown, actions);
  return costs;
}
