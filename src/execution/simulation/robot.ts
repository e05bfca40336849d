import type { Term } from "../../knowledge/index.js";
import type { Step } from "../../planning/index.js";
import { messageOf, type Unsubscribe } from "../../support/index.js";
import { type Command, type CommandReport, directionsOf } from "../links.js";
import type { Supervisor } from "../supervisor.js";
import type { Temper } from "./behaviour.js";
import { strideOf } from "./movement.js";
import { following, respond } from "./partner.js";
import { enact, type Stage } from "./stage.js";

const LONGEST_ABSENCE_SECONDS = 5;
/** Seconds between two poses of a robot that moves. */
const TICK = 0.1;
/** At a high tempo, the motions of these planners skip poses rather than report more than so many a second. */
const UNSTEERED = ["manipulate", "armMotion", "path"];
const MOST_FRAMES = 200;

/** Keeps to the protocol as a real robot should: it carries out each id once, and repeats its report when asked again. */
export class SimulatedRobot {
  /** Undefined while it is still at work. */
  private readonly reports = new Map<string, CommandReport | undefined>();
  /** The command that it is at work on, as it last came. */
  private latest: Command | undefined;
  /** Disconnects it, or while it is away keeps it from coming back. */
  private leave: Unsubscribe = () => {};
  private isConnected = false;
  /** Breaks off the command over which it is taking its time. */
  private interrupt = (): void => {};

  constructor(
    private readonly id: Term,
    private readonly stage: Stage,
    private readonly supervisor: Supervisor,
    private readonly temper: Temper,
  ) {
    this.connect();
  }

  stop(): void {
    this.latest = undefined;
    this.disconnect();
  }

  private disconnect(): void {
    this.isConnected = false;
    this.leave();
  }

  private connect(): void {
    this.isConnected = true;
    this.leave = this.supervisor.means.links.to(this.id).connect((command) => {
      this.temper.log?.("received", command);
      // A real robot does not answer in the middle of being spoken to.
      queueMicrotask(() => void this.receive(command));
    });
  }

  private async receive(command: Command): Promise<void> {
    const { id, cancel } = command;
    const { reports, temper } = this;
    if (!this.isConnected) return;
    this.latest = command;
    if (cancel) this.interrupt();
    if (!reports.has(id) && cancel) reports.set(id, { id, status: "CANCELLED" });
    else if (!reports.has(id)) {
      const isDropped = temper.random() < temper.disconnections;
      if (isDropped) this.drop();
      // The line may have gone before the command got through.
      if (isDropped && temper.random() < 0.5) return;
      reports.set(id, undefined);
      temper.log?.("begun", command);
      reports.set(id, await this.carryOut(command));
    }
    const report = reports.get(id);
    if (!report || !this.isConnected) return;
    temper.log?.("reported", command);
    this.supervisor.reportCommand(report);
    // A command that the server knows to have ended is never sent again.
    reports.delete(id);
  }

  private async carryOut(command: Command): Promise<CommandReport> {
    const { id, name } = command;
    const step = this.supervisor.stepOf(id);
    const { pace } = this.temper;
    if (pace > 0 && !directionsOf(command) && !(await this.spend(pace))) return { id, status: "CANCELLED" };
    if (this.temper.random() < this.temper.failures)
      return { id, status: "FAILED", message: "a simulated failure." };
    try {
      if (directionsOf(command) && !(await this.move(id))) return { id, status: "CANCELLED" };
      // The stages of a geometric action have done all that there is to do.
      if (step?.name === name && !step.manipulation && !directionsOf(command)?.stages)
        await enact(this.stage, directionsOf(command) ? this.withoutShown(step) : step);
      return { id, status: "SUCCEEDED" };
    } catch (error) {
      return { id, status: "FAILED", message: messageOf(error) };
    }
  }

  /** False if it was stopped on the way. */
  private async move(id: string): Promise<boolean> {
    const { surroundings } = this.supervisor.means;
    const { tempo } = this.temper;
    const planner = this.latest && directionsOf(this.latest)?.planner;
    const tick = UNSTEERED.includes(`${planner}`) ? Math.max(TICK, tempo / MOST_FRAMES) : TICK;
    for (let elapsed = tick; ; elapsed += tick) {
      await this.spend(tick / tempo);
      const command = this.latest;
      const directions = command?.id === id && !command.cancel ? directionsOf(command) : undefined;
      if (!command || !directions) return false;
      const venue = surroundings.venue();
      const { bodies, isLast } = strideOf(venue, this.id, directions, elapsed, tick);
      await this.stage.move([...bodies, ...following(venue, this.id, command, tick)]);
      if (!isLast) continue;
      await respond(this.stage, () => surroundings.venue(), this.id, command);
      return true;
    }
  }

  /** What the motion has brought about is not brought about again. */
  private withoutShown(step: Step): Step {
    const { script } = step;
    const added = script?.news.added.filter((fact) => !this.supervisor.means.surroundings.holds(fact)) ?? [];
    return { ...step, script: script && { ...script, news: { ...script.news, added } } };
  }

  /** False if it was interrupted. */
  private spend(seconds: number): Promise<boolean> {
    return new Promise((resolve) => {
      const stopTimer = this.supervisor.means.clock.after(1000 * seconds, () => resolve(true));
      this.interrupt = () => {
        stopTimer();
        resolve(false);
      };
    });
  }

  private drop(): void {
    this.disconnect();
    this.leave = this.supervisor.means.clock.after(
      1000 * LONGEST_ABSENCE_SECONDS * this.temper.random(),
      () => this.connect(),
    );
  }
}
