import type { Vector3 } from "three";
import { type AgentBody, type Body, bearing, ORIGIN, raised, wrapped } from "../../../geometry/index.js";
import { heldBy, loadsOf } from "../../arm/hands.js";
import type { Venue } from "../../venue.js";
import type { Leg, Progress } from "../legs.js";
import { Snag } from "../snags.js";
import type { Trial } from "../trial.js";
import { Arms } from "./arms.js";
import type { Grip, Hands, Manner } from "./hands.js";
import { approachOf, armsOf } from "./limb.js";
import { takings } from "./taking.js";
import { tucking } from "./tucking.js";

/** The hands of a robot that has a URDF. */
export class JointedHands implements Hands {
  readonly venue: Venue;
  readonly legs: readonly Leg[];
  readonly agent: AgentBody;

  private constructor(private readonly arms: Arms) {
    this.venue = arms.venue;
    this.legs = arms.legs;
    this.agent = arms.agent;
  }

  static of(trial: Trial, agent: AgentBody): JointedHands {
    const { venue } = trial;
    const loads = loadsOf(venue, agent, armsOf(venue, agent)[0], heldBy(venue, agent));
    return new JointedHands(new Arms(trial, { venue, legs: [] }, agent, loads));
  }

  gripOn(thing: Body): Grip | undefined {
    return this.arms.gripOn(thing);
  }

  *takings(thing: Body, manner: Manner): Generator<Hands> {
    for (const arms of takings(this.arms, thing, manner)) yield new JointedHands(arms);
  }

  mayReach(thing: Body, point: Vector3): boolean {
    const { arms } = this;
    const hand = arms.loads.find(({ body }) => body.id === thing.id)?.link;
    return (hand ? [hand] : arms.hands).some((each) => arms.limb(each).mayTouch(point, thing.radius));
  }

  easiestTurn(there: Body): number {
    const { arms } = this;
    const { limb, pose } = arms.holding(there);
    const approach = approachOf(pose);
    return Math.abs(approach.z) > 0.9
      ? 0
      : wrapped(bearing(limb.shoulder, there.centre) - bearing(ORIGIN, approach));
  }

  carrying(there: Body, lowers: boolean): Hands | undefined {
    const { arms } = this;
    const { trial } = arms;
    const { limb, pose, gap } = arms.holding(there);
    if (!limb.spans(pose))
      return trial.hinder(
        Snag.PlaceAwkward,
        () => `${trial.nameOf(arms.agent)} can hold ${trial.nameOf(there)} at no place that would do.`,
      );
    const obstacles = limb
      .obstaclesAt(arms.venue, pose, gap)
      ?.filter(({ id }) => !arms.loads.some(({ body }) => body.id === id));
    if (obstacles?.length !== 0)
      return trial.hinder(
        Snag.PlaceObstructed,
        () => `The hand of ${trial.nameOf(arms.agent)} has no room at any place that would do.`,
        obstacles,
      );
    const stroke = arms.opening(limb, "as it is", {});
    for (const at of stroke?.postures(limb.linkAt(pose), [Snag.PlaceAwkward, Snag.PlaceObstructed]) ?? []) {
      const way = lowers ? stroke && arms.lifting(stroke, at, pose, Snag.PlaceObstructed)?.reverse() : [at];
      if (!stroke || !way) continue;
      const legs = [
        stroke.free("CARRY", stroke.arm.start, way[0]),
        ...(lowers ? [stroke.straight("LOWER", way)] : []),
      ];
      // Inverse kinematics is exact to a tenth of a millimetre, and the thing is put exactly.
      return new JointedHands(arms.moved(legs, arms.loads, [...stroke.loadsAt(at), there]));
    }
    return undefined;
  }

  releasing(settled: Body): Hands | undefined {
    const { arms } = this;
    const present = arms.venue.scene.get(settled.id) ?? settled;
    const { limb, pose, gap } = arms.holding(present);
    const fingers = limb.gripper.jointsFor(gap);
    const [dropped, loads] = [true, false].map((isOwn) =>
      arms.loads.filter(({ link }) => (link === limb.hand) === isOwn),
    );
    const fallen = dropped.map(({ body }) =>
      (arms.venue.scene.get(body.id) ?? body).carried(present, settled),
    );
    const isShared = loads.some(({ body }) => body.id === settled.id);
    const options = {
      hand: limb.hand,
      from: fingers,
      loads,
      locked: isShared ? arms.sharedJoints(limb) : [],
    };
    const venue = arms.venue.imagining(...fallen);
    const stroke = arms.stroke(options, venue);
    const { start } = stroke.arm;
    // Perception may put what a hand holds a little way into its fingers.
    const isWedged = stroke.contactAt(start)?.some((part) => "body" in part && part.body.id === settled.id);
    const leaving = isWedged ? arms.stroke({ ...options, ignoring: [settled] }, venue) : stroke;
    if (!leaving.isFree(start, Snag.PlaceObstructed)) return undefined;
    const { offset } = arms.trial.settings;
    const way =
      leaving.line(start, [approachOf(pose).multiplyScalar(-offset)], Snag.PlaceObstructed) ??
      leaving.line(start, [raised(ORIGIN, offset)], Snag.PlaceObstructed);
    if (!way) return undefined;
    const [away, rest] = [way[way.length - 1], stroke.configurationOf(arms.restJoints)];
    const goesBack = !stroke.contactAt(rest) && !stroke.contactAt(away);
    const legs = [...leaving.fingers("OPEN", start, fingers, fallen), leaving.straight("RETREAT", way)];
    if (goesBack) legs.push(stroke.free("WITHDRAW", away, rest));
    return new JointedHands(arms.moved(legs, loads, [...fallen, ...stroke.loadsAt(goesBack ? rest : away)]));
  }

  tucked(): Hands {
    return new JointedHands(this.arms.hands.reduce((arms, hand) => tucking(arms, hand) ?? arms, this.arms));
  }

  after(progress: Progress): Hands {
    const { trial, agent, loads } = this.arms;
    return new JointedHands(new Arms(trial, progress, progress.venue.scene.agent(agent.id) ?? agent, loads));
  }
}
