import { angleBetween, distanceBetween, type Pose } from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import { type Remark, sayRemark } from "../../language/index.js";
import { type Commission, cuesOf, type Stage, type Trajectory } from "../../motion/index.js";
import { drive, patiently } from "./driving.js";
import { failure, type Performer } from "./performer.js";

/** The commands of a handover, which a robot must know beside its domain's actions. */
export const HANDOVER = {
  approach: "handover_approach",
  signal: "handover_signal",
  reach: "handover_reach",
  look: "handover_look",
  release: "handover_release",
  withdraw: "handover_withdraw",
  take: "handover_take",
} as const;

export interface Meeting {
  readonly transferPoint: readonly number[];
  /** Where the robot's partner is to stand, and how long it takes them to get there. */
  readonly partner: Pose;
  readonly seconds: number;
}

/** A partner who has gone elsewhere on each of so many approaches does not want to meet. */
const MOST_APPROACHES = 5;
/** In radians. */
const FACING = 0.3;

/** Drives to where the object is to change hands. If the partner has left their way there by then, another place is chosen. */
export async function meet(
  performer: Performer,
  commission: Commission<"handover">,
  role: "giver" | "receiver",
): Promise<Meeting> {
  const { robot, post } = performer;
  const { placeWithin } = performer.venue.settings.protocol;
  const other = role === "giver" ? "receiver" : "giver";
  const isNear = (party: typeof role, place: Pose, angle = Math.PI): boolean => {
    const here = cuesOf(performer.venue, commission.request)[party];
    return distanceBetween(here, place) <= placeWithin && angleBetween(here[2], place[2]) <= angle;
  };
  for (let approaches = 0; approaches < MOST_APPROACHES; approaches++) {
    const answer = await patiently(performer, commission);
    const ways = { giver: answer.giverPath?.points ?? [], receiver: answer.receiverPath?.points ?? [] };
    const [own, theirs] = [ways[role], ways[other]];
    const goal = own[own.length - 1];
    if (!isNear(role, goal, FACING)) {
      const request = { agent: robot, goal, weights: commission.request.weights };
      await drive(performer, { planner: "path", request }, HANDOVER.approach);
      // Its last pose may come a moment after its report.
      if (!(await performer.until(() => isNear(role, goal, FACING), post.means.patience.settleWithin)))
        throw failure(`${robot} reported that it had come to the meeting place, but it is not there.`);
    }
    if (theirs.some((point) => isNear(other, point)))
      return {
        transferPoint: answer.transferPoint ?? [],
        partner: theirs[theirs.length - 1],
        seconds: answer.duration ?? 0,
      };
  }
  throw failure(`${robot} could not catch up with its partner in ${MOST_APPROACHES} approaches.`);
}

/** Nothing is said to a robot. */
export function wordsTo(
  { venue, language }: Performer,
  agent: Term,
  remark: Remark,
  other?: Term,
): string | undefined {
  return venue.namesPerson(agent) ? sayRemark(venue, language, remark, agent, { other }) : undefined;
}

export interface Reach {
  readonly transferPoint: readonly number[];
  /** Absent for a robot without a URDF. */
  readonly trajectory?: Trajectory;
  /** Of a geometric action. */
  readonly stages?: readonly Stage[];
  readonly duration: number;
}

/** To a person, by HAMP. Across a counter or through a slot that may find nothing, and then the meeting's own point serves. */
export async function planReach(
  performer: Performer,
  { request }: Commission<"handover">,
  meeting: Meeting,
): Promise<Reach> {
  const { giver, receiver, object } = request;
  const { venue } = performer;
  const [hasBody, hasJoints] = [
    cuesOf(venue, request).object !== undefined,
    venue.agent(giver).state.shape?.mechanism,
  ];
  const offer =
    hasBody && venue.namesPerson(receiver)
      ? await performer.ask("offer", { giver, receiver, object })
      : undefined;
  const { reachTime } = venue.settings.protocol;
  if (offer?.transferPoint)
    return { ...offer, transferPoint: offer.transferPoint, duration: offer.gaze.at(-1)?.time ?? reachTime };
  const { transferPoint } = meeting;
  if (!hasJoints) return { transferPoint, duration: reachTime };
  const toPoint = { agent: giver, position: transferPoint, holding: hasBody ? [object] : [], gentle: true };
  const answer = await patiently(performer, { planner: "armMotion", request: toPoint });
  return { ...answer, transferPoint, duration: answer.trajectory?.duration ?? reachTime };
}
