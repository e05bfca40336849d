import { z } from "zod";
import {
  DISPLACEMENT,
  EFFORTS,
  type Effort,
  IMPOSSIBLE,
  isPortable,
  type Level,
  Mightability,
  WHOLE_BODY,
} from "../../assessment/index.js";
import { type AgentBody, type Body, degrees } from "../../geometry/index.js";
import { core, type Term, type TermId } from "../../knowledge/index.js";
import type { Venue } from "../venue.js";
import { Affordances, effortFields } from "./affordances.js";
import type { TransferStep } from "./hops.js";
import { type Guess, guessWhere, storyOf } from "./stories.js";

export const changesRequest = z.strictObject({
  ...effortFields,
  /** Who missed it all, and so had no part in it. */
  observer: z.string(),
});

export interface Displacement {
  readonly object: Term;
  readonly kind: "MOVED" | "APPEARED" | "VANISHED";
  readonly from?: readonly number[];
  readonly to?: readonly number[];
  /** What it rode in or on, in which case nobody had to touch it. */
  readonly carrier?: Term;
  /** The least that would have brought it about. What really happened may have been more. */
  readonly actions: readonly TransferStep[];
  readonly guess?: Guess;
}

export interface AbilityChange {
  readonly agent: Term;
  readonly object: Term;
  readonly ability: "SEE" | "REACH";
  readonly change: "GAINED" | "LOST" | "EASIER" | "HARDER";
  readonly before: Effort;
  readonly after: Effort;
}

export interface Explanation {
  readonly displacements: readonly Displacement[];
  readonly abilities: readonly AbilityChange[];
}

/** Less is taken for an error of perception. */
const [LEAST_SHIFT, LEAST_TURN] = [0.04, degrees(20)];

/** What happened between two scenes: Pandey 2012, section 8.8.4. */
export function explainChanges(
  before: Venue,
  after: Venue,
  request: z.output<typeof changesRequest>,
): Explanation {
  const observer = after.names.parseResource(request.observer);
  const affordances = new Affordances(after, request);
  const actors = after.scene.agents.filter(({ id }) => id !== observer);
  const changes = after.scene.changesSince(before.scene).filter(({ before: old, after: now }) => {
    const { anatomy, isArea } = (old ?? now) as Body;
    return !anatomy && !isArea && (!old || !now || hasMoved(old, now));
  });
  const moved = new Set(changes.map(({ id }) => id));
  const displacements = changes.map(({ id, before: old, after: now }): Displacement => {
    const poses = {
      object: after.names.format(id),
      from: old?.state.position.toArray(),
      to: now?.state.position.toArray(),
    };
    if (!old) return { ...poses, kind: "APPEARED", actions: [] };
    const holder = actors.find((agent) => before.facts.has(agent.id, core.isHolding, id));
    const carrier = bearersOf(before, id).find(
      (each) => moved.has(each) && (!now || bearersOf(after, id).includes(each)),
    );
    const kind = now ? "MOVED" : "VANISHED";
    if (carrier) return { ...poses, kind, carrier: after.names.format(carrier), actions: [] };
    const start = { object: old, holder, agents: actors };
    return now
      ? { ...poses, kind, actions: storyOf(affordances, start, now)?.actions ?? [] }
      : { ...poses, kind, actions: [], ...guessWhere(affordances, start, observer) };
  });
  return {
    displacements,
    abilities: after.scene.agents.flatMap((agent) =>
      abilityChanges(before, after, agent, moved, agent.id === observer),
    ),
  };
}

function hasMoved({ state: old }: Body, { state: now }: Body): boolean {
  return (
    old.position.distanceTo(now.position) > LEAST_SHIFT ||
    old.orientation.angleTo(now.orientation) > LEAST_TURN
  );
}

const bearersOf = ({ facts }: Venue, id: TermId): TermId[] =>
  [core.isIn, core.isOnTopOf].flatMap((property) => facts.objects(id, property));

/** The agent is taken as it is now in both scenes, so that only what happened to things counts. */
function abilityChanges(
  before: Venue,
  after: Venue,
  agent: AgentBody,
  moved: ReadonlySet<TermId>,
  isObserver: boolean,
): AbilityChange[] {
  const [then, now] = [before.imagining(...after.scene.agents), after].map(
    ({ scene }) => new Mightability(scene, agent),
  );
  const things =
    moved.size > 0
      ? before.scene.bodies().filter((body) => isPortable(body) && (isObserver || after.scene.get(body.id)))
      : [];
  return things.flatMap((thing) =>
    (["SEE", "REACH"] as const).flatMap((ability) => {
      const levels = (most: Level): Level[] =>
        [then, now].map((each) => {
          const body = each.scene.get(thing.id);
          return !body ? IMPOSSIBLE : ability === "SEE" ? each.toSee(body, most) : each.toReach(body, most);
        });
      // Judging a walk is slow, so for what has stayed it is done only where something else has changed.
      const [near, stillNear] = moved.has(thing.id) ? [] : levels(WHOLE_BODY);
      const [was, is] = moved.has(thing.id) || near !== stillNear ? levels(DISPLACEMENT) : [near, near];
      if (was === is) return [];
      const change =
        was === IMPOSSIBLE ? "GAINED" : is === IMPOSSIBLE ? "LOST" : is < was ? "EASIER" : "HARDER";
      return {
        agent: after.nameOf(agent),
        object: after.nameOf(thing),
        ability,
        change,
        before: EFFORTS[was],
        after: EFFORTS[is],
      };
    }),
  );
}
