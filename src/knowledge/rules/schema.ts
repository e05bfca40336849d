import type { Schema } from "../reasoner/maintenance.js";
import { Program } from "../reasoner/program.js";
import type { Rule } from "../reasoner/rule.js";
import { checkStratified } from "../reasoner/stratification.js";
import type { Facts } from "../store/store.js";
import { owl } from "../vocabulary.js";
import { listRules } from "./lists.js";
import { owlRules } from "./owl.js";
import { isSchemaFact } from "./schema-facts.js";
import { userRules } from "./user.js";

/** OWL 2 RL, specialised to the loaded ontology, and the users' own rules. */
export const owlSchema: Schema = { includes: isSchemaFact, compile };

function compile(facts: Facts, previous: Program): Program {
  const rules = new Map<string, Rule>();
  const adopt = (candidates: Iterable<[string, () => Rule]>): void => {
    for (const [key, make] of candidates) rules.set(key, previous.rules.get(key) ?? make());
  };

  adopt(userRules(facts));
  const readsDifferences = [...rules.values()].some((rule) =>
    [rule, ...rule.negations].some(({ body }) =>
      body.some(([, predicate]) => predicate === owl.differentFrom),
    ),
  );
  adopt(listRules(facts, readsDifferences));
  adopt(owlRules(facts, [...rules.values()]));

  if (rules.size === previous.rules.size && [...rules.keys()].every((key) => previous.rules.has(key))) {
    return previous;
  }
  const program = new Program(rules);
  if (program.hasNegation) checkStratified(program);
  return program;
}
