import type { Standing } from "../assessment/index.js";
import type { Doubt } from "./lesson.js";

const SUBJECTS: Readonly<Record<keyof Standing, string>> = {
  see: "the effort to see the object",
  reach: "the effort to reach the object",
  grasp: "the effort to grasp the object",
  visibility: "the object's visibility",
  posture: "the recipient's posture",
  place: "the object's place",
  hand: "the recipient's hand",
  motion: "the object's motion",
};

const OPENINGS = {
  initial: "at the start,",
  final: "at the end,",
  change: "the change in",
  nature: "the change in",
};

export function questionAbout(task: string, { feature, value, dissenting }: Doubt): string {
  const exceptions = `demonstration${dissenting.length > 1 ? "s" : ""} ${dissenting.join(", ")}`;
  const effect = `${OPENINGS[feature.kind]} ${SUBJECTS[feature.aspect]} was "${value.toLowerCase().replaceAll("_", " ")}"`;
  return `Except in ${exceptions}, ${effect}. Is that part of ${task}?`;
}
