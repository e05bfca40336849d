import { Matrix4, Vector3 } from "three";
import {
  type Joint,
  type JointPositions,
  type KinematicTree,
  MISS,
  positionOf,
  type Solid,
} from "../../../geometry/index.js";
import { minBy, obtain, sum } from "../../../support/index.js";
import { isFree } from "../../arm/hands.js";

/** The gap between the fingers is measured at so many steps from closed to open. */
const STEPS = 8;
/** No gripper is larger, so rays of this length find its parts. */
const PROBE = 0.3;
const DEEPEST = 0.1;
const NOTICEABLE = 0.005;

const known = new WeakMap<KinematicTree, Map<string, Gripper>>();

/**
 * What a hand link of a URDF can hold, measured on its shapes. It is described in a grasp's frame, whose origin is the
 * link's: the hand approaches along x, and the fingers close along y.
 */
export class Gripper {
  /** The link's pose in that frame. */
  readonly turn: Matrix4;
  /** The link at which the arm's last joint ends, and where that is. */
  readonly wrist: { readonly link: string; readonly point: Vector3 };
  /** A hand without fingers holds a thing by one of its faces, as a suction cup does. */
  readonly hasFingers: boolean;
  readonly widest: number;
  /** From the origin back to the palm, and on to the foremost point. */
  readonly depth: number;
  readonly tip: number;
  private readonly links: readonly string[];
  /** Each finger's joint, with its position when closed and when open. */
  private readonly fingers: readonly (readonly [joint: Joint, closed: number, open: number])[];
  private readonly gaps: readonly number[];
  private readonly shapes = new Map<number, readonly Solid[]>();

  private constructor(
    private readonly tree: KinematicTree,
    readonly link: string,
  ) {
    const chain = tree.chainTo(link);
    const wrist = chain.findLast(({ motion }) => motion !== "none")?.child ?? link;
    this.links = linksFrom(tree, wrist);
    const origins = chain.map(({ child }) => new Vector3().setFromMatrixPosition(this.framesAt({})(child)));
    const approach = nearestAxis(
      origins
        .findLast((origin) => origin.length() > NOTICEABLE)
        ?.clone()
        .negate(),
    );
    const joints = tree.joints.filter(
      (joint) => isFree(joint) && Number.isFinite(joint.upper) && this.links.includes(joint.parent),
    );
    const sweeps = joints.map((joint) => this.sweepOf(joint).projectOnPlane(approach));
    const closing = nearestAxis(
      minBy(sweeps, (sweep) => -sweep.length()),
      approach,
    );
    this.turn = new Matrix4().makeBasis(approach, closing, approach.clone().cross(closing)).transpose();
    this.wrist = {
      link: wrist,
      point: new Vector3().setFromMatrixPosition(this.framesAt({})(wrist)).applyMatrix4(this.turn),
    };
    this.fingers = joints
      .filter((_, index) => sweeps[index].length() > NOTICEABLE)
      .map((joint) => {
        const spread = (position: number): number =>
          sum(this.solidsWith({ [joint.name]: position }).map(({ centre }) => Math.abs(centre.y)));
        const { lower, upper } = joint;
        return spread(upper) > spread(lower) ? [joint, lower, upper] : [joint, upper, lower];
      });
    this.gaps = Array.from({ length: STEPS + 1 }, (_, step) =>
      gapIn(this.solidsWith(this.jointsAt(step / STEPS))),
    );
    this.hasFingers = this.fingers.length > 0 && this.gaps[STEPS] < MISS;
    this.widest = this.hasFingers ? this.gaps[STEPS] : 0;
    const open = this.solidsWith(this.jointsAt(1));
    this.depth = this.hasFingers
      ? Math.min(DEEPEST, distanceAlong(open, new Vector3(), new Vector3(-1, 0, 0)))
      : 0;
    this.tip = Math.max(0, ...[...open, ...this.solidsWith(this.jointsAt(0))].map(foremost));
  }

  static of(tree: KinematicTree, link: string): Gripper {
    return obtain(
      obtain(known, tree, () => new Map()),
      link,
      () => new Gripper(tree, link),
    );
  }

  /** The fingers' joints for a gap between them, or as near to it as they go. */
  jointsFor(gap: number): JointPositions {
    if (!this.hasFingers) return {};
    const step = this.gaps.findIndex((each) => each >= gap);
    if (step <= 0) return this.jointsAt(step < 0 ? 1 : 0);
    const [narrower, wider] = [this.gaps[step - 1], this.gaps[step]];
    return this.jointsAt((step - 1 + (gap - narrower) / (wider - narrower)) / STEPS);
  }

  /** The gap with the joints as they stand. */
  gapAt(positions: JointPositions): number {
    const joints = Object.fromEntries(
      this.fingers.map(([joint]) => [joint.name, positionOf(joint, positions)]),
    );
    return Math.min(this.widest, gapIn(this.solidsWith(joints)));
  }

  /** They are kept, so the gaps that are asked for must be few. */
  solidsAt(gap: number): readonly Solid[] {
    return obtain(this.shapes, gap, () => this.solidsWith(this.jointsFor(gap)));
  }

  private jointsAt(share: number): JointPositions {
    return Object.fromEntries(
      this.fingers.map(([{ name }, closed, open]) => [name, closed + share * (open - closed)]),
    );
  }

  /** In the link's own frame. */
  private framesAt(positions: JointPositions): (link: string) => Matrix4 {
    const frames = this.tree.frames(positions);
    const frameOf = (link: string): Matrix4 => (frames.get(link) ?? new Matrix4()).clone();
    const toLink = frameOf(this.link).invert();
    return (link) => frameOf(link).premultiply(toLink);
  }

  private solidsWith(positions: JointPositions, turn = this.turn): Solid[] {
    const frameOf = this.framesAt(positions);
    return this.links.flatMap(
      (link) =>
        this.tree.links.get(link)?.map((solid) => solid.movedBy(frameOf(link).premultiply(turn))) ?? [],
    );
  }

  /** The farthest that a joint takes any solid from stop to stop. */
  private sweepOf({ name, lower, upper }: Joint): Vector3 {
    const [from, to] = [lower, upper].map((position) => this.solidsWith({ [name]: position }, new Matrix4()));
    const shifts = from.map(({ centre }, index) => to[index].centre.clone().sub(centre));
    return minBy(shifts, (shift) => -shift.length()) ?? new Vector3();
  }
}

function linksFrom({ joints }: KinematicTree, root: string): string[] {
  const links = [root];
  for (const { parent, child } of joints) if (links.includes(parent)) links.push(child);
  return links;
}

/** Makers lay a tool's frame along its axes. By default it points along z. */
function nearestAxis(direction = new Vector3(0, 0, 1), across?: Vector3): Vector3 {
  const axes = [0, 1, 2]
    .flatMap((axis) => [1, -1].map((sign) => new Vector3().setComponent(axis, sign)))
    .filter((axis) => !across || axis.dot(across) === 0);
  return minBy(axes, (axis) => -axis.dot(direction)) ?? axes[0];
}

function distanceAlong(solids: readonly Solid[], from: Vector3, direction: Vector3): number {
  const to = from.clone().addScaledVector(direction, PROBE);
  return PROBE * Math.min(MISS, ...solids.map((solid) => solid.raycast(from, to)));
}

/** The origin may lie at the very tips, so the gap is also measured a little behind it. */
function gapIn(solids: readonly Solid[]): number {
  const gapAt = (x: number): number =>
    sum([1, -1].map((side) => distanceAlong(solids, new Vector3(x, 0, 0), new Vector3(0, side, 0))));
  return Math.min(gapAt(0), gapAt(-NOTICEABLE));
}

function foremost({ primitive, matrix }: Solid): number {
  return primitive.convex.farthest(matrix, new Vector3(1, 0, 0), 1, new Vector3()).x;
}
