import { badInput, flatMap, sumOf } from "../../support/index.js";
import { type Agenda, idOf, type Task } from "./agenda.js";

/** An action that an agenda can be refined to, and what is then left of it. */
export interface Option {
  /** Absent if the agenda can be refined to nothing. */
  readonly task?: Task;
  readonly rest: Agenda;
  /** How likely a person is to take it. Those of one agenda are 1 on average. */
  readonly weight: number;
}

export interface Way {
  readonly probability?: number;
  readonly options: readonly Option[];
}

export const keyOf = ({ task, rest }: Option): string => `${idOf(rest)} ${task?.call.text ?? ""}`;

function merged(options: readonly Option[], combine: (one: number, other: number) => number): Option[] {
  const byKey = new Map<string, Option>();
  for (const option of options) {
    const key = keyOf(option);
    const twin = byKey.get(key);
    byKey.set(key, twin ? { ...twin, weight: combine(twin.weight, option.weight) } : option);
  }
  return [...byKey.values()];
}

function scaled(options: readonly Option[], total: number): Option[] {
  const sum = sumOf(options, ({ weight }) => weight);
  return options.map((option) => ({ ...option, weight: (option.weight * total) / sum }));
}

/**
 * The options of several ways to do one task. Without probabilities all count alike, and one that is reached twice
 * counts once. A way that leads to no option leaves its probability to the others.
 */
export function mix(task: string, ways: readonly Way[]): readonly Option[] {
  if (ways.length === 1) return ways[0].options;
  const unstated = ways.filter(({ probability }) => probability === undefined);
  const plain = merged(
    flatMap(unstated, ({ options }) => options),
    Math.max,
  );
  if (unstated.length === ways.length) return plain;
  const left = ways.reduce((rest, { probability = 0 }) => rest - probability, 1);
  if (plain.length > 0 && left < 1e-9)
    throw badInput(`The probabilities of ${task} leave nothing for its ways that have none.`);
  const stated = flatMap(ways, ({ probability, options }) =>
    probability ? scaled(options, probability) : [],
  );
  const all = merged([...stated, ...scaled(plain, left)], (one, other) => one + other);
  return scaled(all, all.length);
}
