import { type Execution, type Expenses, type GraphRun, hasEnded, timed } from "../execution/index.js";
import type { Term } from "../knowledge/index.js";
import {
  type BranchKind,
  type Brief,
  Collaboration,
  Consultant,
  type GraphFiles,
  type GraphTexts,
  NO_DOMAIN,
  type Retrieval,
  readGraphFiles,
  retrievalTask,
  type Task,
  taskFromDefinition,
  taskFromTexts,
} from "../planning/index.js";
import {
  badInput,
  DeixisError,
  notFound,
  postponing,
  Signal,
  sum,
  type Unsubscribe,
  unique,
  withoutNulls,
} from "../support/index.js";
import type { Executions } from "./executions.js";
import type { Ledger } from "./ledger.js";
import { speltTerm } from "./plan-requests.js";
import type { Planner } from "./planner.js";
import { reportOf, type TaskGraph } from "./task-graph-report.js";

interface Entry {
  readonly id: string;
  readonly collaboration: Collaboration;
  readonly expenses: Expenses;
  run?: GraphRun;
}

/** Beyond either, those that have been left alone longest are forgotten, the ended ones first. */
const MOST_KEPT = 1000;
const MOST_ARCS_KEPT = 2_000_000;

/** Tasks as AND/OR graphs. Each follows what it is told has been done, and may also be carried out by the robots. */
export class TaskGraphs {
  private readonly entries = new Map<string, Entry>();
  private readonly changes = new Signal<Entry>();

  constructor(
    private readonly ledger: Ledger,
    private readonly planner: Planner,
    private readonly executions: Executions,
    private readonly newId: () => string,
  ) {
    executions.onChange({}, (execution) => {
      const entry = this.entries.get(execution.taskGraph ?? "");
      if (entry?.run?.execution === execution.id && hasEnded(execution)) this.changes.emit(entry);
    });
  }

  /** From texts in the format of the ANDOR library. */
  start(texts: GraphTexts): TaskGraph {
    return this.open(() => taskFromTexts(withoutNulls(texts)));
  }

  /** The same from files. A lower graph is the file of its name beside the first. No route of the server leads here. */
  startFromFiles(files: GraphFiles): TaskGraph {
    return this.open(() => taskFromTexts(readGraphFiles(files)));
  }

  /** One that a domain has defined with `graph`. */
  startFromDomain(request: { domain: string; name: string; arguments?: readonly Term[] }): TaskGraph {
    const { graphs } = this.planner.domain(request.domain);
    const definition = graphs.get(request.name);
    if (!definition) throw notFound("graph", request.name, graphs.keys());
    return this.open((consultant) => {
      const given = (request.arguments ?? []).map((term) => speltTerm(this.ledger, term));
      return taskFromDefinition(definition, given, consultant);
    });
  }

  /** Networks that get targets out of clutter. By default all robots that have a body take part. */
  startRetrieval(request: Omit<Retrieval, "robots"> & Partial<Pick<Retrieval, "robots">>): TaskGraph {
    return this.open((consultant) => {
      const { ledger } = this;
      const { targets, storage, to, robots: named, ...terms } = withoutNulls(request);
      const spelt = (things: readonly Term[]) =>
        Array.isArray(things) ? things.map((thing) => speltTerm(ledger, thing)) : things;
      const { agents, truth } = ledger.beliefs;
      const embodied = [...agents].filter(([id, kind]) => kind === "ROBOT" && truth.scene.get(id));
      const robots =
        named?.map((name) => ledger.robot(name)) ?? embodied.map(([id]) => ledger.names.format(id));
      const things = { targets: spelt(targets), storage: spelt(storage), to: to && spelt(to) };
      return retrievalTask(consultant, { ...terms, ...things, robots });
    });
  }

  /** Says that an arc has been done. It need not be the cheapest. */
  solveArc({ graph, arc }: { graph: string; arc: string }): TaskGraph {
    return this.change(graph, ({ collaboration, expenses }, run) => {
      const { strand, trail } = collaboration.locate(arc);
      if (run) run.solve(strand, trail);
      else timed(expenses, () => collaboration.solve(strand, trail));
    });
  }

  /** `strand` is one of the graphs that run side by side, by default the first. */
  branch({ graph, kind, strand: name }: { graph: string; kind: BranchKind; strand?: string }): TaskGraph {
    return this.change(graph, ({ collaboration }, run) => {
      const strand = collaboration.strandNamed(name);
      if (!["TEACH", "REDO", "RETRY", "RESTART"].includes(kind))
        throw badInput(`${kind} is no kind of branch.`);
      if (run) run.branch(kind, strand);
      else if (kind !== "TEACH") collaboration.depart(kind, strand);
      else throw new DeixisError("CONFLICT", "Only a task graph that is being executed can be taught.");
    });
  }

  /** Has the robots carry it out, from where it stands. */
  execute({ graph, team }: { graph: string; team?: readonly Term[] }): Execution {
    const entry = this.entry(graph);
    const { id, collaboration, expenses } = entry;
    const { status, task } = collaboration;
    if (this.runOf(entry))
      throw new DeixisError("CONFLICT", `The task graph ${id} is already being executed.`);
    if (status !== "RUNNING")
      throw new DeixisError("CONFLICT", `The task graph ${id} has already ended as ${status}.`);
    if (task.acts?.length === 0)
      throw new DeixisError(
        "CONFLICT",
        `${task.name} has no actions. Start it with definitions and actions.`,
      );
    entry.run = this.executions.executeGraph({
      id,
      collaboration,
      expenses,
      brief: this.briefFor(team ?? task.team),
    });
    this.changes.emit(entry);
    return entry.run.state;
  }

  find({ id }: { id: string }): TaskGraph | undefined {
    const entry = this.entries.get(id);
    return entry && this.report(entry);
  }

  /** Those that have been left alone longest come first. */
  list(): TaskGraph[] {
    return [...this.entries.values()].map((entry) => this.report(entry));
  }

  /** Its graphs and how far they have come, in SVG. */
  svg({ id }: { id: string }): Promise<string> {
    return this.planner.drawer.drawGraphs(this.entry(id).collaboration);
  }

  /** With an `id`, that task graph's present state comes first. */
  onChange({ id }: { id?: string }, listener: (graph: TaskGraph) => void): Unsubscribe {
    if (id !== undefined) listener(this.report(this.entry(id)));
    return this.changes.subscribe((entry) => {
      if (id === undefined || entry.id === id) listener(this.report(entry));
    });
  }

  private open(make: (consultant: Consultant) => Task): TaskGraph {
    this.ledger.flushFrames();
    const expenses = { planning: 0, simulation: 0 };
    const consultant = new Consultant(() => this.planner.setting([this.ledger.beliefs.truth]));
    const collaboration = timed(expenses, () => new Collaboration(make(consultant)));
    const entry = { id: this.newId(), collaboration, expenses };
    collaboration.changes.subscribe(() => this.changes.emit(entry));
    this.makeRoomFor(entry);
    this.entries.set(entry.id, entry);
    this.changes.emit(entry);
    return this.report(entry);
  }

  private change(id: string, work: (entry: Entry, run: GraphRun | undefined) => void): TaskGraph {
    const entry = this.entry(id);
    this.ledger.flushFrames();
    work(entry, this.runOf(entry));
    this.entries.delete(id);
    this.entries.set(id, entry);
    return this.report(entry);
  }

  private entry(id: string): Entry {
    const entry = this.entries.get(id);
    if (!entry) throw notFound("task graph", id, []);
    return entry;
  }

  private runOf({ run }: Entry): GraphRun | undefined {
    return run && !hasEnded(run.state) ? run : undefined;
  }

  private report({ id, collaboration, expenses, run }: Entry): TaskGraph {
    return reportOf(id, collaboration, expenses, run?.state);
  }

  private briefFor(team: readonly Term[] | undefined): Brief {
    const { names, beliefs } = this.ledger;
    const members = unique(team?.map((name) => this.ledger.agent(name)) ?? beliefs.agents.keys());
    const [robots, people] = ["ROBOT", "HUMAN"].map((kind) =>
      members.filter((id) => beliefs.agents.get(id) === kind).map((id) => names.format(id)),
    );
    if (robots.length === 0) throw badInput("The team needs a robot.");
    const terms = { isShared: true, costs: {}, options: {}, seconds: 0, shunned: [], absent: [] };
    return { ...terms, domain: NO_DOMAIN.name, agents: [...robots, ...people], people };
  }

  private makeRoomFor(newcomer: Entry): void {
    const sizeOf = ({ collaboration }: Entry): number =>
      sum(collaboration.strands.map(({ graph }) => graph.size));
    let arcs = sum([newcomer, ...this.entries.values()].map(sizeOf));
    const isFull = (): boolean => this.entries.size >= MOST_KEPT || arcs > MOST_ARCS_KEPT;
    const idle = isFull() ? [...this.entries.values()].filter((entry) => !this.runOf(entry)) : [];
    for (const entry of postponing(idle, ({ collaboration }) => collaboration.status === "RUNNING")) {
      if (!isFull()) return;
      this.entries.delete(entry.id);
      arcs -= sizeOf(entry);
    }
  }
}
