import { distanceBetween, seenFrom } from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import { minBy } from "../../support/index.js";
import { type Demand, type Sign, WEIGHTS } from "./bending.js";
import { distanceToEnd, type Line, runsOf, stationNearest } from "./line.js";
import type { Party } from "./parties.js";
import { type Mover, poseAt } from "./pedestrians.js";
import type { Premises } from "./premises.js";
import { joined, type Region, remoteness, resized, type Span, spanAcross } from "./regions.js";
import { REACH } from "./room.js";
import { clearOf, fading } from "./structure.js";

/** How a party moves or faces, as the robot comes by. */
export type Manner = "ONCOMING" | "SLOWER" | "FASTER" | "CROSSING" | "ASIDE";

/** A party's middle, as seen from a station while the robot is there. */
interface Place {
  readonly station: number;
  readonly ahead: number;
  readonly aside: number;
}

/** What the party's regions then take up of the cross-line. */
interface Cut extends Place {
  readonly social: Span | undefined;
  readonly personal: Span | undefined;
}

/** A stretch of a line that has a party beside it or on it. */
export interface Encounter {
  readonly party: Party;
  readonly manner: Manner;
  readonly cuts: readonly Cut[];
  /** Where the two are level. */
  readonly level: Place;
}

/** A line with the room along it, which the robot follows at a steady speed. */
export interface Course {
  readonly premises: Premises;
  readonly line: Line;
  /** The line before any bending. It says which way the robot is going, whatever swerves it makes. */
  readonly route: Line;
  readonly room: readonly Span[];
  readonly speed: number;
}

/** Kept beyond personal space, since demands yield a little and people do not walk as foreseen. */
const MARGIN = 0.1;
/** One who moves across the line by more than this, for each metre that they gain or lose, is waited for. */
const SWEEP = 0.6;
/** The cosine of the angle within which someone who stands faces along the line. */
const ALIGNED = 0.7;
/** The farthest that anyone moves between two looks at them. */
const GLANCE = 0.15;

export function encountersWith(course: Course, party: Party): Encounter[] {
  const { line, route, speed } = course;
  const places: Place[] = [];
  for (const [station, pose] of line.stations.entries()) {
    const seconds = (station * line.spacing) / speed;
    if (seconds > party.until) break;
    const [ahead, aside] = seenFrom(pose, poseAt(party, seconds));
    if (Math.abs(ahead) < party.social.front + 1 && Math.abs(aside) < REACH + party.social.side)
      places.push({ station, ahead, aside });
  }
  return runsOf(places, 0).flatMap((run) => {
    const [, , heading] = route.stations[stationNearest(route, line.stations[nearestOf(run).station])];
    const manner = mannerOf(party, heading, speed);
    const cuts = run.map(cutter(course, party, manner)).filter((cut) => isFelt(course, party, cut));
    return runsOf(cuts, 5).map((cuts) => ({ party, manner, cuts, level: nearestOf(cuts) }));
  });
}

const nearestOf = (places: readonly Place[]): Place =>
  minBy(places, ({ ahead, aside }) => ahead ** 2 + aside ** 2) ?? places[0];

function mannerOf({ pose, speed, isTraffic }: Party, heading: number, ownSpeed: number): Manner {
  const [along, across] = [Math.cos(pose[2] - heading), Math.abs(Math.sin(pose[2] - heading))];
  if (speed === 0)
    return !isTraffic || Math.abs(along) < ALIGNED ? "ASIDE" : along < 0 ? "ONCOMING" : "SLOWER";
  const gain = ownSpeed - speed * along;
  if (speed * across > SWEEP * Math.abs(gain)) return "CROSSING";
  return gain < 0 ? "FASTER" : along < 0 ? "ONCOMING" : "SLOWER";
}

/**
 * Better than to swerve for one who crosses, or to overtake one whom the robot would cut off at its goal. Once it has
 * begun to overtake, it takes less of a lead for it to go on.
 */
export function isWaitedFor(
  { route, speed }: Course,
  { party, manner }: Encounter,
  shown: ReadonlyMap<Term, Sign>,
): boolean {
  if (manner !== "SLOWER" || party.speed === 0) return manner === "CROSSING";
  const { stations, spacing } = route;
  const arrival = ((stations.length - 1) * spacing) / speed;
  const [ahead, aside] = seenFrom(poseAt(party, arrival), stations[stations.length - 1]);
  const lead = party.members.some(({ name }) => shown.has(name)) ? party.social.rear : 2 * party.social.rear;
  return ahead < lead && Math.abs(aside) < party.social.side + lead / 2;
}

function cutter({ line, speed }: Course, party: Party, manner: Manner): (place: Place) => Cut {
  const { stations, spacing } = line;
  const ends = [stations[0], stations[stations.length - 1]];
  /** A robot that starts or ends inside a region does not leave it just to come back. */
  const shrunk = (region: Region, owner: Mover, least: number): Region => {
    const share =
      owner.speed > 0 ? 1 : Math.min(1, ...ends.map((end) => remoteness(region, owner.pose, end)));
    return resized(region, (axis) => Math.max(least, share * axis));
  };
  // The long front of social space is for showing a side in good time, which only those on the same track need.
  const front = manner === "ASIDE" ? party.social.rear + MARGIN : party.social.front;
  const shared = shrunk({ ...party.social, front }, party, MARGIN);
  const own = party.members.map((member) => {
    const region = resized(member.personal, (axis) => axis + MARGIN);
    return { member, region: shrunk(region, member, member.forbidden + MARGIN / 4) };
  });
  // It is for the one who overtakes to give a wide berth, and a swerve for one who crosses is a last resort.
  const isCourteous = manner !== "FASTER" && manner !== "CROSSING";
  const glances = Math.min(20, Math.ceil((party.speed * spacing) / speed / GLANCE)) || 1;
  return ({ station, ahead, aside }) => {
    let social: Span | undefined;
    let personal: Span | undefined;
    for (let glance = 0; glance < glances; glance++) {
      const seconds = Math.max(0, ((station - 0.5 + (glance + 0.5) / glances) * spacing) / speed);
      if (isCourteous) social = joined(social, spanAcross(shared, poseAt(party, seconds), stations[station]));
      for (const { member, region } of own)
        personal = joined(personal, spanAcross(region, poseAt(member, seconds), stations[station]));
    }
    return { station, ahead, aside, social, personal };
  };
}

/** Regions end at walls. */
function isFelt({ premises, line, room, speed }: Course, party: Party, cut: Cut): boolean {
  const [span, [low, high]] = [joined(cut.social, cut.personal), room[cut.station]];
  if (!span || span[1] < low || span[0] > high) return false;
  const pose = line.stations[cut.station];
  const there = party.members.map((member) => poseAt(member, (cut.station * line.spacing) / speed));
  return there.some((each) => distanceBetween(pose, each) < 0.8 || !premises.isWallBetween(pose, each));
}

/** To have the party on one's other side: out of their personal space, and of their social space where walls allow. */
export function demandsOf({ premises, line, room }: Course, { cuts }: Encounter, side: Sign): Demand[] {
  const edge = side > 0 ? 1 : 0;
  return cuts.flatMap(({ station, social, personal }) => {
    const demands: Demand[] = [];
    if (personal) demands.push({ station, bound: personal[edge], side, weight: WEIGHTS.personal });
    if (social) {
      const bound = side * Math.min(side * social[edge], side * clearOf(premises, room[station])[edge]);
      demands.push({ station, bound, side, weight: WEIGHTS.social * fading(distanceToEnd(line, station)) });
    }
    return demands;
  });
}

/** C.1: the sides on which the robot fits between the party's forbidden radius and whatever is beyond. */
export function sidesWithRoom({ room }: Course, { cuts, party }: Encounter): Sign[] {
  const give =
    MARGIN + Math.max(...party.members.map(({ personal, forbidden }) => personal.side - forbidden));
  return ([-1, 1] as const).filter((side, edge) =>
    cuts.every(({ station, personal }) => !personal || side * (personal[edge] - room[station][edge]) < give),
  );
}
