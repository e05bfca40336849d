import type { Term } from "../../knowledge/index.js";
import type { ActionRequest, Manipulation, Stage } from "../../motion/index.js";
import { directionsFrom, drive, patiently } from "./driving.js";
import { HANDOVER } from "./meeting.js";
import { Ended, failure, type Performer } from "./performer.js";

/** People do not stay just where they were, so a place in the air for one of them is given up before the action is. */
export async function solve(
  performer: Performer,
  action: ActionRequest,
  seed?: number,
): Promise<Manipulation> {
  const requestFor = (each: ActionRequest) => ({ actions: [each], trajectories: true, seed });
  const isNegotiable = action.position && ["HAND_OVER", "GIVE", "SHOW"].includes(action.action);
  const [asPlanned] = isNegotiable ? (await performer.ask("manipulate", requestFor(action))).solutions : [];
  const request = requestFor(
    isNegotiable ? { ...action, position: undefined, orientation: undefined, taking: undefined } : action,
  );
  return (asPlanned ?? (await patiently(performer, { planner: "manipulate", request })).solutions[0])
    .steps[0];
}

/** One command for each run of a robot's stages. A drive is one of its own, whose path is kept up to date. */
export async function play(
  performer: Performer,
  manipulation: Partial<Manipulation> & Pick<Manipulation, "stages">,
): Promise<void> {
  const { robot } = performer;
  let hasBeenTaken = false;
  for (const stages of runsOf(manipulation.stages)) {
    const [{ agent, name: first, path }] = stages;
    const goal = path?.points.at(-1);
    const isExchange = manipulation.action === "HAND_OVER";
    const name = agent !== robot ? HANDOVER.take : hasBeenTaken ? HANDOVER.release : undefined;
    const part = (player: Performer): Promise<void> =>
      first === "DRIVE" && goal
        ? drive(
            player,
            { planner: "path", request: { agent, goal } },
            isExchange ? HANDOVER.approach : undefined,
          )
        : player.command(() => ({ name, motion: directionsFrom("manipulate", { ...manipulation, stages }) }));
    await (agent === robot ? part(performer) : enlisting(performer, agent, part));
    hasBeenTaken ||= agent !== robot && first !== "DRIVE";
  }
}

async function enlisting(
  leader: Performer,
  robot: Term,
  part: (helper: Performer) => Promise<void>,
): Promise<void> {
  if (!leader.mayEnlist(robot)) throw failure(`${robot} is busy with another execution.`);
  const ending = await leader.enlist(robot, part);
  if (ending.status !== "SUCCEEDED") throw new Ended(ending);
}

function runsOf(stages: readonly Stage[]): Stage[][] {
  const runs: Stage[][] = [];
  for (const stage of stages) {
    const last = runs.at(-1)?.at(-1);
    if (last?.agent === stage.agent && last.name !== "DRIVE" && stage.name !== "DRIVE")
      runs[runs.length - 1].push(stage);
    else runs.push([stage]);
  }
  return runs;
}
