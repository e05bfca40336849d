import {
  degrees,
  directionTo,
  distanceBetween,
  type Point,
  placedAt,
  seenFrom,
} from "../../geometry/index.js";
import { minBy } from "../../support/index.js";
import type { Sign } from "../conventions/bending.js";
import { type Journey, Traveller, type Trip } from "../conventions/journey.js";
import { partiesOf, partyOf } from "../conventions/parties.js";
import { type Pedestrian, pedestrianOf } from "../conventions/pedestrians.js";
import { resized } from "../conventions/regions.js";
import type { Habits } from "../conventions/sides.js";
import type { Spot } from "../schemas.js";
import type { GuideMemory } from "./memory.js";
import type { Situation } from "./situation.js";

/** In seconds. A person who is being guided reacts to the robot, so they are not foreseen for long. */
const FORESIGHT = 1.5;
/** How much farther than their forbidden radius the robot keeps from them. */
const TACT = 0.15;

/** Where the robot goes in its state, among everyone else as any social path would. Undefined if it stays. */
export function journeyOf(situation: Situation, memory: GuideMemory, habits: Habits): Journey | undefined {
  const { premises, goal, fullSpeed } = situation;
  const { state, deviation, lastPose } = memory;
  const shown = new Map(habits.shown);
  if (deviation?.via[0])
    shown.set(memory.person, sideTowards(premises.start, deviation.via[0], deviation.meeting));
  const travel = (goal: Spot, via: readonly Point[] = []): Journey =>
    new Traveller(premises, {
      ...habits,
      ...company(situation, memory),
      shown,
      goal,
      via,
      speed: fullSpeed,
    }).journey();
  if (state === "ARRIVED" || state === "GIVEN_UP") return undefined;
  if (state === "SEARCHING") {
    const lookout = lookoutNear(situation, lastPose);
    return lookout && travel(lookout);
  }
  if (!deviation) return travel(goal);
  const { via, stops, onwards } = deviation;
  if (via.length === 0) return undefined;
  const [x, y] = via[via.length - 1];
  const toLast = (): Journey => travel([x, y, directionTo([x, y], onwards)], via.slice(0, -1));
  const whole = stops ? undefined : travel(goal, via);
  return whole && !whole.failure ? whole : toLast();
}

/** The side of a place on which a straight way to a point goes by. */
function sideTowards(from: Point, to: Point, place: Point): Sign {
  return seenFrom([from[0], from[1], directionTo(from, to)], place)[1] > 0 ? -1 : 1;
}

function company(
  { premises, person, robot }: Situation,
  memory: GuideMemory,
): Pick<Trip, "parties" | "companions"> {
  const { venue } = premises;
  const others = venue.people.filter((each) => venue.nameOf(each) !== memory.person);
  const parties = partiesOf(
    premises,
    others.map((each) => pedestrianOf(premises, each)),
  );
  if (!person) return { parties };
  const near = resized(person.personal, () => person.forbidden + TACT);
  const companion: Pedestrian = { ...person, personal: near, social: near };
  if (person.speed === 0 || memory.deviation)
    return { parties: [...parties, { ...partyOf([companion]), isTraffic: false }] };
  // One who follows will not run into the robot.
  const isAhead = seenFrom(robot.pose, person.pose)[0] > 0;
  const until = Math.min(FORESIGHT, person.until);
  return { parties, companions: isAhead ? [{ ...companion, until }] : [] };
}

/** The place where the person was, or the nearest to it at which the robot can stand. Undefined once it is there. */
function lookoutNear(
  { premises, robot, person }: Situation,
  [x, y, heading]: GuideMemory["lastPose"],
): Spot | undefined {
  const least = person ? person.forbidden + 2 * TACT : 0;
  const places = [least, least + 0.4, least + 0.8].flatMap((radius) =>
    Array.from(
      { length: 12 },
      (_, step) => placedAt([x, y, heading + degrees(30 * step + 180)], [[radius, 0]])[0],
    ),
  );
  const free = places.filter(
    (place) =>
      premises.obstacles.clearance(place[0], place[1]) > premises.radius &&
      !premises.isWallBetween([x, y], place),
  );
  const place = minBy(
    free,
    (each) => 3 * distanceBetween(each, [x, y]) + distanceBetween(each, robot.pose),
  ) ?? [x, y];
  const isThere = distanceBetween(place, robot.pose) <= premises.venue.settings.guiding.goalTolerance;
  return isThere ? undefined : [place[0], place[1]];
}
