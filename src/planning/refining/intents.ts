import { append, sumOf } from "../../support/index.js";
import { IDLE, WAIT } from "../domain/calls.js";
import { type Agenda, idOf, type Task } from "./agenda.js";
import type { Refinement } from "./refinement.js";

/** An agenda that a person may have. The robot sees only their actions, so it may have to reckon with several. */
export interface Intent {
  readonly agenda: Agenda;
  readonly probability: number;
}

/** An action that a person may do next, and what they may be up to if they do. */
export interface Behaviour {
  readonly task: Task;
  readonly probability: number;
  readonly intents: readonly Intent[];
}

/** One way in which a person may come to an action. */
interface Lead extends Intent {
  readonly task: Task;
}

export const NO_INTENT: readonly Intent[] = [{ agenda: undefined, probability: 1 }];

const IDLING: readonly Behaviour[] = [{ task: { call: IDLE }, probability: 1, intents: NO_INTENT }];

export const hasNothingToDo = (intents: readonly Intent[]): boolean => intents.every(({ agenda }) => !agenda);

export function keyOfIntents(intents: readonly Intent[]): string {
  if (intents.length === 1) return String(idOf(intents[0].agenda));
  return intents.map(({ agenda, probability }) => `${idOf(agenda)}:${probability.toFixed(9)}`).join();
}

export function withAgendas(intents: readonly Intent[], change: (agenda: Agenda) => Agenda): Intent[] {
  return intents.map(({ agenda, probability }) => ({ agenda: change(agenda), probability }));
}

/** With nothing to do a person is IDLE, and with nothing that they can do they WAIT. */
export function behavioursOf(refinement: Refinement, intents: readonly Intent[]): readonly Behaviour[] {
  if (hasNothingToDo(intents)) return IDLING;
  const byAction = new Map<string, Lead[]>();
  for (const { agenda, probability } of intents) {
    const possible = refinement.options(agenda);
    const options = possible.length > 0 ? possible : [{ task: { call: WAIT }, rest: agenda, weight: 1 }];
    const total = sumOf(options, ({ weight }) => weight);
    for (const { task = { call: IDLE }, rest, weight } of options)
      append(byAction, task.call.text, { task, agenda: rest, probability: (probability * weight) / total });
  }
  return [...byAction.values()].map(behaviourOf);
}

function behaviourOf(leads: readonly Lead[]): Behaviour {
  const [{ task, agenda }] = leads;
  const probability = sumOf(leads, (lead) => lead.probability);
  if (leads.length === 1) return { task, probability, intents: [{ agenda, probability: 1 }] };
  const byAgenda = new Map<number, Intent>();
  for (const lead of leads) {
    const twin = byAgenda.get(idOf(lead.agenda));
    const share = (twin?.probability ?? 0) + lead.probability / probability;
    byAgenda.set(idOf(lead.agenda), { agenda: twin?.agenda ?? lead.agenda, probability: share });
  }
  const intents = [...byAgenda].sort(([one], [other]) => one - other).map(([, intent]) => intent);
  return { task, probability, intents };
}
