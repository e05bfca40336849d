import type { Term } from "../../knowledge/index.js";
import type { AnswerOf } from "../../motion/index.js";
import { type Act, arcOf, type Strand } from "../../planning/index.js";
import { DeixisError, located } from "../../support/index.js";
import { type Action, robotsOf, textOf } from "../itinerary.js";
import type { Role } from "./casting.js";
import { type Crew, timed } from "./crew.js";
import { callOf, type Way } from "./fork.js";
import { stepFor } from "./steps.js";

/** What is left of a way, with each action given to someone. */
export interface Course {
  readonly way: Way;
  readonly steps: readonly Action[];
  /** Its robots, and the things that it handles. */
  readonly claims: readonly Term[];
}

export type Verdict = { readonly course: Course } | { readonly failure: string };

interface Cast {
  readonly way: Way;
  readonly parts: readonly { readonly act: Act; readonly roles: readonly Role[] }[];
}

/** How many alternatives of each geometric action are tried. Each retry looks three times as far. */
const BRANCHING = 3;

/** Has the ways of an arc simulated, with those who are able and free to do their actions. */
export class Allocator {
  /** Performers who have let an action down. They get it again only if nobody else can do it. */
  private readonly lapses = new Set<string>();
  private simulation: object | undefined;

  constructor(
    private readonly crew: Crew,
    private readonly strand: Strand,
  ) {}

  get isRunning(): boolean {
    return this.simulation !== undefined;
  }

  /** True if there is someone else to try. */
  noteLapse(act: Act, step: Action): boolean {
    const lapse = `${step.parameters?.performer ?? step.agent} ${textOf(step)}`;
    this.lapses.add(lapse);
    return this.reliable(act).length > 0;
  }

  /** False if all of them have to wait for another graph. `receive` is not called if it is abandoned first. */
  start(ways: readonly Way[], receive: (verdict: Verdict) => void): boolean {
    const { crew } = this;
    const claimed = crew.claimsBeside(this.strand);
    const casts = ways.map((way) => this.castOf(way));
    const possible = casts.filter(({ parts }) => parts.every(({ roles }) => roles.length > 0));
    const free = claimed.size > 0 ? possible.flatMap((cast) => without(cast, claimed) ?? []) : possible;
    const uncast = casts[0].parts.find(({ roles }) => roles.length === 0);
    if (possible.length === 0 && uncast)
      receive({ failure: `Nobody in the team can do ${callOf(uncast.act)}.` });
    else if (free.length > 0) this.simulate(free, claimed, receive);
    return possible.length === 0 || free.length > 0;
  }

  abandon(): void {
    this.simulation = undefined;
  }

  private simulate(
    casts: readonly Cast[],
    claimed: ReadonlySet<Term>,
    receive: (verdict: Verdict) => void,
  ): void {
    const { crew, strand } = this;
    const { surroundings, patience } = crew.means;
    const { trail } = casts[0].way;
    const request = {
      ways: casts.map(({ parts }) =>
        parts.map(({ act, roles }) => roles.map((role) => crew.casting.candidateFor(act, role))),
      ),
      prefers: arcOf(trail).work?.prefers,
      without: robotsOf(crew.brief).filter((robot) => claimed.has(robot)),
      rests: crew.casting.rests,
      seed: crew.nextNumber(),
      branching: BRANCHING * 3 ** strand.retries,
      timeout: patience.simulateWithin,
    };
    // Sending it to its thread is part of the simulation, and so is not timed with this call.
    const simulation = Promise.resolve().then(async () => {
      const began = performance.now();
      return surroundings.planMotion("allocate", request).finally(() => {
        crew.expenses.simulation += performance.now() - began;
      });
    });
    this.simulation = simulation;
    const conclude = (verdictOf: () => Verdict | undefined): void =>
      crew.serially(() => {
        if (this.simulation !== simulation) return;
        this.simulation = undefined;
        const verdict = timed(crew.expenses, verdictOf);
        if (verdict) receive(verdict);
      });
    simulation.then(
      (answer) => conclude(() => this.verdictOn(casts, answer)),
      (error: unknown) =>
        conclude(() => {
          if (error instanceof DeixisError && error.code === "TIMEOUT") return { failure: error.message };
          throw located(`The actions of ${strand.addressOf(trail)}`, error);
        }),
    );
  }

  /** None if another graph has meanwhile claimed what it needs. */
  private verdictOn(
    casts: readonly Cast[],
    { way: chosen, allotments, failure }: AnswerOf<"allocate">,
  ): Verdict | undefined {
    if (chosen === undefined) return { failure: `${failure?.reason}` };
    const { crew } = this;
    const { way, parts } = casts[chosen];
    const steps = allotments.map((allotment, index) => {
      const { act, roles } = parts[index];
      return stepFor(String(crew.nextNumber()), act, roles[allotment.candidate], crew.brief, allotment);
    });
    const claims = [
      ...robotsOf(
        crew.brief,
        steps.flatMap(({ agents }) => agents),
      ),
      ...parts.flatMap(({ act }) => act.manipulates?.object ?? []),
    ];
    const claimed = crew.claimsBeside(this.strand);
    return claims.some((each) => claimed.has(each)) ? undefined : { course: { way, steps, claims } };
  }

  private castOf(way: Way): Cast {
    const parts = way.acts.slice(way.done).map((act) => {
      const reliable = this.reliable(act);
      return { act, roles: reliable.length > 0 ? reliable : this.crew.casting.rolesFor(act) };
    });
    return { way, parts };
  }

  private reliable(act: Act): readonly Role[] {
    const roles = this.crew.casting.rolesFor(act);
    return this.lapses.size > 0
      ? roles.filter(({ name }) => !this.lapses.has(`${name} ${callOf(act)}`))
      : roles;
  }
}

function without({ way, parts }: Cast, claimed: ReadonlySet<Term>): Cast | undefined {
  const left = parts.map(({ act, roles }) => ({
    act,
    roles: roles.filter(({ agents }) => !agents.some((agent) => claimed.has(agent))),
  }));
  const isFree = left.every(
    ({ act, roles }) => roles.length > 0 && !claimed.has(act.manipulates?.object ?? ""),
  );
  return isFree ? { way, parts: left } : undefined;
}
