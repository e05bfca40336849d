import { Vector3 } from "three";
import { obtain } from "../support/index.js";
import type { Body } from "./body.js";
import { encloses } from "./containment.js";
import { heading, raised, yawOf } from "./pose.js";
import { MISS } from "./primitives.js";
import { BOTTOM, BoxRegion } from "./regions.js";
import type { Scene } from "./scene.js";
import type { Solid } from "./solid.js";

/** The side of the small cube with which surfaces are probed. */
const PROBE = 0.05;
const MOST_STEPS = 100;
/** Across that cube, which makes a slope of about 3°. */
const LEVEL_TOLERANCE = 0.0006;
const SKIN = 1e-4;

/** Points, on a lattice, of a body's level surfaces with room above them: tops, shelves and inner floors. */
export function supportPoints(body: Body): readonly Vector3[] {
  return obtain(surveyed, body, survey);
}

const surveyed = new WeakMap<Body, readonly Vector3[]>();

function survey(body: Body): Vector3[] {
  if (body.isArea || body.anatomy) return [];
  const forward = heading(yawOf(body.state.orientation));
  const left = new Vector3(-forward.y, forward.x, 0);
  const offsets = (direction: Vector3): number[] => {
    const { x, y, z } = body.hull.toLocal(body.centre.clone().add(direction));
    const extent = body.hull.primitive.extentAlong(x, y, z);
    const step = Math.max(PROBE, extent / MOST_STEPS);
    const steps = Math.max(0, Math.floor((extent - PROBE / 4) / step));
    return Array.from({ length: 2 * steps + 1 }, (_, index) => (index - steps) * step);
  };
  const around = [forward, left].flatMap((way) =>
    [1, -1].map((sign) => way.clone().multiplyScalar((sign * PROBE) / 4)),
  );
  const isLevel = (point: Vector3): boolean =>
    around.every((offset) => isSurfaceAt(body, point.clone().add(offset)));
  const sideways = offsets(left);
  return offsets(forward)
    .flatMap((along) =>
      sideways.map((across) =>
        body.centre.clone().addScaledVector(forward, along).addScaledVector(left, across),
      ),
    )
    .flatMap((column) => body.solids.flatMap((solid) => surfacesDown(solid, column, body)))
    .filter(isLevel);
}

/** Whether something let down from just above the point lands on it, and has room there. */
function isSurfaceAt(body: Body, point: Vector3): boolean {
  const drop = PROBE + LEVEL_TOLERANCE;
  const landing = body.raycast(raised(point, PROBE), raised(point, -LEVEL_TOLERANCE));
  return Math.abs(landing * drop - PROBE) <= LEVEL_TOLERANCE;
}

/** Every surface of the solid in one column. Only a mesh has several. */
function surfacesDown(solid: Solid, { x, y }: Vector3, { top, bottom }: Body): Vector3[] {
  const surfaces: Vector3[] = [];
  const floor = new Vector3(x, y, bottom - SKIN);
  for (let from = new Vector3(x, y, top + SKIN); from.z > floor.z; ) {
    const hit = solid.raycast(from, floor);
    if (hit === MISS || hit === 0) break;
    const surface = from.clone().lerp(floor, hit);
    if (solid.primitive.isEnteredBy?.(solid.toLocal(from), solid.toLocal(floor)) ?? true)
      surfaces.push(surface);
    from = raised(surface, -SKIN);
  }
  return surfaces;
}

/** Whether things can be put on it. */
export function isSupport(body: Body): boolean {
  return supportPoints(body).some((point) => !encloses(body, raised(point, PROBE / 2)));
}

/** Whether things can be put into it: it has an inner floor, and a way in. */
export function isContainer(body: Body): boolean {
  const ways = [0, 1, 2].flatMap((index) =>
    [2, -2].map((sign) => body.hull.axis(index).multiplyScalar(sign * body.radius)),
  );
  return supportPoints(body)
    .map((point) => raised(point, PROBE / 4))
    .some(
      (point) =>
        encloses(body, point) && ways.some((way) => body.raycast(point, point.clone().add(way)) === MISS),
    );
}

/** `body`, turned as it is, standing with its middle over the point. */
export function restingAt(body: Body, point: Vector3): Body {
  const foot = new Vector3(body.centre.x, body.centre.y, body.bottom);
  return body.with({ position: body.state.position.clone().add(point).sub(foot), motions: undefined });
}

/** Touching is no collision. */
const SLACK = 0.002;

export function collides(scene: Scene, body: Body): boolean {
  return (
    body.bottom < -SLACK || scene.some(new BoxRegion(body.bounds, -SLACK), (other) => overlap(body, other))
  );
}

export function collisionsOf(scene: Scene, body: Body): Body[] {
  return scene.within(new BoxRegion(body.bounds, -SLACK)).filter((other) => overlap(body, other));
}

function overlap(body: Body, other: Body): boolean {
  return (
    other.id !== body.id &&
    !other.isArea &&
    other.solids.some((theirs) => body.solids.some((own) => theirs.intersects(own, SLACK)))
  );
}

/** Points under which a body may be borne, at the height of its lowest point. */
export function footprint(body: Body, tolerance: number): Vector3[] {
  const { bottom } = body;
  const points: Vector3[] = [];
  for (const solid of body.solids) {
    if (solid.bounds[BOTTOM] > bottom + tolerance) continue;
    const lowest = solid.samples.reduce((least, { z }) => Math.min(least, z), Infinity);
    for (const point of solid.samples)
      if (point.z <= lowest + tolerance / 4) points.push(point.clone().setZ(bottom));
  }
  return points;
}

const UNEVENNESS = 0.005;
const SOLE = 0.02;

export function bears(support: Body, point: Vector3): boolean {
  return support.raycast(raised(point, UNEVENNESS), raised(point, -UNEVENNESS)) <= 1;
}

/** No part of its footprint overhangs. */
export function standsWhollyOn(body: Body, support: Body): boolean {
  return footprint(body, SOLE).every((point) => bears(support, point));
}
