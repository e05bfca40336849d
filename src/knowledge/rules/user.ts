import { badInput, within } from "../../support/index.js";
import { parseN3 } from "../formats/turtle.js";
import { parseLiteral } from "../literals.js";
import type { Rule } from "../reasoner/rule.js";
import type { FactId } from "../store/fact-table.js";
import type { Facts } from "../store/store.js";
import type { TermId } from "../terms.js";
import { core, swrl } from "../vocabulary.js";
import { compileRule } from "./compile.js";
import { type RuleDefinition, ruleText, UnsupportedRule } from "./definition.js";
import { isImplication, N3Rules } from "./n3.js";
import { readSwrl } from "./swrl.js";

/** The users' rules, N3 and SWRL, with their keys. */
export function* userRules(facts: Facts): Generator<[string, () => Rule]> {
  for (const fact of facts.find(0, core.ruleText, 0)) {
    if (facts.isAsserted(fact)) yield [`n3 ${fact}`, () => storedRule(facts, fact)];
  }
  for (const node of facts.subjects(swrl.head, 0)) {
    const rule = swrlRule(facts, node);
    if (!(rule instanceof UnsupportedRule)) yield [`swrl ${rule.support}`, () => rule];
  }
}

export function swrlRule(facts: Facts, node: TermId): Rule | UnsupportedRule {
  try {
    const { definition, support } = readSwrl(facts, node);
    return userRule(facts, definition, support);
  } catch (error) {
    if (error instanceof UnsupportedRule) return error;
    throw error;
  }
}

function storedRule(facts: Facts, fact: FactId): Rule {
  const { text } = parseLiteral(facts.terms.key(facts.table.object(fact)));
  const quads = within(`The rule ${text}`, () => parseN3(text));
  const [implication, ...others] = quads.filter(isImplication);
  if (!implication || others.length > 0) throw badInput(`A ruleText must be one N3 rule, unlike ${text}`);
  try {
    return userRule(facts, new N3Rules(quads).definition(implication), [fact]);
  } catch (error) {
    throw error instanceof UnsupportedRule
      ? badInput(`The rule ${text} cannot run: ${error.message}.`)
      : error;
  }
}

function userRule(facts: Facts, definition: RuleDefinition, support: FactId[]): Rule {
  const name = ruleText(definition).replace(/ \.$/, "");
  return { ...compileRule(name, definition, facts.terms), support, message: `This rule forbids it: ${name}` };
}
