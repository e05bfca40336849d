import type { Quaternion, Vector3 } from "three";
import {
  type AgentBody,
  type Body,
  type Bounds,
  FORWARD,
  type Joint,
  type JointPositions,
} from "../../geometry/index.js";
import { unique } from "../../support/index.js";
import type { Venue } from "../venue.js";
import { Clearance } from "./clearance.js";
import { connect, distanceOf } from "./connect.js";
import { jointsTo, mechanismOf } from "./hands.js";
import { InverseKinematics } from "./inverse.js";
import { leverageOf } from "./levers.js";
import { type Configuration, Linkage, type Mount } from "./linkage.js";
import type { Surroundings } from "./pairs.js";
import { type Load, solidsWithArms } from "./pieces.js";
import { smoothed } from "./smoothing.js";
import { aiming, reaching, type Task } from "./tasks.js";

export interface ArmOptions {
  /** The link that reaches. */
  readonly hand: string;
  /** Those that may move. By default, all that move the hand. */
  readonly joints?: readonly Joint[];
  /** The joints that move the robot's `eyeLink` may move too. */
  readonly looks?: boolean;
  readonly locked?: readonly string[];
  /** Where its joints are at the start, if not where the scene has them. */
  readonly from?: JointPositions;
  readonly loads?: readonly Load[];
  /** What it may touch, such as a thing that it is about to grasp. */
  readonly ignoring?: readonly Body[];
  /** The base drives, within these bounds. */
  readonly floor?: Bounds;
  /** In place of the settings. */
  readonly restarts?: number;
  readonly samples?: number;
}

/** Where a hand, or what it holds, should be. */
export interface Target {
  readonly position: Vector3;
  readonly orientation?: Quaternion;
  /** What the robot looks at meanwhile, as well as it can. */
  readonly lookAt?: Vector3;
}

/** The ways to hold a target. */
export interface Postures {
  /** Nearest to the start first. */
  readonly free: readonly Configuration[];
  /** One that reaches it, but collides. */
  readonly blocked?: Configuration;
}

/** Once it has one posture, the search looks at only this many more for each that is wanted. */
const TRIES_FOR_EACH = 3;

/** The joints that move one of a robot's hands, among what surrounds it. */
export class Arm {
  readonly linkage: Linkage;
  readonly inverse: InverseKinematics;
  readonly hand: Mount;
  /** Within the limits, though the robot may have been reported a little outside them. */
  readonly start: Configuration;
  private readonly eye: Mount | undefined;
  private cachedClearance: Clearance | undefined;

  constructor(
    readonly venue: Venue,
    readonly robot: AgentBody,
    readonly options: ArmOptions,
  ) {
    const { tree, positions } = mechanismOf(venue, robot);
    const { hand, joints = jointsTo(tree, hand), looks, locked = [], from, floor } = options;
    const eyeLink = looks ? robot.anatomy.measures.eyeLink : undefined;
    const free = unique([...joints, ...(eyeLink ? jointsTo(tree, eyeLink) : [])]).filter(
      ({ name }) => !locked.includes(name),
    );
    this.linkage = new Linkage(robot, { tree, positions: { ...positions, ...from } }, free, floor);
    const { damping, restarts } = venue.settings.arm;
    this.inverse = new InverseKinematics(this.linkage, { damping, restarts: options.restarts ?? restarts });
    this.start = this.linkage.withinLimits(this.linkage.start);
    this.hand = this.linkage.mount(hand);
    const eye = eyeLink ? this.linkage.mount(eyeLink) : undefined;
    // A camera on the hand, or on a mast, cannot turn to watch without the hand's leave.
    this.eye = eye?.pivots.some((pivot) => !this.hand.pivots.includes(pivot)) ? eye : undefined;
  }

  get clearance(): Clearance {
    const { venue, linkage, options } = this;
    this.cachedClearance ??= new Clearance(linkage, surroundingsOf(venue, options.ignoring), options.loads);
    return this.cachedClearance;
  }

  /** Above 0, the point is surely out of reach, and by at least that much. */
  shortfall(point: Vector3, mount = this.hand): number {
    const { centre, radius } = leverageOf(this.linkage, mount).range;
    return point.distanceTo(centre) - radius;
  }

  /** The least distance that there could ever be between a body, arms included, and a mount. */
  gapTo(body: Body, mount: Mount): number {
    const { centre, radius } = leverageOf(this.linkage, mount).range;
    return Math.min(...solidsWithArms(body).map((solid) => solid.distanceTo(centre))) - radius;
  }

  tasksFor({ position, orientation, lookAt }: Target, mount = this.hand): Task[] {
    const { linkage, eye } = this;
    const gaze = lookAt && eye ? [aiming(linkage, eye, FORWARD, { at: lookAt })] : [];
    return [reaching(linkage, mount, position, orientation), ...gaze];
  }

  /** Every configuration that the restarts find, whether it collides or not. */
  solutionsFor(target: Target, random: () => number, mount = this.hand): Iterable<Configuration> {
    if (this.shortfall(target.position, mount) > 1e-3) return [];
    return this.inverse.solutions(this.tasksFor(target, mount), this.start, random);
  }

  /** Up to `wanted` that keep their distances. Only if there are none, some that merely touch nothing. */
  posturesFor(target: Target, wanted: number, random: () => number, mount = this.hand): Postures {
    const [clear, tight]: Configuration[][] = [[], []];
    let blocked: Configuration | undefined;
    let triesLeft = TRIES_FOR_EACH * (wanted + 1);
    for (const solution of this.solutionsFor(target, random, mount)) {
      if (this.clearance.isClear(solution)) clear.push(solution);
      else if (this.clearance.touches(solution)) blocked ??= solution;
      else tight.push(solution);
      if (clear.length === wanted || (clear.length + tight.length > 0 && --triesLeft === 0)) break;
    }
    const distance = (posture: Configuration): number => distanceOf(this.clearance, this.start, posture);
    const free = (clear.length > 0 ? clear : tight).sort((one, other) => distance(one) - distance(other));
    return { free: free.slice(0, wanted), blocked };
  }

  /** A smoothed way from the start to one of the goals, none of which may collide. */
  wayTo(goals: readonly Configuration[], random: () => number): Configuration[] | undefined {
    const { clearance, start } = this;
    const { samples, shortcuts } = this.venue.settings.arm;
    for (const end of [start, ...goals]) clearance.admit(end);
    const way = connect(clearance, start, goals, this.options.samples ?? samples, random);
    return way && smoothed(clearance, way, shortcuts, random);
  }

  jointsAt(configuration: Configuration): JointPositions {
    return Object.fromEntries(this.linkage.freedoms.map(({ name }, index) => [name, configuration[index]]));
  }
}

export function surroundingsOf(venue: Venue, ignoring: readonly Body[] = []): Surroundings {
  const { clearance, personalClearance, mayTouch } = venue.settings.arm;
  return {
    scene: venue.without(...ignoring).scene,
    clearanceOf: (body) => (body && venue.isPerson(body) ? personalClearance : clearance),
    mayTouch,
  };
}
