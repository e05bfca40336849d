import { Matrix4, Vector3 } from "three";
import {
  type AgentBody,
  areSeparated,
  type Body,
  BoxRegion,
  enclose,
  type Solid,
} from "../../../geometry/index.js";
import { handsOf, jointsTo, linkFrame, mechanismOf } from "../../arm/hands.js";
import { TOUCH } from "../../arm/pairs.js";
import { spanOf } from "../../arm/spans.js";
import type { Venue } from "../../venue.js";
import { Gripper } from "./gripper.js";

/** With fewer, a hand cannot be brought to a pose. */
const LEAST_JOINTS = 4;
/** A lift is tried at only three heights. */
const SLACK = 0.03;
/** Stands for the length of an arm that only slides. */
const LONGEST = 2;

export function armsOf(venue: Venue, agent: AgentBody): readonly string[] {
  const tree = agent.state.shape?.mechanism?.tree;
  if (!tree || venue.isPerson(agent)) return [];
  return handsOf(venue, agent).filter((hand) => jointsTo(tree, hand).length >= LEAST_JOINTS);
}

/** The quick tests of one arm, which spare most candidates inverse kinematics. Poses are those of a grasp's frame. */
export class Limb {
  readonly gripper: Gripper;
  readonly shoulder: Vector3;
  private readonly shoulders: readonly Vector3[];
  private readonly length: number;

  constructor(
    venue: Venue,
    private readonly robot: AgentBody,
    readonly hand: string,
  ) {
    const { tree } = mechanismOf(venue, robot);
    this.gripper = Gripper.of(tree, hand);
    const span = spanOf(tree, this.gripper.wrist.link);
    this.shoulders = (span?.shoulders ?? [new Vector3()]).map((each) =>
      each.clone().applyMatrix4(robot.matrix),
    );
    [this.shoulder] = this.shoulders;
    this.length = span ? span.length + SLACK : Infinity;
  }

  /** Where the hand is now. */
  get pose(): Matrix4 {
    return linkFrame(this.robot, this.hand).multiply(this.gripper.turn.clone().transpose());
  }

  linkAt(pose: Matrix4): Matrix4 {
    return new Matrix4().multiplyMatrices(pose, this.gripper.turn);
  }

  spans(pose: Matrix4): boolean {
    return this.isWithin(this.gripper.wrist.point.clone().applyMatrix4(pose), 0);
  }

  mayTouch(point: Vector3, radius: number): boolean {
    return this.isWithin(point, this.gripper.wrist.point.length() + radius);
  }

  /** How far ahead of its shoulder the hand gets at a height. */
  levelReach(height: number): number {
    const drop = Math.min(...this.shoulders.map(({ z }) => Math.abs(z - height)));
    const whole = Math.min(LONGEST, this.length + this.gripper.wrist.point.length());
    return Math.sqrt(Math.max(0, whole ** 2 - drop ** 2));
  }

  solidsAt(pose: Matrix4, gap: number): Solid[] {
    return this.gripper.solidsAt(gap).map((solid) => solid.movedBy(pose));
  }

  /** The bodies that the gripper alone would touch there. Undefined if it would be under the floor. */
  obstaclesAt({ scene }: Venue, pose: Matrix4, gap: number): Body[] | undefined {
    const solids = this.solidsAt(pose, gap);
    if (solids.length === 0) return [];
    if (solids.some(({ centre }) => centre.z < 0)) return undefined;
    return scene
      .within(new BoxRegion(enclose(solids), TOUCH))
      .filter((body) => !body.isArea && body.id !== this.robot.id && meet(solids, body.solids));
  }

  private isWithin(point: Vector3, slack: number): boolean {
    return this.shoulders.some((shoulder) => shoulder.distanceTo(point) <= this.length + slack);
  }
}

export function meet(ones: readonly Solid[], others: readonly Solid[]): boolean {
  return ones.some((one) => {
    const around = new BoxRegion(one.bounds, TOUCH);
    return others.some((other) => around.overlaps(other.bounds) && !areSeparated(one, other, TOUCH));
  });
}

export const approachOf = (pose: Matrix4): Vector3 => new Vector3().setFromMatrixColumn(pose, 0);

export const shifted = (pose: Matrix4, shift: Vector3): Matrix4 =>
  new Matrix4().makeTranslation(shift).multiply(pose);
