import {
  type ConflictReport,
  core,
  coverageWarnings,
  DEFAULT_SOURCE,
  importStem,
  type KnowledgeBase,
  owl,
  type RdfDocument,
  type RdfFormat,
  rdf,
  readDocument,
  readDocumentFiles,
  reportConflict,
  swrl,
} from "../knowledge/index.js";
import { badInput, notFound, within } from "../support/index.js";
import type { Revision } from "./changes.js";
import type { Ledger, Whose } from "./ledger.js";
import { changeIn, checkSource, judgedIn, type Scope } from "./scope.js";

export interface LoadReport {
  readonly name: string;
  readonly triples: number;
  readonly rules: number;
  readonly warnings: readonly string[];
  /** Those that the load brought about. It is not refused for them. */
  readonly conflicts: readonly ConflictReport[];
}

export interface LoadTarget {
  readonly agent?: Whose;
  /** Without `agent`, false means the robot alone. */
  readonly common?: boolean;
}

/** Ontologies and rule files. A document's facts are those whose source is its name. */
export class Documents {
  private readonly scopes = new Map<string, Scope>();
  private unnamed = 0;

  constructor(private readonly ledger: Ledger) {}

  /** The same name again replaces the document. */
  async load({
    text,
    format,
    name,
    ...target
  }: LoadTarget & { text: string; format?: RdfFormat; name?: string }): Promise<LoadReport> {
    return this.add([await readDocument(text, name ?? this.freshName(), format)], target)[0];
  }

  /** Files and folders with all that they import from beside them, in one transaction. */
  async loadFiles(paths: readonly string[], target: LoadTarget = {}): Promise<LoadReport[]> {
    const isTaken = (name: string): boolean => this.scopes.has(name);
    return this.add(await readDocumentFiles(paths, isTaken), target);
  }

  unload({ name }: { name: string }): Revision {
    if (!this.scopes.has(name)) throw notFound("document", name, this.scopes.keys());
    const commit = this.ledger.commit((beliefs) => beliefs.changeCommon(withoutSource(name)));
    this.scopes.delete(name);
    return this.ledger.revision(commit);
  }

  private add(documents: readonly RdfDocument[], { agent, common = true }: LoadTarget): LoadReport[] {
    if (documents.length === 0) return [];
    const { ledger } = this;
    const { names } = ledger;
    const scope: Scope = agent === undefined && common ? "common" : ledger.path(agent);
    for (const { name } of documents) {
      checkSource(name);
      if (name === DEFAULT_SOURCE)
        throw badInput(`A document cannot be called "${name}", the default source of facts.`);
    }
    const contents = documents.map(({ triples }) =>
      triples.map((triple) => names.terms.internTriple(triple)),
    );
    const hasMoved = ({ name }: RdfDocument): boolean =>
      String(this.scopes.get(name) ?? scope) !== String(scope);
    const load = (knowledge: KnowledgeBase): KnowledgeBase =>
      knowledge.edit((draft) =>
        documents.forEach(({ name }, position) => void draft.replace(name, contents[position])),
      );

    const { before, after } = within(documents.length === 1 ? documents[0].name : "Loading", () =>
      ledger.commit((beliefs) => {
        const cleared = documents
          .filter(hasMoved)
          .reduce((each, { name }) => each.changeCommon(withoutSource(name)), beliefs);
        return changeIn(cleared, scope, load);
      }),
    );
    for (const { name, prefixes } of documents) {
      this.scopes.set(name, scope);
      names.learnPrefixes(prefixes);
    }

    const knowledge = judgedIn(after, scope);
    const { facts } = knowledge;
    const conflicts = knowledge
      .conflictsSince(judgedIn(before, scope))
      .map((each) => reportConflict(names, facts, each));
    return documents.map((document, position) => {
      const count = (predicate: number): number => facts.assertedBy(document.name, 0, predicate, 0).length;
      return {
        name: document.name,
        triples: count(0) - count(core.ruleText),
        rules: count(core.ruleText) + count(swrl.head),
        warnings: [
          ...document.warnings,
          ...this.importWarnings(document, knowledge),
          ...coverageWarnings(names, facts, contents[position]),
        ],
        // A conflict may span documents, so a batch reports them all with its last.
        conflicts: position === documents.length - 1 ? conflicts : [],
      };
    });
  }

  private importWarnings({ imports }: RdfDocument, { facts }: KnowledgeBase): string[] {
    const loaded = new Set([...this.scopes.keys()].map(importStem));
    return imports
      .filter(
        (iri) => !loaded.has(importStem(iri)) && !facts.has(facts.terms.intern(iri), rdf.type, owl.Ontology),
      )
      .map(
        (iri) =>
          `The import ${this.ledger.names.format(facts.terms.intern(iri))} is not loaded, and nothing is fetched from the network.`,
      );
  }

  private freshName(): string {
    do this.unnamed++;
    while (this.scopes.has(`document-${this.unnamed}`));
    return `document-${this.unnamed}`;
  }
}

const withoutSource =
  (source: string) =>
  (knowledge: KnowledgeBase): KnowledgeBase =>
    knowledge.edit((draft) => draft.replace(source, []));
