import { batch, computed, effect, signal } from "@preact/signals";
import { client, follow, request, type Variables } from "../../api/connection.js";
import { notify } from "../../api/notices.js";
import { EXECUTION, type Execution, hasEnded, PLAN, type Plan } from "./types.js";

const SEARCH = `mutation(
  $id: ID, $domain: String!, $robotTasks: [TaskInput!]!, $human: ID, $humanTasks: [TaskInput!], $team: [ID!],
  $costs: JSON, $options: PlanOptions
) {
  plan(
    id: $id, domain: $domain, robotTasks: $robotTasks, human: $human, humanTasks: $humanTasks, team: $team,
    costs: $costs, options: $options
  ) ${PLAN}
}`;
const ONE = `query($id: ID!) { execution(id: $id) ${EXECUTION} }`;

/** The id of this page's search, while it runs. */
export const searching = signal<string | undefined>();
export const refusal = signal<string | undefined>();
/** The plan that is shown: the last that was found here, or that of the watched execution. */
export const plan = signal<Plan | undefined>();

/** Those that have not ended, whoever started them, and the watched one. */
export const executions = signal<ReadonlyMap<string, Execution>>(new Map());
export const watchedId = signal<string | undefined>();
export const watched = computed(() => executions.value.get(watchedId.value ?? ""));

export async function search(variables: Variables): Promise<void> {
  // crypto.randomUUID is not there for a page that came over plain HTTP.
  const id = `viewer-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
  [searching.value, refusal.value] = [id, undefined];
  try {
    const found = (await request<{ plan: Plan }>(SEARCH, { ...variables, id })).plan;
    if (found.status !== "CANCELLED") show(found);
  } catch (error) {
    refusal.value = (error as Error).message;
  }
  searching.value = undefined;
}

export function show(found: Plan | undefined): void {
  batch(() => {
    [plan.value, watchedId.value] = [found, undefined];
  });
}

export const cancelSearch = (): void =>
  void request("mutation($id: ID!) { cancelPlan(id: $id) }", { id: searching.value }).catch(notify);

export async function run({ id }: Plan, isSteered: boolean): Promise<void> {
  const mutation =
    "mutation($id: ID!, $isSteered: Boolean) { started: execute(plan: $id, steered: $isSteered) { id } }";
  await request<{ started: { id: string } }>(mutation, { id, isSteered }).then(({ started }) => {
    watchedId.value = started.id;
  }, notify);
}

export const command = (name: "pause" | "resume" | "cancel", { id }: Execution): void =>
  void request(`mutation($id: ID!) { ${name}Execution(id: $id) { id } }`, { id }).catch(notify);

export const choose = ({ id }: Execution, step: string): Promise<unknown> =>
  request("mutation($id: ID!, $step: ID!) { chooseStep(execution: $id, step: $step) { id } }", {
    id,
    step,
  }).catch(notify);

function note(execution: Execution): void {
  const kept = [...executions.value].filter(([id, each]) => id === watchedId.value || !hasEnded(each));
  batch(() => {
    executions.value = new Map(kept).set(execution.id, execution);
    // It takes the panel only if that has nothing else to show.
    const isFree = watched.value
      ? hasEnded(watched.value)
      : [undefined, execution.plan.id].includes(plan.value?.id);
    if (isFree && !hasEnded(execution) && !execution.taskGraph) watchedId.value = execution.id;
  });
}

/** A restart ends every execution, and a server that keeps nothing has not even heard of them. */
async function catchUp(): Promise<void> {
  for (const old of executions.peek().values()) {
    const { execution } = await request<{ execution: Execution | null }>(ONE, { id: old.id });
    const lost = {
      ...old,
      status: "FAILED",
      current: [],
      message: "The server no longer knows of it.",
    } as const;
    if (execution || !hasEnded(old)) note(execution ?? lost);
  }
  for (const each of (await request<{ executions: Execution[] }>(`{ executions ${EXECUTION} }`)).executions)
    note(each);
}

follow(`subscription { executionChanged ${EXECUTION} }`, {}, note);

effect(() => {
  if (client.value) catchUp().catch(() => {});
});

const watchedPlanId = computed(() => watched.value?.plan.id);

effect(() => {
  const [id, planId] = [watchedId.value, watchedPlanId.value];
  if (!client.value || planId === undefined || planId === plan.peek()?.id) return;
  request<{ execution: { plan: Plan } | null }>(`query($id: ID!) { execution(id: $id) { plan ${PLAN} } }`, {
    id,
  }).then(({ execution }) => {
    if (execution && execution.plan.id === watchedPlanId.peek()) plan.value = execution.plan;
  }, notify);
});
