import { PLANNERS, type PlannerName, type RequestOf, runPlanner, type Venue } from "../../motion/index.js";
import { obtain } from "../../support/index.js";
import type { MotionOracle } from "../domain/contexts.js";

/** A scene never changes, so each question about it is answered once. */
export function oracleOn(venueOf: () => Venue): MotionOracle {
  const answers = new Map<string, unknown>();
  const ask = (name: PlannerName, request: RequestOf<PlannerName>): unknown =>
    obtain(answers, `${name} ${JSON.stringify(request)}`, () => runPlanner(name, venueOf(), request));
  const names = Object.keys(PLANNERS) as PlannerName[];
  return Object.fromEntries(
    names.map((name) => [name, (request: RequestOf<PlannerName>) => ask(name, request)]),
  ) as MotionOracle;
}
