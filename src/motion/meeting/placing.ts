import { type Body, directionTo, distanceBetween, type Grid, type Pose } from "../../geometry/index.js";
import { Comfort, type ComfortWeights } from "../comfort/comfort.js";
import { Floor } from "../floor/floor.js";
import { agentAt } from "../floor/silhouette.js";
import { Navigator } from "../navigation/navigator.js";
import type { Path } from "../navigation/path.js";
import type { Venue } from "../venue.js";
import type { Party } from "./party.js";

interface Place {
  readonly pose: Pose;
  readonly isRisen: boolean;
}

/** Where everyone is at one point of a plan. It never changes. */
export class Placing {
  constructor(
    private readonly origin: Venue,
    private readonly grid: Grid,
    private readonly weights?: ComfortWeights,
    private readonly places: ReadonlyMap<Party, Place> = new Map(),
  ) {}

  poseOf(party: Party): Pose {
    return this.places.get(party)?.pose ?? party.home;
  }

  isRisen(party: Party): boolean {
    return this.places.get(party)?.isRisen ?? false;
  }

  with(party: Party, pose: Pose, isRisen: boolean): Placing {
    const places = new Map(this.places).set(party, { pose, isRisen });
    return new Placing(this.origin, this.grid, this.weights, places);
  }

  /** With everyone in place, except one who is left as the scene has it. */
  venue(except?: Party): Venue {
    const moved = [...this.places].filter(([party, { pose }]) => party !== except && pose !== party.home);
    return this.origin.imagining(...moved.flatMap(([party, place]) => this.bodiesAt(party, place)));
  }

  /** The party keeps its own body, so that the seat that it left is not in its way. */
  floorOf(party: Party, ignoring: readonly Body[] = []): Floor {
    return new Floor(this.venue(party), party.agent, this.grid, { start: this.poseOf(party), ignoring });
  }

  /** A comfortable path, among everyone else but those that are ignored. */
  pathOf(party: Party, goal: Pose, ignoring: readonly Body[] = []): Path {
    const start = this.poseOf(party);
    const isThere = distanceBetween(start, goal) < 1e-9;
    if (isThere && (party.silhouette.isRound || start[2] === goal[2]))
      return { points: [start, goal], length: 0, cost: 0 };
    const floor = this.floorOf(party, ignoring);
    const { venue } = floor;
    const minding = party.isPerson
      ? []
      : venue.people.filter(({ id }) => !ignoring.some((body) => body.id === id));
    return new Navigator(floor, new Comfort(venue, party.agent, this.weights, minding)).pathTo(goal);
  }

  /** A seat may be nearer to its table than anyone would walk, so then the way out is taken in reverse. */
  pathHome(party: Party): Path {
    const forwards = this.pathOf(party, party.home);
    if (!forwards.failure || !party.silhouette.isRound) return forwards;
    const here = this.poseOf(party);
    const out = this.with(party, party.home, false).pathOf(party, here);
    const isTaken = this.floorOf(party).obstacleAt(party.home)?.body;
    if (out.failure || (isTaken !== undefined && this.origin.scene.agent(isTaken))) return forwards;
    const back = out.points.toReversed();
    const between = back.slice(1, -1).map(([x, y], index): Pose => [x, y, directionTo(back[index], [x, y])]);
    return { ...out, points: [here, ...between, party.home] };
  }

  private bodiesAt({ agent }: Party, { pose, isRisen }: Place): Body[] {
    const there = agentAt(agent, pose, isRisen ? "STANDING" : undefined);
    return [there, ...this.origin.carriedBy(agent).map((body) => body.carried(agent, there))];
  }
}
