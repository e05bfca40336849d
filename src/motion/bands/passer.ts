import { type AgentBody, distanceBetween, footprintOf, type Point, type Pose } from "../../geometry/index.js";
import { badInput } from "../../support/index.js";
import { discOf, poseOf, reachOf } from "../floor/silhouette.js";
import { Walker } from "../floor/walker.js";
import type { Spot } from "../schemas.js";
import type { Cycle } from "./cycle.js";
import { Fences, outlineOf } from "./fences.js";
import type { PersonMemory } from "./memory.js";
import type { Request } from "./request.js";

/** Metres a second. Anyone slower is standing. */
const SLOWEST = 0.15;
/** Someone who has stood for this many seconds is no longer expected to set off for their goal. */
const HESITATION = 2;
/** Beyond the distance that the robot and a person can close within the horizon. */
const RANGE_MARGIN = 2;

/** A person whom the robot reckons with. */
export class Passer {
  readonly name: string;
  readonly start: Pose;
  readonly velocity: Point;
  readonly speed: number;
  /** That at which they like to walk. */
  readonly pace: number;
  readonly goal: Spot | undefined;
  readonly memory: PersonMemory | undefined;
  /** Absent for someone who is walking. */
  readonly stillSince: number | undefined;
  /** Of the disc that holds them and what they carry. */
  readonly radius: number;
  private ownWalker: Walker | undefined;
  private ownFences: Fences | undefined;

  constructor(
    private readonly cycle: Cycle,
    readonly body: AgentBody,
    given?: Request["people"][number],
  ) {
    const { venue, memory, settings, time } = cycle;
    this.name = venue.nameOf(body);
    this.start = poseOf(body);
    this.goal = given?.goal;
    this.memory = memory?.people.find(({ agent }) => agent === this.name);
    const velocity = given?.velocity ?? venue.velocityOf(body);
    const isWalking = Math.hypot(...velocity) >= SLOWEST;
    this.velocity = isWalking ? velocity : [0, 0];
    this.speed = Math.hypot(...this.velocity);
    this.pace = cycle.speedOf(body, settings.personSpeed);
    this.stillSince = isWalking ? undefined : (this.memory?.stillSince ?? time);
    const loads = venue
      .carriedBy(body)
      .flatMap(({ hull }) => footprintOf(hull, cycle.walker.silhouette.band) ?? []);
    const reaches = loads.map((load) =>
      reachOf({ ...load, corners: load.corners.map(([x, y]) => [x - this.start[0], y - this.start[1]]) }),
    );
    this.radius = Math.max(discOf(venue, body) ?? 0, ...reaches);
  }

  get isStanding(): boolean {
    return this.stillSince !== undefined;
  }

  /** They could take a step for the robot's sake. */
  get isMobile(): boolean {
    return this.body.anatomy.posture !== "SITTING" && this.pace > 0;
  }

  /** They walk, or have not stood for long. */
  get isWilling(): boolean {
    const { time } = this.cycle;
    return this.isMobile && time - (this.stillSince ?? time) < HESITATION;
  }

  /** Among the things that stay where they are. */
  get walker(): Walker {
    const { venue, afoot, robot } = this.cycle;
    this.ownWalker ??= new Walker(venue, this.body, { ignoring: [robot, ...afoot] });
    return this.ownWalker;
  }

  get fences(): Fences {
    this.ownFences ??= new Fences(this.walker.obstacles, outlineOf(this.walker.silhouette), this.start);
    return this.ownFences;
  }
}

/** Those whom the request names, and all whom the robot could meet within the horizon or glance at. Nearest first. */
export function passersOf(cycle: Cycle, { people, approach }: Request): Passer[] {
  const { venue, drive, settings, fences } = cycle;
  const given = new Map(people.map((each) => [venue.person(each.agent), each]));
  if (given.size < people.length) throw badInput("people names someone twice.");
  const target = approach === undefined ? undefined : venue.person(approach);
  const away = ({ start }: Passer): number => distanceBetween(start, drive.start);
  const rangeOf = ({ speed, radius }: Passer): number =>
    (drive.limits.speed + speed) * settings.horizon + fences.outline.reach + radius + RANGE_MARGIN;
  return venue.people
    .map((body) => new Passer(cycle, body, given.get(body)))
    .filter(
      (passer) =>
        given.has(passer.body) ||
        passer.body === target ||
        away(passer) <= Math.max(rangeOf(passer), settings.farGlanceDistance + RANGE_MARGIN),
    )
    .sort((one, other) => away(one) - away(other));
}
