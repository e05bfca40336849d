import { DeixisError } from "../support/index.js";

/** Each is set well above real use, and stops a mistake before it takes the server down. */
export const LIMITS = {
  /** Facts that one write may infer, in one view. */
  inferredFacts: 10_000_000,
  /** Of those, facts from rules that compute or invent terms, beyond one for each fact already stored. */
  computedFacts: 100_000,
  /** Characters in a literal that a rule computes. */
  computedLength: 2_000,
  /** Characters that XML entities may add to a document, beyond ten times its own length. */
  entityExpansion: 1_000_000,
  /** Facts that one evaluation of a rule or a pattern may look at, beyond ten for each fact stored. */
  joinSteps: 50_000_000,
  /** Solutions of one `match`. */
  solutions: 1_000_000,
  /** Seconds for one SPARQL query. */
  sparqlSeconds: 5,
} as const;

export function overLimit(subject: string, limit: number, unit: string): DeixisError {
  return new DeixisError(
    "LIMIT",
    `${subject} goes beyond the limit of ${limit.toLocaleString("en")} ${unit}.`,
  );
}
