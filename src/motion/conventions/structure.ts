import { angleBetween, distanceBetween, type Point, seenFrom } from "../../geometry/index.js";
import { minBy } from "../../support/index.js";
import { type Demand, pinned, type Sign, WEIGHTS } from "./bending.js";
import { distanceToEnd, type Line, runsOf, stationNearest } from "./line.js";
import { type Mark, sideOf } from "./milestones.js";
import type { Premises } from "./premises.js";
import { type Span, spanAcross } from "./regions.js";
import { gateAt, laneIn } from "./room.js";

// The rules that a building sets, whoever is in it: S.1, S.4 and C.2 of Pandey 2012, section 6.2.2.

/** Rules lose their hold over this distance from the start and the goal, which are where they are. */
const FADE = 1.5;
/** A door counts as much as a corridor of this length. */
const DOOR = 6;
/** A way that turns by this much, within this many stations to either side, goes round a corner. */
const [TURN, TURN_STATIONS] = [0.45, 4];
/** How far out of its lane a robot swings for a corner. */
const BERTH = 0.1;
/** Milestones of one rule are at least this many stations apart. */
const APART = 10;

export const fading = (distance: number): number => Math.min(1, distance / FADE) ** 2;

/** The part of the room that is well clear of the walls, or else its middle. */
export function clearOf({ venue, radius, halfWidth }: Premises, [low, high]: Span): Span {
  const { conventions, floor } = venue.settings;
  const wanted = Math.max(0, conventions.clearance - floor.margin) + radius - halfWidth;
  const margin = Math.min(wanted, (high - low) / 2);
  return [low + margin, high - margin];
}

export function wallDemands(premises: Premises, line: Line, room: readonly Span[]): Demand[] {
  const demands: Demand[] = [];
  for (const [station, span] of room.entries()) {
    const [clear, weight] = [
      clearOf(premises, span),
      WEIGHTS.clearance * fading(distanceToEnd(line, station)),
    ];
    demands.push(
      { station, bound: span[0], side: 1, weight: WEIGHTS.contact },
      { station, bound: span[1], side: -1, weight: WEIGHTS.contact },
      { station, bound: clear[0], side: 1, weight },
      { station, bound: clear[1], side: -1, weight },
    );
  }
  return demands;
}

/** Where in a narrow place the robot belongs. */
export interface Lane {
  readonly station: number;
  readonly point: Point;
  readonly offset: number;
  readonly weight: number;
}

/** A door that was found in an `earlier` round is kept, though the line may now go through it too slantwise to tell. */
export function lanesAlong(premises: Premises, line: Line, keep: Sign, earlier: readonly Lane[]): Lane[] {
  const { conventions, floor } = premises.venue.settings;
  const margin = premises.halfWidth + conventions.clearance - floor.margin;
  const found = line.stations.flatMap((pose, station) => {
    const gate = gateAt(premises, pose, conventions.narrow);
    return gate ? { station, point: laneIn(gate, keep, margin) } : [];
  });
  const lost = runsOf(earlier, 2)
    .filter((run) => run.length < APART)
    .map((run) => run[run.length >> 1].point)
    .map((point) => ({ station: stationNearest(line, point), point }))
    .filter(({ station }) => found.every((each) => Math.abs(each.station - station) > APART / 2));
  const places = [...found, ...lost]
    .sort((one, other) => one.station - other.station)
    .map(({ station, point }) => ({ station, point, offset: seenFrom(line.stations[station], point)[1] }));
  return runsOf(places, 2).flatMap((run) => {
    const weight = WEIGHTS.lane * Math.max(1, DOOR / (run.length * line.spacing));
    return run.map((place) => ({
      ...place,
      weight: weight * fading((line.spacing * (line.stations.length - 1 - place.station)) / 2),
    }));
  });
}

export const laneDemands = (lanes: readonly Lane[]): Demand[] =>
  lanes.flatMap(({ station, offset, weight }) => pinned(station, offset, weight));

/** A door has one milestone, and a corridor one where the robot has got into its lane and one where it leaves it. */
export function laneMarks(lanes: readonly Lane[], offsets: Float64Array, keep: Sign): Mark[] {
  return runsOf(lanes, APART).flatMap((run) => {
    const kept = run.filter(({ station, offset }) => Math.abs(offsets[station] - offset) < 0.15);
    const chosen =
      kept.length > 1.5 * APART ? [0, kept.length - 1] : kept.length > 0 ? [kept.length >> 1] : [];
    return chosen.map((index) => ({
      station: kept[index].station,
      rule: "KEEP_SIDE",
      side: sideOf(keep),
      people: [],
    }));
  });
}

/** A corner that a way goes round, and the side of it on which the way lies. */
export interface Corner {
  readonly point: Point;
  readonly side: Sign;
}

/** Those of a shortest way, which touches them. */
export function blindCorners(premises: Premises, { stations }: Line): Corner[] {
  const near = Math.max(premises.venue.settings.conventions.cornerDistance, premises.radius) + 0.1;
  const headingAt = (station: number): number =>
    stations[Math.max(0, Math.min(stations.length - 1, station))][2];
  const found = stations.flatMap((pose, station) => {
    if (angleBetween(headingAt(station - TURN_STATIONS), headingAt(station + TURN_STATIONS)) < TURN)
      return [];
    const contact = premises.obstacles.nearest(pose[0], pose[1]);
    if (!contact || contact.distance > near || !premises.hides(contact.footprint)) return [];
    const side: Sign = seenFrom(pose, contact.point)[1] > 0 ? -1 : 1;
    const isInside = side * Math.sin(headingAt(station + TURN_STATIONS) - pose[2]) < 0;
    return isInside ? { station, side, ...contact } : [];
  });
  return runsOf(found, 1).flatMap((run) => minBy(run, ({ distance }) => distance) ?? []);
}

/** A wide berth, but never beyond the middle of the room. A door is gone through in its lane all the same. */
export function cornerDemands(
  premises: Premises,
  line: Line,
  room: readonly Span[],
  lanes: readonly Lane[],
  { point, side }: Corner,
): Demand[] {
  const { stations } = line;
  const radius = Math.min(
    premises.venue.settings.conventions.cornerDistance,
    distanceBetween(point, stations[stations.length - 1]),
    ...lanes.map((lane) => distanceBetween(lane.point, point) + BERTH),
  );
  const disc = { front: radius, side: radius, rear: radius };
  return stations.flatMap((pose, station) => {
    if (distanceBetween(pose, point) > 2 * radius) return [];
    const span = spanAcross(disc, [point[0], point[1], 0], pose);
    if (!span || side * (span[0] + span[1]) > 0) return [];
    const middle = (room[station][0] + room[station][1]) / 2;
    const bound = side > 0 ? Math.min(span[1], middle) : Math.max(span[0], middle);
    return { station, bound, side, weight: WEIGHTS.corner * fading(distanceToEnd(line, station)) };
  });
}

/** One for each stretch over which the demands hold the line off, where they press hardest. */
export function pressureMarks(rule: Mark["rule"], demands: readonly Demand[], offsets: Float64Array): Mark[] {
  const shortfall = ({ station, bound, side }: Demand): number => side * (bound - offsets[station]);
  const pressing = demands.filter((demand) => demand.weight > 0 && shortfall(demand) > 0);
  return runsOf(pressing, APART).flatMap((run) => {
    const hardest = minBy(run, (demand) => -demand.weight * shortfall(demand));
    return hardest ? { station: hardest.station, rule, side: sideOf(hardest.side), people: [] } : [];
  });
}
