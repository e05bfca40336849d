import { isPortable } from "../../../assessment/index.js";
import { core } from "../../../knowledge/index.js";
import type { Hands, Manner } from "../hands/hands.js";
import { handsIn } from "../hands/of.js";
import { Outcome } from "../outcome.js";
import { Snag } from "../snags.js";
import type { Trial } from "../trial.js";

export function* pick(trial: Trial): Generator<Outcome> {
  for (const hands of holdings(trial, { lifts: true })) {
    const { venue, legs, agent } = hands;
    const outcome = Outcome.of(trial, { venue, legs, holder: agent, grip: hands.gripOn(trial.object) });
    if (outcome) yield outcome;
  }
}

/** The ways in which the agent can come to have the object in hand. If it has already, that is the only one. */
export function holdings(trial: Trial, manner: Manner): Iterable<Hands> {
  const { object, venue } = trial;
  const { facts, scene } = venue;
  const hands = handsIn(trial);
  if (hands.gripOn(object)) return [hands];
  const what = trial.nameOf(object);
  const bodiesOf = (ids: readonly number[]) =>
    ids.filter((id) => id !== trial.agent.id).flatMap((id) => scene.get(id) ?? []);
  const [holder] = bodiesOf(facts.subjects(core.isHolding, object.id));
  const burdens = bodiesOf(facts.subjects(core.isOnTopOf, object.id)).filter(
    ({ id }) => !facts.has(id, core.isIn, object.id),
  );
  if (!isPortable(object)) trial.hinder(Snag.Start, () => `${what} is too large to be picked up.`);
  else if (holder) trial.hinder(Snag.Start, () => `${trial.nameOf(holder)} is holding ${what}.`);
  else if (burdens.length > 0)
    trial.hinder(Snag.Start, () => `${trial.nameOf(burdens[0])} is on top of ${what}.`, burdens);
  else return hands.takings(object, manner);
  return [];
}
