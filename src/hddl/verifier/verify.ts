import { Budget } from "../../search/index.js";
import {
  type Action,
  type CompoundTask,
  conjuncts,
  counted,
  type Formula,
  formulaText,
  freeVariables,
  type HddlTexts,
  listText,
  type Model,
  type Network,
  readModel,
  type Term,
  unknownName,
} from "../reader/index.js";
import { Fault, readPlanFile } from "./plan-file.js";
import { type Assignment, extend, State } from "./state.js";
import { type Node, treeOf } from "./tree.js";

export type Verdict = { readonly warnings: readonly string[] } & (
  | { readonly isValid: true }
  | { readonly isValid: false; readonly fault: string }
);

/** Checks a plan in the IPC format. It throws only for a bad domain or problem, and shares no code with the solver. */
export function verifyHddl(texts: HddlTexts & { readonly plan: string }): Verdict {
  const model = readModel(texts, new Budget(Infinity, () => 0));
  const { warnings } = model;
  try {
    const file = readPlanFile(texts.plan);
    const { roots, nodes } = treeOf(model, file);
    const replay = new Replay(model);
    replay.begin(roots, file.root.line);
    for (const node of nodes) replay.visit(node);
    replay.end();
    return { isValid: true, warnings };
  } catch (error) {
    if (error instanceof Fault) return { isValid: false, fault: error.message, warnings };
    throw error;
  }
}

const NOTHING: Assignment = new Map();

/** Visited in order, a task meets the state in which its method's precondition must hold, even if it has no actions. */
class Replay {
  private readonly state: State;

  constructor(private readonly model: Model) {
    this.state = new State(model);
  }

  begin(roots: readonly Node[], line: number): void {
    const flaw = this.flawIn(this.model.root, NOTHING, roots);
    if (flaw) throw new Fault(line, `the problem ${flaw}.`);
  }

  visit(node: Node): void {
    if (node.task.kind === "action") this.execute(node.task, node);
    else this.decompose(node.task, node);
  }

  end(): void {
    const unmet = this.unmet(this.model.goal, NOTHING);
    if (unmet) throw new Fault(undefined, `the goal ${unmet} does not hold at the end.`);
  }

  private execute(action: Action, { entry, objects }: Node): void {
    const assignment = new Map(action.parameters.map((parameter, index) => [parameter, objects[index]]));
    const unmet =
      !this.state.holds(action.precondition, assignment) && this.unmet(action.precondition, assignment);
    if (unmet)
      throw new Fault(entry.line, `the action "${action.name}" needs ${unmet}, which does not hold.`);
    this.state.apply(action, assignment);
  }

  private decompose(task: CompoundTask, { entry, objects, children }: Node): void {
    const { line, method: name = "" } = entry;
    const methods = task.methods.filter((method) => method.name.toLowerCase() === name.toLowerCase());
    if (methods.length === 0) {
      const known = task.methods.map((method) => method.name);
      throw new Fault(line, `for "${task.name}", ${unknownName("method", name, known)}`);
    }
    const flaws = methods.map((method) => {
      const assignment = extend(NOTHING, method.head, objects);
      if (assignment) return this.flawIn(method, assignment, children);
      return `refines ${this.pattern(task.name, method.head, NOTHING)}, which these arguments do not fit`;
    });
    if (flaws.every(Boolean)) throw new Fault(line, `the method "${name}" ${flaws[0]}.`);
  }

  private flawIn(network: Network, given: Assignment, children: readonly Node[]): string | undefined {
    const { parameters, precondition, subtasks } = network;
    if (subtasks.length !== children.length)
      return `has ${counted(subtasks.length, "subtask")}, but the plan gives ${children.length}`;
    let assignment = given;
    for (const [index, { task, terms }] of subtasks.entries()) {
      const { task: found, objects, entry } = children[index];
      const extended = task === found ? extend(assignment, terms, objects) : undefined;
      if (!extended) {
        const [wanted, actual] = [
          this.pattern(task.name, terms, assignment),
          listText(entry.name, entry.arguments),
        ];
        return `has ${wanted} as subtask ${index + 1}, but id ${entry.id} is ${actual}`;
      }
      assignment = extended;
    }
    if (this.state.isSatisfiable(precondition, parameters, assignment)) return undefined;
    const empty = parameters.find(({ type }) => type.members.size === 0);
    if (empty) return `has no object of the type ${empty.type.name} for ${empty.name}`;
    const unmet = this.unmet(precondition, assignment);
    if (unmet) return `needs ${unmet}, which does not hold there`;
    const whole = this.text({ kind: "and", parts: conjuncts(precondition) }, assignment);
    return `needs ${whole}, which holds there for no values of its variables`;
  }

  /** The first part that is false, among those whose variables all have values. */
  private unmet(formula: Formula, assignment: Assignment): string | undefined {
    const part = conjuncts(formula).find(
      (each) =>
        freeVariables(each).every((variable) => assignment.has(variable)) &&
        !this.state.holds(each, assignment),
    );
    return part && this.text(part, assignment);
  }

  private text(formula: Formula, assignment: Assignment): string {
    return formulaText(formula, (term) => this.termText(term, assignment));
  }

  private pattern(name: string, terms: readonly Term[], assignment: Assignment): string {
    const words = terms.map((term) =>
      typeof term === "number" || assignment.has(term)
        ? this.termText(term, assignment)
        : `${term.name} - ${term.type.name}`,
    );
    return listText(name, words);
  }

  private termText(term: Term, assignment: Assignment): string {
    if (typeof term === "number") return this.model.objects[term];
    const object = assignment.get(term);
    return object === undefined ? term.name : this.model.objects[object];
  }
}
