import type { View } from "../beliefs/index.js";
import { overLimit } from "../knowledge/index.js";
import { Lexicons } from "../language/index.js";
import type { RequestOf } from "../motion/index.js";
import {
  type Brief,
  connectSearcher,
  type Domain,
  Drawer,
  type LoadedDomain,
  loadDomain,
  NO_DOMAIN,
  noPlan,
  type Plan,
  type Problem,
  Rehearsal,
  type Role,
  type Searcher,
  SearchPool,
  type SearchResult,
  type Setting,
  TRANSFERS,
} from "../planning/index.js";
import { badInput, DeixisError, notFound, withoutNulls } from "../support/index.js";
import type { Ledger } from "./ledger.js";
import type { Motion } from "./motion.js";
import { checkedTimeout, namesIn, type PlanRequest, problemOf } from "./plan-requests.js";
import type { Sites } from "./sites.js";

export interface DomainSummary {
  readonly name: string;
  readonly tasks: readonly string[];
  readonly actions: readonly string[];
  /** Each side's tasks and actions, in the order in which they were defined. */
  readonly signatures: readonly Signature[];
  readonly graphs: readonly Pick<Signature, "name" | "parameters">[];
}

export interface Signature {
  readonly name: string;
  readonly role: Uppercase<Role>;
  /** A last one that starts with `...` takes any number of terms. */
  readonly parameters: readonly string[];
  readonly primitive: boolean;
}

export interface HddlPlanRequest extends Pick<PlanRequest, "id" | "timeout"> {
  readonly domain: string;
  readonly problem: string;
}

export type TransferPlanRequest = RequestOf<"transfer"> &
  Pick<PlanRequest, "id" | "timeout" | "robot"> & { readonly language?: string };

/** Older plans are forgotten, and can no longer be executed. */
const MOST_KEPT = 1000;
/** Running, or waiting for a worker. */
const MOST_SEARCHES = 100;

/** Plans from the agents' present beliefs. */
export class Planner {
  /** @internal */
  readonly drawer = new Drawer();
  private readonly loaded = new Map<string, LoadedDomain>();
  private readonly plans = new Map<string, Plan>();
  private readonly searches = new Map<string, AbortController>();
  private readonly searcher: Promise<Searcher>;
  private readonly lexicons = new Lexicons();
  /** @internal */
  problems: () => string[] = () => [];

  constructor(
    private readonly ledger: Ledger,
    private readonly sites: Sites,
    private readonly motion: Motion,
    private readonly newId: () => string,
    redis?: string,
  ) {
    this.searcher = (redis === undefined ? Promise.resolve(new SearchPool()) : connectSearcher(redis)).then(
      (searcher) => {
        ledger.keepers.push(searcher);
        this.problems = () => [...searcher.problems];
        return searcher;
      },
    );
  }

  /** Runs the file. No route of the server leads here. */
  async loadDomain(file: string): Promise<void> {
    const loaded = await loadDomain(file);
    const { name } = loaded.domain;
    const other = this.loaded.get(name)?.file;
    if (other && other !== loaded.file)
      throw badInput(`${file}: the domain ${name} is already loaded from ${other}.`);
    this.loaded.set(name, loaded);
  }

  domains(): DomainSummary[] {
    return [...this.loaded].map(([name, { domain }]) => ({
      name,
      tasks: namesIn(domain, "task"),
      actions: namesIn(domain, "action"),
      signatures: domain.definitions.map(({ name, role = "robot", parameters, action }) => ({
        name,
        role: role.toUpperCase() as Uppercase<Role>,
        parameters,
        primitive: action !== undefined,
      })),
      graphs: [...domain.graphs.values()].map(({ name, parameters }) => ({ name, parameters })),
    }));
  }

  async plan(request: PlanRequest): Promise<Plan> {
    this.ledger.flushFrames();
    return this.solve(problemOf(this.ledger, this.domain(request.domain), request), request.id);
  }

  /** A transfer as a shared plan, in which the robot asks people for their parts. */
  async planTransfer(request: TransferPlanRequest): Promise<Plan> {
    this.ledger.flushFrames();
    const { id = this.newId(), timeout, robot, language, object, to, ...terms } = withoutNulls(request);
    const { names, beliefs } = this.ledger;
    const { failure } = await this.motion.transfer({ ...terms, object, to, timeout });
    if (failure)
      return this.keep({ ...noPlan("UNSOLVABLE", [failure.reason, ...failure.advice].join(" "), 0), id });
    const team = beliefs.truth.scene.agents.map((agent) => names.format(agent.id));
    // A task's arguments are terms, so the request's other fields travel as a literal that holds JSON.
    const task = { name: "transfer", arguments: [object, to, JSON.stringify(JSON.stringify(terms))] };
    const options = { language, seed: terms.seed };
    return this.plan({
      domain: TRANSFERS.domain.name,
      robot,
      robotTasks: [task],
      team,
      options,
      id,
      timeout,
    });
  }

  /** Takes the texts of a total-order HDDL domain and problem, and gives the first plan that it finds. */
  async planHddl({ domain, problem, id = this.newId(), timeout }: HddlPlanRequest): Promise<Plan> {
    const seconds = checkedTimeout(timeout);
    return this.track({ id }, (searcher, cancelled) =>
      searcher.searchHddl({ domain, problem, seconds }, cancelled),
    );
  }

  /** How many searches are running or waiting for a worker. */
  get searching(): number {
    return this.searches.size;
  }

  /** True if a search was running. */
  cancel({ id }: { id: string }): boolean {
    this.searches.get(id)?.abort();
    return this.searches.delete(id);
  }

  find({ id }: { id: string }): Plan | undefined {
    return this.plans.get(id);
  }

  /** @internal */
  get(id: string): Plan {
    const plan = this.plans.get(id);
    if (!plan) throw notFound("plan", id, this.plans.keys());
    return plan;
  }

  /** The plan as a picture, in SVG. */
  svg(plan: Plan): Promise<string> {
    return this.drawer.draw(plan);
  }

  /** @internal */
  begin(problem: Problem): { plan: Promise<Plan>; cancel(): void } {
    const id = this.newId();
    return { plan: this.solve(problem, id), cancel: () => this.cancel({ id }) };
  }

  /**
   * Good until the next write.
   * @internal
   */
  rehearsal(brief: Brief): Rehearsal {
    const domain = brief.domain === NO_DOMAIN.name ? NO_DOMAIN : this.domain(brief.domain);
    return new Rehearsal(domain, brief, this.setting(this.viewsOf(brief)));
  }

  /** @internal */
  setting(views: readonly View[]): Setting {
    return {
      names: this.ledger.names,
      lexicons: this.lexicons,
      beliefs: views.map(({ knowledge }) => knowledge),
      venue: () => this.sites.venue(),
    };
  }

  /** @internal */
  domain(name: string): Domain {
    return this.entry(name).domain;
  }

  /** @internal */
  async close(): Promise<void> {
    for (const search of this.searches.values()) search.abort();
    await Promise.all([(await this.searcher).close(), this.drawer.close()]);
  }

  private solve(problem: Problem, id = this.newId()): Promise<Plan> {
    const { brief } = problem;
    const domain = this.entry(brief.domain);
    return this.track({ id, brief }, (searcher, cancelled) =>
      searcher.search(
        {
          domain,
          problem,
          beliefs: this.viewsOf(brief),
          prefixes: this.ledger.names.prefixes,
          site: domain.domain.needsScene ? this.sites.site() : undefined,
        },
        cancelled,
      ),
    );
  }

  private entry(name: string): LoadedDomain {
    const entry = name === TRANSFERS.domain.name ? TRANSFERS : this.loaded.get(name);
    if (!entry) throw notFound("domain", name, this.loaded.keys());
    return entry;
  }

  /** Whichever robot acts, it does so by all that the server knows. */
  private viewsOf({ agents: [, ...others] }: Brief): View[] {
    return [this.ledger.beliefs.truth, ...others.map((agent) => this.ledger.view(agent))];
  }

  private async track(
    { id, brief }: Pick<Plan, "id" | "brief">,
    search: (searcher: Searcher, cancelled: AbortSignal) => Promise<SearchResult>,
  ): Promise<Plan> {
    if (this.searches.has(id))
      throw new DeixisError("CONFLICT", `A search with the id ${id} is already running.`);
    if (this.searches.size >= MOST_SEARCHES) throw overLimit("Planning", MOST_SEARCHES, "searches at once");
    const controller = new AbortController();
    this.searches.set(id, controller);
    try {
      return this.keep({ ...(await search(await this.searcher, controller.signal)), id, brief });
    } finally {
      if (this.searches.get(id) === controller) this.searches.delete(id);
    }
  }

  private keep(plan: Plan): Plan {
    this.plans.delete(plan.id);
    this.plans.set(plan.id, plan);
    const [oldest] = this.plans.keys();
    if (this.plans.size > MOST_KEPT) this.plans.delete(oldest);
    return plan;
  }
}
