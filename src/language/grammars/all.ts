import { badInput } from "../../support/index.js";
import { english } from "./english.js";
import { french } from "./french.js";
import type { Grammar } from "./grammar.js";

const GRAMMARS: readonly Grammar[] = [english, french];

export function grammarFor(language: string): Grammar {
  const grammar = GRAMMARS.find((each) => each.language === language.toLowerCase().split(/[-_]/)[0]);
  if (grammar) return grammar;
  throw badInput(
    `The language "${language}" is not one of ${GRAMMARS.map((each) => each.language).join(", ")}.`,
  );
}
