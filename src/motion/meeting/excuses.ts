import { Vector3 } from "three";
import type { Infeasible } from "../../assessment/index.js";
import { distanceBetween, type Point } from "../../geometry/index.js";
import { minBy, rounded } from "../../support/index.js";
import { Walker } from "../floor/walker.js";
import { blockedStart } from "../navigation/excuses.js";
import { spoken } from "../navigation/path.js";
import { chainsFor } from "./chains.js";
import { Meeting, type Task } from "./meeting.js";
import { smallParcel } from "./parcel.js";
import { Party } from "./party.js";
import type { Range } from "./range.js";

// Why an object cannot be got from one party to another, and what would let it.

/** A person who seems to be inside something may still be served there, but such a robot is lost. */
export function stuckRobot({ venue, source, target }: Task): Infeasible | undefined {
  const [failure] = [source, target]
    .filter(({ isPerson, walks }) => walks && !isPerson)
    .flatMap(({ agent }) => blockedStart(new Walker(venue, agent)) ?? []);
  return failure;
}

export function noMeeting(task: Task): Infeasible {
  const meeting = new Meeting(task);
  return meeting.source.stuck ?? meeting.target.stuck ?? tooLarge(task) ?? crowded(task) ?? tooFar(meeting);
}

const isPossible = (task: Task): boolean => !chainsFor({ ...task, epsilon: HASTY }).next().done;
/** Any plan will do to show that there is one. */
const HASTY = 10;
const figure = (value: number): number => rounded(value, 2);

function tooLarge(task: Task): Infeasible | undefined {
  const { venue, parcel, source, target } = task;
  const { name, bodies, width, height } = parcel;
  if (bodies.length === 0) return undefined;
  const [chain] = chainsFor({ ...task, parcel: { ...smallParcel(venue, name), bodies }, epsilon: HASTY });
  if (!chain) return undefined;
  const places = chain.map(({ exchange: { point } }) => spoken([point.x, point.y]));
  return {
    reason: `${name}, ${figure(width)} m wide and ${figure(height)} m high, is too large for any opening between ${source.name} and ${target.name}.`,
    advice: [`A small object could change hands at ${places.join(" and ")}. Make more room there.`],
  };
}

function crowded(task: Task): Infeasible | undefined {
  const { venue, source, target, yielding } = task;
  const known = [source, target, ...yielding].map(({ agent }) => agent);
  const others = venue.scene.agents
    .filter((agent) => !known.includes(agent))
    .map((agent) => new Party(venue, agent))
    .filter(({ walks }) => walks);
  const works = (away: readonly Party[]): boolean =>
    isPossible({ ...task, yielding: [...yielding, ...away] });
  if (others.length === 0 || !works(others)) return undefined;
  let needed = others;
  for (const other of others) {
    const rest = needed.filter((party) => party !== other);
    if (rest.length > 0 && works(rest)) needed = rest;
  }
  const names = needed.map(({ name }) => name).join(" and ");
  return {
    reason: `${source.name} cannot get to ${target.name}, with ${names} in the way.`,
    advice: [`Ask ${names} to make way.`],
  };
}

function tooFar({ task, source, target }: Meeting): Infeasible {
  const { venue, parcel, helpers } = task;
  const nearest = (range: Range, to: Point): Point =>
    range.pointOf(minBy(range.stands, (stand) => distanceBetween(range.pointOf(stand), to)) ?? range.home);
  const there = nearest(target, nearest(source, target.party.home));
  const here = nearest(source, there);
  const [giver, receiver] = [source.party, target.party];
  const [from, to] = [
    new Vector3(here[0], here[1], giver.shoulders[0].place.z),
    new Vector3(there[0], there[1], receiver.shoulders[0].place.z),
  ];
  const body = venue.scene.obstacle(
    from,
    to,
    (each) => ![...giver.bodies, ...receiver.bodies].includes(each),
  );
  const wall = body ? venue.nameOf(body) : venue.map?.isWallBetween(here, there) && "an obstacle of the map";
  const unaided = helpers.length > 0 ? `, and no chain of helpers gets ${parcel.name} across` : "";
  return {
    reason: `${receiver.name} is unreachable for ${giver.name}: they cannot come within reach of each other${unaided}.`,
    advice: [
      `They can come within ${figure(distanceBetween(here, there))} m, at ${spoken(here)} and ${spoken(there)}${wall ? `, where ${wall} is between them` : ""}.`,
      ...[giver, receiver].filter(({ walks }) => !walks).map(({ name }) => `Let ${name} move.`),
    ],
  };
}
