import type { Triple } from "../knowledge/index.js";
import { isPassive, type Step } from "../planning/index.js";
import type { Surroundings } from "./surroundings.js";

/** The effects by which a step shows: those that can be perceived, or all of them if none can. */
function evidenceOf(
  step: Step,
  { isPerceived }: Pick<Surroundings, "isPerceived">,
): { added: Triple[]; removed: Triple[] } {
  const perceived = { added: step.added.filter(isPerceived), removed: step.removed.filter(isPerceived) };
  return perceived.added.length + perceived.removed.length > 0
    ? perceived
    : { added: [...step.added], removed: [...step.removed] };
}

/**
 * The steps that the person has evidently taken, starting with one of `options`. A quick person may be seen only
 * some steps on, so this also looks ahead for as long as the robot has nothing to do.
 */
export function recognise(
  options: readonly Step[],
  stepOf: (id: string) => Step,
  surroundings: Surroundings,
): Step[] | undefined {
  const person = options[0].agent;
  const weight = (step: Step): number => {
    const { added, removed } = evidenceOf(step, surroundings);
    const shows =
      added.every((fact) => surroundings.holds(fact)) && !removed.some((fact) => surroundings.holds(fact));
    return shows ? added.length + removed.length : 0;
  };
  const seen = new Set<Step>(options);
  for (let runs = options.map((step) => [step]); runs.length > 0; ) {
    // Where the effects of one choice include another's, the fuller one is what happened.
    const weights = runs.map((run) => weight(run[run.length - 1]));
    if (Math.max(...weights) > 0) return runs[weights.indexOf(Math.max(...weights))];
    runs = runs.flatMap((run) =>
      run[run.length - 1].next
        .map(stepOf)
        .filter((step) => (step.agent === person || isPassive(step)) && seen.size < seen.add(step).size)
        .map((step) => [...run, step]),
    );
  }
  return undefined;
}
