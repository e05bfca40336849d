import { EFFORTS, type Infeasible, isPortable, levelOf } from "../../assessment/index.js";
import type { Body } from "../../geometry/index.js";
import { core } from "../../knowledge/index.js";
import { DeixisError, taken } from "../../support/index.js";
import { spoken } from "../navigation/path.js";
import type { Venue } from "../venue.js";
import { alternativesOf } from "./alternatives.js";
import type { Outcome } from "./outcome.js";
import { actionRequest, type CheckedRequest } from "./request.js";
import { Snag } from "./snags.js";
import { Trial } from "./trial.js";

// Each piece of advice has been tried: the action succeeds in a scene where it is followed.

const TRIES = 3;
const [MOST_SUSPECTS, MOST_MOVED] = [4, 8];

/** For a trial whose alternatives have run out. */
export function explain(trial: Trial): Infeasible {
  const reason = trial.snags.reason ?? `There is no way to do ${trial.request.action}.`;
  if (trial.snags.snag === Snag.Unfit)
    return { reason, advice: [`Check the pose and the joints of ${trial.request.agent}.`] };
  const advice = [moreEffort, fewerBlockers, anotherSupport, fewerConstraints, anotherPlace].flatMap(
    (remedy) => remedy(trial) ?? [],
  );
  return { reason, advice };
}

function retry(
  { venue: original, request, seed }: Trial,
  changes: Partial<CheckedRequest>,
  venue = original,
): { trial: Trial; outcome?: Outcome } {
  const trial = new Trial(venue, { ...request, ...changes, ranked: 1 }, seed);
  for (const outcome of taken(alternativesOf(trial), TRIES))
    if (!outcome.lacksMotion()) return { trial, outcome };
  return { trial };
}

function moreEffort(trial: Trial): string | undefined {
  const { action, maxEffort, recipientEffort } = trial.request;
  const isDenied = action.includes("HIDE") || action.includes("AWAY");
  const given = [maxEffort, isDenied ? undefined : recipientEffort].flatMap((effort) =>
    effort ? levelOf(effort) : [],
  );
  for (const effort of given.length > 0 ? EFFORTS.slice(Math.min(...given) + 1, -1) : [])
    if (retry(trial, { maxEffort: effort, recipientEffort: isDenied ? recipientEffort : undefined }).outcome)
      return `Allow more effort: ${effort} would do.`;
  if (isDenied && recipientEffort && retry(trial, { recipientEffort: undefined }).outcome)
    return "Leave out recipientEffort.";
  return undefined;
}

function fewerBlockers(trial: Trial): string | undefined {
  const { venue } = trial;
  const without = (bodies: readonly Body[]): Venue => venue.without(...bodies).reassessed();
  const helps = (bodies: readonly Body[]): boolean => retry(trial, {}, without(bodies)).outcome !== undefined;
  const single = suspectsOf(trial)
    .slice(0, MOST_SUSPECTS)
    .find((body) => helps([body]));
  let moved = single ? [single] : [];
  for (let latest = trial; !single; ) {
    const [next] = suspectsOf(latest);
    if (!next || moved.push(next) > MOST_MOVED) return undefined;
    const attempt = retry(trial, {}, without(moved));
    if (attempt.outcome) break;
    latest = attempt.trial;
  }
  for (const body of single ? [] : moved)
    if (moved.length > 1 && helps(moved.filter((each) => each !== body)))
      moved = moved.filter((each) => each !== body);
  const [people, things] = [true, false].map((isAgent) =>
    moved
      .filter(({ anatomy }) => Boolean(anatomy) === isAgent)
      .map((each) => venue.nameOf(each))
      .join(" and "),
  );
  return [things && `Move ${things} out of the way.`, people && `Have ${people} make room.`]
    .filter(Boolean)
    .join(" ");
}

/** Furniture stays, and so does whatever the request names. */
function suspectsOf({ venue, snags, request, constraints, forbidden }: Trial): Body[] {
  const named = [request.agent, request.object, request.support, request.recipient, request.target].flatMap(
    (name) => (name ? venue.body(name).id : []),
  );
  const kept = new Set([...named, ...constraints.flat(), ...forbidden.flat()]);
  const bearing = request.object ? venue.facts.objects(venue.body(request.object).id, core.isOnTopOf) : [];
  return snags.blockers
    .flatMap((id) => (kept.has(id) || bearing.includes(id) ? [] : (venue.scene.get(id) ?? [])))
    .filter((body) => isPortable(body) || body.anatomy);
}

function anotherSupport(trial: Trial): string | undefined {
  const { action, support, position } = trial.request;
  if (action === "STACK" || (!support && !position)) return undefined;
  const found = retry(trial, { support: undefined, position: undefined }).outcome?.attempt.support;
  if (!found) return undefined;
  return found.id === trial.support?.id || !support
    ? "Leave the position open."
    : `Use ${trial.nameOf(found)} as the support.`;
}

function fewerConstraints(trial: Trial): string | undefined {
  if (trial.snags.snag !== Snag.Unmet) return undefined;
  for (const kind of ["constraints", "forbidden"] as const)
    for (const fact of trial.request[kind])
      if (retry(trial, { [kind]: trial.request[kind].filter((each) => each !== fact) }).outcome)
        return `Drop the constraint on ${fact.subject} ${fact.predicate} ${fact.object}.`;
  return undefined;
}

function anotherPlace(trial: Trial): string | undefined {
  const { venue, request, seed, snags } = trial;
  const target = snags.isAboutPicking ? request.object : (request.support ?? request.recipient);
  if (!target || target === request.agent) return undefined;
  try {
    const [there] = alternativesOf(
      new Trial(venue, actionRequest.parse({ action: "NAVIGATE", agent: request.agent, target }), seed),
    );
    const position = there?.attempt.placed?.state.position;
    if (!position || !retry(trial, {}, there.venue).outcome) return undefined;
    return `Have ${request.agent} go to ${target} first, such as to ${spoken([position.x, position.y])}.`;
  } catch (error) {
    // The floor may be too large to search.
    if (error instanceof DeixisError) return undefined;
    throw error;
  }
}
