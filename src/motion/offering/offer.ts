import { z } from "zod";
import type { Infeasible } from "../../assessment/index.js";
import type { AgentBody, Body } from "../../geometry/index.js";
import { badInput, seededRandom } from "../../support/index.js";
import type { Arm } from "../arm/arm.js";
import { handAround, handsOf, heldBy, jointNamed } from "../arm/hands.js";
import { armFields, firstFeasible } from "../arm/requests.js";
import { SoftMotion } from "../arm/soft-motion.js";
import { timed } from "../arm/timing.js";
import { type Trajectory, timesOf, trajectoryOf } from "../arm/trajectory.js";
import type { Path } from "../navigation/path.js";
import type { Venue } from "../venue.js";
import { approach } from "./approach.js";
import { flightOf } from "./flight.js";
import { Giver } from "./giver.js";
import { Receiver } from "./receiver.js";
import { type Service, serve } from "./serving.js";
import { offerWeightsSchema } from "./settings.js";
import { atOutstretchedHand, isOpenTo, type TransferPoint, transferPoints } from "./transfer-points.js";

export const offerRequest = z.strictObject({
  ...armFields,
  giver: z.string(),
  receiver: z.string(),
  object: z.string(),
  mayDrive: z.boolean().default(false),
  /** Aim at a hand that the receiver holds out, if there is one. */
  toHand: z.boolean().default(true),
  weights: offerWeightsSchema.optional(),
});

type Request = z.output<typeof offerRequest>;

export interface Offer {
  /** Of the object's middle, as is its path. */
  readonly transferPoint?: readonly number[];
  readonly receivingHand?: "LEFT" | "RIGHT";
  /** It aims at a hand that is held out. */
  readonly toHand?: boolean;
  readonly objectPath: readonly (readonly number[])[];
  /** What the giver should look at, and when: the object. */
  readonly gaze: readonly { readonly time: number; readonly point: readonly number[] }[];
  readonly hand?: string;
  readonly trajectory?: Trajectory;
  readonly basePath?: Path;
  readonly failure?: Infeasible;
}

const noOffer = (failure: Infeasible): Offer => ({ objectPath: [], gaze: [], failure });

/** The human-aware manipulation planner of Sisbot 2008, chapter 4: where to hold something out, and how to get it there. */
export function offer(venue: Venue, request: Request): Offer {
  const [robot, person] = [venue.agent(request.giver), venue.agent(request.receiver)];
  if (robot.id === person.id) throw badInput(`${request.giver} cannot be both the giver and the receiver.`);
  const [object] = heldBy(venue, robot, [request.object]);
  const receiver = new Receiver(venue, person, request.weights);
  const ranked = transferPoints(receiver);
  const outstretched = request.toHand ? atOutstretchedHand(receiver, object, robot) : undefined;
  const points = outstretched ? [outstretched, ...nearestTo(outstretched, ranked)] : ranked;
  return firstFeasible(handsFor(venue, robot, object, request), (hand) =>
    offerBy(Giver.holding(venue, robot, object, { hand, locked: request.locked }), receiver, points, request),
  );
}

function nearestTo({ point }: TransferPoint, points: readonly TransferPoint[]): TransferPoint[] {
  return points.toSorted((one, other) => one.point.distanceTo(point) - other.point.distanceTo(point));
}

/** The hand that has the object, or else those that are free. The default body has one without a name. */
function handsFor(
  venue: Venue,
  robot: AgentBody,
  object: Body,
  { hand, locked = [] }: Request,
): (string | undefined)[] {
  const tree = robot.state.shape?.mechanism?.tree;
  if (!tree && hand === undefined && locked.length === 0) return [undefined];
  const hands = handsOf(venue, robot);
  for (const name of locked) if (tree) jointNamed(tree, name);
  const chosen = hand ?? handAround(robot, hands, object);
  if (chosen !== undefined) return [chosen];
  const busy = heldBy(venue, robot).map((body) => handAround(robot, hands, body));
  return hands.toSorted((one, other) => Number(busy.includes(one)) - Number(busy.includes(other)));
}

function offerBy(
  giver: Giver,
  receiver: Receiver,
  ranked: readonly TransferPoint[],
  { mayDrive, seed }: Request,
): Offer {
  const { venue, robot, object, moving, unfitness } = giver;
  if (unfitness) return noOffer(unfitness);
  // The giver's own test knows only what lies around the giver.
  const range = object.centre.distanceTo(receiver.chest) + 2 * receiver.person.anatomy.measures.armLength;
  const flight = flightOf(venue, venue.carriedBy(object), range, moving);
  const points = ranked.filter(
    (each) => isOpenTo(receiver, each, moving) && flight.isClear(each.point.toArray()),
  );
  const [name, person, thing] = [robot, receiver.person, object].map((body) => venue.nameOf(body));
  if (points.length === 0)
    return noOffer({
      reason: `There is no room for ${thing} where ${person} can see it and reach it.`,
      advice: [`Ask ${person} to turn, or to step into the open.`],
    });
  const random = seededRandom(seed);
  // A robot that may drive does not settle for a worse point.
  const here = serve(giver, receiver, mayDrive ? points.slice(0, 1) : points, random);
  if (here) return offerOf(here);
  const approached = mayDrive ? approach(giver, receiver, points, random) : undefined;
  if (approached && "service" in approached) {
    const { service, path, whole } = approached;
    const offered = whole ? carried(service, whole.arm, whole.motion, giver) : offerOf(service);
    return { ...offered, basePath: path };
  }
  const anyhow = mayDrive ? serve(giver, receiver, points, random) : undefined;
  if (anyhow) return offerOf(anyhow);
  const gap = Math.min(...points.map(({ point }) => point.distanceTo(giver.shoulder))) - giver.reach;
  return noOffer(
    approached ?? {
      reason:
        gap > 0
          ? `${person} is out of the reach of ${name}, by at least ${gap.toFixed(2)} m.`
          : `${name} has no clear way to bring ${thing} within the reach of ${person}.`,
      advice: [`Let ${name} drive, with mayDrive.`, `Ask ${person} to come before ${name}.`],
    },
  );
}

function offerOf(service: Service): Offer {
  const { giver, way } = service;
  const { arm, venue } = giver;
  if (arm) return carried(service, arm, timed(arm, way, { gentle: [giver.holdOf(arm), arm.hand] }), giver);
  const motion = new SoftMotion(way, [{ ...venue.settings.arm.hand, axes: [0, 1, 2] }]);
  return described(
    service,
    timesOf(motion).map((time) => ({ time, point: motion.at(time).positions })),
  );
}

/** `arm` is one of `giver`'s. */
function carried(service: Service, arm: Arm, motion: SoftMotion, giver: Giver): Offer {
  const hold = giver.holdOf(arm);
  const gaze = timesOf(motion).map((time) => ({
    time,
    point: arm.linkage.pointAt(hold, motion.at(time).positions).toArray(),
  }));
  return { ...described(service, gaze), hand: arm.options.hand, trajectory: trajectoryOf(arm, motion) };
}

function described({ transfer }: Service, gaze: Offer["gaze"]): Offer {
  return {
    transferPoint: transfer.point.toArray(),
    receivingHand: transfer.hand === "leftHand" ? "LEFT" : "RIGHT",
    toHand: transfer.isAtHand,
    objectPath: gaze.map(({ point }) => point),
    gaze,
  };
}
