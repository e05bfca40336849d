import { signal } from "@preact/signals";
import { follow, request, type Variables } from "../../api/connection.js";
import { notify } from "../../api/notices.js";

export type Status = "RUNNING" | "SOLVED" | "FAILED";

export interface Strand {
  readonly name: string;
  readonly depth: number;
  readonly suggestions: readonly { readonly arc: string; readonly cost: number }[];
  readonly discarded: readonly { readonly arc: string; readonly reason: string }[];
  readonly awaited: readonly string[];
}

export interface TaskGraph {
  readonly id: string;
  readonly name: string;
  readonly status: Status;
  readonly failure: string | null;
  readonly warnings: readonly string[];
  readonly strands: readonly Strand[];
  readonly execution: {
    readonly id: string;
    readonly message: string | null;
    readonly incidents: readonly string[];
  } | null;
}

export const VERDICTS: Readonly<Record<Status, string>> = {
  RUNNING: "Open",
  SOLVED: "Solved",
  FAILED: "Failed",
};

export const shownId = signal<string | undefined>();
/** Rises whenever any task graph changes. */
export const graphChanges = signal(0);

follow("subscription { taskGraphChanged { id } }", {}, () => graphChanges.value++);

/** The mutation must give its one field the alias `started`. */
export async function start(mutation: string, variables: Variables): Promise<void> {
  shownId.value = (await request<{ started: { id: string } }>(mutation, variables)).started.id;
}

const change = (mutation: string, variables: Variables): void =>
  void request(mutation, { ...variables, id: shownId.value }).catch(notify);

export const solve = (arc: string): void =>
  change("mutation($id: ID!, $arc: String!) { solveArc(graph: $id, arc: $arc) { id } }", { arc });

export const execute = (): void => change("mutation($id: ID!) { executeTaskGraph(graph: $id) { id } }", {});

export const branch = (kind: string, strand: string): void =>
  change(
    "mutation($id: ID!, $kind: BranchKind!, $strand: String) { branchTaskGraph(graph: $id, kind: $kind, strand: $strand) { id } }",
    { kind, strand },
  );
