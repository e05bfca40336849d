import { type Matrix4, Quaternion, Vector3 } from "three";
import { type Infeasible, LIMB, NONE } from "../../../assessment/index.js";
import type { AgentBody, Body, JointPositions } from "../../../geometry/index.js";
import { seededRandom } from "../../../support/index.js";
import { Arm, type ArmOptions, type Target } from "../../arm/arm.js";
import { trajectoryAlong } from "../../arm/arm-motion.js";
import type { Contact } from "../../arm/clearance.js";
import { distanceOf } from "../../arm/connect.js";
import { nameOfPart, noWay } from "../../arm/excuses.js";
import type { Configuration } from "../../arm/linkage.js";
import { mountOf, type Part } from "../../arm/pieces.js";
import type { Trajectory } from "../../arm/trajectory.js";
import type { Venue } from "../../venue.js";
import { type Leg, poseInput, type StageName } from "../legs.js";
import type { Snag } from "../snags.js";
import type { Trial } from "../trial.js";

/** Between two waypoints of a straight stretch. */
const STRIDE = 0.025;
/** A joint that moves more than this over one stride has swung round, and the hand has left its line. */
const JUMP = 0.5;
/** Postures that are looked at for one pose, before it counts as obstructed. */
const POSTURES = 3;

/** One arm with its fingers and its loads as they are, among bodies that stand still. */
export class Stroke {
  readonly arm: Arm;

  constructor(
    private readonly trial: Trial,
    private readonly venue: Venue,
    private readonly robot: AgentBody,
    private readonly options: ArmOptions,
  ) {
    const { restarts, samples } = trial.settings;
    this.arm = new Arm(venue, robot, { ...options, restarts, samples });
  }

  /** Those that bring the hand's link to a pose, and touch nothing. */
  *postures(pose: Matrix4, [unreached, obstructed]: readonly Snag[]): Generator<Configuration> {
    const { arm, trial } = this;
    const target = targetAt(pose);
    const tasks = arm.tasksFor(target);
    const hinted = trial.request.near.flatMap((joints) => {
      const hint = this.configurationOf(joints);
      const isThere = arm.linkage.pointAt(arm.hand, hint).distanceTo(target.position) < STRIDE * 2;
      return (isThere && [arm.inverse.follow(tasks, hint)].filter((each) => each !== undefined)) || [];
    });
    let left = POSTURES;
    for (const solutions of [hinted, arm.solutionsFor(target, trial.random)])
      for (const solution of solutions) {
        if (this.isFree(solution, obstructed)) yield solution;
        if (--left === 0) return;
      }
    if (left === POSTURES)
      trial.hinder(
        unreached,
        () => `The joints of ${trial.nameOf(this.robot)} cannot bring a hand where it is needed.`,
      );
  }

  /** The hand goes straight by each shift in turn, without turning. The way begins with `start`. */
  line(start: Configuration, shifts: readonly Vector3[], snag: Snag): Configuration[] | undefined {
    const { arm } = this;
    const { position, orientation } = targetAt(arm.linkage.frameAt(arm.hand, start));
    const way = [start];
    for (const shift of shifts) {
      const strides = Math.ceil(shift.length() / STRIDE);
      for (let stride = 1; stride <= strides; stride++) {
        const last = way[way.length - 1];
        const target = { position: position.addScaledVector(shift, 1 / strides).clone(), orientation };
        const next = arm.inverse.follow(arm.tasksFor(target), last);
        if (!next || next.some((each, freedom) => Math.abs(each - last[freedom]) > JUMP))
          return this.trial.hinder(
            snag,
            () => `The hand of ${this.trial.nameOf(this.robot)} cannot move straight where it has to.`,
          );
        if (!this.isFree(next, snag)) return undefined;
        way.push(next);
      }
    }
    return way;
  }

  contactAt(configuration: Configuration): Contact | undefined {
    const isShy = (part: Part): boolean => part.kind === "body" && this.venue.isPerson(part.body);
    return this.arm.clearance.contactAt(configuration, isShy);
  }

  isFree(configuration: Configuration, snag: Snag): boolean {
    const contact = this.contactAt(configuration);
    if (contact)
      this.trial.hinder(
        snag,
        () => this.tell(contact),
        contact.flatMap((part) => (part.kind === "body" ? part.body : [])),
      );
    return !contact;
  }

  /** Joints that are not given stay as the arm starts. */
  configurationOf(joints: JointPositions): Configuration {
    const { linkage, start } = this.arm;
    return linkage.withinLimits(linkage.freedoms.map(({ name }, index) => joints[name] ?? start[index]));
  }

  /** By whatever way is clear. */
  free(name: StageName, from: Configuration, to: Configuration): Leg {
    return this.leg(name, from, to, (arm) => {
      const way = arm.wayTo([to], seededRandom(this.trial.seed));
      return way ? trajectoryAlong(arm, way) : noWay(arm, to);
    });
  }

  straight(name: StageName, way: readonly Configuration[]): Leg {
    return this.leg(name, way[0], way[way.length - 1], (arm) => {
      for (const waypoint of way) arm.clearance.admit(waypoint);
      for (const [index, waypoint] of way.slice(1).entries()) {
        const contact = arm.clearance.admitBetween(way[index], waypoint);
        if (contact) return { reason: this.tell(contact), advice: [] };
      }
      return trajectoryAlong(arm, way);
    });
  }

  /** The fingers move, and the arm stays. */
  fingers(name: StageName, at: Configuration, joints: JointPositions, moved: readonly Body[] = []): Leg[] {
    const { venue, robot } = this;
    const bodies = [{ id: venue.nameOf(robot), joints }, ...moved.map((each) => poseInput(venue, each))];
    return [{ ...this.leg(name, at, at), level: NONE, joints, bodies }];
  }

  /** What it carries, with the arm so. */
  loadsAt(configuration: Configuration): Body[] {
    const { linkage } = this.arm;
    return (this.options.loads ?? []).map((load) =>
      load.body.with(targetAt(linkage.frameAt(mountOf(linkage, load), configuration))),
    );
  }

  private leg(
    name: StageName,
    start: Configuration,
    end: Configuration,
    search?: (arm: Arm) => Trajectory | Infeasible,
  ): Leg {
    const { arm, venue, robot } = this;
    const joints = arm.jointsAt(end);
    const { position, orientation } = targetAt(arm.linkage.frameAt(arm.hand, end));
    // Each motion gets an arm of its own, since admitting its ends lowers the distances that the arm keeps.
    const ownArm = (): Arm =>
      new Arm(venue, robot, { ...arm.options, from: { ...arm.options.from, ...arm.jointsAt(start) } });
    return {
      name,
      agent: robot,
      hand: arm.options.hand,
      level: LIMB,
      from: arm.linkage.pointAt(arm.hand, start),
      to: position,
      orientation,
      joints,
      travel: distanceOf(arm.clearance, start, end),
      bodies: [
        { id: venue.nameOf(robot), joints },
        ...this.loadsAt(end).map((each) => poseInput(venue, each)),
      ],
      motion: search && (() => search(ownArm())),
    };
  }

  private tell([own, other]: Contact): string {
    return `${nameOfPart(this.venue, own)} of ${this.venue.nameOf(this.robot)} would touch ${nameOfPart(this.venue, other)}.`;
  }
}

export function targetAt(pose: Matrix4): Required<Omit<Target, "lookAt">> {
  return {
    position: new Vector3().setFromMatrixPosition(pose),
    orientation: new Quaternion().setFromRotationMatrix(pose),
  };
}
