import { Matrix4 } from "three";
import { areSeparated, displacement, type Joint, type KinematicTree } from "../../geometry/index.js";
import { obtain, seededRandom } from "../../support/index.js";
import { positionAt } from "./spans.js";

const POSES = 40;
/** Links that are this near in this share of all poses are built that way. */
const TOUCHING = 0.01;
const MOSTLY = 0.85;

const known = new WeakMap<KinematicTree, Neighbours>();

/** Links with at most this many joints between them are tried at so many positions of each. */
const [FEW_JOINTS, POSITIONS] = [2, 16];
const APART = 0.002;

/**
 * Which links of a robot need no test against each other: those that a joint connects, those that touch in most poses,
 * and those that fit into each other without ever touching.
 */
export class Neighbours {
  private readonly poses: readonly ReadonlyMap<string, Matrix4>[];
  /** The nearest link towards the root that has a shape. */
  private readonly bearers = new Map<string, string | undefined>();
  private readonly verdicts = new Map<string, Map<string, boolean>>();

  private constructor(private readonly tree: KinematicTree) {
    for (const { parent, child } of tree.joints)
      this.bearers.set(child, tree.links.get(parent)?.length ? parent : this.bearers.get(parent));
    const random = seededRandom(0);
    const leaders = tree.joints.filter(({ mimic, motion }) => !mimic && motion !== "none");
    const drawn = (lower: number, upper: number): number =>
      Number.isFinite(upper) ? lower + random() * (upper - lower) : (2 * random() - 1) * Math.PI;
    this.poses = Array.from({ length: POSES }, () =>
      tree.frames(Object.fromEntries(leaders.map(({ name, lower, upper }) => [name, drawn(lower, upper)]))),
    );
  }

  static of(tree: KinematicTree): Neighbours {
    return obtain(known, tree, () => new Neighbours(tree));
  }

  include(one: string, other: string): boolean {
    const verdicts = obtain(this.verdicts, one, () => new Map());
    return obtain(
      verdicts,
      other,
      () =>
        this.bearers.get(one) === other ||
        this.bearers.get(other) === one ||
        this.mostlyTouch(one, other) ||
        this.neverTouch(one, other),
    );
  }

  private mostlyTouch(one: string, other: string): boolean {
    let apart = 0;
    return this.poses.every((frames) => {
      if (this.areApart([one, other], (link) => frames.get(link), TOUCHING)) apart++;
      return apart <= POSES * (1 - MOSTLY);
    });
  }

  private neverTouch(one: string, other: string): boolean {
    const [own, theirs] = [one, other].map((link) => this.tree.chainTo(link));
    const ways = new Map([
      [one, own.filter((joint) => !theirs.includes(joint))],
      [other, theirs.filter((joint) => !own.includes(joint))],
    ]);
    const moving = [...ways.values()].flat().filter(({ motion }) => motion !== "none");
    if (moving.length > FEW_JOINTS) return false;
    return Array.from({ length: POSITIONS ** moving.length }).every((_, index) => {
      const positionOf = (joint: Joint): number => {
        const step = Math.floor(index / POSITIONS ** moving.indexOf(joint)) % POSITIONS;
        return positionAt(joint, step / (POSITIONS - 1));
      };
      const frameOf = (link: string): Matrix4 | undefined =>
        ways
          .get(link)
          ?.reduce(
            (frame, joint) => frame.multiply(joint.origin).multiply(displacement(joint, positionOf(joint))),
            new Matrix4(),
          );
      return this.areApart([one, other], frameOf, APART);
    });
  }

  private areApart(
    links: readonly string[],
    frameOf: (link: string) => Matrix4 | undefined,
    distance: number,
  ): boolean {
    const [own, theirs] = links.map((link) => {
      const frame = frameOf(link);
      return (frame && this.tree.links.get(link)?.map((solid) => solid.movedBy(frame))) ?? [];
    });
    return own.every((solid) => theirs.every((each) => areSeparated(solid, each, distance)));
  }
}
