import type { Beliefs, Path } from "../beliefs/index.js";
import { type FactId, type Facts, isRdfFact, type KeyTriple, type Terms } from "../knowledge/index.js";
import { sumOf } from "../support/index.js";
import type { Draft } from "./journal.js";
import type { Log, Order, Range } from "./log.js";
import { transitions } from "./records/transition.js";
import { storedScope } from "./spelling.js";
import type { Entry, FactChange, Standing } from "./store.js";

// A change to the common ground is logged once, for all views. A view's own entries say where it went otherwise.

const COMMON = "common";
const MOST_IN_AN_ENTRY = 512;

export const topicOf = (terms: Terms, path: Path): string => JSON.stringify(storedScope(terms, path));

/** A store has one list for each set of sources, so standings can be compared by identity. */
const standingOf = (facts: Facts, fact: FactId): Standing => (facts.holds(fact) ? facts.sources(fact) : null);

/** What a commit adds to the log. More than `most` changes are only counted. */
export function changeDrafts(before: Beliefs, after: Beliefs, most: number): Draft[] {
  const [oldCommon, common] = [before.common.facts, after.common.facts];
  const { terms, table } = common;
  const differs = (one: Facts, other: Facts, fact: FactId): boolean =>
    standingOf(one, fact) !== standingOf(other, fact);
  const changed = (old: Facts, now: Facts): FactId[] =>
    now.alteredSince(old).filter((fact) => differs(old, now, fact) && isRdfFact(now, fact));

  const shared = changed(oldCommon, common);
  const groups = [{ topic: COMMON, old: oldCommon, now: common, facts: shared }];
  for (const view of transitions(before, after)) {
    const [old, now] = [view.before.knowledge.facts, view.after.knowledge.facts];
    if (now === common ? old === oldCommon : old === now && shared.length === 0) continue;
    const own = changed(old, now).filter((fact) => !differs(oldCommon, common, fact));
    const facts = shared
      .filter((fact) => differs(old, oldCommon, fact) || differs(now, common, fact))
      .concat(own);
    if (facts.length > 0) groups.push({ topic: topicOf(terms, view.path), old, now, facts });
  }
  const size = sumOf(groups, ({ facts }) => facts.length);
  if (size > most) return [{ topic: COMMON, size, changes: [] }];

  const drafts: Draft[] = [];
  for (const { topic, old, now, facts } of groups) {
    const changeOf = (fact: FactId): FactChange => [
      terms.key(table.subject(fact)),
      terms.key(table.predicate(fact)),
      terms.key(table.object(fact)),
      standingOf(old, fact),
      standingOf(now, fact),
    ];
    for (let start = 0; start < facts.length; start += MOST_IN_AN_ENTRY) {
      const changes = facts.slice(start, start + MOST_IN_AN_ENTRY).map(changeOf);
      drafts.push({ topic, size: changes.length, changes });
    }
  }
  return drafts;
}

/** Which changes are wanted: those of one view, with these terms where they are given. */
export interface ChangeFilter {
  readonly topic: string;
  readonly terms: Partial<KeyTriple>;
}

export interface PastCommit {
  readonly position: number;
  readonly time: number;
  readonly changes: readonly FactChange[];
}

/** Only the object of a triple can hold a space. */
export const identityOf = (triple: readonly [...KeyTriple, ...unknown[]]): string =>
  `${triple[0]} ${triple[1]} ${triple[2]}`;

/** The commits with matching changes in a range of the log, a chapter's worth at a time. */
export function* pastCommits(
  log: Log,
  { topic, terms }: ChangeFilter,
  range: Range,
  order: Order,
  overtaken: () => Error,
): Generator<PastCommit[]> {
  const selection = { topics: [COMMON, topic], terms: terms.filter((term) => term !== undefined) };
  // A commit may go on in the next chapter.
  const open: Entry[] = [];
  for (const entries of log.chapters(range, selection, order, overtaken)) {
    const whole: Entry[][] = [];
    for (const entry of entries) {
      if (open.length > 0 && open[0].position !== entry.position) whole.push(open.splice(0));
      open.push(entry);
    }
    yield whole.flatMap((each) => commitOf(each, terms));
  }
  yield commitOf(open, terms);
}

function commitOf(entries: Entry[], terms: Partial<KeyTriple>): PastCommit[] {
  const matches = (change: FactChange): boolean =>
    terms.every((term, place) => term === undefined || term === change[place]);
  // The common ground's entries come first.
  entries.sort((one, other) => one.id - other.id);
  const all = entries.flatMap(({ changes }) => changes.filter(matches));
  const isMixed = entries.some(({ topic }) => topic !== entries[0].topic);
  const changes = isMixed ? [...new Map(all.map((change) => [identityOf(change), change])).values()] : all;
  return changes.length > 0 ? [{ position: entries[0].position, time: entries[0].time, changes }] : [];
}
