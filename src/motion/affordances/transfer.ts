import { z } from "zod";
import { EFFORTS, type Infeasible, levelOf } from "../../assessment/index.js";
import { type AgentBody, isContainer } from "../../geometry/index.js";
import { badInput } from "../../support/index.js";
import { explain } from "../manipulation/advice.js";
import { alternativesOf } from "../manipulation/alternatives.js";
import { armsOf } from "../manipulation/hands/limb.js";
import { seedSchema } from "../manipulation/manipulate.js";
import type { Outcome } from "../manipulation/outcome.js";
import { type Manipulation, reportOf } from "../manipulation/report.js";
import { type ActionRequest, actionRequest } from "../manipulation/request.js";
import { Sequence } from "../manipulation/sequence.js";
import { Trial } from "../manipulation/trial.js";
import type { Venue } from "../venue.js";
import { Affordances, agentsSchema, effortFields } from "./affordances.js";
import { type Action, actionsAlong, stepsOf, type TransferStep } from "./hops.js";
import { type Hop, type Journey, keyOf, routeOf } from "./route.js";

export const transferRequest = z.strictObject({
  ...effortFields,
  object: z.string(),
  /** An agent, a support or a container. */
  to: z.string(),
  /** Who may take part. By default, everyone. */
  agents: agentsSchema.optional(),
  busy: agentsSchema.default([]),
  via: agentsSchema.default([]),
  seed: seedSchema,
});

type Request = z.output<typeof transferRequest>;

export interface Transfer {
  readonly steps: readonly TransferStep[];
  /** The same in full. */
  readonly manipulations: readonly Manipulation[];
  /** What was asked of the geometric actions. */
  readonly requests: readonly ActionRequest[];
  readonly failure?: Infeasible;
}

/** Ways that the graph has, but that the geometry then refuses. */
const MOST_ROUTES = 12;
const BRANCHING = 4;

/** A shared plan from the affordance graph: Pandey 2012, section 8.8.2. Each step is tried in the scene that the last one leaves. */
export function planTransfer(venue: Venue, request: Request): Transfer {
  const found = search(venue, request);
  if (!found.outcomes)
    return { steps: [], manipulations: [], requests: [], failure: excuse(venue, request, found.deadEnd) };
  const { outcomes } = found;
  return {
    steps: outcomes.flatMap(stepsOf),
    manipulations: outcomes.map(reportOf),
    requests: outcomes.map(({ trial, attempt: { support } }) => ({
      ...trial.request,
      support: support && venue.nameOf(support),
    })),
  };
}

function search(venue: Venue, request: Request): { outcomes?: readonly Outcome[]; deadEnd?: Trial } {
  const affordances = new Affordances(venue, request);
  const journey = journeyOf(affordances, request);
  const barred = new Set<string>();
  let deadEnd: Trial | undefined;
  while (barred.size < MOST_ROUTES) {
    const route = routeOf(affordances, { ...journey, barred });
    if (!route) break;
    const { outcomes, failed, hop } = tried(
      venue,
      actionsAlong(affordances, journey, route.hops),
      request.seed,
    );
    if (outcomes || !hop) return { outcomes };
    deadEnd ??= failed;
    barred.add(keyOf(hop));
  }
  return { deadEnd };
}

/** A robot that has the object in the wrong hand for its next action first passes it to the other. */
function tried(
  venue: Venue,
  actions: readonly Action[],
  seed: number,
  mayChangeHands = true,
): { outcomes?: readonly Outcome[]; failed?: Trial; hop?: Hop } {
  const sequence = new Sequence(
    actions.map(({ request }) => actionRequest.parse(request)),
    { seed, branching: BRANCHING, trajectories: false },
  );
  const [outcomes] = sequence.solutions(venue);
  if (outcomes || !sequence.deadEnd) return { outcomes };
  const { index, trial } = sequence.deadEnd;
  const { agent, object, maxEffort } = trial.request;
  const failure = { failed: trial, hop: actions[index].hop(trial) };
  if (!mayChangeHands || !object || trial.snags.isAboutPicking || armsOf(venue, trial.agent).length < 2)
    return failure;
  const change: Action = {
    ...actions[index],
    request: { action: "HAND_OVER", agent, recipient: agent, object, maxEffort },
  };
  return { ...failure, outcomes: tried(venue, actions.toSpliced(index, 0, change), seed, false).outcomes };
}

function journeyOf(affordances: Affordances, request: Request): Journey {
  const { venue } = affordances;
  const [object, destination] = [venue.body(request.object), venue.body(request.to)];
  if (object.anatomy || object.isArea)
    throw badInput(`${request.object} is not a thing that can be passed on.`);
  if (destination.isArea || destination === object)
    throw badInput(`${request.to} must be an agent, a support or a container.`);
  const [busy, via] = [request.busy, request.via].map((names) => names.map((name) => venue.agent(name)));
  const helpers =
    request.agents?.map((name) => venue.agent(name)) ??
    venue.scene.agents.filter((agent) => venue.traitsOf(agent).availability > 0);
  const agents = venue.scene.agents.filter(
    (agent) => helpers.includes(agent) || via.includes(agent) || agent === destination,
  );
  const put = destination.anatomy
    ? undefined
    : (agent: AgentBody) => affordances.put(agent, object, destination, isContainer(destination));
  return { object, destination, holder: affordances.holderOf(object), agents, busy, via, put };
}

/** Each piece of advice has been tried. */
function excuse(venue: Venue, request: Request, deadEnd: Trial | undefined): Infeasible {
  const { object, to, maxEffort, caps, busy, via, agents } = request;
  const works = (changes: Partial<Request>): boolean =>
    search(venue, { ...request, ...changes }).outcomes !== undefined;
  const given = [maxEffort, ...caps.map((cap) => cap.maxEffort)].flatMap((effort) =>
    effort ? levelOf(effort) : [],
  );
  const enough =
    given.length > 0 &&
    EFFORTS.slice(Math.min(...given) + 1, -1).find((effort) => works({ maxEffort: effort, caps: [] }));
  const advice = [
    enough && `Allow more effort: ${enough} would do.`,
    busy.length > 0 && works({ busy: [] }) && `Wait until ${busy.join(" and ")} can take it from a hand.`,
    via.length > 0 && works({ via: [] }) && `Do without ${via.join(" and ")}.`,
    agents && works({ agents: undefined }) && "Let others help.",
  ].filter((each) => typeof each === "string");
  const trial = deadEnd ?? failedPick(venue, request);
  const cause = trial && explain(trial);
  const cap = maxEffort ? ` with effort up to ${maxEffort}` : "";
  return {
    reason: [`The agents cannot get ${object} to ${to}${cap}.`, cause?.reason].filter(Boolean).join(" "),
    advice: [...advice, ...(cause?.advice.filter((each) => each.startsWith("Move")) ?? [])],
  };
}

/** Of the agent who is nearest to the object, if nobody can pick it up. */
function failedPick(venue: Venue, request: Request): Trial | undefined {
  const { centre } = venue.body(request.object);
  const trials = venue.scene.agents
    .toSorted((one, other) => one.centre.distanceTo(centre) - other.centre.distanceTo(centre))
    .map(
      (agent) =>
        new Trial(
          venue,
          actionRequest.parse({
            action: "PICK",
            agent: venue.nameOf(agent),
            object: request.object,
            maxEffort: request.maxEffort,
          }),
          request.seed,
        ),
    );
  return trials.every((trial) => alternativesOf(trial).next().done) ? trials[0] : undefined;
}
