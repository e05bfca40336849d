import { type Assessor, perceive, Tracker } from "../assessment/index.js";
import { type AgentKind, Beliefs, type Path, type View } from "../beliefs/index.js";
import {
  collectFacts,
  core,
  type Facts,
  KnowledgeBase,
  Names,
  overLimit,
  rdf,
  type Term,
  type TermId,
} from "../knowledge/index.js";
import { type Clock, notFound, Signal } from "../support/index.js";
import { type Commit, changesOf, type Revision } from "./changes.js";
import { applyTracks } from "./tracks.js";

/** Whose beliefs: omitted for the robot's own, `"bob"`, or `["bob", "alice"]` for what Bob thinks Alice believes. */
export type Whose = Term | readonly Term[];

/** The source of the facts that say who is an agent. */
export const AGENTS = "agents";

export const typeOfKind = (kind: AgentKind): TermId => (kind === "HUMAN" ? core.Human : core.Robot);

const DEEPEST_NESTING = 8;

/** Holds the present beliefs, and owns the one way to change them. */
export class Ledger {
  readonly names: Names;
  readonly assessor: Assessor;
  readonly tracker: Tracker;
  readonly commits = new Signal<Commit>();
  /** Whoever keeps old versions of views registers here, so that their facts are not collected. */
  readonly keepers: { readonly retained: readonly Facts[] }[] = [];
  /** Commits any frames that are waiting, so that writes take effect in the order in which they came. */
  flushFrames: () => void = () => {};
  beliefs: Beliefs;
  private position = 0;
  private publishing = 0;

  constructor(
    readonly clock: Clock,
    makeAssessor: (names: Names) => Assessor,
  ) {
    const empty = KnowledgeBase.empty();
    const { terms } = empty.facts;
    const self = terms.local("robot");
    this.beliefs = Beliefs.of(
      self,
      empty.edit((draft) => draft.assert([self, rdf.type, core.Robot], AGENTS)),
    );
    this.names = new Names(terms, (term) => this.isKnown(term));
    this.assessor = makeAssessor(this.names);
    this.tracker = new Tracker(this.assessor.thresholds, self);
  }

  get cursor(): string {
    return String(this.position);
  }

  /**
   * One transaction: apply, reason, update beliefs, publish. `write` builds the next beliefs beside the present ones,
   * so if anything throws, nothing has happened.
   */
  commit(write: (beliefs: Beliefs) => Beliefs): Commit {
    this.flushFrames();
    this.collect();
    const before = this.beliefs;
    try {
      const written = applyTracks(write(before), this.tracker);
      this.beliefs = perceive(before, written, this.assessor);
      this.tracker.commit();
    } catch (error) {
      this.tracker.discard();
      throw error;
    }
    const commit = {
      cursor: String(++this.position),
      time: new Date(this.clock.now()),
      before,
      after: this.beliefs,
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

  collect(): void {
    const { common, views } = this.beliefs;
    if (!common.facts.table.needsCollecting || this.publishing > 0) return;
    const kept = this.keepers.flatMap(({ retained }) => retained);
    collectFacts([common.facts, ...views.map(({ knowledge }) => knowledge.facts), ...kept]);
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

  private isKnown(term: TermId): boolean {
    const { table } = this.beliefs.common.facts;
    if (this.beliefs.truth.knowledge.facts.mentions(term) || this.tracker.track(term)) return true;
    const isInTable = table.count(term, 0, 0) + table.count(0, term, 0) + table.count(0, 0, term) > 0;
    return isInTable && this.beliefs.views.some(({ knowledge }) => knowledge.facts.mentions(term));
  }
}
