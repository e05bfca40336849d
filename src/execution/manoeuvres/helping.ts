import { toVector } from "../../geometry/index.js";
import { core } from "../../knowledge/index.js";
import { type Commission, cuesOf } from "../../motion/index.js";
import { SAY } from "../../planning/index.js";
import { awaitPerson } from "./asking.js";
import { directionsFrom, patiently } from "./driving.js";
import { HANDOVER, wordsTo } from "./meeting.js";
import { finalFailure, type Performer } from "./performer.js";
import { play, solve } from "./staging.js";

/** Pandey 2012, section 9.6: the robot calls until the person looks, says where it wants the object, and reaches out for it. */
export async function help(performer: Performer, { planner, request }: Commission<"help">): Promise<void> {
  const { robot, language } = performer;
  const { person, object } = request;
  await call(performer, person, object);
  const proposal = await patiently(performer, { planner, request: { language, ...request, robot } });
  const { task, utterance, position, support, gaze, stages } = proposal;
  const approach = stages.findLastIndex(({ name }) => name === "DRIVE") + 1;
  await play(performer, { action: "HAND_OVER", stages: stages.slice(0, approach) });
  const motion = directionsFrom(planner, {
    ...proposal,
    stages: stages.slice(approach),
    lookAt: gaze.at(-1),
  });
  await performer.command(() => ({
    name: task === "GIVE" && position ? HANDOVER.reach : SAY.name,
    utterance,
    motion,
  }));
  if (!position) return;

  const isThere = (): boolean => {
    const { venue } = performer;
    const thing = venue.body(object);
    if (support)
      return (
        venue.facts.has(thing.id, core.isOnTopOf, venue.body(support).id) &&
        venue.facts.has(thing.id, core.isReachableBy, venue.agent(robot).id)
      );
    return (
      !thing.state.motions &&
      thing.state.position.distanceTo(toVector(position)) <= venue.settings.protocol.placeWithin / 2
    );
  };
  await awaitPerson(performer, isThere, 0, `${person} did not bring ${object} to ${robot}.`);
  if (!support) await takeWhereItIs(performer, person, object);
}

async function call(performer: Performer, person: string, object: string): Promise<void> {
  const { signals, answerWithin } = performer.venue.settings.protocol;
  const cues = () => cuesOf(performer.venue, { giver: performer.robot, receiver: person, object });
  for (let calls = 0; !cues().isAttentive; calls++) {
    if (calls === signals)
      throw finalFailure(`${person} did not look at ${performer.robot} after ${signals} calls.`);
    await performer.command(() => ({
      name: HANDOVER.signal,
      utterance: wordsTo(performer, person, "attend"),
      motion: directionsFrom("handover", { receiver: person, partner: cues().receiver, lookAt: cues().face }),
    }));
    await performer.until(() => cues().isAttentive, answerWithin);
  }
}

async function takeWhereItIs(performer: Performer, person: string, object: string): Promise<void> {
  const { robot } = performer;
  const { position, orientation } = performer.venue.body(object).state;
  const pose = { position: position.toArray(), orientation: orientation.toArray() };
  const taking = await solve(performer, {
    action: "HAND_OVER",
    agent: person,
    recipient: robot,
    object,
    maxEffort: "WHOLE_BODY",
    ...pose,
  });
  const afterwards = taking.stages.slice(taking.stages.findIndex(({ agent }) => agent === robot));
  const expected = afterwards
    .filter(({ agent }) => agent !== robot)
    .flatMap(({ bodies }) => bodies.filter(({ id }) => id !== object));
  const motion = directionsFrom("manipulate", {
    ...taking,
    stages: afterwards.filter(({ agent }) => agent === robot),
    expected,
  });
  await performer.command(() => ({ name: HANDOVER.take, motion }));
}
