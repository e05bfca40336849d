import { runningTotals } from "../../support/index.js";
import type { Clearance } from "./clearance.js";
import { distanceOf } from "./connect.js";
import { between, type Configuration } from "./linkage.js";

/** A shortcut must save this share of the whole way, to be worth its test and its corners. */
const LEAST_SAVING = 0.01;

/** A shorter way between the same ends, with few corners, and as clear. */
export function smoothed(
  clearance: Clearance,
  path: readonly Configuration[],
  shortcuts: number,
  random: () => number,
): Configuration[] {
  let way = withoutDetours(clearance, path);
  for (let tries = 0; tries < shortcuts && way.length > 2; tries++) way = cutAtRandom(clearance, way, random);
  way = withoutDetours(clearance, way);
  for (const freedom of way[0].keys()) way = steadied(clearance, way, freedom);
  return withoutDetours(clearance, way);
}

/** From each waypoint, goes straight to the last that it can. */
function withoutDetours(clearance: Clearance, path: readonly Configuration[]): Configuration[] {
  const kept = [path[0]];
  for (let from = 0; from < path.length - 1; ) {
    let to = path.length - 1;
    while (to > from + 1 && clearance.obstacleBetween(path[from], path[to])) to--;
    kept.push(path[to]);
    from = to;
  }
  return kept;
}

/** The length of the way up to each waypoint. */
function milestones(clearance: Clearance, path: readonly Configuration[]): number[] {
  return runningTotals(path, (from, to) => distanceOf(clearance, from, to));
}

function cutAtRandom(clearance: Clearance, path: Configuration[], random: () => number): Configuration[] {
  const lengths = milestones(clearance, path);
  const total = lengths[lengths.length - 1];
  const [first, last] = [random(), random()]
    .sort((one, other) => one - other)
    .map((share) => {
      const along = share * total;
      const leg = Math.max(
        1,
        lengths.findIndex((length) => length > along),
      );
      const part = (along - lengths[leg - 1]) / (lengths[leg] - lengths[leg - 1]);
      return { along, leg, at: between(path[leg - 1], path[leg], part) };
    });
  const saving = last.along - first.along - distanceOf(clearance, first.at, last.at);
  if (!(saving > LEAST_SAVING * total) || clearance.obstacleBetween(first.at, last.at)) return path;
  return [...path.slice(0, first.leg), first.at, last.at, ...path.slice(last.leg)];
}

/** Lets one joint move evenly from end to end, if it had no need to swing about. */
function steadied(clearance: Clearance, path: Configuration[], freedom: number): Configuration[] {
  if (path.length <= 2) return path;
  const lengths = milestones(clearance, path);
  const last = path.length - 1;
  const even = path.map((each, index) =>
    index === last
      ? each
      : each.with(freedom, between(path[0], path[last], lengths[index] / lengths[last])[freedom]),
  );
  if (even.every((each, index) => each[freedom] === path[index][freedom])) return path;
  return even.slice(1).some((each, index) => clearance.obstacleBetween(even[index], each)) ? path : even;
}
