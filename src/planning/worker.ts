import { collectFacts, KnowledgeBase, Names, type Prefixes } from "../knowledge/index.js";
import { Lexicons } from "../language/index.js";
import { obtain, serveJobs } from "../support/index.js";
import type { Domain } from "./domain.js";
import { loadDomain } from "./load-domain.js";
import type { Problem, SearchResult } from "./plan.js";
import { type Statements, withStatements } from "./replica.js";
import { solve } from "./solve.js";

const empty = KnowledgeBase.empty();
const views = new Map<string, KnowledgeBase>();
const domains = new Map<string, Promise<Domain>>();
const lexicons = new Lexicons();
const names = new Names(empty.facts.terms, (term) =>
  [...views.values()].some(({ facts }) => facts.mentions(term)),
);

export interface PlanJob {
  readonly problem: Problem;
  readonly views: { readonly robot: string; readonly human: string };
  readonly prefixes: Prefixes;
}

const jobs = {
  update({ view, update }: { view: string; update: Statements }): void {
    views.set(view, withStatements(views.get(view) ?? empty, update));
  },

  /** Apart from `plan`, so that compiling a domain does not count against a search's time. */
  async prepare(file: string): Promise<void> {
    await obtain(domains, file, loadDomain);
  },

  async plan({ problem, views: { robot, human }, prefixes }: PlanJob): Promise<SearchResult> {
    const domain = await obtain(domains, problem.domainFile, loadDomain);
    names.learnPrefixes(prefixes);
    if (empty.facts.table.needsCollecting) collectFacts([empty, ...views.values()].map(({ facts }) => facts));
    const beliefs = { robot: views.get(robot) ?? empty, human: views.get(human) ?? empty };
    return solve(domain, problem, { names, lexicons, beliefs, now: () => performance.now() });
  },
};

export type PlanningJobs = typeof jobs;
export default serveJobs(jobs);
