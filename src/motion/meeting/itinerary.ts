import type { Infeasible } from "../../assessment/index.js";
import type { Point, Pose } from "../../geometry/index.js";
import { sumOf } from "../../support/index.js";
import { Navigator } from "../navigation/navigator.js";
import type { Path } from "../navigation/path.js";
import { berthOf, botherOf, displacedBy, gapTo, SIDESTEP } from "./bystanders.js";
import type { Pass } from "./chains.js";
import type { Task } from "./meeting.js";
import type { Party } from "./party.js";
import { Placing } from "./placing.js";

export type MovePurpose = "CARRY" | "MEET" | "STEP_ASIDE" | "RETURN";

export interface Leg {
  readonly party: Party;
  readonly purpose: MovePurpose;
  readonly path: Path;
  readonly standsUp: boolean;
}

/** Why a plan cannot be carried out. */
export interface Hitch {
  readonly failure: Infeasible;
  /** One who was counted on to make way, and cannot. */
  readonly blocker?: Party;
}

/** Between one who has stepped aside and whoever passes. */
const ELBOW_ROOM = 0.2;
/** One whose way back has become so many times as long as the way out counts as shut out. */
const FARTHER = 2;

/**
 * Turns a chain of exchanges into steps that can be taken one after the other, each while everyone else stands
 * still. Whoever is in the way steps aside first: Gharbi 2015, section 2.4.2.3.
 */
export class Itinerary {
  steps: readonly (Leg | Pass)[] = [];
  private placing: Placing;

  constructor(private readonly task: Task) {
    this.placing = new Placing(task.venue, task.grid);
  }

  /** The people who have been asked to step aside. */
  get disturbed(): Party[] {
    return this.steps.flatMap((step) =>
      "party" in step && step.purpose === "STEP_ASIDE" && step.party.isPerson ? step.party : [],
    );
  }

  follow(chain: readonly Pass[]): Hitch | undefined {
    for (const pass of chain) {
      // The holder goes first, except that a robot has to know where its person will be.
      const isGiverFirst = pass.giver.isPerson || !pass.receiver.isPerson;
      const { steps, placing } = this;
      const hitch = this.meet(pass, isGiverFirst);
      if (!hitch) continue;
      Object.assign(this, { steps, placing });
      if (this.meet(pass, !isGiverFirst)) return hitch;
    }
    this.goBack();
    return undefined;
  }

  private meet(pass: Pass, isGiverFirst: boolean): Hitch | undefined {
    const { giver, receiver, exchange } = pass;
    const others = this.task.yielding.filter((party) => party !== giver && party !== receiver);
    const site = [exchange.giver, exchange.receiver];
    const room = Math.max(giver.silhouette.outer, receiver.silhouette.outer);
    const moves = [
      () => this.go(giver, exchange.giver, "CARRY", pass.giverStands, others, site),
      () => this.go(receiver, exchange.receiver, "MEET", pass.receiverStands, others, site),
    ];
    const [first, second] = isGiverFirst ? moves : moves.toReversed();
    const between = (): Party[] => displacedBy(this.task, pass, (party) => this.placing.poseOf(party));
    const hitch = first() ?? second() ?? this.clear(between(), [site], room);
    if (!hitch) this.steps = [...this.steps, pass];
    return hitch;
  }

  private go(
    party: Party,
    goal: Pose,
    purpose: MovePurpose,
    stands: boolean,
    others: readonly Party[],
    site: readonly Point[],
  ): Hitch | undefined {
    let path = this.placing.pathOf(party, goal);
    if (others.length > 0 && (path.failure || path.length)) {
      const free = this.placing.pathOf(
        party,
        goal,
        others.map(({ agent }) => agent),
      );
      if (free.failure) return { failure: free.failure };
      const blockers = others.filter(
        (other) => gapTo(free.points, this.placing.poseOf(other)) < berthOf(this.task, party, other),
      );
      if (blockers.length > 0 && (path.failure || this.isWorthAsking(blockers, party, path, free))) {
        const hitch = this.clear(blockers, [free.points, site], party.silhouette.outer);
        if (hitch && path.failure) return hitch;
        path = this.placing.pathOf(party, goal);
      }
    }
    if (path.failure) return { failure: path.failure };
    this.take(party, purpose, path, stands);
    return undefined;
  }

  private isWorthAsking(blockers: readonly Party[], party: Party, round: Path, free: Path): boolean {
    const { time, busy } = this.task.prices;
    const detour = ((round.length ?? 0) - (free.length ?? 0)) / party.traits.walkingSpeed;
    return detour * (time + busy(party)) > botherOf(this.task, blockers);
  }

  /** One blocker may be in the way of another, so whoever can get out goes first. */
  private clear(
    blockers: readonly Party[],
    ways: readonly (readonly Point[])[],
    room: number,
  ): Hitch | undefined {
    if (blockers.length === 0) return undefined;
    const gone = blockers.find((blocker) => this.stepAside(blocker, ways, room));
    if (gone)
      return this.clear(
        blockers.filter((blocker) => blocker !== gone),
        ways,
        room,
      );
    const [blocker] = blockers;
    const reason = `${blocker.name} is in the way, and has no room to step aside.`;
    return { blocker, failure: { reason, advice: [`Ask ${blocker.name} to make way.`] } };
  }

  private stepAside(party: Party, ways: readonly (readonly Point[])[], room: number): boolean {
    const { forbiddenRadius } = this.task.venue.settings.floor;
    const needed = Math.max(forbiddenRadius, room + party.silhouette.outer) + ELBOW_ROOM;
    const navigator = new Navigator(this.placing.floorOf(party));
    const { search, posesTo } = navigator.floor.explore({
      isGoal: (_, pose) => ways.every((way) => gapTo(way, pose) >= needed),
    });
    if (search.goal === undefined) return false;
    const poses = posesTo(search.goal);
    const [x, y] = poses[poses.length - 1];
    this.take(party, "STEP_ASIDE", navigator.finish(poses, [x, y]), party.rises);
    return true;
  }

  /** Whoever can goes back, the last to have moved first. The target keeps its place, and so does one whom it shuts out. */
  private goBack(): void {
    const walkers = new Set(this.steps.toReversed().flatMap((step) => ("party" in step ? step.party : [])));
    walkers.delete(this.task.target);
    for (let before = Infinity; walkers.size < before; ) {
      before = walkers.size;
      for (const party of walkers) {
        const path = this.placing.pathHome(party);
        const isFar = (path.length ?? Infinity) > FARTHER * this.distanceOf(party) + SIDESTEP;
        if (!isFar && walkers.delete(party)) this.take(party, "RETURN", path, false);
      }
    }
  }

  private distanceOf(party: Party): number {
    const own = this.steps.flatMap((step) => ("party" in step && step.party === party ? step.path : []));
    return sumOf(own, ({ length = 0 }) => length);
  }

  private take(party: Party, purpose: MovePurpose, path: Path, stands: boolean): void {
    const [start, end] = [path.points[0], path.points[path.points.length - 1]];
    const standsUp = stands && !this.placing.isRisen(party);
    if (!path.length && start[2] === end[2] && !standsUp) return;
    this.steps = [...this.steps, { party, purpose, path, standsUp }];
    this.placing = this.placing.with(party, purpose === "RETURN" ? party.home : end, stands);
  }
}
