import { createHash } from "node:crypto";
import { literalKey } from "../literals.js";
import { type KeyTriple, Terms } from "../terms.js";
import { DEFAULT_NAMESPACE } from "../vocabulary.js";
import { compileRule } from "./compile.js";
import { type RuleDefinition, ruleText } from "./definition.js";

export const RULE_TEXT = `${DEFAULT_NAMESPACE}ruleText`;

/**
 * A rule is stored as a fact, so that it has sources, belongs to views, is unloaded and is exported like any
 * other. Throws UnsupportedRule for one that could not run.
 */
export function ruleFact(definition: RuleDefinition): KeyTriple {
  const text = ruleText(definition);
  compileRule(text, definition, new Terms());
  const digest = createHash("sha1").update(text).digest("hex").slice(0, 12);
  return [`urn:deixis:rule:${digest}`, RULE_TEXT, literalKey(text)];
}
