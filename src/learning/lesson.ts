import type { Standing } from "../assessment/index.js";
import { append, minBy, sum } from "../support/index.js";
import { FEATURES, type Feature, type Observation, UNREPEATABLE } from "./features.js";

export interface Effect {
  readonly feature: Feature;
  readonly value: string;
}

/** An effect that most demonstrations had, but too few to be sure of it. */
export interface Doubt extends Effect {
  /** The demonstrations that went otherwise, counted from 1. */
  readonly dissenting: readonly number[];
}

export interface Lesson {
  /** All that is relevant to the task. */
  readonly effects: readonly Effect[];
  /** Those of them that nothing more concrete implies. */
  readonly clause: readonly Effect[];
  readonly doubts: readonly Doubt[];
}

/** In tenths of the commonest value's estimate. */
const [RELEVANT_ABOVE, IRRELEVANT_UP_TO] = [9, 7];

/** What the demonstrations have in common: Pandey 2012, section 10.3.5. `answers` say which features matter after all. */
export function lessonOf(
  demonstrations: readonly Observation[],
  answers: ReadonlyMap<string, boolean>,
): Lesson {
  const effects: Effect[] = [];
  const doubts: Doubt[] = [];
  for (const feature of FEATURES) {
    const values = demonstrations.map((each) => each[feature.name]);
    const { value, verdict } = consistencyOf(values);
    const answer = answers.get(feature.name);
    if (value === undefined || value === UNREPEATABLE || answer === false) continue;
    if (answer || verdict === "relevant") effects.push({ feature, value });
    else if (verdict === "doubtful")
      doubts.push({
        feature,
        value,
        dissenting: values.flatMap((each, index) => (each === value ? [] : index + 1)),
      });
  }
  // How things began says nothing of what became of them.
  const isImplied = (name: string): boolean =>
    FEATURES.some(
      (child) =>
        child.parent === name &&
        child.kind !== "initial" &&
        (effects.some(({ feature }) => feature === child) || isImplied(child.name)),
    );
  return { effects, doubts, clause: effects.filter(({ feature }) => !isImplied(feature.name)) };
}

/** The m-estimates (n + 1) / (N + 2) share their denominator, so whole numbers compare them exactly. */
function consistencyOf(values: readonly string[]): {
  value?: string;
  verdict: "relevant" | "doubtful" | "irrelevant";
} {
  const groups = new Map<string, string[]>();
  for (const value of values) append(groups, value, value);
  const commonest = minBy(groups.values(), ({ length }) => -length) ?? [];
  const highest = commonest.length + 1;
  const factor = 10 * (2 * highest - sum([...groups.values()].map(({ length }) => length + 1)));
  const verdict =
    factor > RELEVANT_ABOVE * highest
      ? "relevant"
      : factor > IRRELEVANT_UP_TO * highest
        ? "doubtful"
        : "irrelevant";
  return { value: commonest[0], verdict };
}

/** The first effect that is not brought about. How things began, and how the person sits, are not the performer's doing. */
export function unmetEffect(
  effects: readonly Effect[],
  before: Standing,
  after: Standing,
): Effect | undefined {
  return effects.find(
    ({ feature: { kind, aspect, value: measure }, value }) =>
      kind !== "initial" && aspect !== "posture" && aspect !== "motion" && measure(before, after) !== value,
  );
}
