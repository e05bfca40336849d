import {
  type Draft,
  type Facts,
  type IdTriple,
  literalKey,
  parseLiteral,
  rdf,
  type TermId,
} from "../knowledge/index.js";
import { FEATURES, type Observation } from "./features.js";
import { lessonOf } from "./lesson.js";

/** All that a task has been taught by. It is kept as facts, so that it is stored, exported and loaded like any others. */
export interface Dossier {
  readonly demonstrations: readonly Observation[];
  /** By feature: whether it matters. */
  readonly answers: ReadonlyMap<string, boolean>;
}

const LEARNING = "learning";

const vocabularyOf = ({ terms }: Facts) => ({
  task: terms.local("LearntTask"),
  demonstration: terms.local("hasDemonstration"),
  effect: terms.local("hasIntendedEffect"),
  relevant: terms.local("hasRelevantFeature"),
  irrelevant: terms.local("hasIrrelevantFeature"),
});

export const learntTasks = (facts: Facts): TermId[] => facts.subjects(rdf.type, vocabularyOf(facts).task);

export function readDossier(facts: Facts, task: TermId): Dossier {
  const { terms } = facts;
  const { demonstration, relevant, irrelevant } = vocabularyOf(facts);
  const texts = (subject: TermId, property: TermId): string[] =>
    facts
      .objects(subject, property)
      .filter((value) => terms.isLiteral(value))
      .map((value) => parseLiteral(terms.key(value)).text);
  const observationOf = (subject: TermId): Observation =>
    Object.fromEntries(FEATURES.map(({ name }) => [name, texts(subject, terms.local(name))[0]]));
  const demonstrations = facts
    .objects(task, demonstration)
    .sort((one, other) => terms.key(one).localeCompare(terms.key(other), "en", { numeric: true }))
    .map(observationOf);
  const answers = [relevant, irrelevant].flatMap((property) =>
    texts(task, property).map((feature) => [feature, property === relevant] as const),
  );
  return { demonstrations, answers: new Map(answers) };
}

/** Replaces what the knowledge base has of the task. One without demonstrations is forgotten. */
export function writeDossier(draft: Draft, task: TermId, dossier: Dossier): void {
  const words = vocabularyOf(draft);
  const parts = [words.demonstration, words.effect].flatMap((property) => draft.objects(task, property));
  const old = [
    ...parts.flatMap((part) => draft.find(part, 0, 0)),
    ...draft.find(task, rdf.type, words.task),
    ...Object.values(words).flatMap((property) => draft.find(task, property, 0)),
  ];
  for (const fact of old) draft.retract(draft.table.triple(fact));
  if (dossier.demonstrations.length > 0)
    for (const triple of triplesOf(draft, task, dossier)) draft.assert(triple, LEARNING);
}

function triplesOf(facts: Facts, task: TermId, { demonstrations, answers }: Dossier): IdTriple[] {
  const { terms } = facts;
  const words = vocabularyOf(facts);
  const text = (value: string): TermId => terms.intern(literalKey(value));
  const part = (property: TermId, suffix: string, values: Observation): IdTriple[] => {
    const subject = terms.intern(`${terms.key(task)}_${suffix}`);
    const stated = Object.entries(values).filter(([, value]) => value !== undefined);
    return [
      [task, property, subject],
      ...stated.map(([name, value]): IdTriple => [subject, terms.local(name), text(value)]),
    ];
  };
  const { effects } = lessonOf(demonstrations, answers);
  return [
    [task, rdf.type, words.task],
    ...demonstrations.flatMap((values, index) =>
      part(words.demonstration, `demonstration_${index + 1}`, values),
    ),
    ...part(
      words.effect,
      "effect",
      Object.fromEntries(effects.map(({ feature, value }) => [feature.name, value])),
    ),
    ...[...answers].map(
      ([feature, matters]): IdTriple => [task, matters ? words.relevant : words.irrelevant, text(feature)],
    ),
  ];
}
