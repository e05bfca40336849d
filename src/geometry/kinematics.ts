import { Matrix4, type Vector3 } from "three";
import { notFound, obtain } from "../support/index.js";
import type { Solid } from "./solid.js";

export type JointPositions = Readonly<Record<string, number>>;

export interface Joint {
  readonly name: string;
  readonly motion: "none" | "turn" | "slide";
  readonly parent: string;
  readonly child: string;
  readonly origin: Matrix4;
  readonly axis: Vector3;
  /** In radians or metres. Infinite where it has no stop. */
  readonly lower: number;
  readonly upper: number;
  /** The most that it may move in a second, if that is known. */
  readonly speed?: number;
  /** It follows another joint, which itself follows none. */
  readonly mimic?: { readonly joint: string; readonly multiplier: number; readonly offset: number };
}

/** A tree of links. Each joint comes after the one that moves its parent. */
export class KinematicTree {
  private readonly chains = new Map<string, readonly Joint[]>();

  constructor(
    readonly root: string,
    readonly joints: readonly Joint[],
    /** Each link's solids, in the link's frame. */
    readonly links: ReadonlyMap<string, readonly Solid[]>,
  ) {}

  checkNames(positions: JointPositions): void {
    const names = this.joints.map(({ name }) => name);
    const unknown = Object.keys(positions).find((name) => !names.includes(name));
    if (unknown !== undefined) throw notFound("joint", unknown, names);
  }

  /** Each link's frame in that of the root. A joint that is not given stands at 0. */
  frames(positions: JointPositions): Map<string, Matrix4> {
    const frames = new Map([[this.root, new Matrix4()]]);
    for (const joint of this.joints) {
      const { parent, child, origin } = joint;
      const frame = (frames.get(parent) ?? new Matrix4()).clone().multiply(origin);
      frames.set(child, frame.multiply(displacement(joint, positionOf(joint, positions))));
    }
    return frames;
  }

  /** The joints that lead from the root to a link. */
  chainTo(link: string): readonly Joint[] {
    if (!this.links.has(link)) throw notFound("link", link, this.links.keys());
    return obtain(this.chains, link, () => {
      const joint = this.joints.find(({ child }) => child === link);
      return joint ? [...this.chainTo(joint.parent), joint] : [];
    });
  }

  solids(frames: ReadonlyMap<string, Matrix4>): Solid[] {
    return [...frames].flatMap(
      ([link, frame]) => this.links.get(link)?.map((solid) => solid.movedBy(frame)) ?? [],
    );
  }
}

export function positionOf({ name, mimic }: Joint, positions: JointPositions): number {
  if (Object.hasOwn(positions, name)) return positions[name];
  if (!mimic) return 0;
  return (
    (Object.hasOwn(positions, mimic.joint) ? positions[mimic.joint] : 0) * mimic.multiplier + mimic.offset
  );
}

/** How a joint at a position moves its child. */
export function displacement(
  { motion, axis }: Pick<Joint, "motion" | "axis">,
  position: number,
  target = new Matrix4(),
): Matrix4 {
  if (motion === "turn") return target.makeRotationAxis(axis, position);
  const shift = motion === "slide" ? position : 0;
  return target.makeTranslation(axis.x * shift, axis.y * shift, axis.z * shift);
}
