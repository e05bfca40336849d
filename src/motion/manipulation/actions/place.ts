import type { Vector3 } from "three";
import { Mightability, TORSO } from "../../../assessment/index.js";
import { type Body, horizontalDistance, restingAt } from "../../../geometry/index.js";
import { core } from "../../../knowledge/index.js";
import { targetAt } from "../hands/stroke.js";
import { PUTTING, placedPose } from "../named-poses.js";
import type { Outcome } from "../outcome.js";
import { Snag } from "../snags.js";
import type { Trial } from "../trial.js";
import { type Aim, carry, type Site, type Tier, type Verdict } from "./carry.js";
import {
  constraintTest,
  fits,
  orientationsFor,
  pinnedTiers,
  randomTiers,
  randomTurn,
  squared,
  twisted,
} from "./sites.js";

export function place(trial: Trial): Iterable<Outcome> {
  return carry(
    trial,
    placing(trial, () => ({})),
  );
}

export function placeReachable(trial: Trial): Iterable<Outcome> {
  const { venue, object, recipient } = trial;
  const theirs = new Mightability(venue.scene, recipient);
  const cap = Math.min(TORSO, trial.capOf(recipient));
  const judge = ({ body }: Site): Verdict | undefined => {
    const level = theirs.toReach(body, cap);
    if (level > cap)
      return trial.hinder(
        Snag.Unsuitable,
        () =>
          `${trial.nameOf(recipient)} could reach ${trial.nameOf(object)} at no place that has room for it.`,
      );
    return { recipientLevel: level, burden: level, brings: [[object.id, core.isReachableBy, recipient.id]] };
  };
  const isNear = (point: Vector3): boolean =>
    horizontalDistance(point, recipient.anatomy.stance.hip) <= theirs.span + object.radius;
  return carry(trial, placing(trial, judge, isNear));
}

/** Over the middle of the support, square with it. */
export function stack(trial: Trial): Iterable<Outcome> {
  const { object, request } = trial;
  const support = trial.support as Body;
  const top = support.centre.clone().setZ(support.top);
  const sites = orientationsFor(trial).flatMap((orientation) =>
    twisted(trial, { body: restingAt(object.with({ orientation }), top), support }),
  );
  const meetsConstraints = constraintTest(trial);
  return carry(trial, {
    tiers: () => (request.position ? pinnedTiers(trial, request.position, true) : [() => sites]),
    turns: (site, easiest) => [request.orientation ? 0 : squared(site.body, support, easiest)],
    admit: (site) => (fits(trial, site, true) && meetsConstraints(site) ? {} : undefined),
  });
}

function placing(
  trial: Trial,
  judge: (site: Site) => Verdict | undefined,
  isWanted?: (point: Vector3) => boolean,
): Aim {
  const { position, orientation } = trial.request;
  const meetsConstraints = constraintTest(trial);
  const taught = trial.support && placedPose(trial.venue, trial.support.id, PUTTING[1]);
  function* open(): Generator<Tier> {
    if (taught) yield* pinnedTiers(trial, targetAt(taught).position.toArray(), true);
    yield* randomTiers(trial, isWanted);
  }
  return {
    tiers: () => (position ? pinnedTiers(trial, position, true) : open()),
    turns: (site, easiest) =>
      position ? (orientation ? [0] : [easiest, 0]) : randomTurn(trial, site, easiest),
    admit(site) {
      const verdict = fits(trial, site, position !== undefined) ? judge(site) : undefined;
      return verdict && meetsConstraints(site) ? verdict : undefined;
    },
  };
}
