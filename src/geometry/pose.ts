import { Matrix4, Quaternion, Vector3 } from "three";

// Vectors and quaternions that are stored anywhere are never written to again.

export const UP = new Vector3(0, 0, 1);
export const FORWARD = new Vector3(1, 0, 0);
export const ORIGIN = new Vector3();
export const UPRIGHT = new Quaternion();
const UNSCALED = new Vector3(1, 1, 1);

export const degrees = (angle: number): number => (angle * Math.PI) / 180;

export function transform(position: Vector3, orientation: Quaternion = UPRIGHT): Matrix4 {
  return new Matrix4().compose(position, orientation, UNSCALED);
}

export function fromYaw(yaw: number): Quaternion {
  return new Quaternion().setFromAxisAngle(UP, yaw);
}

export function yawOf({ x, y, z, w }: Quaternion): number {
  return Math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z));
}

/** The horizontal unit vector at an angle from the x axis. */
export function heading(yaw: number): Vector3 {
  return new Vector3(Math.cos(yaw), Math.sin(yaw), 0);
}

export function bearing(from: Vector3, to: Vector3): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

/** The same angle, from -π to π. */
export function wrapped(angle: number): number {
  return Math.atan2(Math.sin(angle), Math.cos(angle));
}

/** From 0 to π. */
export function angleBetween(one: number, other: number): number {
  return Math.abs(wrapped(one - other));
}

export function horizontalDistance(one: Vector3, other: Vector3): number {
  return Math.sqrt((one.x - other.x) ** 2 + (one.y - other.y) ** 2);
}

export function raised(point: Vector3, height: number): Vector3 {
  return new Vector3(point.x, point.y, point.z + height);
}
