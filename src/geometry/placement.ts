import type { Vector3 } from "three";
import type { Body } from "./body.js";
import { encloses } from "./containment.js";
import { horizontalDistance, raised } from "./pose.js";
import type { Scene } from "./scene.js";
import { collides, restingAt, supportPoints } from "./surfaces.js";

// Each gives `body` at a plausible place: the most central one that is free, if any is.

export function placedOn(scene: Scene, body: Body, support: Body): Body {
  const spots = supportPoints(support).filter((point) => !encloses(support, raised(point, JUST_ABOVE)));
  return firstFree(scene, body, support, spots) ?? restingAt(body, support.centre.clone().setZ(support.top));
}

export function placedIn(scene: Scene, body: Body, container: Body): Body {
  if (container.isArea) return restingAt(body, container.centre.clone().setZ(Math.max(0, container.bottom)));
  const spots = supportPoints(container).filter((point) => encloses(container, raised(point, JUST_ABOVE)));
  return firstFree(scene, body, container, spots) ?? centredAt(body, container.centre);
}

export function centredAt(body: Body, point: Vector3): Body {
  return restingAt(body, raised(point, body.bottom - body.centre.z));
}

const JUST_ABOVE = 0.01;

function firstFree(scene: Scene, body: Body, target: Body, spots: Vector3[]): Body | undefined {
  spots.sort(
    (one, other) => horizontalDistance(one, target.centre) - horizontalDistance(other, target.centre),
  );
  const spot = spots.find((each) => !collides(scene, restingAt(body, each))) ?? spots[0];
  return spot && restingAt(body, spot);
}
