import { Matrix4, Vector3 } from "three";
import type { Joint, KinematicTree } from "../../geometry/index.js";
import { obtain } from "../../support/index.js";
import { jointsTo } from "./hands.js";

/** An arm as a ball around its shoulder, which is its first joint that turns. */
export interface Span {
  /** In the robot's frame, with any lift halfway, and then at either end. */
  readonly shoulders: readonly Vector3[];
  readonly length: number;
}

/** Each joint is tried at so many positions in turn, so many times over. */
const [STEPS, ROUNDS] = [12, 3];

const known = new WeakMap<KinematicTree, Map<string, Span | undefined>>();

/** None for a hand that only slides. */
export function spanOf(tree: KinematicTree, hand: string): Span | undefined {
  return obtain(
    obtain(known, tree, () => new Map()),
    hand,
    () => measured(tree, hand),
  );
}

function measured(tree: KinematicTree, hand: string): Span | undefined {
  const joints = jointsTo(tree, hand);
  const first = joints.findIndex(({ motion }) => motion === "turn");
  if (first < 0) return undefined;
  const [lifts, shoulder] = [joints.slice(0, first), joints[first].child];
  const pointsAt = (positions: Record<string, number>): Vector3[] => {
    const frames = tree.frames(positions);
    return [shoulder, hand].map((link) => new Vector3().applyMatrix4(frames.get(link) ?? new Matrix4()));
  };
  let [best, length] = [{}, 0];
  for (let round = 0; round < ROUNDS; round++) {
    for (const joint of joints.slice(first)) {
      for (let step = 0; step <= STEPS; step++) {
        const positions = { ...best, [joint.name]: positionAt(joint, step / STEPS) };
        const [from, to] = pointsAt(positions);
        if (from.distanceTo(to) > length) [best, length] = [positions, from.distanceTo(to)];
      }
    }
  }
  const shoulders = (lifts.length > 0 ? [0.5, 0, 1] : [0]).map(
    (share) => pointsAt(Object.fromEntries(lifts.map((lift) => [lift.name, positionAt(lift, share)])))[0],
  );
  return { shoulders, length };
}

export const positionAt = ({ lower, upper }: Joint, share: number): number =>
  Number.isFinite(upper) ? lower + share * (upper - lower) : 2 * Math.PI * share;
