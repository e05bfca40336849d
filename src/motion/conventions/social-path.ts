import { z } from "zod";
import type { Point } from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import { startOf } from "../navigation/plan-path.js";
import { spotSchema, timeSchema } from "../schemas.js";
import type { Venue } from "../venue.js";
import type { Sign } from "./bending.js";
import { type Journey, Traveller } from "./journey.js";
import { sideOf, signOf } from "./milestones.js";
import { partiesOf } from "./parties.js";
import { pedestrianOf, velocitiesSchema, withVelocities } from "./pedestrians.js";
import { Premises } from "./premises.js";
import { sideSchema } from "./settings.js";

/** For each person: the side that the robot has shown them, and when it last did. */
export const sidesSchema = z.array(z.tuple([z.string(), sideSchema, timeSchema])).max(10_000);
type ShownSides = z.output<typeof sidesSchema>;

export const socialPathRequest = z.strictObject({
  agent: z.string(),
  goal: spotSchema,
  from: spotSchema.optional(),
  keep: sideSchema.optional(),
  velocities: velocitiesSchema.optional(),
  time: timeSchema.default(0),
  memory: z.strictObject({ sides: sidesSchema }).optional(),
});

export interface Group {
  readonly members: readonly Term[];
  /** The means of the members'. */
  readonly pose: readonly number[];
  readonly velocity: Point;
}

export interface SocialPath extends Omit<Journey, "shown" | "intrusion"> {
  readonly groups: readonly Group[];
  readonly memory: { readonly sides: ShownSides };
}

/** For so many seconds a side is remembered for someone who is no longer in the way, or no longer seen. */
const RECALL = 2;

export function planSocialPath(given: Venue, request: z.output<typeof socialPathRequest>): SocialPath {
  const venue = withVelocities(given, request.velocities);
  const agent = venue.robot(request.agent);
  const premises = new Premises(venue, agent, startOf(agent, request.from));
  const people = venue.people.map((person) => pedestrianOf(premises, person));
  const parties = partiesOf(premises, people);
  const sides = recalled(request.memory?.sides, request.time);
  const {
    shown,
    intrusion: _,
    ...journey
  } = new Traveller(premises, {
    goal: request.goal,
    speed: venue.traitsOf(agent).walkingSpeed,
    keep: signOf(request.keep ?? venue.settings.conventions.keep),
    shown: signsOf(sides),
    parties,
  }).journey();
  const groups = parties
    .filter(({ members }) => members.length > 1)
    .map(({ members, pose, speed }) => ({
      members: members.map(({ name }) => name),
      pose,
      velocity: [speed * Math.cos(pose[2]), speed * Math.sin(pose[2])] as const,
    }));
  return { ...journey, groups, memory: { sides: remembered(sides, shown, request.time) } };
}

export const recalled = (sides: ShownSides | undefined, time: number): ShownSides =>
  (sides ?? []).filter(([, , then]) => Math.abs(time - then) <= RECALL);

export const signsOf = (sides: ShownSides): Map<Term, Sign> =>
  new Map(sides.map(([name, side]) => [name, signOf(side)]));

export function remembered(sides: ShownSides, shown: ReadonlyMap<Term, Sign>, time: number): ShownSides {
  const renewed = [...shown].map(([name, sign]): ShownSides[number] => [name, sideOf(sign), time]);
  return [...sides.filter(([name]) => !shown.has(name)), ...renewed];
}
