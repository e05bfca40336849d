import type { Point } from "../../geometry/index.js";
import { seenFrom } from "../../geometry/index.js";
import { type Demand, type Sign, WEIGHTS } from "./bending.js";
import type { Course } from "./encounters.js";
import { stationNearest } from "./line.js";
import type { Party } from "./parties.js";
import { nearestMoment, poseAt } from "./pedestrians.js";
import { fading } from "./structure.js";

/** In stations: how long a lay-by is, and how far before the first place without room it ends. */
const [LENGTH, SETBACK] = [15, 10];
const MARGIN = 0.2;

/** Where someone comes through a place that has no room for two, the robot needs a spot off their track to wait in. */
export function layByDemands({ line, room }: Course, party: Party, meeting: Point, side: Sign): Demand[] {
  const edge = side > 0 ? 1 : 0;
  const fitting = line.stations.slice(0, stationNearest(line, meeting)).flatMap((pose, station) => {
    const beyond = (gapOf: (member: Party["members"][number]) => number): number =>
      Math.max(
        ...party.members.map(
          (member) => side * seenFrom(pose, poseAt(member, nearestMoment(member, pose)))[1] + gapOf(member),
        ),
      );
    const limit = side * room[station][edge];
    if (beyond(({ forbidden }) => forbidden) > limit) return [];
    const bound =
      side *
      Math.min(
        limit,
        beyond(({ personal }) => personal.side + MARGIN),
      );
    return { station, bound, side, weight: WEIGHTS.layBy * fading(station * line.spacing) };
  });
  const end = Math.max(Math.min(fitting.length, LENGTH), fitting.length - SETBACK);
  return fitting.slice(Math.max(0, end - LENGTH), end);
}
