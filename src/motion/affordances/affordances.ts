import { Vector3 } from "three";
import { z } from "zod";
import {
  abilityOf,
  candidatesNear,
  DEMANDS,
  DISPLACEMENT,
  IMPOSSIBLE,
  isPortable,
  type Level,
  LIMB,
  levelOf,
  type Mightability,
  type Place,
  type PlaceTask,
  WHOLE_BODY,
} from "../../assessment/index.js";
import {
  type AgentBody,
  Body,
  collides,
  encloses,
  raised,
  restingAt,
  standIn,
  UPRIGHT,
} from "../../geometry/index.js";
import { core, type TermId } from "../../knowledge/index.js";
import { Drawn, obtain } from "../../support/index.js";
import { alternativesOf } from "../manipulation/alternatives.js";
import { armsOf, Limb } from "../manipulation/hands/limb.js";
import { isCooperative, mightabilityIn, placesByEffort } from "../manipulation/places.js";
import { actionRequest, effortSchema } from "../manipulation/request.js";
import { Trial } from "../manipulation/trial.js";
import type { Venue } from "../venue.js";

export const agentsSchema = z.array(z.string(), "must be a list of agents").readonly();

/** What agents may be asked for. */
export const effortFields = {
  maxEffort: effortSchema.optional(),
  /** For single agents, in place of `maxEffort`. */
  caps: z
    .array(z.strictObject({ agent: z.string(), maxEffort: effortSchema }))
    .readonly()
    .default([]),
  /** Their effort is kept least. Otherwise efforts are balanced. */
  sparing: agentsSchema.default([]),
};

export type EffortTerms = z.output<z.ZodObject<typeof effortFields>>;

/** Where one agent can do a task for another, with the least efforts. */
export interface TaskEdge {
  readonly places: Iterable<Place>;
  readonly performerLevel: Level;
  readonly recipientLevel: Level;
}

/** The side of the thing that tasks are judged with, where none is named. */
const NOMINAL = 0.06;
/** An arm cannot use the last of its length. */
const STRETCHED = 0.05;
const OVER_THE_RIM = 0.03;

export const nominalThing = (): Body => {
  const half = NOMINAL / 2;
  const shape = standIn({ box: [NOMINAL, NOMINAL, NOMINAL] }, [-half, -half, -half, half, half, half]);
  return new Body({ id: 0, shape, position: new Vector3(), orientation: UPRIGHT, transparent: false });
};

/** The edges of Pandey's taskability and manipulability graphs (2012, chapter 8), each worked out on demand. None takes a step. */
export class Affordances {
  private readonly caps: ReadonlyMap<TermId, Level>;
  private readonly spared: ReadonlySet<TermId>;
  private readonly mightabilities = new Map<AgentBody, Mightability>();

  constructor(
    readonly venue: Venue,
    private readonly terms: EffortTerms,
  ) {
    this.caps = new Map(
      terms.caps.map(({ agent, maxEffort }) => [venue.agent(agent).id, levelOf(maxEffort)]),
    );
    this.spared = new Set(terms.sparing.map((agent) => venue.agent(agent).id));
  }

  capOf({ id, anatomy }: AgentBody): Level {
    return Math.min(
      this.caps.get(id) ?? levelOf(this.terms.maxEffort ?? "DISPLACEMENT"),
      anatomy.measures.maxEffort,
    );
  }

  isSpared({ id }: AgentBody): boolean {
    return this.spared.has(id);
  }

  task(task: PlaceTask, performer: AgentBody, recipient: AgentBody, object: Body): TaskEdge | undefined {
    const request = {
      task,
      object,
      performer: this.mightabilityOf(performer),
      recipient: this.mightabilityOf(recipient),
      most: isCooperative({ task }) ? this.capInPlace(recipient) : undefined,
      performerMost: this.capInPlace(performer),
    };
    // Efforts are judged with a rough arm. A real one is known to be no longer than this.
    const parties = [performer, ...(DEMANDS[task].reaches ? [recipient] : [])];
    const arms = parties.map((agent) =>
      armsOf(this.venue, agent).map((hand) => new Limb(this.venue, agent, hand)),
    );
    function* reachedOf(places: Iterable<Place>): Generator<Place> {
      for (const place of places)
        if (
          arms.every(
            (limbs) =>
              limbs.length === 0 || limbs.some((limb) => limb.mayTouch(place.body.centre, -STRETCHED)),
          )
        )
          yield place;
    }
    for (const group of placesByEffort(request, { spared: (agent) => this.isSpared(agent) })) {
      const places = new Drawn(reachedOf(group));
      const first = places.at(0);
      if (first)
        return { places, performerLevel: first.performerLevel, recipientLevel: first.recipientLevel };
    }
    return undefined;
  }

  /** To see it and reach it. It need not be in the scene. */
  touch(agent: AgentBody, thing: Body, cap = this.capInPlace(agent)): Level {
    const own = this.mightabilityOf(agent);
    const reach = own.toReach(thing, cap);
    return reach === IMPOSSIBLE ? reach : Math.max(reach, own.toSee(thing, cap));
  }

  /** A robot with arms must find a grasp and a posture. */
  pick(agent: AgentBody, thing: Body): Level {
    const { venue } = this;
    const level = isPortable(thing) ? this.touch(agent, thing) : IMPOSSIBLE;
    if (level === IMPOSSIBLE) return level;
    if (armsOf(venue, agent).length === 0)
      return Math.max(level, abilityOf(this.mightabilityOf(agent), "GRASP", thing, false, level).level);
    const there = venue.scene.get(thing.id) === thing ? venue : venue.imagining(thing).reassessed();
    const request = actionRequest.parse({
      action: "PICK",
      agent: venue.nameOf(agent),
      object: venue.nameOf(thing),
    });
    const [outcome] = alternativesOf(new Trial(there, request, 0));
    return outcome ? level : IMPOSSIBLE;
  }

  /** Into a container means over its opening. */
  put(agent: AgentBody, thing: Body, holder: Body, isInto: boolean): Level {
    const { hip } = agent.anatomy.stance;
    const own = this.mightabilityOf(agent);
    const isInside = ({ centre, bottom }: Body): boolean =>
      encloses(holder, centre.clone().setZ(bottom + 0.01));
    const bodies = candidatesNear({ task: "HIDE", object: thing }, own)
      .filter(({ support, body }) => support?.id === holder.id && isInside(body) === isInto)
      .flatMap(({ body }) =>
        isInto ? [restingAt(body, raised(body.centre.clone().setZ(holder.top), OVER_THE_RIM)), body] : [body],
      )
      .sort((one, other) => one.centre.distanceTo(hip) - other.centre.distanceTo(hip));
    let least = IMPOSSIBLE;
    for (const body of bodies)
      if (least > LIMB && !collides(this.venue.scene, body))
        least = Math.min(least, this.touch(agent, body, Math.min(least - 1, this.capInPlace(agent))));
    return least;
  }

  /** Whether it may walk, and there is a place that it can walk to from which it reaches the body. */
  canWalkTo(agent: AgentBody, body: Body): boolean {
    const isMobile = this.capOf(agent) >= DISPLACEMENT && this.venue.traitsOf(agent).walkingSpeed > 0;
    return isMobile && this.mightabilityOf(agent).toReach(body, DISPLACEMENT) <= DISPLACEMENT;
  }

  holderOf({ id }: Body): AgentBody | undefined {
    return this.venue.scene.agents.find((agent) => this.venue.facts.has(agent.id, core.isHolding, id));
  }

  private capInPlace(agent: AgentBody): Level {
    return Math.min(WHOLE_BODY, this.capOf(agent));
  }

  private mightabilityOf(agent: AgentBody): Mightability {
    return obtain(this.mightabilities, agent, () => mightabilityIn(this.venue, agent));
  }
}
