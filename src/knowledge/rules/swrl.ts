import type { FactId } from "../store/fact-table.js";
import type { Facts } from "../store/store.js";
import type { KeyTriple, TermId, TermKey } from "../terms.js";
import { localName, OWL, RDF, swrl } from "../vocabulary.js";
import { BUILTINS, SWAP, VALUE } from "./builtins.js";
import { type Call, type RuleDefinition, UnsupportedRule } from "./definition.js";
import { StructureReader } from "./reader.js";

const SWRLB = "http://www.w3.org/2003/11/swrlb#";

/** The N3 built-in that does the work of each SWRL one. */
const COUNTERPARTS = new Map(
  Object.entries({
    equal: `${VALUE}equals`,
    notEqual: `${VALUE}differsFrom`,
    lessThan: `${SWAP}math#lessThan`,
    lessThanOrEqual: `${SWAP}math#notGreaterThan`,
    greaterThan: `${SWAP}math#greaterThan`,
    greaterThanOrEqual: `${SWAP}math#notLessThan`,
    add: `${SWAP}math#sum`,
    subtract: `${SWAP}math#difference`,
    multiply: `${SWAP}math#product`,
    divide: `${SWAP}math#quotient`,
    integerDivide: `${SWAP}math#integerQuotient`,
    mod: `${SWAP}math#remainder`,
    pow: `${SWAP}math#exponentiation`,
    unaryMinus: `${SWAP}math#negation`,
    abs: `${SWAP}math#absoluteValue`,
    ceiling: `${SWAP}math#ceiling`,
    floor: `${SWAP}math#floor`,
    round: `${SWAP}math#rounded`,
    sin: `${SWAP}math#sin`,
    cos: `${SWAP}math#cos`,
    tan: `${SWAP}math#tan`,
    stringEqualIgnoreCase: `${SWAP}string#equalIgnoringCase`,
    stringConcat: `${SWAP}string#concatenation`,
    stringLength: `${SWAP}string#length`,
    upperCase: `${SWAP}string#upperCase`,
    lowerCase: `${SWAP}string#lowerCase`,
    contains: `${SWAP}string#contains`,
    containsIgnoreCase: `${SWAP}string#containsIgnoringCase`,
    startsWith: `${SWAP}string#startsWith`,
    endsWith: `${SWAP}string#endsWith`,
    matches: `${SWAP}string#matches`,
  }).map(([name, counterpart]) => [SWRLB + name, counterpart]),
);

/** Reads the SWRL rule at `node`, with the facts that spell it. Throws UnsupportedRule. */
export function readSwrl(facts: Facts, node: TermId): { definition: RuleDefinition; support: FactId[] } {
  const reader = new SwrlReader(facts);
  const body = reader.atoms(reader.value(node, swrl.body));
  const head = reader.atoms(reader.value(node, swrl.head));
  if (head.calls.length > 0) throw new UnsupportedRule("it has a built-in in its head");
  return { definition: { ...body, negations: [], head: head.patterns }, support: reader.used };
}

class SwrlReader extends StructureReader {
  private readonly variables = new Map<TermId, TermKey>();

  atoms(list: TermId): { patterns: KeyTriple[]; calls: Call[] } {
    const atoms = this.items(list).map((atom) => this.atom(atom));
    return {
      patterns: atoms.filter((atom): atom is KeyTriple => Array.isArray(atom)),
      calls: atoms.filter((atom): atom is Call => !Array.isArray(atom)),
    };
  }

  private atom(atom: TermId): KeyTriple | Call {
    const part = (predicate: TermId): TermKey => this.key(this.value(atom, predicate));
    const has = (predicate: TermId): boolean => this.facts.has(atom, predicate, 0);
    if (has(swrl.builtin)) return this.call(part(swrl.builtin), this.items(this.value(atom, swrl.arguments)));
    const first = part(swrl.argument1);
    if (has(swrl.classPredicate)) return [first, `${RDF}type`, part(swrl.classPredicate)];
    if (has(swrl.dataRange)) return { builtin: `${VALUE}inside`, inputs: [first, part(swrl.dataRange)] };
    const second = part(swrl.argument2);
    if (this.isA(atom, swrl.SameIndividualAtom)) return [first, `${OWL}sameAs`, second];
    if (this.isA(atom, swrl.DifferentIndividualsAtom)) return [first, `${OWL}differentFrom`, second];
    return [first, part(swrl.propertyPredicate), second];
  }

  /** A SWRL function takes its result first. */
  private call(iri: string, parameters: TermId[]): Call {
    const builtin = COUNTERPARTS.get(iri);
    if (!builtin) throw new UnsupportedRule(`the built-in <${iri}> is not supported`);
    const keys = parameters.map((term) => this.key(term));
    const isTest = "test" in (BUILTINS.get(builtin) ?? {});
    return isTest ? { builtin, inputs: keys } : { builtin, inputs: keys.slice(1), output: keys[0] };
  }

  private items(list: TermId): TermId[] {
    const items = this.list(list);
    if (!items) throw new UnsupportedRule("one of its lists is missing or broken");
    return items;
  }

  private key(term: TermId): TermKey {
    if (term === 0) throw new UnsupportedRule("one of its atoms is incomplete");
    const key = this.facts.terms.key(term);
    if (!this.variables.has(term) && this.isA(term, swrl.Variable)) {
      const name = `?${localName(key).replace(/\W/g, "_")}`;
      const isTaken = [...this.variables.values()].includes(name);
      this.variables.set(term, isTaken ? `${name}_${this.variables.size}` : name);
    }
    const variable = this.variables.get(term);
    if (!variable && this.facts.terms.isBlank(term)) {
      throw new UnsupportedRule("one of its atoms has an unnamed class, property or data range");
    }
    return variable ?? key;
  }
}
