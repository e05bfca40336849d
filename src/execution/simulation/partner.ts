import {
  type BodyInput,
  directionTo,
  distanceBetween,
  type Pose,
  pointBetween,
} from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import { poseOf, type Venue } from "../../motion/index.js";
import { type Command, directionsOf } from "../links.js";
import { HANDOVER } from "../manoeuvres/meeting.js";
import { movedTo } from "./movement.js";
import { pickUp, type Stage } from "./stage.js";

// A person who goes along with what a robot is doing.

interface Involving {
  readonly person?: Term;
  readonly giver?: Term;
  readonly receiver?: Term;
  readonly object?: Term;
  readonly expected?: readonly BodyInput[];
  readonly partner?: Pose;
  readonly places?: Readonly<Record<Term, Pose>>;
}

const FOLLOWING_DISTANCE = 1.2;

/** While the robot guides them. */
export function following(venue: Venue, robot: Term, command: Command, step: number): BodyInput[] {
  const { person } = (directionsOf(command) ?? {}) as Involving;
  if (person === undefined) return [];
  const [here, leader] = [poseOf(venue.agent(person)), poseOf(venue.agent(robot))];
  const gap = distanceBetween(here, leader);
  const stride = Math.min(venue.traitsOf(venue.agent(person)).walkingSpeed * step, gap - FOLLOWING_DISTANCE);
  const [x, y] = stride > 0 ? pointBetween(here, leader, stride / gap) : here;
  return movedTo(venue, person, [x, y, directionTo(here, leader)]);
}

/** Once a command of a handover has ended: people go where they are expected, and then hands do their part. */
export async function respond(
  stage: Stage,
  venueOf: () => Venue,
  robot: Term,
  command: Command,
): Promise<void> {
  const involving = (directionsOf(command) ?? {}) as Involving;
  if (involving.expected) return void (await stage.move([...involving.expected]));
  await stage.move(coming(venueOf(), robot, involving));
  await stage.move(grasping(stage, venueOf(), robot, command.name, involving));
}

function coming(venue: Venue, robot: Term, { receiver, partner, places = {} }: Involving): BodyInput[] {
  if (receiver !== undefined && partner && venue.namesPerson(receiver))
    return movedTo(venue, receiver, partner, { lookAt: venue.agent(robot).anatomy.stance.eye.toArray() });
  return Object.entries(places).flatMap(([person, pose]) => movedTo(venue, person, pose));
}

function grasping(stage: Stage, venue: Venue, robot: Term, name: string, involving: Involving): BodyInput[] {
  const { giver = robot, receiver, object } = involving;
  const thing = object === undefined ? undefined : venue.scene.get(stage.names.parse(object));
  if (receiver === undefined || !thing) return [];
  if (name === HANDOVER.release || venue.namesPerson(giver))
    return [{ id: giver, rightHand: null }, ...pickUp(stage, venue.agent(receiver), thing)];
  const isTouching = name === (venue.namesPerson(receiver) ? HANDOVER.reach : HANDOVER.take);
  return isTouching ? [{ id: receiver, rightHand: thing.centre.toArray() }] : [];
}
