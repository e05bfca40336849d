import type { Quad, Term } from "n3";
import { append, obtain } from "../../support/index.js";
import { absolute } from "../formats/document.js";
import { turtleTerm } from "../formats/turtle-term.js";
import type { KeyTriple, TermKey } from "../terms.js";
import { RDF, XSD } from "../vocabulary.js";
import { BUILTINS, IMPLIES, NOT_INCLUDES, SWAP, VALUE } from "./builtins.js";
import { type Call, type Formula, type RuleDefinition, UnsupportedRule } from "./definition.js";

const TRUE = `"true"^^${XSD}boolean`;
const FALSE = `"false"^^${XSD}boolean`;

export const isImplication = (quad: Quad): boolean => quad.predicate.id === IMPLIES && quad.graph.id === "";

/** Reads rules out of parsed N3, in which each `{ formula }` is a graph named by a blank node. */
export class N3Rules {
  private readonly formulas = new Map<string, Quad[]>();
  private blanks = new Map<string, TermKey>();

  constructor(quads: readonly Quad[]) {
    for (const quad of quads) if (quad.graph.id !== "") append(this.formulas, quad.graph.id, quad);
  }

  isFormula(term: Term): boolean {
    return this.formulas.has(term.id);
  }

  /** Throws UnsupportedRule. */
  definition({ subject, object }: Quad): RuleDefinition {
    this.blanks = new Map();
    const premises = this.quadsOf(subject);
    const isNegation = (quad: Quad): boolean => quad.predicate.id === NOT_INCLUDES;
    const body = this.formula(premises.filter((quad) => !isNegation(quad)));
    const negations = premises.filter(isNegation).map((quad) => this.formula(this.quadsOf(quad.object)));
    if (object.id === FALSE) return { ...body, negations, head: [] };
    const head = this.quadsOf(object).map((quad) => this.pattern(quad, "_:new"));
    if (head.length === 0) throw new UnsupportedRule("it concludes nothing");
    return { ...body, negations, head };
  }

  /** A rough rendering of any statement, for a warning about it. */
  sketch(quad: Quad): string {
    const show = (term: Term): string => {
      const inner = this.formulas.get(term.id);
      if (inner) return `{ ${inner.map((part) => this.sketch(part)).join(" . ")} }`;
      return term.id === IMPLIES ? "=>" : turtleTerm(term.id);
    };
    return [quad.subject, quad.predicate, quad.object].map(show).join(" ");
  }

  private quadsOf(term: Term): Quad[] {
    if (term.termType === "BlankNode" || term.id === TRUE) return this.formulas.get(term.id) ?? [];
    throw new UnsupportedRule(`${turtleTerm(term.id)} is not a formula`);
  }

  private formula(quads: Quad[]): Formula {
    const isCall = ({ predicate: { id } }: Quad): boolean => id.startsWith(SWAP) || id.startsWith(VALUE);
    const cells = new Set<Quad>();
    const calls = quads.filter(isCall).map((quad) => this.call(quad, quads, cells));
    const patterns = quads.filter((quad) => !isCall(quad) && !cells.has(quad));
    return { patterns: patterns.map((quad) => this.pattern(quad, "?any")), calls };
  }

  private call({ subject, predicate, object }: Quad, quads: Quad[], cells: Set<Quad>): Call {
    const builtin = BUILTINS.get(predicate.id);
    if (!builtin) throw new UnsupportedRule(`the built-in <${predicate.id}> is not supported there`);
    const key = (term: Term): TermKey => this.key(term, "?any");
    if ("test" in builtin) return { builtin: predicate.id, inputs: [key(subject), key(object)] };
    const inputs = listItems(subject, quads, cells) ?? [subject];
    return { builtin: predicate.id, inputs: inputs.map(key), output: key(object) };
  }

  private pattern({ subject, predicate, object }: Quad, blankStem: string): KeyTriple {
    return [this.key(subject, blankStem), this.key(predicate, blankStem), this.key(object, blankStem)];
  }

  /** Blank nodes are renumbered, so that a rule's text does not depend on the document around it. */
  private key(term: Term, blankStem: string): TermKey {
    if (this.isFormula(term) || (term.termType as string) === "Quad") {
      throw new UnsupportedRule("it has a formula or a quoted triple as a term");
    }
    if (term.termType !== "BlankNode") return absolute(term.id);
    return obtain(this.blanks, term.id, () => `${blankStem}_${this.blanks.size + 1}`);
  }
}

/** The items of the list that starts at `node`, if one does. Its triples are added to `cells`. */
function listItems(node: Term, quads: Quad[], cells: Set<Quad>): Term[] | undefined {
  if (node.id === `${RDF}nil`) return [];
  const cell = (name: string): Quad | undefined =>
    quads.find((quad) => quad.subject.id === node.id && quad.predicate.id === RDF + name && !cells.has(quad));
  const [first, rest] = [cell("first"), cell("rest")];
  if (node.termType !== "BlankNode" || !first || !rest) return undefined;
  cells.add(first).add(rest);
  return [first.object, ...(listItems(rest.object, quads, cells) ?? [])];
}
