import type { Quad } from "n3";
import { UnsupportedRule } from "../rules/definition.js";
import { isImplication, N3Rules } from "../rules/n3.js";
import { ruleFact } from "../rules/rule-fact.js";
import type { DocumentBuilder } from "./document.js";
import { parseN3 } from "./turtle.js";

/** Reads the facts and rules of an N3 document. Whatever else N3 can say is named in a warning. */
export function readN3(text: string, document: DocumentBuilder): void {
  const quads = parseN3(text, (prefix, namespace) => document.declarePrefix(prefix, namespace));
  const rules = new N3Rules(quads);
  const isFact = ({ subject, predicate, object }: Quad): boolean =>
    (subject.termType as string) !== "Literal" &&
    predicate.termType === "NamedNode" &&
    [subject, object].every((term) => term.termType !== "Variable" && !rules.isFormula(term));

  for (const quad of quads.filter(({ graph }) => graph.id === "")) {
    if (isImplication(quad)) addRule(quad, rules, document);
    else if (isFact(quad)) document.add(quad);
    else document.warnings.add(`${rules.sketch(quad)} was left out: it is neither a fact nor a rule.`);
  }
}

function addRule(implication: Quad, rules: N3Rules, document: DocumentBuilder): void {
  try {
    document.triples.push(ruleFact(rules.definition(implication)));
  } catch (error) {
    if (!(error instanceof UnsupportedRule)) throw error;
    document.warnings.add(`The rule ${rules.sketch(implication)} was left out: ${error.message}.`);
  }
}
