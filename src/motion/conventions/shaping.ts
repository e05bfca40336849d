import { angleBetween, degrees, type Point, seenFrom } from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import type { Comfort } from "../comfort/comfort.js";
import { type Clamps, type Demand, pinned, Rod, type Sign, WEIGHTS } from "./bending.js";
import { type Encounter, encountersWith, isWaitedFor, sidesWithRoom } from "./encounters.js";
import { layByDemands } from "./lay-bys.js";
import { type Line, lineAlong, shifted, stationNearest } from "./line.js";
import type { Mark, Milestone } from "./milestones.js";
import type { Party } from "./parties.js";
import type { Premises } from "./premises.js";
import { roomAlong } from "./room.js";
import { type Habits, type Passing, Sides } from "./sides.js";
import {
  blindCorners,
  cornerDemands,
  type Lane,
  laneMarks,
  lanesAlong,
  pressureMarks,
  wallDemands,
} from "./structure.js";

/** All that decides the shape of a way, but for the route that it takes. */
export interface Brief extends Habits {
  readonly premises: Premises;
  /** Of the layers that have nothing to do with people's nearness. */
  readonly comfort: Comfort;
  readonly speed: number;
  /** Those whom the way may bend for. */
  readonly parties: readonly Party[];
  readonly clamps: Clamps;
  /** Points of the route that the way must keep. */
  readonly via: readonly Point[];
  /** It swerves even for those who cross, rather than wait for them. */
  readonly isEvasive: boolean;
}

export interface Shape {
  readonly points: readonly Point[];
  readonly milestones: readonly Milestone[];
  readonly rounds: number;
  /** The sides that it has settled on, by person. */
  readonly shown: ReadonlyMap<Term, Sign>;
}

/** A round that moves no station farther than this is the last. */
const SETTLED = 0.25;
/** A robot that faces farther off its way than this turns on the spot. */
const SHARPEST = degrees(75);
/** Whoever is met within so many seconds can see which side the robot is taking. */
const SOON = 12;

/** Pandey 2012, algorithm 1. Each round reads the rules along the way as it then is, and bends it to them. */
export function shaped(brief: Brief, way: readonly Point[]): Shape {
  const { premises, comfort, speed, keep } = brief;
  const route = lineAlong(way);
  let line = route;
  let lanes: Lane[] = [];
  const corners = blindCorners(premises, line);
  const clamps = clampsFor(line, brief.clamps);
  const shown = new Map(brief.shown);
  /** Those who walk where there is no room to pass them, and where that is. */
  const blocking = new Map<Party, Encounter & { readonly place: Point }>();
  for (let rounds = 1; ; rounds++) {
    const room = roomAlong(premises, comfort, line);
    const course = { premises, line, route, room, speed };
    lanes = lanesAlong(premises, line, keep, lanes);
    const walls = wallDemands(premises, line, room);
    const berths = corners.flatMap((corner) => cornerDemands(premises, line, room, lanes, corner));
    const encounters = brief.parties
      .flatMap((party) => (blocking.has(party) ? [] : encountersWith(course, party)))
      .filter((each) => brief.isEvasive || !isWaitedFor(course, each, shown));
    for (const each of encounters)
      if (each.party.speed > 0 && sidesWithRoom(course, each).length === 0)
        blocking.set(each.party, { ...each, place: line.stations[each.level.station] });
    const layBys = [...blocking.values()]
      .filter(({ manner }) => manner !== "SLOWER")
      .flatMap(({ party, place }) => layByDemands(course, party, place, keep));
    const passable = encounters.filter(({ party }) => !blocking.has(party));
    const fixed = [...walls, ...berths, ...layBys, ...viaDemands(line, brief.via)];
    const sides = new Sides(course, new Rod(line, clamps), fixed, lanes, { keep, shown }, passable);
    const { offsets } = sides.bend;
    const points = line.stations.map((pose, station) => shifted(pose, offsets[station]));
    for (const [name, side] of sidesOf(sides.passings.filter(({ isConflict }) => isConflict)))
      shown.set(name, side);
    const isSettled = offsets.every((offset) => Math.abs(offset) <= SETTLED);
    if (isSettled || rounds >= premises.venue.settings.conventions.rounds) {
      const marks = [...sides.marks(), ...laneMarks(sides.lanes(), offsets, keep)];
      const pressures = [
        ...pressureMarks("BLIND_CORNER", berths, offsets),
        ...pressureMarks("CLEARANCE", walls, offsets),
      ];
      const milestones = sparse(marks, pressures).map(({ station, ...rest }) => ({
        position: points[station],
        ...rest,
      }));
      const isShown = ({ encounter, isConflict }: Passing): boolean =>
        (encounter.level.station * line.spacing) / speed < (isConflict ? SOON : SOON / 3);
      return { points, milestones, rounds, shown: sidesOf(sides.passings.filter(isShown)) };
    }
    line = lineAlong(unfolded(line, points));
  }
}

function clampsFor({ stations }: Line, wanted: Clamps): Clamps {
  const ends = [stations[0], stations[stations.length - 1]];
  const [start, end] = wanted.map((heading, index) =>
    heading !== undefined && angleBetween(heading, ends[index][2]) <= SHARPEST ? heading : undefined,
  );
  return [start, end];
}

function viaDemands(line: Line, via: readonly Point[]): Demand[] {
  return via.flatMap((point) => {
    const station = stationNearest(line, point);
    return pinned(station, seenFrom(line.stations[station], point)[1], WEIGHTS.personal);
  });
}

/** Cross-lines meet on the inside of a bend, beyond which the points come in the wrong order. */
function unfolded({ stations }: Line, points: readonly Point[]): Point[] {
  const kept = [points[0]];
  for (let station = 1; station < points.length - 1; station++) {
    const [x, y] = kept[kept.length - 1];
    if (seenFrom([x, y, stations[station][2]], points[station])[0] > 0) kept.push(points[station]);
  }
  return [...kept, points[points.length - 1]];
}

/** A wall explains the way only where nothing else does. */
function sparse(marks: readonly Mark[], pressures: readonly Mark[]): Mark[] {
  const kept = [...marks];
  for (const mark of pressures)
    if (kept.every(({ station }) => Math.abs(station - mark.station) > 8)) kept.push(mark);
  return kept.sort((one, other) => one.station - other.station);
}

/** For one who is met twice, the first. */
function sidesOf(passings: readonly Passing[]): Map<Term, Sign> {
  return new Map(
    passings
      .toReversed()
      .flatMap(({ encounter, side }) => encounter.party.members.map(({ name }) => [name, side])),
  );
}
