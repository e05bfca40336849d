import type { Term } from "../../knowledge/index.js";
import type { BranchKind, Brief, Collaboration, Plan, Strand, Trail } from "../../planning/index.js";
import { DeixisError, minBy } from "../../support/index.js";
import { Waits } from "../activity.js";
import { robotsOf } from "../itinerary.js";
import type { Sighting } from "../sightings.js";
import { type Charter, type Occupation, type Standing, Undertaking } from "../undertaking.js";
import { Casting } from "./casting.js";
import type { Crew, Expenses } from "./crew.js";
import { Shift } from "./shift.js";
import { CUFF } from "./teaching.js";

/** What a person's action means where no way expects it. */
const GESTURES = new Map<string, BranchKind>([
  ["raiseLeftArm", "TEACH"],
  ["raiseRightArm", "REDO"],
  [CUFF.grab, "REDO"],
]);

export interface Commissioned {
  /** The task graph's. */
  readonly id: string;
  readonly collaboration: Collaboration;
  readonly brief: Brief;
  readonly expenses: Expenses;
}

/** Takes a task's graphs to their roots, each at its own pace. */
export class GraphRun extends Undertaking implements Crew {
  readonly collaboration: Collaboration;
  readonly casting: Casting;
  readonly expenses: Expenses;
  private readonly shifts: readonly Shift[];
  private readonly waits = new Waits(this);
  private plan: Plan;
  private count = 0;

  constructor(
    charter: Charter,
    private readonly task: Commissioned,
  ) {
    super(charter);
    const { id, brief, collaboration, expenses } = task;
    [this.collaboration, this.expenses] = [collaboration, expenses];
    this.casting = new Casting(collaboration.task, brief, this.means.surroundings);
    this.shifts = collaboration.strands.map(
      (strand) => new Shift(this, strand, ({ status, reason }) => this.end(status, reason)),
    );
    this.plan = {
      id,
      brief,
      status: "SOLVED",
      branches: 1,
      first: [],
      steps: [],
      warnings: [],
      milliseconds: 0,
    };
  }

  get brief(): Brief {
    return this.task.brief;
  }

  override start(): void {
    const { surroundings, links } = this.means;
    const stir = (): void => {
      for (const shift of this.shifts) shift.isStirred = true;
    };
    this.waits.on(surroundings.onChange, stir);
    this.waits.on((listener) => this.collaboration.changes.subscribe(listener), stir);
    for (const robot of robotsOf(this.brief))
      this.waits.on(
        (listener) => links.to(robot).changes.subscribe(listener),
        () => {},
      );
    super.start();
  }

  claimsBeside(strand: Strand): ReadonlySet<Term> {
    return new Set(this.shifts.flatMap((shift) => (shift.strand === strand ? [] : shift.claims)));
  }

  isBusyBeside(strand: Strand): boolean {
    return this.shifts.some((shift) => shift.strand !== strand && shift.isBusy);
  }

  nextNumber(): number {
    return ++this.count;
  }

  hear(sighting: Sighting): boolean {
    if (this.ending || !this.brief.people.includes(sighting.agent)) return false;
    let isHeeded = true;
    this.serially(() => {
      isHeeded = this.shifts.some((shift) => shift.hear(sighting)) || this.obey(sighting);
    });
    return isHeeded;
  }

  /** Someone says that an arc has been solved. */
  solve(strand: Strand, trail: Trail): void {
    this.request(() => this.shiftOf(strand).solve(trail));
  }

  branch(kind: BranchKind, strand: Strand): void {
    this.request(() => this.open(kind, this.shiftOf(strand)));
  }

  protected get occupations(): Occupation[] {
    return this.shifts.flatMap(({ occupation }) => occupation ?? []);
  }

  /** Its plan is the arcs that are under way. */
  protected get standing(): Standing {
    const ahead = this.shifts.map(({ course }) => course?.steps ?? []);
    const steps = ahead.flat();
    if (steps.some((step) => !this.plan.steps.some(({ id }) => id === step.id))) {
      const linked = ahead.flatMap((own) =>
        own.map((step, index) => ({ ...step, next: own.slice(index + 1, index + 2).map(({ id }) => id) })),
      );
      this.plan = { ...this.plan, steps: linked, first: ahead.flatMap(([step]) => step?.id ?? []) };
    }
    return { plan: this.plan, taskGraph: this.task.id, replans: 0 };
  }

  protected advance(): void {
    const { collaboration } = this;
    while (!this.ending && collaboration.status === "RUNNING")
      if (!this.shifts.some((shift) => shift.advance())) return;
    this.end(collaboration.status === "SOLVED" ? "SUCCEEDED" : "FAILED", collaboration.failure);
  }

  protected stop(): void {
    this.waits.clear();
    for (const shift of this.shifts) {
      shift.reset();
      shift.strand.restore();
    }
  }

  private shiftOf(strand: Strand): Shift {
    return this.shifts[this.collaboration.strands.indexOf(strand)];
  }

  private open(kind: BranchKind, shift: Shift): void {
    if (kind === "TEACH") shift.teach();
    else {
      this.collaboration.depart(kind, shift.strand);
      shift.reset();
    }
  }

  /** A gesture is for the robot that it names, or else for the one that was given a command last. */
  private obey({ agent, name, arguments: [robot] = [] }: Sighting): boolean {
    const kind = GESTURES.get(name);
    const meant = this.shifts.filter(({ latest }) => robot === undefined || latest.robots.includes(robot));
    const shift = minBy(meant, ({ latest }) => -latest.number);
    if (!kind || !shift) return false;
    const refusal = refusalOf(() => this.open(kind, shift));
    if (refusal) this.note(`${agent} did ${name}, to no avail. ${refusal.message}`);
    return true;
  }

  /** A request that cannot be met is the caller's error, and does not end the execution. */
  private request(work: () => void): void {
    let refusal: DeixisError | undefined;
    this.serially(() => {
      refusal = refusalOf(work);
    });
    if (refusal) throw refusal;
  }
}

function refusalOf(work: () => void): DeixisError | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof DeixisError && error.code === "CONFLICT") return error;
    throw error;
  }
}
