import { Matrix4, type Vector3 } from "three";
import type { Infeasible } from "../../assessment/index.js";
import {
  type AgentBody,
  type Body,
  type Bounds,
  heading,
  type Pose,
  raised,
  type Solid,
} from "../../geometry/index.js";
import { unique } from "../../support/index.js";
import { Arm } from "../arm/arm.js";
import type { Clearance } from "../arm/clearance.js";
import { collidingStart, unfitStart } from "../arm/excuses.js";
import { handAround, heldBy, linkFrame, linkPoint, loadsOf } from "../arm/hands.js";
import { leverageOf } from "../arm/levers.js";
import type { Mount } from "../arm/linkage.js";
import { agentAt } from "../floor/silhouette.js";
import type { Venue } from "../venue.js";
import { flightOf } from "./flight.js";

export interface GiverOptions {
  /** A link. The default body has none. */
  readonly hand?: string;
  readonly locked?: readonly string[];
}

/** Many points are tried, so each gets few restarts. */
const RESTARTS = 8;
/** Where the default body carries things, in arm's lengths ahead of its shoulders and below them. */
const CARRIED = 0.3;
/** Kept between the middle of the object and the rest of the robot, to leave room for the hand. */
const ELBOW_ROOM = 0.1;

/** A robot that stands somewhere with the object in its hand. */
export class Giver {
  readonly arm: Arm | undefined;
  /** The object as a free body. */
  readonly flight: Clearance;
  /** No point that it can reach is farther from `shoulder`. */
  readonly reach: number;
  readonly shoulder: Vector3;
  /** The robot without the arm that gives. */
  private readonly trunk: readonly Solid[];
  private readonly room: number;

  private constructor(
    readonly venue: Venue,
    readonly robot: AgentBody,
    readonly object: Body,
    private readonly options: GiverOptions,
  ) {
    const arm = this.armOn();
    this.arm = arm;
    const { centre, radius } = arm ? leverageOf(arm.linkage, this.holdOf(arm)).range : defaultRange(robot);
    [this.shoulder, this.reach] = [centre, radius];
    this.trunk = arm ? trunkOf(arm) : robot.solids;
    this.room = Math.min(ELBOW_ROOM, ...this.trunk.map((solid) => solid.distanceTo(object.centre)));
    this.flight = flightOf(venue, venue.carriedBy(object), 2 * radius, [robot, ...heldBy(venue, robot)]);
    this.flight.admit(object.centre.toArray());
  }

  /** An object that is not in its hand is imagined there. */
  static holding(venue: Venue, robot: AgentBody, object: Body, options: GiverOptions): Giver {
    const { hand } = options;
    const { centre, radius } = defaultRange(robot);
    const isThere = hand ? handAround(robot, [hand], object) : object.centre.distanceTo(centre) <= radius;
    if (isThere) return new Giver(venue, robot, object, options);
    const before = heading(robot.anatomy.stance.yaw).multiplyScalar(CARRIED * radius + object.radius);
    const place = hand ? linkPoint(robot, hand) : raised(centre, -CARRIED * radius).add(before);
    const held = object.with({ position: place.sub(object.centre).add(object.state.position) });
    const carried = venue.carriedBy(object).map((body) => body.carried(object, held));
    return new Giver(venue.imagining(...carried), robot, carried[0], options);
  }

  /** The robot, and all that goes where it goes. */
  get moving(): Body[] {
    const { venue, robot, object } = this;
    return unique([robot, ...venue.carriedBy(object), ...venue.carriedBy(robot)]);
  }

  at(pose: Pose): Giver {
    const { venue, robot, object } = this;
    const there = agentAt(robot, pose);
    const then = venue.imagining(there, ...this.moving.slice(1).map((body) => body.carried(robot, there)));
    return new Giver(then, then.agent(venue.nameOf(robot)), then.body(venue.nameOf(object)), this.options);
  }

  /** Its arm and its neck, and with `floor` its base too. */
  armOn(floor?: Bounds): Arm | undefined {
    const { venue, robot, object } = this;
    const { hand, locked } = this.options;
    if (!hand) return undefined;
    const held = loadsOf(venue, robot, hand, unique([object, ...heldBy(venue, robot)]));
    const root = robot.state.shape?.mechanism?.tree.root ?? hand;
    const cargo = (floor ? venue.carriedBy(robot) : [])
      .filter((body) => !held.some((load) => load.body === body))
      .map((body) => ({ body, link: root, grip: robot.matrix.clone().invert().multiply(body.matrix) }));
    return new Arm(venue, robot, {
      hand,
      locked,
      looks: true,
      loads: [...held, ...cargo],
      floor,
      restarts: RESTARTS,
    });
  }

  /** The middle of the object, as an arm of this giver carries it. Its axes start as the world's. */
  holdOf({ hand, options }: Arm): Mount {
    const grip = linkFrame(this.robot, options.hand)
      .invert()
      .multiply(new Matrix4().makeTranslation(this.object.centre));
    return { pivots: hand.pivots, matrix: grip.premultiply(hand.matrix) };
  }

  /** False where it surely cannot hold the object. */
  mayReach(point: Vector3): boolean {
    return (
      point.distanceTo(this.shoulder) <= this.reach &&
      this.trunk.every(
        (solid) => solid.depthInBox(point) < -this.room || solid.distanceTo(point) >= this.room,
      )
    );
  }

  /** Why it cannot set out, if it cannot. */
  get unfitness(): Infeasible | undefined {
    const { arm, flight, venue, robot, object } = this;
    return arm ? unfitStart(arm) : collidingStart(venue, robot, flight.contactsAt(object.centre.toArray()));
  }
}

/** The default body reaches from between its shoulders. */
function defaultRange({ anatomy: { stance, measures } }: AgentBody): { centre: Vector3; radius: number } {
  const [left, right = left] = stance.shoulders;
  return { centre: left.clone().lerp(right, 0.5), radius: measures.armLength };
}

function trunkOf({ linkage, hand, robot }: Arm): Solid[] {
  const shoulder = hand.pivots.find(({ freedom }) => !linkage.freedoms[freedom].isSluggish);
  return [...linkage.tree.links]
    .filter(([link]) => shoulder && !linkage.mount(link).pivots.includes(shoulder))
    .flatMap(([link, solids]) => solids.map((solid) => solid.movedBy(linkFrame(robot, link))));
}
