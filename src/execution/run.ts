import { type Brief, isPassive, type PastAction, type Progress } from "../planning/index.js";
import type { Activity, Finished, Result, Setback } from "./activity.js";
import { Errand } from "./errand.js";
import {
  type Duty,
  type ExecutablePlan,
  type Itinerary,
  itineraryOf,
  robotsOf,
  textOf,
} from "./itinerary.js";
import { Recovery, type Remedy } from "./recovery.js";
import { type Sighting, Sightings } from "./sightings.js";
import { type Charter, type Occupation, type Standing, Undertaking } from "./undertaking.js";
import { Vigil } from "./vigil.js";

/** Takes a plan, and those that replace it, to the end. */
export class Run extends Undertaking {
  private itinerary: Itinerary;
  private readonly activities = new Map<string, Occupation>();
  private readonly recovery: Recovery;
  private readonly sightings = new Sightings(this);
  /** Why the plan has been given up, until there is a new one. */
  private setback: string | undefined;

  constructor(
    charter: Charter,
    private plan: ExecutablePlan,
  ) {
    super(charter);
    this.itinerary = itineraryOf(plan);
    this.recovery = new Recovery(this.means);
  }

  get brief(): Brief {
    return this.plan.brief;
  }

  hear(sighting: Sighting): boolean {
    if (this.ending || !this.brief.people.includes(sighting.agent)) return false;
    let isHeeded = true;
    this.serially(() => {
      const heard = this.sightings.add(sighting, this.itinerary);
      isHeeded = heard !== undefined;
      if (heard && !heard.isForeseen && !this.recovery.isSearching) this.surprise(heard.action);
    });
    return isHeeded;
  }

  override record(finished: Finished): void {
    this.recovery.noteSuccess(finished.step);
    super.record(finished);
  }

  protected get occupations(): Occupation[] {
    return [...this.activities.values()];
  }

  protected get standing(): Standing {
    const { plan, recovery, setback } = this;
    const isReplanning = setback !== undefined || recovery.isSearching;
    return { plan, replans: recovery.replans, message: setback, isReplanning };
  }

  protected stop(): void {
    this.recovery.abandon();
    this.stopActivities(() => true);
  }

  protected advance(): void {
    while (!this.ending) {
      if (this.setback !== undefined && !this.isCommitted) {
        if (!this.recovery.isSearching) this.replan(this.setback);
        return;
      }
      const duties = this.itinerary.duties();
      if (duties.length === 0 && this.setback === undefined) this.end("SUCCEEDED");
      else if (!duties.some((duty) => this.attend(duty))) return;
    }
  }

  /** True if anything came of it. */
  private attend(duty: Duty): boolean {
    const [step] = duty.options;
    const isRobots = robotsOf(this.brief, step.agents).length > 0;
    if (duty.options.every(isPassive)) {
      this.conclude(duty, { kind: "done", steps: [{ step }] });
      return true;
    }
    const seen = isRobots || this.setback !== undefined ? undefined : this.sightings.take(duty.options);
    if (seen && "step" in seen) this.conclude(duty, { kind: "done", steps: [seen] });
    else if (seen) this.surprise(seen.surprise);
    else if (this.activities.has(duty.key) || (isRobots && this.setback !== undefined)) return false;
    else this.begin(duty, isRobots);
    return true;
  }

  private begin(duty: Duty, isRobots: boolean): void {
    const conclude = (result: Result): void => {
      if (this.activities.get(duty.key)?.activity === activity) this.conclude(duty, result);
      // The robot finished after it was told to stop, and the world has to know.
      else if (result.kind === "done") for (const each of result.steps) this.record(each);
    };
    const last = this.done.findLast((step) => !isPassive(step));
    const activity: Activity = isRobots
      ? new Errand(this, duty.options[0], conclude)
      : new Vigil(this, {
          options: duty.options,
          itinerary: this.itinerary,
          request: last?.script?.role === "robot" ? last.utterance : undefined,
          progress: () => this.progress,
          doubt: (reason) => this.doubt(reason),
          conclude,
        });
    this.activities.set(duty.key, { options: duty.options, activity });
    activity.proceed();
  }

  private conclude({ key }: Duty, result: Result): void {
    this.activities.get(key)?.activity.stop();
    this.activities.delete(key);
    if (result.kind === "end") this.end(result.status, result.reason);
    else if (result.kind === "setback") this.giveUpPlan(result);
    else {
      // A search that began on a mere doubt no longer starts from where things stand.
      this.recovery.abandon();
      for (const { step } of result.steps) this.itinerary.complete(step);
      for (const each of result.steps) this.record(each);
      const { step } = result.steps[result.steps.length - 1];
      if (step.deadEnd)
        this.giveUpPlan({
          reason: `${step.agent} chose ${textOf(step)}, after which the plan cannot go on.`,
        });
    }
  }

  private surprise(action: PastAction): void {
    this.sightings.allowFor();
    this.giveUpPlan({ reason: `${action.agents[0]} did ${textOf(action)}, which the plan did not foresee.` });
  }

  /** Commands that are under way run to their end, and people are watched until then. */
  private giveUpPlan(setback: Setback): void {
    this.note(setback.reason);
    this.setback = setback.reason;
    this.recovery.abandon();
    this.recovery.noteSetback(setback);
    this.stopActivities((activity) => activity instanceof Errand && !activity.isCommitted);
  }

  private replan(reason: string): void {
    this.stopActivities(() => true);
    this.search((remedy) =>
      "plan" in remedy ? this.adopt(remedy.plan) : this.end("FAILED", `${reason} ${remedy.failure}`),
    );
  }

  /** If there is no better plan, the execution goes on waiting with the one that it has. */
  private doubt(reason: string): void {
    if (this.setback !== undefined || this.isCommitted) return;
    this.search((remedy) => {
      if (!("plan" in remedy) || this.isCommitted) return;
      this.note(reason);
      this.adopt(remedy.plan);
    });
  }

  private search(receive: (remedy: Remedy) => void): void {
    this.sightings.allowFor();
    this.recovery.replan(this.brief, this.progress, (remedy) => this.serially(() => receive(remedy)));
  }

  private adopt(plan: ExecutablePlan): void {
    this.stopActivities(() => true);
    this.recovery.replans++;
    this.setback = undefined;
    this.plan = plan;
    this.itinerary = itineraryOf(plan);
  }

  private get isCommitted(): boolean {
    return this.occupations.some(({ activity }) => activity.isCommitted);
  }

  private get progress(): Progress {
    return { agendas: this.plan.tasks.agendas, open: this.itinerary.open, past: [...this.past] };
  }

  private stopActivities(isMeant: (activity: Activity) => boolean): void {
    for (const [key, { activity }] of this.activities) {
      if (!isMeant(activity)) continue;
      this.activities.delete(key);
      activity.stop();
    }
  }
}
