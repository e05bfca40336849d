import { Quaternion, type Vector3 } from "three";
import {
  type AgentBody,
  type Body,
  heading,
  MISS,
  type Scene,
  Segment,
  type Stance,
  UP,
} from "../geometry/index.js";
import type { TermId } from "../knowledge/index.js";

/** What lies before an eye: a wedge to either side of the gaze, less a cone above and one below. */
export class FieldOfView {
  private readonly left: Vector3;
  private readonly up: Vector3;
  /** The cosine and sine of the two half angles. */
  private readonly edges: number[];

  constructor(
    readonly owner: TermId,
    readonly eye: Vector3,
    readonly gaze: Vector3,
    private readonly halfWidth: number,
    private readonly halfHeight: number,
    yaw: number,
  ) {
    const isVertical = Math.abs(gaze.z) > 0.9999;
    this.left = isVertical ? heading(yaw + Math.PI / 2) : UP.clone().cross(gaze).normalize();
    this.up = gaze.clone().cross(this.left);
    const [width, height] = [Math.min(halfWidth, Math.PI), Math.min(halfHeight, Math.PI / 2)];
    this.edges = [Math.cos(width), Math.sin(width), Math.cos(height), Math.sin(height)];
  }

  static present({ id, anatomy }: AgentBody, margin = 0): FieldOfView {
    const { stance, gaze, measures } = anatomy;
    const [width, height] = [measures.horizontalFieldOfView / 2, measures.verticalFieldOfView / 2];
    return new FieldOfView(id, stance.eye, gaze, width + margin, height + margin, stance.yaw);
  }

  /** All that comes into view when the head turns and tilts as far as it can. */
  static sweep({ id, anatomy: { measures } }: AgentBody, { eye, yaw }: Stance): FieldOfView {
    const height = measures.verticalFieldOfView / 2 + measures.neckLimit;
    return new FieldOfView(
      id,
      eye,
      heading(yaw),
      measures.horizontalFieldOfView / 2 + measures.neckLimit,
      height,
      yaw,
    );
  }

  get solidAngle(): number {
    return 4 * Math.min(this.halfWidth, Math.PI) * Math.sin(Math.min(this.halfHeight, Math.PI / 2));
  }

  /** Negative within view. Outside, it is never more than the distance to the edge of the view. */
  outside({ x, y, z }: Vector3): number {
    return this.outsideAlong(x - this.eye.x, y - this.eye.y, z - this.eye.z);
  }

  /** The same for an offset from the eye. */
  outsideAlong(x: number, y: number, z: number): number {
    const { gaze, left, up, edges } = this;
    const ahead = x * gaze.x + y * gaze.y + z * gaze.z;
    const aside = Math.abs(x * left.x + y * left.y + z * left.z);
    const above = Math.abs(x * up.x + y * up.y + z * up.z);
    const level = Math.sqrt(ahead * ahead + aside * aside);
    return Math.max(aside * edges[0] - ahead * edges[1], above * edges[2] - level * edges[3]);
  }
}

/** Surfaces that coincide do not hide each other. */
const GRAZE = 1e-6;

/** Casts lines from one point to one body. Neighbouring lines tend to meet the same obstacle, so it goes first. */
export class Probe {
  lastObstacle: Body | undefined;

  constructor(
    private readonly scene: Scene,
    private readonly target: Body,
    private readonly obstructs: (body: Body) => boolean,
  ) {}

  /** How much of the segment lies before the target. */
  share(from: Vector3, to: Vector3): number {
    return Math.min(1, this.target.raycast(from, to)) - GRAZE;
  }

  isClear(from: Vector3, to: Vector3, knownShare?: number): boolean {
    const { centre, radius } = this.target;
    const hit = this.lastObstacle?.raycast(from, to) ?? MISS;
    // Most obstacles are well before the target, which then need not be met.
    if (hit < 1 - GRAZE && (hit + GRAZE) * from.distanceTo(to) < from.distanceTo(centre) - radius)
      return false;
    const share = knownShare ?? this.share(from, to);
    if (hit < share) return false;
    const obstacle = this.scene.obstacle(from, to, this.obstructs, share);
    this.lastObstacle = obstacle ?? this.lastObstacle;
    return obstacle === undefined;
  }

  /** All that stands between the points and the target, nearest first. */
  obstacles(origins: readonly Vector3[]): Body[] {
    const distances = new Map<Body, number>();
    for (const from of origins) {
      for (const to of this.target.samples) {
        const share = this.share(from, to);
        for (const body of this.scene.within(new Segment(from, to))) {
          const hit = body.isArea || !this.obstructs(body) ? MISS : body.raycast(from, to);
          if (hit < share)
            distances.set(body, Math.min(distances.get(body) ?? MISS, hit * from.distanceTo(to)));
        }
      }
    }
    return [...distances].sort(([, one], [, other]) => one - other).map(([body]) => body);
  }
}

export function sightProbe(
  scene: Scene,
  owner: TermId,
  target: Body,
  counts?: (body: Body) => boolean,
): Probe {
  const hides = (body: Body): boolean =>
    body.id !== target.id && body.id !== owner && !body.state.transparent;
  return new Probe(scene, target, counts ? (body) => hides(body) && counts(body) : hides);
}

/** A body this large can fill the view between its samples. */
const LARGE = 0.4;
/** From a body's samples out to its outline. */
const OUTLINE = 1.1;

/**
 * Whether any part of the target is in view. It need not be in the scene, and stands in for the body of its id.
 * What is `alreadyInView` stays so until its very outline is hidden.
 */
export function canSee(scene: Scene, view: FieldOfView, target: Body, alreadyInView = false): boolean {
  const { centre, radius } = target;
  if (view.outside(centre) > radius) return false;
  const probe = sightProbe(scene, view.owner, target);
  const shows = (point: Vector3): boolean => view.outside(point) <= 0 && probe.isClear(view.eye, point);
  if (target.solids.length === 1 && target.distanceTo(centre) === 0 && shows(centre)) return true;
  if (target.samples.some(shows)) return true;
  const hits = (point: Vector3): boolean => target.raycast(view.eye, point) !== MISS && shows(point);
  if (
    radius > LARGE &&
    hits(
      view.gaze
        .clone()
        .multiplyScalar(centre.distanceTo(view.eye) + radius)
        .add(view.eye),
    )
  ) {
    return true;
  }
  return alreadyInView && target.samples.some((point) => hits(centre.clone().lerp(point, OUTLINE)));
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The share of the field of view that the target's visible part fills. */
export function visibilityScore(scene: Scene, view: FieldOfView, target: Body, rays = 2048): number {
  const { eye } = view;
  const distance = target.centre.distanceTo(eye);
  const spread = distance > target.radius ? 1 - Math.sqrt(1 - (target.radius / distance) ** 2) : 2;
  const aim = new Quaternion().setFromUnitVectors(
    UP,
    distance > 0 ? target.centre.clone().sub(eye).normalize() : UP,
  );
  const probe = sightProbe(scene, view.owner, target);
  let seen = 0;
  // A spiral covers the cone around the target evenly.
  for (let ray = 0; ray < rays; ray++) {
    const along = 1 - (spread * (ray + 0.5)) / rays;
    const end = heading(ray * GOLDEN_ANGLE)
      .multiplyScalar(Math.sqrt(1 - along * along))
      .setZ(along);
    end
      .applyQuaternion(aim)
      .multiplyScalar(distance + target.radius)
      .add(eye);
    if (view.outside(end) <= 0 && target.raycast(eye, end) !== MISS && probe.isClear(eye, end)) seen++;
  }
  return Math.min(1, (2 * Math.PI * spread * seen) / rays / view.solidAngle);
}
