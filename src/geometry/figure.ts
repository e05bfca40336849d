import { Vector3 } from "three";
import type { Posture } from "./input.js";
import { bearing, degrees, heading, horizontalDistance, raised, UP } from "./pose.js";
import { Box, Sphere } from "./primitives.js";
import { Shape } from "./shape.js";
import { at } from "./solid.js";

/** An agent's sizes, in metres, and limits, in radians to either side. */
export interface Measures {
  readonly height: number;
  readonly armLength: number;
  /** The widest thing that it can grasp, with both hands if it has two. */
  readonly gripWidth: number;
  /** The whole angle, here and below. */
  readonly horizontalFieldOfView: number;
  readonly verticalFieldOfView: number;
  readonly neckLimit: number;
  readonly waistLimit: number;
  readonly leanLimit: number;
  readonly canChangePosture: boolean;
  /** The greatest effort that it will make, as a level from 0 to 4. */
  readonly maxEffort: number;
  /** Links of a URDF that take the place of the default body's parts. */
  readonly eyeLink?: string;
  readonly shoulderLinks?: readonly string[];
}

export type Hand = "leftHand" | "rightHand";
export const HANDS: readonly Hand[] = ["leftHand", "rightHand"];

/** The points that perception may track. */
export interface Tracked {
  readonly lookAt?: Vector3;
  readonly head?: Vector3;
  readonly leftHand?: Vector3;
  readonly rightHand?: Vector3;
}

/** What makes a body an agent's. */
export interface Figure extends Tracked {
  readonly measures: Measures;
  readonly posture: Posture;
}

// Shares of standing height.
const EYE = 0.93;
const SHOULDER = 0.82;
const HALF_SHOULDER_WIDTH = 0.11;
const TORSO_DEPTH = 0.13;
export const HIP = { STANDING: 0.53, SITTING: 0.27, CROUCHING: 0.14 } as const;
const SPINE = EYE - HIP.STANDING;

/** With nothing to look at, people look ahead and a little down. */
const RESTING_PITCH = degrees(-20);

/** How an agent holds itself, really or in imagination. */
export interface Stance {
  readonly hip: Vector3;
  readonly eye: Vector3;
  /** Left, then right. */
  readonly shoulders: readonly Vector3[];
  /** Where the chest faces. */
  readonly yaw: number;
}

/** Where the eye is when the torso leans by an angle towards a heading. */
export function eyeAt({ height }: Measures, hip: Vector3, lean: number, towards: number): Vector3 {
  const out = Math.sin(lean) * SPINE * height;
  return new Vector3(out * Math.cos(towards), out * Math.sin(towards), Math.cos(lean) * SPINE * height).add(
    hip,
  );
}

/** The torso faces `yaw`, and leans towards `towards`. */
export function stanceAt(measures: Measures, hip: Vector3, yaw: number, lean = 0, towards = yaw): Stance {
  const eye = eyeAt(measures, hip, lean, towards);
  const neck = hip.clone().lerp(eye, (SHOULDER - HIP.STANDING) / SPINE);
  const left = heading(yaw + Math.PI / 2).multiplyScalar(HALF_SHOULDER_WIDTH * measures.height);
  return { hip, eye, yaw, shoulders: [neck.clone().add(left), neck.sub(left)] };
}

/** A tracked head pulls the torso along: it fixes the lean, and with it the height of the hips. */
export function presentStance({ measures, posture, head }: Figure, floor: Vector3, yaw: number): Stance {
  if (!head) return stanceAt(measures, raised(floor, HIP[posture] * measures.height), yaw);
  const spine = SPINE * measures.height;
  const lean = Math.asin(Math.min(1, horizontalDistance(floor, head) / spine));
  const hip = new Vector3(floor.x, floor.y, head.z - spine * Math.cos(lean));
  return { ...stanceAt(measures, hip, yaw, lean, bearing(floor, head)), eye: head };
}

/** The posture that a tracked head shows. Between the two thresholds it stays as it was. */
export function postureFromHead(figure: Figure, floor: Vector3): Posture {
  const share = (presentStance(figure, floor, 0).hip.z - floor.z) / figure.measures.height;
  const middle = (HIP.STANDING + HIP.SITTING) / 2;
  return share < middle - 0.02 ? "SITTING" : share > middle + 0.02 ? "STANDING" : figure.posture;
}

export function gazeOf({ lookAt }: Figure, { eye, yaw }: Stance): Vector3 {
  if (lookAt && lookAt.distanceToSquared(eye) > 0) return lookAt.clone().sub(eye).normalize();
  return heading(yaw).multiplyScalar(Math.cos(RESTING_PITCH)).addScaledVector(UP, Math.sin(RESTING_PITCH));
}

export const halfTorsoDepth = ({ height }: Measures): number => (TORSO_DEPTH * height) / 2;

/** A trunk and a head, whose centre is the eye. Both are in the agent's frame. Arms hide nothing. */
export function defaultShape({ height }: Measures, eye: Vector3): Shape {
  const radius = (1 - EYE) * height;
  const top = Math.max(radius, eye.z - radius);
  const trunk = new Box(TORSO_DEPTH * height, 2 * HALF_SHOULDER_WIDTH * height, top);
  return new Shape(undefined, [at(new Sphere(radius), eye.x, eye.y, eye.z), at(trunk, 0, 0, top / 2)]);
}
