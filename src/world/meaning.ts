import {
  abilityOf,
  IMPOSSIBLE,
  isPortable,
  type Level,
  Mightability,
  WHOLE_BODY,
} from "../assessment/index.js";
import type { View } from "../beliefs/index.js";
import type { AgentBody, Body } from "../geometry/index.js";
import { core, type TermId } from "../knowledge/index.js";

/** More candidates than this are asked about, since judging each takes time. */
const MOST_CANDIDATES = 50;

/**
 * Of several things that a speaker may mean, the one that makes sense of their asking (Pandey 2012, section 8.8.1).
 * Nobody asks where a thing is that they see, or for a thing that they could take more easily than the robot.
 */
export function meantByEffort(
  { scene, knowledge: { facts } }: View,
  need: "finding" | "getting",
  parties: { readonly speaker: TermId; readonly robot: TermId },
  candidates: readonly TermId[],
): TermId | undefined {
  const [speaker, robot] = [scene.agent(parties.speaker), scene.agent(parties.robot)];
  if (!speaker || candidates.length > MOST_CANDIDATES) return undefined;
  const all = new Map(scene.agents.map((agent) => [agent, new Mightability(scene, agent)]));
  const toPick = (agent: AgentBody | undefined, body: Body): Level => {
    const own = agent && all.get(agent);
    if (!own || !isPortable(body)) return IMPOSSIBLE;
    const isHeld = facts.has(own.agent.id, core.isHolding, body.id);
    return Math.max(
      abilityOf(own, "GRASP", body, isHeld, WHOLE_BODY).level,
      isHeld ? 0 : own.toSee(body, WHOLE_BODY),
    );
  };
  const scoreOf = (body: Body | undefined): number => {
    if (need === "finding")
      return body ? (all.get(speaker) as Mightability).toSee(body, WHOLE_BODY) : IMPOSSIBLE;
    const others = scene.agents.filter((agent) => agent !== robot);
    return body ? Math.min(...others.map((agent) => toPick(agent, body))) - toPick(robot, body) : 0;
  };
  const scores = candidates.map((id) => scoreOf(scene.get(id)));
  const best = Math.max(...scores);
  return best > 0 && scores.filter((score) => score === best).length === 1
    ? candidates[scores.indexOf(best)]
    : undefined;
}
