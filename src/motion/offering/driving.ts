import { degrees, distanceBetween, type Pose, wrapped } from "../../geometry/index.js";
import { runningTotals } from "../../support/index.js";
import type { Arm } from "../arm/arm.js";
import type { Curve } from "../arm/clearance.js";
import { between, type Configuration } from "../arm/linkage.js";
import type { Walker } from "../floor/walker.js";

/** Configurations of the base and the arm together, and the one at which the arm sets out. */
export interface Drive {
  readonly way: readonly Configuration[];
  readonly reachesFrom: Configuration;
}

/** A bend up to this angle is taken on the move, over this distance to either side. A sharper one, on the spot. */
const GENTLE_BEND = degrees(35);
const BEND_LENGTH = 0.2;
/** In progress along the way, a radian counts as this many metres. */
const TURN_LENGTH = 0.3;
const SAME = 1e-6;
/** A curve is tested against the floor in this many steps. */
const CURVE_STEPS = 16;

/** Lets the arm follow its way over the end of the base's path: the last `overlap` metres, or fewer if it must. */
export function driveOf(
  arm: Arm,
  walker: Walker,
  path: readonly Pose[],
  reach: readonly Configuration[],
  overlap: number,
): Drive | undefined {
  const ways = [true, false].map((bends) => baseWay(path, arm.start[2], bends));
  arm.clearance.admit(arm.start);
  for (const end of [reach[0], reach[reach.length - 1]])
    arm.clearance.admit([...(ways[0].at(-1) ?? []), ...end]);
  const isClear = (from: Configuration, to: Configuration): boolean =>
    !arm.clearance.obstacleBetween(from, to) &&
    isOnFreeFloor(walker, { at: (share) => between(from, to, share) });
  for (const base of ways) {
    for (const length of [overlap, overlap / 2, 0]) {
      const drive = merged(base, reach, length);
      if (drive.way.slice(1).every((to, index) => isClear(drive.way[index], to))) return drive;
    }
  }
  return undefined;
}

/** Whether the base keeps out of the map's obstacles and people's forbidden radii, which are no solids. */
export function isOnFreeFloor(walker: Walker, { at }: Pick<Curve, "at">): boolean {
  const poseAt = (step: number): Pose => {
    const [x, y, heading] = at(step / CURVE_STEPS);
    return [x, y, heading];
  };
  for (let step = 0; step < CURVE_STEPS; step++)
    if (walker.obstacleOn(poseAt(step), poseAt(step + 1))) return false;
  return true;
}

/** The corners of a path, with headings that never jump by a whole turn. */
function baseWay(path: readonly Pose[], heading: number, takesBends: boolean): Configuration[] {
  const last = path.length - 1;
  // The last point has the heading to end in, and not that of the way there.
  const arrivals = path.map((pose, index) => (index === last ? arrivalAt(path[last - 1], pose) : pose));
  const corners = arrivals.filter(
    (pose, index) =>
      index === 0 || index === last || Math.abs(wrapped(arrivals[index + 1][2] - pose[2])) > SAME,
  );
  const way: Configuration[] = [];
  let facing = heading;
  for (const [index, [x, y]] of corners.entries()) {
    const [before, after] = [corners[index - 1], corners[index + 1]];
    const turn = wrapped((after ?? path[last])[2] - facing);
    const near = (other: Pose): number[] =>
      between([x, y], other, Math.min(0.4, BEND_LENGTH / distanceBetween([x, y], other)));
    if (takesBends && before && after && Math.abs(turn) <= GENTLE_BEND)
      way.push([...near(before), facing], [x, y, facing + turn / 2], [...near(after), facing + turn]);
    else way.push([x, y, facing], [x, y, facing + turn]);
    facing += turn;
  }
  return way.filter((each, index) => index === 0 || progressOf(way[index - 1], each) > SAME);
}

/** Forwards, unless the robot was backing. */
function arrivalAt(from: Pose, to: Pose): Pose {
  if (distanceBetween(from, to) < SAME) return [to[0], to[1], from[2]];
  const forwards = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const isBacking = Math.abs(wrapped(forwards + Math.PI - from[2])) < SAME;
  return [to[0], to[1], isBacking ? from[2] : forwards];
}

const progressOf = (from: Configuration, to: Configuration): number =>
  Math.hypot(to[0] - from[0], to[1] - from[1]) + TURN_LENGTH * Math.abs(to[2] - from[2]);

function merged(base: readonly Configuration[], reach: readonly Configuration[], overlap: number): Drive {
  const marks = runningTotals(base, progressOf);
  const total = marks[marks.length - 1];
  const length = Math.min(overlap, total);
  // Without an overlap, the arm's marks lie beyond the base's end.
  const armMarks = reach.map(
    (_, index) => total - length + ((length || 1) * index) / Math.max(1, reach.length - 1),
  );
  const all = [...marks, ...armMarks].sort((one, other) => one - other);
  const distinct = all.filter((mark, index) => index === 0 || mark - all[index - 1] > SAME);
  const way = distinct.map((mark) => [...along(base, marks, mark), ...along(reach, armMarks, mark)]);
  return { way, reachesFrom: way[distinct.findIndex((mark) => mark >= armMarks[0] - SAME)] };
}

function along(way: readonly Configuration[], marks: readonly number[], mark: number): Configuration {
  const next = marks.findIndex((each) => each > mark + SAME);
  if (next <= 0) return next === 0 ? way[0] : way[way.length - 1];
  return between(
    way[next - 1],
    way[next],
    Math.max(0, mark - marks[next - 1]) / (marks[next] - marks[next - 1]),
  );
}
