import { type AgentBody, type Bounds, BoxRegion, enclose } from "../../geometry/index.js";
import { jointsAt } from "../arm/trajectory.js";
import type { Venue } from "../venue.js";
import { displaced } from "./actions/navigate.js";
import type { Manipulation } from "./report.js";

/** Seconds between two looks at a trajectory, and the room that is added for what lies between them. */
const INTERVAL = 0.2;
const MARGIN = 0.05;

/** A box that holds all that the robots' arms pass through, with what they carry. None if no arm moves. */
export function sweepOf(venue: Venue, { stages, object }: Manipulation): Bounds | undefined {
  const robots = new Map<string, AgentBody>();
  const swept: { bounds: Bounds }[] = [];
  const room = object === undefined ? 0 : 2 * venue.body(object).radius;
  for (const { agent, path, trajectory, joints } of stages) {
    const robot = robots.get(agent) ?? venue.agent(agent);
    const end = path?.points.at(-1);
    const posed = (positions: typeof joints = {}) =>
      robot.with({ shape: robot.state.shape?.withJoints(positions) }) as AgentBody;
    let due = 0;
    for (const point of trajectory?.points ?? []) {
      if (!trajectory || (point.time < due && point !== trajectory.points.at(-1))) continue;
      due = point.time + INTERVAL;
      const bounds = [-room, room].flatMap((side) => point.hand.map((each) => each + side));
      swept.push({ bounds: enclose(posed(jointsAt(trajectory, point.positions)).solids) }, { bounds });
    }
    robots.set(agent, end ? displaced(venue, robot, end)[0] : joints ? posed(joints) : robot);
  }
  return swept.length === 0 ? undefined : new BoxRegion(enclose(swept), MARGIN).bounds;
}
