import { admit, unique } from "../../support/index.js";
import {
  type Agenda,
  type Agendas,
  type Item,
  idOf,
  isTask,
  itemsOf,
  type Lineage,
  lineageOf,
  type Task,
} from "./agenda.js";
import { type Intent, keyOfIntents, withAgendas } from "./intents.js";

export interface Remainder {
  readonly agenda: Agenda;
  readonly intents: readonly Intent[];
}

/**
 * Ways to take up what is still open, from the least disruptive on: as it stands, and then with more and more of the
 * half-done tasks to be refined afresh. What the person was asked to do is either left to them, or asked anew.
 */
export function* reopenings(agendas: Agendas, { agenda, intents }: Remainder): Generator<Remainder> {
  const pending = intents.flatMap((intent) => itemsOf(intent.agenda));
  const requests = unique(pending.map(originOf).filter((origin) => typeof origin === "object"));
  const asking = agendas.of(requests, agenda);
  const afresh = withAgendas(intents, (each) => lifted(agendas, each, 0));
  const unasked = withAgendas(afresh, (each) => agendas.of(itemsOf(each).filter((item) => !originOf(item))));
  const seen = new Set<string>();
  for (let depth = deepest(asking); depth >= 0; depth--) {
    const own = lifted(agendas, agenda, depth);
    const candidates = [
      { agenda: own, intents },
      { agenda: own, intents: afresh },
      { agenda: lifted(agendas, asking, depth), intents: unasked },
    ];
    for (const each of candidates)
      if (admit(seen, `${idOf(each.agenda)} ${keyOfIntents(each.intents)}`)) yield each;
  }
}

/** From the top down. */
function ancestorsOf({ parent }: Lineage): Task[] {
  const ancestors: Task[] = [];
  for (let above = parent; above; above = above.parent) ancestors.push(above);
  return ancestors.reverse();
}

function originOf(item: Item): Lineage["origin"] {
  const lineage = lineageOf(item);
  return (ancestorsOf(lineage)[0] ?? lineage).origin;
}

function deepest(agenda: Agenda): number {
  const depths = itemsOf(agenda).map((item) =>
    isTask(item) ? ancestorsOf(item).length : Math.max(...item.threads.map(deepest)),
  );
  return depths.reduce((most, depth) => Math.max(most, depth), 0);
}

/** Each task below that depth gives way to its ancestor there. */
function lifted(agendas: Agendas, agenda: Agenda, depth: number, seen = new Set<Item>()): Agenda {
  const items = itemsOf(agenda).flatMap((item): Item[] => {
    const replacement = ancestorsOf(lineageOf(item)).at(depth) ?? item;
    if (!admit(seen, replacement)) return [];
    if (isTask(replacement)) return [replacement];
    return [
      { ...replacement, threads: replacement.threads.map((thread) => lifted(agendas, thread, depth, seen)) },
    ];
  });
  return agendas.of(items);
}
