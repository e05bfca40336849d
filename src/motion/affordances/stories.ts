import { abilityOf, EFFORTS, isPortable, LIMB, Mightability } from "../../assessment/index.js";
import type { AgentBody, Body } from "../../geometry/index.js";
import { core, type Term, type TermId } from "../../knowledge/index.js";
import { minBy } from "../../support/index.js";
import { placesByEffort } from "../manipulation/places.js";
import type { Affordances } from "./affordances.js";
import type { TransferStep } from "./hops.js";
import { type Hop, type Journey, routeOf } from "./route.js";

/** Where a vanished thing probably is. */
export interface Guess {
  readonly position: readonly number[];
  readonly support?: Term;
  /** What hides it from the observer. */
  readonly behind?: Term;
}

type Start = Pick<Journey, "object" | "holder" | "agents">;

/** The cheapest actions that take an object from where it was to where it is. */
export function storyOf(
  affordances: Affordances,
  start: Start,
  end: Body,
): { actions: TransferStep[]; cost: number } | undefined {
  const { venue } = affordances;
  const holder = affordances.holderOf(end);
  const route = routeOf(affordances, {
    ...start,
    destination: holder ?? end,
    put: holder ? undefined : (agent) => affordances.touch(agent, end),
  });
  const stepsOf = ({ kind, agent, level, recipient, recipientLevel = 0, place }: Hop): TransferStep[] => {
    const position = (
      kind === "PICK" ? start.object : kind === "PUT" ? end : place
    )?.state.position.toArray();
    const step = (doer: AgentBody, action: TransferStep["action"], effort: number): TransferStep => ({
      agent: venue.nameOf(doer),
      action,
      effort: EFFORTS[effort],
      position,
    });
    if (!recipient)
      return [
        step(
          agent,
          kind === "PICK" ? "PICK" : venue.facts.has(end.id, core.isIn, 0) ? "PUT_INTO" : "PUT_ONTO",
          level,
        ),
      ];
    return kind === "GIVE"
      ? [step(agent, "GIVE", level), step(recipient, "TAKE", recipientLevel)]
      : [step(agent, "PLACE", level), step(recipient, "PICK", recipientLevel)];
  };
  return route && { actions: route.hops.flatMap(stepsOf), cost: route.cost };
}

/** Where it was, if the observer cannot see there. Otherwise on furniture, wherever hiding it would have been easiest. */
export function guessWhere(
  affordances: Affordances,
  start: Start,
  observer: TermId,
): { guess?: Guess; actions?: TransferStep[] } {
  const { venue } = affordances;
  const watcher = venue.scene.agent(observer);
  if (!watcher) return {};
  const sight = new Mightability(venue.scene, watcher);
  const guessAt = (body: Body, support: Body | undefined): Guess => {
    const [screen] = abilityOf(sight, "SEE", body, false, LIMB).blockers;
    return {
      position: body.state.position.toArray(),
      support: support && venue.nameOf(support),
      behind: screen && venue.nameOf(screen),
    };
  };
  const { object } = start;
  if (!start.holder && sight.toSee(object, LIMB) > LIMB)
    return {
      guess: guessAt(
        object,
        venue.scene.obstacle(object.centre, object.centre.clone().setZ(object.bottom - 0.03), () => true),
      ),
    };
  const options = start.agents.flatMap((agent) => {
    const request = {
      task: "HIDE",
      object,
      performer: new Mightability(venue.scene, agent),
      recipient: sight,
      performerMost: affordances.capOf(agent),
    } as const;
    const places = [...placesByEffort(request, { spared: () => false })].flatMap((group) => [...group]);
    // Someone who stands in front of a place will not stay there.
    const isHidden = ({ body, support }: (typeof places)[number]): boolean =>
      support !== undefined &&
      !isPortable(support) &&
      !abilityOf(sight, "SEE", body, false, LIMB).blockers.some(({ anatomy }) => anatomy);
    const place = places.toSorted((one, other) => one.performerLevel - other.performerLevel).find(isHidden);
    const story = place && storyOf(affordances, start, place.body);
    return story ? [{ place, ...story }] : [];
  });
  const best = minBy(options, ({ cost }) => cost);
  return best ? { guess: guessAt(best.place.body, best.place.support), actions: best.actions } : {};
}
