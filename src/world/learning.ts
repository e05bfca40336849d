import { overLimit, type Term, type TermId } from "../knowledge/index.js";
import {
  type Dossier,
  featureNamed,
  learntTasks,
  lessonOf,
  questionAbout,
  readDossier,
  writeDossier,
} from "../learning/index.js";
import { badInput, notFound } from "../support/index.js";
import type { Ledger } from "./ledger.js";
import type { Mobility } from "./motion.js";
import type { SceneInput, Snapshots } from "./snapshots.js";

export interface Demonstration {
  readonly task: Term;
  readonly object: Term;
  /** For whom, or against whom, it was done. The task is learnt from their point of view. */
  readonly recipient: Term;
  readonly before: SceneInput;
  /** By default, the present scene. */
  readonly after?: SceneInput;
  readonly timeout?: number;
}

export interface LearntEffect {
  readonly feature: string;
  readonly value: string;
}

export interface LearntTask {
  readonly name: Term;
  readonly demonstrations: number;
  /** All that its demonstrations have in common. */
  readonly effects: readonly LearntEffect[];
  /** Those of them that nothing more concrete implies. */
  readonly clause: readonly LearntEffect[];
  readonly questions: readonly (LearntEffect & {
    readonly dissenting: readonly number[];
    readonly text: string;
  })[];
}

const MOST_DEMONSTRATIONS = 1000;

/** Tasks that are taught by showing what they bring about. They are facts in the robot's knowledge. */
export class Learning {
  constructor(
    private readonly ledger: Ledger,
    private readonly mobility: Mobility,
    private readonly snapshots: Snapshots,
  ) {}

  tasks(): LearntTask[] {
    return learntTasks(this.ledger.beliefs.truth.knowledge.facts).map((task) => this.report(task));
  }

  async demonstrate({ task, before, after = {}, ...request }: Demonstration): Promise<LearntTask> {
    const { ledger, snapshots } = this;
    if (!ledger.names.terms.isIri(ledger.names.parseResource(task)))
      throw badInput(`${task} is no name for a task.`);
    const { milliseconds: _, ...observation } = await this.mobility.compare(
      "demonstration",
      request,
      (site) => [snapshots.variant("before", before, site), snapshots.variant("after", after, site)],
    );
    return this.amend(ledger.names.parseResource(task), ({ demonstrations, answers }) => {
      if (demonstrations.length >= MOST_DEMONSTRATIONS)
        throw overLimit("A task", MOST_DEMONSTRATIONS, "demonstrations");
      return { demonstrations: [...demonstrations, observation], answers };
    });
  }

  /** Says whether a feature is part of the task, whatever the demonstrations suggest. */
  answer({ task, feature, matters }: { task: Term; feature: string; matters: boolean }): LearntTask {
    const { name } = featureNamed(feature);
    return this.amend(this.known(task), (dossier) => ({
      ...dossier,
      answers: new Map(dossier.answers).set(name, matters),
    }));
  }

  /** One demonstration, counted from 1, or else the whole task. Those after it move up. */
  forget({ task, demonstration }: { task: Term; demonstration?: number }): LearntTask {
    return this.amend(this.known(task), ({ demonstrations, answers }) => {
      if (demonstration !== undefined && !demonstrations[demonstration - 1])
        throw badInput(`demonstration must be from 1 to ${demonstrations.length}.`);
      return {
        demonstrations: demonstrations.filter((_, index) => index + 1 !== (demonstration ?? index + 1)),
        answers,
      };
    });
  }

  private known(name: Term): TermId {
    const { names, beliefs } = this.ledger;
    const [task, all] = [names.parseResource(name), learntTasks(beliefs.truth.knowledge.facts)];
    if (!all.includes(task))
      throw notFound(
        "learnt task",
        name,
        all.map((each) => names.format(each)),
      );
    return task;
  }

  private amend(task: TermId, change: (dossier: Dossier) => Dossier): LearntTask {
    this.ledger.commit((beliefs) =>
      beliefs.change([], (knowledge) =>
        knowledge.edit((draft) => writeDossier(draft, task, change(readDossier(knowledge.facts, task)))),
      ),
    );
    return this.report(task);
  }

  private report(task: TermId): LearntTask {
    const name = this.ledger.names.format(task);
    const { demonstrations, answers } = readDossier(this.ledger.beliefs.truth.knowledge.facts, task);
    const { effects, clause, doubts } = lessonOf(demonstrations, answers);
    const plain = ({ feature, value }: (typeof effects)[number]): LearntEffect => ({
      feature: feature.name,
      value,
    });
    return {
      name,
      demonstrations: demonstrations.length,
      effects: effects.map(plain),
      clause: clause.map(plain),
      questions: doubts.map((doubt) => ({
        ...plain(doubt),
        dissenting: doubt.dissenting,
        text: questionAbout(name, doubt),
      })),
    };
  }
}
