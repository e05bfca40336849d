import {
  candidatesNear,
  DEMANDS,
  judgePlace,
  LIMB,
  Mightability,
  NONE,
  type Place,
  type PlaceRequest,
  WHOLE_BODY,
} from "../../assessment/index.js";
import type { AgentBody, Body } from "../../geometry/index.js";
import { append, Drawn, obtain } from "../../support/index.js";
import { jointsTo, mechanismOf } from "../arm/hands.js";
import { spanOf } from "../arm/spans.js";
import type { Venue } from "../venue.js";
import { armsOf } from "./hands/limb.js";

/** Nothing is put on a top that is narrower than this, such as a bottle's, unless that is asked for. */
const NARROWEST = 0.1;

export function isRoomy({ hull }: Body): boolean {
  const { half } = hull.primitive;
  return [0, 1, 2].every(
    (axis) => Math.abs(hull.axis(axis).z) > 0.7 || 2 * half.getComponent(axis) >= NARROWEST,
  );
}

const measured = new WeakMap<AgentBody, AgentBody>();

/** A robot with arms is given their true shoulders and length, and as much more as a lift adds. */
export function mightabilityIn(venue: Venue, agent: AgentBody): Mightability {
  const arms = armsOf(venue, agent);
  if (arms.length === 0) return new Mightability(venue.scene, agent);
  const fitted = obtain(measured, agent, ({ anatomy: { measures, posture }, state }) => {
    const { tree } = mechanismOf(venue, agent);
    const shoulderLinks = arms.flatMap(
      (hand) => jointsTo(tree, hand).find(({ motion }) => motion === "turn")?.child ?? [],
    );
    const lengths = arms
      .flatMap((hand) => spanOf(tree, hand) ?? [])
      .map(({ length, shoulders }) => length + shoulders[0].distanceTo(shoulders.at(-1) ?? shoulders[0]) / 2);
    const armLength = lengths.length > 0 ? Math.max(...lengths) : measures.armLength;
    return agent.with({
      figure: { ...state.figure, posture, measures: { ...measures, shoulderLinks, armLength } },
    }) as AgentBody;
  });
  return new Mightability(venue.scene, fitted);
}

export const isCooperative = ({ task }: Pick<PlaceRequest, "task">): boolean =>
  DEMANDS[task].sees && DEMANDS[task].reaches !== false;

/**
 * The places for a task in groups of equal effort, the best first, and in each the nearest to the object first. The
 * effort of those who are `spared` counts before all else, and otherwise efforts are balanced. Judging a place is slow,
 * so those that could not be better are given as they are found.
 */
export function* placesByEffort(
  request: PlaceRequest,
  { spared, support }: { spared(agent: AgentBody): boolean; readonly support?: Body },
): Generator<Iterable<Place>> {
  const { task, performer, recipient, object } = request;
  const { reaches } = DEMANDS[task];
  const rankOf = ({ performerLevel, recipientLevel }: Omit<Place, "body">, glance: number): number => {
    if (!isCooperative(request)) return performerLevel - 10 * recipientLevel;
    const dear = [spared(performer.agent) ? performerLevel : 0, spared(recipient.agent) ? recipientLevel : 0];
    return (
      1e3 * Math.max(...dear) +
      100 * (dear[0] + dear[1]) +
      10 * Math.max(performerLevel, recipientLevel) +
      performerLevel +
      recipientLevel +
      glance / 10
    );
  };
  const best = isCooperative(request)
    ? rankOf({ performerLevel: LIMB, recipientLevel: reaches ? LIMB : NONE }, NONE)
    : -Infinity;
  const candidates = candidatesNear(request, performer, reaches && recipient)
    .filter((each) => (support ? support.id === each.support?.id : !each.support || isRoomy(each.support)))
    .map((candidate) => ({ candidate, distance: candidate.body.centre.distanceTo(object.centre) }))
    .sort((one, other) => one.distance - other.distance);
  function* judged(): Generator<readonly [Place, number]> {
    for (const { candidate } of candidates) {
      const place = judgePlace(request, candidate);
      if (place) yield [place, rankOf(place, reaches ? recipient.toSee(place.body, WHOLE_BODY) : NONE)];
    }
  }
  const all = new Drawn(judged());
  yield {
    *[Symbol.iterator]() {
      for (const [place, rank] of all) if (rank <= best) yield place;
    },
  };
  const groups = new Map<number, Place[]>();
  for (const [place, rank] of all) if (rank > best) append(groups, rank, place);
  for (const [, places] of [...groups].sort(([one], [other]) => one - other)) yield places;
}
