import type { AnswerOf, Commission, PlannerName } from "../../motion/index.js";
import type { Directions } from "../links.js";
import { failure, type Performer } from "./performer.js";

/** Seconds between two looks at whether a path still holds. */
const LOOK_EVERY = 0.2;

/** What a robot is told of an answer. The rest is for the next search. */
export function directionsFrom(planner: PlannerName, answer: object): Directions {
  const { milliseconds: _, memory: __, revised: ___, ...rest } = answer as Record<string, unknown>;
  return { planner, ...rest };
}

/** Asks again whenever the world has changed, since what is in the way may be someone walking past. */
export async function patiently<Name extends PlannerName>(
  performer: Performer,
  { planner, request }: Commission<Name>,
): Promise<AnswerOf<Name>> {
  const end = performer.now + performer.post.means.patience.blockedFor;
  for (;;) {
    const { changes } = performer;
    const answer = await performer.ask(planner, request);
    if (!("failure" in answer) || !answer.failure) return answer;
    await performer.until(() => false, LOOK_EVERY);
    const hasChanged = await performer.until(() => performer.changes > changes, end - performer.now);
    if (!hasChanged || performer.now > end)
      throw failure([answer.failure.reason, ...answer.failure.advice].join(" "));
  }
}

/** One search, and one command with its answer. */
export function once(performer: Performer, commission: Commission): Promise<void> {
  return performer.command(async () => ({
    motion: directionsFrom(commission.planner, await patiently(performer, commission)),
  }));
}

type Driving = Commission<"path" | "standpoint" | "socialPath">;

/** Keeps the robot's path up to date as people move. Where there is none, the robot is stopped until there is. */
export async function drive(performer: Performer, commission: Driving, name?: string): Promise<void> {
  for (;;) {
    const { changes } = performer;
    const way = await patiently(
      performer,
      commission.planner === "socialPath" ? timed(commission, performer.now) : commission,
    );
    if (!(await performer.begin({ name, motion: directionsFrom(commission.planner, way) }))) continue;
    const obstacle = await keepUp(performer, commission, way, changes);
    if (obstacle === undefined) return performer.finish();
    if (performer.isCommanding) performer.note(`${performer.robot} had to stop. ${obstacle}`);
    if (await performer.interrupt("Its way was blocked")) return;
  }
}

const timed = ({ planner, request }: Driving, time: number): Driving => ({
  planner,
  request: { ...request, time },
});

/** Until the command ends, or there is no way any more, and then it says why. */
async function keepUp(
  performer: Performer,
  { planner, request }: Driving,
  first: AnswerOf<Driving["planner"]>,
  changesSeen: number,
): Promise<string | undefined> {
  let [way, changes] = [first, changesSeen];
  while (!(await performer.endsWithin(LOOK_EVERY))) {
    if (performer.changes === changes) continue;
    changes = performer.changes;
    const past = "memory" in way ? { time: performer.now, memory: way.memory } : { following: way.points };
    way = await performer.ask(planner, { ...request, from: undefined, ...past });
    if (way.failure) return way.failure.reason;
    // A social path is timed among walkers, so each is new.
    if ("memory" in way || way.revised) performer.revise(directionsFrom(planner, way));
  }
  return undefined;
}
