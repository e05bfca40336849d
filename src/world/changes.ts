import { type Beliefs, type Path, pathKey } from "../beliefs/index.js";
import {
  type Fact,
  type FactId,
  type Facts,
  type IdTriple,
  isRdfFact,
  type Names,
  reportFact,
  type Term,
} from "../knowledge/index.js";
import { obtain } from "../support/index.js";

/** One transaction, as the beliefs on either side of it. */
export interface Commit {
  readonly cursor: string;
  readonly time: Date;
  readonly before: Beliefs;
  readonly after: Beliefs;
  /** Its changes by view and filter, so that subscribers who ask the same share the work. */
  readonly reported: Map<string, Change | undefined>;
  /** By view, for subscribers who ask differently. */
  readonly differences: Map<string, ReturnType<Facts["changesSince"]>>;
}

/** What began and ceased to hold in one view. */
export interface Change {
  readonly cursor: string;
  readonly time: Date;
  /** Empty for the robot's own view. */
  readonly agent: readonly Term[];
  readonly added: readonly Fact[];
  readonly removed: readonly Fact[];
}

export interface Revision {
  readonly cursor: string;
  readonly changes: readonly Change[];
  /** Likely slips, none of which stopped the write. */
  readonly warnings: readonly string[];
}

const ANYTHING: IdTriple = [0, 0, 0];

/** Undefined if nothing that matches `filter` changed. In it, 0 stands for any term. */
export function changeOf(names: Names, commit: Commit, path: Path, filter = ANYTHING): Change | undefined {
  const key = filter.some(Boolean) ? `${pathKey(path)} ${filter}` : pathKey(path);
  if (!commit.reported.has(key)) commit.reported.set(key, reportChange(names, commit, path, filter));
  return commit.reported.get(key);
}

function reportChange(names: Names, commit: Commit, path: Path, filter: IdTriple): Change | undefined {
  const [before, after] = [commit.before, commit.after].map((beliefs) => beliefs.view(path).knowledge.facts);
  if (before === after) return undefined;
  const { table } = after;
  const [subject, predicate, object] = filter;
  const matches = (fact: FactId): boolean =>
    (!subject || table.subject(fact) === subject) &&
    (!predicate || table.predicate(fact) === predicate) &&
    (!object || table.object(fact) === object);
  const report = (facts: Facts, ids: FactId[]): Fact[] =>
    ids
      .filter((fact) => matches(fact) && isRdfFact(facts, fact))
      .map((fact) => reportFact(names, facts, fact));
  const difference = obtain(commit.differences, pathKey(path), () => after.changesSince(before));
  const [added, removed] = [report(after, difference.added), report(before, difference.removed)];
  if (added.length + removed.length === 0) return undefined;
  return {
    cursor: commit.cursor,
    time: commit.time,
    agent: path.map((agent) => names.format(agent)),
    added,
    removed,
  };
}

export function changesOf(names: Names, commit: Commit): Change[] {
  return commit.after.views
    .map(({ path }) => changeOf(names, commit, path))
    .filter((change) => change !== undefined);
}
