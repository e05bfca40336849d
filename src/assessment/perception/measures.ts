import type { AgentKind } from "../../beliefs/index.js";
import { degrees, type Measures, type Shape } from "../../geometry/index.js";
import { type Facts, localName, numberIn, parseLiteral, type TermId } from "../../knowledge/index.js";
import { badInput } from "../../support/index.js";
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
const LARGEST_SIZE = 10;

/** The defaults for its kind, overridden by facts such as `bob height 1.6`. A body of its own sets the height. */
export function measuresOf(facts: Facts, agent: TermId, kind: AgentKind, shape: Shape | undefined): Measures {
  const { terms } = facts;
  const keys = (name: keyof Measures | "shoulderLink"): string[] =>
    facts.objects(agent, terms.local(name)).map((value) => terms.key(value));
  const texts = (name: Parameters<typeof keys>[0]): string[] =>
    keys(name).map((key) => (key.startsWith('"') ? parseLiteral(key).text : localName(key)));
  const refuse = (name: keyof Measures, expected: string): never => {
    throw badInput(
      `The ${name} of ${localName(terms.key(agent))} must be ${expected}, and not ${texts(name)[0]}.`,
    );
  };

  const measures = { ...(kind === "HUMAN" ? HUMAN : ROBOT) };
  if (shape && shape.hull.bounds[5] > 0.3) measures.height = Math.round(shape.hull.bounds[5] * 100) / 100;
  for (const name of SIZES) {
    const value = keys(name).map((key) => numberIn(key) ?? 0)[0] ?? measures[name];
    measures[name] = value > 0 && value <= LARGEST_SIZE ? value : refuse(name, "a length in metres");
  }
  for (const name of ANGLES) {
    const value = keys(name).map((key) => numberIn(key) ?? -1)[0] ?? measures[name];
    measures[name] = value >= 0 && value < 2 * Math.PI + 0.01 ? value : refuse(name, "an angle in radians");
  }
  const [effort = EFFORTS[measures.maxEffort]] = texts("maxEffort");
  const level = (EFFORTS as readonly string[]).indexOf(effort.toUpperCase());
  if (level < 0) refuse("maxEffort", `one of ${EFFORTS.join(", ")}`);
  const [flexible = String(measures.canChangePosture)] = texts("canChangePosture");
  return {
    ...measures,
    maxEffort: Math.min(level, DISPLACEMENT),
    canChangePosture: flexible === "true",
    eyeLink: texts("eyeLink")[0],
    shoulderLinks: texts("shoulderLink"),
  };
}
