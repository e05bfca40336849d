import { Matrix4, Vector3 } from "three";
import { notFound } from "../support/index.js";
import type { Solid } from "./solid.js";

export type JointPositions = Readonly<Record<string, number>>;

export interface Joint {
  readonly name: string;
  readonly motion: "none" | "turn" | "slide";
  readonly parent: string;
  readonly child: string;
  readonly origin: Matrix4;
  readonly axis: Vector3;
  /** It follows another joint. */
  readonly mimic?: { readonly joint: string; readonly multiplier: number; readonly offset: number };
}

/** A tree of links. Each joint comes after the one that moves its parent. */
export class KinematicTree {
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
    const given = (name: string): number | undefined =>
      Object.hasOwn(positions, name) ? positions[name] : undefined;
    const frames = new Map([[this.root, new Matrix4()]]);
    for (const joint of this.joints) {
      const { name, mimic, parent, child, origin } = joint;
      const position =
        given(name) ?? (mimic ? (given(mimic.joint) ?? 0) * mimic.multiplier + mimic.offset : 0);
      const frame = (frames.get(parent) ?? new Matrix4()).clone().multiply(origin);
      frames.set(child, frame.multiply(displacement(joint, position)));
    }
    return frames;
  }

  solids(frames: ReadonlyMap<string, Matrix4>): Solid[] {
    return [...frames].flatMap(
      ([link, frame]) => this.links.get(link)?.map((solid) => solid.movedBy(frame)) ?? [],
    );
  }
}

function displacement({ motion, axis }: Joint, position: number): Matrix4 {
  if (motion === "turn") return new Matrix4().makeRotationAxis(axis, position);
  return new Matrix4().makeTranslation(
    motion === "slide" ? axis.clone().multiplyScalar(position) : new Vector3(),
  );
}
