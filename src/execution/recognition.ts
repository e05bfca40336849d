import type { Term, Triple } from "../knowledge/index.js";
import { type Consequences, type Difference, isPassive } from "../planning/index.js";
import { admit } from "../support/index.js";
import type { Action, Itinerary } from "./itinerary.js";
import type { Surroundings } from "./surroundings.js";

export const sentence = ({ subject, predicate, object }: Triple): string =>
  `${subject} ${predicate} ${object}`;

const sizeOf = ({ added, removed }: Difference): number => added.length + removed.length;

export function perceivedPart({ added, removed }: Difference, surroundings: Surroundings): Difference {
  const isPerceived = surroundings.isPerceived;
  return { added: added.filter(isPerceived), removed: removed.filter(isPerceived) };
}

/** Those of the facts that are not as the difference would leave them. */
export function lacking(
  { added, removed }: Difference,
  surroundings: Surroundings,
  agent?: Term,
): Difference {
  return {
    added: added.filter((fact) => !surroundings.holds(fact, agent)),
    removed: removed.filter((fact) => surroundings.holds(fact, agent)),
  };
}

export const isSo = (difference: Difference, surroundings: Surroundings, agent?: Term): boolean =>
  sizeOf(lacking(difference, surroundings, agent)) === 0;

/**
 * How many facts bear an action out, or 0 if any is missing. It shows by the effects that can be perceived, failing
 * those by all of them, and failing those by what its agent learns.
 */
export function evidenceFor(
  { news, beliefs }: Consequences,
  surroundings: Surroundings,
  doer?: { agent: Term; place: number },
): number {
  const signs = [perceivedPart(news, surroundings), news].find((each) => sizeOf(each) > 0);
  if (signs) return isSo(signs, surroundings) ? sizeOf(signs) : 0;
  return doer && isSo(beliefs[doer.place], surroundings, doer.agent) ? sizeOf(beliefs[doer.place]) : 0;
}

/**
 * The first run of steps, from one of `options` on, whose last has any weight. A quick person may be seen only some
 * steps on, so this looks ahead for as long as nobody else has anything to do.
 */
export function recognise(
  options: readonly Action[],
  itinerary: Itinerary,
  weigh: (step: Action) => number,
): Action[] | undefined {
  const person = options[0].agent;
  const seen = new Set(options);
  for (let runs = options.map((step) => [step]); runs.length > 0; ) {
    // Where the effects of one choice include another's, the fuller one is what happened.
    const weights = runs.map((run) => weigh(run[run.length - 1]));
    if (Math.max(...weights) > 0) return runs[weights.indexOf(Math.max(...weights))];
    runs = runs.flatMap((run) =>
      itinerary
        .following(run[run.length - 1])
        .filter((step) => (String(step.agents) === person || isPassive(step)) && admit(seen, step))
        .map((step) => [...run, step]),
    );
  }
  return undefined;
}
