import type { AnswerOf, Commission } from "../../motion/index.js";
import { SAY } from "../../planning/index.js";
import type { Directions } from "../links.js";
import { directionsFrom } from "./driving.js";
import { finalFailure, type Performer } from "./performer.js";

// Planners that are asked over and over, and that say themselves when the robot has arrived.

/** Seconds from one cycle to the next. */
const [STEERING, GUIDING] = [0.1, 0.2];

/** A robot may end each command at once, or keep one going and take its revisions. */
async function direct(performer: Performer, motion: Directions): Promise<void> {
  if (performer.isCommanding) return performer.revise(motion);
  await performer.finish();
  await performer.begin({ motion });
}

async function rest(performer: Performer, until: number): Promise<void> {
  await performer.until(() => false, until - performer.now);
  performer.checkDeadline();
}

export async function steer(
  performer: Performer,
  { planner, request }: Commission<"coNavigation">,
): Promise<void> {
  let cycle: AnswerOf<"coNavigation"> | undefined;
  while (!cycle?.arrived) {
    const time = performer.now;
    cycle = await performer.ask(planner, { ...request, time, memory: cycle?.memory });
    await direct(performer, directionsFrom(planner, cycle));
    await rest(performer, time + STEERING);
  }
  await performer.interrupt("It had arrived");
}

/** The robot stops to speak, and while it waits. */
export async function guide(performer: Performer, { planner, request }: Commission<"guide">): Promise<void> {
  let cycle: AnswerOf<"guide"> | undefined;
  while (cycle?.state !== "ARRIVED") {
    const time = performer.now;
    cycle = await performer.ask(planner, {
      language: performer.language,
      ...request,
      time,
      memory: cycle?.memory,
    });
    const { path, utterance, state, ...others } = cycle;
    const isMoving = cycle.speed > 0 && path.points.length > 1;
    if (utterance || !isMoving) await performer.interrupt(`It was ${state.toLowerCase()}`);
    if (utterance) await performer.command(() => ({ name: SAY.name, utterance }));
    else if (isMoving)
      await direct(performer, directionsFrom(planner, { ...others, ...path, state, person: request.person }));
    if (state === "GIVEN_UP") throw finalFailure(`${request.person} did not follow ${performer.robot}.`);
    await rest(performer, time + GUIDING);
  }
}
