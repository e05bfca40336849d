import { type Facts, match, type Names, parsePattern, type TermId, type Triple } from "../knowledge/index.js";
import { unique } from "../support/index.js";

/** What `?0` can be, given what goes without saying. Undefined where that does not narrow it. */
export function contextCandidates(
  names: Names,
  facts: Facts,
  context: readonly Triple[],
): TermId[] | undefined {
  const isAboutTarget = ({ subject, object }: Triple): boolean =>
    subject.trim() === "?0" || object.trim() === "?0";
  if (context.length === 0) return undefined;
  const pattern = parsePattern(names, context, ["0"]);
  if (!context.some(isAboutTarget)) return undefined;
  return unique(match(facts, pattern).map(([target]) => target)).sort((one, other) => one - other);
}

/** Hands out `?1`, `?2` and so on, passing over those that the context uses. */
export function variableSupply(context: readonly Triple[]): () => string {
  const taken = new Set(
    context.flatMap(({ subject, predicate, object }) =>
      [subject, predicate, object].map((term) => term.trim()),
    ),
  );
  let number = 0;
  return () => {
    do number++;
    while (taken.has(`?${number}`));
    return `?${number}`;
  };
}
