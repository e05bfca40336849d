import { z } from "zod";
import {
  candidatesNear,
  DISPLACEMENT,
  EFFORTS,
  type Effort,
  IMPOSSIBLE,
  type Infeasible,
  type Level,
} from "../../assessment/index.js";
import {
  type AgentBody,
  type Body,
  type BodyInput,
  centredAt,
  collides,
  horizontalDistance,
} from "../../geometry/index.js";
import { core, type Term } from "../../knowledge/index.js";
import { grammarFor, sayRemark } from "../../language/index.js";
import { badInput, minBy } from "../../support/index.js";
import { linkPoint } from "../arm/hands.js";
import { explain } from "../manipulation/advice.js";
import { armsOf } from "../manipulation/hands/limb.js";
import { carryingPoint } from "../manipulation/hands/plain.js";
import { seedSchema } from "../manipulation/manipulate.js";
import type { Outcome } from "../manipulation/outcome.js";
import { isRoomy, mightabilityIn } from "../manipulation/places.js";
import { reportOf, type Stage } from "../manipulation/report.js";
import { actionRequest, effortSchema } from "../manipulation/request.js";
import { Sequence } from "../manipulation/sequence.js";
import type { Trial } from "../manipulation/trial.js";
import type { Venue } from "../venue.js";

export const helpRequest = z.strictObject({
  /** What the person is to do for the robot. */
  task: z.enum(["GIVE", "MAKE_ACCESSIBLE"]),
  person: z.string(),
  robot: z.string().optional(),
  object: z.string(),
  maxEffort: effortSchema.default("WHOLE_BODY"),
  robotEffort: effortSchema.default("WHOLE_BODY"),
  /** Pandey's levels. At 1 it leaves the person alone, at 2 it says where, at 3 it may ask for the other task, and at 4 it may leave its place. */
  initiative: z
    .int("must be a whole number")
    .min(1, "must be from 1 to 4")
    .max(4, "must be from 1 to 4")
    .default(2),
  language: z.string().default("en"),
  seed: seedSchema,
});

type Request = z.output<typeof helpRequest>;

/** On failure it has nothing else. */
export interface Proposal {
  readonly task?: Request["task"];
  /** Where the person is to bring the object. */
  readonly position?: readonly number[];
  readonly support?: Term;
  /** What that takes them, and what it would take to bring it to the robot as it stands. */
  readonly effort?: Effort;
  readonly unaidedEffort?: Effort;
  readonly utterance?: string;
  /** What the robot looks at as it speaks, in order: the object, and then the place. */
  readonly gaze: readonly (readonly number[])[];
  /** The robot's: it reaches out as far as a hand's breadth from the place. */
  readonly stages: readonly Stage[];
  /** The scene once the person has done as asked. */
  readonly expected: readonly BodyInput[];
  readonly failure?: Infeasible;
}

/** Meets a person halfway, at the place that takes them the least effort: Pandey 2012, section 9.5. */
export function propose(venue: Venue, request: Request): Proposal {
  const { task, initiative } = request;
  const robot = venue.agent(request.robot ?? venue.names.format(venue.parts.self));
  const [person, object] = [venue.agent(request.person), venue.body(request.object)];
  if (person === robot) throw badInput("The person and the robot must differ.");
  grammarFor(request.language);
  const unaidedEffort = EFFORTS[unaided(venue, task, person, robot, object)];
  const nothing = { gaze: [], stages: [], expected: [] };
  if (initiative === 1) return { ...nothing, task, effort: unaidedEffort, unaidedEffort };

  const other = task === "GIVE" ? "MAKE_ACCESSIBLE" : "GIVE";
  const attempts = [
    attempt(venue, { ...request, robot: venue.nameOf(robot) }),
    ...(initiative > 2 ? [attempt(venue, { ...request, robot: venue.nameOf(robot), task: other })] : []),
    ...(initiative > 3 ? [attempt(venue, { ...request, robot: venue.nameOf(robot) }, true)] : []),
  ];
  const best = minBy(
    attempts.flatMap(({ outcomes }) => (outcomes ? [outcomes] : [])),
    (outcomes) => levelAtPlace(outcomes.at(-1) as Outcome),
  );
  if (!best) return { ...nothing, failure: explain(attempts[0].deadEnd as Trial) };
  return { ...proposalOf(best, robot, request), unaidedEffort };
}

function attempt(
  venue: Venue,
  request: Request & { robot: Term },
  approaches = false,
): { outcomes?: readonly Outcome[]; deadEnd?: Trial } {
  const { task, person, robot, object, maxEffort, robotEffort, seed } = request;
  const inPlace = (effort: Effort): Effort =>
    EFFORTS.indexOf(effort) >= DISPLACEMENT ? "WHOLE_BODY" : effort;
  const requests = [
    ...(approaches ? [{ action: "NAVIGATE", agent: robot, target: person }] : []),
    {
      action: task === "GIVE" ? "HAND_OVER" : task,
      agent: person,
      object,
      recipient: robot,
      maxEffort,
      recipientEffort: inPlace(robotEffort),
    },
  ];
  const sequence = new Sequence(
    requests.map((each) => actionRequest.parse(each)),
    { seed, branching: 3, trajectories: true },
  );
  const [outcomes] = sequence.solutions(venue);
  return { outcomes, deadEnd: sequence.deadEnd?.trial };
}

function levelAtPlace({ attempt: { legs }, trial }: Outcome): Level {
  const theirs = legs.filter(
    ({ agent, name }) => agent.id === trial.agent.id && ["DRIVE", "CARRY", "LOWER"].includes(name),
  );
  return Math.max(...theirs.map(({ level }) => level));
}

function proposalOf(
  outcomes: readonly Outcome[],
  robot: AgentBody,
  { person, object, language }: Request,
): Proposal {
  const last = outcomes[outcomes.length - 1];
  const { trial, attempt, venue } = last;
  const [placed, support] = [attempt.placed as Body, attempt.support && venue.nameOf(attempt.support)];
  const all = outcomes.flatMap((outcome) => reportOf(outcome).stages);
  const name = venue.nameOf(robot);
  const taking = all.findIndex((stage) => stage.agent === name && stage.name === "ENGAGE");
  const stages = taking < 0 ? all : all.slice(0, taking);
  const remark = !support
    ? "giveThingToMe"
    : venue.facts.has(placed.id, core.isIn, attempt.support?.id ?? 0)
      ? "putThingIn"
      : "putThingOn";
  return {
    task: support ? "MAKE_ACCESSIBLE" : "GIVE",
    position: placed.state.position.toArray(),
    support,
    effort: EFFORTS[levelAtPlace(last)],
    utterance: sayRemark(trial.venue, language, remark, person, { thing: object, other: support }),
    gaze: [trial.object.centre.toArray(), placed.centre.toArray()],
    stages: stages.filter(({ agent }) => agent === name),
    expected: stages.filter(({ agent }) => agent !== name).flatMap(({ bodies }) => bodies),
  };
}

/** Someone who is not told brings a thing to the robot's hand, or puts it down as near to the robot as it will go. */
function unaided(
  venue: Venue,
  task: Request["task"],
  person: AgentBody,
  robot: AgentBody,
  object: Body,
): Level {
  const arms = armsOf(venue, robot);
  const hands =
    arms.length > 0 ? arms.map((hand) => linkPoint(robot, hand)) : [carryingPoint(robot, "rightHand")];
  const { hip } = robot.anatomy.stance;
  const sites = (): Body[] =>
    candidatesNear({ task, object }, mightabilityIn(venue, robot)).flatMap(({ body, support }) =>
      support && isRoomy(support) && !collides(venue.scene, body) ? body : [],
    );
  const nearest =
    task === "GIVE"
      ? minBy(
          hands.map((hand) => centredAt(object, hand)),
          ({ centre }) => centre.distanceTo(person.centre),
        )
      : minBy(sites(), ({ centre }) => horizontalDistance(centre, hip));
  const theirs = mightabilityIn(venue.without(robot), person);
  return nearest ? Math.max(theirs.toReach(nearest), theirs.toSee(nearest)) : IMPOSSIBLE;
}
