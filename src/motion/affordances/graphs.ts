import { z } from "zod";
import {
  DISPLACEMENT,
  EFFORTS,
  type Effort,
  IMPOSSIBLE,
  isPortable,
  type Level,
  type PlaceTask,
} from "../../assessment/index.js";
import { type AgentBody, type Body, isContainer, isSupport } from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import { taken } from "../../support/index.js";
import { isRoomy } from "../manipulation/places.js";
import type { Venue } from "../venue.js";
import { Affordances, effortFields, nominalThing } from "./affordances.js";

export const graphsRequest = z.strictObject({
  ...effortFields,
  /** What the tasks are judged with. By default, a small cube. */
  object: z.string().optional(),
  /** Of the places on one edge. */
  limit: z.int("must be a whole number").min(0).max(1000).default(5),
});

export interface Taskability {
  readonly task: PlaceTask;
  readonly performer: Term;
  readonly recipient: Term;
  readonly performerEffort: Effort;
  readonly recipientEffort: Effort;
  readonly positions: readonly (readonly number[])[];
}

export interface Manipulability {
  readonly agent: Term;
  readonly action: "TOUCH" | "PICK" | "PUT_ONTO" | "PUT_INTO";
  readonly object: Term;
  readonly effort: Effort;
}

/** Things flow along it. A task between two agents is a vertex of its own, such as `GIVE robot bob`. */
export interface AffordanceEdge {
  readonly from: string;
  readonly to: string;
  readonly agent: Term;
  readonly action: string;
  readonly effort: Effort;
}

export interface Graphs {
  readonly taskability: readonly Taskability[];
  readonly manipulability: readonly Manipulability[];
  readonly edges: readonly AffordanceEdge[];
}

/** What the performer does, and what the recipient does. Nothing flows on from the last two. */
const HALVES = {
  GIVE: ["GIVE", "TAKE"],
  MAKE_ACCESSIBLE: ["PLACE", "PICK"],
  SHOW: ["SHOW", "SEE"],
  HIDE: ["HIDE", "SEE"],
} as const;

/** The taskability and manipulability graphs, and the affordance graph that joins them: Pandey 2012, sections 8.4 to 8.6. */
export function mapAffordances(venue: Venue, request: z.output<typeof graphsRequest>): Graphs {
  const affordances = new Affordances(venue, { ...request, maxEffort: request.maxEffort ?? "WHOLE_BODY" });
  const thing = request.object === undefined ? nominalThing() : venue.body(request.object);
  const { agents } = venue.scene;
  const pairs = agents.flatMap((one) => agents.flatMap((other) => (one === other ? [] : [[one, other]])));
  const taskability = (Object.keys(HALVES) as (keyof typeof HALVES)[]).flatMap((task) =>
    pairs.flatMap(([performer, recipient]) => {
      const edge = affordances.task(task, performer, recipient, thing);
      if (!edge) return [];
      return {
        task,
        performer: venue.nameOf(performer),
        recipient: venue.nameOf(recipient),
        performerEffort: EFFORTS[edge.performerLevel],
        recipientEffort: EFFORTS[edge.recipientLevel],
        positions: [...taken(edge.places, request.limit)].map(({ body }) => body.state.position.toArray()),
      };
    }),
  );
  const bodies = venue.scene.bodies().filter(({ anatomy, isArea }) => !anatomy && !isArea);
  const manipulability = bodies.flatMap((body) =>
    agents.flatMap((agent) => edgesTo(affordances, agent, body, thing)),
  );
  return {
    taskability,
    manipulability,
    edges: [...taskability.flatMap(halvesOf), ...manipulability.flatMap(flowOf)],
  };
}

function edgesTo(affordances: Affordances, agent: AgentBody, body: Body, thing: Body): Manipulability[] {
  const { venue } = affordances;
  const touch = affordances.touch(agent, body);
  const orAWalk = (level: Level): Level =>
    touch === IMPOSSIBLE && affordances.canWalkTo(agent, body) ? DISPLACEMENT : level;
  const reached = orAWalk(touch);
  const levelIf = (isApt: boolean, inPlace: () => Level): Level =>
    !isApt ? IMPOSSIBLE : touch === IMPOSSIBLE ? reached : inPlace();
  if (reached === IMPOSSIBLE) return [];
  const isHolder = body.id !== thing.id;
  const levels = {
    TOUCH: reached,
    PICK: levelIf(isPortable(body), () => affordances.pick(agent, body)),
    PUT_ONTO: levelIf(isHolder && isRoomy(body) && isSupport(body), () =>
      affordances.put(agent, thing, body, false),
    ),
    PUT_INTO: levelIf(isHolder && isContainer(body), () => affordances.put(agent, thing, body, true)),
  };
  return (Object.keys(levels) as (keyof typeof levels)[])
    .filter((action) => levels[action] < IMPOSSIBLE)
    .map((action) => ({
      agent: venue.nameOf(agent),
      action,
      object: venue.nameOf(body),
      effort: EFFORTS[levels[action]],
    }));
}

function halvesOf({
  task,
  performer,
  recipient,
  performerEffort,
  recipientEffort,
}: Taskability & { task: keyof typeof HALVES }): AffordanceEdge[] {
  const [first, second] = HALVES[task];
  const middle = `${task} ${performer} ${recipient}`;
  const [from, to] = second === "SEE" ? [recipient, middle] : [middle, recipient];
  return [
    { from: performer, to: middle, agent: performer, action: first, effort: performerEffort },
    { from, to, agent: recipient, action: second, effort: recipientEffort },
  ];
}

function flowOf({ agent, action, object, effort }: Manipulability): AffordanceEdge[] {
  const [from, to] = action === "PICK" ? [object, agent] : [agent, object];
  return action === "TOUCH" ? [] : [{ from, to, agent, action, effort }];
}
