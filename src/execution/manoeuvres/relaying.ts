import type { Term } from "../../knowledge/index.js";
import { type AnswerOf, type Commission, cuesOf } from "../../motion/index.js";
import { obtain } from "../../support/index.js";
import type { Ending } from "../dispatch.js";
import { ask, awaitPerson, take, takeFromPerson } from "./asking.js";
import { directionsFrom, drive, patiently } from "./driving.js";
import { Giving } from "./giving.js";
import { HANDOVER, wordsTo } from "./meeting.js";
import { Ended, failure, type Performer } from "./performer.js";

type Relay = AnswerOf<"relay">;
type Move = Relay["moves"][number];
type Exchange = Relay["handovers"][number];

/** One robot's share in a move or an exchange of the schedule. */
interface Part {
  readonly robot: Term;
  readonly start: number;
  readonly end: number;
  play(performer: Performer): Promise<void>;
}

/**
 * Each robot plays its parts in order, and begins one when all that the schedule has before it is done. So the order
 * holds however long anyone takes. If one robot fails, the others are stopped.
 */
export async function relay(leader: Performer, commission: Commission<"relay">): Promise<void> {
  const schedule = await patiently(leader, withFreeHelpers(leader, commission));
  leader.motion = directionsFrom(commission.planner, schedule);
  const parts = [
    ...schedule.moves.flatMap((move) => partsOfMove(leader, move)),
    ...schedule.handovers.flatMap((each) =>
      partsOfExchange(leader, schedule, each, commission.request.object),
    ),
  ].sort((one, other) => one.start - other.start);
  const scripts = new Map<Term, Part[]>();
  for (const part of parts) obtain(scripts, part.robot, () => []).push(part);
  const busy = [...scripts.keys()].find((robot) => !leader.mayEnlist(robot));
  if (busy !== undefined) throw failure(`${busy} is busy with another execution.`);

  const left = new Set(parts);
  const isDue = (part: Part): boolean =>
    parts.slice(0, parts.indexOf(part)).every((earlier) => earlier.end > part.start || !left.has(earlier));
  const failures: Ending[] = [];
  const playing = [...scripts].map(async ([robot, script]) => {
    const ending = await leader.enlist(robot, async (performer) => {
      for (const part of script) {
        await performer.until(() => isDue(part));
        await part.play(performer);
        left.delete(part);
        leader.wakeHelpers();
      }
    });
    if (ending.status === "SUCCEEDED") return;
    failures.push(ending);
    leader.post.serially(() => leader.cancel(`${robot} could not do its part of ${leader.order.name}`));
  });
  await Promise.all(playing);
  const worst = failures.find(({ status }) => status === "LOST") ?? failures[0];
  if (worst) throw new Ended(worst);
}

function withFreeHelpers(leader: Performer, { planner, request }: Commission<"relay">): Commission<"relay"> {
  const { venue, post } = leader;
  const offered = (request.helpers?.map((name) => venue.agent(name)) ?? venue.scene.agents).map((agent) =>
    venue.nameOf(agent),
  );
  const isFree = (robot: Term): boolean => leader.mayEnlist(robot) && post.means.links.to(robot).isConnected;
  const helpers = offered.filter((name) => venue.namesPerson(name) || isFree(name));
  return { planner, request: { ...request, helpers } };
}

/** A person comes to an exchange when it is asked for, and goes back or not as they please. */
function partsOfMove(leader: Performer, { agent, purpose, points, start, end }: Move): Part[] {
  const goal = points[points.length - 1];
  if (!leader.venue.namesPerson(agent)) {
    const way = { planner: "path", request: { agent, goal } } as const;
    return [{ robot: agent, start, end, play: (performer) => drive(performer, way, HANDOVER.approach) }];
  }
  const play = (performer: Performer): Promise<void> =>
    ask(performer, wordsTo(performer, agent, "makeWay"), { [agent]: goal });
  return purpose === "STEP_ASIDE" ? [{ robot: leader.robot, start, end, play }] : [];
}

function partsOfExchange(leader: Performer, { moves }: Relay, exchange: Exchange, object: Term): Part[] {
  const { giver, receiver, giverPose, receiverPose, transferPoint, start, end } = exchange;
  const { venue } = leader;
  const parties = { giver, receiver, object };
  const part = (robot: Term, play: Part["play"]): Part => ({ robot, start, end, play });
  const seconds = moves
    .filter(
      (move) => [giver, receiver].includes(move.agent) && venue.namesPerson(move.agent) && move.end <= start,
    )
    .reduce((total, move) => total + move.end - move.start, 0);

  if (venue.namesPerson(giver) && venue.namesPerson(receiver))
    return [
      part(leader.robot, async (performer) => {
        const places = { [giver]: giverPose, [receiver]: receiverPose };
        await ask(performer, wordsTo(performer, giver, "passItOn", receiver), places, parties);
        const isPassed = (): boolean => cuesOf(performer.venue, parties).isGrasping;
        await awaitPerson(performer, isPassed, seconds, `${giver} did not give ${object} to ${receiver}.`);
      }),
    ];
  if (venue.namesPerson(giver))
    return [
      part(receiver, (performer) =>
        takeFromPerson(performer, parties, { transferPoint, seconds, partner: giverPose }),
      ),
    ];

  let heldOutAt: readonly number[] | undefined;
  const onHeldOut = (point: readonly number[]): void => {
    heldOutAt = point;
    leader.wakeHelpers();
  };
  const giving = part(giver, (performer) =>
    new Giving(performer, { planner: "handover", request: parties }, { onHeldOut }).run({
      transferPoint,
      seconds,
      partner: receiverPose,
    }),
  );
  const taking = part(receiver, async (performer) => {
    await performer.until(() => heldOutAt !== undefined || cuesOf(performer.venue, parties).isGrasping);
    if (heldOutAt) await take(performer, parties, heldOutAt);
  });
  return venue.namesPerson(receiver) ? [giving] : [giving, taking];
}
