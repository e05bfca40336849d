import type { Term } from "../../knowledge/index.js";
import { type Act, areRivals, isSameTrail, type Strand, type Trail } from "../../planning/index.js";
import { DeixisError } from "../../support/index.js";
import type { Result } from "../activity.js";
import { Errand } from "../errand.js";
import { robotsOf, textOf } from "../itinerary.js";
import type { Sighting } from "../sightings.js";
import type { Occupation } from "../undertaking.js";
import { Advice } from "./advice.js";
import { Allocator, type Course } from "./allocator.js";
import { type Crew, timed } from "./crew.js";
import { callOf, Fork, nextOf, type Way } from "./fork.js";
import { Impasse } from "./impasse.js";
import { type Deed, Lookout } from "./lookout.js";
import { stepFor } from "./steps.js";
import { Teaching } from "./teaching.js";

/** Sees one of a task's graphs through: it has the cheapest arc simulated and carried out, and follows the people. */
export class Shift {
  course: Course | undefined;
  occupation: Occupation | undefined;
  /** Kept from one course to the next while an arc is under way. */
  claims: readonly Term[] = [];
  /** The robots to which it last gave a command, and when by the crew's count. */
  latest: { readonly robots: readonly Term[]; readonly number: number } = { robots: [], number: 0 };
  /** The world or the graph has changed since it last asked which arcs are allowed. */
  isStirred = false;
  private readonly fork: Fork;
  private readonly lookout: Lookout;
  private readonly allocator: Allocator;
  private readonly impasse: Impasse;
  private teaching: Teaching | undefined;

  constructor(
    private readonly crew: Crew,
    readonly strand: Strand,
    private readonly end: (result: Extract<Result, { kind: "end" }>) => void,
  ) {
    this.fork = new Fork(strand, crew.brief.people.length > 0);
    this.lookout = new Lookout(this.fork, crew.casting, crew.means.surroundings);
    this.allocator = new Allocator(crew, strand);
    this.impasse = new Impasse(crew, strand, () => this.reset());
  }

  get isBusy(): boolean {
    return this.course !== undefined || this.allocator.isRunning;
  }

  /** True if anything came of it. */
  advance(): boolean {
    const { crew, strand } = this;
    if (strand.openings.length === 0 && !strand.traversal.hasDiscarded) {
      this.reset();
      return false;
    }
    this.survey();
    if (this.follow()) return true;
    if (this.isOutOfDate()) this.reset();
    else if (this.occupation || this.allocator.isRunning || crew.isPaused) return false;
    else if (this.course) this.begin(this.course);
    else return timed(crew.expenses, () => this.choose());
    return true;
  }

  /** Whether a person's action fits any way. */
  hear(sighting: Sighting): boolean {
    this.survey();
    const deed = this.lookout.reported(sighting);
    if (deed) this.take(deed);
    return deed !== undefined || (!this.teaching && this.lookout.keepIfEarly(sighting, this.course?.way));
  }

  /** The arc has been solved, by whomever. */
  solve(trail: Trail, isTrivial = false): void {
    const { crew, strand } = this;
    const { traversal } = strand;
    crew.collaboration.solve(strand, trail, isTrivial);
    this.fork.forget((way) => areRivals(way.trail, trail));
    if (strand.traversal !== traversal || this.teaching || !this.isUnderWay) this.reset();
  }

  /** A person takes over from the robot. */
  teach(): void {
    const { crew, course, strand } = this;
    const [step] = course?.steps ?? [];
    const [robot] = robotsOf(crew.brief, step?.agents ?? []);
    if (!course || robot === undefined)
      throw new DeixisError(
        "CONFLICT",
        `No robot is at work on ${strand.name}, so there is nothing to teach.`,
      );
    const { way, claims } = course;
    const pupil = { robot, hand: step.manipulation?.hand };
    const teaching = new Teaching(crew.means.surroundings.venue(), way, pupil, crew.brief.people);
    this.reset();
    [this.teaching, this.claims] = [teaching, claims];
    this.fork.narrowTo(way.trail, teaching.acts);
    crew.collaboration.branch("TEACH", strand, way.trail);
  }

  /** Stops all that it is doing, so as to look at the graph afresh. */
  reset(): void {
    this.drop();
    this.fork.forget();
    this.lookout.forget();
    [this.teaching, this.claims] = [undefined, []];
  }

  private get isUnderWay(): boolean {
    return !!this.teaching || this.fork.begun.length > 0 || !!this.occupation?.activity.isCommitted;
  }

  private isOutOfDate(): boolean {
    if (!this.isStirred || this.isUnderWay) return false;
    this.isStirred = false;
    return timed(this.crew.expenses, () => this.fork.isOutOfDate());
  }

  private survey(): void {
    const { crew, fork, course } = this;
    if (fork.isSurveyed) return;
    timed(crew.expenses, () => fork.survey(course?.way));
    this.allocator.abandon();
    if (course && !fork.ways.includes(course.way)) this.drop();
  }

  private follow(): boolean {
    const { crew, course, occupation } = this;
    const finished = this.fork.finished();
    if (finished) timed(crew.expenses, () => this.solve(finished.trail));
    const advised = occupation?.activity instanceof Advice && course ? nextOf(course.way) : undefined;
    const doing = occupation?.activity.isCommitted ? occupation.options : [];
    const deed = finished ? undefined : this.lookout.sighted(crew.brief.people, advised, doing);
    if (deed) this.take(deed);
    return finished !== undefined || deed !== undefined;
  }

  private take(deed: Deed): void {
    const { crew, course, teaching } = this;
    const moved = this.lookout.waysWith(deed);
    const step =
      this.occupation?.options.find(
        (each) => each.agent === deed.role.agents[0] && textOf(each) === callOf(deed.act),
      ) ?? stepFor(String(crew.nextNumber()), deed.act, deed.role, crew.brief);
    // A robot goes on with an arc that has nothing to do with theirs.
    const isUntouched = course && moved.every(({ trail }) => !areRivals(trail, course.way.trail));
    if (!isUntouched || !this.occupation?.activity.isCommitted) this.drop();
    this.fork.advance(moved);
    crew.record({ step, consequences: step.script });
    if (teaching?.take(crew.means.surroundings.venue(), deed.act)) this.learn(teaching, moved[0]);
  }

  private learn(teaching: Teaching, { trail, acts }: Way): void {
    const { crew } = this;
    const lesson = teaching.lesson(crew.means.surroundings.venue());
    this.teaching = undefined;
    if ("fault" in lesson) {
      crew.note(`Nothing was learnt. ${lesson.fault}`);
      this.reset();
    } else {
      crew.means.surroundings.record(crew.brief, { news: lesson, beliefs: [lesson] }, false);
      this.fork.narrowTo(trail, [...acts, ...teaching.rest], acts.length);
    }
  }

  private choose(): boolean {
    const ways = this.fork.best();
    const empty = ways.find((way) => !nextOf(way));
    const isStopping = (robot: Term): boolean => this.crew.means.links.to(robot).command?.cancel === true;
    if (empty) this.solve(empty.trail, empty.done === 0);
    else if (ways.length === 0) this.impasse.endure();
    else if (!this.latest.robots.some(isStopping))
      return this.allocator.start(ways, (verdict) => {
        if ("failure" in verdict) this.discard(ways[0].trail, verdict.failure);
        else [this.course, this.claims] = [verdict.course, verdict.course.claims];
      });
    return empty !== undefined;
  }

  private begin(course: Course): void {
    const { crew } = this;
    const [step] = course.steps;
    const robots = robotsOf(crew.brief, step.agents);
    const conclude = (result: Result): void => {
      // The robot may have finished after it was told to stop, and the world has to know.
      if (result.kind === "done") for (const each of result.steps) crew.record(each);
      if (this.occupation?.activity === activity) this.conclude(course, result);
    };
    const activity = robots.length > 0 ? new Errand(crew, step, conclude) : new Advice(crew, step, conclude);
    const others = (robots.length > 0 ? [] : this.lookout.openTo(step.agents[0]))
      .filter(({ act }) => callOf(act) !== textOf(step))
      .map(({ act, role }) => stepFor(String(crew.nextNumber()), act, role, crew.brief));
    if (robots.length > 0) this.latest = { robots, number: crew.nextNumber() };
    this.occupation = { options: [step, ...others], activity };
    activity.proceed();
  }

  private conclude({ way, steps: [step, ...rest], claims }: Course, result: Result): void {
    const { crew, fork, strand } = this;
    this.drop();
    if (result.kind === "end") this.end(result);
    else if (result.kind === "done") {
      fork.advance(fork.twinsOf(way));
      if (rest.length > 0) this.course = { way, steps: rest, claims };
    } else {
      crew.note(result.reason);
      if (this.teaching) this.reset();
      else if (this.allocator.noteLapse(nextOf(way) as Act, step)) return;
      else if (!strand.isNetwork) this.discard(way.trail, result.reason);
      else {
        this.reset();
        crew.collaboration.retryOrFail(strand, result.reason, true);
      }
    }
  }

  private discard(trail: Trail, reason: string): void {
    this.fork.forget((way) => isSameTrail(way.trail, trail));
    this.claims = [];
    timed(this.crew.expenses, () => this.crew.collaboration.discard(this.strand, trail, reason));
  }

  private drop(): void {
    const { occupation } = this;
    [this.course, this.occupation] = [undefined, undefined];
    occupation?.activity.stop();
    this.allocator.abandon();
    this.impasse.interrupt();
  }
}
