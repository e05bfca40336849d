import type { Budget } from "../../search/index.js";
import { Definition } from "./definition.js";
import { ALWAYS, type Fact, type Model, type Network, type Signature, type Term } from "./model.js";
import { Names } from "./names.js";
import { NETWORK_KEYS, readNetwork, writtenCalls } from "./network.js";
import { Scope, type Vocabulary } from "./scope.js";
import {
  asList,
  type Expression,
  fault,
  fieldsOf,
  isList,
  keyOf,
  type List,
  members,
  operands,
  placed,
  unsupported,
  wordAt,
} from "./syntax.js";
import { Universe } from "./universe.js";

export interface HddlTexts {
  readonly domain: string;
  readonly problem: string;
  /** What messages call the two texts. */
  readonly domainFile?: string;
  readonly problemFile?: string;
}

export function readModel(texts: HddlTexts, budget: Budget): Model {
  const { domainFile = "domain", problemFile = "problem" } = texts;
  const domain = new Definition("domain", { name: domainFile, text: texts.domain }, budget);
  const problem = new Definition("problem", { name: problemFile, text: texts.problem }, budget);
  const universe = new Universe(domain.whole, budget);
  universe.declareTypes(domain.contents(":types"));
  universe.declareObjects(domain.contents(":constants"));
  universe.declareObjects(problem.contents(":objects"));
  const vocabulary: Vocabulary = {
    universe,
    predicates: new Names("predicate"),
    tasks: new Names("task"),
    budget,
  };
  const scope = new Scope(vocabulary);
  readSignatures(domain, vocabulary, scope);
  for (const method of domain.all(":method")) readMethod(method, scope);

  const warnings: string[] = [];
  const [wanted] = problem.contents(":domain");
  if (wanted && keyOf(wanted) !== keyOf(domain.name))
    warnings.push(placed(wanted, `the problem names another domain than "${domain.name.text}".`));
  const goal = problem.one(":goal");
  return {
    objects: universe.objects.all().map(({ name }) => name),
    predicates: vocabulary.predicates.all(),
    tasks: vocabulary.tasks.all(),
    root: readRoot(problem, scope),
    init: readInit(problem.contents(":init"), scope, warnings),
    goal: goal && goal.items.length > 1 ? scope.formula(operands(goal, 1)[0]) : ALWAYS,
    warnings,
  };
}

function readSignatures(domain: Definition, vocabulary: Vocabulary, scope: Scope): void {
  const { predicates, tasks } = vocabulary;
  for (const item of domain.contents(":predicates")) {
    const list = asList(item, "a predicate in parentheses");
    const word = wordAt(list, 0, "a name");
    const parameters = new Scope(vocabulary, list.items.slice(1)).variables;
    predicates.declare(word, { name: word.text, id: predicates.size, parameters });
  }
  for (const list of domain.all(":task")) {
    const word = wordAt(list, 1, "a name");
    const fields = fieldsOf(list, 2, [":parameters", ":precondition", ":effect"]);
    for (const key of [":precondition", ":effect"]) refuseField(fields, key, "compound tasks");
    const parameters = scope.with(fields.get(":parameters")).variables;
    tasks.declare(word, { kind: "compound", name: word.text, parameters, methods: [] });
  }
  for (const list of domain.all(":action")) {
    const word = wordAt(list, 1, "a name");
    const fields = fieldsOf(list, 2, [":parameters", ":precondition", ":effect"]);
    const inner = scope.with(fields.get(":parameters"));
    tasks.declare(word, {
      kind: "action",
      name: word.text,
      parameters: inner.variables,
      precondition: inner.formula(fields.get(":precondition")),
      effects: inner.effects(fields.get(":effect")),
    });
  }
}

function refuseField(fields: ReadonlyMap<string, Expression>, key: string, owners: string): void {
  const [first] = members(fields.get(key), "a list");
  if (first) throw unsupported(first, `${key.slice(1)}s of ${owners}`, key);
}

function readMethod(list: List, outer: Scope): void {
  const { text: name } = wordAt(list, 1, "a name");
  const fields = fieldsOf(list, 2, [...NETWORK_KEYS, ":task", ":precondition", ":effect"]);
  refuseField(fields, ":effect", "methods");
  const scope = outer.with(fields.get(":parameters"));
  const head = fields.get(":task");
  if (!head) throw fault(list, `the method "${name}" has no :task.`);
  const { task, terms } = scope.call(asList(head, "a task in parentheses"));
  if (task.kind === "action") throw fault(head, `"${task.name}" is an action, which no method can refine.`);
  task.methods.push({ name, head: terms, ...readNetwork(fields, scope) });
}

function readRoot(problem: Definition, outer: Scope): Network {
  const list = problem.one(":htn");
  if (!list) throw fault(problem.whole, "there is no :htn. PDDL without a hierarchy is not supported.");
  const fields = fieldsOf(list, 1, NETWORK_KEYS);
  const scope = outer.with(fields.get(":parameters"));
  for (const call of writtenCalls(fields)) {
    const { task, terms } = scope.call(call);
    const misfit = misfitIn(call, task, terms);
    if (misfit) throw fault(misfit.word, misfit.message);
  }
  return readNetwork(fields, scope);
}

function readInit(items: readonly Expression[], scope: Scope, warnings: string[]): Fact[] {
  const facts: Fact[] = [];
  let hasWarned = false;
  for (const list of items.flatMap((item) => members(item, "a fact in parentheses"))) {
    const key = keyOf(list.items[0]);
    if (key === "=") throw unsupported(list, "numeric fluents", key);
    if (key === "at" && list.items.some(isList)) throw unsupported(list, "timed initial literals", key);
    // What is not listed is false anyway.
    if (key === "not") {
      scope.formula(list);
      continue;
    }
    // No variable is in scope.
    const fact = scope.atom(list) as Fact;
    facts.push(fact);
    const misfit = hasWarned ? undefined : misfitIn(list, fact.predicate, fact.terms);
    if (!misfit) continue;
    warnings.push(placed(misfit.word, misfit.message));
    hasWarned = true;
  }
  return facts;
}

/** The first object that is not of its parameter's type. */
function misfitIn(
  list: List,
  { name, parameters }: Signature,
  terms: readonly Term[],
): { word: Expression; message: string } | undefined {
  const index = terms.findIndex(
    (term, at) => typeof term === "number" && !parameters[at].type.members.has(term),
  );
  if (index < 0) return undefined;
  const word = wordAt(list, index + 1, "an object");
  return {
    word,
    message: `"${word.text}" is not of the type ${parameters[index].type.name}, as "${name}" asks.`,
  };
}
