export { numberOf, textsOf, unfit } from "./attributes.js";
export {
  foldText,
  individuals,
  isAboutVocabulary,
  isOneTypoFrom,
  isStrictlyBelow,
  LABEL_PROPERTIES,
  labelled,
  labelsOf,
  mostSpecific,
  NAME_PROPERTIES,
  speaks,
  typesOf,
} from "./entities.js";
export { exportTriples } from "./export.js";
export type { RdfDocument, RdfFormat } from "./formats/document.js";
export { type FileDocument, importStem, readDocumentFiles } from "./formats/files.js";
export { readDocument } from "./formats/read.js";
export { type Prefixes, turtleTerm } from "./formats/turtle-term.js";
export { writeDocument } from "./formats/write.js";
export { displacedBy } from "./functional.js";
export { KnowledgeBase } from "./knowledge-base.js";
export { LIMITS, overLimit } from "./limits.js";
export { decimalKey, literalKey, numberIn, parseLiteral } from "./literals.js";
export { Names, type Term, type Triple } from "./names.js";
export {
  formatSolution,
  isRdfFact,
  isReflexiveIdentity,
  match,
  matchUsing,
  parsePattern,
  type Solution,
} from "./pattern.js";
export {
  generalisations,
  inverses,
  propertiesOfKind,
  restatements,
  withSubProperties,
} from "./properties.js";
export type { Conflict } from "./reasoner/conflicts.js";
export { grounds } from "./reasoner/proof.js";
export { ReplicaPool } from "./replicas.js";
export {
  type ConflictReport,
  type Derivation,
  explainConflict,
  type Fact,
  reportConflict,
  reportFact,
  reportProof,
} from "./report.js";
export {
  checkCoherent,
  conflictsOfRevision,
  DEFAULT_SOURCE,
  revise,
  revisionWarnings,
  type Statements,
} from "./revision.js";
export { coverageWarnings } from "./rules/coverage.js";
export { SparqlEngine } from "./sparql/engine.js";
export type { ResultTypes, SparqlResult } from "./sparql/protocol.js";
export { type StatementLog, statementsSince, withStatements } from "./statement-log.js";
export type { FactId } from "./store/fact-table.js";
export { type Bindings, join, variable } from "./store/join.js";
export { SharedIntegers } from "./store/shared-integers.js";
export { collectFacts, type Draft, type Facts } from "./store/store.js";
export type { IdTriple, KeyTriple, TermId, TermKey, Terms } from "./terms.js";
export { type Truth, truthOf } from "./truth.js";
export { core, DEFAULT_NAMESPACE, isW3c, localName, owl, rdf, rdfs, skos, swrl, XSD } from "./vocabulary.js";
