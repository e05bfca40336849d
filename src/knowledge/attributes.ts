import { badInput } from "../support/index.js";
import { numberIn, parseLiteral } from "./literals.js";
import type { Facts } from "./store/store.js";
import { isLiteralKey, type TermId } from "./terms.js";
import { localName } from "./vocabulary.js";

// Facts by which a world tunes one thing, such as `bob height 1.6`. Their properties are in the default namespace.

export function numberOf(
  facts: Facts,
  subject: TermId,
  property: string,
  least: number,
  most: number,
  kind = "a number",
): number | undefined {
  const [value] = facts.objects(subject, facts.terms.local(property));
  if (value === undefined) return undefined;
  const number = numberIn(facts.terms.key(value)) ?? Number.NaN;
  if (number >= least && number <= most) return number;
  throw unfit(facts, subject, property, `${kind} from ${least} to ${most}`);
}

export function textsOf(facts: Facts, subject: TermId, property: string): string[] {
  return facts
    .objects(subject, facts.terms.local(property))
    .map((value) => facts.terms.key(value))
    .map((key) => (isLiteralKey(key) ? parseLiteral(key).text : localName(key)));
}

export function unfit(
  facts: Facts,
  subject: TermId,
  property: string,
  expected: string,
  given = textsOf(facts, subject, property)[0],
): Error {
  const owner = localName(facts.terms.key(subject));
  return badInput(`The ${property} of ${owner} must be ${expected}, and not ${given}.`);
}
