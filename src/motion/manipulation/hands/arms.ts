import type { Matrix4 } from "three";
import {
  type AgentBody,
  type Body,
  type JointPositions,
  ORIGIN,
  raised,
  UP,
} from "../../../geometry/index.js";
import { obtain } from "../../../support/index.js";
import type { ArmOptions } from "../../arm/arm.js";
import { unfitStart } from "../../arm/excuses.js";
import { jointsTo, mechanismOf } from "../../arm/hands.js";
import type { Configuration } from "../../arm/linkage.js";
import type { Load } from "../../arm/pieces.js";
import type { Venue } from "../../venue.js";
import type { Leg, Progress } from "../legs.js";
import { shapeOf } from "../resting.js";
import { Snag } from "../snags.js";
import type { Trial } from "../trial.js";
import { graspAt } from "./grasps.js";
import type { Grip } from "./hands.js";
import { approachOf, armsOf, Limb } from "./limb.js";
import { withHands } from "./plain.js";
import { Stroke } from "./stroke.js";

/** Openings are multiples of this, so that few arms have to be built. */
export const GAP_STEP = 0.005;
/** Under a shelf a thing is lifted only this far, and then drawn out. */
const LEAST_LIFT = 0.05;
const UNTRACKED = { leftHand: undefined, rightHand: undefined };

/** A robot's arms and their loads at one point of an action, and what every move of theirs needs to know. */
export class Arms implements Progress {
  readonly venue: Venue;
  readonly legs: readonly Leg[];
  readonly hands: readonly string[];
  private readonly limbs = new Map<string, Limb>();
  private readonly strokes = new Map<string, Stroke | undefined>();

  constructor(
    readonly trial: Trial,
    { venue, legs }: Progress,
    readonly agent: AgentBody,
    readonly loads: readonly Load[],
  ) {
    this.venue = venue;
    this.legs = legs;
    this.hands = armsOf(venue, agent);
  }

  gripOn(thing: Body): Required<Grip> | undefined {
    const load = this.loads.find(({ body }) => body.id === thing.id);
    if (!load) return undefined;
    const { gripper } = this.limb(load.link);
    const pose = gripper.turn.clone().multiply(load.grip).invert();
    return { hand: load.link, pose, width: graspAt(pose, shapeOf(thing), gripper).width };
  }

  /** The arm that holds the thing, and how it would be placed and opened with the thing there. */
  holding(there: Body): { limb: Limb; pose: Matrix4; gap: number } {
    const { hand, pose, width } = this.gripOn(there) as Required<Grip>;
    const limb = this.limb(hand);
    return {
      limb,
      pose: pose.premultiply(there.matrix),
      gap: this.rounded(limb, width + 2 * this.trial.settings.fingerRoom),
    };
  }

  rounded({ gripper }: Limb, gap: number): number {
    return Math.min(gripper.widest, GAP_STEP * Math.ceil(gap / GAP_STEP - 1e-6));
  }

  limb(hand: string): Limb {
    return obtain(this.limbs, hand, () => new Limb(this.venue, this.agent, hand));
  }

  /** Those that move another hand too. */
  sharedJoints({ hand }: Limb): string[] {
    const { tree } = mechanismOf(this.venue, this.agent);
    return this.hands.flatMap((other) =>
      other === hand ? [] : jointsTo(tree, other).map(({ name }) => name),
    );
  }

  get restJoints(): JointPositions {
    const { trial, agent } = this;
    const { tree, positions } = mechanismOf(this.venue, trial.venue.parts.real.agent(agent.id) ?? agent);
    const given = agent.id === trial.agent.id ? trial.request.rest : undefined;
    if (given) tree.checkNames(given);
    return { ...Object.fromEntries(tree.joints.map(({ name }) => [name, 0])), ...positions, ...given };
  }

  /** For a first move from where the arm is, which must be clear itself. */
  opening(limb: Limb, key: string, options: Partial<ArmOptions>): Stroke | undefined {
    const name = `${limb.hand} ${key}`;
    if (!this.strokes.has(name)) {
      const stroke = this.stroke({ hand: limb.hand, loads: this.loads, ...options });
      const failure = unfitStart(stroke.arm);
      this.strokes.set(name, failure ? this.trial.hinder(Snag.Unfit, () => failure.reason) : stroke);
    }
    return this.strokes.get(name);
  }

  /** Whoever it exchanges the thing with has a hand on it, which is no obstacle. */
  stroke(options: ArmOptions, venue = this.venue): Stroke {
    const { trial, agent } = this;
    const partners = ["HAND_OVER", "PERFORM"].includes(trial.request.action)
      ? [trial.agent, trial.recipient].flatMap(({ id }) => venue.scene.agent(id) ?? [])
      : [];
    const tracked = partners.filter(({ anatomy }) => anatomy.leftHand || anatomy.rightHand);
    return new Stroke(
      trial,
      venue.imagining(...tracked.map((each) => withHands(each, UNTRACKED))),
      agent,
      options,
    );
  }

  /** Straight up, or else a little up and then out. */
  lifting(stroke: Stroke, from: Configuration, pose: Matrix4, snag: Snag): Configuration[] | undefined {
    const { offset } = this.trial.settings;
    const out = approachOf(pose).projectOnPlane(UP);
    const sideways = out.length() > 0.5 && [
      raised(ORIGIN, Math.min(offset, LEAST_LIFT)),
      out.setLength(-offset),
    ];
    return (
      stroke.line(from, [raised(ORIGIN, offset)], snag) ??
      (sideways ? stroke.line(from, sideways, snag) : undefined)
    );
  }

  moved(legs: readonly Leg[], loads: readonly Load[], bodies: readonly Body[]): Arms {
    const { state } = this.agent;
    const joints = Object.assign({}, ...legs.map((leg) => leg.joints));
    const agent = this.agent.with({
      shape: state.shape?.withJoints(joints),
      figure: state.figure && { ...state.figure, ...UNTRACKED },
    }) as AgentBody;
    return new Arms(
      this.trial,
      { venue: this.venue.imagining(agent, ...bodies), legs: [...this.legs, ...legs] },
      agent,
      loads,
    );
  }
}
