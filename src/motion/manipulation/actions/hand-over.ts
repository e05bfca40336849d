import { Vector3 } from "three";
import { DISPLACEMENT } from "../../../assessment/index.js";
import { type Body, centredAt, degrees, heading, raised } from "../../../geometry/index.js";
import { core } from "../../../knowledge/index.js";
import { badInput, taken } from "../../../support/index.js";
import { planHandover } from "../../meeting/handover.js";
import type { Hands } from "../hands/hands.js";
import { armsOf, Limb } from "../hands/limb.js";
import { handsIn } from "../hands/of.js";
import { IMAGINED } from "../holding.js";
import type { Outcome } from "../outcome.js";
import { Snag } from "../snags.js";
import { Trial } from "../trial.js";
import { type Aim, carry, type Site } from "./carry.js";
import { travelled } from "./navigate.js";
import { holdings } from "./pick.js";
import { fits, pinnedTiers } from "./sites.js";
import { PARTNER_PATIENCE, SocialAim } from "./social.js";

/** Where a robot passes a thing between its own hands: ahead of its shoulders and below them, in metres. */
const BETWEEN_THE_HANDS = [0.45, 0.35, 0.55].flatMap((ahead) =>
  [0, 0.15, -0.15].map((below) => ({ ahead, below })),
);
const TAKINGS = 4;
const TWISTS = [45, -45, 70, -70, 20, -20].map(degrees);

/** It ends with the recipient holding the object. The two go to meet only if they cannot do it from where they are. */
export function* handOver(trial: Trial): Generator<Outcome> {
  const { agent, recipient } = trial;
  if (agent === recipient) return yield* carry(trial, betweenOwnHands(trial));
  let isPossibleHere = false;
  for (const outcome of carry(trial, exchanging(trial))) {
    isPossibleHere = true;
    yield outcome;
  }
  const met = isPossibleHere ? undefined : afterMeeting(trial);
  if (met) yield* carry(met, exchanging(met));
}

export function exchanging(trial: Trial, aim: Aim = new SocialAim(trial, "GIVE")): Aim {
  const takerFor = takers();
  return {
    manner: aim.manner,
    tiers: () => aim.tiers(),
    turns: (site, easiest) => aim.turns(site, easiest),
    admit(site) {
      const verdict = aim.admit(site);
      return verdict && { ...verdict, burden: undefined };
    },
    isPresentable: (hands, site) => aim.isPresentable?.(hands, site) ?? true,
    finish: (giver, { body }) => {
      const taker = takerFor(handsIn(trial, trial.recipient).after(giver), body);
      const released = taker && giver.after(taker).releasing(body);
      const holder = released && taker.after(released);
      // A person draws what they are given towards themselves.
      return holder && armsOf(trial.venue, holder.agent).length === 0 ? holder.tucked() : holder;
    },
  };
}

/** The alternatives differ in how it is taken too, since that decides where it can then be put. */
function takers(): (hands: Hands, thing: Body) => Hands | undefined {
  let given = 0;
  return (hands, thing) => {
    const takings = hands.takings(thing, { lifts: false, patience: PARTNER_PATIENCE });
    const taker = [...taken(takings, 1 + (given % TAKINGS))].at(-1);
    if (taker) given++;
    return taker;
  };
}

function betweenOwnHands(trial: Trial): Aim {
  const { venue, agent, object, request } = trial;
  const shoulders = armsOf(venue, agent).map((hand) => new Limb(venue, agent, hand).shoulder);
  if (shoulders.length < 2)
    throw badInput(`${request.agent} needs a URDF with two arms to hand something to itself.`);
  const middle = shoulders.reduce(
    (sum, each) => sum.addScaledVector(each, 1 / shoulders.length),
    new Vector3(),
  );
  const sites = BETWEEN_THE_HANDS.flatMap(({ ahead, below }) => {
    const body = centredAt(
      object,
      raised(middle, -below).addScaledVector(heading(agent.anatomy.stance.yaw), ahead),
    );
    return TWISTS.map((twist): Site => ({ body, twist }));
  });
  const takerFor = takers();
  return {
    manner: { leavesRoom: true },
    tiers: () => (request.position ? pinnedTiers(trial, request.position, false) : [() => sites]),
    turns: (_, easiest) => [request.orientation ? 0 : easiest],
    admit: (site) => (fits(trial, site, true) ? {} : undefined),
    finish(hands: Hands, { body }: Site) {
      return takerFor(hands, body)?.releasing(body);
    },
  };
}

/** The trial as it stands once the object has been picked up and the two have come together, if they can. */
function afterMeeting(trial: Trial): Trial | undefined {
  const { venue, agent, recipient, object, request } = trial;
  const [mayGo, mayCome] = [agent, recipient].map((each) => trial.capOf(each) >= DISPLACEMENT);
  const [held] = mayGo || mayCome ? holdings(trial, { lifts: true, leavesRoom: true }) : [];
  if (!held) return undefined;
  const tucked = held.tucked();
  const ready = tucked.venue.reassessed((draft) =>
    draft.assert([agent.id, core.isHolding, object.id], IMAGINED),
  );
  const parties = { giver: request.agent, receiver: trial.nameOf(recipient), object: trial.nameOf(object) };
  // Mobility is that of the person who is served.
  const isServedStaying = venue.isPerson(agent) && !venue.isPerson(recipient) ? !mayGo : !mayCome;
  const mobility = isServedStaying ? 0 : mayGo && mayCome ? undefined : 1;
  const { giverPath, receiverPath, failure } = planHandover(ready, { ...parties, mobility });
  if (!giverPath || !receiverPath) return trial.hinder(Snag.Partner, () => String(failure?.reason));
  if ((giverPath.length && !mayGo) || (receiverPath.length && !mayCome)) return undefined;
  const met = travelled(
    travelled({ venue: ready, legs: tucked.legs }, tucked.agent, giverPath),
    recipient,
    receiverPath,
  );
  return new Trial(met.venue.reassessed(), request, trial.seed, { trial, legs: met.legs });
}
