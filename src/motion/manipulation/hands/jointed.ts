import { type Matrix4, Vector3 } from "three";
import { LIMB } from "../../../assessment/index.js";
import {
  type AgentBody,
  type Body,
  bearing,
  fromYaw,
  type JointPositions,
  ORIGIN,
  raised,
  transform,
  UP,
  wrapped,
} from "../../../geometry/index.js";
import { notFound, obtain, postponing } from "../../../support/index.js";
import type { ArmOptions } from "../../arm/arm.js";
import { unfitStart } from "../../arm/excuses.js";
import { heldBy, jointsTo, loadsOf, mechanismOf } from "../../arm/hands.js";
import type { Configuration } from "../../arm/linkage.js";
import type { Load } from "../../arm/pieces.js";
import type { Venue } from "../../venue.js";
import type { Leg, Progress } from "../legs.js";
import { shapeOf } from "../resting.js";
import { Snag } from "../snags.js";
import type { Trial } from "../trial.js";
import { areAlike, type Choice, choicesFor, rollsOf } from "./choosing.js";
import { graspAt } from "./grasps.js";
import type { Grip, Hands, Manner } from "./hands.js";
import { approachOf, armsOf, Limb, meet, shifted } from "./limb.js";
import { withHands } from "./plain.js";
import { Stroke, targetAt } from "./stroke.js";

/** Openings are multiples of this, so that few arms have to be built. */
const GAP_STEP = 0.005;
/** Under a shelf a thing is lifted only this far, and then drawn out. */
const LEAST_LIFT = 0.05;
/** How far above its resting place a hand may hold a thing while the base moves. */
const CARRYING_HEIGHTS = [0, 0.15, 0.3];

/** The arms of a robot that has a URDF. */
export class JointedHands implements Hands {
  readonly venue: Venue;
  readonly legs: readonly Leg[];
  private readonly arms: readonly string[];
  private readonly limbs = new Map<string, Limb>();
  private readonly strokes = new Map<string, Stroke | undefined>();

  private constructor(
    private readonly trial: Trial,
    { venue, legs }: Progress,
    readonly agent: AgentBody,
    private readonly loads: readonly Load[],
  ) {
    this.venue = venue;
    this.legs = legs;
    this.arms = armsOf(venue, agent);
  }

  static of(trial: Trial, agent: AgentBody): JointedHands {
    const { venue } = trial;
    const loads = loadsOf(venue, agent, armsOf(venue, agent)[0], heldBy(venue, agent));
    return new JointedHands(trial, { venue, legs: [] }, agent, loads);
  }

  gripOn(thing: Body): Required<Grip> | undefined {
    const load = this.loads.find(({ body }) => body.id === thing.id);
    if (!load) return undefined;
    const { gripper } = this.limb(load.link);
    const pose = gripper.turn.clone().multiply(load.grip).invert();
    return { hand: load.link, pose, width: graspAt(pose, shapeOf(thing), gripper).width };
  }

  *takings(thing: Body, manner: Manner): Generator<Hands> {
    const { trial, agent } = this;
    const [who, what] = [trial.nameOf(agent), trial.nameOf(thing)];
    const isOwn = manner.lifts && agent.id === trial.agent.id;
    const limbs = this.freeLimbs(isOwn);
    if (limbs.length === 0) return trial.hinder(Snag.Start, () => `${who} has no free hand.`);
    if (trial.capOf(agent) < LIMB) return trial.hinder(Snag.Start, () => `${who} may spend no effort.`);
    const choices = choicesFor(trial, limbs, thing, manner, isOwn);
    trial.hinder(Snag.NoGrasp, () => `No grasp on ${what} fits a hand of ${who}.`);
    const made: Choice[] = [];
    const { patience = trial.settings.candidates / 2 } = manner;
    const failures = new Map<Limb, number>();
    // Alternatives are of use only if they differ: first in the arm, and then in the side that the hand comes from.
    const otherArms = postponing(choices, ({ limb }) => made.length === 1 && made[0].limb === limb);
    for (const choice of postponing(otherArms, (each) => made.some((other) => areAlike(each, other)))) {
      const failed = failures.get(choice.limb) ?? 0;
      const gap = failed < patience ? this.gapFor(choice, thing, manner) : undefined;
      if (gap === undefined) continue;
      const hands = this.taking(thing, choice, gap, manner);
      failures.set(choice.limb, hands ? 0 : failed + 1);
      if (!hands) continue;
      made.push(choice);
      yield hands;
    }
  }

  mayReach(thing: Body, point: Vector3): boolean {
    const hand = this.loads.find(({ body }) => body.id === thing.id)?.link;
    return (hand ? [hand] : this.arms).some((each) => this.limb(each).mayTouch(point, thing.radius));
  }

  easiestTurn(there: Body): number {
    const { limb, pose } = this.holding(there);
    const approach = approachOf(pose);
    return Math.abs(approach.z) > 0.9
      ? 0
      : wrapped(bearing(limb.shoulder, there.centre) - bearing(ORIGIN, approach));
  }

  carrying(there: Body, lowers: boolean): Hands | undefined {
    const { trial } = this;
    const { limb, pose, gap } = this.holding(there);
    if (!limb.spans(pose))
      return trial.hinder(
        Snag.PlaceAwkward,
        () => `${trial.nameOf(this.agent)} can hold ${trial.nameOf(there)} at no place that would do.`,
      );
    const obstacles = limb
      .obstaclesAt(this.venue, pose, gap)
      ?.filter(({ id }) => !this.loads.some(({ body }) => body.id === id));
    if (obstacles?.length !== 0)
      return trial.hinder(
        Snag.PlaceObstructed,
        () => `The hand of ${trial.nameOf(this.agent)} has no room at any place that would do.`,
        obstacles,
      );
    const stroke = this.opening(limb, "as it is", {});
    for (const at of stroke?.postures(limb.linkAt(pose), [Snag.PlaceAwkward, Snag.PlaceObstructed]) ?? []) {
      const way = lowers ? stroke && this.lifting(stroke, at, pose, Snag.PlaceObstructed)?.reverse() : [at];
      if (!stroke || !way) continue;
      const legs = [
        stroke.free("CARRY", stroke.arm.start, way[0]),
        ...(lowers ? [stroke.straight("LOWER", way)] : []),
      ];
      // Inverse kinematics is exact to a tenth of a millimetre, and the thing is put exactly.
      return this.moved(legs, this.loads, [...stroke.loadsAt(at), there]);
    }
    return undefined;
  }

  releasing(settled: Body): Hands | undefined {
    const present = this.venue.scene.get(settled.id) ?? settled;
    const { limb, pose, gap } = this.holding(present);
    const fingers = limb.gripper.jointsFor(gap);
    const [dropped, loads] = [true, false].map((isOwn) =>
      this.loads.filter(({ link }) => (link === limb.hand) === isOwn),
    );
    const fallen = dropped.map(({ body }) =>
      (this.venue.scene.get(body.id) ?? body).carried(present, settled),
    );
    const isShared = loads.some(({ body }) => body.id === settled.id);
    const options = {
      hand: limb.hand,
      from: fingers,
      loads,
      locked: isShared ? this.sharedJoints(limb) : [],
    };
    const venue = this.venue.imagining(...fallen);
    const stroke = this.stroke(options, venue);
    const { start } = stroke.arm;
    // Perception may put what a hand holds a little way into its fingers.
    const isWedged = stroke.contactAt(start)?.some((part) => "body" in part && part.body.id === settled.id);
    const leaving = isWedged ? this.stroke({ ...options, ignoring: [settled] }, venue) : stroke;
    if (!leaving.isFree(start, Snag.PlaceObstructed)) return undefined;
    const { offset } = this.trial.settings;
    const way =
      leaving.line(start, [approachOf(pose).multiplyScalar(-offset)], Snag.PlaceObstructed) ??
      leaving.line(start, [raised(ORIGIN, offset)], Snag.PlaceObstructed);
    if (!way) return undefined;
    const [away, rest] = [way[way.length - 1], stroke.configurationOf(this.restJoints)];
    const goesBack = !stroke.contactAt(rest) && !stroke.contactAt(away);
    const legs = [...leaving.fingers("OPEN", start, fingers, fallen), leaving.straight("RETREAT", way)];
    if (goesBack) legs.push(stroke.free("WITHDRAW", away, rest));
    return this.moved(legs, loads, [...fallen, ...stroke.loadsAt(goesBack ? rest : away)]);
  }

  tucked(): Hands {
    return this.arms.reduce((hands: JointedHands, hand) => hands.tucking(hand) ?? hands, this);
  }

  after(progress: Progress): Hands {
    return new JointedHands(
      this.trial,
      progress,
      progress.venue.scene.agent(this.agent.id) ?? this.agent,
      this.loads,
    );
  }

  /** How far the fingers should open for a grasp, if the gripper alone has room for it. */
  private gapFor({ limb, grasp, pose, back }: Choice, thing: Body, { lifts }: Manner): number | undefined {
    const { trial } = this;
    const before = shifted(pose, back);
    if (!limb.spans(pose) || !limb.spans(before))
      return trial.hinder(
        lifts ? Snag.ObjectOutOfReach : Snag.Partner,
        () => `${trial.nameOf(thing)} is out of the reach of ${trial.nameOf(this.agent)}.`,
      );
    const holder = this.loads.find(({ body }) => body.id === thing.id)?.link;
    const otherHand = holder
      ? this.limb(holder).solidsAt(this.limb(holder).pose, this.holding(thing).gap)
      : [];
    let blockers: Body[] | undefined;
    for (const gap of new Set(
      [trial.settings.fingerRoom, GAP_STEP / 2].map((room) => this.rounded(limb, grasp.width + 2 * room)),
    )) {
      blockers = limb.obstaclesAt(this.venue, pose, gap);
      if (blockers?.length === 0) blockers = limb.obstaclesAt(this.venue, before, gap);
      if (blockers?.length === 0 && !meet(limb.solidsAt(pose, gap), otherHand)) return gap;
    }
    if (!blockers || blockers.some(({ id }) => id === thing.id)) return undefined;
    return trial.hinder(
      lifts ? Snag.ObjectObstructed : Snag.Partner,
      () => `No hand of ${trial.nameOf(this.agent)} has room to take hold of ${trial.nameOf(thing)}.`,
      blockers,
    );
  }

  private taking(thing: Body, choice: Choice, gap: number, { lifts }: Manner): Hands | undefined {
    const { limb, grasp, back } = choice;
    const snags = lifts ? [Snag.ObjectOutOfReach, Snag.ObjectObstructed] : [Snag.Partner, Snag.Partner];
    const [open, closed] = [gap, grasp.width].map((each) => limb.gripper.jointsFor(each));
    const isShared = this.loads.some(({ body }) => body.id === thing.id);
    const stroke = this.opening(limb, String(gap), {
      from: open,
      locked: isShared ? this.sharedJoints(limb) : [],
    });
    if (!stroke) return undefined;
    const parcel = this.trial.venue
      .carriedBy(this.trial.venue.scene.get(thing.id) ?? thing)
      .flatMap(({ id }) => this.venue.scene.get(id) ?? []);
    for (const pose of rollsOf(choice))
      for (const at of stroke.postures(limb.linkAt(pose), snags)) {
        const way = stroke.line(at, [back], snags[1])?.reverse();
        if (!way) continue;
        const toLink = limb.linkAt(pose).invert();
        const loads = [
          ...this.loads,
          ...parcel.map((body) => ({ body, link: limb.hand, grip: toLink.clone().multiply(body.matrix) })),
        ];
        const holding = this.stroke({ hand: limb.hand, from: closed, loads });
        const lifting = () =>
          choice.lift ? holding.line(at, [choice.lift], snags[1]) : this.lifting(holding, at, pose, snags[1]);
        const lift = lifts ? lifting() : [];
        if (!lift) continue;
        const { start } = stroke.arm;
        const legs = [
          ...stroke.fingers("OPEN", start, open),
          stroke.free("APPROACH", start, way[0]),
          stroke.straight("ENGAGE", way),
          ...stroke.fingers("CLOSE", at, closed),
          ...(lifts ? [holding.straight("LIFT", lift)] : []),
        ];
        return this.moved(legs, loads, lifts ? holding.loadsAt(lift[lift.length - 1]) : stroke.loadsAt(at));
      }
    return undefined;
  }

  /** Straight up, or else a little up and then out. */
  private lifting(
    stroke: Stroke,
    from: Configuration,
    pose: Matrix4,
    snag: Snag,
  ): Configuration[] | undefined {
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

  /** An arm that holds something keeps it level, and so comes only near to its resting posture. */
  private tucking(hand: string): JointedHands | undefined {
    const stroke = this.stroke({ hand, loads: this.loads });
    const { start, linkage, hand: mount } = stroke.arm;
    const rest = stroke.configurationOf(this.restJoints);
    if (rest.every((position, freedom) => Math.abs(position - start[freedom]) < 1e-3)) return undefined;
    const limb = this.limb(hand);
    const resting = linkage.frameAt(mount, rest).multiply(limb.gripper.turn.clone().transpose());
    const turn = fromYaw(
      bearing(ORIGIN, approachOf(resting)) - bearing(ORIGIN, approachOf(limb.pose)),
    ).multiply(targetAt(limb.pose).orientation);
    const levelPosture = (height: number): Configuration[] => {
      const pose = transform(raised(new Vector3().setFromMatrixPosition(resting), height), turn);
      const [posture] = stroke.postures(limb.linkAt(pose), [Snag.Start, Snag.Start]);
      return posture ? [posture] : [];
    };
    const isLoaded = this.loads.some(({ link }) => link === hand);
    const [goal] = isLoaded ? CARRYING_HEIGHTS.flatMap(levelPosture) : stroke.contactAt(rest) ? [] : [rest];
    return goal && this.moved([stroke.free("WITHDRAW", start, goal)], this.loads, stroke.loadsAt(goal));
  }

  /** The arm that holds the thing, and how it would be placed and opened with the thing there. */
  private holding(there: Body): { limb: Limb; pose: Matrix4; gap: number } {
    const { hand, pose, width } = this.gripOn(there) as Required<Grip>;
    const limb = this.limb(hand);
    return {
      limb,
      pose: pose.premultiply(there.matrix),
      gap: this.rounded(limb, width + 2 * this.trial.settings.fingerRoom),
    };
  }

  private rounded({ gripper }: Limb, gap: number): number {
    return Math.min(gripper.widest, GAP_STEP * Math.ceil(gap / GAP_STEP - 1e-6));
  }

  private freeLimbs(isOwn: boolean): Limb[] {
    const hands = this.arms;
    const wanted = isOwn ? this.trial.request.hand : this.trial.request.taking?.hand;
    if (wanted !== undefined && !hands.includes(wanted)) throw notFound("hand", wanted, hands);
    return hands
      .filter((hand) => (wanted ?? hand) === hand && !this.loads.some(({ link }) => link === hand))
      .map((hand) => this.limb(hand));
  }

  private limb(hand: string): Limb {
    return obtain(this.limbs, hand, () => new Limb(this.venue, this.agent, hand));
  }

  /** Those that move another hand too. */
  private sharedJoints({ hand }: Limb): string[] {
    const { tree } = mechanismOf(this.venue, this.agent);
    return this.arms.flatMap((other) =>
      other === hand ? [] : jointsTo(tree, other).map(({ name }) => name),
    );
  }

  private get restJoints(): JointPositions {
    const { trial, agent } = this;
    const { tree, positions } = mechanismOf(this.venue, trial.venue.parts.real.agent(agent.id) ?? agent);
    const given = agent.id === trial.agent.id ? trial.request.rest : undefined;
    if (given) tree.checkNames(given);
    return { ...Object.fromEntries(tree.joints.map(({ name }) => [name, 0])), ...positions, ...given };
  }

  /** For a first move from where the arm is, which must be clear itself. */
  private opening(limb: Limb, key: string, options: Partial<ArmOptions>): Stroke | undefined {
    const name = `${limb.hand} ${key}`;
    if (!this.strokes.has(name)) {
      const stroke = this.stroke({ hand: limb.hand, loads: this.loads, ...options });
      const failure = unfitStart(stroke.arm);
      this.strokes.set(name, failure ? this.trial.hinder(Snag.Unfit, () => failure.reason) : stroke);
    }
    return this.strokes.get(name);
  }

  /** Whoever it exchanges the thing with has a hand on it, which is no obstacle. */
  private stroke(options: ArmOptions, venue = this.venue): Stroke {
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

  private moved(legs: readonly Leg[], loads: readonly Load[], bodies: readonly Body[]): JointedHands {
    const { state } = this.agent;
    const joints = Object.assign({}, ...legs.map((leg) => leg.joints));
    const agent = this.agent.with({
      shape: state.shape?.withJoints(joints),
      figure: state.figure && { ...state.figure, ...UNTRACKED },
    }) as AgentBody;
    return new JointedHands(
      this.trial,
      { venue: this.venue.imagining(agent, ...bodies), legs: [...this.legs, ...legs] },
      agent,
      loads,
    );
  }
}

const UNTRACKED = { leftHand: undefined, rightHand: undefined };
