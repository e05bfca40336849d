import { Quaternion, type Vector3 } from "three";
import {
  DEMANDS,
  EFFORTS,
  FieldOfView,
  judgePlace,
  type Level,
  LIMB,
  levelOf,
  type Place,
  type PlaceRequest,
  type PlaceTask,
  visibilityScore,
} from "../../../assessment/index.js";
import {
  type AgentBody,
  type Body,
  bearing,
  centredAt,
  degrees,
  heading,
  ORIGIN,
  Scene,
  UP,
} from "../../../geometry/index.js";
import { core } from "../../../knowledge/index.js";
import { postponing } from "../../../support/index.js";
import type { Venue } from "../../venue.js";
import type { Hands } from "../hands/hands.js";
import { approachOf, armsOf } from "../hands/limb.js";
import { handsIn } from "../hands/of.js";
import type { Outcome } from "../outcome.js";
import { frontOf } from "../overrides.js";
import { isCooperative, mightabilityIn, placesByEffort } from "../places.js";
import { isUpright } from "../resting.js";
import { Snag } from "../snags.js";
import type { Trial } from "../trial.js";
import { type Aim, carry, type Site, type Tier, type Verdict } from "./carry.js";
import { constraintTest, fits, orientationsFor, pinnedTiers } from "./sites.js";

/** What is held up may be tipped towards the viewer, or away, by these. */
const TILTS = [0, degrees(-35), degrees(35)];
/** To either side of the easiest spin. */
const WHIM = degrees(25);
const RAYS = 256;
/** Grasps at which a recipient's arm may fail, for one site. */
export const PARTNER_PATIENCE = 12;

export const socialAction =
  (task: PlaceTask) =>
  (trial: Trial): Iterable<Outcome> =>
    carry(trial, new SocialAim(trial, task));

/** The tasks of Pandey 2012, sections 7.3 to 7.5. The places come from the mightabilities, and are tried by effort. */
export class SocialAim implements Aim {
  readonly manner: Aim["manner"];
  private readonly demands: (typeof DEMANDS)[PlaceTask];
  private readonly isCooperative: boolean;
  private readonly canStand: boolean;
  private readonly places: PlaceRequest;
  private readonly front: Vector3 | undefined;
  private readonly meetsConstraints: (site: Site) => boolean;

  constructor(
    private readonly trial: Trial,
    private readonly task: PlaceTask,
  ) {
    const { venue, object, recipient } = trial;
    this.demands = DEMANDS[task];
    this.isCooperative = isCooperative({ task });
    this.manner = { leavesRoom: task === "GIVE" };
    this.canStand = orientationsFor(trial).some(isUpright);
    this.places = this.placesIn(venue);
    this.front = this.demands.inTheAir && venue.isPerson(recipient) ? frontOf(venue, object) : undefined;
    this.meetsConstraints = constraintTest(trial);
  }

  *tiers(): Generator<Tier> {
    const { trial, demands } = this;
    const { position } = trial.request;
    if (position) return yield* pinnedTiers(trial, position, !demands.inTheAir);
    trial.hinder(Snag.Unsuitable, () => this.complaint);
    for (const orientation of this.orientations()) {
      const request = { ...this.places, object: trial.object.with({ orientation }) };
      for (const places of placesByEffort(request, {
        spared: (agent) => trial.venue.isPerson(agent),
        support: trial.support,
      }))
        for (const tilt of demands.inTheAir && this.mayTilt ? TILTS : [0])
          yield (isTaken) => postponing(this.tilted(places, tilt), isTaken);
    }
  }

  turns({ body }: Site, easiest: number): number[] {
    const { front, trial } = this;
    if (trial.request.orientation) return [0];
    const turn = easiest + WHIM * (2 * trial.random() - 1);
    if (!front) return [turn, 0];
    return [
      turn,
      bearing(body.centre, this.eye) -
        bearing(ORIGIN, front.clone().applyQuaternion(body.state.orientation)) +
        turn -
        easiest,
    ];
  }

  admit(site: Site): Verdict | undefined {
    const { trial, demands, isCooperative } = this;
    if (!fits(trial, site, trial.request.position !== undefined)) return undefined;
    const place = this.facesViewer(site.body) ? judgePlace(this.places, site) : undefined;
    if (!place) return trial.hinder(Snag.Unsuitable, () => this.complaint);
    const { recipientLevel } = place;
    const { object, recipient } = trial;
    const verdict: Verdict = {
      recipientLevel,
      burden: isCooperative && trial.venue.isPerson(recipient) ? recipientLevel : undefined,
      ends: demands.sees ? [] : [[object.id, core.isVisibleBy, recipient.id]],
      isSound: (venue) => !isCooperative || this.serves(venue, site, recipientLevel),
    };
    return this.meetsConstraints(site) ? verdict : undefined;
  }

  /** The hand must point towards the viewer, so that it is behind what it holds up. */
  isPresentable(hands: Hands, { body }: Site): boolean {
    const { trial } = this;
    const pose = hands.gripOn(body)?.pose?.clone().premultiply(body.matrix);
    if (!pose || !this.demands.inTheAir || !trial.venue.isPerson(trial.recipient)) return true;
    const isSo = approachOf(pose).angleTo(this.eye.clone().sub(body.centre)) <= trial.settings.wristAngle;
    if (!isSo)
      trial.hinder(
        Snag.PlaceAwkward,
        () =>
          `The hand of ${trial.request.agent} cannot hold ${trial.request.object} towards ${trial.request.recipient}.`,
      );
    return isSo;
  }

  private get eye(): Vector3 {
    return this.trial.recipient.anatomy.stance.eye;
  }

  private get mayTilt(): boolean {
    const { venue, object, agent, request } = this.trial;
    return !request.orientation && armsOf(venue, agent).length > 0 && venue.carriedBy(object).length <= 1;
  }

  private get complaint(): string {
    const { trial, demands } = this;
    const { agent, object, recipient, support } = trial.request;
    const abilities = [
      `${demands.sees ? "can" : "cannot"} see`,
      ...(demands.reaches === undefined ? [] : [`${demands.reaches ? "can" : "cannot"} reach`]),
    ];
    const effort = EFFORTS[this.places.most ?? trial.capInPlace(trial.recipient)];
    const cap = this.isCooperative || this.places.most !== undefined ? ` with effort up to ${effort}` : "";
    return `${agent} can see and reach no place for ${object}${support ? ` on ${support}` : ""} where ${recipient} ${abilities.join(" and ")} it${cap}.`;
  }

  /** The performer will not stay where it is, so it hides nothing. */
  private placesIn(venue: Venue): PlaceRequest {
    const { trial, task, isCooperative } = this;
    const [agent, recipient] = [trial.agent, trial.recipient].map(
      ({ id }) => venue.scene.agent(id) as AgentBody,
    );
    const denied = trial.request.recipientEffort;
    return {
      task,
      object: trial.object,
      performer: mightabilityIn(venue, agent),
      recipient: mightabilityIn(isCooperative ? venue : venue.without(agent), recipient),
      most: isCooperative ? trial.capInPlace(recipient) : denied && levelOf(denied),
      performerMost: trial.capInPlace(agent),
    };
  }

  /** What is meant for someone stands upright. What is hidden may lie any way, upright first. */
  private orientations(): Quaternion[] {
    const all = orientationsFor(this.trial);
    const [upright, others] = [all.filter(isUpright), all.filter((each) => !isUpright(each))];
    if (!this.demands.sees) return [...upright, ...others];
    return upright.length > 0 ? upright : all.slice(0, 1);
  }

  private *tilted(places: Iterable<Place>, tilt: number): Generator<Site> {
    for (const { body, support } of places) {
      const turn = new Quaternion().setFromAxisAngle(
        heading(bearing(body.centre, this.eye) + Math.PI / 2),
        tilt,
      );
      yield {
        support,
        body: tilt
          ? centredAt(body.with({ orientation: turn.multiply(body.state.orientation) }), body.centre)
          : body,
      };
    }
  }

  private facesViewer({ centre, state: { orientation } }: Body): boolean {
    const { front, trial, demands } = this;
    if (!demands.inTheAir || trial.request.orientation) return true;
    const [top, way] = [UP.clone().applyQuaternion(orientation), this.eye.clone().sub(centre)];
    const isTopUp = !this.canStand || top.angleTo(UP) <= trial.settings.showingAngle;
    return (
      isTopUp &&
      (!front || front.clone().applyQuaternion(orientation).angleTo(way) <= trial.settings.showingAngle)
    );
  }

  /** With the performer posed, which may be in the way of eye and hand. */
  private serves(venue: Venue, { body, support }: Site, level: Level): boolean {
    const { trial, demands } = this;
    if (trial.request.action === "HAND_OVER") return true;
    const { recipient } = this.placesIn(venue);
    const isAsEasy =
      recipient.toSee(body, Math.max(LIMB, level)) <= level &&
      (!demands.reaches || recipient.toReach(body, level) <= level);
    const isMasked =
      !support &&
      level <= LIMB &&
      shareInSight(venue.scene, recipient.agent, body) < trial.settings.visibility;
    if (!isAsEasy || isMasked)
      trial.hinder(
        Snag.Unmet,
        () => `${trial.request.agent} would itself be in the way of ${trial.request.recipient}.`,
      );
    else if (!support || armsOf(venue, recipient.agent).length === 0) return true;
    // A robot has no use for what it can touch but not pick up.
    else
      for (const _ of handsIn(trial, trial.recipient)
        .after({ venue, legs: [] })
        .takings(body, { lifts: true, patience: PARTNER_PATIENCE }))
        return true;
    return false;
  }
}

/** Of what they would see of it, looking straight at it, if nothing else were there. */
function shareInSight(scene: Scene, viewer: AgentBody, thing: Body): number {
  const { figure } = viewer.state;
  const view = FieldOfView.present(
    viewer.with({ figure: figure && { ...figure, lookAt: thing.centre } }) as AgentBody,
  );
  return visibilityScore(scene, view, thing, RAYS) / visibilityScore(Scene.EMPTY, view, thing, RAYS);
}
