import { z } from "zod";
import type { Infeasible } from "../../assessment/index.js";
import { jointsSchema } from "../../geometry/index.js";
import { Drawn, sum } from "../../support/index.js";
import { branchingSchema, seedSchema } from "../manipulation/manipulate.js";
import { type Manipulation, pinned, reportOf, withoutTrajectories } from "../manipulation/report.js";
import type { Venue } from "../venue.js";
import {
  type CheckedCandidate,
  candidateSchema,
  type Movement,
  Rehearser,
  type Rendition,
} from "./rehearsing.js";

export const allocateRequest = z.strictObject({
  /** Each way is a list of actions, and each action a list of candidates. */
  ways: z.array(z.array(z.array(candidateSchema).min(1).readonly()).readonly()).readonly(),
  prefers: z.enum(["FIRST", "QUICKEST"]).default("QUICKEST"),
  /** Robots in the middle of a motion, who will be elsewhere by then. */
  without: z.array(z.string()).readonly().default([]),
  /** By robot: where its arms go when they have let go. */
  rests: z.record(z.string(), jointsSchema).default({}),
  branching: branchingSchema.default(3),
  seed: seedSchema,
});

/** Who does one action, and how. */
export interface Allotment {
  /** Its place among the action's candidates. */
  readonly candidate: number;
  readonly seconds: number;
  readonly manipulation?: Manipulation;
  readonly moves?: Movement;
}

export interface Allocation {
  readonly way?: number;
  readonly allotments: readonly Allotment[];
  readonly failure?: Infeasible;
}

type Way = readonly (readonly CheckedCandidate[])[];

interface Part {
  readonly candidate: number;
  readonly rendition: Rendition;
}

/** Simulations of actions for one way, before it counts as impossible. */
const MOST_TRIES = 200;

/** Gives each action to whoever is quickest at it in simulation, so long as all that follow can be done: Karami 2022, section 4.2. */
export function allocate(given: Venue, request: z.output<typeof allocateRequest>): Allocation {
  const away = request.without.flatMap((name) => given.scene.agent(given.names.parse(name)) ?? []);
  const venue =
    away.length > 0 ? given.without(...away, ...away.flatMap((each) => given.carriedBy(each))) : given;
  const rehearser = new Rehearser(request);
  let best: { way: number; parts: readonly Part[] } | undefined;
  for (const [way, actions] of request.ways.entries()) {
    const parts = completed(rehearser, actions, venue, [], { tries: MOST_TRIES + actions.length });
    if (parts && !(best && timeOf(best.parts) <= timeOf(parts))) best = { way, parts };
    if (best && request.prefers === "FIRST") break;
  }
  if (!best) return { allotments: [], failure: { reason: rehearser.reason, advice: [] } };
  return { way: best.way, allotments: best.parts.map(allotmentOf) };
}

const timeOf = (parts: readonly Part[]): number => sum(parts.map(({ rendition }) => rendition.seconds()));

function completed(
  rehearser: Rehearser,
  way: Way,
  venue: Venue,
  done: readonly Part[],
  budget: { tries: number },
): readonly Part[] | undefined {
  if (done.length === way.length)
    return done.every(({ rendition }) => rendition.seconds() < Infinity) ? done : undefined;
  const previous = done.length > 0 ? way[done.length - 1][done[done.length - 1].candidate] : undefined;
  for (const { candidate, renditions } of ranked(rehearser, venue, way[done.length], previous))
    for (const rendition of renditions) {
      if (budget.tries-- <= 0) return undefined;
      const parts = completed(rehearser, way, rendition.venue, [...done, { candidate, rendition }], budget);
      if (parts) return parts;
      // Who does an action that moves nothing makes no difference to those after it.
      if (rendition.venue === venue || done.some((part) => part.rendition.outcome?.isStuck)) return undefined;
    }
  return undefined;
}

/** The quickest first. In a tie, whoever did the action before goes on. */
function ranked(
  rehearser: Rehearser,
  venue: Venue,
  candidates: readonly CheckedCandidate[],
  previous: CheckedCandidate | undefined,
): { candidate: number; renditions: Drawn<Rendition> }[] {
  const all = candidates.map((each, candidate) => ({
    candidate,
    renditions: new Drawn(rehearser.renditionsOf(venue, each)),
    goesOn: each.performer === previous?.performer,
  }));
  const secondsOf = ({ renditions }: (typeof all)[number]): number => {
    for (const rendition of renditions) if (rendition.seconds() < Infinity) return rendition.seconds();
    return Number.MAX_VALUE;
  };
  return all.sort(
    (one, other) => secondsOf(one) - secondsOf(other) || Number(other.goesOn) - Number(one.goesOn),
  );
}

function allotmentOf({ candidate, rendition }: Part): Allotment {
  const { outcome, moves } = rendition;
  const seconds = rendition.seconds();
  if (!outcome) return { candidate, seconds, moves };
  const manipulation = withoutTrajectories(reportOf(outcome));
  return {
    candidate,
    seconds,
    manipulation,
    moves: { manipulate: { actions: [pinned(outcome)], seed: outcome.trial.seed } },
  };
}
