import { formerLocations } from "../beliefs/index.js";
import {
  core,
  type Facts,
  formatSolution,
  type IdTriple,
  type KnowledgeBase,
  match,
  type Names,
  parsePattern,
  restatements,
  revise,
  type Term,
  type TermId,
  type Triple,
} from "../knowledge/index.js";
import { describe, type Lexicons, type Reference } from "../language/index.js";
import { badInput, obtain } from "../support/index.js";
import type { HumanContext, Mind, Outcome, RobotContext, Statement, Wording } from "./contexts.js";
import type { Effects, Role } from "./domain.js";
import type { Difference } from "./plan.js";
import type { State } from "./state.js";

const asTriple = ([subject, predicate, object]: Statement): Triple => ({ subject, predicate, object });

export interface Consequences {
  readonly beliefs: State["beliefs"];
  /** Those of the effects that are news to each agent. */
  readonly news: Readonly<Record<Role, Difference>>;
}

/** Lets a domain read and change imagined states, in the notation of the API. */
export class Imagination {
  private readonly terms = new Map<Term, TermId>();
  private readonly predicates = new Map<Term, TermId>();
  /** An action's precondition, cost and utterance all tend to ask for the same description. */
  private readonly references = new WeakMap<KnowledgeBase, Map<string, Reference>>();

  constructor(
    private readonly names: Names,
    private readonly lexicons: Lexicons,
    private readonly robot: Term,
    private readonly human: Term | undefined,
  ) {}

  agent(role: Role): Term {
    const agent = role === "robot" ? this.robot : this.human;
    if (agent === undefined) throw badInput("it involves a person, but the request names no human.");
    return agent;
  }

  context(role: Role, state: State): RobotContext | HumanContext {
    const { robot } = this;
    const agent = (each: Role): Term => this.agent(each);
    const beliefs = this.mind(state.beliefs[role].facts);
    const describe = (target: Term, wording: Wording = {}): Reference =>
      this.describe(role, state, target, wording);
    if (role === "human") return { self: agent(role), robot, beliefs, describe };
    return {
      self: robot,
      beliefs,
      describe,
      humanBeliefs: this.mind(state.beliefs.human.facts),
      get human() {
        return agent("human");
      },
    };
  }

  outcomeContext(role: Role, state: State): (RobotContext | HumanContext) & Outcome {
    return Object.assign(this.context(role, state), { world: this.mind(state.beliefs.robot.facts) });
  }

  /** The person learns the effects of their own actions, and of the robot's unless the two are in different areas. */
  apply(role: Role, { beliefs }: State, effects: Effects): Consequences {
    const [add, remove] = [effects.add, effects.remove].map((statements = []) =>
      statements.map(
        ([subject, predicate, object]): IdTriple => [
          this.term(subject),
          this.predicate(predicate),
          this.term(object),
        ],
      ),
    );
    const before = beliefs.robot.facts;
    const robot = withEffects(beliefs.robot, add, remove);
    const isWitnessed = role === "human" || this.areTogether(before) || this.areTogether(robot.facts);
    const human = !isWitnessed
      ? beliefs.human
      : beliefs.human === beliefs.robot
        ? robot
        : withEffects(beliefs.human, add, remove);
    const newsOf = ({ facts: old }: KnowledgeBase, { facts: now }: KnowledgeBase): Difference => {
      const flipped = (triples: IdTriple[], holds: boolean): Triple[] =>
        triples
          .filter((triple) => now.has(...triple) === holds && old.has(...triple) !== holds)
          .map((triple) => this.names.formatTriple(triple));
      return { added: flipped(add, true), removed: flipped(remove, false) };
    };
    return {
      beliefs: { robot, human },
      news: { robot: newsOf(beliefs.robot, robot), human: newsOf(beliefs.human, human) },
    };
  }

  private areTogether(facts: Facts): boolean {
    if (this.human === undefined) return false;
    const [own, theirs] = [this.robot, this.human].map((agent) =>
      facts.objects(this.term(agent), core.isInArea),
    );
    return (
      own.length === 0 ||
      theirs.length === 0 ||
      own.every((area) => theirs.includes(area)) ||
      theirs.every((area) => own.includes(area))
    );
  }

  private mind(facts: Facts): Mind {
    const { names } = this;
    const spelt = (terms: TermId[]): Term[] => terms.map((term) => names.format(term));
    return {
      holds: (subject, predicate, object) =>
        facts.has(this.term(subject), this.predicate(predicate), this.term(object)),
      objects: (subject, predicate) => spelt(facts.objects(this.term(subject), this.predicate(predicate))),
      subjects: (predicate, object) => spelt(facts.subjects(this.predicate(predicate), this.term(object))),
      match(...where) {
        const pattern = parsePattern(names, where.map(asTriple));
        return match(facts, pattern)
          .map((bindings) => formatSolution(names, pattern, bindings))
          .reverse();
      },
    };
  }

  private describe(role: Role, { beliefs }: State, target: Term, wording: Wording): Reference {
    const known = obtain(this.references, beliefs.human, () => new Map<string, Reference>());
    return obtain(known, JSON.stringify([role, target, wording]), () => {
      const { facts } = beliefs.human;
      const [robot, human] = [this.term(this.robot), this.term(this.agent("human"))];
      const lexicon = this.lexicons.of("human", facts, wording.language ?? "en");
      const [speaker, hearer] = role === "robot" ? [robot, human] : [human, robot];
      return describe(this.names, { facts, lexicon, speaker, hearer }, this.term(target), {
        context: wording.context?.map(asTriple),
        properties: wording.properties?.map((property) => this.predicate(property)),
        barred: beliefs.robot.facts.objects(human, core.cannotUnderstand),
      });
    });
  }

  private term(text: Term): TermId {
    return obtain(this.terms, text, () => this.names.parse(text));
  }

  private predicate(text: Term): TermId {
    return obtain(this.predicates, text, () => this.names.parsePredicate(text));
  }
}

/** Removing a fact removes the asserted ones that say the same. */
export function withEffects(
  knowledge: KnowledgeBase,
  add: readonly IdTriple[],
  remove: readonly IdTriple[],
  source = "plan",
): KnowledgeBase {
  const { facts } = knowledge;
  const gone = [
    ...remove.flatMap((triple) => restatements(facts, triple)),
    ...add.flatMap((triple) => formerLocations(facts, triple)),
  ];
  return revise(revise(knowledge, { remove: gone }), { add, source });
}
