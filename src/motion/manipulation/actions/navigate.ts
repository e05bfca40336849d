import { Vector3 } from "three";
import { DISPLACEMENT, isPortable, NONE } from "../../../assessment/index.js";
import {
  type AgentBody,
  type Body,
  distanceBetween,
  fromYaw,
  HANDS,
  type Point,
  type Pose,
  toQuaternion,
  yawOf,
} from "../../../geometry/index.js";
import { core, type IdTriple } from "../../../knowledge/index.js";
import { postponing } from "../../../support/index.js";
import { agentAt } from "../../floor/silhouette.js";
import type { Path } from "../../navigation/path.js";
import { navigatorFor } from "../../navigation/plan-path.js";
import { type Demand, demandOf } from "../../navigation/purposes.js";
import { cheapest } from "../../navigation/standpoint.js";
import type { Venue } from "../../venue.js";
import { armsOf, Limb } from "../hands/limb.js";
import { handsIn } from "../hands/of.js";
import { type Progress, poseInput } from "../legs.js";
import { Outcome } from "../outcome.js";
import { Snag } from "../snags.js";
import { Trial } from "../trial.js";
import { PARTNER_PATIENCE } from "./social.js";

/** Between the places of two alternatives. */
const APART = 0.25;
const MOST_PLACES = 8;
/** An arm works best within this share of its length, and each metre beyond costs this much. */
const [WORKING_LENGTH, STRETCHING] = [0.7, 10];

/** To where the target is within reach, or for an area into it. Places from which a thing can be picked up come first. */
export function* navigate(trial: Trial): Generator<Outcome> {
  const { venue, agent, request } = trial;
  const target = venue.body(request.target as string);
  if (trial.capOf(agent) < DISPLACEMENT || venue.traitsOf(agent).walkingSpeed === 0)
    return trial.hinder(Snag.Start, () => `${request.agent} may not leave its place.`);
  const tucked = handsIn(trial).tucked();
  const arrivals = pathsTo(trial, tucked.venue, tucked.agent, target);
  const isFruitless = ({ venue: there }: Progress): boolean => {
    if (!isPortable(target) || request.position) return false;
    const picking = new Trial(there, { ...request, hand: undefined }, trial.seed);
    const [hands] = handsIn(picking).takings(target, { lifts: true, patience: PARTNER_PATIENCE });
    return !hands;
  };
  const signs: IdTriple[] = [
    [target.id, core.isReachableBy, agent.id],
    [agent.id, core.isInArea, target.id],
    [agent.id, venue.names.terms.local("isInPersonalZoneOf"), target.id],
  ];
  function* progress(): Generator<Progress> {
    for (const path of arrivals) yield travelled(tucked, tucked.agent, path);
  }
  for (const { venue: there, legs } of postponing(progress(), isFruitless)) {
    const outcome = Outcome.of(trial, { venue: there, legs, placed: there.scene.get(agent.id), signs });
    if (outcome) yield outcome;
  }
}

function* pathsTo(trial: Trial, venue: Venue, agent: AgentBody, target: Body): Generator<Path> {
  const { position, orientation } = trial.request;
  const isFound = ({ failure }: Path): boolean => {
    if (failure) trial.hinder(Snag.PlaceOutOfReach, () => failure.reason);
    return !failure;
  };
  if (position) {
    const [x, y] = position;
    const path = navigatorFor(venue, agent, [[x, y]]).pathTo(
      orientation ? [x, y, yawOf(toQuaternion(orientation))] : [x, y],
    );
    if (isFound(path)) yield path;
    return;
  }
  const demand = demandFor(venue, agent, target);
  const navigator = navigatorFor(venue, agent, [demand.middle]);
  const ends: Point[] = [];
  const drawback = (point: Point): number =>
    ends.some((end) => distanceBetween(end, point) < APART) ? Infinity : demand.drawback(point);
  while (ends.length < MOST_PLACES) {
    const path = cheapest(navigator, { ...demand, drawback });
    if (!isFound(path)) return;
    ends.push(path.points[path.points.length - 1]);
    yield path;
  }
}

/** What is in the way of the hand may be moved later, so it does not count against a place. */
function demandFor(venue: Venue, agent: AgentBody, target: Body): Demand {
  if (target.isArea || target.anatomy)
    return demandOf(venue, agent, target, target.isArea ? "ENTER" : "HAND_OVER");
  const [hand] = armsOf(venue, agent);
  const length = hand
    ? new Limb(venue, agent, hand).levelReach(target.top)
    : agent.anatomy.measures.armLength;
  const usual = demandOf(venue, agent, target, "REACH");
  const gapTo = ([x, y]: Point): number => target.hull.distanceTo(new Vector3(x, y, target.centre.z));
  const drawback = (point: Point): number =>
    gapTo(point) > length ? Infinity : STRETCHING * Math.max(0, gapTo(point) - WORKING_LENGTH * length);
  return { ...usual, range: target.radius + length, drawback, serves: () => true };
}

/** An agent at another pose, with its tracked hands and all that it carries. It stands up to walk. */
export function displaced(
  venue: Venue,
  agent: AgentBody,
  pose: Pose,
  stands = false,
): [AgentBody, ...Body[]] {
  const posture = stands && agent.anatomy.measures.canChangePosture ? "STANDING" : undefined;
  // Upright, because the simulator reports it by its yaw alone, and what it carries must agree with that.
  const there = agentAt(agent, pose, posture).with({ orientation: fromYaw(pose[2]) });
  const motion = there.matrix.clone().multiply(agent.matrix.clone().invert());
  const hands = HANDS.map((hand) => [hand, agent.anatomy[hand]?.clone().applyMatrix4(motion)]);
  return [
    there.with({ figure: { ...there.state.figure, ...Object.fromEntries(hands) } }) as AgentBody,
    ...venue.carriedBy(agent).map((body) => body.carried(agent, there)),
  ];
}

export function travelled({ venue, legs }: Progress, agent: AgentBody, path: Path): Progress {
  const end = path.points[path.points.length - 1];
  const isStill = !path.length && Math.abs(end[2] - yawOf(agent.state.orientation)) < 1e-6;
  if (isStill) return { venue, legs };
  const [there, ...carried] = displaced(venue, agent, end, Boolean(path.length));
  const hands = HANDS.flatMap((hand) => (there.anatomy[hand] ? [[hand, there.anatomy[hand].toArray()]] : []));
  const own = {
    ...poseInput(venue, there),
    posture: there.anatomy.posture,
    lookAt: null,
    head: null,
    ...Object.fromEntries(hands),
  };
  const bodies = [own, ...carried.map((body) => poseInput(venue, body))];
  const leg = {
    name: "DRIVE",
    agent: there,
    level: path.length ? DISPLACEMENT : NONE,
    path,
    bodies,
  } as const;
  return { venue: venue.imagining(there, ...carried), legs: [...legs, leg] };
}
