import { z } from "zod";
import { Mightability, standingOf } from "../assessment/index.js";
import { type Observation, observe } from "../learning/index.js";
import { badInput, validate } from "../support/index.js";
import { changesRequest, explainChanges } from "./affordances/changes.js";
import type { Venue } from "./venue.js";

const demonstrationRequest = z.strictObject({ object: z.string(), recipient: z.string() });

function observeDemonstration(
  before: Venue,
  after: Venue,
  { object, recipient }: z.output<typeof demonstrationRequest>,
): Observation {
  const [first, last] = [before, after].map((venue) => {
    const thing = venue.body(object);
    if (thing.anatomy || thing.isArea) throw badInput(`${object} is not a thing that can be handled.`);
    return standingOf(new Mightability(venue.scene, venue.agent(recipient)), thing, venue.facts);
  });
  return observe(first, last);
}

function comparison<Schema extends z.ZodType, Answer>(
  schema: Schema,
  compare: (before: Venue, after: Venue, request: z.output<Schema>) => Answer,
): (before: Venue, after: Venue, request: z.input<Schema>) => Answer {
  return (before, after, request) => compare(before, after, validate(schema, request) as z.output<Schema>);
}

/** Like the planners, but of two scenes. */
export const COMPARISONS = {
  changes: comparison(changesRequest, explainChanges),
  demonstration: comparison(demonstrationRequest, observeDemonstration),
};

export type ComparisonName = keyof typeof COMPARISONS;
export type QuestionOf<Name extends ComparisonName> = Parameters<(typeof COMPARISONS)[Name]>[2];
export type FindingOf<Name extends ComparisonName> = ReturnType<(typeof COMPARISONS)[Name]>;
