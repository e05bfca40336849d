import type { AgentKind } from "../../beliefs/index.js";
import { degrees, type Measures, type Shape, TOP } from "../../geometry/index.js";
import { type Facts, numberOf, type TermId, textsOf, unfit } from "../../knowledge/index.js";
import { rounded } from "../../support/index.js";
import { DISPLACEMENT, EFFORTS } from "../mightability/effort.js";

const HUMAN: Measures = {
  height: 1.75,
  armLength: 0.7,
  gripWidth: 0.5,
  horizontalFieldOfView: degrees(120),
  verticalFieldOfView: degrees(90),
  neckLimit: degrees(70),
  waistLimit: degrees(60),
  leanLimit: degrees(60),
  canChangePosture: true,
  maxEffort: DISPLACEMENT,
};

/** A mobile manipulator: long arms, a narrow gripper, and a rigid trunk. */
const ROBOT: Measures = {
  ...HUMAN,
  height: 1.4,
  armLength: 1,
  gripWidth: 0.15,
  neckLimit: degrees(120),
  waistLimit: 0,
  leanLimit: 0,
  canChangePosture: false,
};

const SIZES = ["height", "armLength", "gripWidth"] as const;
const ANGLES = [
  "horizontalFieldOfView",
  "verticalFieldOfView",
  "neckLimit",
  "waistLimit",
  "leanLimit",
] as const;
const [SMALLEST_SIZE, LARGEST_SIZE] = [0.001, 10];
/** Rounded up, as people write it. */
const FULL_TURN = 6.3;

/** The defaults for its kind, overridden by facts such as `bob height 1.6`. A body of its own sets the height. */
export function measuresOf(facts: Facts, agent: TermId, kind: AgentKind, shape: Shape | undefined): Measures {
  const texts = (name: keyof Measures | "shoulderLink"): string[] => textsOf(facts, agent, name);
  const measures = { ...(kind === "HUMAN" ? HUMAN : ROBOT) };
  if (shape && shape.hull.bounds[TOP] > 0.3) measures.height = rounded(shape.hull.bounds[TOP], 2);
  for (const name of SIZES)
    measures[name] =
      numberOf(facts, agent, name, SMALLEST_SIZE, LARGEST_SIZE, "a length in metres") ?? measures[name];
  for (const name of ANGLES)
    measures[name] = numberOf(facts, agent, name, 0, FULL_TURN, "an angle in radians") ?? measures[name];
  const [effort = EFFORTS[measures.maxEffort]] = texts("maxEffort");
  const level = (EFFORTS as readonly string[]).indexOf(effort.toUpperCase());
  if (level < 0) throw unfit(facts, agent, "maxEffort", `one of ${EFFORTS.join(", ")}`);
  const [flexible = String(measures.canChangePosture)] = texts("canChangePosture");
  return {
    ...measures,
    maxEffort: Math.min(level, DISPLACEMENT),
    canChangePosture: flexible === "true",
    eyeLink: texts("eyeLink")[0],
    shoulderLinks: texts("shoulderLink"),
  };
}
