import { type Infeasible, type Level, NONE } from "../../assessment/index.js";
import type { AgentBody, Body } from "../../geometry/index.js";
import { core, type IdTriple } from "../../knowledge/index.js";
import type { Trajectory } from "../arm/trajectory.js";
import type { Venue } from "../venue.js";
import { costOf } from "./costs.js";
import type { Grip } from "./hands/hands.js";
import { IMAGINED } from "./holding.js";
import type { Leg, Progress } from "./legs.js";
import { Snag } from "./snags.js";
import type { Trial } from "./trial.js";

/** A candidate whose key configurations have been found. */
export interface Attempt extends Progress {
  /** Who has the object at the end. */
  readonly holder?: AgentBody;
  readonly grip?: Grip;
  /** Of the hand that has taken it over. */
  readonly taking?: Grip;
  /** The object where it was put or held out, or the agent where it went. */
  readonly placed?: Body;
  readonly support?: Body;
  readonly recipientLevel?: Level;
  /** What a person is left to spend afterwards, in order to make use of it. */
  readonly burden?: Level;
  /** What the action itself promises. */
  readonly brings?: readonly IdTriple[];
  readonly ends?: readonly IdTriple[];
  /** Those of these that then hold are promised too, so that the action can be recognised. */
  readonly signs?: readonly IdTriple[];
  /** A last test, on the scene as it ends. */
  isSound?(venue: Venue): boolean;
}

const WHEREABOUTS = [core.isOnTopOf, core.isIn];

/** One alternative of a geometric action: Gharbi's geometric action solution. */
export class Outcome {
  readonly cost: number;
  /** By leg, once they have been searched for. */
  readonly trajectories = new Map<Leg, Trajectory>();
  private verdict: { readonly failure?: Infeasible } | undefined;

  private constructor(
    readonly trial: Trial,
    readonly attempt: Attempt,
    /** As it ends, with its facts. */
    readonly venue: Venue,
    /** What it promises to be so, and no longer so. */
    readonly added: readonly IdTriple[],
    readonly removed: readonly IdTriple[],
  ) {
    this.cost = costOf(trial.venue, attempt.legs, attempt.burden);
  }

  /** Assesses the scene as it ends. None if that does not bear out what is promised or asked for. */
  static of(trial: Trial, attempt: Attempt): Outcome | undefined {
    const { holder, support, brings = [], ends = [] } = attempt;
    const object = trial.request.object === undefined ? undefined : trial.object.id;
    const holders = object ? trial.venue.facts.subjects(core.isHolding, object) : [];
    const letGo = holders
      .filter((id) => id !== holder?.id)
      .map((id): IdTriple => [id, core.isHolding, object ?? 0]);
    const held: IdTriple[] = holder && object ? [[holder.id, core.isHolding, object]] : [];
    const venue = attempt.venue.reassessed((draft) => {
      for (const [agent, , thing] of letGo) {
        draft.retract([agent, core.isHolding, thing]);
        draft.retract([thing, core.isHeldBy, agent]);
      }
      for (const triple of held) draft.assert(triple, IMAGINED);
    });
    const borne: IdTriple[] = support && object ? [[object, core.isOnTopOf, support.id]] : [];
    const [added, removed] = [
      [...held, ...borne, ...brings, ...trial.constraints],
      [...letGo, ...ends, ...trial.forbidden],
    ];
    if (!meets(trial, venue, added, removed) || attempt.isSound?.(venue) === false) return undefined;
    const places = ({ facts }: Venue): IdTriple[] =>
      object
        ? WHEREABOUTS.flatMap((property) =>
            facts
              .find(object, property, 0)
              .filter((fact) => facts.isAsserted(fact))
              .map((fact) => facts.table.triple(fact)),
          )
        : [];
    const { trial: first = trial, legs = [] } = trial.earlier ?? {};
    const signs = (attempt.signs ?? []).filter((triple) => venue.facts.has(...triple));
    const left = places(first.venue).filter((triple) => !venue.facts.has(...triple));
    const whole = { ...attempt, legs: [...legs, ...attempt.legs] };
    return new Outcome(
      first,
      whole,
      venue,
      distinct([...added, ...places(venue), ...signs]),
      distinct([...removed, ...left]),
    );
  }

  /** Searches for the motions between its key configurations, once. It says why if there is none. */
  lacksMotion(): Infeasible | undefined {
    this.verdict ??= { failure: this.searchMotions() };
    return this.verdict.failure;
  }

  /** It is known to have no motion. */
  get isStuck(): boolean {
    return this.verdict?.failure !== undefined;
  }

  levelOf({ id }: Body): Level {
    return Math.max(
      NONE,
      ...this.attempt.legs.filter(({ agent }) => agent.id === id).map(({ level }) => level),
    );
  }

  private searchMotions(): Infeasible | undefined {
    for (const leg of this.attempt.legs) {
      const motion = leg.motion?.();
      if (motion && "reason" in motion) {
        this.trial.hinder(Snag.NoMotion, () => motion.reason);
        return motion;
      }
      if (motion) this.trajectories.set(leg, motion);
    }
    return undefined;
  }
}

export function meets(
  trial: Trial,
  { facts, names }: Venue,
  added: readonly IdTriple[],
  removed: readonly IdTriple[],
): boolean {
  const [missing, remaining] = [
    added.find((triple) => !facts.has(...triple)),
    removed.find((triple) => facts.has(...triple)),
  ];
  const fact = missing ?? remaining;
  if (fact)
    trial.hinder(
      Snag.Unmet,
      () => `However it is done, ${names.sentence(fact)} would ${missing ? "not" : "still"} hold.`,
    );
  return !fact;
}

const distinct = (triples: readonly IdTriple[]): IdTriple[] => [
  ...new Map(triples.map((each) => [String(each), each])).values(),
];
