import type { Vector3 } from "three";
import {
  type Body,
  BoxRegion,
  centredAt,
  collides,
  Grid,
  horizontalDistance,
  raised,
  restingAt,
  standsWhollyOn,
  supportPoints,
} from "../../geometry/index.js";
import { obtain } from "../../support/index.js";
import { DISPLACEMENT, IMPOSSIBLE, type Level, LIMB, TORSO, WHOLE_BODY } from "./effort.js";
import type { Mightability } from "./mightability.js";

export type PlaceTask = "GIVE" | "SHOW" | "MAKE_ACCESSIBLE" | "HIDE" | "PUT_AWAY" | "HIDE_AWAY";

/** What the recipient must, or must not, be able to do there. The performer must always see and reach. */
interface Demands {
  readonly sees: boolean;
  readonly reaches?: boolean;
  readonly inTheAir?: boolean;
}

export const DEMANDS: Readonly<Record<PlaceTask, Demands>> = {
  GIVE: { sees: true, reaches: true, inTheAir: true },
  SHOW: { sees: true, inTheAir: true },
  MAKE_ACCESSIBLE: { sees: true, reaches: true },
  HIDE: { sees: false },
  PUT_AWAY: { sees: true, reaches: false },
  HIDE_AWAY: { sees: false, reaches: false },
};

export interface PlaceRequest {
  readonly task: PlaceTask;
  readonly performer: Mightability;
  readonly recipient: Mightability;
  readonly object: Body;
  /** What either agent may spend, and what must not be enough where the task denies an ability. */
  readonly most?: Level;
  /** What the performer may spend, if that is another. */
  readonly performerMost?: Level;
}

export interface Candidate {
  /** The object, imagined there. */
  readonly body: Body;
  readonly support?: Body;
}

export interface Place extends Candidate {
  readonly performerLevel: Level;
  /** What the recipient needs for what the task denies, if it denies anything, and otherwise for what it grants. */
  readonly recipientLevel: Level;
}

const AIR_SPACING = 0.1;
const LOWEST_IN_THE_AIR = 0.4;
/** Nothing is held out nearer than this to anyone's eyes. */
const PERSONAL_SPACE = 0.3;
/** Judging a walk is slow, so only this many candidates, spread over the scene, are tried for it. */
const MOST_WALKS = 120;

/** Best first. Every place has been tried with the object itself, and not with a point. */
export function findPlaces(request: PlaceRequest): Place[] {
  const { performer, recipient, object, most = WHOLE_BODY, performerMost = most } = request;
  const rank = ranking(request);
  const judgeAll = (candidates: Candidate[], cap?: Level): Place[] =>
    candidates.flatMap((candidate) => judgePlace(request, candidate, cap) ?? []).sort(rank);
  const places = judgeAll(candidatesNear(request, performer, DEMANDS[request.task].reaches && recipient));
  if (places.length > 0 || performerMost < DISPLACEMENT) return places;
  const elsewhere = DEMANDS[request.task].sees
    ? candidatesNear(request, recipient)
    : onSupports(performer.scene.bodies(), object);
  const suitable = elsewhere.filter((each) => recipientLevel(request, each.body, WHOLE_BODY) !== undefined);
  const stride = Math.ceil(suitable.length / MOST_WALKS);
  return judgeAll(
    suitable.filter((_, index) => index % stride === 0),
    DISPLACEMENT,
  );
}

/** With a `partner`, only those that both might reach. */
export function candidatesNear(
  { task, object }: Pick<PlaceRequest, "task" | "object">,
  { scene, agent, span }: Mightability,
  partner?: Mightability | false,
): Candidate[] {
  const { hip } = agent.anatomy.stance;
  const region = BoxRegion.around(hip, span + object.radius);
  const isShared = (point: Vector3): boolean =>
    !partner || horizontalDistance(point, partner.agent.anatomy.stance.hip) <= partner.span + object.radius;
  if (!DEMANDS[task].inTheAir)
    return onSupports(
      scene.within(region),
      object,
      (point) => region.overlaps([...point, ...point]) && isShared(point),
    );
  const grid = Grid.covering(region.bounds, AIR_SPACING);
  const isPolite = (point: Vector3): boolean =>
    scene.agents.every(
      ({ anatomy }) => anatomy.stance.eye.distanceTo(point) >= PERSONAL_SPACE + object.radius,
    );
  return Array.from({ length: grid.size }, (_, index) => grid.centre(index))
    .filter(
      (point) =>
        point.z - agent.state.position.z >= LOWEST_IN_THE_AIR &&
        point.distanceTo(hip) <= span &&
        isShared(point) &&
        isPolite(point),
    )
    .map((point) => ({ body: centredAt(object, point) }));
}

function onSupports(supports: readonly Body[], object: Body, isNear = (_: Vector3) => true): Candidate[] {
  return supports
    .filter((support) => support.id !== object.id)
    .flatMap((support) =>
      supportPoints(support)
        .filter(isNear)
        .map((point) => ({ body: restingAt(object, point), support }))
        .filter(({ body }) => standsWhollyOn(body, support)),
    );
}

/** Undefined where the place does not suit the task. The performer stays where it is, unless `farthest` allows a walk. */
export function judgePlace(
  request: PlaceRequest,
  candidate: Candidate,
  farthest = WHOLE_BODY,
): Place | undefined {
  const { performer, task, most = WHOLE_BODY, performerMost = most } = request;
  const cap = Math.min(performerMost, farthest);
  const { body } = candidate;
  const reach = performer.toReach(body, cap);
  if (reach > cap) return undefined;
  const level = recipientLevel(request, body, Math.min(most, WHOLE_BODY));
  if (level === undefined) return undefined;
  // In the air it must float clear of what it would otherwise be put on.
  const clearance = DEMANDS[task].inTheAir
    ? centredAt(body, raised(body.centre, -AIR_SPACING / 2))
    : undefined;
  if (collides(performer.scene, body) || (clearance && collides(performer.scene, clearance)))
    return undefined;
  const performerLevel = Math.max(reach, performer.toSee(body, cap));
  return performerLevel > cap ? undefined : { ...candidate, performerLevel, recipientLevel: level };
}

function recipientLevel({ task, recipient, most }: PlaceRequest, body: Body, cap: Level): Level | undefined {
  const { sees, reaches } = DEMANDS[task];
  const granted: Level[] = [];
  const denied: Level[] = [];
  // Unless told otherwise, a thing is hidden if no turn of the head shows it, and away if no lean reaches it.
  const suits = (wanted: boolean, level: Level, tooEasy: Level): boolean => {
    (wanted ? granted : denied).push(level);
    return wanted ? level <= cap : level > Math.min(most ?? tooEasy, WHOLE_BODY);
  };
  if (reaches !== undefined && !suits(reaches, recipient.toReach(body, WHOLE_BODY), TORSO)) return undefined;
  if (!suits(sees, recipient.toSee(body, WHOLE_BODY), LIMB)) return undefined;
  if (denied.length === 0) return Math.max(...granted);
  const least = Math.min(...denied);
  return least === IMPOSSIBLE && recipient.agent.anatomy.measures.maxEffort >= DISPLACEMENT
    ? DISPLACEMENT
    : least;
}

/** The recipient's effort comes first, then the performer's, and then how far the object has to go. */
function ranking({ task, object, recipient }: PlaceRequest): (one: Place, other: Place) => number {
  const { sees, reaches } = DEMANDS[task];
  const sign = sees && reaches !== false ? 1 : -1;
  const glance = ({ body }: Place): Level => (sees ? recipient.toSee(body, WHOLE_BODY) : 0);
  const keys = new Map<Place, number[]>();
  const keyOf = (place: Place): number[] =>
    obtain(keys, place, () => [
      sign * place.recipientLevel,
      glance(place),
      place.performerLevel,
      place.body.centre.distanceTo(object.centre),
    ]);
  return (one, other) => keyOf(one).reduce((order, value, index) => order || value - keyOf(other)[index], 0);
}
