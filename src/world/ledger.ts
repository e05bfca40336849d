import { type Assessor, perceive, Tracker } from "../assessment/index.js";
import { type AgentKind, Beliefs, type Path, type View } from "../beliefs/index.js";
import type { Assets } from "../geometry/index.js";
import { core, KnowledgeBase, Names, overLimit, rdf, type Term, type TermId } from "../knowledge/index.js";
import {
  beliefWrites,
  changeDrafts,
  type Deed,
  draftOf,
  type Journal,
  readBeliefs,
  storedTerm,
  type Write,
} from "../storage/index.js";
import { badInput, type Clock, notFound, Signal, type Unsubscribe } from "../support/index.js";
import { type Commit, changesOf, type Revision } from "./changes.js";
import { Collector, type Keeper } from "./collector.js";
import { applyTracks } from "./tracks.js";

/** Whose beliefs: omitted for the robot's own, `"bob"`, or `["bob", "alice"]` for what Bob thinks Alice believes. */
export type Whose = Term | readonly Term[];

/** The source of the facts that say who is an agent. */
export const AGENTS = "agents";

export const typeOfKind = (kind: AgentKind): TermId => (kind === "HUMAN" ? core.Human : core.Robot);

const DEEPEST_NESTING = 8;

/** What goes with a commit besides beliefs. */
export interface Extras {
  /** Records that are stored in the same transaction. */
  readonly writes?: () => readonly Write[];
  readonly deed?: Deed;
  /** Brings the caller's own state in line, once the commit is stored and before anyone hears of it. */
  readonly adopt?: () => void;
  /** It need not wait for the disk to sync, so a loss of power in the next moment may undo it. */
  readonly isGrouped?: boolean;
}

/** Holds the present beliefs, and owns the one way to change them. */
export class Ledger {
  readonly names: Names;
  readonly assessor: Assessor;
  readonly tracker: Tracker;
  readonly commits = new Signal<Commit>();
  /** Whoever keeps old versions of views registers here, so that their facts are not collected. */
  readonly keepers: Keeper[] = [];
  /** Commits any frames that are waiting, so that writes take effect in the order in which they came. */
  flushFrames: () => void = () => {};
  beliefs: Beliefs;
  private collector: Collector | undefined;
  private publishing = 0;

  constructor(
    readonly clock: Clock,
    readonly journal: Journal,
    makeAssessor: (names: Names) => Assessor,
  ) {
    const empty = KnowledgeBase.empty();
    const { terms } = empty.facts;
    const self = terms.local("robot");
    this.beliefs = Beliefs.of(self, empty);
    this.names = new Names(terms, (term) => this.isKnown(term));
    this.assessor = makeAssessor(this.names);
    this.tracker = new Tracker(this.assessor.thresholds, self);
  }

  get cursor(): string {
    const { cursors } = this.journal;
    return cursors.at(cursors.position);
  }

  /** Takes on what the store holds. It must come before all else. */
  async restore(assets: Assets, warnings: string[]): Promise<void> {
    const { self, common: empty } = this.beliefs;
    const start = { self, empty, tracker: this.tracker };
    this.beliefs = await readBeliefs(this.journal.store, start, assets, warnings);
    this.collector = new Collector(this, () => this.tidy());
  }

  /**
   * One transaction: apply, reason, update beliefs, store, publish. `write` builds the next beliefs beside the present
   * ones, so if anything throws, nothing has happened.
   */
  commit(write: (beliefs: Beliefs) => Beliefs, extras: Extras = {}): Commit {
    this.flushFrames();
    this.collect();
    const before = this.beliefs;
    let time: Date;
    try {
      const after = perceive(before, applyTracks(write(before), this.tracker), this.assessor);
      time = this.store(before, after, extras);
      this.beliefs = after;
    } catch (error) {
      this.tracker.discard();
      throw error;
    }
    for (const id of this.tracker.commit()) this.journal.note("gone", storedTerm(this.names.terms.key(id)));
    extras.adopt?.();
    const commit = {
      cursor: this.cursor,
      time,
      before,
      after: this.beliefs,
      reported: new Map(),
      differences: new Map(),
    };
    this.publishing++;
    this.commits.emit(commit);
    this.publishing--;
    return commit;
  }

  /** Must be called before the next commit, which may collect the facts that this one removed. */
  revision(commit: Commit, warnings: readonly string[] = []): Revision {
    return { cursor: commit.cursor, changes: changesOf(this.names, commit), warnings };
  }

  /** Subscribes to commits, for a listener that holds these terms. */
  follow(terms: readonly TermId[], listener: (commit: Commit) => void): Unsubscribe {
    const stops = [this.names.terms.pin(terms), this.commits.subscribe(listener)];
    return () => {
      for (const stop of stops) stop();
    };
  }

  /** Frees unused facts, if that is due. */
  collect(): void {
    if (this.publishing === 0) this.collector?.collectFacts();
  }

  /** Frees unused terms, if that is due. The caller must not have parsed any yet. */
  tidy(): void {
    if (this.publishing === 0) this.collector?.collectTerms();
  }

  agent(name: Term): TermId {
    const { agents } = this.beliefs;
    const id = this.names.parseResource(name);
    if (!agents.has(id))
      throw notFound(
        "agent",
        name,
        [...agents.keys()].map((each) => this.names.format(each)),
      );
    return id;
  }

  /** Its name, as the server spells it. */
  robot(name: Term): Term {
    const id = this.agent(name);
    if (this.beliefs.agents.get(id) !== "ROBOT") throw badInput(`${name} is not a robot.`);
    return this.names.format(id);
  }

  path(whose: Whose | undefined): Path {
    if (whose === undefined) return [];
    const path = this.beliefs.normalise([whose].flat().map((name) => this.agent(name)));
    if (path.length > DEEPEST_NESTING) throw overLimit("The nesting of beliefs", DEEPEST_NESTING, "agents");
    return path;
  }

  view(whose: Whose | undefined): View {
    return this.beliefs.view(this.path(whose));
  }

  /** A thing that somebody knows of. */
  entity(name: Term): TermId {
    const id = this.names.parseResource(name);
    if (this.isKnown(id)) return id;
    const things = this.beliefs.truth.knowledge.facts
      .subjects(rdf.type, 0)
      .filter((each) => this.names.terms.isIri(each));
    throw notFound("entity", name, new Set(things.map((each) => this.names.format(each))));
  }

  private store(before: Beliefs, after: Beliefs, { writes, deed, isGrouped = false }: Extras): Date {
    const { journal } = this;
    const { isDurable } = journal.store;
    const records = isDurable ? beliefWrites(before, after, this.tracker).concat(writes?.() ?? []) : [];
    const drafts = changeDrafts(before, after, isDurable ? Infinity : journal.log.retention.changes);
    if (deed) drafts.push(draftOf(deed));
    return new Date(journal.commit(records, drafts, isGrouped));
  }

  private isKnown(term: TermId): boolean {
    const { table } = this.beliefs.common.facts;
    if (this.beliefs.truth.knowledge.facts.mentions(term) || this.tracker.track(term)) return true;
    const isInTable = table.count(term, 0, 0) + table.count(0, term, 0) + table.count(0, 0, term) > 0;
    return isInTable && this.beliefs.views.some(({ knowledge }) => knowledge.facts.mentions(term));
  }
}
