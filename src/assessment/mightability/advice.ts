import type { Body } from "../../geometry/index.js";
import { abilityOf } from "./ability.js";
import { DISPLACEMENT, EFFORTS, WHOLE_BODY } from "./effort.js";
import { candidatesNear, DEMANDS, findPlaces, type PlaceRequest } from "./places.js";

/** Why something cannot be done, and what would make it possible. */
export interface Infeasible {
  readonly reason: string;
  readonly advice: readonly string[];
}

export function explainNoPlace(request: PlaceRequest, nameOf: (body: Body) => string): Infeasible {
  const { task, most = WHOLE_BODY } = request;
  const { sees, reaches } = DEMANDS[task];
  const [performer, recipient] = [nameOf(request.performer.agent), nameOf(request.recipient.agent)];
  const abilities = [`${sees ? "can" : "cannot"} see`];
  if (reaches !== undefined) abilities.push(`${reaches ? "can" : "cannot"} reach`);
  const reason =
    `With effort up to ${EFFORTS[most]}, ${performer} can see and reach no place for ${nameOf(request.object)} ` +
    `where ${recipient} ${abilities.join(" and ")} it.`;

  const advice: string[] = [];
  const levels = [...EFFORTS.keys()].filter((level) => level !== most && level <= DISPLACEMENT);
  const better = levels
    .sort((one, other) => Math.abs(one - most) - Math.abs(other - most))
    .find(
      (level) =>
        (level > most || !sees || reaches === false) && findPlaces({ ...request, most: level }).length > 0,
    );
  if (better !== undefined) advice.push(`Set maxEffort to ${EFFORTS[better]}.`);
  if (candidatesNear(request, request.performer).length === 0) {
    advice.push(`Bring a support that is large enough within reach of ${performer}.`);
  } else if (!sees)
    advice.push(`Put something opaque between ${recipient} and a support that ${performer} reaches.`);
  else if (reaches === false)
    advice.push(`Have ${recipient} step back from the supports that ${performer} reaches.`);
  else advice.push(...waysToMeet(request, nameOf));
  return { reason, advice };
}

function waysToMeet({ performer, recipient }: PlaceRequest, nameOf: (body: Body) => string): string[] {
  const [blocker] = abilityOf(recipient, "SEE", performer.agent, false).blockers;
  const pair = `${nameOf(performer.agent)} and ${nameOf(recipient.agent)}`;
  return [
    blocker ? `Move ${nameOf(blocker)}, which stands between ${pair}.` : `Bring ${pair} closer together.`,
  ];
}
