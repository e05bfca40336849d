import { type ActionRequest, type Commission, poseOf, sweepOf } from "../../motion/index.js";
import { Giving } from "./giving.js";
import { help } from "./helping.js";
import type { Reach } from "./meeting.js";
import { Ended, type Performer } from "./performer.js";
import { play, solve } from "./staging.js";

/** Each action is worked out again for the scene as it then is, with the choices that its request pins. */
export async function manipulate(performer: Performer, { request }: Commission<"manipulate">): Promise<void> {
  for (const action of request.actions) {
    const { venue, robot } = performer;
    const { agent, recipient = agent, object = "" } = action;
    const isExchange = action.action === "HAND_OVER";
    if (isExchange && venue.namesPerson(agent))
      await help(performer, {
        planner: "help",
        request: { task: "GIVE", person: agent, robot, object, maxEffort: action.maxEffort },
      });
    else if (isExchange && venue.namesPerson(recipient)) await giveToPerson(performer, action);
    else await playClearOfOthers(performer, action, request.seed);
  }
}

/** A search is made again if another robot's arm has been moving where this one would, or may have kept it from an answer. */
async function playClearOfOthers(performer: Performer, action: ActionRequest, seed?: number): Promise<void> {
  const { airspace } = performer.post.means;
  for (;;) {
    const since = airspace.now;
    const manipulation = await solve(performer, action, seed).catch((error: unknown) => {
      if (!(error instanceof Ended && airspace.wasClaimed(since))) throw error;
    });
    const { venue } = performer;
    const isAlone = venue.scene.agents.filter(({ state }) => state.shape?.mechanism).length < 2;
    const sweep = manipulation && !isAlone ? sweepOf(venue, manipulation) : undefined;
    if (manipulation && !(sweep && airspace.wasClaimed(since, sweep))) {
      const release = sweep && airspace.claim(sweep);
      return play(performer, manipulation).finally(release);
    }
    await performer.until(() => !airspace.wasClaimed(airspace.now, sweep));
    performer.checkDeadline();
  }
}

async function giveToPerson(performer: Performer, action: ActionRequest): Promise<void> {
  const whole = await solve(performer, action);
  const { agent: giver, recipient: receiver = "", object = "", stages, placement } = whole;
  const holdingOut = stages.findIndex(({ name }) => name === "CARRY");
  await play(performer, {
    ...whole,
    stages: stages.slice(0, holdingOut).filter(({ agent }) => agent === giver),
  });
  const walk = stages.find(({ name, agent }) => name === "DRIVE" && agent === receiver)?.path;
  const planReach = async (): Promise<Reach> => {
    const giving = await solve(performer, { ...action, action: "GIVE", taking: undefined });
    const [{ trajectory }] = giving.stages.slice(-1);
    const duration = trajectory?.duration ?? performer.venue.settings.protocol.reachTime;
    return { stages: giving.stages, transferPoint: giving.placement?.position ?? [], trajectory, duration };
  };
  await new Giving(
    performer,
    { planner: "handover", request: { giver, receiver, object } },
    { planReach },
  ).run({
    transferPoint: placement?.position ?? [],
    partner: walk?.points.at(-1) ?? poseOf(performer.venue.agent(receiver)),
    seconds: walk?.length ?? 0,
  });
}
