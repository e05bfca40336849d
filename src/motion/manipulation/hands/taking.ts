import { LIMB } from "../../../assessment/index.js";
import type { Body } from "../../../geometry/index.js";
import { notFound, postponing } from "../../../support/index.js";
import { Snag } from "../snags.js";
import { type Arms, GAP_STEP } from "./arms.js";
import { areAlike, type Choice, choicesFor, rollsOf } from "./choosing.js";
import type { Manner } from "./hands.js";
import { type Limb, meet, shifted } from "./limb.js";

/** The arms after each way to take hold of a thing, the likeliest first. */
export function* takings(arms: Arms, thing: Body, manner: Manner): Generator<Arms> {
  const { trial, agent } = arms;
  const [who, what] = [trial.nameOf(agent), trial.nameOf(thing)];
  const isOwn = manner.lifts && agent.id === trial.agent.id;
  const limbs = freeLimbs(arms, isOwn);
  if (limbs.length === 0) return trial.hinder(Snag.Start, () => `${who} has no free hand.`);
  if (trial.capOf(agent) < LIMB) return trial.hinder(Snag.Start, () => `${who} may spend no effort.`);
  const choices = choicesFor(trial, limbs, thing, manner, isOwn);
  trial.hinder(Snag.NoGrasp, () => `No grasp on ${what} fits a hand of ${who}.`);
  const made: Choice[] = [];
  const { patience = trial.settings.candidates / 2 } = manner;
  const failures = new Map<Limb, number>();
  // Alternatives are of use only if they differ: first in the arm, and then in the side that the hand comes from.
  const otherArms = postponing(choices, ({ limb }) => made.length === 1 && made[0].limb === limb);
  for (const choice of postponing(otherArms, (each) => made.some((other) => areAlike(each, other)))) {
    const failed = failures.get(choice.limb) ?? 0;
    const gap = failed < patience ? gapFor(arms, choice, thing, manner) : undefined;
    if (gap === undefined) continue;
    const taken = taking(arms, thing, choice, gap, manner);
    failures.set(choice.limb, taken ? 0 : failed + 1);
    if (!taken) continue;
    made.push(choice);
    yield taken;
  }
}

function freeLimbs(arms: Arms, isOwn: boolean): Limb[] {
  const { hands } = arms;
  const wanted = isOwn ? arms.trial.request.hand : arms.trial.request.taking?.hand;
  if (wanted !== undefined && !hands.includes(wanted)) throw notFound("hand", wanted, hands);
  return hands
    .filter((hand) => (wanted ?? hand) === hand && !arms.loads.some(({ link }) => link === hand))
    .map((hand) => arms.limb(hand));
}

/** How far the fingers should open for a grasp, if the gripper alone has room for it. */
function gapFor(
  arms: Arms,
  { limb, grasp, pose, back }: Choice,
  thing: Body,
  { lifts }: Manner,
): number | undefined {
  const { trial } = arms;
  const before = shifted(pose, back);
  if (!limb.spans(pose) || !limb.spans(before))
    return trial.hinder(
      lifts ? Snag.ObjectOutOfReach : Snag.Partner,
      () => `${trial.nameOf(thing)} is out of the reach of ${trial.nameOf(arms.agent)}.`,
    );
  const holder = arms.loads.find(({ body }) => body.id === thing.id)?.link;
  const otherHand = holder ? arms.limb(holder).solidsAt(arms.limb(holder).pose, arms.holding(thing).gap) : [];
  let blockers: Body[] | undefined;
  for (const gap of new Set(
    [trial.settings.fingerRoom, GAP_STEP / 2].map((room) => arms.rounded(limb, grasp.width + 2 * room)),
  )) {
    blockers = limb.obstaclesAt(arms.venue, pose, gap);
    if (blockers?.length === 0) blockers = limb.obstaclesAt(arms.venue, before, gap);
    if (blockers?.length === 0 && !meet(limb.solidsAt(pose, gap), otherHand)) return gap;
  }
  if (!blockers || blockers.some(({ id }) => id === thing.id)) return undefined;
  return trial.hinder(
    lifts ? Snag.ObjectObstructed : Snag.Partner,
    () => `No hand of ${trial.nameOf(arms.agent)} has room to take hold of ${trial.nameOf(thing)}.`,
    blockers,
  );
}

function taking(arms: Arms, thing: Body, choice: Choice, gap: number, { lifts }: Manner): Arms | undefined {
  const { limb, grasp, back } = choice;
  const snags = lifts ? [Snag.ObjectOutOfReach, Snag.ObjectObstructed] : [Snag.Partner, Snag.Partner];
  const [open, closed] = [gap, grasp.width].map((each) => limb.gripper.jointsFor(each));
  const isShared = arms.loads.some(({ body }) => body.id === thing.id);
  const stroke = arms.opening(limb, String(gap), {
    from: open,
    locked: isShared ? arms.sharedJoints(limb) : [],
  });
  if (!stroke) return undefined;
  const parcel = arms.trial.venue
    .carriedBy(arms.trial.venue.scene.get(thing.id) ?? thing)
    .flatMap(({ id }) => arms.venue.scene.get(id) ?? []);
  for (const pose of rollsOf(choice))
    for (const at of stroke.postures(limb.linkAt(pose), snags)) {
      const way = stroke.line(at, [back], snags[1])?.reverse();
      if (!way) continue;
      const toLink = limb.linkAt(pose).invert();
      const loads = [
        ...arms.loads,
        ...parcel.map((body) => ({ body, link: limb.hand, grip: toLink.clone().multiply(body.matrix) })),
      ];
      const holding = arms.stroke({ hand: limb.hand, from: closed, loads });
      const lifting = () =>
        choice.lift ? holding.line(at, [choice.lift], snags[1]) : arms.lifting(holding, at, pose, snags[1]);
      const lift = lifts ? lifting() : [];
      if (!lift) continue;
      const { start } = stroke.arm;
      const legs = [
        ...stroke.fingers("OPEN", start, open),
        stroke.free("APPROACH", start, way[0]),
        stroke.straight("ENGAGE", way),
        ...stroke.fingers("CLOSE", at, closed),
        ...(lifts ? [holding.straight("LIFT", lift)] : []),
      ];
      return arms.moved(legs, loads, lifts ? holding.loadsAt(lift[lift.length - 1]) : stroke.loadsAt(at));
    }
  return undefined;
}
