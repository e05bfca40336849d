import { type Body, centredAt, raised } from "../../../geometry/index.js";
import { Drawn, taken } from "../../../support/index.js";
import type { Hands, Manner } from "../hands/hands.js";
import { type Attempt, Outcome } from "../outcome.js";
import { spun } from "../resting.js";
import { Snag } from "../snags.js";
import type { Trial } from "../trial.js";
import { holdings } from "./pick.js";

/** The object, imagined somewhere. */
export interface Site {
  readonly body: Body;
  readonly support?: Body;
  /** It is let go of this far above. */
  readonly fall?: number;
  /** Its part of the support has been drawn before. Until then, a site that is refused at once does not count as a try. */
  readonly isRepeat?: boolean;
  /** Added to the spin that is easiest for the hand. */
  readonly twist?: number;
}

/** What an action promises of a site, beside putting the object there. */
export type Verdict = Pick<Attempt, "recipientLevel" | "burden" | "brings" | "ends" | "isSound">;

/** Sites that are equally good. `isTaken` tells those that are near to an alternative that has been given. */
export type Tier = (isTaken: (site: Site) => boolean) => Iterable<Site>;

/** Where an action wants the object, and what it does with it there. */
export interface Aim {
  readonly manner?: Partial<Manner>;
  /** The best first. */
  tiers(): Iterable<Tier>;
  /** The spins to try, given the one that is easiest for the hand. */
  turns(site: Site, easiest: number): number[];
  /** The tests that need no arm. They tell the trial what is wrong. */
  admit(site: Site): Verdict | undefined;
  /** A quick test of how the object would be held there. */
  isPresentable?(hands: Hands, site: Site): boolean;
  /** By default it is let go of on a support, and held in the air. This gives the hands that have it instead. */
  finish?(hands: Hands, site: Site): Hands | undefined;
}

/** Two sites that are nearer than this, edge to edge, are much the same. */
const NEAR = 0.05;

/**
 * Pandey's planner of basic tasks, and Gharbi's place: for each tier of sites, each way of holding the object, and each
 * site, it tries the cheap tests, then the arm, and then the facts.
 */
export function* carry(trial: Trial, aim: Aim): Generator<Outcome> {
  const { candidates, grasps } = trial.settings;
  const holds = new Drawn(taken(holdings(trial, { lifts: true, ...aim.manner }), grasps));
  const given: Body[] = [];
  for (const tier of holds.at(0) ? aim.tiers() : []) {
    const [tried, hopeless] = [new Set<string | undefined>(), new Set<string | undefined>()];
    for (const hands of holds) {
      const hand = hands.gripOn(trial.object)?.hand;
      if (hopeless.has(hand)) continue;
      const patience = tried.has(hand) ? candidates / grasps : candidates;
      tried.add(hand);
      // Where the object itself fits nowhere that a hand reaches, another grasp with that hand is of no use.
      if (!(yield* through(trial, aim, hands, tier, { patience, given }))) hopeless.add(hand);
    }
  }
}

/** Says whether any site passed the tests that need no arm. */
function* through(
  trial: Trial,
  aim: Aim,
  hands: Hands,
  tier: Tier,
  { patience, given }: { patience: number; given: Body[] },
): Generator<Outcome, boolean> {
  const isTaken = ({ body }: Site): boolean =>
    given.some(({ centre }) => centre.distanceTo(body.centre) < body.radius + NEAR);
  let [failures, hasAdmitted] = [0, false];
  for (const site of tier(isTaken)) {
    if (!hands.mayReach(site.body, raised(site.body.centre, site.fall ?? 0))) {
      trial.hinder(
        Snag.PlaceOutOfReach,
        () => `${trial.nameOf(trial.agent)} can reach no place that would do.`,
      );
      continue;
    }
    const admitted = firstAdmitted(aim, hands, site);
    const isNew = admitted && !given.some(({ matrix }) => matrix.equals(admitted.site.body.matrix));
    const outcome = isNew && outcomeAt(trial, aim, hands, admitted.site, admitted.verdict);
    hasAdmitted ||= admitted !== undefined;
    if (outcome) {
      given.push(admitted.site.body);
      failures = 0;
      yield outcome;
    } else if ((admitted || site.isRepeat) && ++failures >= patience) break;
  }
  return hasAdmitted;
}

function firstAdmitted(aim: Aim, hands: Hands, original: Site): { site: Site; verdict: Verdict } | undefined {
  for (const turn of aim.turns(original, hands.easiestTurn(original.body) + (original.twist ?? 0))) {
    const site = { ...original, body: spun(original.body, turn) };
    const verdict = aim.admit(site);
    if (verdict) return { site, verdict };
  }
  return undefined;
}

function outcomeAt(trial: Trial, aim: Aim, hands: Hands, site: Site, verdict: Verdict): Outcome | undefined {
  const { body, support, fall } = site;
  if (aim.isPresentable?.(hands, site) === false) return undefined;
  const rests = support !== undefined || body.bottom < 1e-3;
  const there = hands.carrying(fall ? centredAt(body, raised(body.centre, fall)) : body, rests && !fall);
  const end = there && (aim.finish ? aim.finish(there, site) : rests ? there.releasing(body) : there);
  if (!end) return undefined;
  const { venue, legs } = end;
  const holder = rests ? undefined : end.agent;
  return Outcome.of(trial, {
    ...verdict,
    venue,
    legs,
    holder,
    grip: hands.gripOn(body),
    taking: aim.finish && end.gripOn(body),
    placed: body,
    support,
  });
}
