import type { Vector3 } from "three";
import {
  type AgentBody,
  type Body,
  BoxRegion,
  degrees,
  eyeAt,
  HIP,
  halfTorsoDepth,
  heading,
  isSeat,
  raised,
  type Scene,
  type Stance,
  stanceAt,
} from "../../geometry/index.js";

const LEAN_STEP = degrees(5);

/** Imagines how an agent could hold itself, as far as its joints and its surroundings let it. */
export class Stances {
  private readonly present: Stance;

  constructor(
    private readonly scene: Scene,
    private readonly agent: AgentBody,
  ) {
    this.present = agent.anatomy.stance;
  }

  /** With the hips where they are. */
  ofTheTorso(): Stance[] {
    const { waistLimit, leanLimit } = this.agent.anatomy.measures;
    return waistLimit + leanLimit === 0 ? [] : this.around(this.present.hip, this.present.yaw, waistLimit);
  }

  /** After standing up, sitting down or crouching on the spot. */
  ofTheWholeBody(): Stance[] {
    const { posture, measures } = this.agent.anatomy;
    const others = measures.canChangePosture ? Object.entries(HIP).filter(([name]) => name !== posture) : [];
    return others.flatMap(([, share]) => {
      const hip = raised(this.agent.state.position, share * measures.height);
      return this.around(hip, this.present.yaw, measures.waistLimit);
    });
  }

  /** After going to a spot on the floor, and facing along `yaw`. */
  at(spot: Vector3, yaw: number): Stance[] {
    const { posture, measures } = this.agent.anatomy;
    const shares = measures.canChangePosture ? Object.values(HIP) : [HIP[posture]];
    return shares.flatMap((share) => this.around(raised(spot, share * measures.height), yaw, 0));
  }

  /** Ahead and turned to each side, the torso upright, half leant and leant as far as it goes. */
  private around(hip: Vector3, yaw: number, turn: number): Stance[] {
    const { agent } = this;
    const { measures } = agent.anatomy;
    const lowest = Math.min(hip.z, eyeAt(measures, hip, measures.leanLimit, yaw).z);
    const obstacles = this.scene
      .within(BoxRegion.around(hip, measures.height / 2))
      .filter((body) => body.top >= lowest && body.id !== agent.id && !body.isArea && !isSeat(body, agent));
    return (turn > 0 ? [yaw, yaw + turn, yaw - turn] : [yaw]).flatMap((facing) => {
      const farthest = this.farthestLean(hip, facing, obstacles);
      return (farthest > 0 ? [0, farthest / 2, farthest] : [0]).map((lean) =>
        stanceAt(measures, hip, facing, lean),
      );
    });
  }

  private farthestLean(hip: Vector3, yaw: number, near: readonly Body[]): number {
    const { measures } = this.agent.anatomy;
    const front = heading(yaw).multiplyScalar(halfTorsoDepth(measures));
    const belly = hip.clone().add(front);
    // The torso sweeps an upright plane.
    const obstacles = near.filter(
      ({ centre, radius }) =>
        Math.abs((centre.x - hip.x) * Math.sin(yaw) - (centre.y - hip.y) * Math.cos(yaw)) <= radius,
    );
    if (obstacles.length === 0) return measures.leanLimit;
    let lean = 0;
    while (lean < measures.leanLimit) {
      const next = Math.min(lean + LEAN_STEP, measures.leanLimit);
      const face = eyeAt(measures, hip, next, yaw).add(front);
      if (obstacles.some((body) => body.raycast(belly, face) <= 1)) break;
      lean = next;
    }
    return lean;
  }
}
