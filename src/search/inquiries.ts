import { sumOf } from "../support/index.js";
import { allowance, combine, isBetter, type Selection, TOLERANCE } from "./criterion.js";
import type { Region } from "./memory.js";
import type { Branch, Chance, Edge, Policy } from "./space.js";

/** What the best policy from a state is. */
export interface Question<State> {
  readonly state: State;
  readonly depth: number;
  /** Undefined where risk is allowed, since no cost then rules a policy out. */
  readonly bound: number | undefined;
  readonly region: Region;
  /** The cost from the start of the region. */
  readonly spent: number;
}

export interface Answer<Move> {
  readonly policy: Policy<Move> | undefined;
  /** No policy without risk costs less. */
  readonly floor: number;
  /** The least depth of a state on the way here that the answer relies on. It is only good for ways through that. */
  readonly reliesOn: number;
}

/** Asks its own questions by yielding them, so that a plan can be far longer than the call stack is deep. */
export type Inquiry<State, Move> = Generator<Question<State>, Answer<Move>, Answer<Move>>;

export interface Terms {
  readonly selection: Selection;
  readonly exhaustive: boolean;
  readonly takesFirst: boolean;
  hasStopped: boolean;
}

export const isBelow = (cost: number, bound: number | undefined): boolean =>
  bound === undefined || cost < bound - TOLERANCE;

export function acceptable<Move>(
  policy: Policy<Move> | undefined,
  bound: number | undefined,
): Policy<Move> | undefined {
  return bound === undefined || (policy?.risk === 0 && isBelow(policy.value, bound)) ? policy : undefined;
}

/** The best of the edges. Once one is without risk, its cost bounds the others. */
export function* choose<State, Move>(
  edges: Iterable<Edge<State, Move>>,
  { depth, bound: given, region, spent }: Question<State>,
  incumbent: Policy<Move> | undefined,
  terms: Terms,
): Inquiry<State, Move> {
  let best = incumbent;
  let floor = Infinity;
  let reliesOn = Infinity;
  drawing: for (const first of edges) {
    for (let edge: Edge<State, Move> | undefined = first; edge; ) {
      const { move, cost } = edge;
      const bound = best?.risk === 0 && !terms.exhaustive ? best.value : given;
      if (!isBelow(cost, bound)) {
        floor = Math.min(floor, cost);
        break;
      }
      const rest = bound === undefined ? undefined : bound - cost;
      const answer: Answer<Move> = yield {
        state: edge.to(),
        depth: depth + 1,
        bound: rest,
        region,
        spent: spent + cost,
      };
      floor = Math.min(floor, cost + answer.floor);
      reliesOn = Math.min(reliesOn, answer.reliesOn);
      const { policy } = answer;
      const candidate = policy && {
        branches: [{ move, policy }],
        value: cost + policy.value,
        risk: policy.risk,
      };
      if (candidate && isBetter(candidate, best)) best = candidate;
      if (terms.hasStopped || (best && terms.takesFirst)) break drawing;
      const hasFailed: boolean = policy ? policy.risk > 0 : answer.floor === Infinity;
      edge = hasFailed || terms.exhaustive ? edge.instead?.() : undefined;
    }
  }
  return { policy: best, floor: best?.risk === 0 ? best.value : floor, reliesOn };
}

/** All of the edges. Under a bound, it gives up as soon as those so far leave too little for the rest. */
export function* provide<State, Move>(
  edges: readonly Chance<State, Move>[],
  { depth: above, bound }: Question<State>,
  terms: Terms,
): Inquiry<State, Move> {
  const { selection } = terms;
  const depth = above + 1;
  // Each cost is a lower bound until its edge has been searched.
  const prospects = edges.map(
    (edge): Prospect<State, Move> => ({
      edge,
      probability: edge.probability,
      cost: edge.cost + (edge.least ?? 0),
      policy: undefined,
    }),
  );
  let reliesOn = Infinity;
  // The dearest is the likeliest to break the bound.
  for (const prospect of prospects.toSorted((one, other) => other.cost - one.cost)) {
    const { edge } = prospect;
    const floor = bound === undefined ? 0 : combine(selection, prospects);
    if (!isBelow(floor, bound)) return { policy: undefined, floor, reliesOn };
    const rest =
      bound === undefined ? undefined : allowance(selection, prospects, prospect, bound) - edge.cost;
    const answer = yield { state: edge.to(), depth, bound: rest, region: { depth }, spent: 0 };
    reliesOn = Math.min(reliesOn, answer.reliesOn);
    prospect.policy = answer.policy;
    prospect.cost = edge.cost + (answer.policy?.value ?? answer.floor);
    if (!answer.policy && (bound !== undefined || terms.hasStopped))
      return { policy: undefined, floor: combine(selection, prospects), reliesOn };
  }
  const live = prospects.filter(({ policy }) => policy);
  if (live.length === 0) return { policy: undefined, floor: Infinity, reliesOn };
  const branches = prospects.map(({ edge, policy }): Branch<Move> => ({ move: edge.move, policy }));
  const value = combine(selection, live);
  const risk = riskOf(prospects);
  return {
    policy: acceptable({ branches, value, risk }, bound),
    floor: risk > 0 ? Infinity : value,
    reliesOn,
  };
}

interface Prospect<State, Move> {
  readonly edge: Chance<State, Move>;
  readonly probability: number;
  cost: number;
  policy: Policy<Move> | undefined;
}

/** However unlikely a dead end is, its chance never rounds to none. */
function riskOf(prospects: readonly Prospect<unknown, unknown>[]): number {
  if (prospects.every(({ policy }) => policy?.risk === 0)) return 0;
  const risk = sumOf(prospects, ({ policy, probability }) => probability * (policy?.risk ?? 1));
  return Math.max(risk, Number.MIN_VALUE);
}
