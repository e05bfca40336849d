import { dirname, join } from "node:path";
import { readText, within } from "../../support/index.js";
import type { GraphTexts } from "./from-texts.js";
import { readGraphText } from "./text.js";

/** As the texts, but each a path. */
export interface GraphFiles extends Omit<GraphTexts, "text" | "lower"> {
  readonly graph: string;
}

export function readGraphFiles({
  graph,
  beside = [],
  definitions,
  actions,
  ...others
}: GraphFiles): GraphTexts {
  const lower = new Map<string, string>();
  const read = (path: string): string => {
    const text = readText(path);
    for (const { lowerName: name } of within(path, () => readGraphText(text)).arcs)
      if (name !== undefined && !lower.has(name)) {
        // It is noted before it is read, since it may name itself.
        lower.set(name, "");
        lower.set(name, read(join(dirname(path), `${name}.txt`)));
      }
    return text;
  };
  return {
    ...others,
    text: read(graph),
    beside: beside.map(read),
    lower: Object.fromEntries(lower),
    definitions: definitions && readText(definitions),
    actions: actions && readText(actions),
  };
}
