import { distanceBetween } from "../../geometry/index.js";
import {
  type Commission,
  type Cues,
  cuesOf,
  gazePlanOf,
  type MotionSettings,
  type Trajectory,
} from "../../motion/index.js";
import type { Directions } from "../links.js";
import { directionsFrom, patiently } from "./driving.js";
import { HANDOVER, type Meeting, meet, planReach, type Reach, wordsTo } from "./meeting.js";
import { Ended, finalFailure, type Performer } from "./performer.js";

interface Hooks {
  onHeldOut?(point: readonly number[]): void;
  /** For a handover whose place has been chosen. */
  planReach?(): Promise<Reach>;
}

/**
 * The protocol of Gharbi 2015, section 2.2. Nothing moves towards a receiver who is not attending, and nothing is let
 * go of that they do not hold.
 */
export class Giving {
  private readonly settings: MotionSettings["protocol"];
  private readonly gaze: ReturnType<typeof gazePlanOf>;
  /** While the arm is out: its joints as they were before, if it has any. */
  private outstretched: { readonly rest?: Record<string, number> } | undefined;

  constructor(
    private readonly performer: Performer,
    private readonly commission: Commission<"handover">,
    private readonly hooks: Hooks = {},
  ) {
    this.settings = performer.venue.settings.protocol;
    this.gaze = gazePlanOf(this.settings.gaze);
  }

  /** The robot is already at the first meeting place. */
  async run(first: Meeting): Promise<void> {
    const { performer, settings, commission } = this;
    const { receiver, object } = commission.request;
    let meeting = first;
    for (let signals = 0; signals < settings.signals; signals++) {
      if (signals > 0 && !this.isAt(meeting)) {
        await this.withdraw("holding");
        meeting = await meet(performer, commission, "giver");
      }
      if ((await this.signal(meeting)) && (await this.holdOut(meeting)) && (await this.release()))
        return this.withdrawAfterwards();
    }
    await this.withdraw("holding");
    throw finalFailure(`${receiver} did not take ${object} after ${settings.signals} signals.`);
  }

  private get cues(): Cues {
    return cuesOf(this.performer.venue, this.commission.request);
  }

  private isAt({ partner }: Meeting): boolean {
    return distanceBetween(this.cues.receiver, partner) <= this.settings.placeWithin;
  }

  /** True once the intention is shared. */
  private async signal(meeting: Meeting): Promise<boolean> {
    const { performer } = this;
    await performer.command(() => {
      const remark = this.isAt(meeting) ? "hereYouAre" : "comeAndTake";
      return {
        name: HANDOVER.signal,
        utterance: wordsTo(performer, this.commission.request.receiver, remark),
        motion: this.directions("before", { partner: meeting.partner }),
      };
    });
    const isReady = (): boolean => this.cues.isGrasping || (this.cues.isAttentive && this.isAt(meeting));
    return performer.until(isReady, this.settings.answerWithin + 2 * meeting.seconds);
  }

  /** True once the receiver has hold of it, which may be before the arm has arrived. */
  private async holdOut(meeting: Meeting): Promise<boolean> {
    const { performer, gaze } = this;
    if (this.cues.isGrasping) return true;
    const reach = await (this.hooks.planReach?.() ?? planReach(performer, this.commission, meeting));
    const isOnObject = gaze.during === "object";
    const motion = this.directions("during", {
      ...reach,
      ...(isOnObject ? { lookAt: reach.transferPoint } : { gaze: [] }),
    });
    const isFit = (): boolean => this.cues.isAttentive && !this.cues.isGrasping;
    if (!(await performer.begin({ name: HANDOVER.reach, motion, isFit }))) return this.cues.isGrasping;
    this.outstretched ??= { rest: reach.trajectory && startOf(reach.trajectory) };
    const outcome = await this.watch(() => !performer.isCommanding, Infinity);
    await performer.interrupt(
      outcome === "grasped" ? "The object was taken early" : "The receiver looked away",
    );
    if (outcome !== "over") return outcome === "grasped";
    this.hooks.onHeldOut?.(reach.transferPoint);
    if (gaze.after !== gaze.during)
      await performer.command(() => ({ name: HANDOVER.look, motion: this.directions("after") }));
    return (await this.watch(() => false, this.settings.answerWithin)) === "grasped";
  }

  /** A glance aside is no distraction. */
  private async watch(isOver: () => boolean, seconds: number): Promise<"grasped" | "distracted" | "over"> {
    const { performer, settings } = this;
    const end = performer.now + seconds;
    const isSettled = (): boolean => this.cues.isGrasping || isOver();
    while (!isSettled()) {
      if (!(await performer.until(() => isSettled() || !this.cues.isAttentive, end - performer.now))) break;
      if (!(await performer.until(() => isSettled() || this.cues.isAttentive, settings.distractedAfter)))
        return "distracted";
    }
    return this.cues.isGrasping ? "grasped" : "over";
  }

  private async release(): Promise<boolean> {
    const cue = {
      name: HANDOVER.release,
      motion: this.directions("after"),
      isFit: () => this.cues.isGrasping,
    };
    const isSent = await this.performer.begin(cue);
    if (isSent) await this.performer.finish();
    return isSent;
  }

  /** The object has changed hands, so a failure now must not lead to giving it again. */
  private async withdrawAfterwards(): Promise<void> {
    try {
      await this.withdraw("ignoring");
    } catch (error) {
      if (!(error instanceof Ended && error.ending.status === "FAILED")) throw error;
      this.performer.note(`${this.performer.robot} did not withdraw its arm. ${error.ending.reason}`);
    }
  }

  /** `how` the arm treats the object on its way back. */
  private async withdraw(how: "holding" | "ignoring"): Promise<void> {
    const { performer, outstretched } = this;
    if (!outstretched) return;
    const things = this.cues.object ? [this.commission.request.object] : [];
    const request = { agent: performer.robot, joints: outstretched.rest, holding: [], [how]: things };
    await performer.command(async () => {
      const answer = request.joints ? await patiently(performer, { planner: "armMotion", request }) : {};
      return { name: HANDOVER.withdraw, motion: this.directions("after", answer) };
    });
    this.outstretched = undefined;
  }

  private directions(when: keyof Giving["gaze"], more: object = {}): Directions {
    const { receiver, object } = this.commission.request;
    const { cues } = this;
    const lookAt = (this.gaze[when] === "object" && cues.object) || cues.face;
    return directionsFrom("handover", { receiver, object, lookAt, ...more });
  }
}

function startOf({ jointNames, points: [first] }: Trajectory): Record<string, number> {
  return Object.fromEntries(jointNames.map((name, place) => [name, first.positions[place]]));
}
