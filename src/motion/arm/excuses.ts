import type { Vector3 } from "three";
import type { Infeasible } from "../../assessment/index.js";
import type { Body } from "../../geometry/index.js";
import { rounded, unique } from "../../support/index.js";
import type { Venue } from "../venue.js";
import type { Arm, Target } from "./arm.js";
import type { Contact } from "./clearance.js";
import type { Configuration } from "./linkage.js";
import type { Part } from "./pieces.js";

// Why an arm cannot do something, and what would let it.

/** Sensors report a joint that rests on its stop as a little beyond it. */
const SENSOR_ERROR = 0.02;
const MOST_NAMED = 3;
/** The radius of the largest thing that a hand is suspected of holding. */
const GRIPPABLE = 0.25;

const figure = (value: number): number => rounded(value, 3);
export const spokenPoint = (point: Vector3): string => `(${point.toArray().map(figure).join(", ")})`;

export function nameOfPart(venue: Venue, part: Part): string {
  return part.kind === "link" ? part.link : part.kind === "floor" ? "the floor" : venue.nameOf(part.body);
}

function listed(venue: Venue, contacts: readonly Contact[]): string {
  const all = unique(
    contacts.map(([own, other]) => `${nameOfPart(venue, own)} touches ${nameOfPart(venue, other)}`),
  );
  const more = all.length > MOST_NAMED ? [`and ${all.length - MOST_NAMED} more`] : [];
  return [...all.slice(0, MOST_NAMED), ...more].join(", ");
}

function remedies(venue: Venue, contacts: readonly Contact[]): string[] {
  const all = contacts.flatMap(([own, other]) => {
    const name = nameOfPart(venue, other);
    if (other.kind === "body")
      return venue.isPerson(other.body)
        ? `Ask ${name} to make room.`
        : `Move ${name} out of the way, or list it under \`ignoring\` if the robot may touch it.`;
    return own.kind === "link" && other.kind === "link"
      ? `If ${own.link} and ${name} are made to touch, list them in the setting arm.mayTouch.`
      : [];
  });
  return unique(all).slice(0, MOST_NAMED);
}

function beyondLimits({ linkage }: Arm, configuration: Configuration, tolerance: number): string | undefined {
  const beyond = linkage.freedoms.flatMap(({ name, lower, upper }, index) => {
    const position = configuration[index];
    return position < lower - tolerance || position > upper + tolerance
      ? `${name} is at ${figure(position)}, and must be from ${figure(lower)} to ${figure(upper)}`
      : [];
  });
  return beyond.length > 0 ? beyond.join("; ") : undefined;
}

export function unfitStart(arm: Arm): Infeasible | undefined {
  const robot = arm.venue.nameOf(arm.robot);
  const beyond = beyondLimits(arm, arm.linkage.start, SENSOR_ERROR);
  if (beyond)
    return {
      reason: `The start is outside the joint limits: ${beyond}.`,
      advice: [`Report the joints of ${robot}. One that has not been reported stands at 0.`],
    };
  const contacts = arm.clearance.contactsAt(arm.start);
  const gripped = contacts.flatMap(([own, other]) =>
    other.kind === "body" &&
    other.body.radius < GRIPPABLE &&
    own.kind === "link" &&
    arm.linkage.mount(own.link).pivots.at(-1) === arm.hand.pivots.at(-1)
      ? `If it holds ${arm.venue.nameOf(other.body)}, say so with \`holding\`, or with the fact isHolding.`
      : [],
  );
  return collidingStart(arm.venue, arm.robot, contacts, gripped.slice(0, 1));
}

export function collidingStart(
  venue: Venue,
  robot: Body,
  contacts: readonly Contact[],
  advice: string[] = [],
): Infeasible | undefined {
  if (contacts.length === 0) return undefined;
  return {
    reason: `The start is in collision: ${listed(venue, contacts)}.`,
    advice: [
      `Check the pose and the joints of ${venue.nameOf(robot)}.`,
      ...advice,
      ...remedies(venue, contacts),
    ],
  };
}

export function unfitGoal(arm: Arm, goal: Configuration): Infeasible | undefined {
  const beyond = beyondLimits(arm, goal, SENSOR_ERROR);
  if (beyond)
    return {
      reason: `The goal is outside the joint limits: ${beyond}.`,
      advice: ["Choose positions within them."],
    };
  const contacts = arm.clearance.contactsAt(arm.linkage.withinLimits(goal));
  if (contacts.length === 0) return undefined;
  return {
    reason: `The goal is in collision: ${listed(arm.venue, contacts)}.`,
    advice: [...remedies(arm.venue, contacts), "Choose another goal."],
  };
}

/** For a target that has no free posture. `blocked` is one that collides, if there is any. */
export function unreached(
  arm: Arm,
  target: Target,
  blocked: Configuration | undefined,
  random: () => number,
): Infeasible {
  return (blocked && unfitGoal(arm, blocked)) ?? outOfReach(arm, target, random);
}

function outOfReach(arm: Arm, { position, orientation }: Target, random: () => number): Infeasible {
  const { venue, robot, options } = arm;
  const reason = `${spokenPoint(position)} is out of the reach of ${options.hand}`;
  const unlock = options.locked?.length ? [`Let ${options.locked.join(", ")} move.`] : [];
  const [anyhow] = orientation ? arm.solutionsFor({ position }, random) : [];
  if (anyhow)
    return {
      reason: `${reason} with that orientation.`,
      advice: ["Choose another orientation, or leave it out.", ...unlock],
    };
  const shortfall = figure(arm.shortfall(position));
  const name = venue.nameOf(robot);
  return shortfall > 0
    ? { reason: `${reason}, by at least ${shortfall} m.`, advice: [`Bring ${name} nearer.`, ...unlock] }
    : { reason: `${reason}, within the limits of its joints.`, advice: [`Move or turn ${name}.`, ...unlock] };
}

export function noWay(arm: Arm, goal: Configuration): Infeasible {
  const contact = arm.clearance.obstacleBetween(arm.start, goal);
  const straight = contact
    ? ` On the straight one, ${nameOfPart(arm.venue, contact[0])} meets ${nameOfPart(arm.venue, contact[1])}.`
    : "";
  return {
    reason: `No way to the goal was found in ${arm.venue.settings.arm.samples} samples.${straight}`,
    advice: [
      ...remedies(arm.venue, contact ? [contact] : []),
      "Try another seed, or raise the setting arm.samples.",
    ],
  };
}
