import type { KnowledgeBase } from "../knowledge/index.js";
import { type Call, callText, type Role } from "./domain.js";

/** An abstract task that was refined, with the one above it. */
export interface Ancestor {
  readonly call: Call;
  readonly parent?: Ancestor;
}

/** A list that states share. Undefined is the empty agenda. */
export interface Agenda extends Ancestor {
  readonly rest: Agenda | undefined;
  /** Equal for agendas with the same tasks, wherever they came from. */
  readonly key: string;
}

export function prepend(
  calls: readonly Call[],
  rest: Agenda | undefined,
  parent?: Ancestor,
): Agenda | undefined {
  return calls.reduceRight<Agenda | undefined>(
    (tail, call) => ({ call, parent, rest: tail, key: `${callText(call)};${tail?.key ?? ""}` }),
    rest,
  );
}

export function appendTo(agenda: Agenda | undefined, calls: readonly Call[]): Agenda | undefined {
  if (calls.length === 0) return agenda;
  return agenda
    ? prepend([agenda.call], appendTo(agenda.rest, calls), agenda.parent)
    : prepend(calls, undefined);
}

/** An imagined moment. The robot's beliefs count as the truth. */
export interface State {
  readonly beliefs: Readonly<Record<Role, KnowledgeBase>>;
  readonly agendas: Readonly<Record<Role, Agenda | undefined>>;
}

/** Equal for equal states. What is asserted decides what holds, so it is enough to list how that differs from the start. */
export function stateKey({ beliefs, agendas }: State, start: State): string {
  const differences = (role: Role): string => {
    const [now, then] = [beliefs[role].facts, start.beliefs[role].facts];
    return now
      .statedSince(then)
      .filter((fact) => now.isAsserted(fact) !== then.isAsserted(fact))
      .join();
  };
  return `${differences("robot")}|${differences("human")}|${agendas.robot?.key}|${agendas.human?.key}`;
}
