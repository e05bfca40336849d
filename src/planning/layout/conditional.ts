import type { Policy } from "../../search/index.js";
import { obtain, sumOf, unique } from "../../support/index.js";
import { IDLE, isPassing } from "../domain/calls.js";
import type { SearchResult } from "../plan.js";
import type { Move, State } from "../spaces/domain-space.js";
import type { Turns } from "../spaces/turns.js";
import { moveLabelled, Sheet } from "./sheet.js";

export type Layout = Pick<SearchResult, "first" | "steps" | "streams" | "branches" | "warnings" | "tasks"> &
  Required<Pick<SearchResult, "cost" | "worstCost" | "socialCost">>;

/** What lies ahead of a state. Costs are over the ways that are no dead ends. */
type Future = Pick<Layout, "first" | "branches" | "cost" | "worstCost" | "socialCost">;

/** Lays a policy out as steps. Branches that meet share theirs. */
export function layOutConditional(space: Turns, start: State, root: Policy<string>): Layout {
  const sheet = new Sheet(space.scenario);
  const futures = new Map<Policy<string>, Future>();
  const warnings: string[] = [];

  const follow = (
    state: State,
    move: Move,
    policy: Policy<string> | undefined,
    choice: { probability?: number; isMisled?: boolean } = {},
  ): Future => {
    const { act } = move;
    const after = move.to();
    const own = {
      probability: choice.probability,
      deadEnd: !policy,
      concurrent: Boolean(state.meanwhile && act && !act.told && !isPassing(act.task.call)),
    };
    const script = { open: sheet.openIn(after), isMisled: choice.isMisled };
    const step = act && sheet.addAction(act, state, after, own, script);
    if (!policy) {
      const when = state.history ? `after ${state.history.call.text}` : "at the start";
      const what = act?.task.call === IDLE ? "to do nothing" : act?.task.call.text;
      warnings.push(`If ${step?.agent} chooses ${what} ${when}, the tasks cannot be finished.`);
    }
    const future = policy
      ? visit(after, policy)
      : { first: [], branches: 1, cost: 0, worstCost: 0, socialCost: 0 };
    if (!step) return future;
    step.next.push(...future.first);
    return {
      ...future,
      first: [step.id],
      cost: act.cost + future.cost,
      worstCost: act.cost + future.worstCost,
    };
  };

  const visit = (state: State, policy: Policy<string>): Future =>
    obtain(futures, policy, ({ branches, value }) => {
      if (branches.length === 0)
        return { first: [], branches: 1, cost: value, worstCost: value, socialCost: value };
      const position = space.expand(state);
      if (position.kind !== "chance") {
        const [{ move, policy: next }] = branches;
        return follow(state, moveLabelled(move, position.kind === "choice" ? position.edges : []), next);
      }
      const isMisled = space.isMisled(state);
      const ways = branches.map(({ move: label, policy: next }) => {
        const move = moveLabelled(label, position.edges);
        return {
          ...follow(state, move, next, { probability: move.probability, isMisled }),
          weight: next ? move.probability : 0,
        };
      });
      const mean = (field: "cost" | "socialCost"): number =>
        sumOf(ways, (way) => way.weight * way[field]) / sumOf(ways, ({ weight }) => weight);
      return {
        first: ways.flatMap(({ first }) => first),
        branches: sumOf(ways, (way) => way.branches),
        cost: mean("cost"),
        socialCost: mean("socialCost"),
        worstCost: ways.reduce((worst, way) => (way.weight > 0 ? Math.max(worst, way.worstCost) : worst), 0),
      };
    });

  const future = visit(start, root);
  const open = sheet.openIn(start);
  return {
    ...future,
    steps: sheet.steps,
    warnings: unique(warnings),
    tasks: { agendas: sheet.agendas.entries, open },
  };
}
