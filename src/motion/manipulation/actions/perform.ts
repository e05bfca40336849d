import { candidatesNear, Mightability, type Standing, standingOf } from "../../../assessment/index.js";
import { type Effect, learntTasks, lessonOf, readDossier, unmetEffect } from "../../../learning/index.js";
import { notFound, postponing } from "../../../support/index.js";
import type { Venue } from "../../venue.js";
import type { Outcome } from "../outcome.js";
import { isRoomy, mightabilityIn } from "../places.js";
import { Snag } from "../snags.js";
import type { Trial } from "../trial.js";
import { type Aim, carry, type Site, type Tier } from "./carry.js";
import { exchanging } from "./hand-over.js";
import { constraintTest, fits, orientationsFor, pinnedTiers } from "./sites.js";

/** These can be told from the object's pose alone. */
const ABILITIES: readonly (keyof Standing)[] = ["reach", "see", "grasp", "visibility"];

/** Does a task that has been learnt, by turning its effects into constraints: Pandey 2012, section 10.5. */
export function* perform(trial: Trial): Generator<Outcome> {
  const effects = effectsOf(trial);
  const wanted = (name: string): string | undefined =>
    effects.find(({ feature }) => feature.name === name)?.value;
  const before = { ...standingIn(trial, trial.venue) };
  const isMet = (some: readonly Effect[], after: Standing): boolean => {
    const unmet = unmetEffect(some, before, after);
    if (unmet)
      trial.hinder(
        Snag.Unsuitable,
        () =>
          `At no place that ${trial.request.agent} reaches would ${unmet.feature.name} be ${unmet.value}.`,
      );
    return !unmet;
  };
  const isSound = (venue: Venue): boolean => isMet(effects, standingIn(trial, venue));
  if (wanted("finalPlace") === "IN_HAND") {
    const aim = exchanging(trial);
    const admit: Aim["admit"] = (site) => {
      const verdict = aim.admit(site);
      return verdict && { ...verdict, isSound };
    };
    return yield* carry(trial, { ...aim, admit });
  }

  const abilities = effects.filter(({ feature }) => ABILITIES.includes(feature.aspect));
  const theirs = new Mightability(trial.venue.scene, trial.recipient);
  const suits = ({ body }: Site): boolean => isMet(abilities, standingOf(theirs, body, trial.venue.facts));
  const meetsConstraints = constraintTest(trial);
  const inTheAir = { IN_AIR: [true], ON_SUPPORT: [false], IN_CONTAINER: [false] }[
    wanted("finalPlace") ?? ""
  ] ?? [false, true];
  yield* carry(trial, {
    tiers: () => tiersFor(trial, trial.support ? [false] : inTheAir, suits),
    turns: (_, easiest) => (trial.request.orientation ? [0] : [easiest, 0]),
    admit: (site) =>
      fits(trial, site, false) && suits(site) && meetsConstraints(site) ? { isSound } : undefined,
  });
}

function* tiersFor(
  trial: Trial,
  inTheAir: readonly boolean[],
  suits: (site: Site) => boolean,
): Generator<Tier> {
  const { object, request, support } = trial;
  if (request.position)
    return yield* pinnedTiers(trial, request.position, support !== undefined || inTheAir.every((is) => !is));
  const own = mightabilityIn(trial.venue, trial.agent);
  for (const isInTheAir of inTheAir)
    for (const orientation of orientationsFor(trial).slice(0, isInTheAir ? 1 : undefined)) {
      const sites = candidatesNear(
        { task: isInTheAir ? "SHOW" : "HIDE", object: object.with({ orientation }) },
        own,
      )
        .filter((site) =>
          support ? site.support?.id === support.id : !site.support || isRoomy(site.support),
        )
        .sort(
          (one, other) =>
            one.body.centre.distanceTo(object.centre) - other.body.centre.distanceTo(object.centre),
        );
      function* suitable(): Generator<Site> {
        for (const site of sites) if (suits(site)) yield site;
      }
      yield (isTaken) => postponing(suitable(), isTaken);
    }
}

function effectsOf({ venue: { facts, names }, request }: Trial): readonly Effect[] {
  const [name, known] = [request.task as string, learntTasks(facts)];
  const task = names.parseResource(name);
  if (!known.includes(task))
    throw notFound(
      "learnt task",
      name,
      known.map((each) => names.format(each)),
    );
  const { demonstrations, answers } = readDossier(facts, task);
  return lessonOf(demonstrations, answers).effects;
}

function standingIn({ object, recipient }: Trial, { scene, facts }: Venue): Standing {
  return standingOf(
    new Mightability(scene, scene.agent(recipient.id) ?? recipient),
    scene.get(object.id) ?? object,
    facts,
  );
}
