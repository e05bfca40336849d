import type { Vector3 } from "three";
import { abilityOf, EFFORTS, type Level, Mightability, NONE } from "../../../assessment/index.js";
import {
  type AgentBody,
  type Body,
  centredAt,
  collides,
  HANDS,
  type Hand,
  heading,
  horizontalDistance,
  raised,
} from "../../../geometry/index.js";
import { minBy, notFound } from "../../../support/index.js";
import { heldBy } from "../../arm/hands.js";
import type { Venue } from "../../venue.js";
import { type Leg, type Progress, poseInput, type StageName } from "../legs.js";
import { Snag } from "../snags.js";
import type { Trial } from "../trial.js";
import type { Grip, Hands, Manner } from "./hands.js";

/** Where a carried thing is held: this far ahead of the shoulder, and below it. */
const CARRYING = { ahead: 0.25, below: 0.25 };

export function carryingPoint({ anatomy: { stance } }: AgentBody, hand: Hand): Vector3 {
  const shoulder = stance.shoulders.at(hand === "leftHand" ? 0 : -1) ?? stance.eye;
  return raised(shoulder, -CARRYING.below).addScaledVector(heading(stance.yaw), CARRYING.ahead);
}

export function withHands(agent: AgentBody, hands: Partial<Record<Hand, Vector3>>): AgentBody {
  const { figure } = agent.state;
  return agent.with({ figure: figure && { ...figure, ...hands } }) as AgentBody;
}

/** A person's hands, or those of a robot without joints. What they can do is a matter of effort. */
export class PlainHands implements Hands {
  readonly venue: Venue;
  readonly legs: readonly Leg[];
  private known: Mightability | undefined;

  private constructor(
    private readonly trial: Trial,
    { venue, legs }: Progress,
    readonly agent: AgentBody,
    /** What each hand holds: the thing, and then all that is in it. */
    private readonly held: ReadonlyMap<Hand, readonly Body[]>,
  ) {
    this.venue = venue;
    this.legs = legs;
  }

  static of(trial: Trial, agent: AgentBody): PlainHands {
    const { venue } = trial;
    const held = new Map<Hand, Body[]>();
    for (const thing of heldBy(venue, agent)) {
      const free = handsInOrder(venue, agent).filter((hand) => !held.has(hand));
      const hand = minBy(free, (each) => agent.anatomy[each]?.distanceTo(thing.centre) ?? Infinity);
      if (hand) held.set(hand, venue.carriedBy(thing));
    }
    return new PlainHands(trial, { venue, legs: [] }, agent, held);
  }

  gripOn({ id }: Body): (Grip & { hand: Hand }) | undefined {
    const hand = HANDS.find((each) => this.held.get(each)?.[0].id === id);
    return hand && { hand };
  }

  *takings(thing: Body, { lifts }: Manner): Generator<Hands> {
    const { trial, venue, agent } = this;
    const [who, what] = [trial.nameOf(agent), trial.nameOf(thing)];
    const hand = this.freeHand();
    if (!hand) return trial.hinder(Snag.Start, () => `${who} has no free hand.`);
    const cap = this.cap;
    const { level, blockers } = abilityOf(this.mightability, "GRASP", thing, false, cap);
    const sight = this.mightability.toSee(thing, cap);
    if (Math.max(level, sight) > cap) {
      const isInReach = this.mightability.toReach(thing, cap) <= cap;
      const verb = level <= cap ? "see" : isInReach ? "get a grip on" : "reach";
      const screens =
        level <= cap ? abilityOf(this.mightability, "SEE", thing, false, cap).blockers : blockers;
      return trial.hinder(
        lifts ? Snag.ObjectOutOfReach : Snag.Partner,
        () => `${who} cannot ${verb} ${what} with effort up to ${EFFORTS[cap]}.`,
        screens,
      );
    }
    const parcel = trial.venue.carriedBy(thing).flatMap(({ id }) => venue.scene.get(id) ?? []);
    const engaged = this.moving("ENGAGE", hand, [thing, ...parcel.slice(1)], thing, Math.max(level, sight));
    const lifted = [
      centredAt(thing, carryingPoint(agent, hand)),
      centredAt(thing, raised(thing.centre, trial.settings.offset)),
    ];
    const there = lifted.find((each) => !collides(venue.scene, each));
    if (!lifts) yield engaged;
    else if (there) yield engaged.moving("LIFT", hand, [thing, ...parcel.slice(1)], there, NONE);
    else trial.hinder(Snag.ObjectObstructed, () => `${who} has no room to lift ${what}.`);
  }

  mayReach(thing: Body, point: Vector3): boolean {
    return horizontalDistance(point, this.agent.anatomy.stance.hip) <= this.mightability.span + thing.radius;
  }

  easiestTurn(): number {
    return 0;
  }

  carrying(there: Body, lowers: boolean): Hands | undefined {
    const { trial, cap, mightability } = this;
    const { hand = "rightHand" } = this.gripOn(there) ?? {};
    const reach = mightability.toReach(there, cap);
    const level = reach > cap ? reach : Math.max(reach, mightability.toSee(there, cap));
    if (level <= cap)
      return this.moving(lowers ? "LOWER" : "CARRY", hand, this.held.get(hand) ?? [], there, level);
    return trial.hinder(
      Snag.PlaceAwkward,
      () =>
        `${trial.nameOf(this.agent)} can see and reach no place that would do with effort up to ${EFFORTS[cap]}.`,
    );
  }

  releasing(settled: Body): Hands {
    const { trial, venue } = this;
    const { hand = "rightHand" } = this.gripOn(settled) ?? {};
    const parcel = this.held.get(hand) ?? [];
    const fallen = parcel.map((each) => each.carried(parcel[0], settled));
    const agent = withHands(this.agent, { [hand]: undefined });
    const bodies = [
      { id: venue.nameOf(agent), [hand]: null },
      ...fallen.map((each) => poseInput(venue, each)),
    ];
    const legs = [...this.legs, { name: "OPEN", agent, hand, level: NONE, bodies } as const];
    const held = new Map([...this.held].filter(([each]) => each !== hand));
    return new PlainHands(trial, { venue: venue.imagining(agent, ...fallen), legs }, agent, held);
  }

  tucked(): Hands {
    return HANDS.reduce((hands: PlainHands, hand) => {
      const parcel = hands.held.get(hand);
      const there = parcel && centredAt(parcel[0], carryingPoint(hands.agent, hand));
      const isWorthIt =
        there && there.centre.distanceTo(parcel[0].centre) > 1e-3 && !collides(hands.venue.scene, there);
      return isWorthIt ? hands.moving("WITHDRAW", hand, parcel, there, NONE) : hands;
    }, this);
  }

  after(progress: Progress): Hands {
    const { scene } = progress.venue;
    const held = [...this.held].map(
      ([hand, parcel]) => [hand, parcel.map((each) => scene.get(each.id) ?? each)] as const,
    );
    return new PlainHands(this.trial, progress, scene.agent(this.agent.id) ?? this.agent, new Map(held));
  }

  private get cap(): Level {
    return this.trial.capInPlace(this.agent);
  }

  private get mightability(): Mightability {
    this.known ??= new Mightability(this.venue.scene, this.agent);
    return this.known;
  }

  private freeHand(): Hand | undefined {
    const { trial, agent } = this;
    const wanted = agent.id === trial.agent.id ? trial.request.hand : undefined;
    if (wanted !== undefined && !HANDS.includes(wanted as Hand)) throw notFound("hand", wanted, HANDS);
    return handsInOrder(this.venue, agent).find((hand) => !this.held.has(hand) && (wanted ?? hand) === hand);
  }

  private moving(
    name: StageName,
    hand: Hand,
    parcel: readonly Body[],
    there: Body,
    level: Level,
  ): PlainHands {
    const { trial, venue } = this;
    const moved = parcel.map((each, index) => (index === 0 ? there : each.carried(parcel[0], there)));
    const [from, to] = [this.agent.anatomy[hand] ?? carryingPoint(this.agent, hand), there.centre];
    const agent = withHands(this.agent, { [hand]: to });
    const bodies = [
      { id: venue.nameOf(agent), [hand]: to.toArray() },
      ...moved.map((each) => poseInput(venue, each)),
    ];
    const legs = [...this.legs, { name, agent, hand, level, from, to, bodies }];
    return new PlainHands(
      trial,
      { venue: venue.imagining(agent, ...moved), legs },
      agent,
      new Map(this.held).set(hand, moved),
    );
  }
}

function handsInOrder(venue: Venue, agent: AgentBody): Hand[] {
  const { preferredHand } = venue.traitsOf(agent);
  return [preferredHand, ...HANDS.filter((hand) => hand !== preferredHand)];
}
