import { Matrix4, Vector3 } from "three";
import { Box, Cylinder, MISS, type Shape, Solid, Sphere } from "../../../geometry/index.js";
import { obtain } from "../../../support/index.js";
import { massCentreOf } from "../resting.js";
import type { Gripper } from "./gripper.js";

/** A way to hold a thing. */
export interface Grasp {
  /** In the thing's frame: the hand approaches along x, and its fingers close along y. */
  readonly pose: Matrix4;
  /** Between the fingers. */
  readonly width: number;
  /** From 0 up: how far it is from the centre of mass, and how slanted. */
  readonly drawback: number;
  /** Where the hand comes from in a straight line, and where it then takes the thing, if those have been taught. */
  readonly from?: Vector3;
  readonly to?: Vector3;
}

/** Directions in which fingers close on something round, within half a turn. */
const ROUND_STEPS = 12;
/** Directions of approach around each. */
const APPROACHES = 8;
/** A thing is also held this far from its ends. */
const END = 0.02;
const MOST_PARTS = 12;
/** The share of the way to the palm that a thing may fill. */
const FILLING = 0.7;
/** Fingers open at least this much wider than what they hold, stop this short of its far side, and cover this much of it. */
const [LEAST_ROOM, SHORT_OF_FAR_SIDE, LEAST_OVERLAP] = [0.006, 0.004, 0.008];
/** Between a hand without fingers and the face that it holds. */
const STANDOFF = 0.002;
/** A mesh is held only where its sides slope by less than 45° over this distance. */
const PAD = 0.003;
/** From the hand's origin to its tips. */
const ALONG_THE_FINGERS = [0, 0.25, 0.5, 0.75, 1];
const [COST_OF_A_METRE, COST_OF_SLANT] = [4, 0.15];

const known = new WeakMap<Shape, Map<Gripper, readonly Grasp[]>>();

/** From each part of the shape, and from the box around all of them. Whether the hand fits is tested where the thing stands. */
export function graspsOf(shape: Shape, gripper: Gripper): readonly Grasp[] {
  return obtain(
    obtain(known, shape, () => new Map()),
    gripper,
    () => {
      const parts = shape.solids.toSorted(
        (one, other) => other.primitive.half.length() - one.primitive.half.length(),
      );
      const sources = [...(parts.length > 1 ? [shape.hull] : []), ...parts.slice(0, MOST_PARTS)];
      const grasps = sources.flatMap((part) => graspsOn(part, shape, gripper));
      return [
        ...new Map(
          grasps.map((grasp) => [grasp.pose.elements.map((each) => Math.round(1e3 * each)).join(), grasp]),
        ).values(),
      ];
    },
  );
}

/** One that was given. The fingers stop where the shape is widest between them. */
export function graspAt(pose: Matrix4, shape: Shape, gripper: Gripper): Grasp {
  const [approach, closing] = [0, 1].map((axis) => new Vector3().setFromMatrixColumn(pose, axis));
  const origin = new Vector3().setFromMatrixPosition(pose);
  const widths = ALONG_THE_FINGERS.flatMap((share) => {
    const point = origin.clone().addScaledVector(approach, share * gripper.tip);
    return pinchAt(shape, point, closing, gripper.widest)?.width ?? [];
  });
  return { pose, width: widths.length > 0 ? Math.max(...widths) : gripper.widest, drawback: 0 };
}

function graspsOn(part: Solid, shape: Shape, gripper: Gripper): Grasp[] {
  const { primitive, matrix } = part;
  const outline = primitive.triangles ? new Solid(new Box(...doubled(primitive.half)), matrix) : part;
  const massCentre = massCentreOf(shape);
  return planesOf(part).flatMap(([closing, first, second]) =>
    pointsOf(part, [first, second]).flatMap((point) =>
      Array.from({ length: APPROACHES }, (_, step) => step).flatMap((step) => {
        const [angle, isSlanted] = [(2 * Math.PI * step) / APPROACHES, step % 2 === 1];
        const approach = first
          .clone()
          .multiplyScalar(Math.cos(angle))
          .addScaledVector(second, Math.sin(angle));
        const contact = gripper.hasFingers
          ? pinching(shape, outline, point, approach, closing, gripper)
          : !isSlanted && touching(shape, point, approach, gripper);
        if (!contact) return [];
        const pose = new Matrix4().makeBasis(approach, closing, approach.clone().cross(closing));
        const drawback = COST_OF_A_METRE * point.distanceTo(massCentre) + (isSlanted ? COST_OF_SLANT : 0);
        return { pose: pose.setPosition(contact.origin), width: contact.width, drawback };
      }),
    ),
  );
}

const doubled = ({ x, y, z }: Vector3): [number, number, number] => [2 * x, 2 * y, 2 * z];

/** Each direction of closing, with two across it. */
function planesOf(part: Solid): Vector3[][] {
  const [x, y, z] = [0, 1, 2].map((axis) => part.axis(axis));
  const isRound = part.primitive instanceof Cylinder || part.primitive instanceof Sphere;
  const steps = isRound ? ROUND_STEPS : 2;
  const level = Array.from({ length: steps }, (_, step) =>
    x.clone().applyAxisAngle(z, (Math.PI * step) / steps),
  );
  return [...level.map((closing) => [closing, z.clone().cross(closing), z]), [z, x, y]];
}

/** Its middle and its ends. A mesh may also be held wherever it is thin. */
function pointsOf(part: Solid, directions: readonly Vector3[]): Vector3[] {
  const { primitive, centre } = part;
  const ends = directions.flatMap((direction) => {
    const { x, y, z } = part.toLocal(centre.clone().add(direction));
    const isAlongEdge =
      part.isBox || primitive.triangles || (primitive instanceof Cylinder && Math.abs(z) > 0.5);
    const out = primitive.extentAlong(x, y, z) - END;
    return isAlongEdge && out > END / 2
      ? [out, -out].map((way) => centre.clone().addScaledVector(direction, way))
      : [];
  });
  return [centre, ...ends, ...(primitive.triangles ? part.samples : [])];
}

interface Contact {
  readonly origin: Vector3;
  readonly width: number;
}

/** The fingers go in as far as the palm lets them, but not out at the far side, where a table may be. */
function pinching(
  shape: Shape,
  outline: Solid,
  point: Vector3,
  approach: Vector3,
  closing: Vector3,
  gripper: Gripper,
): Contact | undefined {
  const reach = 2 * outline.primitive.half.length();
  const [near, far] = [-1, 1].map(
    (side) => reach * (1 - outline.raycast(point.clone().addScaledVector(approach, side * reach), point)),
  );
  const depth = Math.min(near, FILLING * gripper.depth, near + far - gripper.tip - SHORT_OF_FAR_SIDE);
  if (!(depth + gripper.tip >= LEAST_OVERLAP)) return undefined;
  const padDepth = Math.min(near, depth + gripper.tip - PAD);
  const pad = point.clone().addScaledVector(approach, padDepth - near);
  const pinch = pinchAt(shape, pad, closing, gripper.widest - LEAST_ROOM);
  if (
    !pinch ||
    (shape.solids.some(({ primitive }) => primitive.triangles) && slips(shape, pinch, approach, closing))
  )
    return undefined;
  return { origin: pinch.origin.addScaledVector(approach, depth - padDepth), width: pinch.width };
}

function slips(shape: Shape, { origin, width }: Contact, approach: Vector3, closing: Vector3): boolean {
  return [approach.clone().negate(), approach.clone().cross(closing)].some((way) => {
    const beside = pinchAt(shape, origin.clone().addScaledVector(way, PAD), closing, width + 4 * PAD);
    return (
      !beside || Math.abs(beside.width - width) / 2 + Math.abs(beside.origin.sub(origin).dot(closing)) > PAD
    );
  });
}

/** Where two fingers that start `opening` apart come to rest. None if either starts within the shape. */
function pinchAt(shape: Shape, point: Vector3, closing: Vector3, opening: number): Contact | undefined {
  const [one, other] = [1, -1].map((side) => point.clone().addScaledVector(closing, (side * opening) / 2));
  const [here, there] = [entryInto(shape, one, other), entryInto(shape, other, one)];
  if (here + there > 1 + 1e-9) return undefined;
  return {
    origin: point.clone().addScaledVector(closing, ((there - here) * opening) / 2),
    width: (1 - here - there) * opening,
  };
}

function touching(shape: Shape, point: Vector3, approach: Vector3, { tip }: Gripper): Contact | undefined {
  const from = point.clone().addScaledVector(approach, -3 * shape.hull.primitive.half.length());
  const share = entryInto(shape, from, point);
  return share === MISS
    ? undefined
    : { origin: from.lerp(point, share).addScaledVector(approach, -tip - STANDOFF), width: 0 };
}

function entryInto({ solids }: Shape, from: Vector3, to: Vector3): number {
  let first = MISS;
  for (const solid of solids) {
    const share = solid.raycast(from, to);
    const isFromWithin =
      share === 0 ||
      (share < MISS && solid.primitive.isEnteredBy?.(solid.toLocal(from), solid.toLocal(to)) === false);
    if (isFromWithin) return MISS;
    first = Math.min(first, share);
  }
  return first;
}
