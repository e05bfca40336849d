import { EFFORTS, type Standing } from "../assessment/index.js";
import { notFound } from "../support/index.js";

// The eight predicate trees of Pandey 2012, section 10.3. Each has a first and a last value, their comparison and, for
// some, the nature of that.

export interface Feature {
  readonly name: string;
  /** What it is about. */
  readonly aspect: keyof Standing;
  readonly kind: "initial" | "final" | "change" | "nature";
  /** The more abstract one that it bears out. */
  readonly parent?: string;
  value(before: Standing, after: Standing): string;
}

/** One demonstration: a value for each feature's name. */
export type Observation = Readonly<Record<string, string>>;

/** A visibility score above 0 is a number of its own, which agrees with no other. */
export const UNREPEATABLE = "VISIBLE";
const UNSEEN = 0.0001;
const NOTICEABLE_CHANGE = 0.1;

interface Tree<Aspect extends keyof Standing> {
  state(value: Standing[Aspect]): string;
  change(before: Standing[Aspect], after: Standing[Aspect]): string;
  nature?(change: string, after: Standing[Aspect]): string;
}

function featuresOf<Aspect extends keyof Standing>(
  aspect: Aspect,
  { state, change, nature }: Tree<Aspect>,
): Feature[] {
  const title = aspect[0].toUpperCase() + aspect.slice(1);
  const [changeName, natureName] = [`${aspect}Change`, `${aspect}Nature`];
  const changeOf: Feature["value"] = (before, after) => change(before[aspect], after[aspect]);
  const features: Feature[] = [
    {
      name: `initial${title}`,
      aspect,
      kind: "initial",
      parent: changeName,
      value: (before) => state(before[aspect]),
    },
    {
      name: `final${title}`,
      aspect,
      kind: "final",
      parent: changeName,
      value: (_, after) => state(after[aspect]),
    },
    { name: changeName, aspect, kind: "change", parent: nature && natureName, value: changeOf },
  ];
  if (!nature) return features;
  const value: Feature["value"] = (before, after) => nature(changeOf(before, after), after[aspect]);
  return [...features, { name: natureName, aspect, kind: "nature", value }];
}

const supportiveUnless = (harm: string) => (change: string) =>
  change === harm ? "NOT_SUPPORTIVE" : "SUPPORTIVE";

const ability: Tree<"see" | "reach" | "grasp"> = {
  state: (level) => EFFORTS[level],
  change: (before, after) => (after < before ? "EASIER" : after > before ? "HARDER" : "SAME"),
  nature: supportiveUnless("HARDER"),
};

/** Of something that either is so or is not. */
const transition = (was: boolean, is: boolean): string =>
  was ? (is ? "MAINTAINED" : "LOST") : is ? "GAINED" : "AVOIDED";

function visibilityChange(before: number, after: number): string {
  const greater = Math.max(before, after);
  if (greater < UNSEEN || Math.abs(after - before) < NOTICEABLE_CHANGE * greater) return "SAME";
  return after > before ? "INCREASED" : "DECREASED";
}

/** The cheapest to work out come first. */
export const FEATURES: readonly Feature[] = [
  ...featuresOf("posture", {
    state: String,
    change: (before, after) => (before === after ? "MAINTAINED" : "CHANGED"),
  }),
  ...featuresOf("motion", {
    state: String,
    change: (before, after) => transition(before === "MOVING", after === "MOVING"),
  }),
  ...featuresOf("place", {
    state: String,
    change: (before, after) => (before === after ? `STAYS_${after}` : `FROM_${before}_TO_${after}`),
    nature: (_, after) => `FAVOURS_${after}`,
  }),
  ...featuresOf("hand", {
    state: String,
    change: (before, after) => transition(before === "HOLDING", after === "HOLDING"),
    nature: (_, after) => (after === "HOLDING" ? "DESIRED" : "NOT_DESIRED"),
  }),
  ...featuresOf("reach", ability),
  ...featuresOf("see", ability),
  ...featuresOf("grasp", ability),
  ...featuresOf("visibility", {
    state: (score) => (score < UNSEEN ? "UNSEEN" : UNREPEATABLE),
    change: visibilityChange,
    nature: supportiveUnless("DECREASED"),
  }),
];

export function featureNamed(name: string): Feature {
  const feature = FEATURES.find((each) => each.name === name);
  if (feature) return feature;
  throw notFound(
    "feature",
    name,
    FEATURES.map((each) => each.name),
  );
}

export function observe(before: Standing, after: Standing): Observation {
  const [first, last] = [{ ...before }, { ...after }];
  return Object.fromEntries(FEATURES.map(({ name, value }) => [name, value(first, last)]));
}
