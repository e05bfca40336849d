import { z } from "zod";
import type { Infeasible } from "../../assessment/index.js";
import { type AgentBody, distanceBetween, type Point, placedAt } from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import { grammarFor, type Remark, sayRemark } from "../../language/index.js";
import { badInput, withoutNulls } from "../../support/index.js";
import { signOf } from "../conventions/milestones.js";
import { velocitiesSchema, withVelocities } from "../conventions/pedestrians.js";
import { Premises } from "../conventions/premises.js";
import { sideSchema } from "../conventions/settings.js";
import { recalled, remembered, signsOf } from "../conventions/social-path.js";
import { poseOf } from "../floor/silhouette.js";
import type { Path } from "../navigation/path.js";
import { spotSchema, timeSchema } from "../schemas.js";
import type { Venue } from "../venue.js";
import { type GuideMemory, type GuideState, memorySchema } from "./memory.js";
import { type Situation, situationOf } from "./situation.js";
import { isLeading, isOver, nextMemory, refreshed, SLOWEST } from "./transitions.js";
import { journeyOf } from "./ways.js";

export const guideRequest = z.strictObject({
  agent: z.string(),
  person: z.string(),
  goal: spotSchema,
  time: timeSchema,
  memory: memorySchema.optional(),
  keep: sideSchema.optional(),
  velocities: velocitiesSchema.optional(),
  /** By default the person is seen while they have a body, and no wall hides it from the robot. */
  seen: z.boolean().optional(),
  language: z.string().default("en"),
});

type Request = z.output<typeof guideRequest>;

export interface Guidance {
  readonly state: GuideState;
  /** From 0 to 1. Absent while the person is not seen. */
  readonly commitment?: number;
  /** At which to follow the path now. */
  readonly speed: number;
  /** It has no points where the robot has nowhere to go. */
  readonly path: Path;
  readonly lookAt: readonly number[];
  /** To be said now, once. */
  readonly utterance?: string;
  readonly failure?: Infeasible;
  readonly memory: GuideMemory;
}

/** In metres a second squared. Its own speed is part of the commitment, so a quicker answer would make it surge. */
const [ACCELERATION, BRAKING] = [0.4, 0.8];
/** How far ahead on its path it looks, and from how near it speaks to someone whom it is winning back. */
const [GAZE, EARSHOT] = [2.5, 2];

/** One cycle of leading a person to a goal: Pandey 2012, section 6.4. */
export function guide(given: Venue, request: Request): Guidance {
  const { time, language } = request;
  grammarFor(language);
  const venue = withVelocities(given, request.velocities);
  const agent = venue.robot(request.agent);
  const id = venue.names.parseResource(request.person);
  const body = request.memory && !venue.scene.get(id) ? undefined : venue.person(request.person);
  const name = venue.nameOf({ id });
  const before = request.memory ?? firstMemory(name, body as AgentBody, time);
  if (before.person !== name) throw badInput(`The memory is of guiding ${before.person}, and not ${name}.`);
  if (time < before.time) throw badInput(`The time, ${time}, is before that of the memory, ${before.time}.`);

  const situation = situationOf(new Premises(venue, agent, poseOf(agent)), body, request);
  const sides = recalled(before.sides, time);
  let memory = nextMemory(before, situation, !request.memory);
  const keep = signOf(request.keep ?? venue.settings.conventions.keep);
  const journey = journeyOf(situation, memory, { keep, shown: signsOf(sides) });
  const { points = [], length, failure, shown = new Map() } = journey ?? {};
  const speed = Math.min(journey?.speed ?? 0, speedOf(request.memory, memory, situation));
  // It is not the person's fault if the robot is held up.
  if (isLeading(memory) && journey?.speed === 0) memory = refreshed(memory);
  if (failure && memory.deviation) memory = { ...memory, deviation: { ...memory.deviation, via: [] } };
  const remark = remarkOn(before, memory, situation, failure === undefined);
  return {
    state: memory.state,
    commitment: situation.regard?.commitment,
    speed,
    path: { points, length, failure },
    lookAt: gazeOf(memory, situation, points),
    utterance: remark && sayRemark(venue, language, remark, name),
    failure,
    memory: withoutNulls({
      ...memory,
      speed,
      sides: remembered(sides, shown, time),
      hasGreeted: memory.hasGreeted || remark === "followMe",
      hasInvited: memory.hasInvited || remark === "thisWay" || (remark === "followMe" && !!memory.deviation),
    }),
  };
}

function firstMemory(person: Term, body: AgentBody, time: number): GuideMemory {
  const lastPose = poseOf(body);
  const progress = { place: [lastPose[0], lastPose[1]] as const, time };
  return {
    person,
    state: "WAITING",
    time,
    speed: 0,
    sides: [],
    lastPose,
    lastSeen: time,
    progress,
    hasGreeted: false,
    hasInvited: false,
    losses: 0,
  };
}

/** What suits the person. Others may ask for less. */
function speedOf(before: GuideMemory | undefined, now: GuideMemory, situation: Situation): number {
  const { premises, regard, fullSpeed } = situation;
  if (now.state === "WAITING") return 0;
  const { slowBelow, waitBelow } = premises.venue.settings.guiding;
  const share = Math.max(0, (regard?.commitment ?? 0) - waitBelow) / (slowBelow - waitBelow || 1);
  const wanted = fullSpeed * (now.state === "SLOWING" ? SLOWEST + (1 - SLOWEST) * share : 1);
  if (!before) return wanted;
  const seconds = now.time - before.time;
  return Math.max(before.speed - BRAKING * seconds, Math.min(before.speed + ACCELERATION * seconds, wanted));
}

function remarkOn(
  before: GuideMemory,
  now: GuideMemory,
  { robot }: Situation,
  canGo: boolean,
): Remark | undefined {
  const isNew = now.state !== before.state;
  if (isOver(now)) return isNew ? (now.state === "ARRIVED" ? "arrived" : "givingUp") : undefined;
  if (now.asked !== undefined && before.asked === undefined) return "stillComing";
  if (now.state === "SEARCHING") return isNew && now.losses === 1 ? "whereAreYou" : undefined;
  if (!canGo) return undefined;
  const isFetching = now.state === "REENGAGING";
  if (isFetching && distanceBetween(robot.pose, now.lastPose) > EARSHOT) return undefined;
  if (!now.hasGreeted) return "followMe";
  const hasFetched = isFetching || before.state === "REENGAGING";
  return hasFetched && !now.hasInvited ? "thisWay" : undefined;
}

/** Ahead while all is well, and otherwise at the person, or where they may have gone. */
function gazeOf(
  memory: GuideMemory,
  { premises, person, robot }: Situation,
  points: readonly Point[],
): number[] {
  const level = premises.agent.anatomy.stance.eye.z;
  if (memory.state === "LEADING" && points.length > 0) {
    const ahead =
      points.find((point) => distanceBetween(point, robot.pose) >= GAZE) ?? points[points.length - 1];
    return [ahead[0], ahead[1], level];
  }
  if (person) return person.body.anatomy.stance.eye.toArray();
  const isThere = distanceBetween(memory.lastPose, robot.pose) < GAZE / 2;
  const [[x, y]] = placedAt(memory.lastPose, [[isThere ? GAZE : 0, 0]]);
  return [x, y, level];
}
